import { mkdtempSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";

// There the packages can be found.
const folder = mkdtempSync(join(import.meta.dirname, "../node_modules/.run-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** A TypeScript program as a file that Node can run. That is quicker than to start a loader for each. */
export function runnable(file) {
  const outfile = join(folder, `${basename(file)}.mjs`);
  buildSync({
    entryPoints: [file],
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
  });
  return outfile;
}
