import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { brief, collect, onlyIssue } from "./support/issues.js";

const vertex = x.seq({ id: x.attr(x.id()), next: x.attr(x.ref(() => vertex)).optional() });
const graph = (item = vertex) => x.element("g", x.seq({ v: x.array(item) }));
const CYCLE = '<g><v id="a" next="b"/><v id="b" next="a"/></g>';

test("forward references and cycles give the very objects", () => {
  const value = graph().decode(CYCLE);
  expect(value.v[0].next).toBe(value.v[1]);
  expect(value.v[1].next).toBe(value.v[0]);
  expect(graph().encode(value)).toBe(CYCLE);
});

test("they work inside buffered unions, lists and variants", () => {
  const node = x.seq({
    id: x.attr(x.id()),
    all: x.attr(x.list(x.ref(() => node))),
    one: x.any({ to: x.ref(() => node) }),
  });
  const codec = graph(x.union([x.seq({ id: x.attr(x.id()), other: x.int() }), node]));
  const xml = '<g><v id="a" all="b a"><to>b</to></v><v id="b" all=""><to>a</to></v></g>';
  const value = codec.decode(xml);
  expect(value.v[0].all[0]).toBe(value.v[1]);
  expect(value.v[0].one.value).toBe(value.v[1]);
  expect(codec.encode(value)).toBe(xml);
});

test("dangling, duplicate and wrong-kind ids are issues", () => {
  expect(onlyIssue(graph().safeDecode('<g>\n<v id="a" next="z"/></g>'))).toMatchObject({
    code: "reference",
    path: ["v", 0, "next"],
    xmlPath: "/g/v[1]/@next",
    line: 2,
  });
  expect(brief(graph().safeDecode('<g><v id="a"/><v id="a"/></g>'))).toEqual(["reference v.1.id"]);
  const two = x.element("g", x.seq({ v: vertex, w: x.seq({ id: x.attr(x.id()) }) }));
  expect(onlyIssue(two.safeDecode('<g><v id="a" next="b"/><w id="b"/></g>')).message).toContain(
    "another kind",
  );
});

test("a shape that extends the target is a target", () => {
  const value = graph(vertex.extend({ label: x.attr().optional() })).decode(CYCLE);
  expect(value.v[0].next).toBe(value.v[1]);
});

test("encoding refuses an object that is not in the document, a copy, and a repeated id", () => {
  expect(brief(graph().safeEncode({ v: [{ id: "a", next: { id: "z" } }] }))).toEqual(["reference v.0.next"]);
  expect(onlyIssue(graph().safeEncode({ v: [{ id: "a", next: { id: "a" } }] })).message).toContain("copy");
  expect(brief(graph().safeEncode({ v: [{ id: "a" }, { id: "a" }] }))).toEqual(["reference v.1.id"]);
});

test("transforms and refinements wait for forward references, however long the chain", () => {
  class Vertex {
    constructor({ id, next }) {
      Object.assign(this, { id, next, steps: next ? next.steps + 1 : 0 });
    }
  }
  const item = x
    .seq({ id: x.attr(x.id()), next: x.attr(x.ref(() => item)).optional() })
    .transform({ decode: (fields) => new Vertex(fields), encode: ({ id, next }) => ({ id, next }) });
  const links = Array.from({ length: 20_000 }, (_, at) => `<v id="n${at}" next="n${at + 1}"/>`).join("");
  const xml = `<g>${links}<v id="n20000"/></g>`;
  const value = graph(item).decode(xml);
  expect(value.v[0].steps).toBe(20_000);
  expect(graph(item).encode(value) === xml).toBe(true);
  expect(onlyIssue(graph(item).safeDecode(CYCLE)).message).toContain("cycle");
  expect(brief(graph(vertex.refine(({ next }) => next.id !== "b")).safeDecode(CYCLE))).toEqual([
    "custom v.0",
  ]);
});

test("a cyclic value through plain recursion is an issue, also in a union or as JSON", () => {
  const tree = x.seq({ v: x.array(x.lazy(() => tree)) });
  const either = x.union([x.int(), x.seq({ v: x.array(x.lazy(() => either)) })]);
  const value = { v: [] };
  value.v.push(value, value);
  for (const codec of [x.element("g", tree), x.element("g", either), x.json(tree), x.json(either)]) {
    expect(onlyIssue(codec.safeEncode(value))).toMatchObject({
      code: "limit",
      message: expect.stringContaining("x.ref()"),
    });
    expect(onlyIssue(codec.safeEncode(value, { limits: { depth: Number.POSITIVE_INFINITY } })).code).toBe(
      "limit",
    );
  }
});

test("a streamed record can refer back, but not forward", async () => {
  const [first, second] = await collect(
    graph().safeDecodeEach('<g><v id="a" next="a"/><v id="b" next="a"/></g>', vertex),
  );
  expect(second.data.next).toBe(first.data);
  const [forward] = await collect(graph().safeDecodeEach(CYCLE, vertex));
  expect(onlyIssue(forward).message).toContain("streamed record");
});
