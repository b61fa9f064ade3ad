// Regular expressions with counts. Over elements they are content models, and over characters patterns.

export interface Occurs {
  readonly min: number;
  readonly max: number;
}

export interface Single<Leaf> extends Occurs {
  readonly kind: "leaf";
  readonly leaf: Leaf;
}

export interface Group<Leaf> extends Occurs {
  readonly kind: "seq" | "choice" | "all";
  readonly terms: readonly Term<Leaf>[];
  /** That of the `xs:group` which it comes from. */
  readonly name?: string | undefined;
}

export type Term<Leaf> = Single<Leaf> | Group<Leaf>;

export const ONCE: Occurs = { min: 1, max: 1 };

export function sequenceOf<Leaf>(...terms: (Term<Leaf> | undefined)[]): Group<Leaf> {
  return { kind: "seq", terms: terms.filter((term) => term !== undefined), ...ONCE };
}

export function leavesOf<Leaf>(term: Term<Leaf> | undefined): Leaf[] {
  if (!term) return [];
  return term.kind === "leaf" ? [term.leaf] : term.terms.flatMap(leavesOf);
}

export function mapLeaves<From, To>(term: Term<From>, change: (leaf: From) => To): Term<To> {
  return term.kind === "leaf"
    ? { ...term, leaf: change(term.leaf) }
    : { ...term, terms: term.terms.map((inner) => mapLeaves(inner, change)) };
}

/** Whether one occurrence of it can be empty. */
export function isHollow<Leaf>(term: Term<Leaf>): boolean {
  return term.kind !== "leaf" && term.terms[term.kind === "choice" ? "some" : "every"](mayBeEmpty);
}

export function mayBeEmpty<Leaf>(term: Term<Leaf>): boolean {
  return term.min === 0 || isHollow(term);
}

/** As a pattern has it after an atom. */
export function quantifierOf({ min, max }: Occurs): string {
  if (min === max) return min === 1 ? "" : `{${min}}`;
  if (max === Infinity) return ["*", "+"][min] ?? `{${min},}`;
  return max === 1 ? "?" : `{${min},${max}}`;
}
