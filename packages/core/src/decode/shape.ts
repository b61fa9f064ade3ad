import type { Steps } from "../model/steps.js";
import {
  type ChildField,
  continuesGroup,
  type Field,
  type GroupTerm,
  RAW_ROUTE,
  type RepeatTerm,
  type ShapePlan,
  type Slot,
  slotFor,
  type TextField,
} from "../plan/plan.js";
import { tagLabel } from "../plan/summary.js";
import { type Entries, place } from "../values/objects.js";
import { INVALID } from "../values/run.js";
import { attributeSite, countName, siteAt } from "../values/site.js";
import { type Tag, XSI_NIL } from "../xml/events.js";
import { isNamed } from "../xml/names.js";
import type { XmlAttribute, XmlElement } from "../xml/raw.js";
import {
  reportDuplicate,
  reportMisread,
  reportMissing,
  reportOrder,
  reportUnknown,
  type Stray,
  withStray,
} from "./diagnosis.js";
import { type Child, Frame } from "./frame.js";
import type { Machine } from "./machine.js";
import { markRestPlaces, restAttribute } from "./raw.js";
import { hasNilContent, readContent, readText } from "./text.js";

/** Marks a field that was in the XML but has no value, since `undefined` marks one that was not. */
export const EMPTY = Symbol("empty");
const NO_STRAYS: readonly Stray[] = [];

/** An element that holds a shape, or one run of a group inside such an element. */
export class ShapeFrame extends Frame {
  /** By field. A repeated field has the array of its items. */
  readonly values: unknown[];
  /** By field, the items that were streamed rather than kept. */
  streamed: number[] | undefined = undefined;
  /** Counts the children that have gone into `values`. */
  version = 0;
  /** Whether text has been passed over. */
  hasText = false;
  /** The index of the furthest field that a child has been for. */
  private last = -1;
  private group: ShapeFrame | undefined = undefined;
  /** For a run of a repeated group: the frame of the element, which counts the namesakes across runs. */
  private runsOwner: ShapeFrame | undefined = undefined;
  private strays = NO_STRAYS;
  /** Whether an unknown child has been reported, which explains an `x.any` that stays empty. */
  private excused = false;
  private counts: Map<string, number> | undefined = undefined;
  private content = "";
  /** For each child that `x.rest()` keeps, `last` as it was then. */
  private restPlaces: number[] | undefined = undefined;

  constructor(
    machine: Machine,
    parent: Frame,
    tag: Tag,
    steps: Steps,
    readonly plan: ShapePlan,
  ) {
    super(machine, parent, tag, steps);
    this.values = new Array(plan.fields.length);
  }

  override begin(): void {
    const { machine, plan } = this;
    const { attributes, scope } = this.node;
    for (const attribute of attributes) {
      const field = plan.attributes.get(attribute.name, attribute.namespace);
      if (field) {
        const site = attributeSite(this, attribute, field.key, field.steps);
        machine.remember(site);
        this.store(field, readText(machine, field.plan, attribute.value, scope, site));
      } else if (!plan.restAttrs) this.passOverAttribute(attribute, plan.strict);
      else if (!(isNamed(attribute, XSI_NIL) && hasNilContent(plan, this.node))) {
        this.itemsOf<XmlAttribute>(plan.restAttrs).push(restAttribute(machine, attribute, scope));
      }
    }
  }

  override open(tag: Tag): void {
    const slot = this.plan.children.get(tag.name, tag.namespace);
    if (slot) this.take(slot, tag);
    else this.takeUndeclared(tag);
  }

  override text(text: string): void {
    if (this.plan.content) this.content = this.machine.join(this.content, text);
    else if (this.passOverText(text, this.plan.strict)) this.hasText = true;
  }

  override accept(value: unknown, child: Child): void {
    const field = child.field as Field;
    const { records } = this.machine;
    if (records?.isOpen(this, field)) {
      records.end(value);
      return;
    }
    this.version++;
    if (field.kind === "child" && !field.repeated) this.store(field, value);
    else this.itemsOf(field).push(value);
  }

  close(): void {
    this.finish(this.build());
  }

