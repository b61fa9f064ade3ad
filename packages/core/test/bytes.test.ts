import { execFileSync } from "node:child_process";
import { x } from "@ambixml/core";
import "@ambixml/core/charsets";
import { describe, expect, test } from "vitest";
import { chunked, onlyIssue, utf8 } from "./support/issues.js";

const Text = x.element("t", x.text());
const declared = (label, ...bytes) =>
  Buffer.concat([utf8(`<?xml version="1.0" encoding="${label}"?>\n<t>`), Buffer.from(bytes), utf8("</t>")]);
const utf16 = (text, bigEndian) =>
  bigEndian ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, "utf16le");

// The bytes are those of each encoding's published table.
const samples = [
  ["windows-1252", [0x80, 0xe9], "€é"],
  ["ISO-8859-1", [0xe9], "é"],
  ["ISO-8859-15", [0xa4], "€"],
  ["cp1251", [0xdf], "Я"],
  ["GBK", [0xd6, 0xa7], "支"],
  ["cp936", [0xd6, 0xa7], "支"],
  ["GB18030", [0x94, 0x39, 0xfc, 0x36], "😀"],
  ["Shift_JIS", [0x95, 0x5c], "表"],
  ["cp932", [0x87, 0x40], "①"],
  ["cp949", [0x8c, 0x63], "똠"],
  ["Big5", [0xa4, 0xa4], "中"],
];

describe("reading", () => {
  test.each(samples)("%s, whole and a byte at a time", async (label, bytes, text) => {
    expect(Text.decode(declared(label, ...bytes))).toBe(text);
    expect(await Text.decodeAsync(chunked(declared(label, ...bytes), 1))).toBe(text);
  });

  test("Big5 with its Hong Kong characters, which Node's decoder misreads", () => {
    expect(Text.decode(declared("Big5", 0x88, 0x62))).toBe("\u00CA\u0304");
  });

  test.each([true, false])("UTF-16 with and without a mark (big-endian: %s)", async (bigEndian) => {
    for (const start of ["\uFEFF", "", '<?xml version="1.0" encoding="UTF-16"?>']) {
      expect(await Text.decodeAsync(chunked(utf16(`${start}<t>😀</t>`, bigEndian), 1))).toBe("😀");
    }
  });

  test("a mark wins, then the option, then the response's charset, then the declaration", async () => {
    const latin = declared("cp1251", 0xe9);
    const response = () =>
      new Response(latin, { headers: { "content-type": 'text/xml; charset="ISO-8859-1"' } });
    expect(Text.decode(utf8("\uFEFF<t>é</t>"), { encoding: "GBK" })).toBe("é");
    expect(await Text.decodeAsync(response(), { encoding: "ISO-8859-7" })).toBe("ι");
    expect(await Text.decodeAsync(response())).toBe("é");
    expect(Text.decode(latin)).toBe("й");
  });

  test("UTF-8 that claims to be UTF-16 is read, and a string's declaration is ignored", () => {
    expect(Text.decode(declared("utf-16", 0xc3, 0xa9))).toBe("é");
    expect(Text.decode('<?xml version="1.0" encoding="GBK"?><t>é</t>')).toBe("é");
  });

  test("an invalid byte has its place and a likely cause, in any chunks", async () => {
    const bytes = declared("UTF-8", 0xc3, 0xa9, 0xe9, 0x20);
    const issue = onlyIssue(Text.safeDecode(bytes));
    expect(issue).toMatchObject({ code: "encoding", line: 2, column: 5, xmlPath: "/t" });
    expect(issue.message).toContain("windows-1252");
    for (const size of [1, 2, 3])
      expect(onlyIssue(await Text.safeDecodeAsync(chunked(bytes, size)))).toEqual(issue);
    expect(Text.decode(utf8("<t>\uFFFD</t>"))).toBe("\uFFFD");
  });

  test.each([
    [declared("EBCDIC-US"), "not supported"],
    [Buffer.from([0x1f, 0x8b, 8, 0]), "compressed"],
    [Buffer.from([0xff, 0xfe, 0, 0, 60, 0, 0, 0]), "UTF-32"],
    [utf8("<t>支").subarray(0, 5), "cut off"],
  ])("%# names what it cannot read", (bytes, cause) => {
    expect(onlyIssue(Text.safeDecode(bytes))).toMatchObject({
      code: "encoding",
      message: expect.stringContaining(cause),
    });
  });
});

