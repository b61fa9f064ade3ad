import { misspelling } from "../../issues/spelling.js";
import { routesOf } from "../../plan/element.js";
import { tagLabel } from "../../plan/labels.js";
import type { ContentPlan } from "../../plan/plan.js";
import type { Attribute, Tag } from "../../xml/events.js";
import { accepts, type Name, namespaceLabel, qualified } from "../../xml/names.js";
import type { ShapePlan } from "./plan.js";

// What an undeclared node may have been meant as.

export interface NearMiss {
  /** The declared element or attribute. */
  readonly name: Name;
  /** Says how the two differ, after a space. */
  readonly sentence: string;
}

/** If `content` would take `tag` as a child: what to do if the document has no element around that. */
function unwrapping(content: ContentPlan, tag: Tag): string | undefined {
  if (content.isText) return undefined;
  if (content.inside) return content.inside.takes(tag) ? OWN_CONTENT : undefined;
  if (content.options) {
    const isInOption = content.options.some(({ plan }) => unwrapping(plan, tag));
    return isInOption
      ? "For alternatives with no element around them, use x.group(x.choice({ … }))."
      : undefined;
  }
  const { children, node } = content as Partial<ShapePlan>;
  if (!children?.get(tag.name, tag.namespace)) return undefined;
  return node
    ? "For fields with no element around them, use x.group()."
    : "If there is no such wrapper, take it out of the codec.";
}

export const OWN_CONTENT = "For the element's own content, wrap the field in x.content().";

/** The declared children whose own content has a place for `tag`. */
function forgottenWrappers({ childFields }: ShapePlan, tag: Tag): NearMiss[] {
  return childFields.flatMap(({ item, members }) => {
    if (item.form === "run") return forgottenWrappers(members as ShapePlan, tag);
    return routesOf(item).flatMap(({ name, content }) => {
      const advice = unwrapping(content(), tag);
      const isKeyedGroup = advice && item.form === "oneOf";
      const fix = isKeyedGroup
        ? "For variants that are groups or arrays, use x.group(x.choice({ … }))."
        : advice;
      return fix
        ? { name, sentence: ` The codec expects ${tagLabel(tag)} inside ${tagLabel(name)}. ${fix}` }
        : [];
    });
  });
}

/** The declared names that `found` comes near, the nearest first. */
export function nearMissesOf(plan: ShapePlan, found: Tag | Attribute): NearMiss[] {
  const isAttribute = "value" in found;
  const [own, others] = isAttribute ? [plan.attributes, plan.children] : [plan.children, plan.attributes];
  const labelOf = (name: Name): string => (isAttribute ? qualified(name) : tagLabel(name));
  const meant = misspelling(
    found.name,
    own.names.map(({ name }) => name),
  );
  const otherSort = isAttribute
    ? " The codec declares an element of that name: for an attribute, use x.attr()."
    : " The codec declares an attribute of that name: for an element, remove x.attr().";
  return [
    ...own
      .namesakes(found.name)
      .filter((name) => !accepts(name, found.namespace))
      .map((name) => ({
        name,
        sentence: ` The codec has ${labelOf(name)} in ${namespaceLabel(name.uri)}, but this is in ${namespaceLabel(found.namespace)}.`,
      })),
    ...others.namesakes(found.name).map((name) => ({ name, sentence: otherSort })),
    ...(meant ? own.namesakes(meant.name) : []).map((name) => ({
      name,
      sentence: ` It differs from the codec's ${labelOf(name)} ${meant?.by}.`,
    })),
    ...(isAttribute ? [] : forgottenWrappers(plan, found)),
  ];
}

/** A sentence about the nearest miss of an undeclared node, after a space, if it has one. */
export function hintFor(plan: ShapePlan, found: Tag | Attribute): string {
  const isKey = !("value" in found) && plan.childFields.some(({ key }) => key === found.name);
  const ofKey = isKey
    ? ` The key adds no element here. For one around the field, write x.element("${found.name}", …).`
    : "";
  return nearMissesOf(plan, found)[0]?.sentence ?? ofKey;
}

/** What to say of an unknown variant, if the usual advice would be wrong. */
export function variantAdvice(plan: ShapePlan, tag: Tag): string | undefined {
  return forgottenWrappers(plan, tag)[0]?.sentence.trim();
}

/** The miss of an undeclared element that holds `child`, if `plan` expects that in the element's own place. */
export function asWrapper({ children }: ShapePlan, child: Tag): NearMiss | undefined {
  const name = children.namesakes(child.name).find((declared) => accepts(declared, child.namespace));
  const sentence = ` It holds ${tagLabel(child)}, which the codec expects with no wrapper: put an x.element() around that field, and give ${tagLabel(child)} an x.element() of its own.`;
  return name && { name, sentence };
}
