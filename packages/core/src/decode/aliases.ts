import { type Entries, setKey } from "../values/objects.js";
import type { Name } from "../xml/names.js";
import type { XmlAttribute, XmlElement } from "../xml/raw.js";

type Kept = XmlElement | XmlAttribute;

/**
 * The aliases under which a document's declared nodes have been read. Those nodes will be written in the
 * codec's own namespace, so what is kept beside them moves there too.
 */
export class Aliases {
  private readonly uris = new Map<string, string>();

  /** A declared node in the namespace `found` has been taken for `name`. */
  note(name: Name, found: string): void {
    // No namespace is also that of every plain attribute, and of whatever is foreign to the document.
    if (found !== name.uri && found && name.uri && !this.uris.has(found)) this.uris.set(found, name.uri);
  }

  /** Moves kept nodes and all inside them. */
  rename(nodes: readonly Kept[] | undefined): void {
    if (this.uris.size === 0 || !nodes) return;
    const queue = [nodes];
    for (const siblings of queue) {
      for (const node of siblings) {
        const uri = this.uris.get(node.namespace) ?? node.namespace;
        const isTaken =
          "value" in node &&
          uri !== node.namespace &&
          siblings.some((other) => other.name === node.name && other.namespace === uri);
        if (!isTaken) node.namespace = uri;
        for (const [prefix, bound] of Object.entries(node.namespaces ?? {}))
          setKey(node.namespaces as Entries, prefix, this.uris.get(bound) ?? bound);
        if ("children" in node)
          queue.push(
            node.attributes,
            node.children.filter((child) => typeof child === "object"),
          );
      }
    }
  }
}
