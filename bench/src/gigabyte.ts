// Pipes 1 GB from encodeStream into decodeEach. Run it with --max-old-space-size=64.
import { deepStrictEqual } from "node:assert";
import { book, bookAt, Catalog } from "./workloads/records.js";

const KEEP_ONE_IN = 5000;
const marks = [1e8, 1e9];
const start = performance.now();
let bytes = 0;
let written = 0;

async function* books(): AsyncGenerator<ReturnType<typeof bookAt>> {
  while (marks.length > 0) yield bookAt(written++);
}

const meter = new TransformStream<Uint8Array, Uint8Array>({
  transform(chunk, controller) {
    bytes += chunk.length;
    if (bytes >= marks[0]) {
      const speed = bytes / 1e3 / (performance.now() - start);
      const peak = process.resourceUsage().maxRSS / 1024;
      console.log(
        `${(marks.shift() ?? 0) / 1e6} MB: ${speed.toFixed(1)} MB/s, peak resident size ${peak.toFixed(0)} MiB`,
      );
    }
    controller.enqueue(chunk);
  },
});

const kept: unknown[] = [];
let read = 0;
for await (const record of Catalog.decodeEach(
  Catalog.encodeStream({ book: books() }).pipeThrough(meter),
  book,
)) {
  if (read++ % KEEP_ONE_IN === 0) kept.push(record);
}
deepStrictEqual([read, kept], [written, kept.map((_, at) => bookAt(at * KEEP_ONE_IN))]);
console.log(`${read} records, ${kept.length} kept`);
