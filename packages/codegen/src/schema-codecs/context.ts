import { Groundwork, RANKS } from "../codecs/groundwork.js";
import { partsOf, type SchemaDocument } from "../load/documents.js";
import type { Schemas } from "../load/schemas.js";
import { attributeOf, type Tree } from "../load/tree.js";
import { NamePool, type QName, XS } from "../names.js";
import type { Declaration } from "../print/code.js";
import type { Warnings } from "../problems.js";
import { Scalars } from "../scalars/scalars.js";
import type { Element, Type } from "../xsd/components.js";
import type { Resolver } from "../xsd/resolver.js";
import { Substitutions } from "../xsd/substitution.js";
import { Alternatives } from "./alternatives.js";
import { AttributeFields } from "./attribute-fields.js";
import { ComplexTypes } from "./complex-types.js";
import { Elements } from "./elements.js";
import { Wildcards } from "./wildcards.js";

/** What all parts of the module for one set of schemas share. */
export class ModuleContext {
  readonly scalars = new Scalars(this);
  readonly elements = new Elements(this);
  readonly alternatives = new Alternatives(this);
  readonly complexTypes = new ComplexTypes(this);
  readonly attributes = new AttributeFields(this);
  readonly wildcards: Wildcards;
  readonly groundwork: Groundwork;
  readonly substitutions: Substitutions;
  /** The key of `xsi:type`. The options of a union must all have the same, so no name in the schemas is that. */
  readonly typeKey: string;
  private readonly labels = new Map<Type, string>();

  constructor(
    readonly schemas: Schemas,
    resolver: Resolver,
    readonly roots: readonly Element[],
    /** Whether the module is to have nothing that the roots do not reach. */
    isNarrowed: boolean,
    readonly integers: "number" | "bigint",
    readonly warnings: Warnings,
  ) {
    const types = resolver.types();
    const trees = schemas.documents.flatMap(({ root }) => treesIn(root));
    const pool = new NamePool();
    this.groundwork = new Groundwork(prefixesIn(schemas), defaultNamespacesOf(schemas, trees));
    this.substitutions = new Substitutions(types, resolver.heads());
    const globals = resolver.elements().flatMap(([element]) => (element.isAbstract ? [] : element));
    this.wildcards = new Wildcards(this, isNarrowed ? [] : globals, isNarrowed ? [] : resolver.attributes());
    this.typeKey = new NamePool(trees.map((tree) => attributeOf(tree, "name") ?? "")).take("xsiType");
    for (const type of types.toSorted((a, b) => this.rankOf(a.name as QName) - this.rankOf(b.name as QName)))
      this.labels.set(type, pool.take(...this.groundwork.wanted(type.name as QName, "Type")));
  }

  /** What a type is called as the value of `xsi:type`: its local name, unless another has that. */
  labelOf(type: Type): string {
    return this.labels.get(type) ?? (type.name as QName).name;
  }

  /** How the declaration for a name of the schemas is named. Of two with one name, that of the first file keeps it. */
  naming(name: QName, suffix: string, rank: number = RANKS.type): Pick<Declaration, "wanted" | "rank"> {
    const [own, ...others] = this.groundwork.wanted(name, suffix);
    const isForeign = this.rankOf(name) > 0;
    return { wanted: [own, ...(isForeign ? others : others.slice(-1))], rank: rank + this.rankOf(name) };
  }

  private rankOf({ namespace }: QName): number {
    return namespace === this.schemas.entries[0].namespace ? 0 : 1;
  }
}

function treesIn(tree: Tree): Tree[] {
  return [tree, ...partsOf(tree).flatMap(treesIn)];
}

/** For each target namespace, the prefix that the schemas use for it. One that only means "this one" comes last. */
function prefixesIn({ documents }: Schemas): Map<string, string> {
  const bindings = documents.flatMap(({ root }) => Object.entries(root.scope)).filter(([prefix]) => prefix);
  const prefixes = new Map<string, string>();
  for (const uri of new Set([...documents.map(({ namespace }) => namespace), XS])) {
    const found = bindings.flatMap(([prefix, bound]) => (bound === uri ? prefix : []));
    if (uri) prefixes.set(uri, found.find((prefix) => prefix !== "tns") ?? found[0] ?? "ns");
  }
  return prefixes;
}

/** The first file's namespace, unless something in the documents could then need no namespace, or a prefix for that. */
function defaultNamespacesOf(
  { entries: [{ namespace }], documents }: Schemas,
  trees: readonly Tree[],
): string[] {
  const isQualified = ({ root, namespace: own }: SchemaDocument): boolean =>
    own !== "" && attributeOf(root, "elementFormDefault") === "qualified";
  const needsPrefix = (tree: Tree): boolean =>
    tree.attributes.has("form") ||
    attributeOf(tree, "attributeFormDefault") === "qualified" ||
    ["type", "base", "itemType", "memberTypes"].some((name) =>
      /\b(QName|NOTATION)\b/.test(attributeOf(tree, name) ?? ""),
    );
  const hasAttributes = documents.some(
    (document) =>
      document.namespace === namespace && partsOf(document.root).some(({ name }) => name === "attribute"),
  );
  return documents.every(isQualified) && !hasAttributes && !trees.some(needsPrefix) ? [namespace] : [];
}
