import { CodecBase, typed } from "../../codec/codec.js";
import type { ScalarCodec } from "../../codec/types.js";
import { refuse } from "../../issues/issue.js";
import type { CheckMessage } from "../../issues/messages.js";
import { isUint8Array } from "../../values/built-ins.js";
import { replaceEach } from "../../values/strings.js";
import type { Side } from "../scalar/bounds.js";
import { sized } from "../scalar/length.js";
import { Scalar, ScalarNode } from "../scalar/scalar.js";

/** Bytes given to `String.fromCharCode` at once: it takes them as arguments. */
const BATCH = 8192;

function bytesScalar(
  kind: "base64" | "hex",
  read: (digits: string) => Uint8Array | undefined,
  write: (bytes: Uint8Array) => string,
): Scalar {
  return new Scalar({
    kind,
    expected: kind,
    inJson: "string",
    parse: (text) => read(replaceEach(text, /[ \t\n\r]+/g, "")) ?? refuse(kind, text),
    format: (value) => (isUint8Array(value) ? write(value) : refuse("a Uint8Array", value)),
  });
}

function bytesOf(length: number, byteAt: (index: number) => number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let at = 0; at < length; at++) bytes[at] = byteAt(at);
  return bytes;
}

function inBatches(bytes: Uint8Array, spell: (batch: Uint8Array) => string): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += BATCH) text += spell(bytes.subarray(at, at + BATCH));
  return text;
}

const BASE64 = /* @__PURE__ */ bytesScalar(
  "base64",
  (digits) => {
    if (digits.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(digits)) return undefined;
    const binary = atob(digits);
    return bytesOf(binary.length, (at) => binary.charCodeAt(at));
  },
  (bytes) => btoa(inBatches(bytes, (batch) => String.fromCharCode(...batch))),
);

const HEX = /* @__PURE__ */ bytesScalar(
  "hex",
  (digits) => {
    if (digits.length % 2 !== 0 || /[^\da-fA-F]/.test(digits)) return undefined;
    return bytesOf(digits.length / 2, (at) => Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16));
  },
  // Upper case is the canonical form: https://www.w3.org/TR/xmlschema-2/#hexBinary
  (bytes) =>
    inBatches(bytes, (batch) =>
      Array.from(batch, (byte) => byte.toString(16).padStart(2, "0")).join(""),
    ).toUpperCase(),
);

/** The codec of `x.base64()` and `x.hex()`. */
export interface BytesCodec extends ScalarCodec<Uint8Array> {
  /** Exactly this many bytes. */
  length(length: number, message?: CheckMessage): BytesCodec;
  /** At least this many bytes. */
  min(length: number, message?: CheckMessage): BytesCodec;
  /** At most this many bytes. */
  max(length: number, message?: CheckMessage): BytesCodec;
  /** The XML text must match the pattern, when decoding and when encoding. */
  regex(pattern: RegExp, message?: CheckMessage): BytesCodec;
}

class BytesBuilder extends CodecBase<ScalarNode> {
  min(length: number, message?: CheckMessage): CodecBase {
    return this.sized("min", length, message);
  }

  max(length: number, message?: CheckMessage): CodecBase {
    return this.sized("max", length, message);
  }

  length(length: number, message?: CheckMessage): CodecBase {
    return this.sized("length", length, message);
  }

  private sized(side: Side, length: number, message: CheckMessage | undefined): CodecBase {
    return this.like(
      sized(this["~node"], side, length, message, (bytes: Uint8Array) => bytes.length, "bytes"),
    );
  }
}

/** Bytes as base64. Line breaks are allowed when reading. */
export function base64(): BytesCodec {
  return typed(new BytesBuilder(new ScalarNode(BASE64)));
}

/** Bytes as hexadecimal digits, written in upper case. */
export function hex(): BytesCodec {
  return typed(new BytesBuilder(new ScalarNode(HEX)));
}
