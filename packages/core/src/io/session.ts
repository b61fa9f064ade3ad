import { Decoder } from "../decode/decoder.js";
import { type Result, resultOf } from "../issues/errors.js";
import { Fatal } from "../issues/issue.js";
import { mismatch } from "../issues/wording.js";
import type { SinglePlan } from "../plan/plan.js";
import type { Attempt } from "../shortcut/attempt.js";
import { ByteDecoder } from "../xml/byte-decoder.js";
import type { Reader } from "../xml/reader.js";
import { type DecodeOptions, decodeSettings } from "./options.js";
import { isBytes } from "./source.js";
import { refusePath, wrongInput } from "./wrong-input.js";

/** Streamed input is read in pieces of at most this length, so that few records wait at a time. */
const PIECE = 32 * 1024;
const NO_BYTES = new Uint8Array(0);

/** What takes the chunks of a source. */
export interface Intake {
  /** Whether it wants no more. */
  over: boolean;
  /** The encoding that the transport names. The option overrides it. */
  suggestEncoding(charset: string | undefined): void;
  read(piece: string | Uint8Array, last: boolean): void;
  fail(error: unknown): void;
}

/** The pieces of a chunk. None, and an issue, if it is neither text nor bytes. */
export function piecesOf(intake: Intake, chunk: unknown, length = PIECE): (string | Uint8Array)[] {
  if (typeof chunk !== "string" && !isBytes(chunk)) {
    intake.fail(new Fatal("malformed", mismatch("XML as a string or bytes", chunk)));
    return [];
  }
  const whole =
    typeof chunk === "string"
      ? chunk
      : ArrayBuffer.isView(chunk)
        ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
        : new Uint8Array(chunk);
  if (whole.length <= length) return [whole];
  return Array.from({ length: Math.ceil(whole.length / length) }, (_, at) =>
    typeof whole === "string"
      ? whole.slice(at * length, (at + 1) * length)
      : whole.subarray(at * length, (at + 1) * length),
  );
}

/** Joins the chunks of one input, text or bytes, to a decoder. */
export class Session implements Intake {
  readonly decoder: Decoder;
  /** Whether the document has ended, well or not. */
  over = false;
  private failed = false;
  readonly reader: Reader;
  bytes: ByteDecoder | undefined = undefined;
  private readonly encoding: string | undefined;
  private charset: string | undefined = undefined;
  private earlier: string | undefined = undefined;

  constructor(
    root: SinglePlan,
    options: DecodeOptions | undefined,
    settings = decodeSettings(options),
    tried?: Attempt,
  ) {
    this.decoder = new Decoder(root, settings);
    this.reader = this.decoder.readFrom(0, tried);
    this.encoding = options?.encoding;
  }

  suggestEncoding(charset: string | undefined, earlier?: string): void {
    this.charset = charset;
    this.earlier = earlier;
  }

  /** Reads all of an input that is there at once. */
  readWhole(input: unknown): void {
    try {
      if (typeof input === "string") refusePath(input);
      else if (!isBytes(input)) throw wrongInput(input, "XML as a string or bytes", true);
    } catch (error) {
      this.fail(error);
    }
    const pieces = this.over ? [] : piecesOf(this, input, typeof input === "string" ? Infinity : 4 * PIECE);
    for (let at = 0; at < pieces.length; at++) this.read(pieces[at], at === pieces.length - 1);
  }

  read(piece: string | Uint8Array, last: boolean): void {
    if (this.over) return;
    try {
      if (typeof piece !== "string") this.readBytes(piece, last);
      else {
        if (this.bytes) this.readBytes(NO_BYTES, true);
        this.reader.read(piece);
      }
      if (last) this.reader.end();
      this.over = last;
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    this.over = true;
    this.decoder.stop(error);
    this.failed = true;
  }

  result(): Result<unknown> {
    const value = this.failed ? undefined : this.decoder.result();
    return resultOf(value, this.decoder.issues.list);
  }

  private readBytes(piece: Uint8Array, last: boolean): void {
    this.bytes ??= new ByteDecoder(
      { option: this.encoding, transport: this.charset, earlier: this.earlier },
      (text) => this.reader.read(text),
    );
    try {
      this.bytes.write(piece, last);
    } catch (error) {
      if (error instanceof Fatal && error.code === "encoding")
        this.reader.tokenizer.stopHere(error.code, error.message);
      throw error;
    }
  }
}
