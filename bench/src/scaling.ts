// Times ambixml against itself: streamed, at ten times the size, and with a hundred times the variants.
import { deepStrictEqual } from "node:assert";
import { decoders, documentOf } from "./contenders.js";
import { race } from "./measure.js";
import { polymorphic } from "./workloads/polymorphic.js";
import { book, Catalog, records } from "./workloads/records.js";

export interface Scaling {
  readonly streamed: Record<string, number>;
  readonly timePerByte: number;
  readonly variants: number;
}

const CHUNK = 64 * 1024;
const list = records();
const xml = documentOf(list);
const bytes = Buffer.from(xml);

async function* chunks(): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK) yield bytes.subarray(at, at + CHUNK);
}

async function stream(each: (record: unknown) => void): Promise<void> {
  for await (const record of Catalog.decodeEach(chunks(), book)) each(record);
}

const seen: unknown[] = [];
await stream((record) => seen.push(record));
deepStrictEqual({ book: seen.splice(0) }, list.value);
const { ambixml, "fast-xml-parser": peer } = decoders(list, xml);
const streamed = await race({ decodeEach: () => stream(() => {}), decode: ambixml, "fast-xml-parser": peer });

const [few, many] = [2, 200].map((count) => {
  const workload = polymorphic("first", count);
  const text = documentOf(workload);
  deepStrictEqual(workload.codec.decode(text), workload.value);
  return () => workload.codec.decode(text);
});
const unions = await race({ few, many });

const large = documentOf(records(10));
const sizes = await race({ small: ambixml, large: () => Catalog.decode(large) });

const scaling: Scaling = {
  streamed,
  timePerByte: sizes.large / large.length / (sizes.small / xml.length),
  variants: unions.few / unions.many,
};
console.log(JSON.stringify(scaling));
