import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { both, brief, collect, onlyIssue, textOf, XSI } from "./support/issues.js";

const { element: E, seq: S } = x;
const root = (...options) => E("r", x.union(options));
const error = S({ error: x.array(x.text()) });

describe("a bad value", () => {
  const pay = S({ pay: x.array(x.decimal()) });

  test("is the issue, in whichever order an option that would skip it stands", () => {
    for (const codec of [root(pay, error), root(error, pay)]) {
      const issue = onlyIssue(codec.safeDecode("<r><pay>1.50</pay><pay>2,00</pay></r>"));
      expect(issue).toMatchObject({ code: "invalid_value", path: ["pay", 1], xmlPath: "/r/pay[2]" });
      expect(brief(x.json(codec).safeDecode('{"pay":["1.50","2,00"]}'))).toEqual(["invalid_value pay.1"]);
    }
  });

  test("is the issue when encoding too", () => {
    const codec = root(S({ email: x.text().regex(/@/) }), S({ phone: x.text().optional() }));
    for (const format of [codec, x.json(codec)])
      for (const email of ["bad", 5, null])
        expect(brief(format.safeEncode({ email }))).toEqual(["invalid_value email"]);
  });

  test.each([
    ["an attribute", S({ n: x.attr(x.int()) }), '<r n="x"/>'],
    ["a boolean's word", S({ n: x.attr(x.boolean({ true: "Y", false: "N" })) }), '<r n="x"/>'],
    ["the text", x.int(), "<r>x</r>"],
    ["the text beside attributes", S({ n: x.content(x.int()) }), "<r>x</r>"],
    ["a node deep inside", S({ a: S({ b: S({ n: x.int() }) }) }), "<r><a><b><n>x</n></b></a></r>"],
    ["a text with an element in it", S({ n: x.int() }), "<r><n><b>1</b></n></r>"],
    ["a node that is doubled", S({ n: x.int() }), "<r><n>1</n><n>2</n></r>"],
    ["a node out of order", S({ m: x.int(), n: x.int() }), "<r><n>1</n><m>2</m></r>"],
    ["one incomplete record", S({ n: x.array(S({ m: x.int() })) }), "<r><n><m>1</m></n><n/></r>"],
    ["a union of scalars", S({ n: x.union([x.literal("none"), x.int()]) }), "<r><n>x</n></r>"],
    ["a nested union", x.union([S({ m: x.int() }), S({ n: x.int() })]), "<r><n>x</n></r>"],
    ["a list too long", S({ n: x.array(x.int()).max(1) }), "<r><n>1</n><n>2</n></r>"],
    ["a refined object", S({ n: x.int() }).refine(({ n }) => n > 1), "<r><n>1</n></r>"],
    ["a refined group", S({ g: x.group(S({ n: x.int() })).refine(() => false) }), "<r><n>1</n></r>"],
    ["an embedded document", S({ n: x.embedded(E("n", x.int())) }), "<r><n>&lt;n>x&lt;/n></n></r>"],
  ])("may be %s", (_, option, xml) => {
    expect(root(option, error).safeDecode(xml).success).toBe(false);
  });

  test("may be a hole in a list, or an incomplete record, when encoding", () => {
    const codec = root(S({}), S({ pay: x.array(S({ n: x.int() })) }));
    for (const format of [codec, x.json(codec)]) {
      expect(brief(format.safeEncode({ pay: [{ n: 1 }, undefined] }))).toEqual(["missing pay.1"]);
      expect(brief(format.safeEncode({ pay: [{ n: 1 }, {}] }))).toEqual(["missing pay.1.n"]);
    }
  });

  test("inside an embedded document stops another document from skipping it", () => {
    const codec = root(x.embedded(E("d", pay)), x.embedded(E("d", error)));
    expect(brief(codec.safeDecode("<r><![CDATA[<d><pay>2,00</pay></d>]]></r>"))).toEqual([
      "invalid_value pay.0",
    ]);
    expect(brief(codec.safeEncode({ pay: ["2,00"], error: [] }))).toEqual(["invalid_value pay.0"]);
    expect(codec.decode("<r><![CDATA[<d><error>e</error></d>]]></r>")).toEqual({ error: ["e"] });
  });

  test.each([
    ["a literal", S({ n: x.literal(1) }), error, "<r><n>2</n></r>", { error: [] }],
    ["an enum", S({ n: x.enum(["a"]), m: x.int() }), error, "<r><n>b</n><m>x</m></r>", { error: [] }],
    ["a strict option meets a stranger", S({}).strict(), error, "<r><z/></r>", { error: [] }],
    ["a scalar meets a child", x.int(), error, "<r><z/></r>", { error: [] }],
    [
      "the other reads an incomplete node",
      S({ h: S({ a: x.int() }), n: x.int() }),
      S({ h: S({}) }),
      "<r><h/><n>x</n></r>",
      { h: {} },
    ],
    ["a missing field", S({ n: x.int(), m: x.int() }), error, "<r><n>x</n></r>", { error: [] }],
    [
      "the other reads it",
      S({ n: x.int(), m: x.int() }),
      S({ n: x.text() }),
      "<r><n>x</n><m>1</m></r>",
      { n: "x" },
    ],
    [
      "the other reads the text",
      S({ n: x.content(x.int()), m: x.int() }),
      S({ n: x.content(x.text()) }),
      "<r>x<m>1</m></r>",
      { n: "x" },
    ],
    [
      "the other reads the list",
      S({ n: x.array(x.int()).max(0), m: x.int() }),
      S({ n: x.int() }),
      "<r><n>1</n><m>1</m></r>",
      { n: 1 },
    ],
    [
      "both skip the same",
      S({ n: x.int() }).refine(() => false),
      S({ n: x.int() }),
      "<r><n>1</n><z/></r>",
      { n: 1 },
    ],
  ])("rules nothing out where %s", (_, first, second, xml, value) => {
    expect(root(first, second).decode(xml)).toEqual(value);
  });

  test("in a streamed record is that record's issue alone", async () => {
    const item = x.decimal();
    for (const other of [error, S({ error: x.text() })]) {
      const records = root(S({ pay: x.array(item) }), other).safeDecodeEach(
        "<r><pay>2,00</pay><pay>1</pay></r>",
        item,
      );
      expect((await collect(records)).map((result) => result.data ?? brief(result))).toEqual([
        ["invalid_value pay.0"],
        "1",
      ]);
      expect(records.document).toEqual({ pay: [] });
    }
  });
});

