import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as codegen from "@ambixml/codegen";
import * as core from "@ambixml/core";
import * as extend from "@ambixml/core/extend";
import { soap } from "@ambixml/soap";
import * as bridge from "@ambixml/zod-bridge";
import { beforeAll, expect, test } from "vitest";
import { runnable } from "./runnable.js";

// The `ts` blocks of a page make one module. A `text` block right after one is what that block prints.
// UPDATE_DOCS=1 writes the real output into those blocks.

const root = join(import.meta.dirname, "../..");
const generated = join(root, "docs/.generated");
const manual = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const pages = [
  "README.md",
  "packages/codegen/README.md",
  "packages/core/README.md",
  "packages/soap/README.md",
  "packages/zod-bridge/README.md",
  ...manual.map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
const moduleOf = (page) => join(generated, `${page.replaceAll("/", "-")}.ts`);

const BLOCK = /^```ts\n([\s\S]*?)^```\n(?:\n```text\n([\s\S]*?)^```\n)?/gm;
const END_OF_BLOCK = "<end of block>\n";
const SETUP =
  'import { inspect } from "node:util"; Object.assign(inspect.defaultOptions, { depth: null, breakLength: 100 });\n';

beforeAll(() => {
  rmSync(generated, { recursive: true, force: true });
  mkdirSync(generated);
  for (const page of pages) {
    const blocks = [...read(page).matchAll(BLOCK)].map(
      // The module is one folder below the manual.
      ([, code]) =>
        `${code.replaceAll('from "./', 'from "../')}process.stdout.write(${JSON.stringify(END_OF_BLOCK)});\n`,
    );
    writeFileSync(moduleOf(page), SETUP + blocks.join(""));
  }
  const config = {
    extends: "../tsconfig.json",
    compilerOptions: { noUnusedLocals: false },
    include: [],
    files: pages.map(moduleOf),
  };
  writeFileSync(join(generated, "tsconfig.json"), JSON.stringify(config));
});

test("every block compiles", () => {
  const { stdout, status } = spawnSync("npx", ["tsc", "-p", generated], { cwd: root, encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});

test.each(pages.filter((page) => read(page).includes("```ts")))("%s shows what its blocks print", (page) => {
  const outputs = execFileSync(process.execPath, [runnable(moduleOf(page))], {
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
  }).split(END_OF_BLOCK);
  const real = read(page).replace(BLOCK, (_, code) => {
    const output = outputs.shift();
    return `\`\`\`ts\n${code}\`\`\`\n${output && `\n\`\`\`text\n${output}\`\`\`\n`}`;
  });
  if (process.env.UPDATE_DOCS) writeFileSync(join(root, page), real);
  expect(read(page)).toBe(real);
});

test.each(pages)("%s has no block that goes unchecked, and no dead link or command", (page) => {
  const text = read(page).replace(BLOCK, "");
  expect(text.replace(/^```sh\n[\s\S]*?^```\n/gm, "")).not.toContain("```");
  for (const [, target] of text.matchAll(/\]\((?!https?:|#)([^)#]+)/g))
    expect(existsSync(join(root, dirname(page), target)), target).toBe(true);
  for (const [, script] of text.matchAll(/npm run ([\w:]+)/g))
    expect(JSON.parse(read("package.json")).scripts).toHaveProperty([script]);
});

test("the README lists every page, and the reference every export and issue code", () => {
  for (const name of manual) expect(read("README.md")).toContain(`(docs/${name})`);
  const types = [...read("packages/core/src/types.ts").matchAll(/\b[A-Z]\w+/g)].map(([name]) => `x.${name}`);
  const names = [
    ...Object.keys(core.x).map((name) => `x.${name}`),
    ...types,
    ...Object.keys(soap).map((name) => `soap.${name}`),
    ...Object.keys(bridge),
    ...Object.keys(codegen),
    ...Object.keys(extend),
  ];
  for (const name of names) expect(read("docs/reference.md"), name).toMatch(new RegExp(`\`${name}\\b`));
  const codes = [...read("packages/core/src/issues/issue.ts").matchAll(/\| "(\w+)"/g)];
  expect(codes).toHaveLength(13);
  for (const [, code] of codes) expect(read("docs/errors.md")).toContain(`| \`${code}\` |`);
});
