import type { Renames } from "../../decode/aliases.js";
import { entryOf } from "../../values/memo.js";
import { type Entries, setKey } from "../../values/objects.js";
import type { XmlAttribute, XmlElement } from "../../xml/raw.js";

/** Copies of kept nodes, with all that is under an alias moved to the codec's own namespace. */
export function renamed<T extends XmlElement | XmlAttribute>(nodes: T[], renames: Renames): T[] {
  if (!renames) return nodes;
  const copies = [...nodes];
  const queue: (XmlElement | XmlAttribute | string)[][] = [copies];
  for (const siblings of queue) {
    const attributesIn = new Map<string, Set<string>>();
    for (const node of siblings) {
      if (typeof node === "object" && "value" in node)
        entryOf(attributesIn, node.namespace, () => new Set()).add(node.name);
    }
    siblings.forEach((node, at) => {
      if (typeof node === "string") return;
      const copy = { ...node };
      const uri = renames.get(node.namespace);
      if (uri !== undefined && !attributesIn.get(uri)?.has(node.name)) copy.namespace = uri;
      if (node.namespaces) copy.namespaces = {};
      for (const [prefix, bound] of Object.entries(node.namespaces ?? {}))
        setKey(copy.namespaces as Entries, prefix, renames.get(bound) ?? bound);
      if ("children" in copy) {
        copy.attributes = [...copy.attributes];
        copy.children = [...copy.children];
        queue.push(copy.attributes, copy.children);
      }
      siblings[at] = copy;
    });
  }
  return copies;
}
