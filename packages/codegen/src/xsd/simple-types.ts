import { partsOf } from "../load/documents.js";
import { attributeOf, type Tree } from "../load/tree.js";
import { type QName, words } from "../names.js";
import { fail, type Place } from "../problems.js";
import { ANY_SIMPLE_TYPE } from "./built-ins.js";
import { FACET_NAMES, type Literal, type SimpleType } from "./components.js";
import { type Context, documentationOf, literalOf, partsAmong } from "./syntax.js";

/** The simple type that `tree` names in `attribute`, or has as its child. */
export function simpleTypeIn(tree: Tree, attribute: string, context: Context): SimpleType | undefined {
  const inline = partsOf(tree).find(({ name }) => name === "simpleType");
  if (inline) return readSimpleType(inline, context);
  const name = attributeOf(tree, attribute);
  return name === undefined ? undefined : simpleTypeNamed(name, tree, context);
}

function simpleTypeNamed(name: string, tree: Tree, context: Context): SimpleType {
  const type = context.resolver.type(name, tree, context);
  return type.kind === "simple"
    ? type
    : fail(tree, `${name} is a complex type, and <${tree.name}> takes a simple one here.`);
}

/** `base` with the facets among `parts`. */
export function restricted(base: SimpleType, parts: readonly Tree[], place: Place): SimpleType {
  const facets: Record<string, Literal[]> = {};
  for (const part of parts.filter(({ name }) => FACET_NAMES.some((facet) => facet === name))) {
    const literal = literalOf(part, "value") ?? fail(part, `<${part.name}> lacks its value.`);
    facets[part.name] ??= [];
    facets[part.name].push({ ...literal, documentation: documentationOf(part) });
  }
  return { kind: "simple", base, facets, place };
}

export function readSimpleType(tree: Tree, context: Context, name?: QName): SimpleType {
  const [step] = partsAmong(tree, "restriction list union");
  const own = { name, place: tree, documentation: documentationOf(tree) };
  const made = { ...own, kind: "simple", base: ANY_SIMPLE_TYPE, facets: {} } as const;
  if (step?.name === "restriction") {
    const base = simpleTypeIn(step, "base", context) ?? fail(step, "<restriction> needs a base.");
    return { ...restricted(base, partsAmong(step, `simpleType ${FACET_NAMES.join(" ")}`), tree), ...own };
  }
  if (step?.name === "list")
    return {
      ...made,
      item: simpleTypeIn(step, "itemType", context) ?? fail(step, "<list> needs an itemType."),
    };
  if (!step) fail(tree, "<simpleType> needs a restriction, a list or a union.");
  const members = [
    ...words(attributeOf(step, "memberTypes")).map((member) => simpleTypeNamed(member, step, context)),
    ...partsAmong(step, "simpleType").map((member) => readSimpleType(member, context)),
  ];
  return members.length > 0 ? { ...made, members } : fail(step, "<union> needs memberTypes.");
}
