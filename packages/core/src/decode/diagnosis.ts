import { listOf } from "../issues/wording.js";
import { type ChildField, type Field, namesOf, type ShapePlan, type TextField } from "../plan/plan.js";
import { fieldLabel, namesLabel, tagLabel } from "../plan/summary.js";
import type { Run } from "../values/run.js";
import { ATTRIBUTE, attributeSite, type Site, siteAt } from "../values/site.js";
import type { Tag } from "../xml/events.js";
import {
  accepts,
  differsByInheritance,
  type Name,
  namespaceLabel,
  qualified,
  quotedUri,
} from "../xml/names.js";
import type { Frame } from "./frame.js";

const MAX_STRAYS = 12;

/** An undeclared child, remembered to explain a field that stays empty. */
export interface Stray {
  readonly tag: Tag;
  /** The index of the last field before it. */
  readonly after: number;
  /** Whether it was passed over, rather than kept by `x.rest()` or `.orRaw()`. */
  readonly lost: boolean;
}

export function wrongNamespace(
  found: { name: string; namespace: string },
  expected: string,
  isAttribute = false,
): string {
  const { name, namespace } = found;
  const named = `x.ns(${quotedUri(namespace)})("${name}")`;
  const fix = isAttribute
    ? `x.attr(${named})`
    : `x.element(${named}, …), or set a shape's namespace with .in()`;
  const what = isAttribute ? `the attribute ${name}` : `<${name}>`;
  return `Found ${what} in ${namespaceLabel(namespace)}, expected it in ${namespaceLabel(expected)}. If the document is right, write ${fix}.`;
}

/** Reports an element that is none of those that `term` takes. */
export function reportUnknown(
  run: Run,
  site: Site,
  tag: Tag,
  term: ChildField["item"],
  advice?: string,
): void {
  const names = namesOf(term);
  const namesake = names.find(({ name }) => name === tag.name);
  const isChoice = term.kind !== "element";
  const fix = advice ?? (isChoice ? "Add a variant for it, or keep it with .orRaw()." : "");
  if (namesake) run.report(site, "namespace", wrongNamespace(tag, namesake.uri));
  else
    run.report(
      site,
      isChoice ? "no_variant" : "unexpected",
      `Expected ${namesLabel(names)}, found ${tagLabel(tag)}. ${fix}`.trim(),
    );
}

/** Reports a node that was surely meant for a field that stayed empty. Says whether there was one. */
export function reportMisread(
  run: Run,
  frame: Frame & { plan: ShapePlan },
  field: TextField | ChildField,
  required: boolean,
  strays: readonly Stray[],
): boolean {
  const key = field.pathKey;
  const isMeant = (found: { name: string; namespace: string }, name: Name): boolean =>
    found.name === name.name &&
    !accepts(name, found.namespace) &&
    (required || differsByInheritance(found.namespace, name, frame.node.namespace));

  if (field.kind === "text") {
    const name = field.attribute;
    const found = name && frame.node.attributes.find((attribute) => isMeant(attribute, name));
    if (!found || frame.plan.attributes.get(found.name, found.namespace)) return false;
    run.report(attributeSite(frame, found, key), "namespace", wrongNamespace(found, name.uri, true));
    return true;
  }
  if (strays.length === 0) return false;
  const names = namesOf(field.item);
  let stray = strays.find(({ tag }) => names.some((name) => isMeant(tag, name)));
  if (!stray && field.item.kind === "choice") {
    const lost = strays.filter((candidate) => candidate.lost);
    stray = lost.findLast(({ after }) => after < field.index) ?? lost[0];
  }
  const advice =
    stray?.tag.name === field.key
      ? `The key adds no element here. For one around it, write x.element("${key}", x.any(…)).`
      : undefined;
  if (stray) reportUnknown(run, siteAt(frame, key, -1, stray.tag), stray.tag, field.item, advice);
  return stray !== undefined;
}

export function reportMissing(
  run: Run,
  frame: Frame & { hasText: boolean },
  field: TextField | ChildField,
  strays: readonly Stray[],
): void {
  const name =
    field.kind === "text" ? field.attribute : field.item.kind === "element" ? field.item.name : undefined;
  const site = siteAt(frame, field.pathKey, -1, name, field.kind === "text" ? ATTRIBUTE : 0);
  const hasAttribute = frame.node.attributes.some((attribute) => attribute.name === name?.name);
  const attributes = frame.node.attributes.map(qualified);
  const children = [...new Set(strays.map(({ tag }) => tagLabel(tag)))];
  let advice = "If it may be absent, add .optional().";
  if (field.kind === "text" && strays.some(({ tag }) => tag.name === name?.name)) {
    advice = "It has a child element of that name: remove x.attr() from the field.";
  } else if (field.kind === "child" && hasAttribute)
    advice = "It has an attribute of that name: declare the field with x.attr().";
  else if (field.kind === "text" && attributes.length > 0)
    advice = `It has ${listOf(attributes, "and")}. ${advice}`;
  else if (field.kind === "child" && children.length > 0)
    advice = `It has the undeclared ${listOf(children, "and")}. ${advice}`;
  else if (field.kind === "child" && frame.hasText)
    advice = `It has text of its own, which x.content() reads. ${advice}`;
  run.report(site, "missing", `${tagLabel(frame.node)} lacks ${fieldLabel(field)}. ${advice}`);
}

/** Keeps the first few, and the first two namesakes of each field: memory must not grow with the input. */
export function withStray(
  frame: Frame & { plan: ShapePlan },
  strays: readonly Stray[],
  stray: Stray,
): readonly Stray[] {
  const { tag } = stray;
  const expected = frame.plan.children.named(tag.name);
  const isSlip = (found: Tag): boolean =>
    !!expected && differsByInheritance(found.namespace, expected, frame.node.namespace);
  const isNew = !strays.some((old) => old.tag.name === tag.name && isSlip(old.tag) === isSlip(tag));
  return isNew && (expected || strays.length < MAX_STRAYS) ? [...strays, stray] : strays;
}

export function reportDuplicate(run: Run, frame: Frame, field: ChildField, tag: Tag, position: number): void {
  const found = field.item.kind === "element" ? tagLabel(tag) : `element for one field, ${tagLabel(tag)}`;
  const message = `Found a second ${found}. If it can repeat, declare the field with x.array().`;
  run.report(siteAt(frame, field.pathKey, -1, tag, position), "duplicate", message);
}

export function reportOrder(run: Run, site: Site, tag: Tag, later: Field): void {
  const advice = "If the order does not matter, use x.all() in place of x.seq().";
  run.report(site, "order", `${tagLabel(tag)} must come before ${fieldLabel(later)}. ${advice}`);
}
