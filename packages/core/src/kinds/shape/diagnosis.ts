import type { Frame } from "../../decode/frame.js";
import { reportUnknown } from "../../decode/unknown.js";
import { listOf } from "../../issues/wording.js";
import { tagLabel } from "../../plan/labels.js";
import type { RepeatPlan, StructurePlan } from "../../plan/plan.js";
import { type Site, siteAt } from "../../run/site.js";
import type { Attribute, Tag } from "../../xml/events.js";
import {
  accepts,
  acceptsAll,
  differsByInheritance,
  isNamed,
  type Name,
  namespaceLabel,
  qualified,
} from "../../xml/names.js";
import type { ChildField } from "./child-field.js";
import { nearMissesOf, OWN_CONTENT, variantAdvice } from "./near-miss.js";
import type { ShapeReader } from "./read.js";

const MAX_STRAYS = 12;

const MAKE_OPTIONAL = "If it may be absent, add .optional().";

/** An undeclared child, remembered to explain a field that stays empty. */
export interface Stray {
  readonly tag: Tag;
  /** The index of the last field before it. */
  readonly after: number;
  /** What became of it: it was skipped, kept as undeclared, or taken by a wildcard, as the codec wants. */
  readonly fate: "lost" | "kept" | "wild";
}

/** Keeps the first few strays, and the first two namesakes of each field: memory must not grow with the input. */
export function noteStray(reader: ShapeReader, tag: Tag, fate: Stray["fate"]): void {
  const { frame, plan, strays } = reader;
  const expected = plan.children.named(tag.name);
  const isSlip = (found: Tag): boolean =>
    !!expected && differsByInheritance(found.namespace, expected, frame.node.namespace);
  const isNew = !strays.some((old) => old.tag.name === tag.name && isSlip(old.tag) === isSlip(tag));
  if (isNew && (expected || strays.length < MAX_STRAYS))
    reader.strays = [...strays, { tag, after: reader.lastField, fate }];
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
export function reportMisread(reader: ShapeReader, field: ChildField, isRequired: boolean): boolean {
  const { decoder, frame, plan } = reader;
  const { item, key, pathKey, index } = field;
  // Were this passed over as an absent field, all the element's content would be lost.
  if (!isRequired && reader.hasSkippedText && plan.childFields.length === 1 && isMixed(field)) {
    reportMissing(reader, field);
    return true;
  }
  if (reader.strays.length === 0) return false;
  const strays = reader.strays.filter(({ fate }) => fate !== "wild");
  let stray = strays.find(({ tag }) =>
    item.names.some((name) => isMeantAs(tag, name, frame.node, isRequired)),
  );
  if (!stray && item.form === "oneOf" && item.names.length > 0) {
    const lost = strays.filter(({ fate }) => fate === "lost");
    stray = lost.findLast(({ after }) => after < index) ?? lost[0];
  }
  const advice =
    stray?.tag.name === key
      ? `The key adds no element here. For one around it, write x.element("${pathKey}", x.any(…)).`
      : stray && variantAdvice(plan, stray.tag);
  if (stray) reportUnknown(decoder.issues, siteAt(frame, pathKey, -1, stray.tag), stray.tag, item, advice);
  return stray !== undefined;
}

function isMixed({ item }: ChildField): boolean {
  return item.form === "element" && (item.content() as StructurePlan).inside !== undefined;
}

/**
 * What to add to the message that none of `names` is there. While the element has something that was skipped,
 * `.optional()` is no advice: that may be the very data.
 */
export function missingAdvice(
  reader: ShapeReader,
  names: readonly Name[],
  otherwise = MAKE_OPTIONAL,
): string {
  const { frame, plan, strays } = reader;
  const { attributes } = frame.node;
  const skipped = attributes.filter(({ name, namespace }) => !plan.attributes.get(name, namespace));
  const early = strays.find(({ tag }) => names.some((name) => isNamed(tag, name)));
  if (early) return `It has ${tagLabel(early.tag)} at another place, where a wildcard took it.`;
  for (const found of [...strays.map(({ tag }) => tag), ...skipped]) {
    const miss = nearMissesOf(plan, found).find(({ name }) => names.includes(name));
    if (miss)
      return `It has the undeclared ${"value" in found ? `attribute ${qualified(found)}` : tagLabel(found)}.${miss.sentence}`;
  }
  const children = [...new Set(strays.flatMap(({ tag, fate }) => (fate === "wild" ? [] : tagLabel(tag))))];
  if (children.length > 0) return `It has the undeclared ${listOf(children, "and")}.`;
  return reader.hasSkippedText ? "It has text of its own, which x.content() reads." : otherwise;
}

export function reportMissing(reader: ShapeReader, field: ChildField): void {
  const { frame, strays } = reader;
  const { issues } = reader.decoder;
  const { item, pathKey } = field;
  const name = item.form === "element" ? item.name : undefined;
  if (issues.muted) issues.report(siteAt(frame), "missing", "");
  else if (!(reader.hasReportedUnknown && frame.failed && item.form === "oneOf")) {
    let advice = missingAdvice(reader, item.names);
    if (frame.node.attributes.some((attribute) => attribute.name === name?.name))
      advice = "It has an attribute of that name: declare the field with x.attr().";
    else if (isMixed(field) && (reader.hasSkippedText || strays.length > 0)) advice = OWN_CONTENT;
    issues.report(
      siteAt(frame, pathKey, -1, name),
      "missing",
      `${tagLabel(frame.node)} lacks ${item.expected()}. ${advice}`,
    );
  }
}

export function reportCount(reader: ShapeReader, field: ChildField, plan: RepeatPlan, count: number): void {
  const { frame, decoder } = reader;
  const advice = count === 0 && !decoder.issues.muted ? missingAdvice(reader, field.item.names, "") : "";
  const note = ` They are ${field.item.expected()} in ${tagLabel(frame.node)}. ${advice}`.trimEnd();
  plan.checkCount(decoder.issues, siteAt(frame, field.pathKey), count, count === 0 ? note : "");
}

export function reportDuplicate(
  frame: Frame,
  { item, pathKey }: ChildField,
  tag: Tag,
  position: number,
): void {
  const found = item.form === "element" ? tagLabel(tag) : `element for one field, ${tagLabel(tag)}`;
  const isStranger =
    item.form === "element" && acceptsAll(item.name) && tag.namespace !== frame.node.namespace;
  const message = isStranger
    ? `Found ${found} beside a namesake, and aliases: "*" takes both. Give it a field of its own, in ${namespaceLabel(tag.namespace)}.`
    : `Found a second ${found}. If it can repeat, declare the field with x.array().`;
  frame.decoder.issues.report(siteAt(frame, pathKey, -1, tag, position), "duplicate", message);
}

export function reportOrder({ decoder, plan, lastField }: ShapeReader, site: Site, tag: Tag): void {
  const advice = plan.childFields.some(({ isList }) => isList)
    ? "To keep repeated elements in document order, use x.array(x.group(x.choice(…))). x.all() takes any order, but writes them grouped."
    : "If the order does not matter, use x.all() in place of x.seq().";
  decoder.issues.report(
    site,
    "order",
    `${tagLabel(tag)} must come before ${plan.fields[lastField].plan.expected()}. ${advice}`,
  );
}
