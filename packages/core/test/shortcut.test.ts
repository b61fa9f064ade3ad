import { execFileSync } from "node:child_process";
import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { compareWays, outcomeOf, PROBE } from "./support/shortcut.js";

const a = x.ns("urn:a", { prefix: "a" });
const text = x.text();
const pair = x.seq({ k: x.attr(), n: x.attr(x.int()).optional(), t: text.optional() });
const typed = x.discriminatedUnion("type", [
  x.seq({ v: x.int(), type: x.literal("int") }),
  x.seq({ v: text, type: x.literal("text") }),
]);
const derived = x.discriminatedUnion("type", [x.seq({ type: x.xsiType(a("T")), v: text })]);
const XSI = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';

/** The value, and how many characters the shortcut has left to the events. */
function read(root, xml, options?) {
  const probe = { characters: 0 };
  const value = root.decode(xml, { ...options, [PROBE]: probe });
  return [value, xml.length - probe.characters];
}

describe("the shortcut reads all of", () => {
  // biome-ignore format: a table
  test.each([
    ["indentation and CRLF", pair, '<r k="">\r\n\t<t>a\r\nb\rc</t>\r\n</r >', { k: "", t: "a\nb\nc" }],
    ["either quote, in any order", pair, `<r n = '7' k='"\t&#9;'/>`, { k: '" \t', n: 7 }],
    ["references", text, "<r>&amp;&lt;&gt;&quot;&apos;&#233;&#x1F600;</r>", "&<>\"'é😀"],
    ["text beyond ASCII", x.seq({ größe: text }), "<r><größe>支 😀 \uFFFD</größe></r>", { größe: "支 😀 \uFFFD" }],
    ["CDATA and comments", text, "<r>a<!-- <b> -->]<![CDATA[<&\r\n]]]>></r>", "a]<&\n]>"],
    ["empty and absent fields", x.seq({ a: x.int().optional(), b: text, c: x.int().default(3) }), "<r><a> </a><b/></r>", { b: "", c: 3 }],
    ["undeclared nodes", pair, '<r z="1" k="k"><y a="b">c<x/></y><t q="1">t</t><é/></r>', { k: "k", t: "t" }],
    ["prefixes and declarations", x.seq({ b: text, c: text }).in(a), '<r xmlns:p="urn:a"><p:b>1</p:b><c xmlns="urn:a">2</c></r>', { b: "1", c: "2" }],
    ["nil", x.seq({ a: pair.nullable() }), `<r ${XSI}><a i:nil="true"/></r>`, { a: null }],
    ["x.all", x.all({ a: text, b: x.array(text) }), "<r><b>1</b><a>2</a><b>3</b></r>", { a: "2", b: ["1", "3"] }],
    ["x.any", x.array(x.any({ a: text, b: x.int() })), "<r><b>1</b><a>2</a></r>", [{ kind: "b", value: 1 }, { kind: "a", value: "2" }]],
    ["x.choice, lifted", x.seq({ c: x.lift(x.group(x.choice({ a: text, b: text }))), d: text }), "<r><b>1</b><d>2</d></r>", { b: "1", d: "2" }],
    ["a repeated group", x.seq({ g: x.array(x.group(x.seq({ a: text, b: text.optional() }))) }), "<r><a>1</a><a>2</a><b>3</b></r>", { g: [{ a: "1" }, { a: "2", b: "3" }] }],
    ["a discriminator that comes last", typed, "<r><v>1</v><type>text</type></r>", { v: "1", type: "text" }],
    ["xsi:type", derived, `<r ${XSI} i:type="p:T" xmlns:p="urn:a"><v>1</v></r>`, { type: "T", v: "1" }],
    ["checked scalars", x.seq({ a: x.decimal().min(0).digits({ fraction: 1 }), b: x.list(x.int()), c: x.int().ifEmpty("4") }), "<r><a>1.50</a><b> 2 3</b><c/></r>", { a: "1.50", b: [2, 3], c: 4 }],
    ["a transform", x.seq({ a: text.transform({ decode: Number, encode: String }) }), "<r><a>1e3</a></r>", { a: 1000 }],
    ["a shape whose rest is empty", x.seq({ a: text, more: x.rest(), attrs: x.restAttrs() }), "<r><a>1</a></r>", { a: "1", more: [], attrs: [] }],
  ])("%s", (_, content, xml, value) => {
    const root = x.element("r", content);
    expect(read(root, xml)).toStrictEqual([value, 0]);
    expect(read(root, `\uFEFF<?xml version="1.0" encoding="UTF-8"?>\n${xml}<!-- c -->\n`)).toStrictEqual([value, 0]);
    const probe = { characters: 0 };
    expect(root.decode(new TextEncoder().encode(xml), { [PROBE]: probe })).toStrictEqual(value);
    expect(probe.characters).toBe(xml.length);
  });
});

