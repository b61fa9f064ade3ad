import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { both, brief, onlyIssue } from "./support/issues.js";

test("JSON has the value's shape, and text for what it cannot carry", () => {
  const node = x.seq({ id: x.attr(x.id()), self: x.ref(() => node) });
  const codec = x.element(
    "r",
    x.seq({
      big: x.bigint(),
      when: x.date(),
      blob: x.base64(),
      far: x.number(),
      code: x.enum({ FOO: "1E" }),
      url: x.text().transform({ decode: (text) => new URL(text), encode: (url) => url.href }),
      info: x.lift(x.seq({ year: x.int().nullable() })),
      body: x.any({ node }),
    }),
  );
  const cyclic = { id: "a" };
  cyclic.self = cyclic;
  both(
    x.json(codec),
    '{"big":"1","when":"1970-01-01T00:00:00.000Z","blob":"AQ==","far":"INF","code":"FOO","url":"http://a.example/","year":null,"body":{"kind":"node","value":{"id":"a","self":"a"}}}',
    {
      big: 1n,
      when: new Date(0),
      blob: Uint8Array.of(1),
      far: Number.POSITIVE_INFINITY,
      code: "FOO",
      url: new URL("http://a.example/"),
      year: null,
      body: { kind: "node", value: cyclic },
    },
  );
});

const Item = x.element(
  "item",
  x.seq({ n: x.int().min(1), tag: x.array(x.text()), unit: x.attr().default("kg") }),
);

test("root wraps the value under a name", () => {
  const value = { n: 1, tag: [], unit: "kg" };
  both(x.json(Item, { root: true }), '{"item":{"n":1,"tag":[],"unit":"kg"}}', value);
  expect(x.json(Item, { root: "other" }).decode('{"other":{"n":1}}')).toEqual(value);
  expect(brief(x.json(Item, { root: true }).safeDecode('{"n":1}'))).toEqual(["missing"]);
  expect(x.json(x.array(x.int())).encode([1], { indent: 1 })).toBe("[\n 1\n]");
});

test("the checks and codes are those of XML", () => {
  const json = x.json(Item);
  expect(brief(json.safeDecode('{"n":0,"tag":[1]}'))).toEqual(["invalid_value n", "invalid_value tag.0"]);
  expect(brief(json.safeDecode("{}"))).toEqual(["missing n"]);
  expect(brief(json.safeDecode('{"n":"1"}'))).toEqual(["invalid_value n"]);
  expect(brief(json.safeDecode('{"n":9007199254740993}'))).toEqual(["invalid_value n"]);
  expect(brief(json.safeDecode('{"n":1,"z":1}', { unknown: "error" }))).toEqual(["unexpected z"]);
  expect(brief(json.safeDecode('{"z":[0,{"a":"\\"","\\u0061":2}],"n":1,"n":2}'))).toEqual([
    "duplicate z.1.a",
    "duplicate n",
  ]);
  expect(brief(json.safeDecode("<item/>"))).toEqual(["malformed"]);
  expect(brief(json.safeDecode(Uint8Array.of(0xff)))).toEqual(["encoding"]);
  expect(brief(json.safeEncode({ n: 0, tag: [] }))).toEqual(["invalid_value n"]);
  expect(brief(x.json(x.any([Item])).safeDecode('{"kind":"other"}'))).toEqual(["no_variant kind"]);
});

test("null is absent only where it cannot be a value", () => {
  const nullable = x.element("n", x.int().nullable());
  const json = x.json(
    x.seq({
      plain: x.int().default(1),
      wrapped: x.element("w", nullable).default(1),
      embedded: x.embedded(nullable).optional(),
    }),
  );
  expect(json.decode('{"plain":null,"wrapped":null,"embedded":null}')).toEqual({
    plain: 1,
    wrapped: null,
    embedded: null,
  });
});

test("a union refuses a value that JSON would give back as another", () => {
  expect(brief(x.json(x.union([x.bigint(), x.text()])).safeEncode("1"))).toEqual(["ambiguous_variant"]);
  both(x.json(x.union([x.int(), x.text()])), '"1"', "1");
});

test("the depth limit falls where it does in XML", () => {
  const tree = x.seq({ t: x.lazy(() => tree).optional() });
  const json = x.json(x.element("t", tree));
  const nested = (depth) => `${'{"t":'.repeat(depth - 1)}{}${"}".repeat(depth - 1)}`;
  expect(json.safeDecode(nested(256)).success).toBe(true);
  expect(onlyIssue(json.safeDecode(nested(257))).code).toBe("limit");
  expect(onlyIssue(json.safeDecode(nested(100_000), { limits: { depth: 1e6 } })).code).toBe("limit");
});

test("a root codec is a Standard Schema", () => {
  const { version, vendor, validate } = Item["~standard"];
  expect([version, vendor]).toEqual([1, "ambixml"]);
  expect(validate("<item><n>1</n></item>")).toEqual({ value: { n: 1, tag: [], unit: "kg" } });
  expect(validate("<item/>").issues).toMatchObject([
    { path: ["n"], message: expect.stringContaining("lacks") },
  ]);
  expect(validate(1).issues).toHaveLength(1);
});
