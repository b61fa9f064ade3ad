// The shortcut reads a copy of the text's UTF-16 units: an array is three times as fast as `charCodeAt`, and
// lets names be compared two units at a time. One array serves all decodings.

/** The most characters that one try can read. */
export const WINDOW = 64 * 1024;

/** A zero follows the text. It is legal nowhere, so no loop needs to look for the end. */
export const UNITS = /* @__PURE__ */ new Uint16Array(WINDOW + 2);
const PAIRS = /* @__PURE__ */ new DataView(UNITS.buffer);

interface NativeCopier {
  write(text: string, encoding: "utf16le"): unknown;
}

/** A `Buffer` copies a string at once, where there is one and its byte order is the machine's. */
function nativeCopier(): NativeCopier | undefined {
  const { Buffer } = globalThis as { Buffer?: { from(memory: ArrayBuffer): NativeCopier } };
  const copier = Buffer?.from(UNITS.buffer);
  copier?.write("<", "utf16le");
  return UNITS[0] === 60 ? copier : undefined;
}

const copier = /* @__PURE__ */ nativeCopier();
let copies = 0;

/** Puts `text` into the units, unless they still hold the copy with this number. Gives the number of its copy. */
export function load(text: string, copy: number): number {
  if (copy === copies) return copy;
  if (copier) copier.write(text, "utf16le");
  else for (let at = 0; at < text.length; at++) UNITS[at] = text.charCodeAt(at);
  UNITS[text.length] = 0;
  return ++copies;
}

/** Whether the units from `start` to `end`, of which there is one at least, come again at `other`. */
export function repeats(start: number, end: number, other: number): boolean {
  const pairs = PAIRS;
  const shift = 2 * (other - start);
  for (let at = 2 * start; at < 2 * end - 2; at += 4)
    if (pairs.getInt32(at, true) !== pairs.getInt32(at + shift, true)) return false;
  return pairs.getUint16(2 * end - 2, true) === pairs.getUint16(2 * end - 2 + shift, true);
}

/** The hash of a name with one more character. It stays a small integer in every engine. */
export function hashed(hash: number, code: number): number {
  return (Math.imul(hash, 1021) + code) & 0x3fffffff;
}

/** A name that a codec has, ready to be compared with the units. */
export class Word {
  readonly length: number;
  readonly hash: number;
  private readonly pairs: Int32Array;
  private readonly last: number;

  constructor(readonly text: string) {
    const units = Uint16Array.from({ length: text.length }, (_, at) => text.charCodeAt(at));
    const view = new DataView(units.buffer);
    this.length = text.length;
    this.hash = units.reduce(hashed, 0);
    this.pairs = Int32Array.from({ length: text.length >> 1 }, (_, at) => view.getInt32(4 * at, true));
    this.last = units[text.length - 1];
  }

  /** Whether the text, which is long enough, has it at `start`. */
  isAt(start: number): boolean {
    const { pairs } = this;
    const view = PAIRS;
    for (let at = 0; at < pairs.length; at++)
      if (view.getInt32(2 * start + 4 * at, true) !== pairs[at]) return false;
    return UNITS[start + this.length - 1] === this.last;
  }
}
