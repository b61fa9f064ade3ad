import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";

const source = join(import.meta.dirname, "../src");
/** As in docs/architecture.md. A folder imports code only from itself and from those after it. */
const LAYERS = [
  ".",
  "edit",
  "json",
  "kinds",
  "codec",
  "io",
  "encode",
  "decode",
  "shortcut",
  "run",
  "plan",
  "xml",
  "issues",
  "values",
];
const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith(".ts"));
const textOf = (file) => readFileSync(join(source, file), "utf8");
const layerOf = (file) => dirname(file).split(sep)[0];
const imports = files.flatMap((file) =>
  [...textOf(file).matchAll(/^(?:import|export) (type )?(?:[^;"]*? from )?"(.+)";/gm)].map(
    ([, type, path]) => ({
      file,
      isTypeOnly: !!type,
      isLocal: path.startsWith("."),
      target: path.startsWith(".") ? join(dirname(file), path.replace(/js$/, "ts")) : path,
    }),
  ),
);
const codeImports = imports.filter(({ isLocal, isTypeOnly }) => isLocal && !isTypeOnly);

/** A way from a file back to itself, if the imports have one. */
function findCircle(edges) {
  const cleared = new Set();
  function from(way) {
    const file = way.at(-1);
    if (way.indexOf(file) < way.length - 1) return way.slice(way.indexOf(file));
    if (cleared.has(file)) return undefined;
    for (const edge of edges) {
      const circle = edge.file === file && from([...way, edge.target]);
      if (circle) return circle;
    }
    cleared.add(file);
  }
  return edges.map(({ file }) => from([file])).find(Boolean);
}

test("imports point down the layers", () => {
  const level = (file) => LAYERS.indexOf(layerOf(file));
  expect(codeImports.filter(({ file, target }) => level(file) < 0 || level(target) < level(file))).toEqual(
    [],
  );
});

test("the engine imports nothing from a kind, not even a type", () => {
  const users = new Set(
    imports.filter(({ target }) => layerOf(target) === "kinds").map(({ file }) => layerOf(file)),
  );
  expect([...users].sort()).toEqual([".", "kinds"]);
});

test("no files import one another in a circle", () => {
  expect(findCircle(codeImports)).toBeUndefined();
  const back = { file: join("decode", "frame.ts"), target: join("decode", "decoder.ts") };
  expect(findCircle([...codeImports, back])).toContain(back.file);
});

test("a class extends another only to be a kind of it", () => {
  const parents = files.flatMap((file) =>
    [...textOf(file).matchAll(/^(?:export )?class \w+(?:<.*>)? extends (\w+)/gm)].map(([, name]) => name),
  );
  expect([...new Set(parents)].sort()).toEqual([
    "CodecBase",
    "Decoder",
    "Encoder",
    "Error",
    "Number",
    "OrderedBuilder",
    "Pending",
    "Saxes",
    "Word",
    "Writer",
  ]);
});

test("one file imports saxes, and nothing needs Node or zod", () => {
  const outside = imports.filter(({ isLocal, target }) => !isLocal && !target.startsWith("@exodus/bytes/"));
  expect(outside.map(({ file, target }) => ({ file, target }))).toEqual([
    { file: "xml/saxes.ts", target: "saxes" },
  ]);
});
