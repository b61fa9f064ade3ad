// Prints how long real schemas take to generate, to compile and to import.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { median, table } from "./measure.js";

type Schema = readonly [name: string, args: readonly string[]];

const folder = fileURLToPath(new URL("../.generated/schemas", import.meta.url));
const binOf = (name: string, bin: string): string =>
  join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), "bin", bin);

function schemasBeside(corpus: string): Schema[] {
  const sets = resolve(corpus, "../schemas/sets");
  const rows = readFileSync(join(sets, "SETS.tsv"), "utf8").trim().split("\n").slice(1);
  const inCorpus = readdirSync(corpus).filter((name) => existsSync(join(corpus, name, "xsd")));
  return [
    ...rows.map((row): Schema => {
      const [name, entry, catalog] = row.split("\t");
      return [
        name,
        [join(sets, name, entry), ...(catalog === "-" ? [] : ["--catalog", join(sets, name, catalog)])],
      ];
    }),
    ...inCorpus.map((name): Schema => {
      const schemas = resolve(corpus, name, "xsd");
      return [name, [join(schemas, readdirSync(schemas)[0])]];
    }),
  ];
}

/** Median seconds of three fresh processes, their start included. */
function secondsOf(...args: string[]): string {
  const samples = Array.from({ length: 3 }, () => {
    const start = performance.now();
    execFileSync(process.execPath, args, { cwd: folder, stdio: "pipe" });
    return (performance.now() - start) / 1000;
  });
  return median(samples).toFixed(2);
}

/** The same for importing the module and the core, without the start of Node. */
function secondsToImport(): string {
  const program =
    'const at = performance.now(); import("./module.js").then(() => console.log(String(performance.now() - at)))';
  const once = (): number => Number(execFileSync(process.execPath, ["-e", program], { cwd: folder })) / 1000;
  return median(Array.from({ length: 3 }, once)).toFixed(2);
}

function rowOf([name, args]: Schema): (string | number)[] {
  const generating = secondsOf(
    binOf("@ambixml/codegen", "ambixml.js"),
    "generate",
    ...args,
    "-o",
    "module.ts",
  );
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2022",
    types: [],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["module.ts"] }));
  const lines = readFileSync(join(folder, "module.ts"), "utf8").split("\n").length;
  return [name, lines, generating, secondsOf(binOf("typescript", "tsc")), secondsToImport()];
}

const corpus = process.env.XML_CORPUS;
if (corpus) {
  mkdirSync(folder, { recursive: true });
  console.log(
    table(["schema", "lines", "generate, s", "compile, s", "import, s"], schemasBeside(corpus).map(rowOf)),
  );
} else console.log("The table of real schemas needs XML_CORPUS.");
