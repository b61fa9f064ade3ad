import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { both, brief, collect, onlyIssue, textOf, XSI } from "./support/issues.js";

const root = (content) => x.element("r", content);
const raw = (name, namespace = "", ...children) => ({ name, namespace, attributes: [], children });
const person = x.group(x.seq({ first: x.text(), last: x.text() }));

describe("x.choice", () => {
  const account = root(
    x.choice({ kind: x.attr().optional(), IBAN: x.text(), Othr: x.seq({ Id: x.text() }) }),
  );

  test("has the key of one branch, beside its attributes", () => {
    both(account, '<r kind="k"><IBAN>1</IBAN></r>', { kind: "k", IBAN: "1" });
    both(account, "<r><Othr><Id>2</Id></Othr></r>", { Othr: { Id: "2" } });
    expect(account.encode({ IBAN: "1", Othr: undefined })).toBe("<r><IBAN>1</IBAN></r>");
  });

  test("no branch is missing, and two are a duplicate that names both", () => {
    expect(onlyIssue(account.safeDecode("<r/>"))).toMatchObject({
      code: "missing",
      message: "<r> lacks one of <IBAN> or <Othr>.",
    });
    expect(onlyIssue(account.safeDecode("<r><Othr><Id/></Othr><IBAN/></r>"))).toMatchObject({
      code: "duplicate",
      message: expect.stringContaining("<Othr> and <IBAN>"),
      column: 22,
    });
    for (const format of [account, x.json(account)]) {
      expect(brief(format.safeEncode({}))).toEqual(["missing"]);
      expect(onlyIssue(format.safeEncode({ IBAN: "", Othr: { Id: "" } })).message).toContain(
        '"IBAN" and "Othr"',
      );
    }
    expect(brief(x.json(account).safeDecode('{"IBAN":"","Othr":{"Id":""}}'))).toEqual(["duplicate Othr"]);
  });

  test("a branch in the wrong namespace is named as that", () => {
    expect(brief(account.safeDecode('<r><IBAN xmlns="urn:a"/></r>'))).toEqual(["namespace IBAN"]);
  });

  test("no child is the first branch that may be empty, and another empty one is refused", () => {
    const lists = root(x.choice({ one: x.int(), a: x.array(x.int()), b: x.array(x.int()) }));
    both(lists, "<r/>", { a: [] });
    expect(brief(lists.safeEncode({ b: [] }))).toEqual(["invalid_value b"]);
    both(root(x.choice({ a: x.int(), b: x.int() }).partial()), "<r/>", {});
  });

  test("either first and last, or firm, with no element around them", () => {
    const party = root(
      x.seq({
        role: x.attr(),
        who: x.group(x.choice({ person, firm: x.text() })),
        contact: x.lift(x.group(x.choice({ phone: x.text(), email: x.array(x.text()).min(1) }))),
      }),
    );
    both(party, '<r role="r"><first>A</first><last>B</last><email>e</email></r>', {
      role: "r",
      who: { person: { first: "A", last: "B" } },
      email: ["e"],
    });
    both(party, '<r role="r"><firm>F</firm><phone>1</phone></r>', {
      role: "r",
      who: { firm: "F" },
      phone: "1",
    });
    expect(brief(party.safeDecode('<r role="r"><first>A</first><firm/><phone/></r>'))).toEqual([
      "missing who.person.last",
      "duplicate who.firm",
    ]);
    both(
      root(x.choice({ person: x.lift(person), firm: x.text() })),
      "<r><first>A</first><last>B</last></r>",
      { first: "A", last: "B" },
    );
  });

  test("an optional lifted group is there whole or not at all", () => {
    const codec = root(x.seq({ name: x.lift(person).optional(), age: x.int() }));
    both(codec, "<r><age>1</age></r>", { age: 1 });
    expect(brief(codec.safeDecode("<r><first/><age>1</age></r>"))).toEqual(["missing last"]);
    for (const format of [codec, x.json(codec)])
      expect(brief(format.safeEncode({ first: "", age: 1 }))).toEqual(["missing last"]);
  });

  test("repeats in document order, also in streams", async () => {
    const entry = x.group(x.choice({ credit: x.int(), debit: x.int() }));
    const codec = root(x.seq({ entries: x.array(entry) }));
    const entries = [{ debit: 1 }, { debit: 2 }, { credit: 3 }];
    const xml = "<r><debit>1</debit><debit>2</debit><credit>3</credit></r>";
    both(codec, xml, { entries });
    expect(await collect(codec.decodeEach([xml], entry))).toEqual(entries);
    expect(await textOf(codec.encodeStream({ entries: entries.values() }))).toBe(xml);
  });

  test("a JUnit test case has an optional failure or skip beside undeclared children", () => {
    const outcome = x.lift(x.group(x.choice({ failure: x.text(), skipped: x.seq({}) }))).optional();
    const testcase = x.element("testcase", x.seq({ name: x.attr(), outcome }));
    expect(testcase.decode('<testcase name="a"><system-out/></testcase>')).toStrictEqual({ name: "a" });
    expect(
      testcase.decode('<testcase name="a"><properties/><failure>f</failure><system-err/></testcase>'),
    ).toStrictEqual({ name: "a", failure: "f" });
  });
});

