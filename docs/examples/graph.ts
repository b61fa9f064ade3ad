// Edges refer to vertices by id, and a <for> element stands for many vertices.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const vertex = x.seq({ id: x.attr(x.id()) });
const loop = x.seq({ prefix: x.attr(), count: x.attr(x.int().min(0)) }).transform({
  decode: ({ prefix, count }) => ({
    prefix,
    vertices: Array.from({ length: count }, (_, at) => ({ id: `${prefix}${at + 1}` })),
  }),
  encode: ({ prefix, vertices }) => ({ prefix, count: vertices.length }),
});
const end = x.attr(x.ref(() => vertex));
const Graph = x.element(
  "graph",
  x.all({ edge: x.array(x.seq({ end1: end, end2: end })), nodes: x.array(x.any({ vertex, for: loop })) }),
);

const xml =
  '<graph><edge end1="n1" end2="n2"/><vertex id="n1"/><vertex id="n2"/><for prefix="v" count="3"/></graph>';
const graph = Graph.decode(xml);
const vertices = graph.nodes.flatMap((node) => (node.kind === "for" ? node.value.vertices : node.value));
assert.deepEqual(
  vertices.map(({ id }) => id),
  ["n1", "n2", "v1", "v2", "v3"],
);
assert.equal(graph.edge[0].end2, vertices[1]);
assert.equal(Graph.encode(graph), xml);

// x.ref() reaches the ids that stand in the XML. To reach generated vertices too, link them in a transform.
const Generated = x
  .element("graph", x.all({ edge: x.array(x.seq({ end1: x.attr(), end2: x.attr() })), for: loop }))
  .transform({
    decode(fields) {
      const find = (id: string) =>
        fields.for.vertices.find((found) => found.id === id) ?? assert.fail(`No vertex ${id}.`);
      return { for: fields.for, edges: fields.edge.map(({ end1, end2 }) => [find(end1), find(end2)]) };
    },
    encode: (linked) => ({
      for: linked.for,
      edge: linked.edges.map(([from, to]) => ({ end1: from.id, end2: to.id })),
    }),
  });

const generatedXml = '<graph><edge end1="v1" end2="v3"/><for prefix="v" count="3"/></graph>';
const generated = Generated.decode(generatedXml);
assert.equal(generated.edges[0][1], generated.for.vertices[2]);
assert.equal(Generated.encode(generated), generatedXml);
