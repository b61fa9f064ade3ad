import type { Decoder } from "../../decode/decoder.js";
import type { ContentReader, Frame } from "../../decode/frame.js";
import { reportUnknown } from "../../decode/unknown.js";
import { tagLabel } from "../../plan/labels.js";
import type { Field, OpenRun, RunPlan } from "../../plan/plan.js";
import { INVALID } from "../../run/issues.js";
import { place } from "../../run/keys.js";
import { ATTRIBUTE, countName, siteAt, TEXT } from "../../run/site.js";
import type { Cover } from "../../run/trace.js";
import type { Entries } from "../../values/objects.js";
import type { Tag } from "../../xml/events.js";
import type { ChildField } from "./child-field.js";
import { noteStray, reportDuplicate, reportOrder, type Stray } from "./diagnosis.js";
import type { ShapeField, Slot } from "./fields.js";
import type { ShapePlan } from "./plan.js";

/** Marks a field that was in the XML but has no value, since `undefined` marks one that was not. */
export const EMPTY = Symbol("empty");

const NO_STRAYS: readonly Stray[] = [];

/** Reads an element that holds a shape, or one run of a group inside such an element. */
export class ShapeReader implements ContentReader {
  readonly decoder: Decoder;
  /** By field. A list has the array of its items. */
  readonly values: unknown[];
  /** By field, the number of items that were streamed rather than kept. */
  streamed: number[] | undefined = undefined;
  /** How many children have gone into `values`. */
  childrenKept = 0;
  /** The index of the furthest field that a child has been for. */
  lastField = -1;
  /** For each undeclared child that is kept, `lastField` as it was then. */
  placesOfOthers: number[] | undefined = undefined;
  ownText = "";
  hasSkippedText = false;
  /** Whether an unknown child has been reported, which explains a choice that stays empty. */
  hasReportedUnknown = false;
  strays = NO_STRAYS;
  openRun: OpenRun | undefined = undefined;
  /** For a run of a repeated group: the reader of the element, which counts the namesakes across runs. */
  counter: ShapeReader | undefined = undefined;
  private counts: Map<string, number> | undefined = undefined;

  constructor(
    readonly frame: Frame,
    readonly plan: ShapePlan,
  ) {
    this.decoder = frame.decoder;
    this.values = new Array(plan.fields.length);
  }

  /** Whether the fields go into the object around this one. */
  get isMerged(): boolean {
    return this.frame.field?.merger !== undefined;
  }

  begin(): void {
    const { frame, plan } = this;
    for (const attribute of frame.node.attributes) {
      const field = plan.attributes.get(attribute.name, attribute.namespace);
      if (field) field.read(this, attribute);
      else if (plan.otherAttributes) plan.otherAttributes.keep(this, attribute);
      else frame.passOverAttribute(attribute, plan.strict);
    }
  }

  open(tag: Tag): void {
    const slot = this.plan.children.get(tag.name, tag.namespace);
    if (slot) this.take(slot, tag);
    else this.takeUndeclared(tag);
  }

  text(text: string): void {
    if (this.plan.ownText) this.ownText = this.decoder.join(this.ownText, text);
    else if (this.frame.passOverText(text, this.plan.strict)) this.hasSkippedText = true;
  }

  accept(value: unknown, child: Frame): void {
    const field = child.field as ShapeField;
    if (this.decoder.records?.end(this.frame, field, value)) return;
    this.childrenKept++;
    if (field.isList) this.itemsOf(field).push(value);
    else this.store(field, value);
  }

  close(): void {
    if (this.openRun) this.closeRun(this.openRun);
    this.frame.finish(this.build());
  }

  nodesOf(key: string | undefined): Cover {
    const { plan } = this;
    const field = plan.fields.find(({ pathKey }) => pathKey === key);
    return ({ node, position }) => {
      if (node === TEXT) return field === plan.ownText;
      if (position === ATTRIBUTE) return field === plan.otherAttributes;
      return field === (plan.slotFor(node as Tag)?.field ?? plan.otherChildren);
    };
  }

  store(field: Field, value: unknown): void {
    this.values[field.index] = value === undefined ? EMPTY : value;
  }

  itemsOf(field: Field): unknown[] {
    this.values[field.index] ??= [];
    return this.values[field.index] as unknown[];
  }

  countOf({ index }: Field): number {
    return ((this.values[index] as unknown[] | undefined)?.length ?? 0) + (this.streamed?.[index] ?? 0);
  }

  /** The value of a field that may be absent, and is. */
  absent(field: Field): unknown {
    return this.applySteps(field, field.absenceAt, undefined);
  }

