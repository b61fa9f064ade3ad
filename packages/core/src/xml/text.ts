/** https://www.w3.org/TR/xml/#NT-S. Narrower than JavaScript's whitespace, which has the no-break space. */
function isSpace(code: number): boolean {
  return code <= 32 && (code === 32 || code === 10 || code === 9 || code === 13);
}

export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

export function isBlank(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (!isSpace(text.charCodeAt(at))) return false;
  return true;
}

export function words(text: string): string[] {
  return text.match(/[^ \t\n\r]+/g) ?? [];
}

/** The complement of https://www.w3.org/TR/xml/#NT-Char. */
export const ILLEGAL_CHARACTERS = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function codePointLabel(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The index of the first unpaired surrogate, or -1. */
export function loneSurrogateAt(text: string & { isWellFormed?(): boolean }): number {
  return text.isWellFormed?.() ? -1 : text.search(/\p{Cs}/u);
}

/** The number of line ends in `text`, and of characters after the last. */
export function extentOf(text: string, mayHavePairs: boolean): [lines: number, columns: number] {
  let lines = 0;
  let start = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", start)) {
    lines++;
    start = at + 1;
  }
  for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1)) {
    if (text[at + 1] === "\n") continue;
    lines++;
    start = Math.max(start, at + 1);
  }
  const last = text.slice(start);
  return [lines, last.length - ((mayHavePairs && last.match(/[\uDC00-\uDFFF]/g)?.length) || 0)];
}
