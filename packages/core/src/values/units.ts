// Strings as arrays of UTF-16 units, which are much faster to scan and to fill.

interface NativeView {
  write(text: string, offset: number, encoding: "utf16le"): unknown;
  toString(encoding: "utf16le", start: number, end: number): string;
}

/** So many arguments fit any engine's stack. */
const MOST_ARGUMENTS = 8192;
/** Up to this length, a loop is quicker than a call to the `Buffer`. */
const SHORT_TEXT = 40;
const PAIR = /* @__PURE__ */ new Uint16Array(2);
const PAIR_VIEW = /* @__PURE__ */ new DataView(PAIR.buffer);

/** A text with one character for each of `units`. */
export function asCharacters(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += MOST_ARGUMENTS)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + MOST_ARGUMENTS));
  return text;
}

/** Copies between strings and one array: at once where there is a `Buffer`, and else unit by unit. */
export class Copier {
  private readonly native: NativeView | undefined;

  constructor(private readonly units: Uint16Array<ArrayBuffer>) {
    const { Buffer } = globalThis as { Buffer?: { from(memory: ArrayBuffer): NativeView } };
    const view = Buffer?.from(units.buffer);
    view?.write("<", 0, "utf16le");
    // Not on a machine with the other byte order.
    this.native = units[0] === 60 ? view : undefined;
  }

  write(text: string, start = 0): void {
    const { native, units } = this;
    if (native !== undefined && text.length > SHORT_TEXT) native.write(text, 2 * start, "utf16le");
    else for (let at = 0; at < text.length; at++) units[start + at] = text.charCodeAt(at);
  }

  read(length: number): string {
    return this.native
      ? this.native.toString("utf16le", 0, 2 * length)
      : asCharacters(this.units.subarray(0, length));
  }
}

/** The units of `text` two at a time, as a `DataView` gives them with `littleEndian` set. A zero completes the last. */
export function pairsOf(text: string): number[] {
  const pairs: number[] = [];
  for (let at = 0; at < text.length; at += 2) {
    PAIR[0] = text.charCodeAt(at);
    PAIR[1] = at + 1 < text.length ? text.charCodeAt(at + 1) : 0;
    pairs.push(PAIR_VIEW.getInt32(0, true));
  }
  return pairs;
}
