import type { Encoder } from "../../encode/encoder.js";
import type { Node } from "../../plan/node.js";
import { checkKeys, checkObject } from "../../run/keys.js";
import { type Site, siteAt } from "../../run/site.js";
import { type Entries, getKey } from "../../values/objects.js";
import type { Name } from "../../xml/names.js";
import { Siblings } from "../raw/siblings.js";
import type { ChildField } from "./child-field.js";
import type { ShapePlan } from "./plan.js";

/** Writes the fields of one object. */
export class ShapeWriter {
  constructor(
    readonly encoder: Encoder,
    readonly plan: ShapePlan,
    readonly object: Entries,
    readonly site: Site,
    /** Set if the element can have raw children. */
    readonly siblings: Siblings | undefined,
  ) {}

  /** Writes all of the element but its end tag. */
  writeElement(name: Name): void {
    const { encoder, plan } = this;
    const restore = plan.ownText?.isNullable && encoder.expectNullable();
    if (plan.otherAttributes) plan.otherAttributes.writeStartTag(this, name);
    else {
      encoder.open(name, this.site);
      for (const field of plan.attributes.values) field.write(this);
    }
    plan.ownText?.write(this);
    if (plan.otherChildren) plan.otherChildren.writeChildren(this);
    else encoder.schedule.each(plan.childFields, writeChildField, this);
    if (restore) encoder.schedule.after(restore);
  }
}

/** Writes the children of one field, if it has any. */
export function writeChildField(field: ChildField, _index: number, writer: ShapeWriter): void {
  const { encoder, siblings } = writer;
  const { elements } = encoder.writer;
  if (field.merger) field.merger.write(writer);
  else {
    const value = getKey(writer.object, field.key);
    if (!encoder.wroteLeaf(field.plan, value))
      encoder.child(field.plan, value, siteAt(writer.site, field.key), true);
  }
  if (siblings) noteIfEmpty(encoder, siblings, field, elements);
}

function noteIfEmpty(
  encoder: Encoder,
  siblings: Siblings,
  { item }: ChildField,
  elementsBefore: number,
): void {
  encoder.schedule.after(() => encoder.writer.elements === elementsBefore && siblings.noteAbsent(item));
}

/** Whether `value` can be written by `plan`, which has a node. Reports it if not. */
export function beginObject(
  { issues, writing }: Encoder,
  plan: ShapePlan,
  value: unknown,
  site: Site,
): value is Entries {
  if (!checkObject(issues, site, plan.keys, value)) return false;
  checkKeys(issues, site, plan.keys, value, plan.strict);
  writing.references?.define(plan.node as Node, value);
  return true;
}

/** Writes the element `name`. A value that `isMerged` is a part of an object that has had its own checks. */
export function writeShape(
  encoder: Encoder,
  plan: ShapePlan,
  name: Name,
  value: unknown,
  outer: Site,
  isMerged: boolean,
): void {
  const siblings = plan.fallback || plan.otherChildren ? new Siblings(plan.children, name.uri) : undefined;
  const site = siblings ? { ...siteAt(outer), siblings } : outer;
  if (plan.node === undefined) {
    encoder.open(name, site);
    encoder.child(plan.childFields[0].plan, value, siteAt(site), true);
  } else if (isMerged || beginObject(encoder, plan, value, site))
    new ShapeWriter(encoder, plan, value as Entries, site, siblings).writeElement(name);
  else return;
  siblings?.reportMisleading(encoder);
  encoder.close();
}
