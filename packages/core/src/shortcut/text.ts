import { flat, grown } from "../values/strings.js";
import { PREDEFINED } from "../xml/entities.js";
import { ILLEGAL_CHARACTERS } from "../xml/text.js";
import {
  AMPERSAND,
  APOSTROPHE,
  ASCII,
  CARRIAGE_RETURN,
  CLOSING_BRACKET,
  EXCLAMATION,
  IN_TEXT,
  IN_VALUE,
  LESS_THAN,
  LINE_FEED,
  QUOTE,
  SPACE,
} from "./characters.js";
import { UNITS } from "./units.js";

// What is between tags and between quotes. Each function says if it meets anything but plain, legal XML 1.0, and never why.

/** A place in the text that the units hold. */
export interface Cursor {
  readonly text: string;
  at: number;
  /** Set once it has passed a surrogate pair. */
  hasPairs: boolean;
}

const REFERENCE = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/y;

/** The first place from `start` on that has no whitespace. */
export function afterSpace(start: number): number {
  const units = UNITS;
  let at = start;
  for (let code = units[at]; code <= 32 && (code === 32 || code === 10 || code === 9 || code === 13); )
    code = units[++at];
  return at;
}

/** Goes past whitespace and comments. Says whether a tag is next, or something else that starts with `<`. */
export function toTag(cursor: Cursor): boolean {
  for (;;) {
    const at = afterSpace(cursor.at);
    cursor.at = at;
    if (UNITS[at] !== LESS_THAN) return false;
    if (UNITS[at + 1] !== EXCLAMATION || !skipComment(cursor)) return true;
  }
}

/** The first place from `start` on whose character does not stand for itself in `place`. */
export function afterPlain(start: number, place: number): number {
  const units = UNITS;
  const ascii = ASCII;
  let at = start;
  for (let code = units[at]; code < 128 ? (ascii[code] & place) !== 0 : code < 0xd800; ) code = units[++at];
  return at;
}

/** The text up to the next tag, without its comments. */
export function content(cursor: Cursor): string | undefined {
  let text = characters(cursor, LESS_THAN, IN_TEXT);
  while (text !== undefined && UNITS[cursor.at + 1] === EXCLAMATION) {
    const section = skipComment(cursor) ? "" : between(cursor, "<![CDATA[", "]]>");
    const rest = section === undefined ? undefined : characters(cursor, LESS_THAN, IN_TEXT);
    if (section === undefined || rest === undefined) return undefined;
    text = grown(text.length, text + section.replace(/\r\n?/g, "\n") + rest);
  }
  return text;
}

/** The value of an attribute, from the whitespace before its first quote to after its second. */
export function quoted(cursor: Cursor): string | undefined {
  const at = afterSpace(cursor.at);
  const quote = UNITS[at];
  if (quote !== QUOTE && quote !== APOSTROPHE) return undefined;
  cursor.at = at + 1;
  const value = characters(cursor, quote, IN_VALUE);
  cursor.at++;
  return value;
}

/** The characters up to `closer`, as XML means them. */
function characters(cursor: Cursor, closer: number, place: number): string | undefined {
  const { text } = cursor;
  let before = "";
  for (let from = cursor.at; ; ) {
    const at = afterPlain(cursor.at, place);
    if (UNITS[at] === closer) {
      cursor.at = at;
      return before === "" ? text.slice(from, at) : flat(before + text.slice(from, at));
    }
    cursor.at = at + 1;
    const meaning = meaningOf(cursor, UNITS[at], place);
    if (meaning === undefined) return undefined;
    if (meaning === "") continue;
    before += text.slice(from, at) + meaning;
    from = cursor.at;
  }
}

/** Takes the rest of what `code` has begun. Gives what that stands for, or "" if it stands for itself. */
function meaningOf(cursor: Cursor, code: number, place: number): string | undefined {
  const next = UNITS[cursor.at];
  if (code === AMPERSAND) return reference(cursor);
  if (code < 32) {
    // https://www.w3.org/TR/xml/#sec-line-ends and #AVNormalize
    if (code === CARRIAGE_RETURN && next === LINE_FEED) cursor.at++;
    return (ASCII[code] & SPACE) === 0 ? undefined : place === IN_TEXT ? "\n" : " ";
  }
  if (code === CLOSING_BRACKET) return cursor.text.startsWith("]>", cursor.at) ? undefined : "";
  if (code >= 0xd800 && code < 0xdc00 && (next & 0xfc00) === 0xdc00) {
    cursor.at++;
    cursor.hasPairs = true;
  } else if (code !== QUOTE && code !== APOSTROPHE && (code < 0xe000 || code > 0xfffd)) return undefined;
  return "";
}

/** The character of a reference that needs no DOCTYPE. */
function reference(cursor: Cursor): string | undefined {
  REFERENCE.lastIndex = cursor.at - 1;
  const match = REFERENCE.exec(cursor.text);
  if (match === null) return undefined;
  cursor.at = REFERENCE.lastIndex;
  if (match[1]) return PREDEFINED.get(match[1]);
  const code = Number(`0${match[2]}`);
  return code <= 0x10ffff ? ifLegal(String.fromCodePoint(code)) : undefined;
}

function skipComment(cursor: Cursor): boolean {
  const { text, at } = cursor;
  // The first `--` must be that of `-->`.
  const isWhole = text.startsWith("<!--", at) && text.startsWith("-->", text.indexOf("--", at + 4));
  return isWhole && between(cursor, "<!--", "-->") !== undefined;
}

function between(cursor: Cursor, opener: string, closer: string): string | undefined {
  const { text, at } = cursor;
  const end = text.startsWith(opener, at) ? text.indexOf(closer, at + opener.length) : -1;
  const inner = end < 0 ? undefined : ifLegal(text.slice(at + opener.length, end));
  if (inner === undefined) return undefined;
  cursor.at = end + closer.length;
  cursor.hasPairs ||= /[\uDC00-\uDFFF]/.test(inner);
  return inner;
}

function ifLegal(text: string): string | undefined {
  return text.search(ILLEGAL_CHARACTERS) < 0 ? text : undefined;
}
