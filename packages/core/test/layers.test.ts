import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const source = join(import.meta.dirname, "../src");
/** As in docs/architecture.md. A folder imports only from itself and from those after it. */
const LAYERS = [
  ".",
  "codecs",
  "io",
  "json",
  "encode",
  "decode",
  "values",
  "plan",
  "model",
  "scalars",
  "xml",
  "issues",
];
const imports = readdirSync(source, { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    [...readFileSync(join(source, file), "utf8").matchAll(/ from "(.+)";/g)].map(([, target]) => ({
      file,
      target,
    })),
  );

test("imports point down the layers", () => {
  const level = (file) => LAYERS.indexOf(dirname(file));
  const upward = imports.filter(
    ({ file, target }) =>
      target.startsWith(".") && (level(file) < 0 || level(join(dirname(file), target)) < level(file)),
  );
  expect(upward).toEqual([]);
});

test("one file imports saxes, and nothing needs Node or zod", () => {
  expect(imports.filter(({ target }) => !/^(\.|@exodus\/bytes\/)/.test(target))).toEqual([
    { file: "xml/saxes.ts", target: "saxes" },
  ]);
});
