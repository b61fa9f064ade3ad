import { isUtf8 } from "node:buffer";
import { x } from "@ambixml/core";
import { parseXml } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import { bytesOf, filesIn, withCorpus } from "../support/corpus.js";

const SUITE = "w3c-namespaces-1.0";
const isElement = (node) => node.type === "element";

/** The cases of the suite, from its index, which the independent parser reads. */
function verdicts() {
  const { root } = parseXml(bytesOf(`${SUITE}/rmt-ns10.xml`).toString());
  return root.children
    .filter(isElement)
    .map(({ attributes }) => [`${SUITE}/${attributes.URI}`, attributes.TYPE]);
}

/** Names, attributes (declarations too) and text, as the independent parser sees them. */
function outline(xml) {
  const walk = ({ name, attributes, children }) => ({
    name,
    attributes,
    children: children.filter(isElement).map(walk),
    // Each element stands as a mark, so that text counts by its place but not by how comments had split it.
    text: children.map((child) => (isElement(child) ? "\0" : (child.text ?? ""))).join(""),
  });
  return walk(parseXml(xml).root);
}

withCorpus("conformance", () => {
  test("the W3C namespace cases get their verdicts", () => {
    const judged = verdicts().filter(([, type]) => type !== "error");
    expect(judged).toHaveLength(45);
    for (const [file, type] of judged) {
      expect(x.raw().safeDecode(bytesOf(file)).error?.issues[0].code, file).toBe(
        type === "not-wf" ? "malformed" : undefined,
      );
    }
  });

  test("every UTF-8 document survives x.raw()", () => {
    const refused = new Set(verdicts().flatMap(([file, type]) => (type === "not-wf" ? file : [])));
    const files = filesIn(".").filter((name) => /\.(xml|xsd|xlf|plist)$/.test(name) && !refused.has(name));
    const documents = files
      .map((name) => [name, bytesOf(name)])
      .filter(([, bytes]) => isUtf8(bytes) && !bytes.includes(0));
    expect(documents.length).toBeGreaterThan(55);
    for (const [name, bytes] of documents) {
      expect(outline(x.raw().encode(x.raw().decode(bytes))), name).toEqual(outline(bytes.toString()));
    }
  });
});
