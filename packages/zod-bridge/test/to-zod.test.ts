import { x } from "@ambixml/core";
import { fromZod, toZod, zodCodec } from "@ambixml/zod-bridge";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { cases, check } from "../../core/test/support/generate.js";
import { spoilt } from "../../core/test/support/spoil.js";

describe("toZod", () => {
  test("accepts every generated value, and has a JSON Schema", () =>
    check(
      fc.property(cases, ({ codec, value }) => {
        const schema = toZod(codec);
        expect(schema.safeParse(value).error).toBeUndefined();
        expect(z.toJSONSchema(schema).$schema).toContain("json-schema.org");
      }),
    ));

  test("agrees with safeEncode on values that were broken on purpose", () => {
    const replacements = fc.constantFrom(
      undefined,
      null,
      "",
      "text",
      "\0",
      1,
      1.5,
      Number.NaN,
      1n,
      true,
      [],
      [1],
      {},
      { kind: "none" },
      new Date(0),
      new Uint8Array(),
    );
    const verdicts = new Set();
    check(
      fc.property(
        cases,
        fc.array(fc.nat(), { maxLength: 5 }),
        replacements,
        ({ codec, value }, turns, replacement) => {
          const candidate = spoilt(value, turns, () => replacement);
          const { success } = codec.safeEncode(candidate);
          verdicts.add(success);
          expect(toZod(codec).safeParse(candidate).success).toBe(success);
        },
      ),
    );
    expect(verdicts.size).toBe(2);
  });

  test("its JSON Schema has the keys, bounds and variants", () => {
    const codec = x.element(
      "r",
      x.seq({
        id: x.attr(x.int().min(1).max(9)),
        name: x.text().max(3).optional(),
        at: x.date(),
        info: x.lift(x.seq({ tags: x.array(x.enum(["a"])).min(1) })),
        body: x.any({ n: x.number() }),
      }),
    );
    expect(z.toJSONSchema(toZod(codec))).toMatchObject({
      type: "object",
      required: ["id", "at", "tags", "body"],
      properties: {
        id: { type: "integer", minimum: 1, maximum: 9 },
        name: { type: "string", maxLength: 3 },
        at: { type: "string", format: "date-time" },
        tags: { type: "array", minItems: 1, items: { enum: ["a"] } },
        body: { oneOf: [{ properties: { kind: { const: "n" }, value: { type: "number" } } }] },
      },
    });
    expect(z.toJSONSchema(toZod(fromZod("r", z.object({ to: z.email() })))).properties.to).toMatchObject({
      type: "string",
      format: "email",
    });
  });

  test("fills defaults, runs refinements at their path, follows recursion and loses no key in a union", () => {
    const tree = x.seq({
      n: x
        .int()
        .refine((n) => n > 0, "Not positive")
        .default(1),
      child: x.array(x.lazy(() => tree)),
    });
    expect(toZod(tree).parse({ child: [{ child: [] }] })).toEqual({ n: 1, child: [{ n: 1, child: [] }] });
    expect(toZod(tree).safeParse({ child: [{ n: 0, child: [] }] }).error.issues).toMatchObject([
      { path: ["child", 0, "n"], message: "Not positive" },
    ]);
    expect(
      toZod(x.union([x.seq({ a: x.int() }), x.seq({ a: x.int(), b: x.int() })])).parse({ a: 1, b: 2 }),
    ).toEqual({ a: 1, b: 2 });
  });

  test("fills the defaults of the option that encoding takes, and of no other", () => {
    const union = x.union([
      x.seq({ unit: x.attr().default("pc") }),
      x.seq({ n: x.int(), m: x.int().default(1) }),
    ]);
    for (const schema of [toZod(union), toZod(union).describe("A copy")]) {
      expect(schema.parse({ n: 2 })).toEqual({ n: 2, m: 1 });
      expect(schema.parse({})).toEqual({ unit: "pc" });
    }
  });

  test("works when zod awaits or encodes", async () => {
    const schema = toZod(x.seq({ n: x.int().refine((n) => n > 0), at: x.date().default(new Date(0)) }));
    expect(await schema.parseAsync({ n: 1 })).toEqual({ n: 1, at: new Date(0) });
    expect((await schema.safeParseAsync({ n: 0 })).success).toBe(false);
    expect([1, 0].map((n) => toZod(x.int().refine((value) => value > 0)).safeEncode(n).success)).toEqual([
      true,
      false,
    ]);
  });

  test("its JSON Schema has what x.json writes for a zod pipe", () => {
    const count = z.codec(z.int().min(1), z.string(), { decode: String, encode: Number });
    const codec = fromZod("r", z.object({ on: z.stringbool(), off: z.stringbool().default(false), count }));
    expect(x.json(codec).encode({ on: true, off: false, count: "2" })).toBe(
      '{"on":"true","off":"false","count":2}',
    );
    const { properties } = z.toJSONSchema(toZod(codec));
    expect(properties).toMatchObject({
      on: { type: "string" },
      off: { type: "string" },
      count: { type: "integer", minimum: 1 },
    });
    expect(properties.off.default).toBeUndefined();
  });

  test("its JSON Schema keeps what zod demands of a pipe's text and a record's keys", () => {
    const schema = z.object({ to: z.string().pipe(z.email()), map: z.record(z.enum(["a"]), z.int()) });
    expect(z.toJSONSchema(toZod(fromZod("r", schema))).properties).toMatchObject({
      to: { type: "string", format: "email" },
      map: { propertyNames: { enum: ["a"] }, additionalProperties: { type: "integer" } },
    });
  });

  test("keeps references the very objects", () => {
    const node = x.seq({ id: x.attr(x.id()), next: x.attr(x.ref(() => node)) });
    const codec = x.element("r", x.seq({ node }));
    const { node: parsed } = toZod(codec).parse(codec.decode('<r><node id="a" next="a"/></r>'));
    expect(parsed.next).toBe(parsed);
  });
});

