import { x } from "@ambixml/core";
import { fromZod, xml } from "@ambixml/zod-bridge";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { check } from "../../core/test/support/generate.js";
import { both, brief, XSI } from "../../core/test/support/issues.js";

const field = (schema) => fromZod("r", z.object({ v: schema }));
const setTo = (change) => (payload) => {
  payload.value = change(payload.value);
};

describe("fromZod agrees with zod", () => {
  test("on a record with an enum for its keys", () => {
    const record = (values) => field(z.record(z.enum(["p", "q"]), values));
    const document = "<r><v><p>1</p></v></r>";
    expect(brief(record(z.int()).safeDecode(document))).toEqual(["missing v.q"]);
    expect(record(z.int().default(2)).decode(document)).toEqual({ v: { p: 1, q: 2 } });
    both(record(z.string().optional()), document, { v: { p: "1", q: undefined } });
  });

  test("on .required()", () => {
    const required = (schema) => fromZod("r", z.object({ v: schema }).required());
    const positive = z
      .int()
      .optional()
      .refine((n) => n > 0);
    expect(brief(required(positive).safeDecode("<r><v>0</v></r>"))).toEqual(["custom v"]);
    both(required(xml(z.int().optional(), { attribute: true })), '<r v="1"/>', { v: 1 });
    expect(brief(required(z.int().nullish()).safeDecode("<r/>"))).toEqual(["missing v"]);
  });

  test("on z.xor, or refuses it", () => {
    const texts = field(z.xor([z.string().min(2), z.string().max(2)]));
    expect(["a", "ab", "abc"].map((text) => texts.safeDecode(`<r><v>${text}</v></r>`).success)).toEqual([
      true,
      false,
      true,
    ]);
    const strict = field(z.xor([z.strictObject({ a: z.int() }), z.strictObject({ b: z.int() })]));
    both(strict, "<r><v><b>1</b></v></r>", { v: { b: 1 } });
    expect(strict.safeDecode("<r><v><a>1</a><b>1</b></v></r>").success).toBe(false);
    expect(() => field(z.xor([z.object({ a: z.int() }), z.object({ b: z.int() })]))).toThrow(
      "z.strictObject()",
    );
  });

  test("on a default under other wrappers", () => {
    const three = z.int().default(3);
    for (const schema of [three.nullish(), three.readonly().optional(), z.lazy(() => three).optional()])
      for (const object of [z.object({ v: schema }), z.object({ v: schema }).partial()])
        expect(fromZod("r", object).decode("<r/>")).toEqual({ v: 3 });
  });

  test("on what it has decoded, when it encodes", () => {
    const codec = fromZod(
      "r",
      z
        .object({ v: z.string().default("d") })
        .required()
        .partial(),
    );
    expect(codec.decode(codec.encode(codec.decode("<r/>")))).toEqual(codec.decode("<r/>"));
    const nested = z.preprocess((text) => text, z.union([z.string().nullable(), z.boolean()]).default("d"));
    expect(field(nested).decode(`<r ${XSI}><v xsi:nil="true"/></r>`)).toEqual({ v: null });
  });

  test("on a check that sets the value", () => {
    const sorted = z.array(z.int()).check(setTo((items) => items.toSorted()));
    expect(field(sorted).decode("<r><v>2</v><v>1</v></r>")).toEqual({ v: [1, 2] });
    const doubled = z.object({ n: z.int() }).check(setTo(({ n }) => ({ n: 2 * n })));
    expect(fromZod("r", doubled).decode("<r><n>2</n></r>")).toEqual({ n: 4 });
  });

  test("on z.preprocess and z.coerce.date", () => {
    const blankAsAbsent = z.preprocess((text) => text || undefined, z.string().optional());
    expect(["", "<v/>", "<v>a</v>"].map((inner) => field(blankAsAbsent).decode(`<r>${inner}</r>`))).toEqual([
      {},
      {},
      { v: "a" },
    ]);
    const day = field(z.coerce.date().optional());
    expect(["<v>1970-01-02</v>", "<v/>"].map((inner) => day.decode(`<r>${inner}</r>`))).toEqual([
      { v: new Date(86_400_000) },
      {},
    ]);
    both(day, "<r><v>1970-01-01T00:00:00.000Z</v></r>", { v: new Date(0) });
  });
});

test("xml() counts inside z.preprocess, behind a wrapper on an item, and on the root", () => {
  expect(field(z.preprocess(Number, xml(z.int(), { attribute: true }))).decode('<r v="1"/>')).toEqual({
    v: 1,
  });
  const items = xml(z.array(xml(z.int(), { name: "n" }).nullable()), { wrapper: true });
  both(field(items), `<r ${XSI}><v><n>1</n><n xsi:nil="true"/></v></r>`, { v: [1, null] });
  const root = xml(z.object({ v: z.int() }), { namespace: "urn:r" });
  both(fromZod("r", root), '<r xmlns="urn:r"><v>1</v></r>', { v: 1 });
  expect(() => fromZod("r", root, { namespace: "urn:other" })).toThrow("two namespaces");
});

