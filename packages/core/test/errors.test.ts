import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { brief, issuesOf, onlyIssue, utf8 } from "./support/issues.js";

const List = x.element("root", x.seq({ entry: x.array(x.seq({ id: x.attr(x.int()), n: x.int() })) }));

describe("issues", () => {
  const xml = '<root>\r\n  <entry id="1"><n>1</n></entry>\r\n\t<!--😀--><entry\n id="x"/>\n</root>';

  test("come all at once, each with both paths and the start of its tag", () => {
    expect(issuesOf(List.safeDecode(xml))).toEqual([
      {
        code: "invalid_value",
        message: 'Expected an integer, found "x".',
        path: ["entry", 1, "id"],
        xmlPath: "/root/entry[2]/@id",
        line: 3,
        column: 10,
      },
      {
        code: "missing",
        advice: "If it may be absent, add .optional().",
        message: expect.stringContaining("<entry> lacks <n>"),
        path: ["entry", 1, "n"],
        xmlPath: "/root/entry[2]/n",
        line: 3,
        column: 10,
      },
    ]);
  });

  test("from encoding have no line", () => {
    expect(
      onlyIssue(
        List.safeEncode({
          entry: [
            { id: 1, n: 1 },
            { id: "x", n: 1 },
          ],
        }),
      ),
    ).toStrictEqual({
      code: "invalid_value",
      message: 'Expected an integer, found "x".',
      path: ["entry", 1, "id"],
      xmlPath: "/root/entry[2]/@id",
    });
  });

  test("stop at 100, and a malformed end is among them", () => {
    const issues = issuesOf(List.safeDecode(`<root>${"<entry/>".repeat(500)}`));
    expect([issues.length, issues.at(-1).code]).toEqual([100, "malformed"]);
  });

  test("make a message that is ready to log", () => {
    expect(() => List.decode(xml)).toThrow(x.CodecError);
    expect(() => List.decode(xml)).toThrow('found "x". (at /root/entry[2]/@id, line 3, column 10)');
  });

  test("get a caret under their tag", () => {
    const { error } = List.safeDecode(xml);
    expect(x.prettifyError(error, xml)).toContain("  3 | \t<!--😀--><entry\n    | \t        ^");
    expect(x.prettifyError(error, utf8(xml))).toBe(x.prettifyError(error, xml));
    expect(x.prettifyError(error)).not.toContain("^");
  });

  test("on one long line show only its neighbourhood", () => {
    const good = '<entry id="1"><n>1</n></entry>'.repeat(100);
    const long = `<root>${good}<entry id="bad"><n>1</n></entry>${good}</root>`;
    const [, , line, caret] = x.prettifyError(List.safeDecode(long).error, long).split("\n");
    expect(line.length).toBeLessThan(120);
    expect(line.slice(caret.indexOf("^"))).toMatch(/^<entry id="bad">/);
  });

  test.each([undefined, null, 1, {}, new Blob(["<root/>"])])("%s is an issue, not a crash", (input) => {
    expect(brief(List.safeDecode(input))).toEqual(["malformed"]);
  });
});

describe("a newcomer's mistake names its fix", () => {
  const r = (shape) => x.element("r", x.seq(shape));
  test.each([
    ["no namespace", () => r({}).decode('<r xmlns="urn:a"/>'), 'x.ns("urn:a")("r")'],
    [
      "seq for unordered children",
      () => r({ a: x.text(), b: x.text() }).decode("<r><b/><a/></r>"),
      "x.all()",
    ],
    ["an attribute as an element", () => r({ a: x.text() }).decode('<r a=""/>'), "x.attr()"],
    ["an element as an attribute", () => r({ a: x.attr() }).decode("<r><a/></r>"), "remove x.attr()"],
    ["a single field for a repeated one", () => r({ a: x.text() }).decode("<r><a/><a/></r>"), "x.array()"],
    ["a misspelt key", () => r({ name: x.text() }).decode("<r><Name/></r>"), "undeclared <Name>"],
    [
      "text beside attributes as a child",
      () => r({ c: x.attr(), value: x.text() }).decode('<r c="">1</r>'),
      "x.content()",
    ],
    [
      "a wrapped list as a bare one",
      () => r({ tags: x.array(x.text()) }).decode("<r><tags><tag/></tags></r>"),
      "x.array(x.element(",
    ],
    [
      "a key as the wrapper of x.any",
      () => r({ Body: x.any({ a: x.text() }) }).decode("<r><Body><a/></Body></r>"),
      'x.element("Body", x.any(',
    ],
    [
      "elements as discriminated options",
      () =>
        x.discriminatedUnion(
          "t",
          ["a", "b"].map((t) => r({ t: x.literal(t) })),
        ),
      "x.any()",
    ],
    ["a codec for the body alone", () => r({}).decode("<envelope><r/></envelope>"), "document's root"],
    ["decode on a seq", () => x.seq({}).decode("<r/>"), "x.element("],
    ["a stream to decode", () => r({}).decode(new Response("<r/>")), "decodeAsync"],
    ["a path in place of XML", () => r({}).decode("./data.xml"), "not XML"],
    ["a prefix in a name", () => x.element("soap:Body", x.text()), "x.ns("],
    ["a builder that is not called", () => x.seq({ a: x.text }), "x.text()"],
    ["a plain object as content", () => x.element("r", { a: x.text() }), "x.seq("],
    [
      "a one-way transform",
      () => r({ a: x.text().transform(Number) }).encode({ a: 1 }),
      "{ decode, encode }",
    ],
    ["a number for a decimal", () => r({ a: x.decimal() }).encode({ a: 1.5 }), "is a string"],
    ["null for an optional field", () => r({ a: x.int().optional() }).encode({ a: null }), ".nullable()"],
    ["a copy of the item to decodeEach", () => List.decodeEach("", x.seq({})), "very codec"],
  ])("%s", (_, mistake, fix) => expect(mistake).toThrow(fix));

  test("a Buffer and a detached method just work", () => {
    const { decode } = r({ a: x.text() });
    expect(decode(Buffer.from("xx<r><a>é</a></r>").subarray(2))).toEqual({ a: "é" });
  });
});

