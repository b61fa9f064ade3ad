import { type Field, slotFor } from "../plan/plan.js";
import { WHOLE } from "../values/run.js";
import { ATTRIBUTE, type Site, TEXT } from "../values/site.js";
import type { Cover, StepsTo } from "../values/trace.js";
import type { Tag } from "../xml/events.js";
import { qualified } from "../xml/names.js";
import { ShapeFrame } from "./shape.js";

// Each option of a union has keys of its own, so their traces are compared by the nodes of the XML.

const ownsNode = ({ node, parent }: Site): boolean => node !== undefined && node !== parent?.node;

/** An embedded document is parsed anew for each option, so a tag is known by its offset. */
export const nodesTo: StepsTo = (site) => {
  if (!ownsNode(site)) return [];
  const node = site.node as Tag;
  return [site.position === ATTRIBUTE || site.node === TEXT ? qualified(node) : node.start];
};

/** The nodes that make up the value at `site`: a whole node, or those of one field of a shape. */
export function nodesAt(site: Site): Cover {
  let at = site;
  while (!ownsNode(at) && at.parent && !(at.parent instanceof ShapeFrame)) at = at.parent;
  const { parent, key } = at;
  if (ownsNode(at) || !(parent instanceof ShapeFrame)) return WHOLE;
  const { plan } = parent;
  const field: Field | undefined = plan.fields.find(({ pathKey }) => pathKey === key);
  return ({ node, position }) => {
    if (node === TEXT) return field === plan.content;
    if (position === ATTRIBUTE) return field === plan.restAttrs;
    const { name, namespace } = node as Tag;
    return field === (slotFor(plan, name, namespace)?.field ?? plan.rest);
  };
}
