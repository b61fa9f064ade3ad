import { x } from "@ambixml/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "./support/generate.js";
import { asPlain, pathOf, spoil, spoilers, turns } from "./support/spoil.js";

// Codecs over two names and look-alike values, so that options, empty values and runs really do collide.

const scalars = [
  [x.int(), fc.constantFrom(0, 1)],
  [x.text(), fc.constantFrom("", " ", "1", "true", "a", "ns1:a")],
  [x.boolean(), fc.boolean()],
  [x.bigint(), fc.constant(1n)],
  [x.list(x.int()), fc.constantFrom([], [1])],
  [x.date(), fc.constant(new Date(0))],
  [x.hex(), fc.constantFrom(new Uint8Array(), Uint8Array.of(1))],
  [x.qname(), fc.constant({ namespace: "urn:a", name: "a" })],
];
const few = (item) => fc.array(item, { maxLength: 2 });
const withoutUndefined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

const modifiers = {
  none: (pair) => pair,
  optional: ([codec, values]) => [codec.optional(), fc.option(values, { nil: undefined, freq: 2 })],
  nullable: ([codec, values]) => [codec.nullable(), fc.option(values, { freq: 3 })],
  array: ([codec, values]) => [x.array(codec), few(values)],
  attr: ([codec, values]) => [x.attr(codec), values],
  content: ([codec, values]) => [x.content(codec), values],
  wrapped: ([codec, values]) => [x.element("w", codec), values],
  group: ([codec, values]) => [x.group(codec), values],
};

const { recipe } = fc.letrec((tie) => {
  const field = fc.tuple(
    tie("recipe"),
    fc.array(fc.constantFrom(...Object.keys(modifiers)), { maxLength: 2 }),
  );
  const shape = fc.record({ fields: fc.dictionary(fc.constantFrom("a", "b"), field) });
  const options = fc.record({
    options: fc.array(tie("recipe"), { minLength: 2, maxLength: 3 }),
    named: fc.boolean(),
  });
  return {
    recipe: fc.oneof({ maxDepth: 3, depthSize: "medium" }, fc.nat(scalars.length - 1), shape, shape, options),
  };
});

function build(part) {
  if (typeof part === "number") return scalars[part];
  if (part.fields) {
    const fields = Object.entries(part.fields).map(([key, [inner, names]]) => [
      key,
      names.reduce((pair, name) => modifiers[name](pair), build(inner)),
    ]);
    const side = (at) => Object.fromEntries(fields.map(([key, pair]) => [key, pair[at]]));
    return [x.seq(side(0)), fc.record(side(1)).map(withoutUndefined)];
  }
  const options = part.options.map(build);
  if (!part.named)
    return [x.union(options.map(([codec]) => codec)), fc.oneof(...options.map(([, values]) => values))];
  const variants = Object.fromEntries(options.map(([codec], at) => [`k${at}`, x.element("v", codec)]));
  return [
    x.any(variants),
    fc.oneof(...options.map(([, values], at) => values.map((value) => ({ kind: `k${at}`, value })))),
  ];
}

function attempt(part) {
  try {
    const [content, values] = build(part);
    const codec = x.element("r", content);
    codec.safeDecode("<r/>");
    return values.map((value) => Object.defineProperty({ part, value }, "codec", { value: codec }));
  } catch (error) {
    if (error instanceof x.DefinitionError) return fc.constant(undefined);
    throw error;
  }
}

test("where a codec is ambiguous, a value is refused or comes back as it was", () => {
  const outcomes = new Set();
  check(
    fc.property(recipe.chain(attempt).filter(Boolean), ({ codec, value }) => {
      for (const [format, options] of [[codec], [codec, { indent: 1 }], [x.json(codec)]]) {
        const written = format.safeEncode(value, options);
        outcomes.add(written.success);
        if (written.success) expect(format.decode(written.data), written.data).toEqual(value);
      }
    }),
  );
  expect(outcomes.size).toBe(2);
});

test("so does a value with one part of the wrong kind", () => {
  const outcomes = new Set();
  check(
    fc.property(recipe.chain(attempt).filter(Boolean), turns, spoilers, ({ codec, value }, way, spoiler) => {
      // With another `kind` it is a value of another option, whose undeclared keys are dropped.
      const candidate = spoil(value, way, spoiler, "kind");
      for (const format of [codec, x.json(codec)]) {
        const written = format.safeEncode(candidate);
        outcomes.add(written.success);
        // Another option may take the new part and not know all the other keys. The part itself must come back.
        const part = (whole) =>
          spoiler === "getters" ? whole : pathOf(value, way, "kind").reduce((at, key) => at?.[key], whole);
        if (written.success)
          expect(part(format.decode(written.data)), written.data).toEqual(part(asPlain(candidate)));
      }
    }),
  );
  expect(outcomes.size).toBe(2);
});
