import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { both, brief, onlyIssue } from "./support/issues.js";

const v = (scalar) => x.element("v", scalar);
const bytes = (...values) => Uint8Array.from(values);

test.each([
  [x.text(), " a\n", " a\n"],
  [x.text().cdata(), "<![CDATA[<a>]]>", "<a>"],
  [x.text().min(2).max(2), "😀😀", "😀😀"],
  [x.int(), "-9007199254740991", -9007199254740991],
  [x.bigint(), "18446744073709551615", 18446744073709551615n],
  [x.number(), "1e+21", 1e21],
  [x.number(), "-INF", Number.NEGATIVE_INFINITY],
  [x.number(), "NaN", Number.NaN],
  [x.number(), "-0", -0],
  [x.decimal(), "18.150", "18.150"],
  [x.boolean(), "false", false],
  [x.boolean({ true: "Y", false: "N" }), "N", false],
  [x.literal(false), "false", false],
  [x.enum(["a", "b"]), "b", "b"],
  [x.enum({ FOO: "1E" }), "1E", "FOO"],
  [x.iso.date(), "2000-02-29-05:00", "2000-02-29-05:00"],
  [x.iso.time(), "24:00:00", "24:00:00"],
  [x.iso.dateTime(), "2013-04-02T14:52:09.123456", "2013-04-02T14:52:09.123456"],
  [x.iso.duration(), "-P1Y2M3DT4H5M6.7S", "-P1Y2M3DT4H5M6.7S"],
  [x.date(), "0042-01-01T00:00:00.000Z", new Date("0042-01-01T00:00:00Z")],
  [x.date({ offset: "+08:00" }), "2020-01-01T08:00:00.000+08:00", new Date("2020-01-01T00:00:00Z")],
  [x.base64(), "AP8=", bytes(0, 255)],
  [x.hex(), "00FF", bytes(0, 255)],
  [x.list(x.int()), "1 2", [1, 2]],
])("%#: reads and writes %$", (scalar, text, value) => both(v(scalar), `<v>${text}</v>`, value));

test.each([
  [x.text().trim(), " \u00A0a\n", "\u00A0a"],
  [x.int(), " +007\n", 7],
  [x.int(), "-0", 0],
  [x.number(), "1.E2", 100],
  [x.number(), "0.10000000000000001", 0.1],
  [x.boolean(), " TRUE ", true],
  [x.boolean(), "0", false],
  [x.date(), "2021-07-14T12:45:42.1239-07:00", new Date("2021-07-14T19:45:42.123Z")],
  [x.date(), "2021-12-31T24:00:00Z", new Date("2022-01-01T00:00:00Z")],
  [x.date({ offset: "-03:30" }), "2020-01-01T00:00:00", new Date("2020-01-01T03:30:00Z")],
  [x.base64(), "AP\r\n 8=", bytes(0, 255)],
  [x.hex(), "0a\nfF", bytes(10, 255)],
  [x.list(x.text()), " a\n\tb ", ["a", "b"]],
])("%#: reads another spelling", (scalar, text, value) =>
  expect(v(scalar).decode(`<v>${text}</v>`)).toStrictEqual(value),
);

