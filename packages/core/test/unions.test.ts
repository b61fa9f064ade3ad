import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { both, brief, onlyIssue, XSI } from "./support/issues.js";

const transfer = x.element("transfer", x.seq({ to: x.text() }));
const balance = x.element("balance", x.seq({ account: x.attr() }));
const rawNode = (name, children = []) => ({ name, namespace: "", attributes: [], children });

describe("x.any", () => {
  const body = x.any([transfer, balance]);
  const envelope = (codec) => x.element("r", x.seq({ header: x.text(), body: codec }));

  test("decides by name, as a field and as the root", () => {
    both(envelope(body), '<r><header>h</header><balance account="007"/></r>', {
      header: "h",
      body: { kind: "balance", value: { account: "007" } },
    });
    both(body, "<transfer><to>A</to></transfer>", { kind: "transfer", value: { to: "A" } });
    both(x.any({ pay: transfer, count: x.int() }), "<transfer><to>A</to></transfer>", {
      kind: "pay",
      value: { to: "A" },
    });
    both(x.any({ pay: transfer, count: x.int() }), "<count>1</count>", { kind: "count", value: 1 });
  });

  test("an unknown variant is never lost in silence", () => {
    for (const codec of [body, body.optional(), x.array(body)]) {
      const issue = onlyIssue(envelope(codec).safeDecode("<r><header/><refund/></r>"));
      expect(issue).toMatchObject({ code: "no_variant", column: 13 });
      expect(issue.message).toContain("Expected <transfer> or <balance>, found <refund>");
    }
    expect(brief(body.safeDecode("<refund/>"))).toEqual(["no_variant"]);
    expect(brief(envelope(body).safeDecode("<r><header/></r>"))).toEqual(["missing body"]);
    expect(brief(body.safeEncode({ kind: "refund", value: {} }))).toEqual(["no_variant kind"]);
  });

  test("a stranger beside a filled variant is skipped, and a second variant is a duplicate", () => {
    expect(envelope(body).decode('<r><header/><trace/><balance account=""/></r>').body.kind).toBe("balance");
    expect(brief(envelope(body).safeDecode('<r><header/><balance account=""/><transfer/></r>'))).toEqual([
      "duplicate body",
    ]);
  });

  test("an empty variant is not an absent one", () => {
    expect(brief(envelope(x.any({ n: x.int() }).optional()).safeDecode("<r><header/><n/></r>"))).toEqual([
      "invalid_value body.value",
    ]);
  });

  test("orRaw keeps unknown variants, but not broken known ones", () => {
    const codec = envelope(body.orRaw());
    both(codec, "<r><header/><refund>1</refund></r>", {
      header: "",
      body: { kind: "#raw", value: rawNode("refund", ["1"]) },
    });
    expect(brief(codec.safeDecode("<r><header/><transfer/></r>"))).toEqual(["missing body.value.to"]);
    for (const name of ["transfer", "header"]) {
      expect(brief(codec.safeEncode({ header: "", body: { kind: "#raw", value: rawNode(name) } }))).toEqual([
        "ambiguous_variant body.value",
      ]);
    }
  });

  test("shared names are decided by content, and a tie is an issue both ways", () => {
    const reply = (shape) => x.element("response", x.seq(shape));
    const codec = x.any({ key: reply({ key: x.text() }), value: reply({ value: x.int() }) });
    both(codec, "<response><value>1</value></response>", { kind: "value", value: { value: 1 } });
    expect(brief(codec.safeDecode("<response><key/><value>1</value></response>"))).toEqual([
      "ambiguous_variant",
    ]);
    const twins = x.any({ a: reply({ n: x.int() }), b: reply({ n: x.text() }) });
    expect(brief(twins.safeEncode({ kind: "b", value: { n: "1" } }))).toEqual(["ambiguous_variant"]);
    expect(twins.encode({ kind: "b", value: { n: "one" } })).toBe("<response><n>one</n></response>");
  });
});

