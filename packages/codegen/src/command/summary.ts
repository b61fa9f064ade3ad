/** So many warnings of one kind are shown. */
const SHOWN = 3;

/** The words of a warning, without its place. Something in quotes is one word. */
function wordsOf(warning: string): string[] {
  return warning.replace(/^.*?(:\d+)?: /, "").match(/"(?:\\.|[^"\\])*"\S*|\S+/g) ?? [];
}

/** Whether two warnings are one sentence about different names. */
function areAlike(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.filter((word, at) => word !== b[at]).length <= a.length / 3;
}

/** The lines to print: the first few warnings of each kind, and the number of the others. */
export function summarized(warnings: readonly string[]): string[] {
  const kinds: { words: string[]; members: string[] }[] = [];
  for (const warning of warnings) {
    const words = wordsOf(warning);
    const kind = kinds.find((other) => areAlike(words, other.words));
    if (kind) kind.members.push(warning);
    else kinds.push({ words, members: [warning] });
  }
  return kinds.flatMap(({ members }) =>
    members.length <= SHOWN + 1
      ? members
      : [
          ...members.slice(0, SHOWN),
          `… and ${members.length - SHOWN} more of this kind. To see all, add --verbose.`,
        ],
  );
}
