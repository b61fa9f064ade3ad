export type CodeRange = readonly [first: number, last: number];

/** A set of characters. */
export interface Characters {
  readonly ranges: readonly CodeRange[];
  /** Unicode categories, as JavaScript writes them. */
  readonly categories?: readonly string[];
  readonly isNegated?: boolean;
  readonly minus?: Characters;
}

const LAST_CODE = 0x10ffff;

/** Reads `41-5A,5F`. */
export function rangesOf(list: string): CodeRange[] {
  return list.split(",").map((range) => {
    const [first, last = first] = range.split("-").map((digits) => Number.parseInt(digits, 16));
    return [first, last];
  });
}

export function complementOf(ranges: readonly CodeRange[]): CodeRange[] {
  const gaps: CodeRange[] = [];
  let next = 0;
  for (const [first, last] of ranges.toSorted(([a], [b]) => a - b)) {
    if (first > next) gaps.push([next, first - 1]);
    next = Math.max(next, last + 1);
  }
  return next > LAST_CODE ? gaps : [...gaps, [next, LAST_CODE]];
}

/** The set as ranges alone, if it has no categories. */
function onlyRanges({
  ranges,
  categories = [],
  isNegated,
  minus,
}: Characters): readonly CodeRange[] | undefined {
  const taken = minus ? onlyRanges(minus) : [];
  if (categories.length > 0 || !taken) return undefined;
  return complementOf([...(isNegated ? ranges : complementOf(ranges)), ...taken]);
}

const ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };

function spelt(code: number, special: RegExp): string {
  const character = String.fromCodePoint(code);
  if (special.test(character)) return `\\${character}`;
  return (
    ESCAPES[character] ?? (code >= 32 && code < 127 ? character : `\\u{${code.toString(16).toUpperCase()}}`)
  );
}

/** The source of a pattern with the `u` flag that matches just `text`. */
export function literalSource(text: string): string {
  return Array.from(text, (character) =>
    spelt(character.codePointAt(0) as number, /[$()*+./?[\\\]^{|}]/),
  ).join("");
}

/** The set as one atom of a pattern with the `u` flag. */
export function sourceOf(set: Characters): string {
  const { ranges, categories = [], isNegated, minus } = set;
  if (minus) {
    const left = onlyRanges(set);
    return left
      ? sourceOf({ ranges: left })
      : `(?:(?!${sourceOf(minus)})${sourceOf({ ranges, categories, isNegated: !!isNegated })})`;
  }
  const [[first, last] = [0, -1]] = ranges;
  if (!isNegated && ranges.length + categories.length === 1 && first >= last)
    return categories[0] ?? literalSource(String.fromCodePoint(first));
  const parts = ranges.map((range) => [...new Set(range)].map((code) => spelt(code, /[-/[\\\]^]/)).join("-"));
  return `[${isNegated ? "^" : ""}${parts.join("")}${categories.join("")}]`;
}

/** One character of each general category. */
const SAMPLES =
  "Aa\u01C5\u02B0\u05D0\u0300\u0903\u20DD0\u0660\u2160\u00B2_-()\u00AB\u00BB!+$^\u00A6 \u2028\u2029\t\u00AD\uE000\u0378";

function edgesOf({ ranges, minus }: Characters): number[] {
  return [
    ...ranges.flatMap(([first, last]) => [first - 1, first, last, last + 1]),
    ...(minus ? edgesOf(minus) : []),
  ];
}

/** Whether two sets share a character. It tries where their ranges begin and end, and one of each category. */
export function shareCharacter(a: Characters, b: Characters): boolean {
  const edges = [...edgesOf(a), ...edgesOf(b)].filter((code) => code >= 0 && code <= LAST_CODE);
  const both = new RegExp(`(?=${sourceOf(a)})${sourceOf(b)}`, "u");
  return both.test(SAMPLES) || edges.some((code) => both.test(String.fromCodePoint(code)));
}
