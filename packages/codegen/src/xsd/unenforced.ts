import { attributeOf, type Tree } from "../load/tree.js";
import { XS } from "../names.js";
import type { Warnings } from "../problems.js";

const IDENTITY = "Identity constraints are not enforced";
const ASSERTIONS = "Assertions are not enforced";
const OPEN_CONTENT = "Open content is not supported, so its elements count as undeclared";

const PARTS: Readonly<Record<string, string>> = {
  key: IDENTITY,
  keyref: IDENTITY,
  unique: IDENTITY,
  assert: ASSERTIONS,
  assertion: ASSERTIONS,
  explicitTimezone: "This facet is not enforced",
  openContent: OPEN_CONTENT,
  defaultOpenContent: OPEN_CONTENT,
};
const ATTRIBUTES = ["notQName", "defaultAttributes"];

export function isUnenforced({ name }: Tree): boolean {
  return Object.hasOwn(PARTS, name);
}

/** Warns of all in `tree` that no codec is made for. */
export function warnOfUnenforced(tree: Tree, warnings: Warnings): void {
  for (const name of ATTRIBUTES)
    if (tree.attributes.has(name))
      warnings.add(tree, `The attribute ${name} is not supported, and has no effect.`);
  for (const part of tree.children.filter(
    ({ name, namespace }) => namespace === XS && name !== "annotation",
  )) {
    const label = attributeOf(part, "name") ?? attributeOf(part, "test");
    if (isUnenforced(part))
      warnings.add(part, `${PARTS[part.name]}: xs:${part.name}${label ? ` ${JSON.stringify(label)}` : ""}.`);
    else warnOfUnenforced(part, warnings);
  }
}