describe("one name at several places", () => {
  const message = x.element(
    "m",
    x.seq({
      parties: x.array(x.element("NAD", x.text())),
      UNS: x.text().optional(),
      site: x.element("NAD", x.text()).optional(),
    }),
  );

  test("goes to the first field that can still take it", () => {
    both(message, "<m><NAD>a</NAD><NAD>b</NAD><UNS>s</UNS><NAD>c</NAD></m>", {
      parties: ["a", "b"],
      UNS: "s",
      site: "c",
    });
    both(
      root(x.seq({ a: x.array(x.int()).max(2), more: x.element("a", x.int()) })),
      "<r><a>1</a><a>2</a><a>3</a></r>",
      { a: [1, 2], more: 3 },
    );
  });

  test("an issue counts the namesakes of all fields", () => {
    const codec = root(x.seq({ a: x.int(), b: x.element("a", x.int()) }));
    expect(onlyIssue(codec.safeDecode("<r><a>1</a><a>?</a></r>"))).toMatchObject({
      path: ["b"],
      xmlPath: "/r/a[2]",
    });
    expect(brief(codec.safeDecode("<r><a>1</a><a>2</a><a>3</a></r>"))).toEqual(["duplicate b"]);
  });

  test("a value that would be read back into another field is refused, in a stream too", async () => {
    expect(onlyIssue(message.safeEncode({ parties: [], site: "c" }))).toMatchObject({
      path: ["site"],
      message: expect.stringContaining('"parties"'),
    });
    await expect(textOf(message.encodeStream({ parties: ["a"].values(), site: "c" }))).rejects.toThrow(
      '"parties"',
    );
  });

  test.each([
    ["after an endless array", () => x.seq({ a: x.array(x.int()), b: x.element("a", x.int()) })],
    ["as a second branch", () => x.choice({ a: x.int(), b: x.element("a", x.int()) })],
    ["at the start of a second branch", () => x.choice({ first: x.text(), person })],
    ["after an endless wildcard", () => x.seq({ a: x.array(x.wildcard()), b: x.wildcard({ in: [""] }) })],
  ])("a field that could never get a child is refused %s", (_, make) =>
    expect(make).toThrow("could never get it"),
  );
});

