import { isWritable } from "./markup.js";

// A pattern of JavaScript as one of XML Schema, where that can say the same.

const ANYTHING_ELSE = "[\\s\\S]*";
const SETS: Readonly<Record<string, string>> = { d: "0-9", w: "A-Za-z0-9_", s: "\\s\\p{Z}\uFEFF" };
const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const CHARACTER = String.raw`\\u\{\w+\}|\\u\w{4}|\\x\w\w|\\[pP]\{[^}]*\}|\\.|.`;
const TOKEN = new RegExp(
  String.raw`\[(?:\\.|[^\]\\])*\]|\((?:\?(?::|<\w+>)?)?|(?:[?*+]|\{\d+,?\d*\})\??|${CHARACTER}`,
  "gsu",
);
const ITEM = new RegExp(`(${CHARACTER})(?:-(${CHARACTER}))?`, "gsu");

/** XML Schema has no way to say it. */
class Untranslatable extends Error {}

function giveUp(): never {
  throw new Untranslatable();
}

/** One character, escaped for use in a class and outside one. */
function character(token: string): string {
  let found = token;
  if (/^\\[ux]./.test(token))
    found = String.fromCodePoint(Number.parseInt(token.replace(/^\\[ux]\{?/, ""), 16));
  else if (token[0] === "\\") found = CONTROLS[token[1]] ?? (/\w/.test(token[1]) ? giveUp() : token.slice(1));
  return isWritable(found) ? found.replace(/[-\\|.?*+(){}[\]^]/, "\\$&") : giveUp();
}

/** What an escape for several characters is inside a class. */
function set(token: string, isUnicode: boolean): string | undefined {
  if (/^\\[pP]/.test(token)) return isUnicode && /^\\[pP]\{[LMNPZS][a-z]?\}$/.test(token) ? token : giveUp();
  return token[0] === "\\" ? SETS[token[1]] : undefined;
}

function atom(token: string, { unicode, dotAll }: RegExp): string {
  if (token === ".") return dotAll ? "[\\s\\S]" : ".";
  if (/^\\[DWS]$/.test(token)) return `[^${SETS[token[1].toLowerCase()]}]`;
  if (token[0] !== "[") return set(token, unicode) ? `[${set(token, unicode)}]` : character(token);
  const [, negation, inside] = /^\[(\^?)(.*)\]$/s.exec(token) as RegExpExecArray;
  // Some validators misread a range that begins with an escape.
  const range = (first: string, last: string): string =>
    character(first)[0] === "\\" ? giveUp() : `${character(first)}-${character(last)}`;
  const items = Array.from(inside.matchAll(ITEM), ([, first, last]) =>
    last ? range(first, last) : (set(first, unicode) ?? character(first)),
  );
  return items.length > 0 ? `[${negation}${items.join("")}]` : giveUp();
}

/** One of the alternatives at the top. It alone can have anchors. */
function alternative(tokens: string[], pattern: RegExp): string {
  const [before, after] = [tokens[0] === "^" && tokens.shift(), tokens.at(-1) === "$" && tokens.pop()].map(
    (anchor) => (anchor ? "" : ANYTHING_ELSE),
  );
  const parts = tokens.map((token, at) => {
    if (token === "^" || token === "$" || token === "(?") giveUp();
    if (/^[()|]/.test(token)) return token[0];
    if (/^([?*+]|\{\d)/.test(token)) return token.replace(/(.)\?$/, "$1");
    const own = atom(token, pattern);
    // With no u flag, an emoji is two characters to JavaScript and one to XML Schema.
    const takesHalves = !pattern.unicode && /^(\.|\[\^|\[\\s\\S)|[^\0-\uFFFF]/u.test(own);
    return takesHalves && !/^[*+]/.test(tokens[at + 1] ?? "") ? giveUp() : own;
  });
  return before + parts.join("") + after;
}

/** None if XML Schema cannot say it. */
export function schemaPattern(pattern: RegExp): string | undefined {
  if (/[imv]/.test(pattern.flags)) return undefined;
  const alternatives: string[][] = [[]];
  let depth = 0;
  for (const [token] of pattern.source.matchAll(TOKEN)) {
    depth += token[0] === "(" ? 1 : token === ")" ? -1 : 0;
    if (token === "|" && depth === 0) alternatives.push([]);
    else alternatives[alternatives.length - 1].push(token);
  }
  try {
    return alternatives.map((tokens) => alternative(tokens, pattern)).join("|");
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}
