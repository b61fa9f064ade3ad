import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { both, brief, onlyIssue } from "./support/issues.js";

const Note = x.element("n", x.seq({ a: x.attr(), t: x.text(), c: x.text().cdata() }));
const note = (text) => ({ a: text, t: text, c: text });

test("any text comes back exactly", () => {
  both(
    Note,
    '<n a="&lt;&amp;&quot;\']]&gt;&#13;&#10;&#9;"><t>&lt;&amp;"\']]&gt;&#13;\n\t</t><c><![CDATA[<&"\']]]]><![CDATA[>]]>&#13;<![CDATA[\n\t]]></c></n>',
    note("<&\"']]>\r\n\t"),
  );
});

test.each(["\0", "\x1B", "\uFFFE", "\uD800", "\uDC00"])(
  "%j is an issue with its path, or is stripped or replaced",
  (character) => {
    const value = note(`a${character}b`);
    expect(brief(Note.safeEncode(value))).toEqual(["invalid_value a", "invalid_value t", "invalid_value c"]);
    expect(Note.decode(Note.encode(value, { invalidChars: "strip" }))).toEqual(note("ab"));
    expect(Note.decode(Note.encode(value, { invalidChars: "replace" }))).toEqual(note("a\uFFFDb"));
  },
);

test("the options shape the output", () => {
  const codec = x.element("r", x.seq({ a: x.seq({ b: x.text() }), c: x.seq({}) }));
  const value = { a: { b: "" }, c: {} };
  expect(
    codec.encode(value, {
      indent: "\t",
      declaration: { standalone: true },
      doctype: 'r SYSTEM "r.dtd"',
      selfClosing: false,
    }),
  ).toBe(
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<!DOCTYPE r SYSTEM "r.dtd">\n<r>\n\t<a>\n\t\t<b></b>\n\t</a>\n\t<c></c>\n</r>',
  );
  expect(codec.encode(value, { declaration: true, doctype: "<!DOCTYPE r>" })).toBe(
    '<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE r><r><a><b/></a><c/></r>',
  );
  expect(() => codec.encode(value, { doctype: "r><evil/" })).toThrow(TypeError);
  expect(() => codec.encode(value, { indent: "<x/>" })).toThrow(TypeError);
});

test("getters of a class instance are read, and holes in an array are not skipped", () => {
  class Point {
    get n() {
      return [1];
    }
  }
  const codec = x.element("r", x.seq({ n: x.array(x.int()) }));
  expect(codec.encode(new Point())).toBe("<r><n>1</n></r>");
  expect(brief(codec.safeEncode({ n: new Array(1) }))).toEqual(["missing n.0"]);
  expect(onlyIssue(codec.safeEncode({ n: new Set([1]) })).message).toContain("encodeStream");
});

test("emit sends resolved events, and decoder takes them", () => {
  const codec = x.element(x.ns("urn:a", { prefix: "a" })("r"), x.seq({ k: x.attr(), n: x.int() }));
  const events = [];
  codec.emit(
    { k: "<", n: 1 },
    { open: (tag) => events.push(tag), text: (text) => events.push(text), close: () => events.push("close") },
  );
  expect(events).toEqual([
    {
      name: "r",
      namespace: "urn:a",
      prefix: "a",
      attributes: [{ name: "k", namespace: "", value: "<" }],
      namespaces: { a: "urn:a" },
    },
    { name: "n", namespace: "urn:a", prefix: "a", attributes: [] },
    "1",
    "close",
    "close",
  ]);
  const decoder = codec.decoder();
  decoder.open(events[0]);
  decoder.open({ ...events[1], line: 4, column: 2 });
  decoder.text("x");
  decoder.close();
  expect(() => decoder.end()).toThrow(/line 4, column 2[\s\S]*before the root element has closed/);
});

test("a value at the depth limit is written and read, however many modifiers each level has", () => {
  const same = { decode: (value) => value, encode: (value) => value };
  const item = x.lazy(() => node).refine(() => true);
  const node = x
    .union([
      x.int(),
      x
        .seq({ v: x.array(item).optional() })
        .refine(() => true)
        .transform(same),
    ])
    .nullable();
  const codec = x.element("v", node);
  const value = Array.from({ length: 255 }).reduce((inner) => ({ v: [inner] }), 1);
  expect(codec.encode(value)).toBe(`${"<v>".repeat(256)}1${"</v>".repeat(256)}`);
  expect(x.json(codec).decode(x.json(codec).encode(value))).toEqual(value);
  const deep = `${"<v>".repeat(20_000)}1${"</v>".repeat(20_000)}`;
  const options = { limits: { depth: 20_000 } };
  for (const root of [codec, x.raw()])
    expect(root.encode(root.decode(deep, options), options) === deep).toBe(true);
});

test("an absent run of a repeated group is missing", () => {
  const codec = x.element("r", x.array(x.group(x.seq({ a: x.int() }).optional())));
  expect(brief(codec.safeEncode([undefined]))).toEqual(["missing 0"]);
});
