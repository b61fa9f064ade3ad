import { Fatal } from "../issues/issue.js";
import { ByteDecoder } from "../xml/byte-decoder.js";
import { type Charset, canWrite, charsetNamed, UTF8 } from "../xml/byte-encoder.js";
import { encodingNamed, strictDecoder } from "../xml/encodings.js";
import type { Span } from "./splices.js";

/** For an encoding that cannot be written: all that is new becomes a character reference. */
const ASCII: Charset = { has: () => false, encode: (text) => UTF8.encode(text) };

/** A document that came as bytes. Those that stay are copied, since an encoding may have two spellings for a character. */
export class SourceBytes {
  readonly text: string;
  readonly charset: Charset;
  private readonly label: string;
  private readonly advice: string = "";

  /** Throws a `Fatal` if the bytes are not valid. */
  constructor(
    private readonly bytes: Uint8Array,
    option: string | undefined,
  ) {
    let text = "";
    const decoder = new ByteDecoder({ option, transport: undefined }, (piece) => {
      text += piece;
    });
    decoder.write(bytes, true);
    this.text = text;
    this.label = decoder.label;
    try {
      this.charset = charsetNamed(this.label);
    } catch (error) {
      if (!(error instanceof Fatal)) throw error;
      this.charset = ASCII;
      this.advice = ` ${error.message}`;
    }
  }

  join(pieces: readonly (string | Span)[]): Uint8Array<ArrayBuffer> {
    const offsets = this.byteOffsets(
      pieces.flatMap((piece) => (typeof piece === "string" ? [] : [piece.from, piece.to])),
    );
    const parts = pieces.map((piece) =>
      typeof piece === "string"
        ? this.encode(piece)
        : this.bytes.subarray(offsets.get(piece.from), offsets.get(piece.to)),
    );
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    // A Buffer gives a Buffer.
    const { alloc } = this.bytes.constructor as { alloc?(length: number): Uint8Array<ArrayBuffer> };
    const joined = alloc ? alloc(length) : new Uint8Array(length);
    let at = 0;
    for (const part of parts) {
      joined.set(part, at);
      at += part.length;
    }
    return joined;
  }

  private encode(text: string): Uint8Array {
    if (canWrite(this.charset, text)) return this.charset.encode(text);
    throw new Fatal(
      "encoding",
      `A new name or source has a character that cannot be written in ${this.label}.${this.advice}`,
    );
  }

  /** Where each of these characters begins among the bytes. */
  private byteOffsets(offsets: readonly number[]): Map<number, number> {
    const { bytes, text } = this;
    const found = new Map([[text.length, bytes.length]]);
    const decoder = strictDecoder(encodingNamed(this.label));
    let [read, used] = [0, 0];
    for (const offset of Float64Array.from(offsets).sort()) {
      if (found.has(offset)) continue;
      while (read < offset && bytes.length !== text.length) {
        // No byte gives more than one unit, but for the last of a character.
        const count = Math.max(1, offset - read - 2);
        read += decoder.decode(bytes.subarray(used, used + count), { stream: true }).length;
        used += count;
      }
      found.set(offset, bytes.length === text.length ? offset : used);
    }
    return found;
  }
}
