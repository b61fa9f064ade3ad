import { execFile } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { CodegenError, generate } from "@ambixml/codegen";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith, generated, run, schema } from "./support/modules.js";

const BIN = join(import.meta.dirname, "../bin/ambixml.js");
const ambixml = (cwd, ...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, [BIN, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );

const ROOT = '<xs:element name="r" type="xs:int"/>';
const OTHER = schema(
  '<xs:simpleType name="T"><xs:restriction base="xs:int"/></xs:simpleType>',
  'targetNamespace="urn:b"',
);
const importing = (location) =>
  schema(
    `<xs:import namespace="urn:b" schemaLocation="${location}"/>\n<xs:element name="r" type="b:T"/>`,
    'xmlns:b="urn:b"',
  );

/** Serves what `answer` gives for a path: a text, or a URL to redirect to. */
async function serve(answer) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const found = answer(url);
    if (found instanceof URL) response.writeHead(302, { location: found.href }).end();
    else response.writeHead(found ? 200 : 404).end(found);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  return { requests, origin: `http://127.0.0.1:${server.address().port}` };
}

describe("the command", () => {
  test("writes a module, and --check says whether it is current", async () => {
    const folder = folderWith({ "a.xsd": schema(ROOT), "b.xsd": schema(ROOT.replace("int", "date")) });
    const { stdout } = await ambixml(folder, "generate", "a.xsd");
    expect(run(stdout).r.decode("<r>1</r>")).toBe(1);
    expect(await ambixml(folder, "generate", "a.xsd", "-o", "out/a.ts")).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
    expect((await ambixml(folder, "generate", "a.xsd", "-o", "out/a.ts", "--check")).status).toBe(0);
    expect(await ambixml(folder, "generate", "b.xsd", "-o", "out/a.ts", "--check")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("out of date"),
    });
    expect(readFileSync(join(folder, "out/a.ts"), "utf8")).toBe(stdout);
  });

  test("infers, and warns on standard error", async () => {
    const folder = folderWith({ "1.xml": "<r><a/><b/></r>", "2.xml": "<r><b/><a/></r>" });
    const { status, stdout, stderr } = await ambixml(folder, "infer", "1.xml", "2.xml");
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: /)]);
    expect(run(stdout).r.decode("<r><b/><a>x</a></r>")).toEqual({ a: "x", b: "" });
  });

  test.each([
    [importing("gone.xsd"), /^error: a\.xsd:2: Cannot import gone\.xsd\. .*--catalog/],
    [schema('<xs:element name="r" type="xs:strng"/>'), /^error: a\.xsd:2: .*strng/],
    ["<invoice/>", /^error: a\.xsd:1: This is no XML Schema.*ambixml infer/],
    [schema("<xs:element>"), /^error: a\.xsd:3: /],
  ])("leaves the old output whole after fault %#", async (source, message) => {
    const folder = folderWith({ "a.xsd": source, "a.ts": "old" });
    const result = await ambixml(folder, "generate", "a.xsd", "-o", "a.ts");
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
    expect([readdirSync(folder), readFileSync(join(folder, "a.ts"), "utf8")]).toEqual([
      ["a.ts", "a.xsd"],
      "old",
    ]);
  });

  test.each([
    [[]],
    [["generate"]],
    [["generate", "a.xsd", "--nope"]],
    [["generate", "a.xsd", "-o", "b.xsd"]],
  ])("points to --help after %j", async (args) => {
    expect(await ambixml(folderWith({}), ...args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--help"),
    });
  });
});

describe("schemas come", () => {
  const accented = schema('<xs:element name="é" type="xs:int"/>');

  test.each([
    ["in UTF-16", { "a.xsd": Buffer.from(`\uFEFF${accented}`, "utf16le") }],
    [
      "in Latin-1",
      { "a.xsd": Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${accented}`, "latin1") },
    ],
    [
      "with a DOCTYPE",
      {
        "a.xsd": `<!DOCTYPE schema SYSTEM "XMLSchema.dtd" [<!ENTITY n "é">]>${accented.replace("é", "&n;")}`,
      },
    ],
    [
      "with a Windows path",
      { "a.xsd": schema('<xs:include schemaLocation=".\\my types\\b.xsd"/>'), "my types/b.xsd": accented },
    ],
  ])("%s", async (_, files) => {
    expect((await generated(files)).module.anyDocument.decode("<é>1</é>")).toEqual({ kind: "é", value: 1 });
  });

  test("with the xml: attributes built in", async () => {
    const { origin, requests } = await serve(() => undefined);
    const { module } = await generated(`
      <xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="${origin}/xml.xsd"/>
      <xs:element name="r"><xs:complexType><xs:attribute ref="xml:lang"/></xs:complexType></xs:element>`);
    expect([module.r.decode('<r xml:lang="en"/>'), requests]).toEqual([{ lang: "en" }, []]);
  });
});

describe("an import that is a URL", () => {
  test("is not downloaded for a file, but found in a catalog", async () => {
    const { origin, requests } = await serve(() => OTHER);
    const folder = folderWith({
      "a.xsd": importing(`${origin}/b.xsd`),
      "copies/b.xsd": OTHER,
      "catalog.xml": `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><rewriteURI uriStartString="${origin}/" rewritePrefix="copies/"/></catalog>`,
    });
    await expect(generate(join(folder, "a.xsd"))).rejects.toThrow(/is not downloaded.*--catalog/);
    const { code } = await generate(join(folder, "a.xsd"), { catalog: join(folder, "catalog.xml") });
    expect([run(code).r.decode("<r>1</r>"), requests]).toEqual([1, []]);
  });

  test("is downloaded for a URL, from its origin only", async () => {
    const stranger = await serve(() => OTHER);
    const files = {
      "/a.xsd": importing("b.xsd"),
      "/b.xsd": OTHER,
      "/far.xsd": importing(`${stranger.origin}/b.xsd`),
      "/moved.xsd": new URL(`${stranger.origin}/b.xsd`),
      "/local.xsd": importing(`file://${folderWith({ "b.xsd": OTHER })}/b.xsd`),
    };
    const { origin } = await serve((path) => files[path]);
    expect(run((await generate(`${origin}/a.xsd`)).code).r.decode("<r>1</r>")).toBe(1);
    for (const name of ["far", "moved", "local", "gone"])
      await expect(generate(`${origin}/${name}.xsd`), name).rejects.toThrow(CodegenError);
    expect(stranger.requests).toEqual([]);
  });
});
