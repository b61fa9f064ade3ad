import type { Frame } from "../../decode/frame.js";
import type { Encoder } from "../../encode/encoder.js";
import { DefinitionError } from "../../issues/errors.js";
import { listOf } from "../../issues/wording.js";
import type { JsonObject, Walk } from "../../json/walk.js";
import { NameTable } from "../../plan/name-table.js";
import type { Node } from "../../plan/node.js";
import type { ContentPlan, Field, InnerPart, Part, StructurePlan } from "../../plan/plan.js";
import { DEFERRED, type Planner } from "../../plan/planner.js";
import type { Survey } from "../../plan/survey.js";
import type { Site } from "../../run/site.js";
import { isNil, type Tag, XSI_NIL } from "../../xml/events.js";
import type { Name, NamespaceInfo } from "../../xml/names.js";
import { ChildField } from "./child-field.js";
import type {
  AttributeField,
  OtherAttributesField,
  OtherChildrenField,
  OwnTextField,
  ShapeField,
  Slot,
} from "./fields.js";
import { ShapeReader } from "./read.js";
import type { ShapeNode } from "./shape.js";
import { writeShape } from "./write.js";

/** Attributes and children as an object. With no node it is a wrapper, whose value is that of its one field. */
export class ShapePlan implements StructurePlan, JsonObject {
  readonly ordered: boolean;
  readonly strict: boolean;
  readonly neverNull: boolean;
  /** The keys of the value, merged ones included. */
  readonly keys = new Set<string>();
  readonly attributes = new NameTable<AttributeField>();
  readonly children = new NameTable<Slot>();
  // The fields set these as they take their places.
  readonly childFields: ChildField[] = [];
  /** Takes the children that `children` does not name. */
  fallback: Slot | undefined = undefined;
  ownText: OwnTextField | undefined = undefined;
  otherChildren: OtherChildrenField | undefined = undefined;
  otherAttributes: OtherAttributesField | undefined = undefined;
  /** A field for which an undeclared child would be a lost record. */
  records: ChildField | undefined = undefined;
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
        if (this.keys.has(key))
          this.claim(
            `the key "${key}"`,
            field,
            fields.find((rival) => [...keysOf(rival)].includes(key)),
          );
        this.keys.add(key);
      }
      field.takePlace(this);
    }
  }

  /** Gives `field` a part of the XML or of the value, unless a rival has that already. */
  claim(what: string, field: Field, rival = this.owners?.get(what)): void {
    if (rival) throw new DefinitionError(`The fields "${rival.key}" and "${field.key}" both claim ${what}.`);
    this.owners = (this.owners ?? new Map()).set(what, field);
  }

  addChild(name: Name, slot: Slot): void {
    const rival = this.children.overlapping(name);
    if (rival) this.claim(`<${name.name}>`, slot.field, rival.field);
    this.children.add(name, slot);
  }

  slotFor({ name, namespace }: Tag): Slot | undefined {
    return this.children.get(name, namespace) ?? this.fallback;
  }

  expected(): string {
    return this.node ? `{ ${listOf([...this.keys], "and")} }` : this.fields[0].plan.expected();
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
    return !(strict || this.strict || this.records) || !!(this.otherChildren || this.slotFor(child));
  }

  read(frame: Frame): ShapeReader {
    return new ShapeReader(frame, this);
  }

  write(encoder: Encoder, name: Name, value: unknown, site: Site): void {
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

function keysOf(field: ShapeField): Iterable<string> {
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
      if (error instanceof DefinitionError)
        throw new DefinitionError(`Field ${JSON.stringify(key)}: ${error.message}`);
      if (error !== DEFERRED) throw error;
      isDeferred = true;
    }
  }
  // The fields that are known can clash, whatever the others turn out to be.
  const plan = new ShapePlan(node, fields);
  if (isDeferred) throw DEFERRED;
  return plan;
}

/** The content of an element that only holds `children`, which name themselves. */
export function wrapperPlan(planner: Planner, namespace: NamespaceInfo, children: Node): ShapePlan {
  return new ShapePlan(undefined, [
    new ChildField("", undefined, 0, planner.child(children, undefined, namespace)),
  ]);
}
