import { Fatal } from "../issues/issue.js";
import { ByteDecoder } from "../xml/byte-decoder.js";
import type { Tag } from "../xml/events.js";
import { Reader } from "../xml/reader.js";
import { type DecodeOptions, decodeSettings } from "./options.js";

/** Where an element stands in a text, and the value of one of its attributes. */
export interface ElementSpan {
  readonly from: number;
  readonly to: number;
  readonly value: string | undefined;
}

/**
 * The text of a document, and the outermost elements of one name in it. It keeps nothing else of the document.
 * Gives nothing if that cannot be read: decoding it tells why.
 */
export function findElements(
  bytes: Uint8Array,
  charset: string | undefined,
  { name, namespace, attribute }: { name: string; namespace: string; attribute: string },
  options: DecodeOptions,
): { text: string; spans: ElementSpan[] } | undefined {
  const spans: ElementSpan[] = [];
  let [text, depth] = ["", 0];
  let found: Tag | undefined;
  const events = {
    open(tag: Tag): void {
      if (depth === 0 && tag.name === name && tag.namespace === namespace) found = tag;
      if (found) depth++;
    },
    text(): void {},
    close(to: number): void {
      if (!found || --depth > 0) return;
      spans.push({
        from: found.start,
        to,
        value: found.attributes.find((own) => own.name === attribute)?.value,
      });
      found = undefined;
    },
  };
  const reader = new Reader(events, decodeSettings(options));
  try {
    new ByteDecoder({ option: options.encoding, transport: charset }, (read) => {
      text += read;
    }).write(bytes, true);
    reader.read(text);
    reader.end();
  } catch (error) {
    if (error instanceof Fatal) return undefined;
    throw error;
  }
  return { text, spans };
}