describe("x.wildcard", () => {
  test("takes an element of its namespaces at its place", () => {
    const codec = root(x.seq({ a: x.int(), other: x.array(x.wildcard({ notIn: [""] })), b: x.int() }));
    both(codec, '<r><a>1</a><b xmlns="urn:w"/><b>2</b></r>', { a: 1, other: [raw("b", "urn:w")], b: 2 });
    expect(codec.decode("<r><a>1</a><c/><b>2</b></r>").other).toEqual([]);
    expect(brief(codec.safeDecode('<r><a>1</a><b>2</b><c xmlns="urn:w"/></r>'))).toEqual(["order other.0"]);
    for (const format of [codec, x.json(codec)])
      expect(brief(format.safeEncode({ a: 1, other: [raw("c")], b: 2 }))).toEqual(["invalid_value other.0"]);
  });

  test("yields to a named field that can still take the child", () => {
    const codec = root(
      x.seq({ any: x.array(x.wildcard()), a: x.int().optional(), after: x.wildcard().optional() }),
    );
    both(codec, "<r><b/><a>1</a><a/></r>", { any: [raw("b")], a: 1, after: raw("a") });
    expect(brief(codec.safeEncode({ any: [raw("a")] }))).toEqual(["invalid_value any.0"]);
  });

  test("lets an absent field be set between kept elements", () => {
    const kept = x.array(x.wildcard());
    const invoice = root(x.seq({ head: kept, issued: x.text(), due: x.text().optional(), tail: kept }));
    const value = invoice.decode("<r><id/><issued>1</issued><note/><total/></r>");
    expect(invoice.encode({ ...value, due: "2" })).toBe(
      "<r><id/><issued>1</issued><due>2</due><note/><total/></r>",
    );
  });

  test("leaves to x.rest what it cannot take", () => {
    const codec = root(x.seq({ one: x.wildcard().optional(), others: x.rest() }));
    both(codec, "<r><a/><b/></r>", { one: raw("a"), others: [raw("b")] });
    expect(brief(codec.safeEncode({ others: [raw("b")] }))).toEqual(["ambiguous_variant others.0"]);
  });

  test("is the variant #raw", () => {
    const codec = root(x.mixed([x.element("b", x.text()), x.wildcard({ in: [x.ns("urn:w"), ""] })]));
    both(codec, '<r>a<b>c</b><d xmlns="urn:w"/></r>', [
      "a",
      { kind: "b", value: "c" },
      { kind: "#raw", value: raw("d", "urn:w") },
    ]);
    expect(brief(codec.safeDecode('<r><d xmlns="urn:v"/></r>'))).toEqual(["no_variant 0"]);
    expect(brief(codec.safeEncode([{ kind: "#raw", value: raw("b") }]))).toEqual([
      "ambiguous_variant 0.value",
    ]);
    expect(x.any({ other: x.wildcard() }).decode("<a/>").kind).toBe("#raw");
  });

  test("x.fromRaw and x.toRaw go between what it keeps and a typed value", () => {
    const pulse = x.element(x.ns("urn:g")("hr"), x.int());
    expect(x.toRaw(pulse, 60)).toEqual(raw("hr", "urn:g", "60"));
    expect(x.fromRaw(pulse, raw("hr", "urn:g", "60"))).toBe(60);
    expect(() => x.fromRaw(pulse, raw("hr", "urn:g", "?"))).toThrow(
      'Expected an integer, found "?". (at /hr)',
    );
    expect(() => x.toRaw(x.int(), 1)).toThrow(x.DefinitionError);
  });
});

describe("mixed content beside attributes", () => {
  const inline = x.mixed({ b: x.text() });
  const xml = '<string name="hi">Hi <b>you</b>!</string>';
  const withBody = (body) => x.element("string", x.seq({ name: x.attr(), body }));

  test("is typed, and never indented", () =>
    both(
      withBody(x.content(inline)),
      xml,
      { name: "hi", body: ["Hi ", { kind: "b", value: "you" }, "!"] },
      { indent: 2 },
    ));

  test("or one string of markup", () =>
    both(withBody(x.content(x.innerXml())), xml, { name: "hi", body: "Hi <b>you</b>!" }, { indent: 2 }));

  test("can be absent or nil", () => {
    both(withBody(x.content(inline).optional()), '<string name="a"/>', { name: "a" });
    expect(brief(withBody(x.content(inline).optional()).safeEncode({ name: "a", body: [] }))).toEqual([
      "invalid_value body",
    ]);
    both(withBody(x.content(inline.nullable())), `<string ${XSI} name="a" xsi:nil="true"/>`, {
      name: "a",
      body: null,
    });
  });

  test("leaves no room for child fields", () => {
    expect(() => x.seq({ body: x.content(inline), c: x.int() })).toThrow('"c" could get nothing');
    expect(() => x.content(x.seq({}))).toThrow("x.content() takes a scalar, x.mixed() or x.innerXml()");
  });

  test("a bare x.mixed is told to use x.content, even if it is optional", () => {
    for (const body of [inline, inline.optional(), x.innerXml()]) {
      const { message } = onlyIssue(withBody(body).safeDecode(xml));
      expect(message).toContain("x.content()");
      expect(message).not.toContain(".optional()");
    }
  });
});

