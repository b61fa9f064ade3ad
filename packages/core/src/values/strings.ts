// How V8 stores strings decides how much memory they hold.

/** A copy that shares no memory: V8 keeps a whole chunk alive for a substring of 13 or more characters. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** A copy that V8 compares by identity. Otherwise each comparison of two long URIs would read them through. */
export function interned(text: string): string {
  return text.length < 256 ? detach(text) : Object.keys({ [detach(text)]: true })[0];
}

/** `text` in one piece. V8 keeps a string that `+` has made as a tree, with 32 bytes for each piece, until it is read. */
export function flat(text: string): string {
  return text.charCodeAt(0) >= 0 ? text : "";
}

/** A text that has grown from the length `before`. It is made flat about each time that it has grown by a tenth. */
export function grown(before: number, text: string): string {
  const { length } = text;
  return length > 64 && (before ^ length) >>> (28 - Math.clz32(length)) > 0 ? flat(text) : text;
}

const REPLACED_AT_ONCE = 256 * 1024;

/** `text.replace()` with a global pattern, and no `$` in a replacement. For a long text V8 would first list all matches. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replace: string | ((found: string, ...groups: string[]) => string),
): string {
  if (text.length <= REPLACED_AT_ONCE) return text.replace(pattern, replace as string);
  let [result, from] = ["", 0];
  for (const match of text.matchAll(pattern)) {
    const piece = typeof replace === "string" ? replace : replace(...(match as unknown as [string]));
    result = grown(result.length, result + (text.slice(from, match.index) + piece));
    from = match.index + match[0].length;
  }
  return flat(result + text.slice(from));
}