describe("in a long document", () => {
  const calls = [];
  const record = x.seq({ n: x.attr(x.int().refine((n) => calls.push(n))), t: text, u: x.int() });
  const Root = x.element("r", x.seq({ list: x.seq({ e: x.array(record) }), end: text }));
  const numbers = Array.from({ length: 5000 }, (_, n) => n);
  const documentWith = (change) =>
    `<r><list>${numbers.map((n) => change(`\r\n<e n="${n}"><t>😀 text</t><u>1</u></e>`, n)).join("")}</list><end/></r>`;

  test("an unusual element costs only itself and the tags around it, and no callback runs twice", () => {
    for (const place of [0, 1234, 4999]) {
      calls.length = 0;
      const xml = documentWith((line, n) => (n === place ? line.replace("</u>", "<?p?></u>") : line));
      const [value, left] = read(Root, xml);
      expect(value.list.e).toEqual(numbers.map((n) => ({ n, t: "😀 text", u: 1 })));
      expect(calls).toEqual(numbers);
      expect(left).toBeLessThan(300);
    }
  });

  test("an issue has its line and column", () => {
    const xml = documentWith((line, n) => (n % 2000 === 1999 ? line.replace("<u>1", "<u>x") : line));
    const column = [...'<e n="1999"><t>😀 text</t><'].length;
    expect(Root.safeDecode(xml).error.issues).toMatchObject([
      { path: ["list", "e", 1999, "u"], xmlPath: "/r/list/e[2000]/u", line: 2001, column },
      { path: ["list", "e", 3999, "u"], xmlPath: "/r/list/e[4000]/u", line: 4001, column },
    ]);
  });

  test("streams take it too, also side by side", async () => {
    const bytes = new TextEncoder().encode(documentWith((line) => line));
    const probe = { characters: 0 };
    const [first, second] = [0, 1].map(() =>
      Root.decodeEach(bytes, record, { [PROBE]: probe })[Symbol.asyncIterator](),
    );
    for (const n of numbers)
      expect([(await first.next()).value.n, (await second.next()).value.n]).toEqual([n, n]);
    expect(probe.characters).toBeGreaterThan(1.8 * bytes.length);
  });

  test("a callback may decode documents of any length", () => {
    const Text = x.element("t", text);
    const decode = (n) => Text.decode(`<t>${"<![CDATA[<]]>".repeat([0, 30, 2, 1000][n % 4])}</t>`).length;
    const entry = x.seq({ n: x.attr(x.int().transform({ decode, encode: Number })), t: text, u: x.int() });
    const { list } = x
      .element("r", x.seq({ list: x.seq({ e: x.array(entry) }) }))
      .decode(documentWith((line, n) => (n < 400 ? line : "")));
    expect(list.e).toEqual(
      numbers.slice(0, 400).map((n) => ({ n: [0, 30, 2, 1000][n % 4], t: "😀 text", u: 1 })),
    );
  });

  test("each place where the window can end gives the same", async () => {
    const tail = `<e n='1'><t>😀&amp;]<![CDATA[a]]><!--b-->\r\n</t><u>1</u ></e><e n="x"/></list><end/></r>`;
    for (let shift = 0; shift <= tail.length; shift++) {
      const xml = `<r><list>${" ".repeat(65_536 - "<r><list>".length - shift)}${tail}`;
      await compareWays((options) => outcomeOf(Root.safeDecode(xml, options)));
    }
  });
});

test("unions that nest, each with its discriminator last, are read whole", () => {
  const node = x.discriminatedUnion("t", [x.seq({ n: x.lazy(() => node).optional(), t: x.literal("a") })]);
  const xml = `${"<n>".repeat(90)}${"<t>a</t></n>".repeat(90)}`;
  const value = Array.from({ length: 89 }).reduce((n) => ({ n, t: "a" }), { t: "a" });
  expect(read(x.element("n", node), xml)).toEqual([value, 0]);
});

test("a refinement that fails after the last text runs once", () => {
  let calls = 0;
  const root = x.element(
    "r",
    x.seq({ a: text }).refine(() => ++calls < 0),
  );
  // The first decoding teaches it which child comes first.
  for (const turn of [1, 2, 3])
    expect([root.safeDecode("<r><a>1</a></r>").success, calls]).toEqual([false, turn]);
});

test("a name that it expects is not taken in another namespace", () => {
  const root = x.element("r", x.seq({ b: text, c: x.element(a("c"), text) }));
  root.decode('<r><b/><c xmlns="urn:a">1</c></r>');
  expect(root.safeDecode("<r><b/><c>1</c></r>").error.issues).toMatchObject([{ code: "namespace" }]);
});

test("looking ahead keeps to the limit of a union's buffer", () => {
  const xml = `<r><v>${"a".repeat(200)}</v><type>text</type></r>`;
  expect(x.element("r", typed).safeDecode(xml, { limits: { unionBuffer: 200 } }).error.issues).toMatchObject([
    { code: "limit" },
  ]);
});

test("names with one hash are told apart", () => {
  // 1021 * 1 + 0 = 1021 * 0 + 1021
  const [first, second] = ["b\u0100", "a\u04FD"];
  const xml = `<r ${second}="3"><${second}>2</${second}></r>`;
  const optional = text.optional();
  expect(x.element("r", x.seq({ [first]: optional, a: x.attr(first).optional() })).decode(xml)).toEqual({});
  expect(x.element("r", x.seq({ [first]: optional, [second]: optional })).decode(xml)).toEqual({
    [second]: "2",
  });
});

test("reading and writing need no Buffer", () => {
  const program = `
    const { Buffer } = globalThis;
    await import("@exodus/bytes/encoding-browser.js");
    globalThis.Buffer = undefined;
    const x = await import("@ambixml/core");
    globalThis.Buffer = Buffer;
    const root = x.element("r", x.seq({ e: x.array(x.seq({ t: x.text() })) }));
    const xml = "<r>" + "<e><t>é 支 😀</t></e>".repeat(5000) + "</r>";
    const probe = { characters: 0 };
    console.log(root.encode(root.decode(xml, { [Symbol.for("ambixml.probe")]: probe })) === xml, probe.characters > 90000);`;
  const cwd = new URL("..", import.meta.url);
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd, encoding: "utf8" }),
  ).toBe("true true\n");
});
