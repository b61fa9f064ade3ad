import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { brief, collect, onlyIssue, XSI } from "./support/issues.js";

const root = (content) => x.element("r", content);

describe(".catch()", () => {
  const codes = (issues) => issues.map(({ code, path }) => `${code} ${path.join(".")}`).join();

  test.each([
    ["a bad value", x.int(), "<a>?</a>", "invalid_value a"],
    ["a missing element", x.int(), "", "missing a"],
    ["a missing attribute", x.attr(), "", "missing a"],
    ["the own text", x.content(x.int()), "?", "invalid_value a"],
    ["a child in a scalar", x.int(), "<a><b/></a>", "unexpected a"],
    ["nil", x.int(), `<a ${XSI} xsi:nil="true"/>`, "invalid_value a"],
    ["a refinement", x.int().refine(() => false), "<a>1</a>", "custom a"],
    [
      "all inside a shape",
      x.seq({ b: x.int(), c: x.int() }),
      "<a><b>?</b></a>",
      "invalid_value a.b,missing a.c",
    ],
    [
      "the items and the count of an array",
      x.array(x.int()).max(1),
      "<a>?</a><a>?</a>",
      "invalid_value a.0,invalid_value a.1,invalid_value a",
    ],
    ["a group", x.group(x.seq({ b: x.int(), c: x.int() })), "<b>1</b>", "missing a.c"],
    ["an unknown variant", x.any({ b: x.int() }), "<c/>", "no_variant a"],
    [
      "an unknown discriminator",
      x.discriminatedUnion("t", [x.seq({ t: x.literal(1) })]),
      "<a><t>2</t></a>",
      "no_variant a.t",
    ],
    ["a union", x.union([x.int(), x.seq({ b: x.int() })]), "<a>?</a>", "no_variant a"],
  ])("takes the issues of %s", (_, codec, xml, expected) => {
    expect(root(x.seq({ a: codec.catch(codes), z: x.attr(x.int()) })).decode(`<r z="1">${xml}</r>`)).toEqual({
      a: expected,
      z: 1,
    });
  });

  test("leaves the issues beside it and outside it", () => {
    const codec = root(
      x.all({ a: x.array(x.int()).catch([]), b: x.int(), c: x.int().catch(0).refine(Boolean) }),
    );
    expect(brief(codec.safeDecode("<r><a>?</a><b>?</b><a>?</a><c>?</c></r>"))).toEqual([
      "invalid_value b",
      "custom c",
    ]);
  });

  test("works on items, in streams, on the root and in JSON", async () => {
    const item = x.any({ a: x.int() }).catch(null);
    const list = root(x.array(item));
    const xml = "<r><a>?</a><b/><a>1</a></r>";
    expect([list.decode(xml), await collect(list.decodeEach([xml], item))]).toEqual(
      Array(2).fill([null, null, { kind: "a", value: 1 }]),
    );
    expect(x.json(list).decode('[{"kind":"b"}]')).toEqual([null]);
    expect(list.catch([]).decode("<other/>")).toEqual([]);
    expect(root(x.list(x.int().catch(0))).decode("<r>1 ? 3</r>")).toEqual([1, 0, 3]);
    expect(root(x.record(x.array(x.int()).catch([]))).decode("<r><a>?</a><b>1</b><a>2</a></r>")).toEqual({
      a: [],
      b: [1],
    });
  });

  test("does not take what is malformed or past a limit, nor any issue of encoding", () => {
    const codec = root(x.seq({ a: x.embedded(x.element("n", x.int())).catch(0) })).catch({ a: -1 });
    expect(codec.decode("<r><a>&lt;n/></a></r>")).toEqual({ a: 0 });
    for (const xml of ["<r><a></r>", "<r><a>&lt;n></a></r>"])
      expect(onlyIssue(codec.safeDecode(xml)).code).toBe("malformed");
    expect(onlyIssue(codec.safeDecode("<r><a/></r>", { limits: { depth: 1 } })).code).toBe("limit");
    expect(brief(codec.safeEncode({ a: "?" }))).toEqual(["invalid_value a"]);
  });

  test("in a union, an option that needs none wins, and a function gets the true issues", () => {
    const codec = root(x.union([x.seq({ a: x.int().catch(codes) }), x.seq({ a: x.boolean() })]));
    expect([codec.decode("<r><a>true</a></r>"), codec.decode("<r><a>?</a></r>")]).toEqual([
      { a: true },
      { a: "invalid_value a" },
    ]);
  });

  test("takes a dangling reference, and gives each result its own copy", () => {
    const node = x.seq({ id: x.attr(x.id()) });
    const codec = root(x.seq({ to: x.attr(x.ref(() => node).catch({ id: "none" })), node }));
    const read = () => codec.decode('<r to="b"><node id="a"/></r>').to;
    expect(read()).toEqual({ id: "none" });
    expect(read()).not.toBe(read());
  });
});

