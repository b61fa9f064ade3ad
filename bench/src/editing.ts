// Times x.edit and x.decodeMany.
import { equal, ok } from "node:assert";
import { x } from "@ambixml/core";
import { documentOf } from "./contenders.js";
import { median } from "./measure.js";
import { bookAt, Catalog, records } from "./workloads/records.js";

const ROUNDS = 5;
const WITHOUT_SHORTCUT = { [Symbol.for("ambixml.probe")]: { isOff: true, characters: 0 } } as x.DecodeOptions;
const collect = globalThis.gc as () => void;

function timeOf(run: () => unknown): number {
  collect();
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** The time of `measured` against that of `base`. They take turns, and the result is the median of the rounds. */
function against(measured: () => unknown, base: () => unknown): string {
  return `${median(Array.from({ length: ROUNDS }, () => timeOf(measured) / timeOf(base))).toFixed(1)}×`;
}

function oneEdit(source: string | Uint8Array): string {
  const edit = (): string | Uint8Array =>
    x.edit(Catalog, source, ({ book }) => {
      book[book.length >> 1].title += "!";
    });
  equal(edit().length, source.length + 1);
  return against(edit, () => Catalog.decode(source, WITHOUT_SHORTCUT));
}

function reordering(reorder: (value: x.Infer<typeof Catalog>) => void): string {
  const [large, small] = [100_000, 10_000].map((length) => {
    const xml = Catalog.encode({ book: Array.from({ length }, (_, at) => bookAt(at)) }, { indent: 2 });
    const source = xml.replaceAll("</book>", "</book> <!-- checked -->");
    return () => ok(x.edit(Catalog, source, reorder) !== source);
  });
  return against(large, small);
}

/** The heap after `count` documents, and before the source has ended. */
async function heapAfter(count: number): Promise<number> {
  const Event = x.element("ev", x.int());
  const chunk = new TextEncoder().encode('<?xml version="1.0"?><ev>1</ev>\n'.repeat(1000));
  let [seen, heap] = [0, 0];
  for await (const value of x.decodeMany(Event, Array(count / 1000).fill(chunk))) {
    seen += value;
    if (seen < count) continue;
    collect();
    heap = process.memoryUsage().heapUsed;
  }
  return heap;
}

const heaps = [await heapAfter(100_000), await heapAfter(1_000_000)];
const large = documentOf(records(10));
console.log(
  JSON.stringify([
    ["one edit in 30 MB of records, against `decode` without the fast path", oneEdit(large)],
    ["the same as bytes", oneEdit(new TextEncoder().encode(large))],
    ["reversing 100,000 items, against 10,000", reordering(({ book }) => void book.reverse())],
    [
      "sorting copies of 100,000 items, against 10,000",
      reordering((value) => {
        value.book = structuredClone(value.book).sort((a, b) => a.year - b.year);
      }),
    ],
    [
      "whole heap: `x.decodeMany` after 1,000,000 documents, against 100,000",
      `${(heaps[1] / heaps[0]).toFixed(1)}×`,
    ],
  ]),
);
