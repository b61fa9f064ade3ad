import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { both, brief, onlyIssue } from "./support/issues.js";

const root = (content) => x.element("r", content);
const utc = (text) => new Date(`${text}Z`);

// The scalar without its facet, the facet, texts that pass it, and texts that only the bare scalar takes.
// biome-ignore format: a table
const FACETS = [
  [x.int(), (c) => c.gt(1).lt(3), ["2"], ["1", "3"]],
  [x.bigint(), (c) => c.gt(2n ** 64n), ["18446744073709551617"], ["18446744073709551616"]],
  [x.number(), (c) => c.gt(0).max(Infinity), ["5e-324", "INF"], ["0", "-0", "NaN"]],
  [x.decimal(), (c) => c.min("0.1").lt("9007199254740993"), ["0.10", "+9007199254740992.9"], ["0.09999999999999999999", "9007199254740993.0", "-1"]],
  [x.decimal(), (c) => c.gt(-1e-7).max(0n), ["-0.00000009", "-0", "0.0"], ["-.0000001", "0.1"]],
  [x.decimal(), (c) => c.digits({ total: 4, fraction: 2 }), ["12.3400", "-001200", "0.01"], ["123.45", "12000", "0.001"]],
  [x.decimal(), (c) => c.digits({ total: 2 }), ["0.01", "10.0"], ["0.001"]],
  [x.int(), (c) => c.digits({ total: 2 }), ["-99", "010"], ["100"]],
  [x.date(), (c) => c.gt(utc("2020-01-01T00:00:00")), ["2020-01-01T00:00:00.001Z"], ["2020-01-01T01:00:00+01:00"]],
  // The examples of https://www.w3.org/TR/xmlschema-2/#dateTime-order and #duration-order
  [x.iso.dateTime(), (c) => c.lt("2000-01-16T12:00:00Z"), ["2000-01-15T12:00:00", "2000-01-16T12:59:59.9+01:00"], ["2000-01-16T12:00:00", "2000-01-16T00:00:00"]],
  [x.iso.duration(), (c) => c.gt("P1M"), ["P32D", "P1MT0.1S"], ["P31D", "P28D", "P1M", "-P1Y"]],
  [x.iso.duration(), (c) => c.max("P1Y"), ["P364D", "P12M"], ["P365D", "P367D"]],
  [x.iso.date(), (c) => c.min("0999-12-31").max("10000-01-01"), ["1000-01-01", "9999-01-01"], ["-2000-01-01", "10000-01-02"]],
  [x.iso.time(), (c) => c.min("09:00:00").lt("17:00:00"), ["09:00:00.000"], ["17:00:00", "24:00:00"]],
  [x.iso.year(), (c) => c.min("2000"), ["2000", "2001Z"], ["1999", "-2001"]],
  [x.iso.yearMonth(), (c) => c.lt("2000-02"), ["2000-01-05:00"], ["2000-02"]],
  [x.iso.monthDay(), (c) => c.max("--02-29"), ["--02-29"], ["--03-01"]],
  [x.iso.month(), (c) => c.gt("--06"), ["--07"], ["--06"]],
  [x.iso.day(), (c) => c.lt("---15"), ["---14"], ["---31"]],
  [x.text(), (c) => c.length(2), ["😀a"], ["😀", "abc"]],
  [x.hex(), (c) => c.length(2), ["0A0B"], ["0A"]],
  [x.base64(), (c) => c.min(2).max(3), ["AAA=", "AAAA"], ["AA==", "AAAAAA=="]],
  [x.list(x.int()), (c) => c.min(1).max(2), ["1", "1 2"], ["", "1 2 3"]],
  [x.int(), (c) => c.regex(/^1/).max(12), ["12"], ["2", "13"]],
  [x.decimal(), (c) => c.regex(/\.\d\d$/), ["1.50"], ["1.5"]],
  [x.boolean(), (c) => c.regex(/^t/), ["true"], ["false"]],
  [x.enum(["a", "b"]), (c) => c.regex(/a/g), ["a", "a"], ["b"]],
  [x.iso.dateTime(), (c) => c.regex(/Z$/).min("2000-01-01T00:00:00Z"), ["2020-01-01T00:00:00Z"], ["2020-01-01T00:00:00"]],
  [x.int().refine(() => true), (c) => c.regex(/^1/), ["1"], ["2"]],
  [x.number(), (c) => c.plain(), ["-0.0000005", "100000000000000000000000.0"], ["INF", "NaN"]],
  [x.text(), (c) => c.emptyAsAbsent(), [" a"], ["", " "]],
];

test.each(FACETS)("facet %# holds when reading and writing, in XML and JSON", (bare, facet, good, bad) => {
  const [loose, strict] = [root(bare), root(facet(bare))];
  for (const text of [...good, ...bad]) {
    const value = loose.decode(`<r>${text}</r>`);
    const results = [
      strict.safeDecode(`<r>${text}</r>`),
      strict.safeEncode(value),
      x.json(strict).safeEncode(value),
      x.json(strict).safeDecode(x.json(loose).encode(value)),
    ];
    expect(
      results.map(({ error }) => error?.issues[0].code),
      text,
    ).toEqual(results.map(() => (good.includes(text) ? undefined : "invalid_value")));
  }
});