describe("zodCodec", () => {
  const schema = z.object({ payload: zodCodec(x.element("r", x.seq({ n: x.int() }))) });

  test("works both ways inside a schema", () => {
    expect(schema.parse({ payload: "<r><n>1</n></r>" })).toEqual({ payload: { n: 1 } });
    expect(schema.encode({ payload: { n: 1 } })).toEqual({ payload: "<r><n>1</n></r>" });
  });

  test("its issues are zod's, with their place", () => {
    expect(schema.safeParse({ payload: "<r>\n<n>x</n></r>" }).error.issues).toMatchObject([
      {
        path: ["payload", "n"],
        message: expect.stringContaining("line 2"),
        params: { code: "invalid_value" },
      },
    ]);
    expect(schema.safeEncode({ payload: {} }).error.issues).toMatchObject([{ path: ["payload", "n"] }]);
  });
});

test("a description and a format reach the JSON Schema", () => {
  const user = x
    .seq({ mail: x.attr(x.text().email().describe("Where to write")).optional() })
    .describe("A user");
  expect(z.toJSONSchema(toZod(x.element("user", user)))).toMatchObject({
    description: "A user",
    properties: { mail: { description: "Where to write", format: "email" } },
  });
});

test.each([
  [
    "email",
    [
      "a@b.co",
      "a'b+c_d-e.f@x-y.example.COM",
      ".a@b.co",
      "a.@b.co",
      "a'@b.co",
      "a..b@c.de",
      "a@-b.co",
      "a@b-.co",
      "a@b..co",
      "a@.co",
      "a@b.c",
      "a@b.c1",
      "é@b.co",
      "a@b",
      "a@b.co\n",
    ],
  ],
  ["url", ["https://a.b/c?d", " http://a/ ", "mailto:a@b", "a.b", "http://", "", "/a"]],
  [
    "uuid",
    [
      "123E4567-e89b-42d3-A456-426614174000",
      "123e4567-e89b-92d3-a456-426614174000",
      "123e4567-e89b-42d3-c456-426614174000",
      "00000000-0000-0000-0000-000000000000",
      "ffffffff-ffff-ffff-ffff-ffffffffffff",
      "123e4567e89b42d3a456426614174000",
    ],
  ],
])(".%s() gives what zod gives", (format, texts) => {
  const Text = x.element("t", x.text()[format]());
  for (const text of texts)
    expect(Text.safeDecode(`<t>${text}</t>`).data, text).toBe(z[format]().safeParse(text).data);
});
