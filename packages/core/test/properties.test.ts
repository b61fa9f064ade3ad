import { x } from "@ambixml/core";
import { parseXml } from "@rgrove/parse-xml";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases, check } from "./support/generate.js";
import { textOf, utf8 } from "./support/issues.js";
import { DOCTYPE, edits, mutate } from "./support/mutate.js";
import { asPlain, spoil, spoilers, turns } from "./support/spoil.js";

const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });

function* split(input, lengths) {
  for (let at = 0, turn = 0; at < input.length; turn++) {
    const end = at + lengths[turn % lengths.length];
    yield input.slice(at, end);
    at = end;
  }
}

const comparable = (result) => (result.success ? result : result.error.issues);

describe("the round-trip law", () => {
  test.each([{}, { indent: 2 }, { selfClosing: false, declaration: true, prefixes: { z: "urn:b" } }])(
    "holds with %j",
    (options) =>
      check(
        fc.property(cases, ({ codec, value }) => {
          const xml = codec.encode(value, options);
          expect(() => parseXml(xml)).not.toThrow();
          expect(codec.decode(xml, { unknown: "error" })).toEqual(value);
        }),
      ),
  );

  test.each(["ISO-8859-1", "UTF-16"])("holds for bytes in %s", (encoding) =>
    check(
      fc.property(cases, ({ codec, value }) => {
        expect(codec.decode(codec.encodeBytes(value, { encoding }))).toEqual(value);
      }),
    ),
  );

  test("holds in JSON", () =>
    check(
      fc.property(cases, ({ codec, value }) => {
        const json = x.json(codec);
        expect(json.decode(json.encode(value), { unknown: "error" })).toEqual(value);
      }),
    ));

  test("holds for a value with one part of the wrong kind, unless that is refused", () => {
    const outcomes = new Set();
    check(
      fc.property(cases, turns, spoilers, ({ codec, value }, way, spoiler) => {
        // A copy of a graph's node is no longer the one that the others refer to.
        fc.pre(!("node" in Object(value)));
        const candidate = spoil(value, way, spoiler);
        for (const format of [codec, x.json(codec)]) {
          const written = format.safeEncode(candidate);
          outcomes.add(written.success);
          if (written.success) expect(format.decode(written.data)).toEqual(asPlain(candidate));
        }
      }),
    );
    expect(outcomes.size).toBe(2);
  });

  test("holds through events", () =>
    check(
      fc.property(cases, ({ codec, value }) => {
        const decoder = codec.decoder();
        codec.emit(value, decoder);
        expect(decoder.end()).toEqual(value);
      }),
    ));

  test("a stream writes what encode writes", () =>
    check(
      fc.asyncProperty(cases, async ({ codec, value }) => {
        expect(await textOf(codec.encodeStream(value, { indent: 1 }))).toBe(
          codec.encode(value, { indent: 1 }),
        );
      }),
    ));

  test("holds for streamed records of any content", () =>
    check(
      fc.asyncProperty(cases, async ({ codec, value }) => {
        const item = x.seq({ inner: codec });
        const list = x.element("list", x.seq({ item: x.array(item), last: x.int() }));
        const count = "node" in Object(value) ? 1 : 3;
        async function* items() {
          for (let at = 0; at < count; at++) yield { inner: value };
        }
        const records = list.decodeEach(list.encodeStream({ item: items(), last: 1 }, { indent: 2 }), item);
        let seen = 0;
        for await (const record of records)
          expect([record, seen++]).toEqual([{ inner: value }, expect.any(Number)]);
        expect([seen, records.document]).toEqual([count, { item: [], last: 1 }]);
      }),
    ));
});

