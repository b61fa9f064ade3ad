// Prints the tables of docs/performance.md.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { bundleSizes } from "./bundle.js";
import { documentOf } from "./contenders.js";
import { inChild, median, table } from "./measure.js";
import type { Scaling } from "./scaling.js";
import type { Speeds } from "./speed.js";
import type { StartUp } from "./start-up.js";
import { typeCheckTimes } from "./type-check.js";
import { WORKLOADS } from "./workloads/index.js";
import { records } from "./workloads/records.js";

const PEERS = ["fast-xml-parser", "xml2js", "txml", "saxen", "libxml2-wasm", "xmlbuilder2", "zod", "saxes"];
const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

function versionOf(name: string): string {
  return JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), "utf8"))
    .version;
}

function speedTable(direction: "decode" | "encode", runs: Speeds[]): string {
  const peers = [...new Set(runs.flatMap((run) => Object.keys(run[direction])))].slice(1);
  const rows = runs.map(({ name, bytes, [direction]: ms }) => [
    name,
    (bytes / 1000 / ms.ambixml).toFixed(0),
    ...peers.map((peer) => (peer in ms ? times(ms[peer] / ms.ambixml) : "")),
  ]);
  return table([direction, "MB/s", ...peers], rows);
}

function memoryTable(): string {
  const folder = mkdtempSync(join(tmpdir(), "ambixml-"));
  const file = join(folder, "records.xml");
  writeFileSync(file, documentOf(records(10)));
  const names = ["ambixml", "fast-xml-parser", "xml2js", "txml", "saxen", "saxes"];
  const megabytes = names.map((name) => inChild<number>("peak-memory.js", name, file).toFixed(0));
  rmSync(folder, { recursive: true });
  return table(["30 MB of records", ...names], [["added peak memory, MB", ...megabytes]]);
}

function startUpTable(): string {
  const rounds = Array.from({ length: 21 }, () =>
    ["ambixml", "zod"].map((name) => inChild<StartUp>("start-up.js", name)),
  );
  const row = (label: string, step: keyof StartUp): string[] => [
    label,
    ...[0, 1].map((at) => median(rounds.map((round) => round[at][step])).toFixed(0)),
    times(median(rounds.map(([ours, theirs]) => ours[step] / theirs[step]))),
  ];
  return table(
    ["start-up", "ambixml, ms", "zod, ms", "time against zod"],
    [row("importing the package", "importing"), row("defining 1,500 shapes of 12 fields", "defining")],
  );
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log(`${PEERS.map((name) => `${name} ${versionOf(name)}`).join(", ")}\n`);

const together = inChild<Speeds[]>("speed.js", ...Object.keys(WORKLOADS));
const alone = inChild<Speeds[]>("speed.js", "envelope").map((run) => ({
  ...run,
  name: `${run.name}, alone`,
}));
console.log(`Bytes: ${together.map(({ name, bytes }) => `${name} ${bytes}`).join("; ")}\n`);
console.log(speedTable("decode", [...together, ...alone]));
console.log(speedTable("encode", [...together, ...alone]));
const unusual = inChild<[string, number][]>("unusual.js").map(([name, ratio]) => [name, times(ratio)]);
console.log(table(["with the fast path against without", "speed"], unusual));

const { streamed, timePerByte, variants } = inChild<Scaling>("scaling.js");
console.log(
  table(
    ["scaling", "ratio"],
    [
      [
        "`decodeEach` from 64 KiB chunks of bytes: speed against `decode`",
        times(streamed.decode / streamed.decodeEach),
      ],
      ["the same against fast-xml-parser with zod", times(streamed["fast-xml-parser"] / streamed.decodeEach)],
      ["time for a byte at 30 MB against 3 MB", times(timePerByte)],
      ["speed of a 200-variant union against a 2-variant one", times(variants)],
      ["time of `infer` against `decodeEach`, on a file of 200 MB", times(inChild<number>("infer.js"))],
    ],
  ),
);
const growth = inChild<[string, number][]>("growth.js").map(([name, ratio]) => [
  name,
  `${ratio.toFixed(1)}×`,
]);
console.log(table(["scaling: against a tenth of the input", "cost"], growth));
console.log(table(["editing", "cost"], inChild<string[][]>("editing.js")));
console.log(memoryTable());
console.log(startUpTable());
console.log(table(["bundle, KB", "esbuild", "Rolldown"], await bundleSizes()));
const checks = typeCheckTimes().map(([compiler, ours, theirs, ratio]) => [
  compiler,
  ours.toFixed(2),
  theirs.toFixed(2),
  times(ratio),
]);
console.log(table(["type check", "ambixml, s", "zod, s", "time against zod"], checks));
await import("./schemas.js");
