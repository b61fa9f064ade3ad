import { literalSource } from "../patterns/characters.js";
import { type Translation, translate } from "../patterns/translate.js";
import { type Group, leavesOf, quantifierOf, type Term } from "../terms/term.js";

// A content model as a pattern over the kinds of the items in one array, each followed by a space.

type Kinds = readonly string[];

const LONGEST_LABEL = 200;

function atomOf(kinds: Kinds): string {
  return `(?:${kinds.map((kind) => literalSource(`${kind} `)).join("|")})`;
}

/** The model as a DTD would write it. */
function modelLabel(term: Term<Kinds>): string {
  const parts = term.kind === "leaf" ? term.leaf : term.terms.map(modelLabel);
  const joined = parts.join({ seq: ", ", all: " & ", choice: " | ", leaf: " | " }[term.kind]);
  return (parts.length === 1 && term.kind === "leaf" ? joined : `(${joined})`) + quantifierOf(term);
}

/** Any order: no element twice, and each that is required somewhere. */
function allPattern({ terms, min }: Group<Kinds>): RegExp {
  const demands = terms.map((term) => {
    const atom = atomOf(leavesOf(term).flat());
    const others = `(?:(?!${atom})\\S+ )*`;
    return `(?=${others}(?:${atom}${others})${quantifierOf(term)}$)`;
  });
  return new RegExp(`^(?:${demands.join("")}${min === 0 ? "|$" : ""})`, "u");
}

/** None if the model takes its elements in any order and number. */
export function orderOf(model: Term<Kinds>): { pattern: Translation; label: string } | undefined {
  const isFree =
    model.kind === "leaf" ||
    (model.kind === "choice" && model.terms.every(({ kind, min }) => kind === "leaf" && min === 1));
  if (isFree && model.min === 0 && model.max === Infinity) return undefined;
  const label = modelLabel(model);
  return {
    pattern:
      model.kind === "all"
        ? { pattern: allPattern(model), isLinear: false }
        : translate(model, atomOf, (a, b) => a.some((kind) => b.includes(kind))),
    label: label.length > LONGEST_LABEL ? "the order and the counts of the schema" : label,
  };
}
