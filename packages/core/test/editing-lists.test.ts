import { x } from "@ambixml/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "./support/generate.js";

// Which element an item stands for. Each has an sku that the codec does not declare, and that shows where it has gone.

const UNCLEAR = "more than one way to tell which items";
/** "A1 2" is `<q sku="A">1</q><q>2</q>`. */
const stock = (items) =>
  `<s>${items.replace(/([A-Z]*)(\+?\d+) ?/g, (_, sku, n) => `<q${sku && ` sku="${sku}"`}>${n}</q>`)}</s>`;
const listOf = (list) => x.element("s", x.all({ q: list }));
const Numbers = listOf(x.array(x.int()));
const item = x.seq({ n: x.content(x.int()) });
const Objects = listOf(x.array(item));
/** The same edit of a list of numbers, and of one whose objects are all replaced by copies. */
const edits = (before, change) => [
  x.safeEdit(Numbers, stock(before), ({ q }) => ({ q: change(q) })),
  x.safeEdit(Objects, stock(before), ({ q }) => ({ q: change(q.map(({ n }) => n)).map((n) => ({ n })) })),
];

describe("items with no identity", () => {
  test.each([
    ["A1 B2", [2, 3], "A2 B3"],
    ["A1 B2 C3", [2, 1, 9], "A2 B1 C9"],
    ["A1 B2 C3", [3, 1, 2], "C3 A1 B2"],
    ["A1 B2 C3", [1, 3], "A1 C3"],
    ["A1 B2 C1", [2, 1], "B2 C1"],
    ["A1 B5 C1 D6 E1", [5, 1, 6], "B5 C1 D6"],
    ["A1 B2", [1, 2, 2], "A1 B2 2"],
    ["A1 B2 C3 D4", [1, 9, 3], "A1 B9 C3"],
    ["A1 A1", [1], "A1"],
    ["1 2 3", [2, 7], "2 7"],
  ])("%s to %j gives %s", (before, values, after) => {
    for (const { data, error } of edits(before, () => values))
      expect(error?.message ?? data).toBe(stock(after));
  });

  test.each([
    ["A1 B1", [1]],
    ["1 B1 1", [1]],
    ["A1 B2", [9]],
    ["A1 B2", [1, 5, 7]],
    ["A1 B2 C3 D7", [2, 3, 4]],
  ])("%s to %j is unclear", (before, values) => {
    for (const { error } of edits(before, () => values)) {
      expect(error.message).toMatch(UNCLEAR);
      expect(error.issues[0].path[0]).toBe("q");
    }
  });

  test("a name that two copies share decides, unless another value says otherwise", () => {
    const Deps = x.element("s", x.all({ d: x.array(x.seq({ name: x.attr(), v: x.attr(x.int()) })) }));
    const deps = (...all) =>
      `<s>${all.map(([name, v]) => `<d name="${name}" v="${v}"><of>${name}</of></d>`).join("")}</s>`;
    const raise =
      (by) =>
      ({ d }) => ({ d: d.slice(0, 2).map(({ name, v }) => ({ name, v: v + by })) });
    const source = deps(["a", 1], ["b", 2], ["c", 3]);
    expect(x.edit(Deps, source, raise(10))).toBe(deps(["a", 11], ["b", 12]));
    expect(x.safeEdit(Deps, source, raise(1)).error.message).toMatch(UNCLEAR);
  });
});

test("copies with names are followed though the list keeps its length", () => {
  const Deps = x.element("s", x.all({ d: x.array(x.seq({ name: x.attr(), v: x.attr(x.int()) })) }));
  const dep = (name, v) => `<d name="${name}" v="${v}"><of>${name}</of></d>`;
  const edit = (d) => x.edit(Deps, `<s>${dep("b", 1)}${dep("a", 1)}</s>`, () => ({ d }));
  expect(
    edit([
      { name: "a", v: 2 },
      { name: "b", v: 1 },
    ]),
  ).toBe(`<s>${dep("a", 2)}${dep("b", 1)}</s>`);
  expect(
    edit([
      { name: "a", v: 1 },
      { name: "c", v: 3 },
    ]),
  ).toBe(`<s>${dep("a", 1)}<d name="c" v="3"/></s>`);
});

test("a value that all items have does not make a match surer", () => {
  const Metres = listOf(x.array(item.extend({ unit: x.attr().default("m") })));
  const change = ({ q }) => ({ q: q.slice(0, 2).map((own) => ({ ...own, n: own.n + 1 })) });
  expect(
    x.safeEdit(Metres, stock("A1 B2 C3 D7"), (value) => ({ q: [...change(value).q, { n: 4 }] })).error
      .message,
  ).toMatch(UNCLEAR);
});

