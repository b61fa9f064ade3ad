import type { Encoder } from "../../encode/encoder.js";
import type { Node } from "../../plan/node.js";
import type { Field, Repetition, Track } from "../../plan/plan.js";
import { endsOptional } from "../../plan/steps.js";
import { checkKeys, checkObject } from "../../run/keys.js";
import { type Site, siteAt } from "../../run/site.js";
import { type Entries, getKey } from "../../values/objects.js";
import type { Name } from "../../xml/names.js";
import { Siblings } from "../raw/siblings.js";
import type { ChildField } from "./child-field.js";
import { LeanWriter, type Resume, type Stop } from "./lean.js";
import type { LeanShape } from "./lean-plan.js";
import type { ShapePlan } from "./plan.js";
import { FieldTrack, Written } from "./track.js";

/** Writes the fields of one object. */
export class ShapeWriter {
  /** For a choice, the fields that the object has. */
  readonly chosen: readonly Field[] | undefined;

  constructor(
    readonly encoder: Encoder,
    readonly plan: ShapePlan,
    readonly object: Entries,
    readonly site: Site,
    /** Set if the element can have raw children. */
    readonly siblings: Siblings | undefined,
    /** Set if a reader might give a child to another field than its own. */
    readonly written: Written | undefined,
    /** Set if it goes on where the lean writer has stopped. What that has read must not be read again. */
    private readonly stop?: Stop,
  ) {
    this.chosen = stop?.branch
      ? [stop.branch.field]
      : plan.branches?.fieldsIn(encoder.issues, object, site, false);
  }

  fieldValue(key: string): unknown {
    const read = this.stop?.read;
    return key === read?.key ? read.value : getKey(this.object, key);
  }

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
  const { encoder, siblings, written, chosen } = writer;
  if (chosen && !chosen.includes(field)) return;
  const { elements } = encoder.writer;
  if (written) writeTracked(writer, field, new FieldTrack(encoder, written, field));
  else writeValue(writer, field, undefined);
  if (siblings || chosen) noteIfEmpty(writer, field, elements);
}

function writeValue(writer: ShapeWriter, field: ChildField, repetition: Repetition | undefined): void {
  const { encoder } = writer;
  if (field.merger) field.merger.write(writer, repetition);
  else {
    const value = writer.fieldValue(field.key);
    if (value === undefined ? !endsOptional(field.steps) : !encoder.wroteLeaf(field.plan, value))
      encoder.child(field.plan, value, siteAt(writer.site, field.key), true, repetition);
  }
}

/** An array or a run follows its own elements. */
function writeTracked(writer: ShapeWriter, field: ChildField, track: Track): void {
  if (field.isList || field.members) writeValue(writer, field, { names: undefined, track });
  else track.element(siteAt(writer.site, field.pathKey), () => writeValue(writer, field, undefined));
}

function noteIfEmpty(writer: ShapeWriter, field: ChildField, elementsBefore: number): void {
  const { encoder, plan, siblings } = writer;
  encoder.schedule.after(() => {
    if (encoder.writer.elements > elementsBefore) return;
    siblings?.noteAbsent(field.item);
    plan.branches?.checkEmpty(writer, field);
  });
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
  const written = plan.needsTracking ? new Written(plan) : undefined;
  const siblings = plan.fallback || plan.otherChildren ? new Siblings(plan.children, name.uri) : undefined;
  const site = siblings ? { ...siteAt(outer), siblings } : outer;
  if (plan.node === undefined) {
    const [field] = plan.childFields;
    encoder.open(name, site);
    encoder.child(
      field.plan,
      value,
      siteAt(site),
      true,
      written && { names: undefined, track: new FieldTrack(encoder, written, field) },
    );
  } else if (isMerged || beginObject(encoder, plan, value, site))
    new ShapeWriter(encoder, plan, value as Entries, site, siblings, written).writeElement(name);
  else return;
  siblings?.reportMisleading(encoder);
  encoder.close();
}

const resume: Resume = (encoder, { plan }, object, site, stop) => {
  const { from } = stop;
  const writer = new ShapeWriter(encoder, plan, object, site, undefined, undefined, stop);
  const attributes = plan.attributes.values;
  for (let at = from; at < attributes.length; at++) attributes[at].write(writer);
  if (from <= attributes.length) plan.ownText?.write(writer);
  encoder.schedule.each(plan.childFields, writeChildField, writer, Math.max(0, from - attributes.length));
};

/** Has the lean writer take the element, if it can begin to. Says whether it has. */
export function wroteLean(
  encoder: Encoder,
  shape: LeanShape | undefined,
  name: Name,
  value: unknown,
  site: Site,
): boolean {
  const { issues, writing, settings } = encoder;
  if (
    shape === undefined ||
    issues.trial !== undefined ||
    issues.trials > 0 ||
    writing.references !== undefined ||
    settings.probe?.isOff
  )
    return false;
  encoder.lean ??= new LeanWriter(encoder, resume);
  return (encoder.lean as LeanWriter).write(shape, name, value, site);
}
