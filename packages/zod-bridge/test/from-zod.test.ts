import { x } from "@ambixml/core";
import { fromZod, withZod, xml } from "@ambixml/zod-bridge";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { both, brief, collect, onlyIssue, textOf, XSI } from "../../core/test/support/issues.js";

const field = (schema) => fromZod("r", z.object({ v: schema }));

describe("fromZod", () => {
  test.each([
    [z.string(), "<v>007</v>", "007"],
    [z.email(), "<v>a@example.com</v>", "a@example.com"],
    [z.templateLiteral(["id-", z.int()]), "<v>id-1</v>", "id-1"],
    [z.number(), "<v>1.5</v>", 1.5],
    [z.number().int(), "<v>2</v>", 2],
    [z.bigint(), "<v>9007199254740993</v>", 9007199254740993n],
    [z.boolean(), "<v>false</v>", false],
    [z.date(), "<v>1970-01-01T00:00:00.000Z</v>", new Date(0)],
    [z.enum(["a", "b"]), "<v>b</v>", "b"],
    [z.enum({ One: 1, Two: 2 }), "<v>2</v>", 2],
    [z.literal([1, "many"]), "<v>many</v>", "many"],
    [z.literal(1n), "<v>1</v>", 1n],
    [z.array(z.int()), "<v>1</v><v>2</v>", [1, 2]],
    [z.array(z.int()).readonly(), "<v>1</v>", [1]],
    [z.record(z.string(), z.int()), "<v><a>1</a></v>", { a: 1 }],
    [z.record(z.enum(["a"]), z.int()), "<v><a>1</a></v>", { a: 1 }],
    [
      z.union([z.int(), z.object({ a: z.int() }), z.object({ a: z.int(), b: z.int() })]),
      "<v><a>1</a><b>2</b></v>",
      { a: 1, b: 2 },
    ],
    [
      z.discriminatedUnion("t", [z.object({ t: z.literal(1) }), z.object({ n: z.int(), t: z.literal(2) })]),
      "<v><n>5</n><t>2</t></v>",
      { n: 5, t: 2 },
    ],
    [z.stringbool({ truthy: ["yes"], falsy: ["no"] }), "<v>no</v>", false],
    [
      z.codec(z.object({ n: z.int() }), z.bigint(), {
        decode: ({ n }) => BigInt(n),
        encode: (n) => ({ n: Number(n) }),
      }),
      "<v><n>1</n></v>",
      1n,
    ],
  ])("%#: %$", (schema, text, v) => both(field(schema), `<r>${text}</r>`, { v }));

  test("optional, nullable and defaults", () => {
    both(field(z.int().optional()), "<r/>", {});
    for (const schema of [z.int().nullable(), z.int().nullish(), z.union([z.int(), z.null()])])
      both(field(schema), `<r ${XSI}><v xsi:nil="true"/></r>`, { v: null });
    expect(field(z.int().default(3)).decode("<r/>")).toEqual({ v: 3 });
    expect(field(z.int().default(3).optional()).decode("<r/>")).toEqual({ v: 3 });
    expect(field(z.string().trim().prefault(" a ")).decode("<r/>")).toEqual({ v: "a" });
    expect(brief(fromZod("r", z.object({ v: z.int().optional() }).required()).safeDecode("<r/>"))).toEqual([
      "missing v",
    ]);
  });

  test("children come in any order, and a strict object is strict", () => {
    expect(fromZod("r", z.object({ a: z.int(), b: z.int() })).decode("<r><b>2</b><z/><a>1</a></r>")).toEqual({
      a: 1,
      b: 2,
    });
    expect(brief(fromZod("r", z.strictObject({})).safeDecode("<r><z/></r>"))).toEqual(["unexpected"]);
  });

  test("xml() places fields, and leaves its schema untouched", () => {
    const name = z.string().describe("A name");
    const codec = fromZod(
      "r",
      z.object({
        id: xml(name, { attribute: true, name: "ID" }).min(1).optional(),
        sizes: xml(z.array(z.int()), { attribute: true }),
        name,
        note: xml(z.string(), { cdata: true, namespace: x.ns("urn:n", { prefix: "n" }) }),
        tags: xml(z.array(z.string()).optional(), { wrapper: true, name: "tag" }),
        grid: z.array(xml(z.array(xml(z.int(), { name: "c" })), { wrapper: "row" })),
        price: z.object({
          currency: xml(z.string(), { attribute: true }),
          value: xml(z.number(), { content: true }),
        }),
      }),
      { namespace: "urn:r" },
    );
    both(
      codec,
      '<r xmlns="urn:r" xmlns:n="urn:n" ID="1" sizes="1 2"><name>A</name><n:note><![CDATA[<]]></n:note><tags/><row><c>1</c></row><price currency="EUR">2</price></r>',
      {
        id: "1",
        sizes: [1, 2],
        name: "A",
        note: "<",
        tags: [],
        grid: [[1]],
        price: { currency: "EUR", value: 2 },
      },
    );
    expect(xml(name, { attribute: true }).description).toBe("A name");
  });

  test("recursion, by getter and by z.lazy", () => {
    const byGetter = z.object({
      get child() {
        return xml(z.array(byGetter), { name: "c" });
      },
    });
    const byLazy = z.lazy(() => z.object({ child: z.array(xml(byLazy, { name: "c" })) }));
    for (const schema of [byGetter, byLazy])
      both(fromZod("r", schema), "<r><c><c/></c></r>", { child: [{ child: [{ child: [] }] }] });
  });

  test("zod/mini works too", () => {
    const codec = fromZod(
      "r",
      mini.object({
        n: xml(mini.int().check(mini.gte(1)), { attribute: true }),
        s: mini.optional(mini.string()),
      }),
    );
    both(codec, '<r n="1"/>', { n: 1 });
    expect(brief(codec.safeDecode('<r n="0"/>'))).toEqual(["invalid_value n"]);
  });

  test("a zod issue has its path, and the line of the field that it is about", () => {
    const item = z
      .object({ from: z.int(), to: z.int().max(9, "Too far") })
      .refine(({ from, to }) => from < to, { path: ["to"], message: "Empty" });
    const codec = fromZod("r", z.object({ item: z.array(item).min(1, "None") }));
    const { issues } = codec.safeDecode(
      "<r>\n<item><from>1</from>\n<to>10</to></item>\n<item><from>2</from>\n<to>1</to></item></r>",
    ).error;
    expect(issues).toEqual([
      {
        code: "invalid_value",
        message: "Too far",
        path: ["item", 0, "to"],
        xmlPath: "/r/item[1]/to",
        line: 3,
        column: 1,
      },
      {
        code: "custom",
        message: "Empty",
        path: ["item", 1, "to"],
        xmlPath: "/r/item[2]/to",
        line: 5,
        column: 1,
      },
    ]);
    expect(onlyIssue(codec.safeDecode("<r/>")).message).toBe("None");
    expect(brief(codec.safeEncode({ item: [{ from: 2, to: 1 }] }))).toEqual(["custom item.0.to"]);
  });

  test("each check, default and transform runs once, also in a union", () => {
    const calls = [];
    const note = (name, result?) => (value) => calls.push(name) && (result ?? value);
    const number = z.codec(z.string().refine(note("text", true)), z.string(), {
      decode: note("decode"),
      encode: note("encode"),
    });
    const object = z
      .object({ number, unit: z.string().default(note("default", "kg")) })
      .refine(note("object", true));
    for (const schema of [object, z.union([z.object({ other: z.int() }), object])]) {
      const codec = fromZod("r", schema);
      calls.length = 0;
      const value = codec.decode("<r><number>1</number></r>");
      expect(calls.splice(0)).toEqual(["text", "decode", "default", "object"]);
      codec.encode(value);
      if (schema === object) expect(calls).toEqual(["encode", "text", "object"]);
    }
  });

  test("a derived codec nests, streams both ways and writes JSON", async () => {
    const Item = fromZod("item", z.object({ n: z.int().positive() }));
    const List = x.element("list", x.array(Item));
    expect(
      (
        await collect(List.safeDecodeEach("<list><item><n>0</n></item><item><n>1</n></item></list>", Item))
      ).map(({ data }) => data),
    ).toEqual([undefined, { n: 1 }]);
    expect(await textOf(field(z.array(z.int()).min(1)).encodeStream({ v: [1, 2].values() }))).toBe(
      "<r><v>1</v><v>2</v></r>",
    );
    expect(brief(x.json(List).safeDecode('[{"n":0}]'))).toEqual(["invalid_value 0.n"]);
  });

  test.each([
    [z.map(z.string(), z.int()), "z.record()"],
    [z.set(z.int()), "z.array()"],
    [z.tuple([z.int()]), "z.object()"],
    [z.any(), "z.any()"],
    [z.json(), "no z.object()"],
    [z.array(z.int()).nullable(), "wrapper"],
    [z.int().catch(0), ".default()"],
    [z.looseObject({}), "z.record()"],
    [z.array(z.array(z.int())), "array of arrays"],
    [xml(z.object({}), { attribute: true }), "scalar"],
    [xml(z.int(), { wrapper: true }), "Only an array"],
  ])("%#: what XML cannot hold says where, and what to use", (schema, advice) => {
    const derive = () => fromZod("r", z.object({ outer: z.object({ v: schema }) }));
    expect(derive).toThrow(x.DefinitionError);
    expect(derive).toThrow("at r.outer.v");
    expect(derive).toThrow(advice);
  });

  test("a one-way transform decodes but says why it cannot encode; an async one says so", () => {
    for (const schema of [
      z.string().transform((text) => text.length),
      z.preprocess((text) => text.length, z.int()),
    ]) {
      expect(field(schema).decode("<r><v>abc</v></r>")).toEqual({ v: 3 });
      expect(onlyIssue(field(schema).safeEncode({ v: 3 }))).toMatchObject({
        path: ["v"],
        message: expect.stringContaining("z.codec()"),
      });
    }
    expect(onlyIssue(field(z.string().refine(async () => true)).safeDecode("<r><v/></r>"))).toMatchObject({
      path: ["v"],
      message: expect.stringContaining("parseAsync"),
    });
  });
});

