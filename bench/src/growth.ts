// Inputs that invite more than linear work. Prints by how much the cost grows for ten times the input.
import { strictEqual } from "node:assert";
import { x } from "@ambixml/core";
import { race } from "./measure.js";

/** Prepares the work for an input of about `scale` times the smallest. */
type Case = (scale: number) => { readonly bytes: number; readonly run: () => unknown };

const entry = x.int();
const Statements = x.element("r", x.seq({ s: x.array(x.seq({ id: x.attr(), entry: x.array(entry) })) }));

const context: Case = (scale) => {
  const xml = `<r>${'<s id="a"><entry>1</entry></s>'.repeat(3000 * scale)}</r>`;
  async function run(): Promise<void> {
    const records = Statements.decodeEach(xml, entry);
    for await (const _ of records) strictEqual(records.context.id, "a");
  }
  return { bytes: xml.length, run };
};

const longUri: Case = (scale) => {
  const element = `<e ${Array.from({ length: 10 }, (_, at) => `p:a${at}=""`).join(" ")}/>`;
  const xml = `<r xmlns:p="urn:${"u".repeat(20_000 * scale)}">${element.repeat(250 * scale)}</r>`;
  const codec = x.raw();
  return { bytes: xml.length, run: () => codec.encode(codec.decode(xml)) };
};

const level: x.Content = x.seq({
  next: x.lazy(() => signed).optional(),
  leaf: x.array(x.verbatim(x.element("l", x.text()))),
});
const signed: x.ElementCodec = x.verbatim(x.element("next", level));

const verbatim: Case = (scale) => {
  const xml =
    "<next>".repeat(25 * scale) + `${`<l>${"t".repeat(93)}</l>`.repeat(60)}</next>`.repeat(25 * scale);
  const chunks = xml.match(/.{1,1400}/g) ?? [];
  return { bytes: xml.length, run: () => signed.decodeAsync(chunks) };
};

const option = (key: string): x.Content =>
  x.seq({
    next: x
      .embedded(
        x.element(
          "d",
          x.lazy(() => nested),
        ),
      )
      .optional(),
    [key]: x.int(),
  });
const nested: x.Content = x.union([option("a"), option("b"), option("c")] as x.Codec<
  unknown,
  unknown,
  "object",
  "required"
>[]);
const Nested = x.element("d", nested);

const embedded: Case = (scale) => {
  let value: unknown = { c: 1 };
  while (Nested.encode(value).length < 350 * scale) value = { next: value, c: 1 };
  const xml = Nested.encode(value);
  return { bytes: xml.length, run: () => Nested.encode(Nested.decode(xml)) };
};

const Names = x.element("r", x.seq({ q: x.array(x.qname()) }));

const qnames: Case = (scale) => {
  const q = Array.from({ length: 900 * scale }, (_, at) => ({ namespace: `urn:${at + 10_000}`, name: "n" }));
  return { bytes: Names.encode({ q }).length, run: () => Names.encode({ q }) };
};

const CASES: Record<string, Case> = {
  "`.context` read for each of 30,000 statements": context,
  "ten prefixed attributes an element, in a namespace of 200,000 characters": longUri,
  "`x.verbatim` 250 deep, in chunks of 1,400 characters": verbatim,
  "`x.embedded` in a recursive union, 3.5 KB": embedded,
  "writing QNames in 9,000 namespaces": qnames,
};

/** The megabytes that the value of the nested `x.verbatim` holds. */
async function heldByVerbatim(scale: number): Promise<number> {
  const { run } = verbatim(scale);
  await run();
  gc?.();
  const before = process.memoryUsage().heapUsed;
  const values = [];
  for (let count = 0; count < 10; count++) values.push(await run());
  gc?.();
  return (process.memoryUsage().heapUsed - before) / values.length / 1e6;
}

/** Bytes that `decodeEach` holds on to near its end, over records that a union buffers and that embed a document. */
async function heldWhileStreaming(scale: number): Promise<number> {
  const item = x.union([x.seq({ a: x.int() }), x.seq({ b: x.embedded(x.element("e", x.int())) })]);
  let held = 0;
  function* source(): Generator<string> {
    yield "<r>";
    for (let at = 0; at < 5000 * scale; at++) yield `<i><b>&lt;e>${at}&lt;/e></b></i>`;
    gc?.();
    held = process.memoryUsage().heapUsed;
    yield "</r>";
  }
  for await (const _ of x.element("r", x.seq({ i: x.array(item) })).decodeEach(source(), item));
  return held;
}

const rows: [string, number][] = [];
for (const [name, prepare] of Object.entries(CASES)) {
  const [small, large] = [prepare(1), prepare(10)];
  const ms = await race({ small: small.run, large: large.run });
  rows.push([`time: ${name}`, (10 * (ms.large / large.bytes)) / (ms.small / small.bytes)]);
}
rows.push(["memory: that `x.verbatim`'s value", (await heldByVerbatim(10)) / (await heldByVerbatim(1))]);
const heldByFew = await heldWhileStreaming(1);
rows.push([
  "whole heap, which should not grow: `decodeEach` over 50,000 embedded documents in a union",
  (await heldWhileStreaming(10)) / heldByFew,
]);
console.log(JSON.stringify(rows));