describe("x.innerXml", () => {
  const codec = root(x.innerXml());
  const atom = x.element(x.ns("urn:atom")("r"), x.innerXml());

  test.each([
    "",
    " a &amp; &#233; ",
    "<a b='>'></a><!-- <c> --><?p q?><![CDATA[&<]]>",
    '<p:a xmlns:p="urn:p"><b/></p:a>',
    "a\r\nb",
  ])("gives %j back as it is", async (markup) => {
    for (const own of [codec, atom]) {
      expect(own.decode(own.encode(markup))).toBe(markup);
      expect(await own.decodeAsync([...own.encode(markup)])).toBe(markup);
    }
  });

  test("adds the declarations that the content needs, and no others", () => {
    expect(
      atom.decode(
        '<r xmlns="urn:atom" xmlns:p="urn:p" xmlns:q="urn:q" xmlns:u="urn:u"><a><p:b/></a><p:c t="q:n"/></r>',
      ),
    ).toBe('<a xmlns="urn:atom" xmlns:p="urn:p"><p:b/></a><p:c xmlns:p="urn:p" xmlns:q="urn:q" t="q:n"/>');
    expect(atom.encode("<a/>")).toBe('<r xmlns="urn:atom"><a xmlns=""/></r>');
  });

  test("spells the content anew where it depends on the DOCTYPE", () => {
    expect(codec.decode('<!DOCTYPE r [<!ENTITY e "&#38;#60;">]><r><a>&e;</a></r>')).toBe("<a>&lt;</a>");
    expect(codec.decode('<!DOCTYPE r [<!ATTLIST a b CDATA "c">]><r><a/></r>')).toBe('<a b="c"/>');
  });

  test("comes back from an encoding that lacks a character", () => {
    expect(codec.decode(codec.encodeBytes('<a b="支">😀</a>', { encoding: "latin1" }))).toBe(
      '<a b="支">😀</a>',
    );
    expect(codec.safeEncode("<支/>", { encoding: "latin1" }).success).toBe(false);
  });

  test.each([
    "<a>",
    "</r><r>",
    "</_><_>",
    "a & b",
    "<p:a/>",
    "<!--",
    "<a b='",
    "&nbsp;",
    "<!DOCTYPE a>",
    '<?xml version="1.0"?>',
    "\0",
    "]]>",
    "<![CDATA[",
    "<",
    "&amp",
  ])("refuses %j", (markup) => {
    for (const format of [codec, x.json(codec)])
      expect(brief(format.safeEncode(markup))).toEqual(["invalid_value"]);
  });
});

describe("the wrong tool is named", () => {
  const firm = x.group(x.seq({ firm: x.text() }));

  test.each([
    ["a union of groups", x.union([person, firm])],
    ["an x.any of groups", x.any({ person, firm })],
    ["a list of those", x.array(x.any({ person, firm }))],
  ])("for %s", (_, who) => {
    const { message } = root(x.seq({ who })).safeDecode("<r><first/><last/></r>").error.issues[0];
    expect(message).toContain("x.choice(");
    expect(message).not.toMatch(/optional|orRaw/);
  });

  test.each([
    ["an array as a variant", () => x.any({ a: x.array(x.text()) })],
    ["a group as a variant", () => x.any([person])],
  ])("for %s", (_, make) => expect(make).toThrow("use x.choice("));

  test("and .optional() is no advice while something is skipped", () => {
    const codec = root(x.seq({ id: x.attr(), name: x.text() }));
    expect(codec.safeDecode('<r key="1"><title/></r>').error.message).not.toContain(".optional()");
    expect(codec.safeDecode("<r/>").error.message).toContain(".optional()");
  });
});

describe("shapes", () => {
  const folder = x.seq({
    name: x.attr(),
    get folder() {
      return x.array(folder);
    },
  });

  test("a getter may name the shape itself, and stays lazy in what is derived", () => {
    both(root(folder), '<r name="a"><folder name="b"/></r>', {
      name: "a",
      folder: [{ name: "b", folder: [] }],
    });
    const derived = folder
      .omit({ name: true })
      .extend({
        get next() {
          return derived;
        },
      })
      .partial()
      .strict();
    both(root(derived), "<r><next><next/></next></r>", { next: { next: {} } });
    expect(folder.shape.folder).toBe(folder.shape.folder);
  });

  test(".partial() takes a mask", () => {
    expect(brief(root(x.seq({ a: x.int(), b: x.attr() }).partial({ b: true })).safeDecode("<r/>"))).toEqual([
      "missing a",
    ]);
  });

  test("a key that is typed as present is there, even with no value", () => {
    const maybe = x
      .int()
      .optional()
      .transform({ decode: (n) => n, encode: (n) => n });
    const codec = root(x.seq({ a: maybe, b: x.attr(maybe), c: maybe.optional() }));
    expect(codec.decode("<r/>")).toStrictEqual({ a: undefined, b: undefined });
    expect(x.json(codec).decode("{}")).toStrictEqual({ a: undefined, b: undefined });
  });

  test("an array with .default([]) may be left out", () =>
    expect(root(x.seq({ a: x.array(x.int()).default([]) })).encode({})).toBe("<r/>"));
});

