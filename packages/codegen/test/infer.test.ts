import { join } from "node:path";
import { CodegenError, infer } from "@ambixml/codegen";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases, sample } from "../../core/test/support/generate.js";
import { XSI } from "../../core/test/support/issues.js";
import { losses } from "./support/documents.js";
import { compile, folderWith, run } from "./support/modules.js";

const modules = [];

/** The inferred module, which must read its samples whole and write them back. */
async function inferred(...samples) {
  const { code, warnings } = await infer(samples);
  const module = run(code);
  const anyOrder = warnings.some((warning) => warning.includes("several orders"));
  const values = samples.map((source) => {
    const about = `${samples.join("\n")}\n${code}`;
    const read = module.anyDocument.safeDecode(source, { unknown: "error" });
    expect(read.error?.message, about).toBeUndefined();
    const written = module.anyDocument.safeEncode(read.data);
    expect(written.error?.message, about).toBeUndefined();
    expect(losses(source, written.data, { exactly: true, anyOrder }), about).toEqual([]);
    return read.data.value;
  });
  modules.push(code);
  return { code, warnings, module, values };
}

describe("infer", () => {
  test.each([
    ["n", ["1", "-20"], "x.int()"],
    ["n", ["1", "2.50"], "x.decimal()"],
    ["price", ["10"], "x.decimal()"],
    ["n", ["7", "007"], "x.text()"],
    ["n", ["+31201234567"], "x.text()"],
    ["n", ["4155550123"], "x.text()"],
    ["phone", ["5550123"], "x.text()"],
    ["n", ["12345678901234567890"], "x.text()"],
    ["n", ["1e5"], "x.text()"],
    ["n", ["1", ""], "x.text()"],
    ["n", ["true", "false"], "x.boolean()"],
    ["n", ["true", "1"], "x.text()"],
    ["n", ["2024-02-29"], "x.iso.date()"],
    ["n", ["2023-02-29"], "x.text()"],
    ["n", ["2024-02-29T10:00:00+01:00"], "x.iso.dateTime()"],
  ])("<%s> with %j is %s", async (name, texts, scalar) => {
    const { code } = await inferred(...texts.map((text) => `<r><${name}>${text}</${name}></r>`));
    expect(code).toContain(`x.element("r", x.seq({ ${name}: ${scalar} }))`);
  });

  test("finds what is required, optional, repeated and ordered", async () => {
    const { module, values } = await inferred('<r k="a"><a/><c>x</c><c>y</c></r>', "<r><a/><b>z</b></r>");
    expect(values).toEqual([
      { k: "a", a: "", c: ["x", "y"] },
      { a: "", b: "z", c: [] },
    ]);
    expect(module.r.safeDecode("<r/>").success).toBe(false);
    expect(module.r.safeDecode("<r><b/><a/></r>").success).toBe(false);
  });

  test("takes fields in any order if the samples do, and says so", async () => {
    const { code, warnings } = await inferred("<r><a/><b/></r>", "<r><b/><a/></r>");
    expect(code).toContain("x.all({ a: x.text(), b: x.text() })");
    expect(warnings).toEqual([expect.stringContaining("several orders")]);
  });

  test("keeps the order of an interleaved list, and of keys with their values", async () => {
    expect((await inferred("<r><a/><b/><b/><a/></r>")).values[0].items).toEqual([
      { a: "" },
      { b: "" },
      { b: "" },
      { a: "" },
    ]);
    expect(
      (await inferred("<r><k>a</k><i>1</i><k>b</k><s>x</s><k>c</k><i>2</i></r>")).values[0].items,
    ).toEqual([
      { k: "a", i: 1 },
      { k: "b", s: "x" },
      { k: "c", i: 2 },
    ]);
  });

  test("finds mixed content, nil, xsi:type and several roots", async () => {
    const { values } = await inferred(
      '<p c="x">a<i>b</i></p>',
      `<z ${XSI} xmlns:t="urn:t"><v xsi:type="t:A"><n>1</n></v><v xsi:type="t:B" k="x"/><w xsi:nil="true"/><w>2</w></z>`,
    );
    expect(values).toEqual([
      { c: "x", content: ["a", { kind: "i", value: "b" }] },
      {
        v: [
          { xsiType: "A", n: 1 },
          { xsiType: "B", k: "x" },
        ],
        w: [null, 2],
      },
    ]);
  });

  test("keeps a blank text where there are never children", async () => {
    expect((await inferred('<r><a> </a><b k="">\n</b></r>')).values).toEqual([
      { a: " ", b: { k: "", value: "\n" } },
    ]);
  });

  test("keeps the space between two words in markup, but not layout", async () => {
    const { values } = await inferred("<p><b>a</b> <i>b</i></p>", "<r> <a/> <b/> </r>");
    expect(values).toEqual([[{ kind: "b", value: "a" }, " ", { kind: "i", value: "b" }], { a: "", b: "" }]);
  });

  test("never demands that a document names its schema", async () => {
    const { module } = await inferred(`<r ${XSI} xsi:noNamespaceSchemaLocation="r.xsd"/>`);
    expect(module.r.decode("<r/>")).toEqual({});
  });

  test("finds recursion, and so reads deeper than its samples", async () => {
    const { module } = await inferred('<d n="a"><d n="b"><d n="c"/></d><d n="e"/></d>');
    const deep = `${'<d n="x">'.repeat(6)}${"</d>".repeat(6)}`;
    expect(module.d.safeDecode(deep, { unknown: "error" }).success).toBe(true);
  });

  test("tells apart names that clash", async () => {
    await inferred(
      '<class xmlns:a="urn:a" value="1" a:value="2" __proto__="3"><value>4</value><a:value>5</a:value><__proto__>6</__proto__><constructor/></class>',
      '<x xmlns="urn:x"><x xmlns=""/></x>',
      "<anyDocument/>",
    );
  });

  test("reads paths, bytes and streams", async () => {
    const path = join(folderWith({ "a.xml": Buffer.from("\uFEFF<r><é/></r>", "utf16le") }), "a.xml");
    const { code } = await infer([path, Buffer.from("<r><b/></r>"), new Response("<r><c/></r>").body]);
    expect(run(code).r.decode("<r><c>1</c></r>")).toEqual({ c: "1" });
    expect(code).toMatch(/é"?: x.text/);
    expect(code).toContain("b: x.text().optional()");
  });

  test("names the file and the line of a fault", async () => {
    const path = join(folderWith({ "bad.xml": "<r>\n<a></r>" }), "bad.xml");
    await expect(infer([path])).rejects.toThrow(/bad\.xml:2: /);
    await expect(infer([`${path}x`])).rejects.toThrow(CodegenError);
  });

  test("holds its promise for what generated codecs write", async () => {
    const tried = sample(cases, 0.5);
    const written = tried.flatMap(({ codec, value }) => codec.safeEncode(value).data ?? []);
    expect(written.length).toBeGreaterThan(tried.length / 2);
    for (const document of written) await inferred(document);
  });

  test("holds its promise for documents of few names in any arrangement", async () => {
    const text = fc.constantFrom("", "", "", " ", "1", "x");
    const attributes = fc.subarray([' k="1"', ' a="x"', ' n:a=""', ' xsi:nil="true"', ' xsi:type="n:T"'], {
      maxLength: 2,
    });
    const { element } = fc.letrec((tie) => ({
      element: fc
        .tuple(
          fc.constantFrom("a", "a", "b", "c", "n:a"),
          fc.oneof(fc.constant([]), attributes),
          fc.oneof(
            { maxDepth: 3 },
            fc.tuple(text),
            fc.array(fc.oneof({ weight: 4, arbitrary: tie("element") }, text), { maxLength: 4 }),
          ),
        )
        .map(([name, own, inside]) => `<${name}${own.join("")}>${inside.join("")}</${name}>`),
    }));
    const document = element.map((markup) => markup.replace(/[ >]/, ` ${XSI} xmlns:n="urn:n"$&`));
    for (const samples of sample(fc.array(document, { minLength: 1, maxLength: 3 }), 1))
      await inferred(...samples);
  });

  test("what it wrote compiles", () => {
    const some = modules.filter((_, at) => at < 30 || at % Math.ceil(modules.length / 60) === 0);
    expect(compile(Object.fromEntries(some.map((code, at) => [`m${at}.ts`, code])))).toBe("");
  });
});
