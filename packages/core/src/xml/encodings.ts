import { normalizeEncoding, TextDecoder } from "@exodus/bytes/encoding-browser.js";
import { Fatal } from "../issues/issue.js";
import { show } from "../issues/wording.js";

/** Usual labels that the web's list lacks. */
const ALIASES: Readonly<Record<string, string>> = {
  cp932: "shift_jis",
  cp936: "gbk",
  ms936: "gbk",
  cp949: "euc-kr",
  ms949: "euc-kr",
  uhc: "euc-kr",
  cp950: "big5",
  ms950: "big5",
  cp874: "windows-874",
  "latin-1": "windows-1252",
  utf16: "utf-16le",
  utf16le: "utf-16le",
  utf16be: "utf-16be",
};

/** The web's name for the encoding with this label: https://encoding.spec.whatwg.org/#names-and-labels */
export function findEncoding(label: string): string | undefined {
  const lower = String(label).trim().toLowerCase();
  const name = Object.hasOwn(ALIASES, lower)
    ? ALIASES[lower]
    : (normalizeEncoding(lower) ?? normalizeEncoding(lower.replaceAll("_", "-")));
  return name && name !== "replacement" ? name : undefined;
}

/** The same, for an encoding that must be known. */
export function encodingNamed(label: string): string {
  const name = findEncoding(label);
  if (name) return name;
  throw new Fatal(
    "encoding",
    `The encoding ${show(label)} is not supported. Name another with the option encoding.`,
  );
}

export interface StrictDecoder {
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}

/** Throws on an invalid byte. Node's own `TextDecoder` misreads windows-1252, cp949 and Big5 in silence. */
export function strictDecoder(encoding: string): StrictDecoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}
