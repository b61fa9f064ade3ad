import type { Frame } from "../../decode/frame.js";
import type { Encoder } from "../../encode/encoder.js";
import { DefinitionError } from "../../issues/errors.js";
import { listOf } from "../../issues/wording.js";
import type { JsonObject, Walk } from "../../json/walk.js";
import type { ElementPlan } from "../../plan/element.js";
import { NameTable } from "../../plan/name-table.js";
import type { Node } from "../../plan/node.js";
import type { ContentPlan, Field, InnerPart, Part, StructurePlan } from "../../plan/plan.js";
import { DEFERRED, type Planner, planner } from "../../plan/planner.js";
import type { Survey } from "../../plan/survey.js";
import { takesNamespace } from "../../plan/wildcard.js";
import type { Issues } from "../../run/issues.js";
import type { Site } from "../../run/site.js";
import type { Entries } from "../../values/objects.js";
import { isNil, type Tag, XSI_NIL } from "../../xml/events.js";
import type { Name, NamespaceInfo } from "../../xml/names.js";
import { ChildField } from "./child-field.js";
import type {
  AttributeField,
  Branches,
  OtherAttributesField,
  OtherChildrenField,
  OwnTextField,
  ShapeField,
  Slot,
  WildcardSlot,
} from "./fields.js";
import { LeanShape } from "./lean-plan.js";
import { ShapeReader } from "./read.js";
import type { ShapeNode } from "./shape.js";
import { ShapeShortcut } from "./shortcut.js";
import { refuseUnreachable } from "./unreachable.js";
import { writeShape, wroteLean } from "./write.js";

/** Attributes and children as an object. With no node it is a wrapper, whose value is that of its one field. */
export class ShapePlan implements StructurePlan, JsonObject {
  readonly ordered: boolean;
  /** Set if it is a choice. */
  readonly branches: Branches | undefined;
  /** Whether it has a value even with no child. */
  readonly mayBeEmpty: boolean;
  /** Whether the children that are written must be followed, as a reader might give one to another field or run. */
  readonly needsTracking: boolean;
  readonly strict: boolean;
  readonly neverNull: boolean;
  /** The keys of the value, merged ones included. */
  readonly keys = new Set<string>();
  readonly attributes = new NameTable<AttributeField>();
  readonly children = new NameTable<Slot>();
  // The fields set these as they take their places.
  readonly childFields: ChildField[] = [];
  readonly wildcards: WildcardSlot[] = [];
  /** Whether more than one field may take a child of some name. */
  isContested = false;
  /** Takes the children that `children` does not name. */
  fallback: Slot | undefined = undefined;
  ownText: OwnTextField | undefined = undefined;
  otherChildren: OtherChildrenField | undefined = undefined;
  otherAttributes: OtherAttributesField | undefined = undefined;
  /** A field for which an undeclared child would be a lost record. */
  records: ChildField | undefined = undefined;
  /** By field, the index of the next required child field. */
  private required: number[] | undefined = undefined;
  private keptKeys: boolean[] | undefined = undefined;
  private ownShortcut: ShapeShortcut | false | undefined = undefined;
  private ownLean: LeanShape | false | undefined = undefined;
  private owners: Map<string, Field> | undefined = undefined;

