import type { Decoder } from "../../decode/decoder.js";
import { wraps } from "../../plan/steps.js";
import type { SetUp } from "../../plan/survey.js";
import type { Reading } from "../../run/reading.js";
import { detach } from "../../values/strings.js";
import type { Tag } from "../../xml/events.js";
import { KeptSource } from "../../xml/kept-source.js";
import type { Reader } from "../../xml/reader.js";

/** The text that a decoding reads. */
interface SourceText {
  readonly reader: Reader;
  /** The source of the element that has just ended. */
  of(tag: Tag): string;
}

const sources = new WeakMap<Reading, SourceText>();

/** None if the decoding reads events. */
export function sourceTextOf(reading: Reading): SourceText | undefined {
  return sources.get(reading);
}

/** Has a decoding keep the source of the elements whose reader or steps ask for it. */
export const WITH_SOURCE: SetUp = {
  reader(reader, decoder) {
    const kept = new KeptSource();
    reader.onChunk = (text) =>
      kept.add(detach(text), Math.min(neededFrom(decoder), reader.tokenizer.tokenStart));
    sources.set(decoder.reading, {
      reader,
      of: (tag) => kept.slice(tag.start, decoder.endOffset, decoder.records !== undefined),
    });
  },
};

/** The offset of the earliest source text that an open or a recorded element may yet need. */
function neededFrom({ replay, top }: Decoder): number {
  let from = (replay?.tape.events[0] as Tag | undefined)?.start ?? Number.POSITIVE_INFINITY;
  for (let frame = top; frame.parent; frame = frame.below) {
    if (frame.reader?.keepsSource || frame.steps.some((step) => wraps(step) && step.setUp === WITH_SOURCE))
      from = Math.min(from, frame.node.start);
  }
  return from;
}