describe("x.discriminatedUnion", () => {
  const pet = (type, key = "type") =>
    x.discriminatedUnion(key, [
      x.seq({ barks: x.boolean(), type: type("dog") }),
      x.seq({ lives: x.int(), type: type("cat") }),
    ]);

  test("by attribute, by a last child and by text", () => {
    both(
      x.element(
        "p",
        pet((name) => x.attr(x.literal(name))),
      ),
      '<p type="cat"><lives>9</lives></p>',
      { lives: 9, type: "cat" },
    );
    both(x.element("p", pet(x.literal)), "<p><lives>9</lives><type>cat</type></p>", {
      lives: 9,
      type: "cat",
    });
    both(
      x.element(
        "p",
        pet((name) => x.content(x.literal(name))),
      ),
      "<p>cat<lives>9</lives></p>",
      { lives: 9, type: "cat" },
    );
    expect(
      x
        .element("p", pet(x.literal))
        .decode("<p><x><type>dog</type></x><lives>9</lives><type> <![CDATA[c]]>at </type></p>").type,
    ).toBe("cat");
  });

  test("by a nested header, dotted or lifted", () => {
    const xml = "<p><lives>9</lives><type><id>cat</id></type></p>";
    both(
      x.element(
        "p",
        pet((name) => x.seq({ id: x.literal(name) }), "type.id"),
      ),
      xml,
      { lives: 9, type: { id: "cat" } },
    );
    both(
      x.element(
        "p",
        pet((name) => x.lift(x.seq({ id: x.literal(name) })), "id"),
      ),
      xml,
      { lives: 9, id: "cat" },
    );
  });

  test("by xsi:type, as a resolved name", () => {
    const zoo = x.ns("urn:zoo", { prefix: "z" });
    const codec = x.element(
      "p",
      pet((name) => x.xsiType(zoo(name))),
    );
    both(codec, `<p xmlns:z="urn:zoo" ${XSI} xsi:type="z:cat"><lives>9</lives></p>`, {
      lives: 9,
      type: "cat",
    });
    expect(codec.decode(`<p ${XSI} xsi:type="o:cat" xmlns:o="urn:zoo"><lives>9</lives></p>`).type).toBe(
      "cat",
    );
    expect(onlyIssue(codec.safeDecode(`<p ${XSI} xsi:type="z:cat" xmlns:z="urn:farm"/>`)).message).toContain(
      'cat in the namespace "urn:farm"',
    );
  });

  test("by number, enum or absence", () => {
    const codec = x.element(
      "p",
      x.discriminatedUnion("v", [
        x.seq({ v: x.literal(1).optional(), a: x.int() }),
        x.seq({ v: x.enum({ TWO: "2", THREE: "3" }), b: x.int() }),
      ]),
    );
    expect(codec.decode("<p><v>01</v><a>1</a></p>")).toEqual({ v: 1, a: 1 });
    both(codec, "<p><a>1</a></p>", { a: 1 });
    both(codec, "<p><v>3</v><b>1</b></p>", { v: "THREE", b: 1 });
  });

  test("says what it found and expected, at the discriminator", () => {
    const codec = x.element("p", pet(x.literal));
    const issue = onlyIssue(codec.safeDecode("<p>\n<type>fish</type></p>"));
    expect(issue).toMatchObject({
      code: "no_variant",
      path: ["type"],
      xmlPath: "/p/type",
      line: 2,
      column: 1,
    });
    expect(issue.message).toContain('"dog" or "cat", found "fish"');
    expect(brief(codec.safeDecode("<p/>"))).toEqual(["missing type"]);
    expect(brief(codec.safeEncode({ type: "fish" }))).toEqual(["no_variant type"]);
  });

  test("an issue inside a buffered element keeps its own line", () => {
    expect(
      onlyIssue(x.element("p", pet(x.literal)).safeDecode("<p>\n <lives>x</lives>\n <type>cat</type></p>")),
    ).toMatchObject({ path: ["lives"], line: 2, column: 2 });
  });

  test("nests, with orRaw at either level", () => {
    const event = (name) => x.all({ type: x.literal("event"), event: x.literal(name) });
    const codec = x.element(
      "m",
      x
        .discriminatedUnion("type", [
          x.all({ type: x.literal("text") }),
          x.discriminatedUnion("event", [event("a"), event("b")]).orRaw(),
        ])
        .orRaw(),
    );
    expect(codec.decode("<m><event>b</event><type>event</type></m>")).toEqual({ type: "event", event: "b" });
    both(codec, "<m><type>new</type></m>", { type: "#raw", value: rawNode("m", [rawNode("type", ["new"])]) });
    both(codec, "<m><type>event</type><event>c</event></m>", {
      event: "#raw",
      value: rawNode("m", [rawNode("type", ["event"]), rawNode("event", ["c"])]),
    });
    expect(
      brief(codec.safeEncode({ type: "#raw", value: rawNode("m", [rawNode("type", ["text"])]) })),
    ).toEqual(["ambiguous_variant"]);
  });

  test("options that become class instances are written as their own class", () => {
    class Dog {}
    class Cat {}
    const option = (type, Class) =>
      x
        .seq({ type: x.attr(x.literal(type)) })
        .transform({ decode: () => new Class(), encode: () => ({ type }) });
    both(
      x.element("p", x.discriminatedUnion("type", [option("dog", Dog), option("cat", Cat)])),
      '<p type="cat"/>',
      new Cat(),
    );
  });
});