describe("the unknown function", () => {
  function heard(codec, input) {
    const issues = [];
    codec.decode(input, { unknown: (issue) => issues.push(issue) });
    return issues;
  }

  test("hears of each skipped node, and decoding goes on", () => {
    const issues = heard(root(x.seq({ a: x.int() })), '<r k="1">t<b><c/></b><a u="2">1</a></r>');
    expect(issues.map(({ code, xmlPath, column }) => [code, xmlPath, column])).toEqual([
      ["unexpected", "/r/@k", 1],
      ["unexpected", "/r", 1],
      ["unexpected", "/r/b", 11],
      ["unexpected", "/r/a/@u", 22],
    ]);
  });

  const shape = x.seq({
    id: x.attr().optional(),
    price: x.int().optional(),
    entry: x.array(x.int()),
    tags: x.element("labels", x.array(x.element("tag", x.text()))).optional(),
  });

  test.each([
    ["<Price/>", "only in letter case"],
    ["<entries/>", "by a plural"],
    ["<pirce/>", "typo"],
    ['<price xmlns="urn:a"/>', 'this is in the namespace "urn:a"'],
    ["<id/>", "remove x.attr()"],
    ["<tag/>", "expects <tag> inside <labels>"],
    ["<list><size/><entry/></list>", "It holds <entry>"],
  ])("names the near miss of %s, skipped, refused or kept", (child, words) => {
    const xml = `<r>${child}</r>`;
    const messages = [
      ...heard(root(shape), xml),
      onlyIssue(root(shape).safeDecode(xml, { unknown: "error" })),
      ...heard(root(shape.extend({ others: x.rest() })), xml),
      ...heard(root(shape.extend({ others: x.array(x.wildcard()) })), xml),
    ].map(({ message }) => message);
    expect(messages).toEqual(Array(4).fill(expect.stringContaining(words)));
  });

  test("names the near miss of an attribute, and of a key in JSON", () => {
    expect(heard(root(shape), '<r price="1"/>')[0].message).toContain("use x.attr()");
    expect(heard(root(shape.extend({ others: x.restAttrs() })), '<r ID="1" z=""/>')).toMatchObject([
      { xmlPath: "/r/@ID" },
    ]);
    expect(heard(x.json(shape), '{"Price":1}')).toMatchObject([
      { path: ["Price"], message: expect.stringContaining('"price"') },
    ]);
  });

  test("hears of a kept element only if its field stays empty", () => {
    const [cbc, cac] = [x.ns("urn:cbc", { prefix: "cbc" }), x.ns("urn:cac")];
    const invoice = (ns) =>
      root(x.seq({ tax: x.element(ns("TaxTotal"), x.int()).optional(), others: x.rest() }));
    const xml = '<r xmlns:cac="urn:cac"><Note/><cac:TaxTotal>1</cac:TaxTotal><TaxTotals/></r>';
    expect(heard(invoice(cbc), xml).map(({ xmlPath }) => xmlPath)).toEqual([
      "/r/cac:TaxTotal",
      "/r/TaxTotals",
    ]);
    expect(heard(invoice(cac), xml)).toEqual([]);
    expect(invoice(cbc).safeDecode(xml, { unknown: "error" }).success).toBe(true);
  });

  test("hears once from a union, of the winner alone, and from an embedded document", () => {
    const inner = x.union([x.seq({ a: x.int() }), x.seq({ b: x.embedded(x.element("n", x.int())) })]);
    const codec = root(x.union([x.seq({ u: inner, z: x.int() }), x.seq({ u: inner })]));
    expect(
      heard(codec, "<r><u><b>&lt;n k=''>1&lt;/n></b><c/></u></r>").map(({ xmlPath }) => xmlPath),
    ).toEqual(["/r/u/b/n/@k", "/r/u/c"]);
  });

  test("what it throws reaches the caller", () => {
    const unknown = () => {
      throw new SyntaxError("stop");
    };
    expect(() => root(shape).safeDecode("<r><z/></r>", { unknown })).toThrow(SyntaxError);
  });
});

test("an undeclared xsi prefix means what it always does", () => {
  const options = { tolerate: ["undeclared-prefix"] };
  const Row = x.element("r", x.seq({ a: x.text().nullable() }));
  const source = '<r><a xsi:nil="true"/></r>';
  expect(Row.decode(source, options)).toEqual({ a: null });
  expect(x.edit(Row, source, () => ({ a: "t" }), options)).toBe("<r><a>t</a></r>");
});

test.each([
  ["malformed", "&lt;e>"],
  ["limit", "&lt;e>".repeat(300)],
])("after 100 issues, .catch() still lets a %s embedded document through", (code, text) => {
  const inner = x.embedded(x.raw());
  const Caught = x.element("r", x.seq({ n: x.array(x.int()), doc: inner }).catch(null));
  const Items = x.element(
    "r",
    x.seq({
      n: x.array(x.int()),
      doc: x
        .array(
          x.embedded(
            x.element(
              "e",
              x.raw().refine(() => false),
            ),
          ),
        )
        .catch([]),
    }),
  );
  const bad = (name, content) => `<${name}>${content}</${name}>`.repeat(100);
  const last = (codec, before) =>
    codec.safeDecode(`<r>${before}<doc>${text}</doc></r>`).error?.issues.at(-1).code;
  expect(last(Caught, bad("n", "x"))).toBe(code);
  expect(last(Items, bad("doc", "&lt;e/>"))).toBe(code);
});
