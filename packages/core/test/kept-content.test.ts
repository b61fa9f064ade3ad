import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { both, brief, chunked, textOf, utf8, XSI } from "./support/issues.js";

const { element: E, seq: S } = x;
const node = (name, more = {}) => ({ name, namespace: "", attributes: [], children: [], ...more });
const raw = (value) => ({ kind: "#raw", value });

describe("encoding refuses what would not come back", () => {
  const shop = x.ns("urn:shop");
  const note = x.text().optional();

  test("a kept namesake of an absent field, in the namespace that a reader takes for a slip", () => {
    const codec = E(
      shop("r"),
      S({ note, others: x.rest(), lang: x.attr().optional(), attrs: x.restAttrs() }),
    );
    expect(brief(codec.safeEncode({ others: [node("note")], attrs: [] }))).toEqual(["namespace others.0"]);
    const attrs = [{ name: "lang", namespace: "urn:shop", prefix: "s", value: "" }];
    expect(brief(codec.safeEncode({ others: [], attrs }))).toEqual(["namespace attrs.0"]);
    const filled = { note: "n", others: [node("note")], lang: "en", attrs };
    expect(codec.decode(codec.encode(filled))).toEqual(filled);
    const variants = E(
      shop("r"),
      S({ g: x.group(S({ a: x.int(), note })), more: x.any({ b: x.int() }).orRaw() }),
    );
    expect(brief(variants.safeEncode({ g: { a: 1 }, more: raw(node("note")) }))).toEqual([
      "namespace more.value",
    ]);
  });

  test("an xsi:nil from data on an element that would then be null", () => {
    const nil = (value) => [{ name: "nil", namespace: x.xsi.uri, prefix: "xsi", value }];
    const attrs = x.restAttrs();
    for (const [content, value] of [
      [S({ attrs }).nullable(), { attrs: nil("true") }],
      [x.union([x.int(), S({ attrs })]).nullable(), { attrs: nil("1") }],
      [S({ attrs, v: x.content(x.int().nullable()) }), { attrs: nil("true"), v: 1 }],
      [S({ attrs, v: x.content(x.int().nullable()) }), { attrs: nil("false"), v: null }],
      [S({ nil: x.attr(x.xsi("nil"), x.boolean()) }).nullable(), { nil: true }],
      [x.raw().nullable(), node("r", { attributes: nil("true") })],
    ])
      expect(E("r", content).safeEncode(value).error?.message).toContain("xsi:nil");
    both(E("r", S({ v: S({ attrs }) }).nullable()), `<r><v ${XSI} xsi:nil="true"/></r>`, {
      v: { attrs: nil("true") },
    });
  });

  test("a raw element that an outer variant takes", () => {
    const choice = x.any({ a: x.int(), other: x.any({ b: x.int() }).orRaw() });
    const value = { kind: "other", value: raw(node("a")) };
    for (const [codec, whole] of [
      [choice, value],
      [E("r", choice), value],
      [E("r", x.array(choice)), [value]],
      [E("r", x.mixed(choice)), [value]],
    ])
      expect(codec.safeEncode(whole).error?.issues.map(({ code }) => code)).toEqual(["ambiguous_variant"]);
  });

  test.each([
    [x.date(), new Date(0)],
    [x.text(), ""],
    [S({}), {}],
  ])("%#: an empty group whose default is not the same", (member, filler) => {
    const codec = (fallback) => E("r", S({ g: x.group(S({ v: member.optional() })).default(fallback) }));
    expect(brief(codec({ v: filler }).safeEncode({ g: {} }))).toEqual(["invalid_value g"]);
    both(codec({}), "<r/>", { g: {} });
  });
});