test.each([
  ["int", x.int(), ["", "1.0", "1e3", "0x10", "1 2", "١", "\u00A01", "9007199254740992"]],
  ["bounded", x.int().min(1).max(3).min(0), ["0", "4"]],
  ["bigint", x.bigint(), ["", "1.0", "0x10", "1".repeat(10_001)]],
  ["number", x.number(), ["", ".", "Infinity", "inf", "0x1", "1e999", "1e-999", "9007199254740993", "1_0"]],
  ["bounded number", x.number().min(0), ["NaN"]],
  ["decimal", x.decimal(), ["", "1e2", "1,5", "NaN"]],
  ["boolean", x.boolean(), ["", "yes", "2"]],
  ["enum", x.enum({ FOO: "1E" }), ["FOO", "constructor"]],
  ["date", x.iso.date(), ["2023-02-29", "1900-02-29", "2023-04-31", "2023-1-1", "2023-01-01+15:00"]],
  ["time", x.iso.time(), ["24:00:01", "12:60:00", "12:00"]],
  ["dateTime", x.iso.dateTime(), ["2023-02-30T00:00:00", "2023-01-01 00:00:00"]],
  ["duration", x.iso.duration(), ["P", "PT", "P1S", "P1YT", "P1.5Y"]],
  ["Date", x.date(), ["2020-01-01T00:00:00", "2020-01-01", "2020-02-30T00:00:00Z", "999999-01-01T00:00:00Z"]],
  ["base64", x.base64(), ["A", "AP8", "A===", "AP8=AP8=", "A-8="]],
  ["hex", x.hex(), ["0", "0G"]],
  ["qname", x.qname(), ["", "a:b:c", ":a", "1"]],
  ["regex", x.text().regex(/^a$/g), ["b"]],
])("%s refuses other text", (_, scalar, texts) => {
  for (const text of texts)
    expect(brief(v(scalar).safeDecode(`<v>${text}</v>`)), text).toEqual(["invalid_value"]);
});

test.each([
  ["text", x.text(), [1, null, {}]],
  ["trimmed", x.text().trim(), [" a"]],
  ["int", x.int(), ["1", 1.5, 2 ** 53, Number.NaN, 1n]],
  ["bigint", x.bigint().max(5n), [1, 6n]],
  ["decimal", x.decimal(), [1.5, " 1"]],
  ["boolean", x.boolean(), ["true", 1]],
  ["enum", x.enum({ FOO: "1E" }), ["1E"]],
  ["Date", x.date(), [new Date(Number.NaN), "2020-01-01T00:00:00Z"]],
  ["base64", x.base64(), ["AP8=", [0]]],
  ["qname", x.qname(), ["a", { namespace: "urn:a", name: 'a" b="' }]],
])("%s refuses to write other values", (_, scalar, values) => {
  for (const value of values) expect(brief(v(scalar).safeEncode(value))).toEqual(["invalid_value"]);
});

test("messages name the way out", () => {
  expect(onlyIssue(v(x.int()).safeDecode("<v>9007199254740993</v>")).message).toContain("x.bigint()");
  expect(onlyIssue(v(x.decimal()).safeDecode("<v>1.234,50</v>")).message).toContain("not a comma");
  expect(onlyIssue(v(x.date()).safeDecode("<v>2020-01-01T00:00:00</v>")).message).toContain("offset:");
});

test("a global pattern matches every time", () => {
  const codec = v(x.text().regex(/a/g));
  expect([codec.decode("<v>a</v>"), codec.decode("<v>a</v>")]).toEqual(["a", "a"]);
});

test("a list refuses items that would split or vanish", () => {
  expect(brief(v(x.list(x.text())).safeEncode(["a b", ""]))).toEqual(["invalid_value 0", "invalid_value 1"]);
  expect(brief(v(x.list(x.int())).safeDecode("<v>1 x</v>"))).toEqual(["invalid_value 1"]);
});

test("a qname is resolved in its own element's scope", () => {
  const codec = x.element("r", x.seq({ a: x.qname(), b: x.qname() }));
  expect(codec.decode('<r xmlns:p="urn:1"><a xmlns:p="urn:2">p:n</a><b>p:n</b></r>')).toEqual({
    a: { namespace: "urn:2", name: "n" },
    b: { namespace: "urn:1", name: "n" },
  });
  expect(brief(v(x.qname()).safeDecode("<v>p:n</v>"))).toEqual(["namespace"]);
  expect(brief(x.element(x.ns("urn:d")("v"), x.qname()).safeEncode({ namespace: "", name: "n" }))).toEqual([
    "invalid_value",
  ]);
});

test("large binary values do not overflow the stack", () => {
  const large = new Uint8Array(3_000_000).fill(7);
  expect(Buffer.compare(v(x.base64()).decode(v(x.base64()).encode(large)), large)).toBe(0);
});
