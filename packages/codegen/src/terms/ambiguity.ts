import { isHollow, mapLeaves, mayBeEmpty, type Single, type Term } from "./term.js";

/** The ways in which the next input may leave open how a term goes on. */
export interface Ambiguity {
  /** Two leaves could take it. */
  rivals: boolean;
  /** One leaf could take it, in this round of a repetition or in the next. */
  rounds: boolean;
  /** The same, where a least count makes that matter. */
  counts: boolean;
}

/** A leaf that may come next, and the repetition that would begin a new round for it. */
interface Next<Leaf> {
  readonly single: Single<Leaf>;
  readonly loop?: Term<Leaf>;
}

/** Glushkov's test, without writing the counts out. */
export function ambiguityOf<Leaf>(whole: Term<Leaf>, overlap: (a: Leaf, b: Leaf) => boolean): Ambiguity {
  const found: Ambiguity = { rivals: false, rounds: false, counts: false };

  function firstOf(term: Term<Leaf>): Next<Leaf>[] {
    if (term.kind === "leaf") return [{ single: term }];
    const required = term.kind === "seq" ? term.terms.findIndex((inner) => !mayBeEmpty(inner)) : -1;
    return term.terms.slice(0, required < 0 ? undefined : required + 1).flatMap(firstOf);
  }

  function compare(term: Term<Leaf>, own: readonly Next<Leaf>[], others: readonly Next<Leaf>[]): void {
    for (const { single } of own)
      for (const other of others) {
        if (single !== other.single) found.rivals ||= overlap(single.leaf, other.single.leaf);
        else {
          found.rounds = true;
          found.counts ||= (other.loop?.min ?? 0) > 1 || (term.min > 1 && term.max < Infinity);
        }
      }
  }

  function visit(term: Term<Leaf>, after: readonly Next<Leaf>[]): void {
    const first = firstOf(term);
    if (term.min < term.max || isHollow(term)) compare(term, first, after);
    if (term.kind === "leaf") return;
    let next = term.max > 1 ? [...first.map(({ single }) => ({ single, loop: term })), ...after] : after;
    const others: Next<Leaf>[] = [];
    for (const inner of term.terms.toReversed()) {
      visit(inner, next);
      if (term.kind === "seq") next = mayBeEmpty(inner) ? [...firstOf(inner), ...next] : firstOf(inner);
      else {
        compare(inner, firstOf(inner), others);
        others.push(...firstOf(inner));
      }
    }
  }

  // A leaf that stands in two places must count as two.
  visit(
    mapLeaves(whole, (leaf) => leaf),
    [],
  );
  return found;
}