  finishList(field: Field, items: unknown[]): unknown {
    if (this.frame.failed && items.includes(INVALID)) return INVALID;
    return this.applySteps(field, 0, this.decoder.reading.hold(items));
  }

  /** The value of a run that has no child. */
  readEmptyRun(field: Field, plan: RunPlan): unknown {
    const run = plan.begin(this.frame, field, -1);
    readerOf(run).strays = this.strays;
    this.closeRun(run);
    return this.values[field.index];
  }

  /** Reads a child for the field of `slot`. */
  take({ field, element }: Slot, tag: Tag): void {
    const { decoder, frame } = this;
    if (this.openRun !== undefined && this.continueRun(this.openRun, field, tag)) return;
    if (!field.isList && this.values[field.index] !== undefined) {
      reportDuplicate(frame, field, tag, field.item.form === "element" ? this.count(tag) + 1 : 0);
      decoder.skip();
      return;
    }
    const index = field.isList ? this.countOf(field) : -1;
    let position = 0;
    if (element !== undefined && this.counter !== undefined) position = this.counter.count(tag);
    else if (element !== undefined && field.isList)
      position = field.item.form === "element" ? index + 1 : this.count(tag);
    if (field.index >= this.lastField) this.lastField = field.index;
    else if (this.plan.ordered) reportOrder(this, siteAt(frame, field.pathKey, index, tag, position), tag);
    if (field.isList) decoder.records?.begin(frame, field);
    if (element !== undefined) decoder.enterChild(frame, element, tag, field.pathKey, index, position, field);
    else {
      this.openRun = (field.item as RunPlan).begin(frame, field, index);
      this.openRun.take(tag);
    }
  }

  private build(): unknown {
    const { plan, values } = this;
    const { reading } = this.decoder;
    const object: Entries = {};
    for (const field of plan.fields) {
      let value = values[field.index];
      if (value === undefined || field.isList) value = field.complete(this);
      if (value === EMPTY) value = undefined;
      if (plan.node === undefined) return value;
      if (value !== INVALID) place(object, field, value);
    }
    if (reading.references && plan.node && !this.frame.failed && !this.isMerged)
      reading.references.define(plan.node, object);
    return reading.hold(object, values);
  }

  private applySteps({ steps, pathKey }: Field, from: number, value: unknown): unknown {
    if (from >= steps.length || (from === steps.length - 1 && steps[from].kind === "optional")) return value;
    return this.decoder.reading.apply(
      steps,
      from,
      value,
      siteAt(this.frame, pathKey, -1, undefined, 0, steps),
    );
  }

  /** Gives the child to the open run if it belongs there, and else closes that run. Says whether it did belong. */
  private continueRun(run: OpenRun, field: ChildField, tag: Tag): boolean {
    const continues = run.frame.field === field && (!field.isList || run.continuesWith(tag));
    if (continues) run.take(tag);
    else this.closeRun(run);
    return continues;
  }

  private closeRun(run: OpenRun): void {
    this.openRun = undefined;
    run.close();
  }

  private count(tag: Tag): number {
    this.counts ??= new Map();
    return countName(this.counts, tag.name);
  }

  private takeUndeclared(tag: Tag): void {
    const { decoder, frame, plan } = this;
    const { fallback, otherChildren, records } = plan;
    const isLost = !fallback && !otherChildren;
    for (
      let reader: ShapeReader | undefined = this;
      reader;
      reader = reader.openRun && readerOf(reader.openRun)
    ) {
      if (isLost && records) reader.hasReportedUnknown = true;
      else noteStray(reader, tag, isLost);
    }
    if (fallback) this.take(fallback, tag);
    else if (otherChildren) otherChildren.keep(this, tag);
    else {
      decoder.issues.trial?.skip(frame.childSite(tag));
      if (records) this.refuseRecord(records, tag);
      else if (plan.strict || decoder.settings.strict) {
        const message = `Found ${tagLabel(tag)}, which ${tagLabel(frame.node)} does not declare.`;
        decoder.issues.report(frame.childSite(tag), "unexpected", message);
      }
      decoder.skip();
    }
  }

  /** Reports an unknown child. Where it stands for an item of the list, it takes that item's place. */
  private refuseRecord(field: ChildField, tag: Tag): void {
    const { frame } = this;
    const { issues, records } = this.decoder;
    const isItem = field.item.form === "oneOf";
    const index = isItem ? this.countOf(field) : -1;
    if (isItem) records?.begin(frame, field);
    reportUnknown(issues, siteAt(frame, field.pathKey, index, tag, this.count(tag)), tag, field.item);
    if (isItem && !records?.end(frame, field, INVALID)) this.itemsOf(field).push(INVALID);
  }
}

function readerOf({ frame }: OpenRun): ShapeReader {
  return frame.reader as ShapeReader;
}