describe("writing", () => {
  test.each(samples)("%s, with its declaration", (encoding, bytes, text) => {
    expect(Buffer.from(Text.encodeBytes(text, { encoding, indent: 1 }))).toEqual(
      declared(encoding, ...bytes),
    );
  });

  test("UTF-8 has no declaration, and UTF-16 has a mark", () => {
    expect(Text.encodeBytes("é")).toEqual(utf8("<t>é</t>"));
    expect(Buffer.from(Text.encodeBytes("é", { encoding: "UTF-16" }))).toEqual(
      utf16('\uFEFF<?xml version="1.0" encoding="UTF-16"?><t>é</t>'),
    );
  });

  test.each([
    ["ISO-8859-1", "€", 8364],
    ["KOI8-U", "ў", 1118],
    ["US-ASCII", "é", 233],
    ["windows-1252", "😀", 128512],
    ["Shift_JIS", "¥", 165],
    ["Shift_JIS", "①", 9312],
    ["EUC-KR", "똠", 46624],
    ["GB2312", "國", 22283],
  ])("%s lacks %s, so it is a reference, also in CDATA", (encoding, character, code) => {
    const latin1 = (codec) =>
      Buffer.from(codec.encodeBytes(`a${character}b`, { encoding })).toString("latin1");
    expect(latin1(Text)).toContain(`<t>a&#${code};b</t>`);
    expect(latin1(x.element("t", x.text().cdata()))).toContain(`<![CDATA[a]]>&#${code};<![CDATA[b]]>`);
  });

  test("a name has no such way out", () => {
    expect(() => x.element("支", x.text()).encodeBytes("", { encoding: "ISO-8859-1" })).toThrow(
      "encoding lacks",
    );
  });

  test("without the import, an East Asian encoding says what to add", () => {
    const script = `import { x } from "@ambixml/core";
      console.log(x.element("t", x.text()).safeEncode("", { encoding: "GBK" }).error.message)`;
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: import.meta.dirname,
    });
    expect(String(output)).toContain('import "@ambixml/core/charsets"');
  });
});

describe("the Content-Type", () => {
  const typed = (body, type) => new Response(body, { headers: { "content-type": type } });

  test("of a Blob counts, and a charset inside another parameter does not", async () => {
    expect(
      await Text.decodeAsync(
        new Blob([declared("ISO-8859-1", 0xc3, 0xa9)], { type: "text/xml;charset=utf-8" }),
      ),
    ).toBe("é");
    const type = 'application/xop+xml; type="text/xml; charset=latin1"; charset=utf-8';
    expect(await Text.decodeAsync(typed("<t>é</t>", type))).toBe("é");
  });

  test("gives way to the declaration if it names no known encoding", async () => {
    expect(await Text.decodeAsync(typed(declared("cp1251", 0xdf), "text/xml; charset=binary"))).toBe("Я");
    expect(await Text.decodeAsync(typed("<t>é</t>", "text/xml; charset=binary"))).toBe("é");
    expect(onlyIssue(await Text.safeDecodeAsync(typed("<t/>", "text/xml; charset=utf-7"))).code).toBe(
      "encoding",
    );
  });
});

test("Shift_JIS has no backslash and no tilde, though cp932 has", () => {
  const codec = x.element("t", x.seq({ a: x.attr(), b: x.text(), c: x.text().cdata() }));
  const write = (encoding) => codec.encode({ a: "\\", b: "a longer text with ~", c: "~" }, { encoding });
  expect(write("Shift_JIS")).toBe(
    '<t a="&#92;"><b>a longer text with &#126;</b><c><![CDATA[]]>&#126;<![CDATA[]]></c></t>',
  );
  expect(write("cp932")).toBe(write("UTF-8"));
});