describe("documents mutated at random", () => {
  const limits = fc.constantFrom(
    undefined,
    { textLength: 30 },
    { depth: 3, attributes: 2, entityExpansion: 20, unionBuffer: 200 },
  );
  const mutated = fc.tuple(cases, fc.boolean(), edits).map(([{ codec, value }, withDoctype, list]) => ({
    codec,
    text: mutate((withDoctype ? DOCTYPE : "") + codec.encode(value, { indent: withDoctype ? 1 : 0 }), list),
  }));

  test("give a value or a CodecError, the same in any chunks", () =>
    check(
      fc.asyncProperty(mutated, sizes, limits, async ({ codec, text }, lengths, limits) => {
        const whole = codec.safeDecode(text, { limits });
        if (!whole.success) expect(whole.error).toBeInstanceOf(x.CodecError);
        expect(comparable(await codec.safeDecodeAsync(split(text, lengths), { limits }))).toEqual(
          comparable(whole),
        );
      }),
    ));

  test("do so as bytes too", () =>
    check(
      fc.asyncProperty(mutated, sizes, fc.nat(), fc.nat(255), async ({ codec, text }, lengths, at, byte) => {
        const bytes = utf8(text);
        bytes[at % bytes.length] = byte;
        expect(comparable(await codec.safeDecodeAsync(split(bytes, lengths)))).toEqual(
          comparable(codec.safeDecode(bytes)),
        );
      }),
    ));

  test("do so with the DOCTYPE mutated, and what is read can be written", () =>
    check(
      fc.asyncProperty(edits, sizes, async (list, lengths) => {
        const text = mutate(`${DOCTYPE}<n0>&big;&viaParameter;<a id=" 1 "/></n0>`, list);
        const whole = x.raw().safeDecode(text);
        expect(comparable(await x.raw().safeDecodeAsync(split(text, lengths)))).toEqual(comparable(whole));
        if (whole.success) expect(x.raw().decode(x.raw().encode(whole.data))).toEqual(whole.data);
      }),
    ));

  test("are read only if an independent parser finds them well-formed", () =>
    check(
      fc.property(cases, edits, ({ codec, value }, list) => {
        const text = mutate(codec.encode(value), list);
        // That parser reads no DOCTYPE, and allows nothing before the declaration.
        if (!text.includes("<!DOCTYPE") && x.raw().safeDecode(text).success)
          expect(() => parseXml(text.trimStart())).not.toThrow();
      }),
    ));
});

test("value, issues and source are the same at every split of a document with comments, instructions and CDATA", async () => {
  const litter = fc
    .array(
      fc.constantFrom(
        "<!--c-->",
        "<!---->",
        "<?p?>",
        "<?p a?b>?>",
        "<![CDATA[]]>",
        "<![CDATA[ ]]>",
        "\r\n",
        "&#32;",
      ),
      { maxLength: 2 },
    )
    .map((pieces) => pieces.join(""));
  const leaf = x.verbatim(x.element("n", x.int()));
  const branch = x.seq({ leaves: x.array(leaf) });
  const codec = x.element("r", x.verbatim(x.element("b", x.union([x.seq({ other: x.int() }), branch]))));
  const leaves = fc.array(fc.tuple(litter, litter, fc.constantFrom("1", "<![CDATA[2]]>", "3", "😀")), {
    maxLength: 2,
  });
  await check(
    fc.asyncProperty(litter, leaves, litter, async (before, list, after) => {
      const sources = list.map(([, inside, text]) => `<n>${inside}${text}</n >`);
      const source = `<b>${list.map(([ahead], at) => ahead + sources[at]).join("")}${after}</b>`;
      const text = `<!--c--><r>${before}${source}${after}</r><?p?>`;
      const whole = codec.safeDecode(text);
      expect(whole.success).toBe(!text.includes("😀"));
      if (whole.success)
        expect([whole.data.source, ...whole.data.value.leaves.map((item) => item.source)]).toEqual([
          source,
          ...sources,
        ]);
      const differing = [];
      for (let at = 1; at < text.length; at++) {
        const result = await codec.safeDecodeAsync([text.slice(0, at), text.slice(at)]);
        if (JSON.stringify(comparable(result)) !== JSON.stringify(comparable(whole))) differing.push(at);
      }
      expect(differing, text).toEqual([]);
    }),
    0.25,
  );
});
