import { type QName, XS } from "../names.js";
import { attributeOf, type Tree } from "./tree.js";

const VERSIONING = "http://www.w3.org/2007/XMLSchema-versioning";

/** One `xs:schema` element, with the namespace that it has been given. */
export interface SchemaDocument {
  readonly root: Tree;
  readonly namespace: string;
  /** Whether it has no target namespace of its own, and took that of the document which includes it. */
  readonly isChameleon: boolean;
  readonly included: SchemaDocument[];
  /** What it includes or imports. */
  readonly sources: SchemaDocument[];
}

/** What shares a table of names. */
export type Sort = "type" | "element" | "attribute" | "group" | "attributeGroup";

/** A global definition, not yet resolved. */
export interface Definition {
  readonly tree: Tree;
  readonly name: QName;
  readonly document: SchemaDocument;
  /** What it redefines. */
  readonly previous?: Definition | undefined;
}

/** The children that make up a schema component: no annotation, and nothing that is meant for another version. */
export function partsOf({ children }: Tree): Tree[] {
  const version = (tree: Tree, name: string): number => Number(attributeOf(tree, `{${VERSIONING}}${name}`));
  return children.filter(
    (tree) =>
      tree.namespace === XS &&
      tree.name !== "annotation" &&
      !(version(tree, "minVersion") > (tree.name === "alternative" ? 1.1 : 1)) &&
      !(version(tree, "maxVersion") <= 1),
  );
}