test("a setting that is not known is refused", () => {
  const object = z.object({});
  expect(() => field(object.clone({ ...object.def, caseless: true }))).toThrow(/at r\.v: .*caseless/);
  expect(() => field(z.looseRecord(z.string().regex(/^n/), z.int()))).toThrow(x.DefinitionError);
});

// A recipe is plain data: a base, and the wrappers around it. Each base has the inputs that XML can spell.

const LEAVES = {
  string: [z.string(), ["a", "", "long text"]],
  short: [z.string().trim().max(2), [" a ", "abc"]],
  int: [z.int().min(1), [0, 1, 2]],
  number: [z.number(), [1.5, 2]],
  boolean: [z.boolean(), [true, false]],
  enum: [z.enum(["a", "b"]), ["a", "c"]],
  stringbool: [z.stringbool(), ["yes", "no", "maybe"]],
  xor: [z.xor([z.string().min(2), z.string().max(2)]), ["a", "ab"]],
  day: [z.coerce.date(), ["2024-02-29", "never"]],
  preprocess: [
    z.preprocess((text) => (text === "none" ? undefined : text), z.string().optional()),
    ["a", "none"],
  ],
};

/** Each gets the schema so far, and an input that its base may accept. */
const WRAPPERS = {
  optional: (schema) => schema.optional(),
  exactOptional: (schema) => schema.exactOptional(),
  nullable: (schema) => schema.nullable(),
  orNull: (schema) => z.union([z.null(), schema]),
  nonoptional: (schema) => schema.nonoptional(),
  readonly: (schema) => schema.readonly(),
  lazy: (schema) => z.lazy(() => schema),
  default: (schema) => schema.default("default"),
  prefault: (schema, input) => schema.prefault(input),
  refine: (schema) => schema.refine((value) => value !== 2 && value !== undefined),
  check: (schema) => schema.check(setTo((value) => [value])),
  transform: (schema) =>
    schema.transform((value) => (value === "a" ? undefined : { was: value ?? "nothing" })),
};

const { recipe } = fc.letrec((tie) => ({
  recipe: fc.record({
    wrappers: fc.array(fc.constantFrom(...Object.keys(WRAPPERS)), { maxLength: 3 }),
    base: fc.oneof(
      { maxDepth: 2 },
      { weight: 3, arbitrary: fc.record({ leaf: fc.constantFrom(...Object.keys(LEAVES)) }) },
      fc.record({
        kind: fc.constantFrom("object", "strict", "partial", "required", "record", "keyed", "array"),
        inner: tie("recipe"),
      }),
    ),
  }),
}));

function baseOf({ leaf, kind, inner }) {
  if (leaf) return [LEAVES[leaf][0], fc.constantFrom(...LEAVES[leaf][1])];
  const [schema, inputs] = build(inner);
  // An array of arrays has its own rules for names, which `spell` does not know.
  if (kind === "array" && inner.base.kind === "array") return [schema, inputs];
  if (kind === "array")
    return [xml(z.array(schema).max(1), { wrapper: true, name: "item" }), fc.array(inputs, { maxLength: 2 })];
  const object = z.object({ p: schema, q: schema });
  const schemas = {
    object: () => object,
    strict: () => object.strict(),
    partial: () => object.partial(),
    required: () => object.required(),
    record: () => z.record(z.string(), schema),
    keyed: () => z.record(z.enum(["p", "q"]), schema),
  };
  return [
    schemas[kind](),
    fc.dictionary(fc.constantFrom("p", "p", "q", "q", "z"), inputs, { noNullPrototype: true }),
  ];
}

function build({ base, wrappers }) {
  const [schema, inputs] = baseOf(base);
  const [example] = fc.sample(inputs, { seed: 1, numRuns: 1 });
  const isNullable = wrappers.some((name) => /null/i.test(name));
  return [
    wrappers.reduce((inner, name) => WRAPPERS[name](inner, example), schema),
    isNullable ? fc.option(inputs) : inputs,
  ];
}

function spell(name, input) {
  if (input === null) return `<${name} ${XSI} xsi:nil="true"/>`;
  if (typeof input !== "object") return `<${name}>${input}</${name}>`;
  const children = Object.entries(input).map(([key, part]) =>
    spell(Array.isArray(input) ? "item" : key, part),
  );
  return `<${name}>${children.join("")}</${name}>`;
}

test("for generated schemas and inputs, fromZod gives zod's verdict and value, or a DefinitionError", () => {
  const cases = recipe.chain((part) =>
    fc.record({ part: fc.constant(part), input: fc.record({ v: build(part)[1] }, { requiredKeys: [] }) }),
  );
  const outcomes = { true: 0, false: 0, refused: 0 };
  check(
    fc.property(cases, ({ part, input }) => {
      const schema = z.object({ v: build(part)[0] });
      const expected = schema.safeParse(input);
      try {
        const result = fromZod("r", schema).safeDecode(spell("r", input));
        expect([result.success, result.data], result.error?.message).toEqual([
          expected.success,
          expected.data,
        ]);
        outcomes[expected.success]++;
      } catch (error) {
        if (!(error instanceof x.DefinitionError)) throw error;
        outcomes.refused++;
      }
    }),
    5,
  );
  expect(Math.min(outcomes.true, outcomes.false)).toBeGreaterThan(outcomes.refused);
});