describe("withZod", () => {
  test("checks a scalar both ways", () => {
    const codec = x.element(
      "r",
      x.seq({
        to: x.attr(withZod(x.text(), z.email())),
        cc: withZod(x.text().optional(), z.email().optional()),
      }),
    );
    both(codec, '<r to="a@example.com"/>', { to: "a@example.com" });
    expect(onlyIssue(codec.safeDecode('<r to="a"/>'))).toMatchObject({ path: ["to"], xmlPath: "/r/@to" });
    expect(brief(codec.safeEncode({ to: "a" }))).toEqual(["invalid_value to"]);
  });

  test("finds the line of a field deep in the value, through variants, lifts and unions", () => {
    const item = x.union([x.seq({ other: x.int() }), x.seq({ info: x.lift(x.seq({ n: x.attr(x.int()) })) })]);
    const items = z.array(z.object({ kind: z.literal("a"), value: z.object({ n: z.int().max(1) }) }));
    const list = x.array(x.any({ a: item }));
    for (const codec of [
      withZod(x.element("r", x.seq({ list })), z.object({ list: items })),
      x.element("r", x.seq({ list: withZod(list, items) })),
    ]) {
      const issue = onlyIssue(codec.safeDecode('<r>\n<a><info n="1"/></a>\n<a>\n<info n="2"/></a></r>'));
      expect(issue).toMatchObject({ path: ["list", 1, "value", "n"], xmlPath: "/r/a[2]/info/@n", line: 4 });
    }
  });
});

test("a misspelt option or a bad value is a TypeError", () => {
  expect(() => xml(z.string(), { atribute: true })).toThrow(
    "xml(): There is no option atribute. Did you mean attribute?",
  );
  expect(() => xml(z.string(), { cdata: "no" })).toThrow(TypeError);
  expect(() => fromZod("a", z.string(), { nameSpace: "urn:a" })).toThrow("Did you mean namespace?");
});

test(".required() reaches an optional field inside withZod", () => {
  const fields = x.seq({ a: withZod(x.int().optional(), z.number().optional()) });
  const Strict = x.element("r", fields.required());
  expect(Strict.safeDecode("<r/>").error.issues).toMatchObject([{ code: "missing", path: ["a"] }]);
  expect(Strict.decode("<r><a>1</a></r>")).toEqual({ a: 1 });
});