  constructor(
    readonly node: ShapeNode | undefined,
    readonly fields: readonly ShapeField[],
  ) {
    this.ordered = node?.kind !== "all";
    this.strict = node?.traits.strict ?? false;
    this.neverNull = node !== undefined;
    for (const field of fields) {
      for (const key of keysOf(field)) {
        const rivals = this.keys.has(key)
          ? fields.slice(0, field.index).filter((rival) => [...keysOf(rival)].includes(key))
          : [];
        const rival = rivals.find((other) => !(node?.traits.branches && areToldApart(field, other)));
        if (rival) this.claim(`the key "${key}"`, field, rival);
        this.keys.add(key);
      }
      field.takePlace(this);
    }
    const { childFields, ownText } = this;
    const child = ownText?.fillsElement && (childFields[0] ?? this.otherChildren);
    if (child)
      throw new DefinitionError(
        `The field "${ownText.key}" takes all that is in the element, so "${child.key}" could get nothing. Make that a variant of x.mixed().`,
      );
    this.branches = node?.traits.branches?.(this);
    this.mayBeEmpty = childFields[this.branches ? "some" : "every"]((field) => field.mayBeEmpty);
    this.isContested ||= this.wildcards.length > 0;
    this.needsTracking =
      this.isContested ||
      childFields.some(({ members, isList }) => members && (isList || members.needsTracking));
  }

  /** Gives `field` a part of the XML or of the value, unless a rival has that already. */
  claim(what: string, field: Field, rival = this.owners?.get(what)): void {
    if (rival) throw new DefinitionError(`The fields "${rival.key}" and "${field.key}" both claim ${what}.`);
    this.owners = (this.owners ?? new Map()).set(what, field);
  }

  addChild(name: Name, slot: Slot): void {
    this.isContested ||= this.children.overlapping(name) !== undefined;
    this.children.add(name, slot);
  }

  /** The index of the first child field after `index` that must have a child, or else the number of fields. */
  requiredAfter(index: number): number {
    if (!this.required) {
      this.required = [];
      for (let at = this.fields.length, next = at; at >= 0; at--) {
        const field = this.fields[at];
        if (field instanceof ChildField && !field.mayBePassed) next = at;
        this.required[at] = next;
      }
    }
    return this.required[index + 1];
  }

  /** The slots that may take the child, wherever it stands. */
  slotsFor({ name, namespace }: Tag): Slot[] {
    const slots = [
      ...this.children.all(name, namespace),
      ...this.wildcards.filter((slot) => takesNamespace(slot, namespace)),
    ];
    return slots.length === 0 && this.fallback ? [this.fallback] : slots;
  }

  fieldsIn(issues: Issues, object: Entries, site: Site, isRead: boolean): readonly ShapeField[] {
    return this.branches?.fieldsIn(issues, object, site, isRead) ?? this.fields;
  }

  keepsKey({ index }: Field): boolean {
    this.keptKeys ??= this.fields.map(({ key, pathKey }) => {
      const node = pathKey === undefined ? undefined : this.node?.fields.get(key);
      return node !== undefined && !isTypedOptional(node);
    });
    return this.keptKeys[index];
  }

  expected(): string {
    if (!this.node) return this.fields[0].plan.expected();
    return `{ ${listOf([...this.keys], this.branches ? "or" : "and")} }`;
  }

  parts(): readonly InnerPart[] {
    return this.fields;
  }

  survey(survey: Survey): void {
    for (const { plan } of this.childFields) if (plan.form === "repeat") survey.lists.push(plan);
  }

  checkNullable(): void {
    if (this.ownText?.isNullable)
      throw new DefinitionError(
        "An element and its x.content() are both nullable, but it has only one xsi:nil.",
      );
  }

  takesNil(): boolean {
    return !!(this.ownText?.isNullable || this.otherAttributes || this.attributes.overlapping(XSI_NIL));
  }

  admits(tag: Tag, rivals: readonly Part<ContentPlan>[]): boolean {
    return isNil(tag) || this.attributes.values.every((field) => field.admits(tag, rivals));
  }

  admitsChild(child: Tag, strict: boolean): boolean {
    if (!(strict || this.strict || this.records) || this.otherChildren || this.ownText?.fillsElement)
      return true;
    return this.slotsFor(child).length > 0;
  }

  read(frame: Frame): ShapeReader {
    return new ShapeReader(frame, this);
  }

  shortcut(): ShapeShortcut | undefined {
    this.ownShortcut ??= ShapeShortcut.of(this) ?? false;
    return this.ownShortcut || undefined;
  }

