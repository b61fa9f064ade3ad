import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "./measure.js";

const ELEMENTS = 200;
const VARIANTS = 50;

interface Dialect {
  readonly header: string;
  readonly text: string;
  readonly fields: string;
  element(name: string, fields: string): string;
  array(item: string): string;
  union(names: readonly string[]): string;
  readonly use: string;
}

const DIALECTS: Record<string, Dialect> = {
  ambixml: {
    header: 'import { x } from "@ambixml/core";',
    text: "x.text()",
    fields:
      'id: x.attr(x.int()), name: x.text(), note: x.text().optional(), state: x.enum(["a", "b"]).default("a")',
    element: (name, fields) => `x.element("${name}", x.seq({ ${fields} }))`,
    array: (item) => `x.array(${item})`,
    union: (names) => `x.any([${names.join(", ")}])`,
    use: 'const value = root.decode(""); export const text = root.encode(value);',
  },
  zod: {
    header: 'import { z } from "zod";',
    text: "z.string()",
    fields:
      'id: z.int(), name: z.string(), note: z.string().optional(), state: z.enum(["a", "b"]).default("a")',
    element: (_, fields) => `z.object({ ${fields} })`,
    array: (item) => `z.array(${item})`,
    union: (names) =>
      `z.discriminatedUnion("kind", [${names.map((name) => `z.object({ kind: z.literal("${name}"), value: ${name} })`).join(", ")}])`,
    use: 'const value = root.parse(""); export const input: z.input<typeof root> = value;',
  },
};

/** Chains of nested elements, the outermost of each a variant of one union. */
function program({ header, text, fields, element, array, union, use }: Dialect): string {
  const chain = ELEMENTS / VARIANTS;
  const lines = Array.from({ length: ELEMENTS }, (_, at) => {
    const child = at % chain === 0 ? "" : `, child: ${array(`e${at - 1}`)}`;
    return `const e${at} = ${element(`e${at}`, `${fields}, own${at}: ${text}${child}`)};`;
  });
  const variants = Array.from({ length: VARIANTS }, (_, at) => `e${at * chain + chain - 1}`);
  const narrowing = `export const leaf: string = value.body.kind === "e3" ? value.body.value.child[0].child[0].child[0].own0 : "";`;
  return [
    header,
    ...lines,
    `const root = ${element("root", `body: ${union(variants)}`)};`,
    use,
    narrowing,
  ].join("\n");
}

/** Median seconds that each compiler takes on each dialect, and the median ratio in a round. A type error throws. */
export function typeCheckTimes(): [compiler: string, ambixml: number, zod: number, ratio: number][] {
  const folder = fileURLToPath(new URL("../.generated", import.meta.url));
  mkdirSync(folder, { recursive: true });
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2022",
    types: [],
  };
  const projects = Object.entries(DIALECTS).map(([name, dialect]) => {
    const project = join(folder, `tsconfig.${name}.json`);
    writeFileSync(join(folder, `${name}.ts`), program(dialect));
    writeFileSync(project, JSON.stringify({ compilerOptions, files: [`${name}.ts`] }));
    return project;
  });
  const require = createRequire(import.meta.url);
  return ["typescript", "typescript-5"].map((compiler) => {
    const manifest = require.resolve(`${compiler}/package.json`);
    const tsc = join(dirname(manifest), "bin/tsc");
    // The two take turns, because the machine's speed drifts.
    const rounds = Array.from({ length: 15 }, () =>
      projects.map((project) => {
        const start = performance.now();
        execFileSync(process.execPath, [tsc, "-p", project], { stdio: "inherit" });
        return (performance.now() - start) / 1000;
      }),
    );
    return [
      `TypeScript ${require(manifest).version}`,
      median(rounds.map(([ours]) => ours)),
      median(rounds.map(([, theirs]) => theirs)),
      median(rounds.map(([ours, theirs]) => ours / theirs)),
    ];
  });
}
