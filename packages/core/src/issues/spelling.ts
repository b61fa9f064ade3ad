/** Whether the two differ by one character that is added, changed, or swapped with the next. */
function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const isSameFrom = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  return (
    isSameFrom(1, 1) ||
    isSameFrom(1, 0) ||
    isSameFrom(0, 1) ||
    (a[at] === b[at + 1] && a[at + 1] === b[at] && isSameFrom(2, 2))
  );
}

const isPluralOf = (many: string, one: string): boolean =>
  many === `${one}s` || many === `${one}es` || many === one.replace(/y$/, "ies");
const withoutDigits = (name: string): string => name.replace(/\d/g, "");

/** The ways to get a name wrong, the surest first. Both names are in lower case. */
const SLIPS: readonly (readonly [words: string, test: (a: string, b: string) => boolean])[] = [
  ["only in letter case", (a, b) => a === b],
  ["by a plural", (a, b) => isPluralOf(a, b) || isPluralOf(b, a)],
  // Short names, and numbered ones such as line1 and line2, are often a letter apart on purpose.
  [
    "by what may be a typo",
    (a, b) =>
      Math.max(a.length, b.length) > 3 &&
      withoutDigits(a) !== withoutDigits(b) &&
      (isOneSlipApart(a, b) || a.replace(/[-_.]/g, "") === b.replace(/[-_.]/g, "")),
  ],
];

/** The one of `names` that `found` nearly is, and how they differ, in words that fit "It differs from it …". */
export function misspelling(
  found: string,
  names: readonly string[],
): { name: string; by: string } | undefined {
  const near = names.filter((name) => name !== found && Math.abs(name.length - found.length) < 4);
  const lower = near.length > 0 ? found.toLowerCase() : "";
  for (const [by, test] of SLIPS) {
    const name = near.find((candidate) => test(lower, candidate.toLowerCase()));
    if (name !== undefined) return { name, by };
  }
  return undefined;
}