test("an option does not win by skipping at one stroke all that another skips and more", () => {
  const codec = root(error, S({ list: S({ item: x.array(S({ n: x.int() })) }) }));
  const item = "<item><n>1</n><z/></item>";
  expect(codec.decode(`<r><list>${item.repeat(3)}</list></r>`).list.item).toHaveLength(3);
  const list = { item: [1, 2].map((n) => ({ n, z: 0 })) };
  expect(root(S({}), S({ list: S({ item: x.array(S({ n: x.int() })) }) })).encode({ list })).toBe(
    "<r><list><item><n>1</n></item><item><n>2</n></item></list></r>",
  );
});

describe("encoding takes an object for a shape only if it is one", () => {
  const empty = S({ from: x.date().optional() });
  const formats = (codec) => [codec, x.json(codec)];

  test("a Date and bytes go to their own option", () => {
    both(root(empty, x.date()), "<r>1970-01-01T00:00:00.000Z</r>", new Date(0));
    both(x.json(root(empty, x.date())), '"1970-01-01T00:00:00.000Z"', new Date(0));
    both(root(S({ length: x.int() }), x.hex()), "<r>0A</r>", Uint8Array.of(10));
  });

  test("what holds its data outside its keys is refused", () => {
    const iterable = { *[Symbol.iterator]() {} };
    for (const value of [
      new Date(0),
      new Map([["from", 1]]),
      new Set(),
      Uint8Array.of(1),
      /a/,
      Promise.resolve(),
      iterable,
    ])
      for (const format of [...formats(E("r", empty)), ...formats(E("r", x.record(x.int())))])
        expect(brief(format.safeEncode(value))).toEqual(["invalid_value"]);
  });

  test("but is a shape if it has the shape's keys", () => {
    expect(E("r", S({ host: x.text() })).encode(new URL("http://a.example/"))).toBe(
      "<r><host>a.example</host></r>",
    );
  });

  test("a generator's records are streamed", async () => {
    const codec = root(empty, x.array(E("n", x.int())));
    expect(await textOf(codec.encodeStream([1, 2].values()))).toBe("<r><n>1</n><n>2</n></r>");
  });

  test("getters count as keys", () => {
    class Firm {
      #vat = "DE1";
      name = "A";
      get vat() {
        return this.#vat;
      }
      get broken() {
        throw new Error("never asked for");
      }
    }
    const [short, long] = [S({ name: x.text() }), S({ name: x.text(), vat: x.text() })];
    for (const format of formats(root(short, long)))
      expect(format.decode(format.encode(new Firm()))).toEqual({ name: "A", vat: "DE1" });
  });

  test("an instance that shows no key goes to the transform that gives it back", () => {
    class Secret {
      #text;
      constructor(text) {
        this.#text = text;
      }
      toString() {
        return this.#text;
      }
    }
    const codec = root(empty, x.text().transform({ decode: (text) => new Secret(text), encode: String }));
    expect(codec.encode(new Secret("s"))).toBe("<r>s</r>");
  });

  test.each([
    [x.qname(), { namespace: "", name: "n", v: 1 }, { namespace: x.text(), name: x.text() }],
    [x.any({ a: x.int() }), { kind: "a", value: 1, v: 1 }, { kind: x.text(), value: x.int() }],
    [x.verbatim(E("a", x.int())), { value: 1, v: 1 }, { value: x.int() }],
  ])("%#: a built-in object does not swallow further keys", (option, value, fields) => {
    for (const format of formats(root(option, S({ ...fields, v: x.int() }))))
      expect(format.decode(format.encode(value))).toEqual(value);
  });
});

