import { type Payload, parameterOf } from "./http.js";
import { errorAt } from "./names.js";

// https://www.rfc-editor.org/rfc/rfc2046#section-5.1.1. The parsers on npm are made for forms, whose headers are never
// folded, or for mail, whose line ends they change.

const MOST_PARTS = 10_000;
const LONGEST_HEADERS = 16_384;

/** One part of a multipart message. */
export interface Part {
  /** Those about its content, by their names in lower case. */
  readonly headers: ReadonlyMap<string, string>;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** `text` has a character for each of `bytes`. */
function partOf(text: string, bytes: Uint8Array<ArrayBuffer>): Part {
  const blank = /^\r?\n|\n\r?\n/.exec(text);
  if ((blank?.index ?? text.length) > LONGEST_HEADERS)
    throw errorAt(undefined, "limit", `The headers of a part are longer than ${LONGEST_HEADERS} bytes.`);
  const lines = text
    .slice(0, blank?.index)
    .replace(/\r?\n(?=[ \t])/g, "")
    .split("\n")
    .filter((line) => /^\s*content-/i.test(line));
  const headers = lines.map(
    (line) => [line.split(":", 1)[0].trim().toLowerCase(), line.slice(line.indexOf(":") + 1).trim()] as const,
  );
  return {
    headers: new Map(headers),
    bytes: bytes.subarray(blank ? blank.index + blank[0].length : bytes.length),
  };
}

export function partsOf({ bytes, contentType }: Payload): Part[] {
  const boundary = parameterOf(contentType, "boundary");
  if (!boundary)
    throw errorAt(undefined, "malformed", "The content type is multipart, but names no boundary.");
  const text = new TextDecoder("latin1").decode(bytes);
  const delimiter = new RegExp(
    `(?:^|\\r?\\n)--${boundary.replace(/\W/g, "\\$&")}(?:(--)|[ \\t]*\\r?\\n)`,
    "g",
  );
  const parts: Part[] = [];
  let start: number | undefined;
  for (const { 0: found, 1: isLast, index } of text.matchAll(delimiter)) {
    if (start !== undefined) parts.push(partOf(text.slice(start, index), bytes.subarray(start, index)));
    if (isLast) return parts;
    if (parts.length === MOST_PARTS)
      throw errorAt(undefined, "limit", `The message has more than ${MOST_PARTS} parts.`);
    start = index + found.length;
  }
  throw errorAt(
    undefined,
    "malformed",
    "The multipart message lacks its last boundary. It may have been cut off.",
  );
}
