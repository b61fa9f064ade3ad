import { Copier, pairsOf } from "../values/units.js";

// The shortcut reads a copy of the text's UTF-16 units: an array is three times as fast as `charCodeAt`, and
// lets names be compared two units at a time. One array serves all decodings.

/** The most characters that one try can read. */
export const WINDOW = 64 * 1024;

/** A zero follows the text. It is legal nowhere, so no loop needs to look for the end. */
export const UNITS = /* @__PURE__ */ new Uint16Array(WINDOW + 2);
const PAIRS = /* @__PURE__ */ new DataView(UNITS.buffer);

const COPIER = /* @__PURE__ */ new Copier(UNITS);
/** A shorter text leaves most of a longer one in place. */
const LONG_TEXT = 4096;

/** The numbers of the latest copy, of the one that the units hold, and of the latest long one. */
let copies = 0;
let current = 0;
let latestLong = 0;
/** How many units of that have been overwritten. */
let overwritten = 0;

/** Puts `text` into the units, unless they still hold the copy with this number. Gives the number of its copy. */
export function load(text: string, copy: number): number {
  if (copy === current) return copy;
  // A long document goes on after each of the short ones that are embedded in it.
  const isRestored = copy === latestLong;
  COPIER.write(isRestored ? text.slice(0, overwritten) : text);
  UNITS[text.length] = 0;
  current = isRestored ? copy : ++copies;
  if (text.length > LONG_TEXT) latestLong = current;
  overwritten = current === latestLong ? 0 : Math.max(overwritten, text.length + 1);
  return current;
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
  readonly hash: number = 0;
  private readonly pairs: number[];
  private readonly last: number;

  constructor(readonly text: string) {
    this.length = text.length;
    for (let at = 0; at < text.length; at++) this.hash = hashed(this.hash, text.charCodeAt(at));
    this.pairs = pairsOf(text).slice(0, text.length >> 1);
    this.last = text.charCodeAt(text.length - 1);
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
