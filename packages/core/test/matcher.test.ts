import { x } from "@ambixml/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "./support/generate.js";
import { childrenOf, codecOf, isDeterministic, letters, matches, models, xmlOf } from "./support/models.js";

const dice = fc.infiniteStream(fc.nat()).map((numbers) => (below) => numbers.next().value % below);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.array(letters, { maxLength: 1 })), { maxLength: 2 });

function edited(children, list) {
  return list.reduce(
    (names, [at, removed, added]) => names.toSpliced(at % (names.length + 1), removed, ...added),
    children,
  );
}

test("a deterministic model gets the verdict of a backtracking matcher, and writes back what it read", () => {
  const verdicts = { true: 0, false: 0 };
  check(
    fc.property(
      models.filter(isDeterministic),
      dice,
      fc.array(edits, { minLength: 6, maxLength: 6 }),
      (model, roll, lists) => {
        const codec = codecOf(model);
        for (const list of lists) {
          const children = edited(childrenOf(model, roll), list);
          const xml = xmlOf(children);
          const result = codec.safeDecode(xml, { unknown: "error" });
          expect(result.success, xml).toBe(matches(model, children));
          verdicts[result.success]++;
          if (result.success) expect(codec.encode(result.data, { selfClosing: false })).toBe(xml);
        }
      },
    ),
    3,
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan((verdicts.true + verdicts.false) / 5);
});

/** A value for a codec of `codecOf`, made from its description in the model alone. */
function valueFor(model, roll) {
  let keys = 0;
  const keyed = (inner) => ({
    ...inner,
    ...(inner.terms && { terms: inner.terms.map((next) => ({ key: `k${keys++}`, ...keyed(next) })) }),
  });
  const raw = (name) => ({ name, namespace: name === "w" ? "urn:w" : "", attributes: [], children: [] });
  const one = ({ takes, isWild, kind, terms }) => {
    if (takes) return isWild ? raw(takes[roll(takes.length)]) : roll(100);
    return Object.assign({}, ...(kind === "choice" ? [terms[roll(terms.length)]] : terms).map(field));
  };
  function field(inner) {
    const { key, min, max, isLifted, takes } = inner;
    const items = Array.from({ length: min + roll(Math.min(max, 3) - min + 1) }, () => one(inner));
    if (max > 1) return { [key]: items };
    return items.length === 0 ? {} : isLifted && !takes ? items[0] : { [key]: items[0] };
  }
  return one(keyed(model));
}

test("in any model, what is read is valid, and what is written comes back in the same fields", () => {
  const outcomes = new Set();
  check(
    fc.property(models, dice, (model, roll) => {
      let codec: x.Root;
      try {
        codec = codecOf(model);
      } catch (error) {
        expect([error instanceof x.DefinitionError, isDeterministic(model)]).toEqual([true, false]);
        return void outcomes.add("unreachable");
      }
      const children = childrenOf(model, roll);
      if (codec.safeDecode(xmlOf(children), { unknown: "error" }).success)
        expect(matches(model, children)).toBe(true);
      const value = valueFor(model, roll);
      const written = codec.safeEncode(value);
      outcomes.add(written.success);
      if (written.success) expect(codec.decode(written.data), written.data).toStrictEqual(value);
    }),
    5,
  );
  expect(outcomes.size).toBe(3);
});
