import type { SchemaDocument } from "../load/documents.js";
import { attributeOf, type Tree } from "../load/tree.js";
import { entryOf } from "../memo.js";
import { idOf, type QName, XS } from "../names.js";
import type { Warnings } from "../problems.js";
import { leavesOf } from "../terms/term.js";
import type { Element } from "../xsd/components.js";
import type { Resolver } from "../xsd/resolver.js";
import { required } from "./definitions.js";
import type { Body, Port } from "./ports.js";

// A part with a type, and the wrapper of the rpc style, are elements that no schema declares. Here they get the
// declarations that a schema would have, so that all after this is the same for them.

/** An element of XML Schema, at the place of `model`. */
function made(model: Tree, name: string, attributes: Record<string, string>, children: Tree[] = []): Tree {
  return { ...model, name, namespace: XS, attributes: new Map(Object.entries(attributes)), children };
}

function particleOf(part: Tree): Tree {
  const ref = attributeOf(part, "element");
  return made(
    part,
    "element",
    ref === undefined ? { name: required(part, "name"), type: required(part, "type") } : { ref },
  );
}

/** An empty schema for the namespace of each rpc wrapper, which tells the module that it has children in none. */
export function wrapperSchemas(ports: readonly Port[]): Tree[] {
  const bodies = ports.flatMap(({ operations }) =>
    operations.flatMap(({ input, output }) => (output ? [input, output] : [input])),
  );
  const places = new Map(
    bodies.flatMap(({ wrapper, place }) => (wrapper ? [[wrapper.namespace, place] as const] : [])),
  );
  return [...places].map(([targetNamespace, place]) => emptySchema(place, targetNamespace));
}

export function emptySchema(place: Tree, targetNamespace: string): Tree {
  return made(place, "schema", { targetNamespace });
}

/** Gives the elements of messages. Those that several ports have are one. */
export class MessageElements {
  private readonly known = new Map<Tree, Map<string, Element>>();
  private heads: ReadonlySet<Element> | undefined = undefined;

  constructor(
    private readonly resolver: Resolver,
    private readonly warnings: Warnings,
  ) {}

  inBody({ parts, wrapper, place }: Body): Element[] {
    if (!wrapper) return parts.map((part) => this.ofPart(part));
    const content = made(place, "complexType", {}, [made(place, "sequence", {}, parts.map(particleOf))]);
    const key = [idOf(wrapper), ...parts.map(({ ordinal }) => ordinal)].join(" ");
    return [this.once(place, key, () => this.define(made(place, "element", {}, [content]), wrapper))];
  }

  ofPart(part: Tree): Element {
    return this.once(part, "", () => {
      const [tree, ref] = [particleOf(part), attributeOf(part, "element")];
      const name = { namespace: "", name: required(part, "name") };
      if (ref === undefined) return this.define(tree, name);
      const element = this.resolver.element(ref, tree, {
        resolver: this.resolver,
        definition: { tree, name, document: documentAt(tree) },
        path: [],
      });
      this.heads ??= new Set(this.resolver.heads().map(([, head]) => head));
      if (element.isAbstract || this.heads.has(element))
        this.warnings.add(
          part,
          `This part takes only <${element.name.name}> itself. For the members of its substitution group, give the operation an x.any() of them.`,
        );
      return element;
    });
  }

  private define(tree: Tree, name: QName): Element {
    const element = this.resolver.local({ tree, name, document: documentAt(tree) });
    // Types are resolved on first use. A fault in a part's must show while its operation can still be left out.
    const type = element.type();
    if (type.kind === "complex" && !type.name)
      for (const leaf of leavesOf(type.particle)) if (leaf.kind === "element") leaf.type();
    return element;
  }

  private once(tree: Tree, key: string, make: () => Element): Element {
    return entryOf(
      entryOf(this.known, tree, () => new Map()),
      key,
      make,
    );
  }
}

function documentAt(tree: Tree): SchemaDocument {
  return { root: emptySchema(tree, ""), namespace: "", isChameleon: false, included: [], sources: [] };
}
