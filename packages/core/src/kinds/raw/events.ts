import type { ContentReader, Frame } from "../../decode/frame.js";
import { decodeAsync } from "../../io/decode.js";
import type { DecodeOptions } from "../../io/options.js";
import { type XmlSink, xmlTagOf } from "../../io/sink.js";
import type { Source } from "../../io/source.js";
import { unwrap } from "../../issues/errors.js";
import { ElementPlan } from "../../plan/element.js";
import type { OneOfPlan } from "../../plan/plan.js";
import { NO_STEPS } from "../../plan/steps.js";
import type { SetUp } from "../../plan/survey.js";
import type { Tag } from "../../xml/events.js";
import type { Reader } from "../../xml/reader.js";
import { RAW_CONTENT, RAW_ELEMENT } from "./plan.js";
import { rawRoot } from "./raw.js";

/**
 * Sends the SAX events of a document to `sink`, without keeping them. Each start tag has its line. It reads the
 * source as `decodeAsync` does, and throws a `CodecError` if the document is not well-formed. If there is a DOCTYPE,
 * it calls `doctype` before the root opens.
 */
export async function readEvents(
  source: Source,
  sink: XmlSink & { doctype?(): void },
  options?: DecodeOptions,
): Promise<void> {
  let reader: Reader | undefined;
  const setUp: SetUp = {
    reader(own) {
      reader = own;
    },
  };
  function read(frame: Frame): ContentReader {
    let depth = 0;
    const open = (tag: Tag): void => {
      depth++;
      const placed = xmlTagOf(tag);
      placed.line = tag.line;
      placed.column = tag.column;
      sink.open(placed);
    };
    return {
      begin() {
        if (reader?.tokenizer.dtd) sink.doctype?.();
        open(frame.node);
      },
      open,
      text: (text) => sink.text(text),
      close() {
        sink.close();
        if (--depth === 0) frame.finish(undefined);
      },
    };
  }
  const element = new ElementPlan(RAW_ELEMENT.name, NO_STEPS, () => ({ ...RAW_CONTENT, read }));
  const root: OneOfPlan = { ...rawRoot(NO_STEPS, element), survey: (survey) => survey.need(setUp) };
  unwrap(await decodeAsync(root, source, options));
}
