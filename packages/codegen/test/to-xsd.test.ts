import { toXsd } from "@ambixml/codegen";
import * as x from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { cases, sample } from "../../core/test/support/generate.js";
import { XSI } from "../../core/test/support/issues.js";
import { verdictsBy } from "./support/libxml2.js";
import { generated } from "./support/modules.js";

const [a, b] = [x.ns("urn:a"), x.ns("urn:b", { prefix: "b" })];
const folder = x.seq({
  name: x.attr(),
  get folder() {
    return x.array(folder);
  },
});

// What fills <r>, documents that both the codec and libxml2 take, and documents that both refuse.
// biome-ignore format: a table
const EXACT = [
  [x.seq({ a: x.int(), b: x.text().optional() }), ["<r><a>1</a></r>", "<r><a>1</a><b/></r>"], ["<r/>", "<r><a>x</a></r>", "<r><b/><a>1</a></r>", "<r><a>1</a><c/></r>"]],
  [x.all({ a: x.text(), b: x.text() }), ["<r><b/><a/></r>"], ["<r><a/></r>", "<r><a/><a/><b/></r>"]],
  [x.choice({ a: x.text(), g: x.group(x.seq({ b: x.text(), c: x.text() })) }), ["<r><a/></r>", "<r><b/><c/></r>"], ["<r><b/></r>", "<r><a/><b/><c/></r>"]],
  [x.seq({ a: x.array(x.text()).min(1).max(2) }), ["<r><a/><a/></r>"], ["<r/>", "<r><a/><a/><a/></r>"]],
  [x.seq({ c: x.attr(x.enum({ euro: "EUR" })), v: x.content(x.decimal().gt(0).digits({ fraction: 2 })) }), ['<r c="EUR">1.50</r>'], ['<r c="euro">1</r>', "<r>1</r>", '<r c="EUR">0</r>', '<r c="EUR">1.001</r>']],
  [x.text().min(2).regex(/^\d+|x$/), ["<r>1a</r>", "<r>ax</r>"], ["<r>1</r>", "<r>a1</r>", "<r>٣a</r>"]],
  [x.list(x.iso.date()).max(1), ["<r>2024-02-29</r>"], ["<r>2023-02-29</r>", "<r>2024-02-29 2024-02-29</r>"]],
  [x.int().oneOf([1, 3]).nullable(), ["<r>03</r>", `<r ${XSI} xsi:nil="true"/>`], ["<r>2</r>"]],
  [x.mixed({ i: x.int() }), ["<r>a<i>1</i>b</r>"], ["<r><i>a</i></r>", "<r><j/></r>"]],
  [x.seq({ body: x.any([x.element(a("p"), x.int()), x.element(b("p2"), x.seq({ k: x.attr(a("k")) }))]) }), ['<r><p xmlns="urn:a">1</p></r>', '<r><p2 xmlns="urn:b" xmlns:a="urn:a" a:k=""/></r>'], ["<r><p>1</p></r>", '<r><p2 xmlns="urn:b" k=""/></r>']],
  [folder, ['<r name=""><folder name=""><folder name=""/></folder></r>'], ['<r name=""><folder name=""><folder/></folder></r>']],
  [x.discriminatedUnion("t", [x.seq({ t: x.xsiType("A"), n: x.int() }), x.seq({ t: x.xsiType("B") })]), [`<r ${XSI} xsi:type="A"><n>1</n></r>`], [`<r ${XSI} xsi:type="B"><n>1</n></r>`, `<r ${XSI} xsi:type="C"/>`]],
];

// What fills <r>, a value, and the note on what the schema gives up.
// biome-ignore format: a table
const LOOSENED = [
  [x.union([x.seq({ t: x.xsiType("T") }), x.seq({ c: x.seq({ t: x.xsiType("U") }) })]), { c: { t: "U" } }, "With none, it is not checked"],
  [x.union([x.seq({ t: x.xsiType("T"), k: x.attr(), v: x.content(x.int()) }), x.seq({ r: x.int() })]), { t: "T", k: "", v: 1 }, "may be T"],
  [x.int().refine((n) => n % 2 === 0), 2, "A check in code may refuse more"],
  [x.discriminatedUnion("t", [x.seq({ t: x.literal("a"), p: x.int() }), x.seq({ t: x.literal("b"), p: x.text() })]), { t: "b", p: "x" }, "several forms"],
  [x.text().regex(/^(a)\1$/i), "aA", "must match the JavaScript pattern /^(a)\\1$/i"],
  [x.seq({ id: x.attr() }).nullable(), null, "Unless it is nil, it must have id"],
  [x.all({ a: x.array(x.int()), b: x.text() }), { a: [1, 2], b: "" }, "The order and the number"],
  [x.seq({ a: x.int(), rest: x.rest() }), { a: 1, rest: [{ name: "z", namespace: "", attributes: [], children: [] }] }, "Other elements may stand"],
];

describe("toXsd", () => {
  test.each(EXACT)("says exactly what codec %# does", (content, good, bad) => {
    const root = x.element("r", content);
    const documents = [...good, ...bad];
    const expected = documents.map((text) => good.includes(text));
    expect(documents.map((text) => root.safeDecode(text, { unknown: "error" }).success)).toEqual(expected);
    expect(verdictsBy(toXsd(root), documents).map((verdict) => verdict === true)).toEqual(expected);
  });

  test.each(LOOSENED)("loosens codec %#, with a note", (content, value, note) => {
    const root = x.element("r", content);
    expect(verdictsBy(toXsd(root), [root.encode(value)])).toEqual([true]);
    expect(toXsd(root)["r.xsd"]).toContain(note);
  });

  test("gives a file for each namespace, the entry first, from which the codec can be generated again", async () => {
    const root = x.element(a("r"), x.seq({ n: x.int(), o: x.element(b("o"), x.seq({ d: x.iso.date() })) }));
    const files = toXsd(root);
    expect(Object.keys(files)).toEqual(["r.xsd", "r-2.xsd"]);
    const value = { n: 1, o: { d: "2024-01-01" } };
    expect((await generated(files)).module.r.decode(root.encode(value))).toEqual(value);
  });

  test("refuses what has no name", () => {
    expect(() => toXsd(x.raw())).toThrow("needs a root with a name");
    expect(() => toXsd(x.seq({}))).toThrow(x.DefinitionError);
  });

  test("libxml2 accepts what generated codecs write, against their schemas", () => {
    const judged = sample(cases, 1).flatMap(({ codec, value }) => {
      const { data } = codec.safeEncode(value);
      // libxml2 takes no number of more than 24 digits.
      return data === undefined || /[\d.]{25}/.test(data) ? [] : { data, files: toXsd(codec) };
    });
    expect(judged.length).toBeGreaterThan(200);
    for (const { data, files } of judged)
      expect(verdictsBy(files, [data]), [data, ...Object.values(files)].join("\n")).toEqual([true]);
  });
});

test("a description becomes documentation", () => {
  const fields = {
    id: x.attr().describe("Its id"),
    tag: x.array(x.text()).describe("Its tags"),
    n: x.int().describe("A <count>").optional(),
  };
  const text = toXsd(x.element("r", x.seq(fields).describe("The root")))["r.xsd"];
  const found = [...text.matchAll(/name="(\w+)".*\s*<xs:annotation>\s*<xs:documentation>(.*?)</g)].map(
    ([, name, own]) => [name, own],
  );
  expect(Object.fromEntries(found)).toEqual({
    r: "The root",
    id: "Its id",
    tag: "Its tags",
    n: "A &lt;count&gt;",
  });
});
