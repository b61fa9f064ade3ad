import type { Steps } from "../model/steps.js";
import {
  type ChildField,
  continuesGroup,
  type Field,
  type GroupTerm,
  RAW_ROUTE,
  type ShapePlan,
  type Slot,
  slotFor,
} from "../plan/plan.js";
import { tagLabel } from "../plan/summary.js";
import { INVALID } from "../values/run.js";
import { attributeSite, countName, siteAt } from "../values/site.js";
import { type Tag, XSI_NIL } from "../xml/events.js";
import { isNamed, type Name } from "../xml/names.js";
import type { XmlAttribute } from "../xml/raw.js";
import { renamesAfter } from "./aliases.js";
import { buildShape, EMPTY, isList } from "./completion.js";
import { reportDuplicate, reportOrder, reportUnknown, type Stray, withStray } from "./diagnosis.js";
import { type Child, Frame } from "./frame.js";
import type { Machine } from "./machine.js";
import { restAttribute } from "./raw.js";
import { hasNilContent, readText } from "./text.js";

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
  last = -1;
  private group: ShapeFrame | undefined = undefined;
  /** For a run of a repeated group: the frame of the element, which counts the namesakes across runs. */
  private runsOwner: ShapeFrame | undefined = undefined;
  strays = NO_STRAYS;
  /** Whether an unknown child has been reported, which explains an `x.any` that stays empty. */
  excused = false;
  private counts: Map<string, number> | undefined = undefined;
  content = "";
  /** For each child that `x.rest()` keeps, `last` as it was then. */
  restPlaces: number[] | undefined = undefined;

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
        if (attribute.namespace !== field.attribute?.uri && attribute.namespace !== this.node.namespace)
          this.renames = renamesAfter(this.renames, field.attribute as Name, attribute.namespace);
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
    if (isList(field)) this.itemsOf(field).push(value);
    else this.store(field, value);
  }

  close(): void {
    if (this.group) this.closeGroup(this.group);
    this.finish(buildShape(this.machine, this));
  }

  private store(field: Field, value: unknown): void {
    this.values[field.index] = value === undefined ? EMPTY : value;
  }

  private itemsOf<T>(field: Field): T[] {
    this.values[field.index] ??= [];
    return this.values[field.index] as T[];
  }

  countOf(field: Field): number {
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
      if (machine.trace) machine.countSkipped(this.childSite(tag));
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

  /** The value of a group that has no child. */
  readEmptyRun(field: ChildField): unknown {
    const group = this.groupFor(field, -1);
    group.strays = this.strays;
    this.closeGroup(group);
    return this.values[field.index];
  }

  get isLifted(): boolean {
    return this.field?.kind === "child" && this.field.lifted !== undefined;
  }
}
