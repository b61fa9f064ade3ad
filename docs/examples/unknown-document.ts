// Read a document of unknown shape, and hand each <rdf:RDF> subtree to another library as text.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

function findRdf(element: x.XmlElement): x.XmlElement[] {
  if (element.name === "RDF" && element.namespace === RDF) return [element];
  return element.children.flatMap((child) => (typeof child === "string" ? [] : findRdf(child)));
}

const xml = `<model xmlns:rdf="${RDF}" xmlns:unit="urn:example:units"><part><rdf:RDF><rdf:value>unit:metre</rdf:value></rdf:RDF></part></model>`;
const document = x.raw().decode(xml);

// Each subtree stands alone, with even the prefix that only its text uses.
assert.deepEqual(
  findRdf(document).map((subtree) => x.raw().encode(subtree)),
  [`<rdf:RDF xmlns:rdf="${RDF}"><rdf:value xmlns:unit="urn:example:units">unit:metre</rdf:value></rdf:RDF>`],
);
assert.equal(x.raw().encode(document), xml);