describe("nil is absent in an optional union", () => {
  const tagged = x.discriminatedUnion("type", [S({ type: x.literal("a") })]);
  const field = (codec) => E("r", S({ v: codec.optional() }));

  test.each([
    x.union([x.int(), x.text()]),
    x.union([x.int(), S({ a: x.int() })]),
    tagged,
    x.union([x.int(), tagged]),
  ])("%#", (union) => {
    expect(field(union).decode(`<r ${XSI}><v xsi:nil="true"/></r>`)).toEqual({});
    expect(x.json(field(union)).decode('{"v":null}')).toEqual({});
  });

  test("but an outer option that keeps the null wins", () => {
    const codec = root(
      S({ v: x.union([x.int(), S({ a: x.int() })]).optional() }),
      S({ v: x.text().nullable() }),
    );
    both(codec, `<r ${XSI}><v xsi:nil="true"/></r>`, { v: null });
    both(x.json(codec), '{"v":null}', { v: null });
  });

  test("unless an option makes null of it", () => {
    const codec = field(x.union([x.int(), S({ a: x.int() }).nullable()]));
    both(codec, `<r ${XSI}><v xsi:nil="true"/></r>`, { v: null });
    both(x.json(codec), '{"v":null}', { v: null });
  });
});

test("a recursive union of embedded documents reads and writes each a bounded number of times", () => {
  let calls = 0;
  const counted = x.int().refine(() => ++calls < 5000);
  const option = (key) =>
    S({
      n: counted,
      next: x
        .embedded(
          E(
            "d",
            x.lazy(() => node),
          ),
        )
        .optional(),
      [key]: x.int(),
    });
  const node = x.union([option("a"), option("b"), option("c")]);
  const codec = E("d", node);
  const nest = (innermost) => Array.from({ length: 14 }).reduce((next) => ({ n: 1, next, c: 1 }), innermost);
  const value = nest({ n: 1, c: 1 });
  for (const format of [codec, x.json(codec)]) {
    calls = 0;
    const text = format.encode(value);
    expect(format.decode(text)).toEqual(value);
    expect(format.safeEncode(nest({ n: 1 })).success).toBe(false);
    expect(
      format.safeDecode(text.replace(/c(&(amp;)*gt;|":)1/, "c$1true")).error.message.length,
    ).toBeLessThan(20_000);
    expect(calls).toBeLessThan(5000);
  }
});
