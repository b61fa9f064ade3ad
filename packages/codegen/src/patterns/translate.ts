import * as x from "@ambixml/core";
import { ambiguityOf } from "../terms/ambiguity.js";
import { isHollow, mayBeEmpty, ONCE, quantifierOf, type Term } from "../terms/term.js";
import { shareCharacter, sourceOf } from "./characters.js";
import { parsePattern } from "./parse.js";

/** With no more ways to match than this, backtracking does no harm. */
const FEW_WAYS = 10_000;

/** A pattern for JavaScript, and whether it must go through `x.linear()`. */
export interface Translation {
  readonly pattern: RegExp;
  readonly isLinear: boolean;
}

function termSource<Leaf>(term: Term<Leaf>, atomOf: (leaf: Leaf) => string): string {
  const quantifier = quantifierOf(term);
  if (term.kind === "leaf") return atomOf(term.leaf) + quantifier;
  const [only, second] = term.terms;
  const isAtom = only?.kind === "leaf" && !second && quantifierOf(only) === "";
  const inner = term.terms.map((part) => termSource(part, atomOf)).join(term.kind === "choice" ? "|" : "");
  return isAtom || (term.kind === "seq" && !quantifier) ? inner + quantifier : `(?:${inner})${quantifier}`;
}

/** No fewer than the ways in which a backtracking matcher may try the term. */
function waysOf<Leaf>(term: Term<Leaf>): number {
  const inner = term.kind === "leaf" ? [] : term.terms.map(waysOf);
  const each =
    term.kind === "choice"
      ? inner.reduce((sum, ways) => sum + ways, 0)
      : inner.reduce((product, ways) => product * ways, 1);
  return term.max === Infinity ? Infinity : (term.max - term.min + 1) * each ** term.max;
}

/** Whether it can match nothing in two ways, each of which a matcher would go on from. */
function isEmptyTwice<Leaf>(term: Term<Leaf>): boolean {
  if (term.kind === "leaf") return false;
  const isOwn =
    (term.kind === "choice" && term.terms.filter(mayBeEmpty).length > 1) || (term.max > 1 && isHollow(term));
  return isOwn || term.terms.some(isEmptyTwice);
}

/** The anchored pattern of a term. `atomOf` gives the source of a leaf, which a quantifier can follow. */
export function translate<Leaf>(
  term: Term<Leaf>,
  atomOf: (leaf: Leaf) => string,
  overlap: (a: Leaf, b: Leaf) => boolean,
): Translation {
  const pattern = new RegExp(`^${termSource(term, atomOf)}$`, "u");
  if (waysOf(term) <= FEW_WAYS) return { pattern, isLinear: false };
  const { rivals, rounds } = ambiguityOf(term, overlap);
  return { pattern, isLinear: (rivals || rounds || isEmptyTwice(term)) && fitsLinear(pattern) };
}

/** It does not if its counts are huge. */
function fitsLinear(pattern: RegExp): boolean {
  try {
    return x.linear(pattern) !== undefined;
  } catch (error) {
    if (error instanceof x.DefinitionError) return false;
    throw error;
  }
}

/** The pattern for a text that matches any of `patterns`, which are those of one step of a derivation. */
export function translatePatterns(patterns: readonly string[]): Translation {
  const terms = patterns.map(parsePattern);
  return translate(
    terms.length === 1 ? terms[0] : { kind: "choice", terms, ...ONCE },
    sourceOf,
    shareCharacter,
  );
}
