import { x } from "@ambixml/core";
import fc from "fast-check";

// Content models as plain data, with a matcher and a test of determinism that know nothing of the library.

const NAMES = ["a", "b", "c", "d"];
/** The one child in a namespace of its own. */
const FOREIGN = "w";
const occurs = fc.constantFrom(
  [1, 1],
  [1, 1],
  [1, 1],
  [0, 1],
  [0, 1],
  [0, Infinity],
  [1, Infinity],
  [2, 2],
  [1, 2],
);
const group = (term) =>
  fc.record({
    kind: fc.constantFrom("seq", "choice"),
    terms: fc.array(term, { minLength: 1, maxLength: 3 }),
  });

const { term } = fc.letrec((tie) => ({
  term: fc
    .tuple(
      fc.oneof(
        { maxDepth: 3, depthSize: "small" },
        { weight: 5, arbitrary: fc.constantFrom(...NAMES).map((name) => ({ takes: [name] })) },
        fc.constantFrom({ takes: [FOREIGN], isWild: true }, { takes: [...NAMES, FOREIGN], isWild: true }),
        { weight: 4, arbitrary: group(tie("term")) },
      ),
      occurs,
      fc.boolean(),
    )
    .map(([inner, [min, max], isLifted]) => ({ ...inner, min, max, isLifted })),
}));

export const models = group(term).map((model) => ({ ...model, min: 1, max: 1 }));
export const letters = fc.constantFrom(...NAMES, FOREIGN);

export const xmlOf = (children) =>
  `<r>${children.map((name, at) => (name === FOREIGN ? `<w xmlns="urn:w">${at}</w>` : `<${name}>${at}</${name}>`)).join("")}</r>`;

export function codecOf(model) {
  let keys = 0;
  const shapeOf = ({ kind, terms }) =>
    x[kind](Object.fromEntries(terms.map((inner) => [`k${keys++}`, fieldOf(inner)])));
  function fieldOf({ takes, isWild, min, max, isLifted, ...inner }) {
    let codec = takes ? x.element(takes[0], x.int()) : x.group(shapeOf(inner));
    if (isWild) codec = x.wildcard(takes.length === 1 ? { in: ["urn:w"] } : {});
    if (max > 1) return x.array(codec).min(min).max(max);
    if (isLifted && !takes) codec = x.lift(codec);
    return min === 0 ? codec.optional() : codec;
  }
  return x.element("r", shapeOf(model));
}

/** Every place at which a match of `model` from `at` can end. Each item of an array takes at least one child. */
function* ends(model, children, at, count = 0) {
  const { takes, kind, terms, min, max } = model;
  if (count >= min) yield at;
  if (count === max) return;
  const once = takes
    ? takes.includes(children[at])
      ? [at + 1]
      : []
    : kind === "choice"
      ? terms.flatMap((branch) => [...ends(branch, children, at)])
      : terms.reduce((places, next) => places.flatMap((place) => [...ends(next, children, place)]), [at]);
  for (const end of new Set(once)) if (end > at || max === 1) yield* ends(model, children, end, count + 1);
}

export const matches = (model, children) => [...ends(model, children, 0)].includes(children.length);

/** Some children that the model is likely to take. `dice` gives numbers below its argument. */
export function childrenOf({ takes, kind, terms, min, max }, dice) {
  return Array.from({ length: min + dice(Math.min(max, 3) - min + 1) }, () => {
    if (takes) return takes[dice(takes.length)];
    return (kind === "choice" ? [terms[dice(terms.length)]] : terms).flatMap((inner) =>
      childrenOf(inner, dice),
    );
  }).flat();
}

/** Whether one child always decides the next position, with the counts written out: Glushkov's construction. */
export function isDeterministic(model) {
  const positions = [];
  const follow = (from, to) => {
    for (const position of from) for (const next of to) position.next.add(next);
  };
  const then = (a, b) => {
    follow(a.last, b.first);
    return {
      first: a.empty ? [...a.first, ...b.first] : a.first,
      last: b.empty ? [...a.last, ...b.last] : b.last,
      empty: a.empty && b.empty,
    };
  };
  const or = (a, b) => ({
    first: [...a.first, ...b.first],
    last: [...a.last, ...b.last],
    empty: a.empty || b.empty,
  });
  function single({ takes, kind, terms }) {
    if (!takes) return terms.map(counted).reduce(kind === "seq" ? then : or);
    positions.push({ takes, next: new Set() });
    return { first: positions.slice(-1), last: positions.slice(-1), empty: false };
  }
  function counted(inner) {
    const { min, max } = inner;
    let own = single(inner);
    if (max === Infinity) follow(own.last, own.first);
    else if (max > 1) own = then(own, counted({ ...inner, min: min - 1, max: max - 1 }));
    return min <= 0 ? { ...own, empty: true } : own;
  }
  const { first } = counted(model);
  return [first, ...positions.map(({ next }) => [...next])].every((rivals) => {
    const names = rivals.flatMap(({ takes }) => takes);
    return new Set(names).size === names.length;
  });
}
