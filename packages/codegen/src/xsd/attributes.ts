import { attributeOf, type Tree } from "../load/tree.js";
import { idOf, type QName } from "../names.js";
import { fail } from "../problems.js";
import { ANY_SIMPLE_TYPE } from "./built-ins.js";
import type { AnyAttribute, Attribute, AttributeGroup } from "./components.js";
import { inBoth } from "./namespaces.js";
import { simpleTypeIn } from "./simple-types.js";
import {
  type Context,
  documentationOf,
  joined,
  localName,
  partsAmong,
  valueConstraintOf,
  wildcardOf,
} from "./syntax.js";

export const ATTRIBUTE_PARTS = "attribute attributeGroup anyAttribute";

export function readAttribute(tree: Tree, context: Context, globalName?: QName): Attribute {
  const use = attributeOf(tree, "use") ?? "optional";
  if (use !== "optional" && use !== "required" && use !== "prohibited")
    fail(tree, `use must be optional, required or prohibited, not "${use}".`);
  const reference = attributeOf(tree, "ref");
  const [value, documentation] = [valueConstraintOf(tree), documentationOf(tree)];
  partsAmong(tree, "simpleType");
  if (reference === undefined) {
    const type = simpleTypeIn(tree, "type", context) ?? ANY_SIMPLE_TYPE;
    return { name: globalName ?? localName(tree, context), type, use, value, documentation, place: tree };
  }
  const global = context.resolver.attribute(reference, tree, context);
  return {
    ...global,
    use,
    value: value ?? global.value,
    documentation: documentation ?? global.documentation,
  };
}

/** The attributes among `parts`, which are those of a type or a group. */
export function readAttributes(
  parts: readonly Tree[],
  context: Context,
): Pick<AttributeGroup, "attributes" | "groups" | "anyAttribute"> {
  const byName = new Map<string, Attribute>();
  const groups = new Set<AttributeGroup>();
  const wildcards: AnyAttribute[] = [];
  for (const part of parts) {
    if (part.name === "anyAttribute") wildcards.push(wildcardOf(part, context));
    else if (part.name === "attribute") {
      const attribute = readAttribute(part, context);
      byName.set(idOf(attribute.name), attribute);
    } else if (part.name === "attributeGroup") {
      const group = context.resolver.attributeGroup(
        attributeOf(part, "ref") ?? fail(part, "<attributeGroup> needs a ref here."),
        part,
        context,
      );
      groups.add(group);
      // A group has only what may be there: https://www.w3.org/TR/xmlschema-1/#declare-attributeGroup
      for (const attribute of group.attributes)
        if (attribute.use !== "prohibited") byName.set(idOf(attribute.name), attribute);
      if (group.anyAttribute) wildcards.push(group.anyAttribute);
    }
  }
  return {
    attributes: [...byName.values()],
    groups: [...groups],
    anyAttribute: joined(wildcards, inBoth),
  };
}

export function readAttributeGroup(tree: Tree, context: Context, name: QName): AttributeGroup {
  return {
    name,
    place: tree,
    documentation: documentationOf(tree),
    ...readAttributes(partsAmong(tree, ATTRIBUTE_PARTS), context),
  };
}
