import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const MISPLACED = [
  ['x.element("rss", { channel: x.text() })', "wrap the fields in x.seq"],
  ["x.attr(x.seq({}))", "An attribute holds only text"],
  ['x.element("a", x.attr())', "This can only be a field of x.seq()"],
  ["x.array(x.int().optional())", "The item cannot be optional"],
  ["x.any({ a: x.array(x.int()) })", "For groups or arrays use x.choice()"],
  ["x.content(x.seq({}))", "Children are fields of the shape"],
  ["x.lift(x.int())", "x.lift() takes a shape"],
  ["x.seq({ a: x.text })", "A field is a codec"],
  ["x.group(x.int())", "x.group() takes an x.seq() or an x.choice()"],
  ["x.union([x.attr()])", "An option of x.union() is a scalar"],
  ["x.attr().nullable()", "this codec cannot stand here"],
];

test("the compile error for a misplaced codec reads as a sentence", () => {
  const modules = join(import.meta.dirname, "../../../node_modules");
  const folder = mkdtempSync(join(import.meta.dirname, "../node_modules/.misplaced-"));
  const lines = ['import * as x from "../../dist/index.js";', ...MISPLACED.map(([code]) => `${code};`)];
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", types: [] };
  writeFileSync(join(folder, "a.mts"), lines.join("\n"));
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["a.mts"] }));
  const { stdout } = spawnSync(process.execPath, [join(modules, "typescript/bin/tsc")], {
    cwd: folder,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  expect(stdout.split(/^a\.mts/m).slice(1)).toEqual(
    MISPLACED.map(([, words]) => expect.stringContaining(words)),
  );
  expect(stdout).not.toContain("~role");
});