describe("where features meet", () => {
  test("a discriminator that an earlier field could take is refused", () => {
    const union = (before) => () => x.discriminatedUnion("k", [x.seq({ before, k: x.literal("a") })]);
    for (const before of [x.element("k", x.text()), x.wildcard()])
      expect(union(before)).toThrow('the field "before" may take that');
    expect(root(union(x.array(x.wildcard()))()).decode("<r><b/><k>a</k></r>").k).toBe("a");
  });

  test("the declarations that markup borrows count against a limit", () => {
    const xml = `<r xmlns:p="urn:${"u".repeat(100_000)}">${"<p:a/>".repeat(6000)}</r>`;
    expect(brief(root(x.innerXml()).safeDecode(xml))).toEqual(["limit"]);
  });

  test("optional markup that is only a comment is there, and prose borrows no prefix", () => {
    both(root(x.seq({ v: x.content(x.innerXml()).optional() })), "<r><!--c--></r>", { v: "<!--c-->" });
    expect(root(x.innerXml()).decode('<r xmlns:dc="urn:dc"><p>see dc:title</p></r>')).toBe(
      "<p>see dc:title</p>",
    );
  });

  test("a blank element of an optional union is refused, as it would come back absent", () => {
    const f = x.union([x.element("b", x.list(x.int())), x.element("c", x.text())]);
    expect(brief(root(x.seq({ f }).partial()).safeEncode({ f: [] }))).toEqual(["invalid_value f"]);
    both(root(x.seq({ f: f.default([]) })), "<r><b/></r>", { f: [] });
  });

  test("a lifted branch that leaves no key is written", () =>
    both(root(x.choice({ d: x.int(), a: x.lift(x.seq({ b: x.int().optional() })) })), "<r><a/></r>", {}));

  test("a .catch() does not make up a branch", () =>
    expect(brief(root(x.choice({ a: x.int().catch(0), b: x.int() })).safeDecode("<r><c/></r>"))).toEqual([
      "missing",
    ]));

  test("a failed scalar does not block an embedded document that skips a node", () =>
    expect(
      root(x.union([x.int(), x.embedded(x.element("e", x.seq({})))])).decode('<r>&lt;e z="1"/></r>'),
    ).toEqual({}));

  test("a number is not joined from the text around a child", () => {
    const codec = root(x.seq({ n: x.content(x.int()) }));
    expect(brief(codec.safeDecode("<r>1<sup>0</sup>2</r>"))).toEqual(["invalid_value n"]);
    expect(codec.decode("<r> <a/>1<!---->2<b/> </r>")).toEqual({ n: 12 });
  });

  test("a field whose element a wildcard took is not told to be optional", () => {
    const codec = root(x.seq({ a: x.int().optional(), any: x.array(x.wildcard()), id: x.int(), b: x.int() }));
    expect(onlyIssue(codec.safeDecode("<r><b/><id>1</id></r>")).message).toContain("a wildcard took it");
    expect(onlyIssue(codec.safeDecode("<r><B/><id>1</id></r>")).message).toContain("letter case");
  });

  test("interleaved lists are told of the choice that keeps their order", () => {
    const codec = root(x.seq({ a: x.array(x.text()), b: x.array(x.text()) }));
    expect(onlyIssue(codec.safeDecode("<r><b/><a/></r>")).message).toContain("x.choice(");
  });

  test(".partial() keeps a default", () =>
    expect(root(x.seq({ a: x.attr(x.int().default(1)) }).partial()).decode("<r/>")).toEqual({ a: 1 }));

  test("in a union, a reference has its prefix in JSON too", () => {
    const node = x.seq({ id: x.attr(x.id()) });
    const href = x.ref(() => node, { prefix: "#" });
    const json = x.json(x.seq({ to: x.array(x.union([href, x.text()])), node }));
    const text = '{"to":["#a","a.xml"],"node":{"id":"a"}}';
    expect(json.encode(json.decode(text))).toBe(text);
    expect(() => x.union([href, x.ref(() => node)])).toThrow("the same prefix");
  });
});
