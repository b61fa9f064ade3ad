import { execFileSync, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import * as codegen from "@ambixml/codegen";
import * as core from "@ambixml/core";
import * as extend from "@ambixml/core/extend";
import { soap } from "@ambixml/soap";
import * as bridge from "@ambixml/zod-bridge";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { runnable } from "./runnable.js";

// The `ts` blocks of a page make one module. A `text` block right after one is what that block prints.
// An `xml` block with a title is a file in the folder where the module runs.
// UPDATE_DOCS=1 writes the real output into those blocks.

const root = join(import.meta.dirname, "../..");
const generated = join(root, "docs/.generated");
const pagesIn = (folder) => readdirSync(join(root, folder)).filter((name) => name.endsWith(".md"));
const manual = pagesIn("docs");
const recipes = pagesIn("docs/recipes");
const pages = [
  "README.md",
  "packages/codegen/README.md",
  "packages/core/README.md",
  "packages/soap/README.md",
  "packages/zod-bridge/README.md",
  ...manual.map((name) => `docs/${name}`),
  ...recipes.map((name) => `docs/recipes/${name}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
const moduleOf = (page) => join(generated, `${page.replaceAll("/", "-")}.ts`);

const BLOCK = /^```ts\n([\s\S]*?)^```\n(?:\n```text\n([\s\S]*?)^```\n)?/gm;
const FILE = /^```xml title="([^"]+)"\n([\s\S]*?)^```\n/gm;
const END_OF_BLOCK = "<end of block>\n";
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
const SETUP =
  'import { inspect } from "node:util"; Object.assign(inspect.defaultOptions, { depth: null, breakLength: 100 });\n';

beforeAll(() => {
  rmSync(generated, { recursive: true, force: true });
  mkdirSync(generated);
  for (const page of pages) {
    const blocks = [...read(page).matchAll(BLOCK)].map(
      // The module is two folders below the root.
      ([, code]) =>
        `${code.replaceAll('from "./', `from "../../${dirname(page)}/`)}process.stdout.write(${JSON.stringify(END_OF_BLOCK)});\n`,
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
  const cwd = mkdtempSync(join(generated, "files-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [, name, text] of read(page).matchAll(FILE)) writeFileSync(join(cwd, name), text);
  const outputs = execFileSync(process.execPath, [runnable(moduleOf(page))], {
    cwd,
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
  const text = read(page).replace(BLOCK, "").replace(FILE, "");
  expect(text.replace(/^```sh\n[\s\S]*?^```\n/gm, "")).not.toContain("```");
  for (const [link, target, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
    const path = target ? join(dirname(page), target) : page;
    expect(existsSync(join(root, path)), link).toBe(true);
    if (anchor) expect(anchorsOf(path), link).toContain(anchor);
  }
  for (const [, script] of text.matchAll(/npm run ([\w:]+)/g))
    expect(JSON.parse(read("package.json")).scripts).toHaveProperty([script]);
});

test("the README lists every page, and the reference every export and issue code", () => {
  for (const name of manual) expect(read("README.md")).toContain(`(docs/${name})`);
  for (const name of recipes) expect(read("docs/recipes.md")).toContain(`(recipes/${name})`);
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
  const [union] = /type IssueCode =[^;]*/.exec(read("packages/core/src/issues/issue.ts"));
  const codes = [...union.matchAll(/\| "(\w+)"/g)];
  expect(codes).toHaveLength(13);
  for (const [, code] of codes) expect(read("docs/errors.md")).toContain(`| \`${code}\` |`);
});
