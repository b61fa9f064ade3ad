// The time of `infer` against that of `decodeEach`, on one file of 200 MB.
import { createReadStream, createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { infer } from "@ambixml/codegen";
import { median } from "./measure.js";
import { book, bookAt, Catalog } from "./workloads/records.js";

const RECORDS = 1_000_000;
const ROUNDS = 3;

function* books(): Generator<ReturnType<typeof bookAt>> {
  for (let at = 0; at < RECORDS; at++) yield bookAt(at);
}

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const folder = mkdtempSync(join(tmpdir(), "ambixml-"));
const file = join(folder, "records.xml");
await pipeline(Catalog.encodeStream({ book: books() }), createWriteStream(file));
const ratios: number[] = [];
for (let round = 0; round < ROUNDS; round++) {
  const decoding = await timeOf(async () => {
    for await (const _ of Catalog.decodeEach(createReadStream(file), book));
  });
  ratios.push((await timeOf(() => infer([file]))) / decoding);
}
rmSync(folder, { recursive: true });
console.log(JSON.stringify(median(ratios)));