  private store(field: Field, value: unknown): void {
    this.values[field.index] = value === undefined ? EMPTY : value;
  }

  private itemsOf<T>(field: Field): T[] {
    this.values[field.index] ??= [];
    return this.values[field.index] as T[];
  }

  private countOf(field: Field): number {
    return (
      ((this.values[field.index] as unknown[] | undefined)?.length ?? 0) + (this.streamed?.[field.index] ?? 0)
    );
  }

  private take({ field, route }: Slot, tag: Tag): void {
    const { machine } = this;
    if (this.group !== undefined && this.continueGroup(this.group, field, tag)) return;
    if (!field.repeated && this.values[field.index] !== undefined) {
      reportDuplicate(machine, this, field, tag, field.item.kind === "element" ? this.count(tag) + 1 : 0);
      machine.skip();
      return;
    }
    const index = field.repeated ? this.countOf(field) : -1;
    let position = 0;
    if (route !== undefined && this.runsOwner !== undefined) position = this.runsOwner.count(tag);
    else if (route !== undefined && field.repeated)
      position = field.item.kind === "element" ? index + 1 : this.count(tag);
    if (field.index >= this.last) this.last = field.index;
    else if (this.plan.ordered)
      reportOrder(
        machine,
        siteAt(this, field.pathKey, index, tag, position),
        tag,
        this.plan.fields[this.last],
      );
    if (field.repeated) machine.records?.begin(this, field);
    if (route !== undefined) machine.enterChild(this, route, tag, field.pathKey, index, position, field);
    else {
      this.group = this.groupFor(field, index);
      this.group.takeMember(tag);
    }
  }

  private takeMember(tag: Tag): void {
    this.take(slotFor(this.plan, tag.name, tag.namespace) as Slot, tag);
  }

  /** Gives the child to the open run of a group if it belongs there, and else closes that run. */
  private continueGroup(group: ShapeFrame, field: ChildField, tag: Tag): boolean {
    const continues = group.field === field && (!field.repeated || group.continuesWith(tag));
    if (continues) group.takeMember(tag);
    else this.closeGroup(group);
    return continues;
  }

  private count(tag: Tag): number {
    this.counts ??= new Map();
    return countName(this.counts, tag.name);
  }

  private groupFor(field: ChildField, index: number): ShapeFrame {
    const { shape, steps } = field.item as GroupTerm;
    const group = new ShapeFrame(this.machine, this, this.node, steps, shape);
    group.field = field;
    group.key = field.pathKey;
    group.index = index;
    group.runsOwner = this.runsOwner ?? (field.repeated ? this : undefined);
    this.machine.remember(group);
    return group;
  }

  private continuesWith(tag: Tag): boolean {
    const { field } = slotFor(this.plan, tag.name, tag.namespace) as Slot;
    return continuesGroup(field, this.last) || (this.group?.field === field && this.group.continuesWith(tag));
  }

  private closeGroup(group: ShapeFrame): void {
    this.group = undefined;
    group.below = this.machine.top;
    group.close();
  }

  private takeUndeclared(tag: Tag): void {
    const { machine, plan } = this;
    const { fallback, rest, records } = plan;
    const lost = !fallback && !rest;
    for (let frame: ShapeFrame | undefined = this; frame; frame = frame.group) {
      if (lost && records) frame.excused = true;
      else frame.strays = withStray(frame, frame.strays, { tag, after: frame.last, lost });
    }
    if (fallback) this.take(fallback, tag);
    else if (rest) {
      this.restPlaces ??= [];
      this.restPlaces.push(this.last);
      this.machine.enterChild(this, RAW_ROUTE, tag, rest.key, this.countOf(rest), 0, rest);
    } else {
      machine.skipped++;
      if (records) this.refuseRecord(records, tag);
      else if (plan.strict || machine.settings.strict) {
        machine.report(
          this.childSite(tag),
          "unexpected",
          `Found ${tagLabel(tag)}, which ${tagLabel(this.node)} does not declare.`,
        );
      }
      machine.skip();
    }
  }