test("a text that is no QName stays none when a later node needs its prefix", async () => {
  const b = x.ns("urn:b", { prefix: "b" });
  const either = x.union([x.qname(), x.text()]);
  const shapes = x.union([S({ n: x.qname() }), S({ n: x.text() })]);
  for (const [v, value] of [
    [either, "b:x"],
    [x.attr(either), "b:x"],
    [shapes, { n: "b:x" }],
  ]) {
    for (const [later, filler] of [
      [x.array(E(b("later"), x.int())), [1]],
      [x.attr(b("later")), "1"],
    ]) {
      const codec = E("r", S({ inner: S({ v }), outer: S({ later }) }));
      const whole = { inner: { v: value }, outer: { later: filler } };
      expect(codec.decode(codec.encode(whole))).toEqual(whole);
      const streamed = { ...whole, outer: { later: Array.isArray(filler) ? filler.values() : filler } };
      expect(codec.decode(await textOf(codec.encodeStream(streamed)))).toEqual(whole);
    }
  }
  const sameTag = E("r", S({ v: x.attr(either), later: x.attr(b("later")) }));
  expect(sameTag.decode(sameTag.encode({ v: "b:x", later: "1" }))).toEqual({ v: "b:x", later: "1" });
});

test("QNames in more namespaces than an element may declare come back", () => {
  const codec = E("r", S({ q: x.array(x.qname()) }));
  const q = Array.from({ length: 11_000 }, (_, at) => ({ namespace: `urn:${at}`, name: "n" }));
  expect(
    codec
      .decode(codec.encode({ q }))
      .q.map(({ namespace }) => namespace)
      .join(),
  ).toBe(q.map(({ namespace }) => namespace).join());
});

describe("kept content keeps its meaning", () => {
  const keeper = S({ attrs: x.restAttrs(), others: x.rest() });
  const again = (codec, xml, options?) => codec.encode(codec.decode(xml), options);

  test("a prefix that an attribute only lists stays declared", () => {
    const codec = E("b", keeper);
    const start = '<b xmlns:mc="urn:mc" xmlns:e1="urn:e1" xmlns:e2="urn:e2"';
    expect(again(codec, `${start} mc:Ignorable="e1 e2"/>`)).toMatch(/xmlns:e1="urn:e1" xmlns:e2="urn:e2"/);
    const choice = again(codec, `${start}><mc:Alternate><mc:Choice Requires="e1"/></mc:Alternate></b>`);
    expect(choice).toContain('<mc:Choice xmlns:e1="urn:e1" Requires="e1"/>');
    expect(again(codec, `${start} title="e1 and more"/>`)).toBe('<b title="e1 and more"/>');
  });

  test("what was read under an alias is written in one namespace", () => {
    const shop = x.ns("urn:new", { aliases: ["urn:old"] });
    const codec = E(shop("r"), keeper.extend({ v: x.int(), any: x.raw() }));
    const xml = `<r xmlns="urn:old" xmlns:o="urn:old" o:k="1"><z ${XSI} xsi:type="o:T"><y/></z><v>1</v><any/></r>`;
    const value = codec.decode(xml);
    expect(codec.encode(value)).not.toContain("urn:old");
    expect(codec.decode(codec.encode(value))).toEqual(value);
    const siblings = E("r", S({ others: x.rest(), v: E(shop("v"), x.int()) }));
    expect(again(siblings, '<r><z xmlns="urn:old"/><v xmlns="urn:old">1</v></r>')).not.toContain("urn:old");
  });

  test("a kept node in an alias that no declared node uses stays there", () => {
    const codec = E(x.ns("urn:new", { aliases: ["urn:old"] })("r"), keeper);
    both(codec, '<r xmlns="urn:new"><z xmlns="urn:old"/></r>', {
      attrs: [],
      others: [node("z", { namespace: "urn:old" })],
    });
  });

  test("nor does it move for an option that lost, or out of a parent that is declared there", () => {
    const moved = E(x.ns("urn:new", { aliases: ["urn:old"] })("a"), x.int());
    const union = E("r", x.union([S({ moved, z: x.int() }), S({ others: x.rest() })]));
    both(union, '<r><a xmlns="urn:old">1</a></r>', {
      others: [node("a", { namespace: "urn:old", children: ["1"] })],
    });
    const codec = E("r", S({ moved, b: E(x.ns("urn:old")("b"), S({ others: x.rest() })) }));
    expect(again(codec, '<r><a xmlns="urn:old">1</a><b xmlns="urn:old"><k/></b></r>')).toContain(
      '<b xmlns="urn:old"><k/></b>',
    );
  });

  test("indent adds nothing where space is preserved", () => {
    const xml = '<r>\n <p xml:space="preserve"><a><b/></a></p>\n <q>\n  <a/>\n </q>\n</r>';
    for (const space of [x.attr(x.xml("space")), x.restAttrs()]) {
      const codec = E("r", S({ p: S({ space, a: S({ b: S({}) }) }), q: S({ a: S({}) }) }));
      expect(again(codec, xml, { indent: 1 })).toBe(xml);
    }
  });

  test("as JSON, a raw node has its own keys alone", () => {
    const parent = node("a", { attributes: [{ name: "k", namespace: "", value: "v" }] });
    parent.children.push(node("b", { parent }));
    parent.attributes[0].owner = parent;
    expect(JSON.parse(x.json(x.raw()).encode(parent))).toEqual(
      node("a", { attributes: [{ name: "k", namespace: "", value: "v" }], children: [node("b")] }),
    );
  });
});

