import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { generate } from "@ambixml/codegen";
import * as x from "@ambixml/core";
import * as soap from "@ambixml/soap";
import { transformSync } from "esbuild";
import { afterAll, describe, expect } from "vitest";

const checkout = join(import.meta.dirname, "../../../..");
const scratch = mkdtempSync(join(tmpdir(), "ambixml-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A folder of public schemas beside the corpus, which are not part of this project. */
const schemas = resolve(process.env.XML_CORPUS ?? "", "../schemas");
export const hasSchemas = !!process.env.XML_CORPUS && existsSync(schemas);
export const withSchemas = describe.skipIf(!hasSchemas);
export const corpusPath = (...names) => resolve(process.env.XML_CORPUS ?? "", ...names);
export const schemaPath = (...names) => join(schemas, ...names);

/** A new folder with these files. */
export function folderWith(files, parent = scratch) {
  const folder = mkdtempSync(join(parent, ".case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs a generated module, which can import the core, the SOAP package and nothing else. */
export function run(code) {
  const module = { exports: {} };
  const packages = { "@ambixml/core": x, "@ambixml/soap": soap };
  const require = (name) => ({ __esModule: true, ...(packages[name] ?? expect.unreachable(name)) });
  new Function("module", "require", transformSync(code, { loader: "ts", format: "cjs" }).code)(
    module,
    require,
  );
  return module.exports;
}

export const schema = (body, attributes = "") =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>\n${body}\n</xs:schema>`;

/** What is generated from these files, the first of which is the entry. A string is one schema's content. */
export async function generated(given, options?) {
  const files = typeof given === "string" ? { "a.xsd": schema(given) } : given;
  const entry = join(folderWith(files), Object.keys(files)[0]);
  const { code, warnings } = await generate([entry], options);
  return { code, warnings, entry, module: run(code) };
}

const COMPILERS = { 7: "node_modules/typescript", 5.9: "bench/node_modules/typescript-5" };

/** What the compiler says against these modules, under its strictest options. */
export function compile(modules, version = 7) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    noUnusedLocals: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2022",
    types: [],
  };
  const files = {
    ...modules,
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions, files: Object.keys(modules) }),
  };
  // There the core can be found.
  const folder = folderWith(files, join(import.meta.dirname, "../../node_modules"));
  const { stdout, stderr } = spawnSync(process.execPath, [join(checkout, COMPILERS[version], "bin/tsc")], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  rmSync(folder, { recursive: true });
  return stdout + stderr;
}

/** For each document, whether xmllint finds it valid. It is told to open nothing remote. */
export function xmllintVerdicts(entry, documents, catalog = "") {
  const files = Object.fromEntries(documents.map((text, at) => [`${at}.xml`, text]));
  const { stderr } = spawnSync("xmllint", ["--noout", "--nonet", "--schema", entry, ...Object.keys(files)], {
    cwd: folderWith(files),
    env: { ...process.env, XML_CATALOG_FILES: catalog },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  expect(stderr).not.toContain("failed to compile");
  const lines = stderr.split("\n");
  return Object.keys(files).map(
    (name) => lines.includes(`${name} validates`) || lines.find((line) => line.startsWith(`${name}:`)),
  );
}

/** The same for a schema's files by name, the entry first. */
export const verdictsBy = (files, documents) =>
  xmllintVerdicts(join(folderWith(files), Object.keys(files)[0]), documents);
