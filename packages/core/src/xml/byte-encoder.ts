import { Fatal } from "../issues/issue.js";
import { encodingNamed, strictDecoder } from "./encodings.js";

/** An encoding to write in. */
export interface Charset {
  /** Whether it has this character, one of `DOUBTFUL`. Absent for the encodings that have all. */
  readonly has?: (character: string) => boolean;
  readonly byteOrderMark?: boolean;
  encode(text: string): Uint8Array<ArrayBuffer>;
}

/** The characters that an encoding may lack. Shift_JIS has ¥ and ‾ where ASCII has \ and ~. */
export const DOUBTFUL = /[\P{ASCII}\\~]/gu;

/** For markup, which has no character references to fall back on. */
export function canWrite({ has }: Charset, text: string): boolean {
  return !has || (text.match(DOUBTFUL) ?? []).every((character) => has(character));
}

type MultiByteFactory = (encoding: string, label: string) => Charset;
let multiByte: MultiByteFactory | undefined;

/** The tables of the East Asian encodings are large, so a separate entry point brings them. */
export function provideMultiByte(factory: MultiByteFactory): void {
  multiByte = factory;
}

function utf16(littleEndian: boolean, byteOrderMark: boolean): Charset {
  return {
    byteOrderMark,
    encode(text) {
      const view = new DataView(new ArrayBuffer(2 * text.length));
      for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), littleEndian);
      return new Uint8Array(view.buffer);
    },
  };
}

/** Bytes that only the web's tables assign so. */
const WEB_ONLY: Readonly<Record<string, readonly number[]>> = {
  "koi8-u": [0xae, 0xbe],
  "windows-1255": [0xca],
  "tis-620": [0xa0],
};

/** Inverts the decoder, which costs a browser bundle no tables. */
function singleByte(encoding: string, label: string): Charset {
  // The web reads ASCII and ISO-8859-1, -9 and -11 as their Windows supersets, but other readers do not.
  const windowsOnly = encoding.startsWith("windows") && !/125\d|874/.test(label);
  const first = /ascii|ansi/.test(label) ? 0x100 : windowsOnly ? 0xa0 : 0x80;
  const decoder = strictDecoder(encoding);
  const bytes = new Map<number, number>();
  for (let byte = first; byte < 0x100; byte++) {
    try {
      const code = decoder.decode(Uint8Array.of(byte)).charCodeAt(0);
      if (code >= 0xa0 && !(WEB_ONLY[label] ?? WEB_ONLY[encoding])?.includes(byte)) bytes.set(code, byte);
    } catch {
      // The encoding leaves this byte unassigned.
    }
  }
  return {
    has: (character) => character < "\x80" || bytes.has(character.charCodeAt(0)),
    encode(text) {
      const encoded = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        encoded[at] = code < 0x80 ? code : (bytes.get(code) as number);
      }
      return encoded;
    },
  };
}

export const UTF8: Charset = { encode: (text) => new TextEncoder().encode(text) };

export function charsetNamed(given: string): Charset {
  const encoding = encodingNamed(given);
  const label = given.toLowerCase();
  // https://www.w3.org/TR/xml/#NT-EncName. ISO-2022-JP has states, which chunks would break.
  if (!/^[a-z][\w.-]*$/.test(label) || encoding === "iso-2022-jp") {
    throw new Fatal("encoding", `The encoding ${JSON.stringify(given)} cannot be written.`);
  }
  if (encoding === "utf-8") return UTF8;
  if (encoding.startsWith("utf-16")) return utf16(encoding === "utf-16le", !/[bl]e$/.test(label));
  if (!/^(gb|big5|euc|shift)/.test(encoding)) return singleByte(encoding, label);
  if (multiByte) return multiByte(encoding, label);
  throw new Fatal("encoding", `To write ${given}, add: import "@ambixml/core/charsets";`);
}
