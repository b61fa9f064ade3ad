import { type Entries, setKey } from "../values/objects.js";
import type { Name } from "../xml/names.js";
import type { XmlAttribute, XmlElement } from "../xml/raw.js";

/**
 * For each alias under which declared nodes have been read, the codec's own URI. Those nodes will be written in
 * that, so what is kept inside or beside them moves there too.
 */
export type Renames = ReadonlyMap<string, string> | undefined;

/** `renames`, once a declared node in the namespace `found` has been taken for `name`. */
export function renamesAfter(renames: Renames, { uri }: Name, found: string): Renames {
  // No namespace is also that of every plain attribute, and of whatever is foreign to the document.
  if (!found || !uri || (renames?.get(found) ?? found) === uri) return renames;
  return new Map(renames).set(found, uri);
}

/** Copies of kept nodes, with all inside them moved. */
export function renamed<T extends XmlElement | XmlAttribute>(nodes: T[], renames: Renames): T[] {
  if (!renames) return nodes;
  const copies = [...nodes];
  const queue: (XmlElement | XmlAttribute | string)[][] = [copies];
  for (const siblings of queue) {
    const attributesIn = new Map<string, Set<string>>();
    for (const node of siblings) {
      if (typeof node === "object" && "value" in node)
        attributesIn.set(
          node.namespace,
          (attributesIn.get(node.namespace) ?? new Set<string>()).add(node.name),
        );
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
