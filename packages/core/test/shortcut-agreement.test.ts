import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { x } from "@ambixml/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check, spiedCases } from "./support/generate.js";
import { diceFrom, FRAGMENTS, pick, respelt, spoiltText } from "./support/respell.js";
import { chunksOf, compareWays, optionsBy, outcomeOf, PROBE } from "./support/shortcut.js";

const DOCUMENTS = 10;
const Other = x.element("other", x.seq({ a: x.text() }));

/** A way to read `xml`, which gives all that a user could see of that. */
function readerOf(root, item, xml, dice) {
  const input = dice(4) === 0 && xml.isWellFormed() ? new TextEncoder().encode(xml) : xml;
  const chunks = [...chunksOf(input, dice)];
  const way = dice(item ? 4 : 3);
  if (way < 2) return (options) => outcomeOf(root.safeDecode(input, options));
  if (way === 2) return async (options) => outcomeOf(await root.safeDecodeAsync(chunks, options));
  return async (options) => {
    const seen = [];
    const records = root.safeDecodeEach(chunks, item, options);
    for await (const result of records) seen.push(outcomeOf(result), records.context);
    return seen;
  };
}

test("with the shortcut and without, a document gives the same values, issues, positions and calls", async () => {
  const count = { all: 0, taken: 0, mostlyTaken: 0, withCalls: 0 };
  await check(
    fc.asyncProperty(spiedCases, fc.integer(), async ({ codec, values, spy }, seed) => {
      const dice = diceFrom(seed);
      const List = x.element(
        "list",
        x.all({ head: x.int().optional(), item: x.array(codec), foot: x.text() }),
      );
      for (let turn = 0; turn < DOCUMENTS; turn++) {
        const [root, value] = dice(2)
          ? [codec, pick(dice, values)]
          : [List, { head: 1, item: values, foot: "f" }];
        spy.hear = () => true;
        // Graphs in one list may share ids.
        const written = root.safeEncode(value, { indent: pick(dice, [0, 2, "\t"]) });
        if (!written.success) continue;
        let xml = dice(4) > 0 ? respelt(written.data, dice) : written.data;
        if (dice(3) === 0) xml = spoiltText(xml, dice);
        const read = readerOf(root, root === List && codec, xml, dice);
        let refused = -1;
        const calls = [];
        spy.hear = (...heard) => {
          // A callback may use the library too.
          Other.decode("<other><a>Another text takes the place of the first.</a></other>");
          return calls.push(inspect(heard, { depth: 4 })) !== refused;
        };
        if (dice(3) === 0) {
          await read({});
          refused = calls.length - dice(2) * dice(calls.length + 1);
        }
        const characters = await compareWays(async (options) => {
          calls.length = 0;
          return { read: await read(options), calls: [...calls] };
        }, optionsBy(dice)).catch((cause) => {
          throw new Error(`They differ on ${JSON.stringify(xml)}: ${cause.message}`);
        });
        count.all++;
        count.taken += +(characters > 0);
        count.mostlyTaken += +(characters > xml.length / 2);
        count.withCalls += +(characters > 0 && calls.length > 0);
      }
    }),
  );
  if (process.env.PROPERTY_RUNS) console.log(count);
  expect(count.taken / count.all).toBeGreaterThan(0.5);
  expect(count.mostlyTaken / count.all).toBeGreaterThan(0.15);
  expect(count.withCalls / count.all).toBeGreaterThan(0.1);
});

test("so does one document with each fragment at each place, or with a character less", () => {
  const b = x.ns("urn:b");
  const entry = x.seq({
    k: x.attr(),
    t: x.text(),
    u: x.element(b("u"), x.text()).optional(),
    v: x.any({ w: x.int() }).optional(),
  });
  const Root = x.element("r", x.seq({ e: x.array(entry), n: x.int().nullable().optional() }));
  const xml = `<r><e k='1' l="2"><t>a<![CDATA[b]]></t><p:u xmlns:p="urn:b">c</p:u></e><e k=""><t/></e><n>1</n></r>`;
  const probe = { characters: 0 };
  let accepted = 0;
  for (let at = 0; at <= xml.length; at++) {
    for (const fragment of ["", ...FRAGMENTS, "<u>d</u>"]) {
      const changed = xml.slice(0, at) + fragment + xml.slice(fragment ? at : at + 1);
      // After a failure it might sit out.
      Root.decode(xml);
      probe.characters = 0;
      const [taken, slow] = [probe, { isOff: true }].map((own) =>
        outcomeOf(Root.safeDecode(changed, { [PROBE]: own })),
      );
      deepStrictEqual(taken, slow, JSON.stringify(changed));
      accepted += +(probe.characters === changed.length);
    }
  }
  expect(accepted).toBeGreaterThan(200);
});
