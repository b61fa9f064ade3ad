import { grown } from "../values/strings.js";

/** Well-formed content for an element, as text that can stand alone. */
export interface Fragment {
  readonly markup: string;
  /** For each outermost element: where its name ends, and whether it relies on there being no default namespace. */
  readonly outermost: readonly (readonly [nameEnd: number, needsNoDefault: boolean])[];
}

/** What keeps an element with no namespace out of the default one around it. Alone, it needs none. */
export const NO_DEFAULT = ' xmlns=""';

/** Text to put in at an offset, and how many characters to take out there. */
export type Insertion = readonly [offset: number, text: string, removed?: number];

export function withInsertions(text: string, insertions: readonly Insertion[]): string {
  let result = "";
  let from = 0;
  for (const [offset, inserted, removed = 0] of insertions) {
    result = grown(result.length, result + text.slice(from, offset) + inserted);
    from = offset + removed;
  }
  return result + text.slice(from);
}