  private refuseRecord(field: ChildField, tag: Tag): void {
    const { machine } = this;
    const isItem = field.item.kind === "choice";
    const index = isItem ? this.countOf(field) : -1;
    if (isItem) machine.records?.begin(this, field);
    reportUnknown(machine, siteAt(this, field.pathKey, index, tag, this.count(tag)), tag, field.item);
    if (machine.records?.isOpen(this, field) && isItem) machine.records.end(INVALID);
    else if (isItem) this.itemsOf(field).push(INVALID);
  }

  private build(): unknown {
    if (this.group) this.closeGroup(this.group);
    const { machine, plan, values } = this;
    const object: Entries = {};
    for (const field of plan.fields) {
      let value = values[field.index];
      if (value === undefined || (field.kind === "child" ? field.repeated : field.kind !== "text"))
        value = this.complete(field);
      if (value === EMPTY) value = undefined;
      if (plan.node === undefined) return value;
      if (value !== INVALID) place(object, field, value);
    }
    if (machine.links && plan.node && !this.failed && !this.isLifted) machine.links.define(plan.node, object);
    return machine.hold(object);
  }

  get isLifted(): boolean {
    return this.field?.kind === "child" && this.field.lifted !== undefined;
  }

  /** Reports now, rather than at the end tag, the required fields that can no longer come in their place. */
  reportOverdue(): void {
    for (const field of this.plan.fields) {
      if (field.absenceAt >= 0 || this.values[field.index] !== undefined) continue;
      if (field.kind === "text" ? field.attribute : field.kind === "child" && this.isPast(field))
        this.completeAbsent(field as TextField | ChildField);
    }
  }

  private isPast({ index, term }: ChildField): boolean {
    return this.plan.ordered && index < this.last && (term.kind === "element" || term.kind === "choice");
  }

  /** The value of a field that only the end of the element can tell. */
  private complete(field: Field): unknown {
    const { machine } = this;
    const items = this.values[field.index] as unknown[] | undefined;
    if (field.kind === "text" && !field.attribute) return readContent(machine, this, field, this.content);
    if (field.kind === "rest" && items)
      markRestPlaces(this.plan, this.values, items as XmlElement[], this.restPlaces ?? []);
    if (field.kind === "child" || field.kind === "text") {
      if (items === undefined && !this.streamed?.[field.index]) return this.completeAbsent(field);
    } else if (!items && field.absenceAt >= 0) return this.finishField(field, field.absenceAt, undefined);
    return this.completeList(field, items ?? []);
  }

  private completeList(field: Field, items: unknown[]): unknown {
    const { machine } = this;
    const { faults } = machine;
    if (field.kind === "child")
      machine.checkCount(siteAt(this, field.pathKey), field.term as RepeatTerm, this.countOf(field));
    if (machine.faults > faults || (this.failed && items.includes(INVALID))) return INVALID;
    return this.finishField(field, 0, machine.hold(items));
  }

  private completeAbsent(field: TextField | ChildField): unknown {
    const { machine } = this;
    const term = field.kind === "child" ? field.term : undefined;
    const required = field.absenceAt < 0 && (term?.kind !== "repeat" || !!term.min);
    if (term?.kind === "group" && required) {
      // An empty run tells which members are missing, or is a value if none is.
      const group = this.groupFor(field as ChildField, -1);
      group.strays = this.strays;
      this.closeGroup(group);
      return this.values[field.index];
    }
    if (reportMisread(machine, this, field, required, this.strays)) return INVALID;
    if (field.absenceAt >= 0) return this.finishField(field, field.absenceAt, undefined);
    if (term?.kind === "repeat") return this.completeList(field, []);
    if (machine.muted) return machine.report(this, "missing", "");
    if (!(this.excused && term?.kind === "choice")) reportMissing(machine, this, field, this.strays);
    return INVALID;
  }

  private finishField({ steps, pathKey }: Field, from: number, value: unknown): unknown {
    if (from >= steps.length || (from === steps.length - 1 && steps[from].kind === "optional")) return value;
    const site = siteAt(this, pathKey, -1, undefined, 0, steps);
    return this.machine.apply(steps, from, value, site, value === undefined ? this.machine.mark : this.mark);
  }
}