describe("x.verbatim", () => {
  const codec = E("r", x.verbatim(E("b", x.int())));

  test("does not depend on a break at the end of a comment", async () => {
    expect((await codec.decodeAsync(["<r><!--c--", "><b>1</b></r>"])).source).toBe("<b>1</b>");
    for (let length = 131_060; length < 131_066; length++)
      expect(codec.decode(utf8(`<r><!--${"c".repeat(length)}--><b>1</b></r>`)).source).toBe("<b>1</b>");
  });

  test("nests across many chunks", async () => {
    const item = x.verbatim(E("i", S({ t: x.attr(), i: x.lazy(() => item).optional() })));
    const open = `<i t="${"t".repeat(3000)}">`;
    const sourceAt = (depth) => open.repeat(depth) + "</i>".repeat(depth);
    let level = await item.decodeAsync(chunked(sourceAt(20), 700));
    for (let depth = 20; depth > 0; depth--, level = level.value.i)
      expect(level.source === sourceAt(depth)).toBe(true);
  });
});

describe("an iterable for a kept list is checked as an array is", () => {
  const child = { name: "z", namespace: "", attributes: [], children: [] };
  const attribute = { name: "a", namespace: "", value: "1" };
  const stream = (kept, list) =>
    new Response(x.element("r", x.seq({ kept })).encodeStream({ kept: list })).text();
  const allNamed = (list) => [...list].every(({ name }) => name);
  const asIterator = { decode: (list) => list, encode: (list) => list.values() };

  test("a refinement does not use it up", async () => {
    expect(await stream(x.rest().refine(allNamed), [child].values())).toBe("<r><z/></r>");
    expect(await stream(x.rest().refine(allNamed).transform(asIterator), [child])).toBe("<r><z/></r>");
    expect(await stream(x.restAttrs().refine(allNamed), [attribute].values())).toBe('<r a="1"/>');
  });

  test("a refinement sees the items", async () => {
    async function* children(count) {
      yield* Array(count).fill(child);
    }
    const single = x.rest().refine((list) => list.length === 1, "Not one.");
    expect(await stream(single, children(1))).toBe("<r><z/></r>");
    await expect(stream(single, children(2))).rejects.toThrow("Not one.");
  });

  test("an empty one that would come back as the default is refused", async () => {
    await expect(stream(x.rest().default([child]), [].values())).rejects.toThrow("read back as the default");
    await expect(stream(x.restAttrs().default([attribute]), [].values())).rejects.toThrow(
      "read back as the default",
    );
  });
});

test("a kept list that its transform refuses is one issue", () => {
  const same = { decode: (list) => list, encode: (list) => list };
  const codec = x.element("r", x.seq({ a: x.restAttrs().transform(same), b: x.rest().transform(same) }));
  expect(codec.safeEncode({}).error.issues.map(({ code, path }) => [code, ...path])).toEqual([
    ["missing", "a"],
    ["missing", "b"],
  ]);
});
