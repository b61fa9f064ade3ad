import type { ElementPlan } from "../../plan/element.js";
import type { ContentPlan, Field, MergedKeys, Part, Repetition } from "../../plan/plan.js";
import type { Namespaces } from "../../plan/wildcard.js";
import type { Issues } from "../../run/issues.js";
import type { Site } from "../../run/site.js";
import type { Entries } from "../../values/objects.js";
import type { Attribute, Tag } from "../../xml/events.js";
import type { Name } from "../../xml/names.js";
import type { ChildField } from "./child-field.js";
import type { ShapePlan } from "./plan.js";
import type { ShapeReader } from "./read.js";
import type { ShapeWriter } from "./write.js";

// What a shape asks of its fields. Each kind of field has its own folder, but for the plain child.

/** Marks a field that was in the XML but has no value, since `undefined` marks one that was not. */
export const EMPTY = Symbol("empty");

export interface ShapeField extends Field {
  /** Whether it collects items, rather than one value. */
  readonly isList: boolean;
  /** Tells `shape` which nodes of the XML are its own. */
  takePlace(shape: ShapePlan): void;
  /** Its value once the element has ended, if it is a list or has been given none. */
  complete(reader: ShapeReader): unknown;
}

/** The field of one attribute. */
export interface AttributeField extends ShapeField {
  readonly attribute: Name;
  read(reader: ShapeReader, attribute: Attribute): void;
  /** Says whether the object had a value for it. */
  write(writer: ShapeWriter): boolean;
  /** Whether `tag` leaves its shape a chance against `rivals`, the options of a union. */
  admits(tag: Tag, rivals: readonly Part<ContentPlan>[]): boolean;
}

/** The field of the element's own text or, if it `fillsElement`, of its children too. */
export interface OwnTextField extends ShapeField {
  /** Whether `xsi:nil` on the element makes this field null. */
  readonly isNullable: boolean;
  /** Called once the attributes are read. It may enter a frame of its own, to get all that is in the element. */
  begin?(reader: ShapeReader): void;
  write(writer: ShapeWriter): void;
}

/** The field that keeps the attributes which no other declares. */
export interface OtherAttributesField extends ShapeField {
  keep(reader: ShapeReader, attribute: Attribute): void;
  /** Writes the whole start tag, as its attributes may bring prefixes of their own. */
  writeStartTag(writer: ShapeWriter, name: Name): void;
}

/** The field that keeps the children which no other declares. */
export interface OtherChildrenField extends ShapeField {
  keep(reader: ShapeReader, tag: Tag): void;
  /** Writes all children, as its own may stand between the declared ones. */
  writeChildren(writer: ShapeWriter): void;
}

/** For a child whose fields are merged into the object around it. */
export interface Merger extends MergedKeys {
  write(writer: ShapeWriter, repetition: Repetition | undefined): void;
}

/** The field that a child element is for. For a run, the run's own shape has the element's plan. */
export interface Slot {
  readonly field: ChildField;
  readonly element: ElementPlan | undefined;
}

export interface WildcardSlot extends Slot, Namespaces {}

/** What makes a shape a choice: of its child fields, only one has a value. */
export interface Branches {
  /** The fields that the value of an element is made of, once that has ended. */
  fieldsRead(reader: ShapeReader): readonly ShapeField[];
  /** The fields that `object` is to have. `isRead` says that it is JSON. */
  fieldsIn(issues: Issues, object: Entries, site: Site, isRead: boolean): readonly ShapeField[];
  /** Reports a child for `field`, when another branch has had one. */
  reportSecond(reader: ShapeReader, field: ChildField, tag: Tag): void;
  /** Hears that `branch` has written no element. */
  checkEmpty(writer: ShapeWriter, branch: ChildField): void;
}
