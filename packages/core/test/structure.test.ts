import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { both, brief, onlyIssue, XSI } from "./support/issues.js";

const root = (shape) => x.element("r", x.seq(shape));

describe("shapes", () => {
  const person = x.seq({ id: x.attr(x.int()), name: x.text(), tag: x.array(x.text()) });
  const Person = x.element("r", person);

  test("keys name attributes and children", () => {
    both(Person, '<r id="1"><name>A</name><tag>x</tag><tag>y</tag></r>', {
      id: 1,
      name: "A",
      tag: ["x", "y"],
    });
  });

  test("an array is an array for none and for one", () => {
    both(Person, '<r id="1"><name/></r>', { id: 1, name: "", tag: [] });
    both(Person, '<r id="1"><name/><tag>x</tag></r>', { id: 1, name: "", tag: ["x"] });
  });

  test("a codec's own name wins over the key", () => {
    const codec = root({
      a: x.attr("A"),
      b: x.element("B", x.int()),
      years: x.element("Payload", x.array(x.element("Year", x.int()))),
    });
    both(codec, '<r A="1"><B>2</B><Payload><Year>3</Year></Payload></r>', { a: "1", b: 2, years: [3] });
  });

  test("seq reports a child out of order and points to x.all", () => {
    const issue = onlyIssue(Person.safeDecode('<r id="1"><tag>x</tag><name>A</name></r>'));
    expect(issue).toMatchObject({ code: "order", path: ["name"], column: 23 });
    expect(issue.message).toContain("x.all()");
  });

  test("all takes any order, interleaved, and writes the declared one", () => {
    const codec = x.element("r", x.all({ a: x.array(x.int()), b: x.int() }));
    const value = codec.decode("<r><a>1</a><b>2</b><a>3</a></r>");
    expect(value).toEqual({ a: [1, 3], b: 2 });
    expect(codec.encode(value)).toBe("<r><a>1</a><a>3</a><b>2</b></r>");
  });

  test("content is the text beside attributes, joined across comments and CDATA", () => {
    const codec = root({ Ccy: x.attr(), value: x.content(x.decimal()) });
    both(codec, '<r Ccy="EUR">1.50</r>', { Ccy: "EUR", value: "1.50" });
    expect(codec.decode('<r Ccy="EUR">1<!-- c -->.<![CDATA[5]]>0</r>').value).toBe("1.50");
  });

  test("what is undeclared is skipped, unless the shape or the call is strict", () => {
    const xml = `<r ${XSI} xsi:schemaLocation="a b" id="1" x="1">text<name y="">A</name><other><name/></other></r>`;
    expect(Person.decode(xml)).toEqual({ id: 1, name: "A", tag: [] });
    const places = (result) => result.error.issues.map(({ code, xmlPath }) => `${code} ${xmlPath}`);
    expect(places(x.element("r", person.strict()).safeDecode(xml))).toEqual([
      "unexpected /r/@x",
      "unexpected /r",
      "unexpected /r/other",
    ]);
    expect(places(Person.safeDecode(xml, { unknown: "error" }))).toContain("unexpected /r/name/@y");
    expect(brief(x.element("r", person.strict()).safeEncode({ id: 1, name: "", tag: [], more: 1 }))).toEqual([
      "unexpected more",
    ]);
  });

  test("a second element and an element in a scalar are always issues", () => {
    expect(brief(Person.safeDecode('<r id="1"><name>A</name><name>B</name></r>'))).toEqual([
      "duplicate name",
    ]);
    expect(brief(Person.safeDecode('<r id="1"><name>A<b/></name></r>'))).toEqual(["unexpected name"]);
    expect(brief(root({ a: x.int().optional() }).safeDecode("<r><a/><a>1</a></r>"))).toEqual(["duplicate a"]);
  });

  test("extend, pick and omit make new shapes", () => {
    both(
      x.element("r", person.omit({ tag: true }).extend({ id: x.attr(), age: x.int() })),
      '<r id="a"><name/><age>3</age></r>',
      { id: "a", name: "", age: 3 },
    );
    both(x.element("r", person.pick({ id: true })), '<r id="1"/>', { id: 1 });
    expect(Object.keys(person.shape)).toEqual(["id", "name", "tag"]);
  });

  test("array bounds hold both ways", () => {
    const codec = root({ a: x.array(x.int()).min(1).max(2) });
    expect(brief(codec.safeDecode("<r/>"))).toEqual(["missing a"]);
    expect(brief(codec.safeDecode("<r><a>1</a><a>1</a><a>1</a></r>"))).toEqual(["invalid_value a"]);
    expect(brief(codec.safeEncode({ a: [] }))).toEqual(["missing a"]);
    expect(brief(codec.safeEncode({ a: [1, 2, 3] }))).toEqual(["invalid_value a"]);
  });

  test("lazy allows mutual recursion, and codecs that a function makes without end", () => {
    const even = x.seq({ odd: x.lazy(() => odd).optional() });
    const odd = x.seq({ even });
    both(x.element("r", even), "<r><odd><even/></odd></r>", { odd: { even: {} } });
    const tree = (leaf) => x.seq({ leaf, branch: x.array(x.lazy(() => tree(leaf))) });
    both(x.element("r", tree(x.int())), "<r><leaf>1</leaf><branch><leaf>2</leaf></branch></r>", {
      leaf: 1,
      branch: [{ leaf: 2, branch: [] }],
    });
  });

  test("recursion may go through wrappers alone", () => {
    const value = x.lazy(() => x.any({ n: x.int(), list: x.element("list", x.array(value)) }));
    both(x.element("r", value), "<r><list><n>1</n></list></r>", {
      kind: "list",
      value: [{ kind: "n", value: 1 }],
    });
  });

  test("__proto__ and constructor are ordinary keys", () => {
    const codec = root({ ["__proto__"]: x.seq({ polluted: x.int() }), constructor: x.text().optional() });
    const xml = "<r><__proto__><polluted>1</polluted></__proto__></r>";
    const value = codec.decode(xml);
    expect(Object.entries(value)).toEqual([["__proto__", { polluted: 1 }]]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(codec.encode(value)).toBe(xml);
  });
});

describe("modifiers", () => {
  test("an optional key is absent, and an empty scalar is absent unless it is text", () => {
    const codec = root({
      a: x.attr(x.int()).optional(),
      b: x.attr(x.int().optional()),
      c: x.int().optional(),
      d: x.text().optional(),
    });
    both(codec, "<r/>", {});
    expect(codec.decode('<r a="" b=" "><c> </c><d/></r>')).toStrictEqual({ d: "" });
    expect(codec.encode({ a: undefined })).toBe("<r/>");
  });

  test("a default applies both ways, and is not shared", () => {
    const codec = root({
      a: x.attr(x.int()).default(3),
      b: x.seq({ c: x.array(x.int()) }).default({ c: [1] }),
    });
    codec.decode("<r/>").b.c.push(2);
    expect(codec.decode('<r a=""/>')).toEqual({ a: 3, b: { c: [1] } });
    expect(codec.encode({})).toBe('<r a="3"><b><c>1</c></b></r>');
  });

  test("nullable is xsi:nil, which is declared only when used", () => {
    const codec = root({ a: x.int().nullable() });
    both(codec, `<r ${XSI}><a xsi:nil="true"/></r>`, { a: null });
    both(codec, "<r><a>1</a></r>", { a: 1 });
    expect(brief(codec.safeDecode(`<r ${XSI}><a xsi:nil="1">2</a></r>`))).toEqual(["unexpected a"]);
    expect(codec.decode(`<r ${XSI}><a xsi:nil="false">2</a></r>`)).toEqual({ a: 2 });
  });

  test("nil is no empty string", () => {
    expect(
      onlyIssue(root({ a: x.text() }).safeDecode(`<r ${XSI}><a xsi:nil="true"/></r>`)).message,
    ).toContain(".nullable()");
  });

  test("a nullable content keeps the nil element's attributes", () => {
    both(root({ unit: x.attr(), n: x.content(x.int().nullable()) }), `<r ${XSI} unit="kg" xsi:nil="true"/>`, {
      unit: "kg",
      n: null,
    });
  });

  test("refine runs both ways, on well-typed values with their defaults", () => {
    const codec = x.element(
      "r",
      x.seq({ from: x.int().default(1), to: x.int() }).refine(({ from, to }) => from < to, "Empty range."),
    );
    expect(codec.encode(Object.freeze({ to: 2 }))).toBe("<r><from>1</from><to>2</to></r>");
    expect(onlyIssue(codec.safeEncode({ to: 0 }))).toMatchObject({ code: "custom", message: "Empty range." });
    expect(onlyIssue(codec.safeDecode("<r><to>0</to></r>"))).toMatchObject({ code: "custom", line: 1 });
    expect(brief(codec.safeEncode({ to: "x" }))).toEqual(["invalid_value to"]);
  });

  test("what a transform throws is a custom issue", () => {
    const codec = root({
      url: x.text().transform({ decode: (text) => new URL(text), encode: (url) => url.href.toString() }),
    });
    both(codec, "<r><url>http://a.example/</url></r>", { url: new URL("http://a.example/") });
    expect(brief(codec.safeDecode("<r><url>no</url></r>"))).toEqual(["custom url"]);
    expect(brief(codec.safeEncode({ url: 1 }))).toEqual(["custom url"]);
    expect(brief(codec.safeEncode({}))).toEqual(["missing url"]);
  });

  test("modifiers apply in the order written", () => {
    const flag = x
      .seq({})
      .optional()
      .transform({ decode: (value) => value !== undefined, encode: (on) => (on ? {} : undefined) });
    both(root({ flag }), "<r><flag/></r>", { flag: true });
    both(root({ flag }), "<r/>", { flag: false });
  });

  test("an async callback is an issue, not a pass", () => {
    expect(
      onlyIssue(
        x
          .element(
            "r",
            x.text().refine(async () => false),
          )
          .safeDecode("<r/>"),
      ).message,
    ).toContain("async");
  });

  test("an empty value that would come back as absent is refused", () => {
    for (const codec of [x.array(x.int()), x.list(x.int()), x.attr(x.list(x.int()))]) {
      expect(brief(root({ a: codec.optional() }).safeEncode({ a: [] }))).toEqual(["invalid_value a"]);
      expect(brief(root({ a: codec.default([1]) }).safeEncode({ a: [] }))).toEqual(["invalid_value a"]);
      const emptyByDefault = root({ a: codec.default([]) });
      expect(emptyByDefault.decode(emptyByDefault.encode({ a: [] }))).toEqual({ a: [] });
    }
    expect(brief(root({ a: x.content(x.text()).optional() }).safeEncode({ a: "" }))).toEqual([
      "invalid_value a",
    ]);
  });
});

describe("group", () => {
  const pairs = root({
    entry: x.array(
      x.group(
        x.seq({ key: x.text(), note: x.text().optional(), value: x.any({ int: x.int(), s: x.text() }) }),
      ),
    ),
  });

  test("reads runs of siblings", () => {
    both(pairs, "<r><key>a</key><int>1</int><key>b</key><note>n</note><s>t</s></r>", {
      entry: [
        { key: "a", value: { kind: "int", value: 1 } },
        { key: "b", note: "n", value: { kind: "s", value: "t" } },
      ],
    });
  });

  test("a broken run is reported at its index", () => {
    expect(brief(pairs.safeDecode("<r><key>a</key><key>b</key><int>1</int></r>"))).toEqual([
      "missing entry.0.value",
    ]);
    expect(
      onlyIssue(pairs.safeDecode("<r><key>a</key><int>1</int><key>b</key><int>x</int></r>")),
    ).toMatchObject({ path: ["entry", 1, "value", "value"], xmlPath: "/r/int[2]" });
    expect(onlyIssue(pairs.safeDecode("<r><key>a</key><real>1</real></r>")).code).toBe("no_variant");
  });

  test("a single group may be optional, and groups nest", () => {
    const codec = root({
      g: x.group(x.seq({ a: x.int(), h: x.array(x.group(x.seq({ b: x.int(), c: x.int() }))) })).optional(),
      z: x.int(),
    });
    both(codec, "<r><z>1</z></r>", { z: 1 });
    both(codec, "<r><a>1</a><b>2</b><c>3</c><b>4</b><c>5</c><z>6</z></r>", {
      g: {
        a: 1,
        h: [
          { b: 2, c: 3 },
          { b: 4, c: 5 },
        ],
      },
      z: 6,
    });
    expect(brief(root({ g: x.group(x.seq({ a: x.int() })) }).safeDecode("<r/>"))).toEqual(["missing g.a"]);
  });

  test("runs that would merge or vanish are refused", () => {
    const codec = root({ g: x.array(x.group(x.seq({ a: x.int().optional(), b: x.int().optional() }))) });
    both(codec, "<r><b>1</b><a>2</a></r>", { g: [{ b: 1 }, { a: 2 }] });
    expect(brief(codec.safeEncode({ g: [{ a: 1 }, { b: 2 }] }))).toEqual(["invalid_value g.1"]);
    expect(brief(codec.safeEncode({ g: [{}] }))).toEqual(["invalid_value g.0"]);
  });
});

describe("lift, record and mixed", () => {
  test("lift moves fields up, and issues follow the value", () => {
    const car = root({ brand: x.text(), info: x.lift(x.seq({ year: x.int() })) });
    both(car, "<r><brand>B</brand><info><year>1</year></info></r>", { brand: "B", year: 1 });
    expect(onlyIssue(car.safeDecode("<r><brand/><info><year>x</year></info></r>"))).toMatchObject({
      path: ["year"],
      xmlPath: "/r/info/year",
    });
    expect(onlyIssue(car.safeEncode({ brand: "" }))).toMatchObject({
      path: ["year"],
      xmlPath: "/r/info/year",
    });
    both(root({ info: x.lift(x.seq({ year: x.int() })).optional() }), "<r/>", {});
  });

  test("record has free names, each once", () => {
    const codec = x.element("r", x.record(x.int()));
    both(codec, "<r><a.b>1</a.b><__proto__>2</__proto__></r>", { "a.b": 1, ["__proto__"]: 2 });
    expect(brief(codec.safeDecode("<r><a>1</a><a>2</a></r>"))).toEqual(["duplicate a"]);
    expect(brief(codec.safeDecode('<r><a xmlns="urn:o">1</a></r>'))).toEqual(["namespace"]);
    both(x.element("r", x.record(x.array(x.int()))), "<r><a>1</a><a>2</a><b>3</b></r>", {
      a: [1, 2],
      b: [3],
    });
  });

  test.each(["a b", "a><b", "p:a", "", "1"])("the record key %j does not become markup", (key) => {
    expect(onlyIssue(x.element("r", x.record(x.int())).safeEncode({ [key]: 1 })).path).toEqual([key]);
  });

  test("a Map is no record", () => {
    expect(onlyIssue(x.element("r", x.record(x.int())).safeEncode(new Map([["a", 1]]))).message).toContain(
      "Map",
    );
  });

  test("mixed keeps order and whitespace, also when indented", () => {
    const codec = root({ p: x.mixed([x.element("b", x.seq({ i: x.text() }))]) });
    const value = { p: ["a ", { kind: "b", value: { i: "x" } }, { kind: "b", value: { i: "y" } }, " "] };
    both(codec, "<r>\n  <p>a <b><i>x</i></b><b><i>y</i></b> </p>\n</r>", value, { indent: 2 });
    expect(codec.decode("<r><p>a<!---->b<![CDATA[c]]></p></r>")).toEqual({ p: ["abc"] });
    expect(brief(codec.safeDecode("<r><p>a<u/></p></r>"))).toEqual(["no_variant p.1"]);
  });
});

test("a frozen codec works", () => {
  both(Object.freeze(x.element("a", x.int())), "<a>1</a>", 1);
});
