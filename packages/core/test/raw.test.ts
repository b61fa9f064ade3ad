import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { both, brief, chunked, onlyIssue, textOf, XSI } from "./support/issues.js";

const node = (name, more = {}) => ({ name, namespace: "", attributes: [], children: [], ...more });

describe("x.raw", () => {
  test("is plain data", () => {
    both(
      x.raw(),
      '<p:a xmlns:p="urn:p" p:k="v">t<b/> </p:a>',
      node("a", {
        namespace: "urn:p",
        prefix: "p",
        attributes: [{ name: "k", namespace: "urn:p", prefix: "p", value: "v" }],
        children: ["t", node("b"), " "],
      }),
    );
  });

  test("any subtree can move elsewhere with the prefixes that its values use", () => {
    const document = x
      .raw()
      .decode(
        `<r xmlns="urn:d" xmlns:p="urn:p" xmlns:v="urn:v" xmlns:unused="urn:u" ${XSI}><p:a xsi:type="T">see v:name</p:a></r>`,
      );
    const moved = x.raw().encode(document.children[0]);
    const reader = x.element(x.ns("urn:p")("a"), x.seq({ type: x.attr(x.xsi("type"), x.qname()) }));
    expect(reader.decode(moved).type).toEqual({ namespace: "urn:d", name: "T" });
    expect(moved).toContain('xmlns:v="urn:v"');
    expect(moved).not.toContain("unused");
  });

  test("keeps its meaning where its prefix is taken", () => {
    const host = x.element(x.ns("urn:host", { prefix: "p" })("r"), x.seq({ others: x.rest() }));
    const others = [x.raw().decode('<p:a xmlns:p="urn:p"><b/></p:a>')];
    both(host, '<p:r xmlns:p="urn:host"><p:a xmlns:p="urn:p"><b/></p:a></p:r>', { others });
  });

  test.each([
    node("a><script"),
    node("a", { prefix: "p q", namespace: "urn:p" }),
    node("a", { prefix: "p" }),
    node("a", { prefix: "xmlns", namespace: "urn:p" }),
    node("a", { namespaces: { 'p="" q': "urn:p" } }),
    node("a", { namespaces: { "": "urn:d" } }),
    node("a", { namespaces: { p: "\0" } }),
    node("a", { attributes: [{ name: 'k="" l', namespace: "", value: "" }] }),
    node("a", { attributes: [{ name: "xmlns", namespace: "", value: "urn:x" }] }),
    node("a", { attributes: [0, 1].map(() => ({ name: "k", namespace: "", value: "" })) }),
    node("a", { namespaces: new Map([["p", "urn:p"]]) }),
    node("a", { children: [1] }),
    node("a", { children: ["\0"] }),
    { name: "a" },
  ])("%# data does not become markup", (value) => {
    expect(x.raw().safeEncode(value).error).toBeInstanceOf(x.CodecError);
  });

  test("as a field it must have the field's name", () => {
    expect(brief(x.element("r", x.seq({ a: x.raw() })).safeEncode({ a: node("b") }))).toEqual([
      "invalid_value a",
    ]);
  });
});