  /** How the lean writer takes it, if it does. */
  get lean(): LeanShape | undefined {
    this.ownLean ??= LeanShape.of(this) ?? false;
    return this.ownLean || undefined;
  }

  write(encoder: Encoder, name: Name, value: unknown, site: Site): void {
    if (!wroteLean(encoder, this.lean, name, value, site))
      writeShape(encoder, this, name, value, site, false);
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    if (this.node) return walk.object(this, input, site);
    const [only] = this.fields;
    return input === undefined && only.absenceAt < 0
      ? walk.issues.reportType(site, this.expected(), input)
      : walk.part(only, input, site);
  }
}

/** Whether the static type lets the key be absent. Of another library's schema, that one's verdict is kept. */
function isTypedOptional(node: Node): boolean {
  const { core, steps } = planner.peel(node);
  const step = steps.findLast(({ kind }) => !/^(refine|nullable|catch)$/.test(kind));
  if (step) return step.kind === "optional" || (step.kind === "convert" && !!step.schema);
  if ("options" in core) return (core.options as Node[]).some(isTypedOptional);
  return !!core.passesValueOn && isTypedOptional(core.inner as Node);
}

/** Whether a field can have a value in an object that has only such keys. */
export function canDoWith(field: ShapeField, has: (key: string) => boolean): boolean {
  if (field.absenceAt >= 0) return true;
  if (!(field instanceof ChildField && field.merger)) return has(field.key);
  const { fields, childFields, branches } =
    field.members ?? ((field.item as ElementPlan).content() as ShapePlan);
  if (!branches) return fields.every((own) => canDoWith(own, has));
  return (
    fields.every((own) => own instanceof ChildField || canDoWith(own, has)) &&
    childFields.some((branch) => canDoWith(branch, has))
  );
}

/** Two branches of a choice can share keys if one of them always has some key that the other never has. */
function areToldApart(a: ShapeField, b: ShapeField): boolean {
  const standsOut = (one: ShapeField, other: ShapeField): boolean => {
    const keys = new Set(keysOf(other));
    return !canDoWith(one, (key) => keys.has(key));
  };
  return a instanceof ChildField && b instanceof ChildField && (standsOut(a, b) || standsOut(b, a));
}

export function keysOf(field: ShapeField): Iterable<string> {
  return field.merger?.keys ?? [field.key];
}

export function shapePlan(planner: Planner, node: ShapeNode, namespace: NamespaceInfo): ShapePlan {
  const fields: ShapeField[] = [];
  let isDeferred = false;
  for (const [key, field] of node.fields) {
    try {
      const { core, steps } = planner.peel(field);
      const own = core.field?.(planner, steps, namespace, key, fields.length) as ShapeField | undefined;
      fields.push(own ?? new ChildField(key, key, fields.length, planner.child(field, key, namespace)));
    } catch (error) {
      const label = `Field ${JSON.stringify(key)}: `;
      // A loop comes by the same field again and again.
      if (error instanceof DefinitionError && !error.message.includes(label + label))
        throw new DefinitionError(label + error.message);
      if (error !== DEFERRED) throw error;
      isDeferred = true;
    }
  }
  // The fields that are known can clash, whatever the others turn out to be.
  const plan = new ShapePlan(node, fields);
  if (isDeferred) throw DEFERRED;
  if (plan.branches && plan.childFields.length === 0)
    throw new DefinitionError("x.choice() needs at least one branch. For attributes alone use x.seq().");
  if (plan.isContested) refuseUnreachable(plan);
  return plan;
}

/** The content of an element that only holds `children`, which name themselves. */
export function wrapperPlan(planner: Planner, namespace: NamespaceInfo, children: Node): ShapePlan {
  return new ShapePlan(undefined, [
    new ChildField("", undefined, 0, planner.child(children, undefined, namespace)),
  ]);
}