describe("DefinitionError", () => {
  const tagged = (type) => x.seq({ type });
  test.each([
    ["an illegal name", () => x.element("a b", x.text())],
    ["an illegal key", () => x.seq({ "a b": x.text() })],
    ["xmlns as an attribute", () => x.seq({ xmlns: x.attr() })],
    [
      "a field that could never get its element",
      () => x.seq({ a: x.array(x.text()), b: x.any([x.element("a", x.int())]) }),
    ],
    ["two fields for one attribute", () => x.seq({ a: x.attr(), b: x.attr("a") })],
    ["two contents", () => x.seq({ a: x.content(x.text()), b: x.content(x.text()) })],
    ["two takers of the rest", () => x.seq({ a: x.rest(), b: x.any([]).orRaw() })],
    ["a lifted key that is taken", () => x.seq({ a: x.text(), b: x.lift(x.seq({ a: x.text() })) })],
    [
      "one discriminator value twice",
      () => x.discriminatedUnion("type", [tagged(x.literal("a")), tagged(x.enum(["b", "a"]))]),
    ],
    [
      "one discriminator text twice",
      () => x.discriminatedUnion("type", [tagged(x.literal(1)), tagged(x.literal("1"))]),
    ],
    ["a free discriminator", () => x.discriminatedUnion("type", [tagged(x.text())])],
    [
      "a discriminator in two places",
      () => x.discriminatedUnion("type", [tagged(x.literal("a")), tagged(x.attr(x.literal("b")))]),
    ],
    ["an attribute holding a seq", () => x.attr(x.seq({}))],
    ["a nullable attribute", () => x.attr().nullable()],
    ["an attribute as content", () => x.element("a", x.attr())],
    ["unnamed items", () => x.element("a", x.array(x.text()))],
    ["an array of arrays", () => x.array(x.array(x.text()))],
    ["an unnamed variant", () => x.any([x.text()])],
    ["an attribute in a group", () => x.group(x.seq({ a: x.attr() }))],
    ["verbatim with no element", () => x.verbatim(x.attr())],
    ["an empty union", () => x.union([])],
    ["one code for two names", () => x.enum({ A: "1", B: "1" })],
    ["crossed bounds", () => x.int().min(2).max(1)],
    ["a zone name as an offset", () => x.date({ offset: "Europe/Paris" })],
    ["a prefix for no namespace", () => x.ns("", { prefix: "p" })],
    ["an unknown key to pick", () => x.seq({}).pick({ a: true })],
  ])("is thrown at once for %s", (_, build) => expect(build).toThrow(x.DefinitionError));

  test("behind x.lazy is thrown on first use, whatever the document holds", () => {
    const loop = x.union([x.int(), x.lazy(() => loop)]);
    for (const field of [
      x.lazy(() => x.seq({ "a b": x.text() })),
      loop,
      x.ref(() => x.seq({})),
      x.seq({ n: x.content(x.int().nullable()) }).nullable(),
    ]) {
      const codec = x.element("r", x.seq({ deep: x.seq({ field }).optional() }));
      expect(() => codec.safeDecode("<r/>")).toThrow(x.DefinitionError);
    }
  });
});
