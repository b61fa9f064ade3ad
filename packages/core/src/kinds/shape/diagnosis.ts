import type { Frame } from "../../decode/frame.js";
import { reportUnknown } from "../../decode/unknown.js";
import { listOf } from "../../issues/wording.js";
import { tagLabel } from "../../plan/labels.js";
import { INVALID } from "../../run/issues.js";
import { type Site, siteAt } from "../../run/site.js";
import type { Attribute, Tag } from "../../xml/events.js";
import { accepts, differsByInheritance, type Name } from "../../xml/names.js";
import type { ChildField } from "./child-field.js";
import type { ShapeReader } from "./read.js";

const MAX_STRAYS = 12;

export const MAKE_OPTIONAL = "If it may be absent, add .optional().";

/** An undeclared child, remembered to explain a field that stays empty. */
export interface Stray {
  readonly tag: Tag;
  /** The index of the last field before it. */
  readonly after: number;
  /** Whether it was passed over, rather than kept as plain data. */
  readonly isLost: boolean;
}

/** Keeps the first few strays, and the first two namesakes of each field: memory must not grow with the input. */
export function noteStray(reader: ShapeReader, tag: Tag, isLost: boolean): void {
  const { frame, plan, strays } = reader;
  const expected = plan.children.named(tag.name);
  const isSlip = (found: Tag): boolean =>
    !!expected && differsByInheritance(found.namespace, expected, frame.node.namespace);
  const isNew = !strays.some((old) => old.tag.name === tag.name && isSlip(old.tag) === isSlip(tag));
  if (isNew && (expected || strays.length < MAX_STRAYS))
    reader.strays = [...strays, { tag, after: reader.lastField, isLost }];
}

/** Whether `found`, a node of the element `parent`, was surely meant as `name` but is in another namespace. */
export function isMeantAs(found: Tag | Attribute, name: Name, parent: Tag, isRequired: boolean): boolean {
  return (
    found.name === name.name &&
    !accepts(name, found.namespace) &&
    (isRequired || differsByInheritance(found.namespace, name, parent.namespace))
  );
}

/** Reports a child that was surely meant for a field that stayed empty. Says whether there was one. */
export function reportMisread(
  { decoder, frame, strays }: ShapeReader,
  { item, key, pathKey, index }: ChildField,
  isRequired: boolean,
): boolean {
  if (strays.length === 0) return false;
  let stray = strays.find(({ tag }) =>
    item.names.some((name) => isMeantAs(tag, name, frame.node, isRequired)),
  );
  if (!stray && item.form === "oneOf") {
    const lost = strays.filter(({ isLost }) => isLost);
    stray = lost.findLast(({ after }) => after < index) ?? lost[0];
  }
  const advice =
    stray?.tag.name === key
      ? `The key adds no element here. For one around it, write x.element("${pathKey}", x.any(…)).`
      : undefined;
  if (stray) reportUnknown(decoder.issues, siteAt(frame, pathKey, -1, stray.tag), stray.tag, item, advice);
  return stray !== undefined;
}

export function reportMissing(reader: ShapeReader, { item, pathKey }: ChildField): typeof INVALID {
  const { frame, strays } = reader;
  const { issues } = reader.decoder;
  if (issues.muted) return issues.report(siteAt(frame), "missing", "");
  if (reader.hasReportedUnknown && frame.failed && item.form === "oneOf") return INVALID;
  const name = item.form === "element" ? item.name : undefined;
  const children = [...new Set(strays.map(({ tag }) => tagLabel(tag)))];
  let advice = MAKE_OPTIONAL;
  if (frame.node.attributes.some((attribute) => attribute.name === name?.name))
    advice = "It has an attribute of that name: declare the field with x.attr().";
  else if (children.length > 0) advice = `It has the undeclared ${listOf(children, "and")}. ${advice}`;
  else if (reader.hasSkippedText) advice = `It has text of its own, which x.content() reads. ${advice}`;
  return issues.report(
    siteAt(frame, pathKey, -1, name),
    "missing",
    `${tagLabel(frame.node)} lacks ${item.expected()}. ${advice}`,
  );
}

export function reportDuplicate(
  frame: Frame,
  { item, pathKey }: ChildField,
  tag: Tag,
  position: number,
): void {
  const found = item.form === "element" ? tagLabel(tag) : `element for one field, ${tagLabel(tag)}`;
  const message = `Found a second ${found}. If it can repeat, declare the field with x.array().`;
  frame.decoder.issues.report(siteAt(frame, pathKey, -1, tag, position), "duplicate", message);
}

export function reportOrder({ decoder, plan, lastField }: ShapeReader, site: Site, tag: Tag): void {
  const advice = "If the order does not matter, use x.all() in place of x.seq().";
  decoder.issues.report(
    site,
    "order",
    `${tagLabel(tag)} must come before ${plan.fields[lastField].plan.expected()}. ${advice}`,
  );
}
