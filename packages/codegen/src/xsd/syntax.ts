import { type Definition, partsOf } from "../load/documents.js";
import { attributeOf, type Tree } from "../load/tree.js";
import { isName, type QName, words } from "../names.js";
import { fail, type Place } from "../problems.js";
import type { Occurs } from "../terms/term.js";
import type { AnyAttribute, Literal, ValueConstraint } from "./components.js";
import { ALL_NAMESPACES, type Namespaces } from "./namespaces.js";
import type { Resolver } from "./resolver.js";
import { isUnenforced } from "./unenforced.js";

// The attributes and annotations that many parts of a schema share.

/** Where in the schemas a tree is being read. */
export interface Context {
  readonly resolver: Resolver;
  /** The global definition that it is in. */
  readonly definition: Definition;
  /** The names from there down to here. */
  readonly path: readonly string[];
}

export function flagOf(tree: Tree, name: string): boolean {
  return /^(true|1)$/.test(attributeOf(tree, name) ?? "");
}

/** The parts of `tree`, which must all be of these names. */
export function partsAmong(tree: Tree, names: string): Tree[] {
  const allowed = words(names);
  return partsOf(tree).filter((part) => {
    if (allowed.includes(part.name)) return true;
    return isUnenforced(part)
      ? false
      : fail(
          part,
          `<${part.name}> cannot stand in <${tree.name}>. That takes ${allowed.join(", ") || "only an annotation"}.`,
        );
  });
}

export function documentationOf({ children }: Tree): string | undefined {
  const texts = children
    .filter(({ name }) => name === "annotation")
    .flatMap((annotation) => annotation.children.filter(({ name }) => name === "documentation"))
    .map(({ text }) => text.trim());
  return texts.filter(Boolean).join("\n\n") || undefined;
}

export function literalOf(tree: Tree, attribute: string): Literal | undefined {
  const text = tree.attributes.get(attribute);
  return text === undefined ? undefined : { text, scope: tree.scope, place: tree };
}

export function valueConstraintOf(tree: Tree): ValueConstraint | undefined {
  const fixed = literalOf(tree, "fixed");
  const literal = fixed ?? literalOf(tree, "default");
  return literal && { ...literal, isFixed: fixed !== undefined };
}

export function occursOf(tree: Tree): Occurs {
  const [min, max] = ["minOccurs", "maxOccurs"].map((name) => {
    const text = attributeOf(tree, name) ?? "1";
    if (text === "unbounded" && name === "maxOccurs") return Infinity;
    return /^\+?\d+$/.test(text)
      ? Number(text)
      : fail(tree, `${name} must be a whole number, not "${text}".`);
  });
  if (max === 0) return { min: 0, max };
  return min <= max
    ? { min, max }
    : fail(tree, `minOccurs is ${min}, but maxOccurs is ${max}. Raise the latter.`);
}

export function blockedOf(tree: Tree, { definition }: Context): string[] {
  const given = attributeOf(tree, "block") ?? attributeOf(definition.document.root, "blockDefault");
  return given === "#all" ? ["extension", "restriction", "substitution"] : words(given);
}

/** The name of a local element or attribute. */
export function localName(tree: Tree, { definition: { document } }: Context): QName {
  const form = attributeOf(tree, "form") ?? attributeOf(document.root, `${tree.name}FormDefault`);
  const name = attributeOf(tree, "name") ?? fail(tree, `<${tree.name}> needs a name or a ref.`);
  return {
    namespace: attributeOf(tree, "targetNamespace") ?? (form === "qualified" ? document.namespace : ""),
    name: checkedName(tree, name),
  };
}

export function checkedName(place: Place, name: string): string {
  return isName(name)
    ? name
    : fail(place, `"${name}" is not a legal name. It can have no prefix and no space.`);
}

export function wildcardOf(tree: Tree, context: Context): AnyAttribute {
  return {
    namespaces: namespacesOf(tree, context),
    isChecked: attributeOf(tree, "processContents") !== "skip",
  };
}

/** One wildcard for several. What one of them leaves unchecked is not checked at all. */
export function joined(
  wildcards: readonly AnyAttribute[],
  join: (a: Namespaces, b: Namespaces) => Namespaces,
): AnyAttribute | undefined {
  if (wildcards.length < 2) return wildcards[0];
  return {
    namespaces: wildcards.map(({ namespaces }) => namespaces).reduce((a, b) => join(a, b)),
    isChecked: wildcards.every(({ isChecked }) => isChecked),
  };
}

function namespacesOf(tree: Tree, { definition: { document } }: Context): Namespaces {
  const not = attributeOf(tree, "notNamespace");
  const given = not ?? attributeOf(tree, "namespace") ?? "##any";
  if (given === "##any") return ALL_NAMESPACES;
  const listed = given === "##other" ? ["##targetNamespace", "##local"] : words(given);
  const uris = listed.map((word) =>
    word === "##local" ? "" : word === "##targetNamespace" ? document.namespace : word,
  );
  const unknown = uris.find((uri) => uri.startsWith("##"));
  if (unknown) fail(tree, `${unknown} cannot stand in a list of namespaces.`);
  return { isAllBut: given === "##other" || not !== undefined, listed: [...new Set(uris)] };
}
