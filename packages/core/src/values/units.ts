// Strings as arrays of UTF-16 units, which are much faster to scan and to fill.

interface NativeView {
  write(text: string, encoding: "utf16le"): unknown;
  toString(encoding: "utf16le", start: number, end: number): string;
}

/** So many arguments fit any engine's stack. */
const MOST_ARGUMENTS = 8192;

/** Copies between strings and one array: at once where there is a `Buffer`, and else unit by unit. */
export class Copier {
  private readonly native: NativeView | undefined;

  constructor(private readonly units: Uint16Array<ArrayBuffer>) {
    const { Buffer } = globalThis as { Buffer?: { from(memory: ArrayBuffer): NativeView } };
    const view = Buffer?.from(units.buffer);
    view?.write("<", "utf16le");
    // Not on a machine with the other byte order.
    this.native = units[0] === 60 ? view : undefined;
  }

  write(text: string): void {
    const { native, units } = this;
    if (native) native.write(text, "utf16le");
    else for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
  }

  read(length: number): string {
    if (this.native) return this.native.toString("utf16le", 0, 2 * length);
    let text = "";
    for (let at = 0; at < length; at += MOST_ARGUMENTS)
      text += Reflect.apply(
        String.fromCharCode,
        undefined,
        this.units.subarray(at, Math.min(at + MOST_ARGUMENTS, length)),
      );
    return text;
  }
}

/** The units of `text` two at a time, as a `DataView` gives them with `littleEndian` set. A zero completes the last. */
export function pairsOf(text: string): Int32Array {
  const units = new Uint16Array(text.length + 1);
  for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
  const view = new DataView(units.buffer);
  return new Int32Array(units.length >> 1).map((_, at) => view.getInt32(4 * at, true));
}
