import { execFileSync } from "node:child_process";
import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { chunked, onlyIssue } from "./support/issues.js";

const Text = x.element("t", x.text());

/** The last issue, which must be the same whole and a character at a time. */
async function refusal(xml, options?, codec = x.raw()) {
  const issue = codec.safeDecode(xml, options).error?.issues.at(-1);
  expect((await codec.safeDecodeAsync(chunked(xml, 1), options)).error?.issues.at(-1)).toEqual(issue);
  return issue;
}

describe("what people really send", () => {
  test("whitespace and a mark before the declaration are accepted", () => {
    expect(Text.decode('\uFEFF\n  <?xml version="1.0"?>\n<t>a</t>\r')).toBe("a");
  });

  test.each([
    ["<t>\nA & B\n;</t>", "bare &", 2, 3],
    ['<t a="?x=1&y=2"/>', "bare &", 1, 11],
    ["<t>&;</t>", "bare &", 1, 4],
    ["<t>a < b</t>", "bare <", 1, 7],
    ["<t>a&nbsp;</t>", "entities: { nbsp:", 1, 5],
    ["<t>&constructor;</t>", "does not define", 1, 4],
    ["<t>&#0;</t>", "not a character", 1, 4],
    ["<t>\x01</t>", "U+0001", 1, 4],
    ["<t>\uD800</t>", "U+D800", 1, 4],
    ["<t>\uDC00</t>", "U+DC00", 1, 4],
    ["", "empty", 1, 1],
    [" \n", "empty", 2, 1],
    ['{"error":1}', "JSON", 1, 1],
    ["<!doctype html><html>", "HTML page", 1, 9],
    ["<t><a></t>", "expected </a>", 1, 7],
    ["<t><a>", "before </a>", 1, 7],
    ["<t/>x", "after the root", 1, 5],
    ["<t/><t/>", "one root", 1, 7],
    ["<p:t/>", "xmlns:p", 1, 1],
    ['<t a="" a=""/>', "twice", 1, 1],
    ['<t><a xmlns:p="urn:p"/><p:b/></t>', "xmlns:p", 1, 24],
  ])("%j names its cause", async (xml, cause, line, column) => {
    expect(await refusal(xml)).toMatchObject({
      code: "malformed",
      message: expect.stringContaining(cause),
      line,
      column,
    });
  });

  test("an HTML page is called one", () => {
    expect(
      onlyIssue(Text.safeDecode("<!DOCTYPE html>\n<html><body>502<br></body></html>")).message,
    ).toContain("HTML page");
  });

  test("the entities option is text, never markup", () => {
    expect(Text.decode("<t>&nbsp;&b;</t>", { entities: { nbsp: "\u00A0", b: "<b>&amp;" } })).toBe(
      "\u00A0<b>&amp;",
    );
  });

  test("a surrogate pair and a line end may be split across chunks", async () => {
    expect(await Text.decodeAsync(chunked("<t>😀\r\n\r</t>", 1))).toBe("😀\n\n");
  });

  test("the parser keeps fast properties", () => {
    const script = `import { x } from "@ambixml/core"; import { SaxesParser } from "saxes";
      const { write } = SaxesParser.prototype; let fast;
      SaxesParser.prototype.write = function (chunk) { write.call(this, chunk); fast = %HasFastProperties(this); };
      for (let i = 0; i < 20; i++) x.raw().decode("<a/>"); console.log(fast);`;
    const output = execFileSync(
      process.execPath,
      ["--allow-natives-syntax", "--input-type=module", "-e", script],
      { cwd: import.meta.dirname },
    );
    expect(String(output)).toContain("true");
  });
});

describe("DOCTYPE", () => {
  const document = (subset, body) => `<!DOCTYPE t SYSTEM "none.dtd" [${subset}]>${body}`;

  test("text entities expand, nested and through parameter entities; the first declaration holds", () => {
    const subset = `<!ENTITY a "1&b;&#38;lt;"><!ENTITY b '"2"'><!ENTITY a "no"><!-- <!ENTITY c "no"> --><!ENTITY % p "<!ENTITY c '3'>">%p;`;
    expect(Text.decode(document(subset, "<t>&a;&c;</t>"))).toBe('1"2"<3');
  });

  test("attribute defaults apply, xmlns too, and values are normalised by type", () => {
    const codec = x.element(
      x.ns("urn:d")("t"),
      x.seq({ a: x.attr(), b: x.attr(), c: x.attr(), d: x.attr() }),
    );
    const subset =
      '<!ENTITY nl "x\ny"><!ATTLIST t xmlns CDATA #FIXED "urn:d" a CDATA "1" b (p|q) "p" c NMTOKENS #IMPLIED>';
    expect(codec.decode(document(subset, '<t b="q" c=" u  v " d="&nl;"/>'))).toEqual({
      a: "1",
      b: "q",
      c: "u v",
      d: "x y",
    });
  });

  test.each([
    ['<!ENTITY e SYSTEM "none.txt">', "external entity"],
    ['<!ENTITY % p SYSTEM "none.dtd">%p;', "external entity"],
    ['<!ENTITY e "<b/>">', "holds markup"],
    ['<!ENTITY e "&#60;b/>">', "holds markup"],
    ['<!ENTITY e "&f;"><!ENTITY f "&e;">', "refers to itself"],
    ['<!ENTITY % p "&#37;p;">%p;', "refers to itself"],
    ['<!ATTLIST t 0a CDATA "x">', "DOCTYPE is malformed"],
    ["<!ENTITY e>", "DOCTYPE is malformed"],
  ])("%s is an issue that says why", async (subset, cause) => {
    expect((await refusal(document(subset, "<t>&e;</t>"))).message).toContain(cause);
  });
});

