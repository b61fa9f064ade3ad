import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { generate, infer } from "@ambixml/codegen";
import { describe, expect, test } from "vitest";
import { needs } from "../../../test/needs.js";
import { folderWith, generated, run, schema } from "./support/modules.js";

const holding = (name, type = "xs:string") =>
  `<xs:sequence><xs:element name="${name}" type="${type}"/></xs:sequence>`;
const named = (name, ...content) => `<xs:complexType name="${name}">${holding(...content)}</xs:complexType>`;
const including = (...files) => files.map((file) => `<xs:include schemaLocation="${file}"/>`).join("");

describe("one name in two schemas", () => {
  const files = (b, c, own = "") => ({
    "a.xsd": schema(including("b.xsd", "c.xsd") + own),
    "b.xsd": schema(`<xs:element name="b" type="Outer"/>${named("Outer", "t", "T")}${b}`),
    "c.xsd": schema(`<xs:element name="c" type="Outer"/>${named("Outer", "t", "T")}${c}`),
  });

  test("each keeps its own type, and what is made of that", async () => {
    const { module, warnings } = await generated(files(named("T", "p"), named("T", "q")));
    expect(module.b.decode("<b><t><p>1</p></t></b>")).toEqual({ t: { p: "1" } });
    expect(module.c.decode("<c><t><q>2</q></t></c>")).toEqual({ t: { q: "2" } });
    expect(warnings).toEqual(Array(2).fill(expect.stringContaining("Each schema keeps its own")));
  });

  test("a use that could mean either is an error, unless they are copies", async () => {
    const third = '<xs:element name="a" type="T"/>';
    await expect(generated(files(named("T", "p"), named("T", "q"), third))).rejects.toThrow(
      /T has different definitions, at .*b\.xsd:2 and .*c\.xsd:2/,
    );
    const { module } = await generated(files(named("T", "p"), named("T", "p"), third));
    expect(module.a.decode("<a><p>1</p></a>")).toEqual({ p: "1" });
  });

  test("a shared include does not lead to the other schema's type", async () => {
    const { module } = await generated({
      "a.xsd": schema(including("b.xsd", "c.xsd")),
      "b.xsd": schema(including("common.xsd") + named("T", "p")),
      "c.xsd": schema(`${including("common.xsd", "d.xsd")}<xs:element name="c" type="T"/>`),
      "d.xsd": schema(including("e.xsd")),
      "e.xsd": schema(named("T", "q")),
      "common.xsd": schema(""),
    });
    expect(module.c.decode("<c><q>2</q></c>")).toEqual({ q: "2" });
  });

  test("a type that xsi:type can name must have one definition", async () => {
    const [b, c] = ["p", "q"].map(
      (name) =>
        `${named("T", "n")}<xs:complexType name="D"><xs:complexContent><xs:extension base="T">${holding(name)}</xs:extension></xs:complexContent></xs:complexType>`,
    );
    await expect(generated(files(b, c))).rejects.toThrow("D has different definitions");
  });

  test("two different roots are an error", async () => {
    const [b, c] = ["xs:int", "xs:date"].map(
      (type) => `${named("T", "p")}<xs:element name="e" type="${type}"/>`,
    );
    await expect(generated(files(b, c))).rejects.toThrow("Generate a module for each schema");
  });
});

test("a location with two slashes names the same file", async () => {
  const { module, warnings } = await generated({
    "a.xsd": schema(`${including(".//b.xsd")}<xs:element name="a" type="T"/>`),
    "b.xsd": schema(including(".//a.xsd") + named("T", "p")),
  });
  expect([module.a.decode("<a><p>1</p></a>"), warnings]).toEqual([{ p: "1" }, []]);
});

describe("catalogs", () => {
  const URL = "http://schemas.invalid/v1/t.xsd";
  const catalog = (entries) =>
    `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
  const uri = (folder) => `<uri name="${URL}" uri="${folder}/t.xsd"/>`;
  const next = (file) => `<nextCatalog catalog="${file}.xml"/>`;
  const delegate = (start, file) => `<delegateURI uriStartString="http://${start}" catalog="${file}.xml"/>`;
  const CASES = [
    [next("one") + uri("own"), "own"],
    [`${next("one")}<rewriteURI uriStartString="http://schemas.invalid/v1/" rewritePrefix="own/"/>`, "own"],
    [delegate("other.invalid/", "one") + next("two"), "two"],
    [next("one") + delegate("schemas.invalid/", "two"), "two"],
    [next("missing") + next("two") + next("one"), "two"],
    [delegate("schemas.invalid/", "empty") + next("one"), undefined],
  ];
  const folderFor = (entries) =>
    folderWith({
      "a.xsd": schema(`${including(URL)}<xs:element name="a" type="T"/>`),
      "main.xml": catalog(entries),
      "empty.xml": catalog(""),
      "one.xml": catalog(uri("one")),
      "two.xml": catalog(uri("two")),
      ...Object.fromEntries(["own", "one", "two"].map((name) => [`${name}/t.xsd`, schema(named("T", name))])),
    });

  test.each(CASES)("%s gives %s", async (entries, name) => {
    const folder = folderFor(entries);
    const made = generate(join(folder, "a.xsd"), { catalog: join(folder, "main.xml") });
    if (name) expect(run((await made).code).a.decode(`<a><${name}/></a>`)).toEqual({ [name]: "" });
    else await expect(made).rejects.toThrow("is not downloaded");
  });

  test("xmlcatalog agrees", needs("xmllint"), () => {
    const found = CASES.map(([entries]) => {
      const { stdout } = spawnSync("xmlcatalog", [join(folderFor(entries), "main.xml"), URL], {
        encoding: "utf8",
      });
      return /\/(own|one|two)\/t\.xsd/.exec(stdout)?.[1];
    });
    expect(found).toEqual(CASES.map(([, name]) => name));
  });
});

test("a misspelt option is a TypeError", async () => {
  await expect(generate("a.xsd", { roots: ["a"] })).rejects.toThrow(
    "There is no option roots. Did you mean root?",
  );
  await expect(generate("a.xsd", { catalog: true })).rejects.toThrow(TypeError);
  await expect(infer(["<a/>"], { limit: {} })).rejects.toThrow(TypeError);
});
