import { x } from "@ambixml/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check, spiedCases } from "./support/generate.js";
import { diceFrom, pick } from "./support/respell.js";
import { compareWays, outcomeOf, PROBE } from "./support/shortcut.js";
import { spoil, spoilers, turns } from "./support/spoil.js";

const Other = x.element("other", x.seq({ in: x.seq({ a: x.text() }) }));
const OPTIONS = [
  {},
  { indent: 2 },
  { indent: "\t", selfClosing: false },
  { prefixes: { z: "urn:b" } },
  { prefixes: { "": "urn:a" }, indent: 1 },
  { invalidChars: "strip" },
  { encoding: "ISO-8859-1" },
  { limits: { depth: 3 } },
];

async function streamed(root, value, options) {
  try {
    return await new Response(root.encodeStream(value, options)).text();
  } catch (error) {
    return error.issues;
  }
}

test("with the lean writer and without, a value gives the same text, issues and calls", async () => {
  const count = { all: 0, taken: 0 };
  await check(
    fc.asyncProperty(
      spiedCases,
      fc.integer(),
      turns,
      spoilers,
      async ({ codec, values, spy }, seed, way, spoiler) => {
        const dice = diceFrom(seed);
        const group = x.seq({
          id: x.attr(x.int()),
          item: x.array(codec),
          foot: x.text(),
        });
        const Root = x.element("root", x.seq({ group: x.array(group) }));
        for (let turn = 0; turn < 4; turn++) {
          // A copy of a graph's node is no longer the one that the others refer to, and a graph has no end.
          const isSpoilt = turn === 0 && !("node" in Object(values[0]));
          const item = isSpoilt ? spoil(values, way, spoiler) : values;
          const value = { group: [{ id: 1, item, foot: "f" }] };
          const refused = dice(3) === 0 ? dice(6) : -1;
          // A spoiler's iterator can be streamed only once.
          const isStreamed = !isSpoilt && dice(4) === 0;
          const characters = await compareWays(
            async (options) => {
              const calls = [];
              spy.hear = (label) => {
                Other.encode({ in: { a: "A callback may use the library too." } });
                return calls.push(label) !== refused;
              };
              return [
                isStreamed
                  ? await streamed(Root, value, options)
                  : outcomeOf(Root.safeEncode(value, options)),
                calls,
              ];
            },
            pick(dice, OPTIONS),
          );
          count.all++;
          // More than the start of the group.
          count.taken += +(characters > '>\n  <group id="1"'.length);
        }
      },
    ),
  );
  if (process.env.PROPERTY_RUNS) console.log(count);
  expect(count.taken / count.all).toBeGreaterThan(0.2);
});

test("a getter runs once, wherever the lean writer hands over", async () => {
  const odd = x.text().transform({ decode: String, encode: String });
  const inner = x.seq({ a: x.attr(), b: x.attr(odd), c: x.text(), d: x.array(x.text()), e: x.text() });
  const Root = x.element("r", x.seq({ o: x.seq({ f: x.text(), i: inner, g: x.text() }) }));
  const read = [];
  const watched = (object) =>
    new Proxy(object, {
      get(target, key) {
        if (Object.hasOwn(target, key)) read.push(key);
        return target[key];
      },
    });
  const value = {
    o: watched({ f: "1", i: watched({ a: "2", b: "3", c: "4", d: ["5"].values(), e: "6" }), g: "7" }),
  };
  expect(await new Response(Root.encodeStream(value)).text()).toBe(
    '<r><o><f>1</f><i a="2" b="3"><c>4</c><d>5</d><e>6</e></i><g>7</g></o></r>',
  );
  expect(read.join("")).toBe("fiabcdeg");
});

test("a getter may encode something else", () => {
  const Root = x.element("r", x.seq({ o: x.seq({ a: x.text(), b: x.text() }) }));
  const o = {
    a: "1",
    get b() {
      return Other.encode({ in: { a: "2" } });
    },
  };
  expect(Root.encode({ o })).toBe(
    "<r><o><a>1</a><b>&lt;other&gt;&lt;in&gt;&lt;a&gt;2&lt;/a&gt;&lt;/in&gt;&lt;/other&gt;</b></o></r>",
  );
});

test("it writes all of a usual record, in its namespaces", () => {
  const [a, b] = [x.ns("urn:a", { prefix: "a" }), x.ns("urn:b")];
  const entry = x.seq({
    id: x.attr(x.int()),
    sum: x.seq({ in: x.attr(), value: x.content(x.decimal()) }),
    by: x.choice({ card: x.text(), cash: x.seq({}) }),
    note: x.element(b("note"), x.text()),
    tag: x.array(x.text()),
    none: x.text().optional(),
  });
  const probe = { characters: 0 };
  const value = { id: 1, sum: { in: "€", value: "1.50" }, by: { cash: {} }, note: "a & é", tag: ["t", "😀"] };
  const written = `
  <a:entry id="1">
    <a:sum in="€">1.50</a:sum>
    <a:by>
      <a:cash/>
    </a:by>
    <note xmlns="urn:b">a &amp; é</note>
    <a:tag>t</a:tag>
    <a:tag>😀</a:tag>
  </a:entry>`;
  expect(x.element(a("r"), x.seq({ entry })).encode({ entry: value }, { indent: 2, [PROBE]: probe })).toBe(
    `<a:r xmlns:a="urn:a">${written}\n</a:r>`,
  );
  expect(probe.characters).toBe(`>${written}`.length);
});

test("an empty list that would be read back as absent is refused there too", () => {
  const Root = x.element("r", x.seq({ o: x.seq({ a: x.array(x.text()).optional() }) }));
  expect(Root.safeEncode({ o: { a: [] } }).error.issues).toMatchObject([{ path: ["o", "a"] }]);
});

test("nor does a getter in a choice or in a list run more often", () => {
  const checked = x.text().refine(() => true);
  const Root = x.element(
    "r",
    x.seq({
      c: x.choice({ k: x.attr(checked), a: checked }),
      o: x.seq({ l: x.array(checked), m: x.array(x.text()) }),
    }),
  );
  const [lean, slow] = [{}, { [PROBE]: { isOff: true } }].map((options) => {
    let reads = 0;
    const counting = (object, key) => Object.defineProperty(object, key, { get: () => `${++reads}` });
    return Root.encode(
      { c: counting({ k: "k" }, "a"), o: { l: counting([], 0), m: counting([], 0) } },
      options,
    );
  });
  expect(lean).toBe(slow);
});

test("a list that grows past its bound while it is written is refused", () => {
  const Root = x.element("r", x.seq({ o: x.seq({ l: x.array(x.seq({ a: x.text() })).max(1) }) }));
  const l = [Object.defineProperty({}, "a", { get: () => `${l.push({ a: "b" })}` })];
  expect(Root.safeEncode({ o: { l } }).error.message).toContain("at most 1");
});

test("characters that are stripped do not count towards a length", () => {
  const two = x.text().min(2);
  const Root = x.element(
    "r",
    x.seq({ a: two, o: x.seq({ b: two }), p: x.seq({ c: x.attr(two) }), q: x.seq({ d: x.content(two) }) }),
  );
  const [short, options] = ["a\0", { invalidChars: "strip" }];
  const { error } = Root.safeEncode({ a: short, o: { b: short }, p: { c: short }, q: { d: short } }, options);
  expect(error.issues.map(({ path }) => path.at(-1))).toEqual(["a", "b", "c", "d"]);
});
