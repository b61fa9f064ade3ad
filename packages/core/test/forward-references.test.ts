import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";
import { brief, chunked, collect, onlyIssue } from "./support/issues.js";

const { element: E, seq: S } = x;
const id = x.attr(x.id());
const to = (target) => x.attr(x.ref(target));
const decoding = (decode) => ({ decode, encode: (value) => value });

describe("a callback sees finished values only", () => {
  const city = S({ id, name: x.attr() }).transform(decoding((fields) => ({ ...fields, isCity: true })));
  const documentOf = (order, person) =>
    E("d", x.all({ order: x.array(order), person: x.array(person), city: x.array(city) }));
  const parts = ['<order id="o" by="p"/>', '<person id="p" city="c" last="o"/>', '<city id="c" name="Ulm"/>'];
  const orders = ["012", "021", "102", "120", "201", "210"].map(
    (order) => `<d>${[...order].map((at) => parts[at]).join("")}</d>`,
  );

  test.each(orders)("%s", (xml) => {
    const person = S({ id, city: to(() => city) });
    const order = S({ id, by: to(() => person) }).transform(decoding(({ by }) => by.city.name));
    expect(documentOf(order, person).decode(xml).order).toEqual(["Ulm"]);
    const checked = S({ id, by: to(() => person) }).refine(({ by }) => by.city.isCity);
    expect(documentOf(checked, person).safeDecode(xml).error).toBeUndefined();
  });

  test.each(orders)("also within a cycle, unless it reads its own result: %s", (xml) => {
    const build = (decode) => {
      const person = S({ id, last: to(() => order), city: to(() => city) });
      const order = S({ id, by: to(() => person) }).transform(decoding(decode));
      return documentOf(order, person);
    };
    const value = build(({ by }) => ({ from: by.city.name })).decode(xml);
    expect(value.order).toEqual([{ from: "Ulm" }]);
    expect(Object.getOwnPropertyDescriptor(value.person[0], "last").value).toBe(value.order[0]);
    expect(onlyIssue(build(({ by }) => by.last).safeDecode(xml))).toMatchObject({
      code: "reference",
      message: expect.stringContaining("cycle"),
    });
  });

  test.each(orders)("also where the reference itself is transformed: %s", (xml) => {
    const person = S({ id, city: to(() => city).transform(decoding(({ name }) => name)) });
    const order = S({ id, by: to(() => person) }).transform(decoding(({ by }) => `${by.city}`));
    expect(documentOf(order, person).decode(xml).order).toEqual(["Ulm"]);
  });

  test("what lies behind a dangling reference is never shown to it", () => {
    const seen = [];
    const person = S({ id, city: to(() => city) });
    const order = S({ by: to(() => person) }).refine(({ by }) => seen.push(by.city));
    expect(brief(documentOf(order, person).safeDecode(`<d>${parts[0]}${parts[1]}</d>`))).toEqual([
      "reference person.0.city",
    ]);
    expect(seen).toEqual([]);
  });

  test("along a chain as long as the document", () => {
    const link = S({ id, next: to(() => step).optional() });
    const step = S({ id, via: to(() => link) }).transform(decoding(({ via }) => (via.next ?? 0) + 1));
    const count = 10_000;
    const pairs = Array.from(
      { length: count },
      (_, at) =>
        `<step id="s${at}" via="l${at}"/><link id="l${at}"${at + 1 < count ? ` next="s${at + 1}"` : ""}/>`,
    );
    expect(
      E("d", x.all({ step: x.array(step), link: x.array(link) })).decode(`<d>${pairs.join("")}</d>`).step[0],
    ).toBe(count);
  });
});

describe("under decodeEach", () => {
  const p = S({ id, boss: to(() => p).optional() });
  const rec = S({ by: to(() => p).optional() });
  const codec = E("d", x.all({ p: x.array(p), rec: x.array(rec) }));

  test.each([1, 1000])("a record and its context lead to finished objects, in chunks of %i", async (size) => {
    const records = codec.decodeEach(
      chunked('<d><p id="a" boss="b"/><p id="b"/><rec by="a"/></d>', size),
      rec,
    );
    const a = { id: "a", boss: { id: "b" } };
    const seen = [];
    for await (const record of records) seen.push(structuredClone([record, records.context]));
    expect(seen).toStrictEqual([[{ by: a }, { p: [a, a.boss] }]]);
  });

  test.each([1, 1000])(
    "what waits for a later id is an issue in a record, and left out of the context: %i",
    async (size) => {
      const xml =
        '<d><p id="a" boss="z"/><p id="b" boss="c"/><p id="c" boss="b"/><rec by="a"/><rec by="b"/><p id="z"/><rec by="a"/></d>';
      const records = codec.safeDecodeEach(chunked(xml, size), rec);
      const seen = [];
      for await (const result of records)
        seen.push([result.data?.by.boss.id ?? onlyIssue(result).message, records.context.p?.length]);
      expect(seen).toEqual([
        [expect.stringContaining('refers on to "z"'), undefined],
        ["c", undefined],
        ["z", 4],
      ]);
    },
  );

  test("a later reference to such a record is not called a cycle", async () => {
    const file = S({ id, by: to(() => p) }).transform(decoding((fields) => ({ ...fields })));
    const files = E("d", S({ file: x.array(file), use: x.ref(() => file) }));
    const [, last] = await collect(files.safeDecodeEach('<d><file id="f" by="z"/><use>f</use></d>', file));
    expect(onlyIssue(last).message).toContain("had an issue");
  });

  test("a record cannot lead into one whose reference failed", async () => {
    const results = await collect(codec.safeDecodeEach('<d><p id="a" boss="z"/><p id="b" boss="a"/></d>', p));
    expect(results.map(brief)).toEqual([["reference p.0.boss"], ["reference p.1.boss"]]);
  });
});

describe("a union of references", () => {
  const a = S({ id, size: x.attr(x.int()) });
  const b = S({ id, name: x.attr() });

  test("takes either kind, backwards and forwards", () => {
    const link = x.array(x.union([x.ref(() => a), x.ref(() => b)]));
    const codec = E("d", S({ early: link, a, b, late: link }));
    const xml =
      '<d><early>2</early><early>1</early><a id="1" size="0"/><b id="2" name="n"/><late>2</late></d>';
    const value = codec.decode(xml);
    for (const read of [value, x.json(codec).decode(x.json(codec).encode(value))])
      expect([...read.early, ...read.late].map((target) => [read.a, read.b].indexOf(target))).toEqual([
        1, 0, 1,
      ]);
    expect(codec.encode(value)).toBe(xml);
  });

  test("in shapes is decided by an element that has been read", () => {
    const codec = E(
      "d",
      S({
        b,
        link: x.union([
          S({
            a: x.attr(
              "to",
              x.ref(() => a),
            ),
          }),
          S({
            b: x.attr(
              "to",
              x.ref(() => b),
            ),
          }),
        ]),
      }),
    );
    const xml = '<d><b id="2" name="n"/><link to="2"/></d>';
    const value = codec.decode(xml);
    expect(value.link.b).toBe(value.b);
    expect(codec.encode(value)).toBe(xml);
  });
});