describe("x.union", () => {
  test("of scalars takes the first that reads, and refuses what would come back as another", () => {
    const codec = x.element("v", x.union([x.int(), x.boolean(), x.text()]));
    both(codec, "<v>1</v>", 1);
    both(codec, "<v>true</v>", true);
    both(codec, "<v>one</v>", "one");
    expect(brief(codec.safeEncode("1"))).toEqual(["ambiguous_variant"]);
    expect(
      onlyIssue(x.element("v", x.union([x.int().min(5), x.iso.date()])).safeDecode("<v>1</v>")).message,
    ).toMatch(/an integer or a date.*at least 5/);
  });

  test("of shapes takes the one that skips the least, both ways", () => {
    const codec = x.element("v", x.union([x.seq({ a: x.int() }), x.seq({ a: x.int(), b: x.int() })]));
    both(codec, "<v><a>1</a></v>", { a: 1 });
    both(codec, "<v><a>1</a><b>2</b></v>", { a: 1, b: 2 });
  });

  test("refuses a shape that an earlier option would read", () => {
    const codec = x.element("v", x.union([x.seq({ a: x.text() }), x.seq({ b: x.element("a", x.int()) })]));
    expect(brief(codec.safeEncode({ b: 1 }))).toEqual(["ambiguous_variant"]);
  });

  test("refuses a shape that indentation would turn into an earlier option", () => {
    const codec = x.element(
      "r",
      x.seq({ v: x.union([x.seq({ a: x.int(), t: x.content(x.text().min(1)) }), x.seq({ a: x.int() })]) }),
    );
    both(codec, "<r><v><a>1</a></v></r>", { v: { a: 1 } });
    expect(brief(codec.safeEncode({ v: { a: 1 } }, { indent: 2 }))).toEqual(["ambiguous_variant v"]);
  });

  test("does not fall back on an option that would drop what XML cannot carry", () => {
    const codec = x.element(
      "v",
      x.union([x.seq({}), x.seq({ note: x.text(), tag: x.array(x.int()).optional() })]),
    );
    expect(brief(codec.safeEncode({ note: "\0" }))).toEqual(["invalid_value note"]);
    expect(brief(codec.safeEncode({ note: "", tag: [] }))).toEqual(["invalid_value tag"]);
  });

  test("of elements, and of text beside elements", () => {
    both(
      x.element("r", x.seq({ v: x.array(x.union([transfer, balance])) })),
      '<r><balance account="1"/><transfer><to/></transfer></r>',
      { v: [{ account: "1" }, { to: "" }] },
    );
    const codec = x.element("v", x.union([x.text(), x.element("int", x.int())]));
    both(codec, "<v> a </v>", " a ");
    both(codec, "<v>\n <int>1</int>\n</v>", 1, { indent: 1 });
  });

  test("says why the nearest option failed", () => {
    const codec = x.element("v", x.union([x.seq({ key: x.text() }), x.seq({ from: x.int(), to: x.int() })]));
    const issue = onlyIssue(codec.safeDecode("<v><from>1</from><to>x</to></v>"));
    expect(issue.code).toBe("no_variant");
    expect(issue.message).toMatch(/holds <from> and <to>.*option 2: Expected an integer, found "x".*\/v\/to/);
    expect(onlyIssue(codec.safeEncode({ from: 1, to: "x" })).message).toMatch(
      /option 2: Expected an integer/,
    );
  });

  test("does linear work 100 levels deep, valid or not, in every direction", () => {
    let calls = 0;
    const counted = x.int().refine(() => ++calls < 20_000);
    const option = (key) => x.seq({ n: counted, next: x.lazy(() => node).optional(), [key]: x.int() });
    const node = x.union([option("a"), option("b"), option("c")]);
    const codec = x.element("next", node);
    const nest = (innermost) => "<next><n>1</n>".repeat(100) + innermost + "<c>1</c></next>".repeat(100);
    const value = codec.decode(nest(""));
    expect(codec.encode(value)).toBe(nest(""));
    expect(x.json(codec).decode(x.json(codec).encode(value))).toEqual(value);
    const issue = onlyIssue(codec.safeDecode(nest("<next/>")));
    expect(issue.path).toHaveLength(100);
    expect(issue.message.length).toBeLessThan(3000);
    expect(calls).toBeLessThan(3000);
  });

  test("runs the winner's transform once", () => {
    const seen = [];
    const log = (name) => (value) => (seen.push(name) ? value : undefined);
    const codec = x.element(
      "v",
      x.union([
        x.seq({ a: x.int() }),
        x.seq({ b: x.int().transform({ decode: log("decode"), encode: log("encode") }) }),
      ]),
    );
    codec.decode("<v><b>1</b></v>");
    expect(seen).toEqual(["decode"]);
  });
});

test("a union that fails reads an embedded document once", () => {
  let checks = 0;
  const inner = x.element("e", x.int()).refine(() => ++checks < 0);
  const codec = x.element("r", x.union([x.int(), x.embedded(inner)]));
  expect(codec.safeDecode("<r>&lt;e>1&lt;/e></r>").success).toBe(false);
  expect(checks).toBe(1);
});

test("with no discriminator, a key that only another variant has is an issue", () => {
  const meta = x.seq({ type: x.xsiType("Meta").optional(), n: x.text() });
  const obj = meta.extend({ type: x.xsiType("Obj"), on: x.boolean() });
  const Root = x.element("r", x.seq({ m: x.discriminatedUnion("type", [meta, obj]) }));
  for (const format of [Root, x.json(Root)])
    expect(format.safeEncode({ m: { n: "a", on: true } }).error.issues).toMatchObject([
      { code: "unexpected", path: ["m", "on"], message: expect.stringContaining('Set type to "Obj".') },
    ]);
  expect(Root.encode({ m: { n: "a", on: undefined, note: 1 } })).toBe("<r><m><n>a</n></m></r>");
});
