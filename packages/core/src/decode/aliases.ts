import type { ElementPlan } from "../plan/element.js";
import type { StructurePlan } from "../plan/plan.js";
import { lists, type Name } from "../xml/names.js";
import type { Frame } from "./frame.js";

/**
 * For each alias under which declared nodes have been read, the codec's own URI. Those nodes will be written in
 * that, so what is kept inside or beside them moves there too.
 */
export type Renames = ReadonlyMap<string, string> | undefined;

/** `renames`, once a declared node in the namespace `found` has been taken for `name`. */
export function renamesAfter(renames: Renames, { uri }: Name, found: string): Renames {
  // No namespace is also that of every plain attribute, and of whatever is foreign to the document.
  if (!found || !uri || (renames?.get(found) ?? found) === uri) return renames;
  return new Map(renames).set(found, uri);
}

/** Notes on a new frame, and on its parent for the siblings' sake, that its element was read under an alias. */
export function noteAlias(frame: Frame, { name, content }: ElementPlan): void {
  const { namespace } = frame.node;
  const parent = frame.parent as Frame;
  // A raw element is written in the namespace that it has, so it shows nothing about the others.
  if ((content() as StructurePlan).keepsRaw) return;
  frame.renames = renamesAfter(parent.renames, name, namespace);
  if (name.uri !== namespace && namespace !== parent.node?.namespace && lists(name, namespace))
    parent.renames = frame.renames;
}
