import { Rejection, reject } from "../issues/issue.js";
import { replaceEach } from "../values/strings.js";
import { type Charset, DOUBTFUL } from "./byte-encoder.js";
import { codePointLabel, ILLEGAL_CHARACTERS } from "./text.js";

export type InvalidChars = "error" | "strip" | "replace";
export type TextPlace = "text" | "attribute" | "cdata";

/** A reader would normalise the whitespace listed here: https://www.w3.org/TR/xml/#AVNormalize */
const SPECIAL: Readonly<Record<TextPlace, RegExp>> = {
  text: /[&<>\r]/g,
  attribute: /[&<>"\t\n\r]/g,
  cdata: /\r/g,
};
const NAMED: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

const reference = (character: string): string => NAMED[character] ?? `&#${character.codePointAt(0)};`;
const referenceInCdata = (character: string): string => `]]>${reference(character)}<![CDATA[`;

/** Whether `text` has anything but printable ASCII that stands for itself everywhere. */
export function needsCare(text: string): boolean {
  return /[^ !#-%'-;=?-[\]-}]/.test(text);
}

/** 1 for each such character. */
export const PLAIN_ASCII: Uint8Array = /* @__PURE__ */ Uint8Array.from(
  { length: 128 },
  (_, code) => +!needsCare(String.fromCharCode(code)),
);

/** Writes text so that a reader gets exactly it back. */
export class Escaper {
  constructor(
    private readonly invalidChars: InvalidChars,
    private readonly charset: Charset,
  ) {}

  /** `text` without the characters that XML cannot hold, if the options allow that. */
  legal(text: string): string | Rejection {
    const at = text.search(ILLEGAL_CHARACTERS);
    if (at < 0) return text;
    if (this.invalidChars === "strip") return replaceEach(text, ILLEGAL_CHARACTERS, "");
    if (this.invalidChars === "replace") return replaceEach(text, ILLEGAL_CHARACTERS, "\uFFFD");
    return reject(
      `XML cannot hold the character ${codePointLabel(text[at])} (at index ${at}). ` +
        'To keep it, carry the data with x.base64(). The option invalidChars: "strip" or "replace" would lose it.',
    );
  }

  escape(given: string, place: TextPlace): string | Rejection {
    if (place !== "cdata" && !needsCare(given)) return given;
    const legal = this.legal(given);
    if (legal instanceof Rejection) return legal;
    const spell = place === "cdata" ? referenceInCdata : reference;
    let text = place === "cdata" ? legal.replaceAll("]]>", "]]]]><![CDATA[>") : legal;
    text = replaceEach(text, SPECIAL[place], spell);
    const { has } = this.charset;
    if (has)
      text = replaceEach(text, DOUBTFUL, (character) => (has(character) ? character : spell(character)));
    return place === "cdata" ? `<![CDATA[${text}]]>` : text;
  }
}