describe("behind a transform that sorts", () => {
  const sorted = (list, key, copy = (own) => own) =>
    listOf(
      list.transform({
        decode: (all) => all.map(copy).sort((a, b) => key(a) - key(b)),
        encode: (all) => all,
      }),
    );
  const raiseFirst = ({ q }) => void q[0].n++;

  test.each([
    ["objects", sorted(x.array(item), ({ n }) => n), raiseFirst],
    [
      "copies",
      sorted(
        x.array(item),
        ({ n }) => n,
        (own) => ({ ...own }),
      ),
      raiseFirst,
    ],
    ["numbers", sorted(x.array(x.int()), (n) => n), ({ q }) => void q[0]++],
  ])("a change of one of the %s lands on its element", (_, codec, change) => {
    expect(x.edit(codec, stock("A+30 B+10 C20"), change)).toBe(stock("A+30 B11 C20"));
  });

  test("so does one of each, which any order would decode to", () => {
    const change = ({ q }) => {
      for (const own of q) own.n *= 2;
    };
    expect(
      x.edit(
        sorted(x.array(item), ({ n }) => n),
        stock("A3 B1 C2"),
        change,
      ),
    ).toBe(stock("A6 B2 C4"));
  });

  test("equal runs of a group are told apart in a list that is reversed", () => {
    const runs = x.array(x.group(x.seq({ q: x.int() })));
    const Reversed = x.element(
      "s",
      runs.transform({ decode: (all) => all.toReversed(), encode: (all) => all }),
    );
    expect(
      x.edit(Reversed, stock("A1 B1"), (all) => {
        for (const [at, run] of all.entries()) run.q += at + 1;
      }),
    ).toBe(stock("A3 B2"));
  });
});

test("undeclared data stays with its item, or the edit is refused", () => {
  const step = fc.tuple(fc.constantFrom("add", "drop", "raise", "move"), fc.nat(7), fc.nat(7));
  const values = fc.array(fc.nat(3), { minLength: 1, maxLength: 7 });
  const counts = { edited: 0, refused: 0 };
  const property = fc.property(
    values,
    fc.array(step, { maxLength: 3 }),
    fc.boolean(),
    (numbers, steps, isSorted) => {
      const order = (all) => (isSorted ? all.sort((a, b) => a.n - b.n) : all);
      const Codec = listOf(x.array(item).transform({ decode: order, encode: (all) => all }));
      const spell = (all) => all.map(({ sku = "", n }) => sku + n);
      const model = numbers.map((n, at) => ({ sku: "ABCDEFG"[at], n }));
      const source = stock(spell(model).join(" "));
      const apply = (all) => {
        for (const [kind, a, b] of steps) {
          const at = a % (all.length || 1);
          if (kind === "add") all.splice(at, 0, { n: 100 + b });
          else if (kind === "drop") all.splice(at, 1);
          else if (kind === "move") all.splice(b, 0, ...all.splice(at, 1));
          else if (all[at]) all[at].n++;
        }
      };
      apply(order(model));
      const { data, error } = x.safeEdit(Codec, source, ({ q }) => apply(q));
      counts[error ? "refused" : "edited"]++;
      if (error) return void expect(error.message).toMatch(UNCLEAR);
      // A new object in the place of an old one inherits from it.
      const found = [...data.matchAll(/<q(?: sku="(.)")?>(\d+)/g)].map(([, sku, n]) => ({
        sku: n < 100 ? sku : "",
        n,
      }));
      expect(spell(found).sort()).toEqual(spell(model).sort());
    },
  );
  check(property, 3);
  expect(counts.edited).toBeGreaterThan(20 * counts.refused);
});

describe("a short arrow", () => {
  const Node = x.seq({
    version: x.text().optional(),
    parent: x.lazy(() => Node).optional(),
    dep: x.array(x.lazy(() => Node)),
  });
  const Project = x.element("p", Node.nullable());
  const source = "<p><version>1</version><parent/><dep><version>2</version></dep></p>";
  const List = x.element("s", x.array(x.element("q", x.int())));

  test.each([
    [Project, source, (p) => p.dep.pop()],
    [Project, source, (p) => (p.parent = { version: "2", dep: [] })],
    [Project, source, (p) => (p.parent = { dep: [] })],
    [Project, source, (p) => Object.assign(p.dep[0], { version: "3" })],
    [Project, source, (p) => (p.version = null)],
    [List, stock("1 2 1"), (all) => all.splice(0, 1)],
    [List, stock("1 2"), (all) => all.splice(1, 1, 5)],
    [List, stock("1 2"), (all) => all.splice(1, 0, 5)],
    [List, stock("1 1 2"), (all) => all.splice(0, 1, 5)],
    [List, stock("1"), (all) => all.splice(1)],
  ])("that gives a by-product is refused: %#", (codec, xml, change) => {
    expect(x.safeEdit(codec, xml, change).error.message).toMatch("Put braces around");
  });

  test.each([
    [(all) => all.push(3) && all.map((n) => n * 2), "2 4 6"],
    [(all) => all.push(1) && [...new Set(all)], "1 2"],
    [(all) => all.reverse().slice(1), "1"],
    [(all) => all.push(3) && all.filter((n) => n > 9), ""],
    [(all) => all.fill(0).filter(Boolean), ""],
  ])("a changed copy of a modified value is taken: %#", (change, after) => {
    expect(x.edit(List, stock("1 2"), change)).toBe(stock(after));
  });

  test("so is a part of a value that is not modified", () => {
    expect(x.edit(Project, source, (p) => p.dep[0])).toBe("<p><version>2</version></p>");
  });
});