describe("limits", () => {
  const laughs = (seed) => {
    const levels = Array.from({ length: 30 }, (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`);
    return `<!DOCTYPE t [<!ENTITY e0 "${seed}">${levels.join("")}]><t>&e30;</t>`;
  };
  const nested = (depth) => "<t>".repeat(depth) + "</t>".repeat(depth);
  const attributes = (count) => `<t ${Array.from({ length: count }, (_, at) => `a${at}=""`).join(" ")}/>`;
  const isLimit = (name) => ({ code: "limit", message: expect.stringContaining(`limits.${name}`) });

  test("the defaults hold exactly", () => {
    expect(x.raw().safeDecode(nested(256)).success).toBe(true);
    expect(onlyIssue(x.raw().safeDecode(nested(257)))).toMatchObject(isLimit("depth"));
    expect(x.raw().safeDecode(attributes(10_000)).success).toBe(true);
    expect(onlyIssue(x.raw().safeDecode(attributes(10_001)))).toMatchObject(isLimit("attributes"));
    for (const seed of ["lol", ""])
      expect(onlyIssue(Text.safeDecode(laughs(seed)))).toMatchObject(isLimit("entityExpansion"));
  });

  test("an endless token is refused, not awaited", async () => {
    function* endless() {
      yield "<t>";
      for (const chunk = "x".repeat(1 << 20); ; ) yield chunk;
    }
    expect(onlyIssue(await Text.safeDecodeAsync(endless()))).toMatchObject(isLimit("textLength"));
  });

  const long = "x".repeat(21);
  test.each([
    `<t>${long}</t>`,
    `<t a="${long}"/>`,
    `<t><!--${long}--></t>`,
    `<${long}/>`,
    `<t><?p ${long}?></t>`,
    `<t>${"xxxxx<!---->".repeat(5)}</t>`,
  ])("textLength bounds %s", async (xml) => {
    expect(await refusal(xml, { limits: { textLength: 20 } })).toMatchObject(isLimit("textLength"));
    expect(await refusal(xml, { limits: { textLength: 40 } })).toBeUndefined();
  });

  test("unionBuffer bounds only what is read while the variant is unknown", async () => {
    const codec = x.element(
      "t",
      x.discriminatedUnion("type", [x.all({ type: x.literal("a"), n: x.array(x.int()) })]),
    );
    const items = "<n>1</n>".repeat(100);
    const options = { limits: { unionBuffer: 500 } };
    expect(await refusal(`<t>${items}<type>a</type></t>`, options, codec)).toMatchObject(
      isLimit("unionBuffer"),
    );
    expect(codec.decode(`<t><type>a</type>${items}</t>`, options).n).toHaveLength(100);
  });

  test("defaults and embedded documents draw on the same budgets", () => {
    const defaults = `<!DOCTYPE t [<!ATTLIST a k CDATA "${"x".repeat(5000)}">]><t>${"<a/>".repeat(5000)}</t>`;
    expect(onlyIssue(x.raw().safeDecode(defaults))).toMatchObject(isLimit("entityExpansion"));
    const host = x.element("t", x.embedded(x.raw()));
    expect(
      onlyIssue(host.safeDecode(`<t><![CDATA[${nested(3)}]]></t>`, { limits: { depth: 3 } })),
    ).toMatchObject(isLimit("depth"));
  });

  test("with the depth raised, no codec overflows the stack", () => {
    const limits = { depth: Number.POSITIVE_INFINITY };
    const shape = x.seq({ t: x.lazy(() => shape).optional() });
    const union = x.union([x.int(), x.seq({ t: x.lazy(() => union).optional() })]);
    const tagged = x.discriminatedUnion("k", [
      x.seq({ t: x.lazy(() => tagged).optional(), k: x.literal(1).optional() }),
    ]);
    for (const content of [x.raw(), shape, union, tagged])
      expect(x.element("t", content).safeDecode(nested(50_000), { limits }).success).toBe(true);
    expect(
      x
        .raw()
        .safeDecode(
          `<t xmlns:p="urn:p">${'<p:t xmlns:q="urn:q">'.repeat(50_000)}${"</p:t>".repeat(50_000)}</t>`,
          { limits },
        ).success,
    ).toBe(true);
  });

  test("a misspelt limit is refused", () => {
    expect(() => Text.decode("<t/>", { limits: { maxDepth: 1 } })).toThrow(TypeError);
  });
});
