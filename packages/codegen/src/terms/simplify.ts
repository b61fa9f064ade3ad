import { type Group, isHollow, type Term } from "./term.js";

const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

/** `inner` as often as `outer` says, if one pair of counts can say that: `(a{2}){1,2}` is not `a{2,4}`. */
function multiplied<Leaf>(inner: Term<Leaf>, outer: Group<Leaf>): Term<Leaf> | undefined {
  const hasGaps = outer.min < outer.max && times(outer.min, inner.max) + 1 < (outer.min + 1) * inner.min;
  if (hasGaps) return undefined;
  const counts = { min: inner.min * outer.min, max: times(inner.max, outer.max) };
  return inner.kind === "leaf"
    ? { ...inner, ...counts }
    : simplified({ ...inner, name: outer.name ?? inner.name, ...counts });
}

/** The choice with its inner choices opened, and with no branch that is optional: the choice is, instead. */
function plainChoice<Leaf>(choice: Group<Leaf>, branches: readonly (Term<Leaf> | undefined)[]): Group<Leaf> {
  const isOptional = choice.min === 0 || branches.some((branch) => !branch || branch.min === 0);
  // Where the choice repeats freely, a branch need not.
  const repeatsFreely = choice.max === Infinity && (choice.min <= 1 || isOptional);
  const terms = branches.flatMap((branch) => {
    if (!branch) return [];
    const own = { ...branch, min: branch.min || 1, max: repeatsFreely && branch.min <= 1 ? 1 : branch.max };
    return own.kind === "choice" && own.max === 1 ? own.terms : own;
  });
  return { ...choice, terms, min: isOptional ? 0 : choice.min };
}

/** Whether a choice is empty only by an empty round of a repeated branch, which no array can hold. */
function needsRound<Leaf>({ kind, terms }: Group<Leaf>): boolean {
  return kind === "choice" && !terms.some((branch) => branch.max === 1 && isHollow(branch));
}

/** A content model for the same children with no needless group. None if it takes no child at all. */
export function simplified<Leaf>(term: Term<Leaf> | undefined): Term<Leaf> | undefined {
  if (!term || term.max === 0) return undefined;
  if (term.kind === "leaf") return term;
  const inner = term.terms.filter(({ max }) => max > 0).map(simplified);
  const opened = (part: Term<Leaf> | undefined): readonly Term<Leaf>[] =>
    !part ? [] : part.kind === term.kind && part.min === 1 && part.max === 1 ? part.terms : [part];
  let group = term.kind === "choice" ? plainChoice(term, inner) : { ...term, terms: inner.flatMap(opened) };
  if (group.terms.length === 0) return undefined;
  // An occurrence with no child leaves no trace, so it can be neither demanded nor told from none.
  if (isHollow(group)) group = { ...group, min: group.max > 1 || needsRound(group) ? 0 : 1 };
  if (group.terms.length > 1) return group;
  return multiplied(group.terms[0], group) ?? { ...group, kind: "seq" };
}