describe("x.rest and x.restAttrs", () => {
  const codec = x.element(
    "r",
    x.seq({ id: x.attr(), attrs: x.restAttrs(), a: x.int(), b: x.int(), others: x.rest() }),
  );

  test("a user edits one field and writes back everything else, where it stood", () => {
    const xml = (b) =>
      `<r xmlns:v="urn:v" id="1" k="v:n"><first/><a>1</a><mid>v:m</mid><b>${b}</b><last/></r>`;
    const value = codec.decode(xml(2));
    expect(value.others.map(({ name, after }) => [name, after])).toEqual([
      ["first", null],
      ["mid", "a"],
      ["last", undefined],
    ]);
    expect(codec.encode({ ...value, b: 3 })).toBe(xml(3));
  });

  test("a deep node, or a long run of them, before the first field is written before it", async () => {
    const codec = x.element("r", x.seq({ a: x.int(), others: x.rest() }));
    const deep = `${"<d>".repeat(99)}<d/>${"</d>".repeat(99)}`;
    for (const before of [deep, "<d/>".repeat(2000)]) {
      const xml = `<r>${before}<a>1</a></r>`;
      expect(codec.encode(codec.decode(xml))).toBe(xml);
      expect(await textOf(codec.encodeStream(codec.decode(xml)))).toBe(xml);
    }
  });

  test("a node that a field would read is refused", () => {
    const value = { id: "1", attrs: [], a: 1, b: 2, others: [] };
    expect(brief(codec.safeEncode({ ...value, others: [node("a")] }))).toEqual([
      "ambiguous_variant others.0",
    ]);
    expect(brief(codec.safeEncode({ ...value, attrs: [{ name: "id", namespace: "", value: "" }] }))).toEqual([
      "duplicate attrs.0",
    ]);
  });

  test("rest keeps what a repeated x.any does not know", () => {
    both(x.element("r", x.seq({ known: x.array(x.any({ a: x.int() })), others: x.rest() })), "<r><z/></r>", {
      known: [],
      others: [node("z")],
    });
  });

  test("an attribute's value keeps its prefix even against the element's own", () => {
    const host = x.element(x.ns("urn:host", { prefix: "p" })("r"), x.seq({ attrs: x.restAttrs() }));
    const value = host.decode('<r xmlns="urn:host" xmlns:p="urn:v" k="p:n"/>');
    expect(host.decode(host.encode(value)).attrs[0].namespaces).toEqual({ p: "urn:v" });
  });
});

describe("x.embedded", () => {
  const inner = x.element("in", x.seq({ n: x.int(), s: x.text().cdata().optional() }));
  const host = (payload) => x.element(x.ns("urn:host")("r"), x.seq({ payload }));

  test("is escaped text or CDATA, with no inherited namespace", () => {
    both(
      host(x.embedded(inner)),
      '<r xmlns="urn:host"><payload>&lt;in&gt;&lt;n&gt;1&lt;/n&gt;&lt;/in&gt;</payload></r>',
      { payload: { n: 1 } },
    );
    const codec = host(x.embedded(inner).cdata());
    expect(codec.decode(codec.encode({ payload: { n: 1, s: "]]>" } }))).toEqual({
      payload: { n: 1, s: "]]>" },
    });
  });

  test("its issues keep their full path", () => {
    const codec = host(x.embedded(inner));
    const place = { path: ["payload", "n"], xmlPath: "/r/payload/in/n" };
    expect(
      onlyIssue(
        codec.safeDecode('<r xmlns="urn:host">\n<payload><![CDATA[<in><n>x</n></in>]]></payload></r>'),
      ),
    ).toMatchObject({ ...place, line: 2 });
    expect(onlyIssue(codec.safeEncode({ payload: { n: "x" } }))).toMatchObject(place);
    expect(brief(codec.safeDecode('<r xmlns="urn:host"><payload>&lt;in></payload></r>'))).toEqual([
      "malformed payload",
    ]);
  });
});

describe("x.verbatim", () => {
  test("is an issue where events carry no source", () => {
    const codec = x.verbatim(x.element("a", x.int()));
    const decoder = codec.decoder();
    codec.emit({ value: 1 }, decoder);
    expect(() => decoder.end()).toThrow("needs the source text");
  });

  const source = "<body  k='&#65;' >\r\n<n>1</n><!-- 😀 --></body >";
  const signed = x.verbatim(x.element("body", x.seq({ n: x.int() })));
  const plain = x.seq({ signed, type: x.literal("a") });

  test.each([
    ["a shape", plain],
    ["a discriminated union", x.discriminatedUnion("type", [plain])],
    ["a union", x.union([x.seq({ other: x.int() }), plain])],
  ])("has the exact source inside %s, in any chunks", async (_, content) => {
    const codec = x.element("r", content);
    const xml = `\uFEFF <?xml version="1.0"?><r>\r\n${source}<type>a</type></r>`;
    const expected = { signed: { value: { n: 1 }, source }, type: "a" };
    expect(codec.decode(xml)).toEqual(expected);
    for (const size of [1, 7])
      expect(await codec.decodeAsync(chunked(new TextEncoder().encode(xml), size))).toEqual(expected);
    expect(codec.encode(expected)).toBe("<r><body><n>1</n></body><type>a</type></r>");
  });
});