test("a pattern on a list or a union checks the whole text", () => {
  for (const scalar of [
    x.list(x.int()).regex(/^1/).max(2),
    x.union([x.int(), x.list(x.int())]).regex(/^1/),
  ]) {
    both(root(scalar), "<r>1 2</r>", [1, 2]);
    expect([root(scalar).safeDecode("<r>2 1</r>").success, root(scalar).safeEncode([2, 1]).success]).toEqual([
      false,
      false,
    ]);
  }
});

test("an array has an exact length", () => {
  expect(
    onlyIssue(root(x.seq({ a: x.array(x.int()).length(2) })).safeDecode("<r><a>1</a></r>")).message,
  ).toBe("Expected exactly 2 items, found 1.");
});

test.each([
  () => x.decimal().min("1e3"),
  () => x.decimal().min(2).lt("1.5"),
  () => x.int().digits({}),
  () => x.iso.date().min("2020"),
  () => x.date().max("2020-01-01"),
  () => x.date({ format: "iso" }),
  () => x.int().regex("a"),
  () => x.seq({}).regex(/a/),
  () => x.wildcard({ in: "urn:a" }),
  () => x.wildcard({ in: [] }),
  () => x.wildcard({ in: ["##other"] }),
])("%s is a DefinitionError", (make) => expect(make).toThrow(x.DefinitionError));

test.each([
  ["year", ["24", "2024-01"]],
  ["yearMonth", ["2024-13"]],
  ["monthDay", ["--02-30", "02-01"]],
  ["month", ["--00"]],
  ["day", ["---32", "---1"]],
])("x.iso.%s() refuses %j", (form, texts) => {
  for (const text of texts)
    expect(brief(root(x.iso[form]()).safeDecode(`<r>${text}</r>`))).toEqual(["invalid_value"]);
});

test("a plain number never has an exponent", () => {
  const point = x.element("p", x.seq({ lon: x.attr(x.number().plain()) }));
  both(point, '<p lon="-0.0000005"/>', { lon: -5e-7 });
  both(point, '<p lon="123000000000000000000000"/>', { lon: 1.23e23 });
  expect(brief(point.safeDecode('<p lon="1e3"/>'))).toEqual(["invalid_value lon"]);
});

test("collapsed text is checked as it is collapsed, and written only so", () => {
  const token = root(x.text().max(3).regex(/^a b$/).collapse());
  expect(token.decode("<r> a \n\t b </r>")).toBe("a b");
  for (const text of ["a  b", "a\tb", " a"])
    expect(onlyIssue(token.safeEncode(text)).message).toContain("collapsed");
});

test("an empty element is absent for an optional date in a spelling of one's own", () => {
  const german = x
    .text()
    .emptyAsAbsent()
    .transform({
      decode: (text) => text.split(".").reverse().join("-"),
      encode: (day) => day.split("-").reverse().join("."),
    });
  const codec = root(x.seq({ d: german.optional() }));
  both(codec, "<r><d>31.12.2024</d></r>", { d: "2024-12-31" });
  for (const xml of ["<r><d/></r>", "<r><d> </d></r>"]) expect(codec.decode(xml)).toStrictEqual({});
});

describe("RFC 822 dates", () => {
  const date = root(x.date({ format: "rfc822" }));

  test.each([
    ["Sun, 06 Nov 1994 08:49:37 GMT", "1994-11-06T08:49:37"],
    ["Fri, 21 Nov 1997 09:55:06 -0600", "1997-11-21T15:55:06"],
    ["1 jul 03 10:52 EDT", "2003-07-01T14:52:00"],
    ["Thu, 13 Feb 1969 23:32 -0330 (Newfoundland Time)", "1969-02-14T03:02:00"],
  ])("%s is read", (text, iso) => expect(date.decode(`<r>${text}</r>`)).toEqual(utc(iso)));

  test.each([
    "Mon, 06 Nov 1994 08:49:37 GMT",
    "31 Nov 1994 08:49 GMT",
    "6 Nov 1994 08:49",
    "6 Nov 1994 08:49 IST",
    "6 Nox 1994 08:49 GMT",
    "1994-11-06T08:49:37Z",
  ])("%s is refused", (text) => expect(brief(date.safeDecode(`<r>${text}</r>`))).toEqual(["invalid_value"]));

  test("are written in the offset, and never rounded", () => {
    both(date, "<r>Sun, 06 Nov 1994 08:49:37 GMT</r>", utc("1994-11-06T08:49:37"));
    both(
      root(x.date({ format: "rfc822", offset: "-09:30" })),
      "<r>Sat, 05 Nov 1994 23:19:37 -0930</r>",
      utc("1994-11-06T08:49:37"),
    );
    expect(onlyIssue(date.safeEncode(utc("1994-11-06T08:49:37.5"))).message).toContain("milliseconds");
  });
});

test("a reference may have a prefix, which JSON leaves out", () => {
  const multiRef = x.seq({ id: x.attr(x.id()) });
  const href = x.ref(() => multiRef, { prefix: "#" });
  const codec = root(x.seq({ result: x.seq({ href: x.attr(href) }), multiRef }));
  const xml = '<r><result href="#n1"/><multiRef id="n1"/></r>';
  const value = codec.decode(xml);
  expect(value.result.href).toBe(value.multiRef);
  expect([codec.encode(value), JSON.parse(x.json(codec).encode(value)).result]).toEqual([
    xml,
    { href: "n1" },
  ]);
  expect(brief(codec.safeDecode(xml.replace("#", "")))).toEqual(["reference result.href"]);
  expect(root(x.union([href, x.text()])).decode("<r>a.xml</r>")).toBe("a.xml");
});
