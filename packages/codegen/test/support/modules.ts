import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { generate } from "@ambixml/codegen";
import * as x from "@ambixml/core";
import * as soap from "@ambixml/soap";
import { transformSync } from "esbuild";
import { afterAll, describe, expect } from "vitest";
import { corpusPath, needs } from "../../../../test/needs.js";

const checkout = join(import.meta.dirname, "../../../..");
const scratch = mkdtempSync(join(tmpdir(), "ambixml-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const external = needs("corpus", "xmllint");
export const hasSchemas = !external.skip;
export const withSchemas = (name, suite) => describe(name, external, suite);
export const schemaPath = (...names) => corpusPath("../schemas", ...names);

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
