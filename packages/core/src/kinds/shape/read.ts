import type { Decoder } from "../../decode/decoder.js";
import type { ContentReader, Frame } from "../../decode/frame.js";
import type { Field, OpenRun, RunPlan } from "../../plan/plan.js";
import { catches } from "../../plan/steps.js";
import { takesNamespace } from "../../plan/wildcard.js";
import { type Checkpoint, SetAside } from "../../run/catch.js";
import { INVALID } from "../../run/issues.js";
import { place } from "../../run/keys.js";
import { ATTRIBUTE, countName, siteAt, TEXT } from "../../run/site.js";
import type { Cover } from "../../run/trace.js";
import type { Attempt } from "../../shortcut/attempt.js";
import type { Entries } from "../../values/objects.js";
import { setKey } from "../../values/objects.js";
import type { Tag } from "../../xml/events.js";
import { isBlank } from "../../xml/text.js";
import type { ChildField } from "./child-field.js";
import { noteStray, reportDuplicate, reportOrder, type Stray } from "./diagnosis.js";
import { EMPTY, type ShapeField, type Slot } from "./fields.js";
import { hintFor } from "./near-miss.js";
import type { ShapePlan } from "./plan.js";
import { GOES_ON, namedRoute, nearestRoute, type Progress, type Route, unnamedRoute } from "./route.js";
import { Suspects } from "./suspects.js";
import { passOverChild } from "./undeclared.js";

const NO_STRAYS: readonly Stray[] = [];

/** Reads an element that holds a shape, or one run of a group inside such an element. */
export class ShapeReader implements ContentReader, Progress {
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
  /** In a choice, the child that has decided the branch. */
  firstChild: Tag | undefined = undefined;
  ownText = "";
  /** How the own text stands to the children. Blank text does not count. */
  ownTextIs: "blank" | "whole" | "before a child" | "split" = "blank";
  hasSkippedText = false;
  /** Whether an unknown child has been reported, which explains a choice that stays empty. */
  hasReportedUnknown = false;
  strays = NO_STRAYS;
  openRun: OpenRun | undefined = undefined;
  /** For a run of a repeated group: the reader of the element, which counts the namesakes across runs. */
  counter: ShapeReader | undefined = undefined;
  /** The issues of lists that have a `.catch()`. */
  caught: SetAside | undefined = undefined;
  /** Set if anyone is to hear of near misses. */
  suspects: Suspects | undefined = undefined;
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

  get run(): ShapeReader | undefined {
    return this.openRun?.frame.reader as ShapeReader | undefined;
  }

  get runField(): Field | undefined {
    return this.openRun?.frame.field;
  }

  begun(field: ChildField): number {
    const ended = field.isList ? this.countOf(field) : this.values[field.index] === undefined ? 0 : 1;
    return this.runField === field ? ended + 1 : ended;
  }

  begin(): void {
    const { frame, plan } = this;
    const { listener, onWarning } = this.decoder.issues;
    if (listener || onWarning) this.suspects = Suspects.of(this);
    for (const attribute of frame.node.attributes) {
      const field = plan.attributes.get(attribute.name, attribute.namespace);
      if (field) field.read(this, attribute);
      else {
        this.suspects?.noteAttribute(attribute);
        if (plan.otherAttributes) plan.otherAttributes.keep(this, attribute);
        else frame.passOverAttribute(attribute, plan.strict, () => hintFor(plan, attribute));
      }
    }
    plan.ownText?.begin?.(this);
  }

  open(tag: Tag): void {
    const { plan } = this;
    const slot = plan.children.get(tag.name, tag.namespace);
    if (this.ownTextIs === "whole") this.ownTextIs = "before a child";
    // Most names have one field, which is no group, and then there is nothing to decide.
    if (slot?.element !== undefined && !plan.isContested) this.take(slot, tag);
    else {
      const named = slot && namedRoute(this, tag);
      const renamed = this.frame.renames?.get(tag.namespace);
      const child = renamed ? { name: tag.name, namespace: tag.namespace, renamed } : tag;
      const unnamed = named ? undefined : unnamedRoute(this, child);
      const route = named ?? unnamed ?? nearestRoute(this, child);
      if (slot === undefined || unnamed) this.noteUnnamed(tag, route);
      if (route === GOES_ON) this.openRun?.take(tag);
      else if (route) this.take(route, tag);
      else if (plan.otherChildren) plan.otherChildren.keep(this, tag);
      else passOverChild(this, tag);
    }
    this.suspects?.noteChild(tag);
  }

  text(text: string): void {
    const { plan, ownTextIs } = this;
    if (plan.ownText) {
      this.ownText = this.decoder.join(this.ownText, text);
      if (ownTextIs !== "whole" && !isBlank(text)) this.ownTextIs = ownTextIs === "blank" ? "whole" : "split";
    } else if (this.frame.passOverText(text, plan.strict, plan.childFields.length > 0)) {
      for (let reader: ShapeReader | undefined = this; reader; reader = reader.run)
        reader.hasSkippedText = true;
    }
  }

  accept(value: unknown, child: Frame): void {
    const field = child.field as ShapeField;
    if (this.decoder.records?.end(this.frame, field, value)) return;
    this.childrenKept++;
    if (field.isList) this.addItem(field, value, child.checkpoint);
    else {
      this.store(field, value);
      // Its frame has had the end tag.
      if (field.fillsElement) this.close();
    }
  }

  goOn(attempt: Attempt, { field }: Frame): number | undefined {
    const { plan } = this;
    // A run gets its children from the element's reader, and the others watch each child or the text between.
    if (this.decoder.top !== this.frame || this.suspects || plan.ownText) return undefined;
    return plan.shortcut()?.goOn(attempt, this, field as Field);
  }

  /** Takes the value of a child that is in its place, and has had no events. */
  adopt(field: ChildField, name: string, value: unknown): void {
    const { records } = this.decoder;
    if (this.plan.isContested || (field.isList && field.item.form !== "element")) this.count({ name });
    if (field.index > this.lastField) this.lastField = field.index;
    if (field.isList) records?.begin(this.frame, field);
    if (records?.end(this.frame, field, value)) return;
    this.childrenKept++;
    if (field.isList) this.itemsOf(field).push(value);
    else this.store(field, value);
  }

  close(): void {
    this.closeRun();
    this.suspects?.notify();
    this.frame.finish(this.build());
  }

  nodesOf(key: string | undefined): Cover {
    const { plan } = this;
    const field = plan.fields.find(({ pathKey }) => pathKey === key);
    return ({ node, position }) => {
      if (position === ATTRIBUTE) return field === plan.otherAttributes;
      if (node === TEXT || plan.ownText?.fillsElement) return field === plan.ownText;
      const slots = plan.slotsFor(node as Tag);
      return slots.length > 0 ? slots.some((slot) => slot.field === field) : field === plan.otherChildren;
    };
  }

  store(field: Field, value: unknown): void {
    this.values[field.index] = value === undefined ? EMPTY : value;
  }

  itemsOf(field: Field): unknown[] {
    this.values[field.index] ??= [];
    return this.values[field.index] as unknown[];
  }

  /** `since` is how the issues stood when the item began. */
  addItem(field: Field, value: unknown, since: Checkpoint | undefined): void {
    this.itemsOf(field).push(value);
    if (value !== INVALID || !since || !catches(field.steps)) return;
    this.caught ??= new SetAside(this.decoder.issues);
    this.caught.add(field, since);
  }

  countOf({ index }: Field): number {
    return ((this.values[index] as unknown[] | undefined)?.length ?? 0) + (this.streamed?.[index] ?? 0);
  }

  /** The value of a field that may be absent, and is. */
  absent(field: Field): unknown {
    return this.applySteps(field, field.absenceAt, undefined);
  }

  /** The value of a field that has had issues `since`, if it catches them. */
  recover({ steps, pathKey }: Field, since: Checkpoint | undefined): unknown {
    return this.decoder.reading.recover(steps, siteAt(this.frame, pathKey, -1, undefined, 0, steps), since);
  }

  finishList(field: Field, items: unknown[]): unknown {
    if (this.frame.failed && items.includes(INVALID)) return INVALID;
    return this.applySteps(field, 0, this.decoder.reading.hold(items));
  }

  /** The value of a run that has no child. */
  readEmptyRun(field: Field, plan: RunPlan): unknown {
    this.openRun = plan.begin(this.frame, field, -1);
    const run = this.run as ShapeReader;
    run.strays = this.strays;
    run.hasSkippedText = this.hasSkippedText;
    this.closeRun();
    return this.values[field.index];
  }

  /** Counts a child among those of its name. */
  count({ name }: Pick<Tag, "name">): number {
    this.counts ??= new Map();
    return countName(this.counts, name);
  }

  /** Reads a child as a new item or run for the field of `slot`. */
  private take({ field, element }: Slot, tag: Tag): void {
    const { decoder, frame, plan } = this;
    if (this.openRun !== undefined) this.closeRun();
    if (plan.branches !== undefined) {
      this.firstChild ??= tag;
      if (this.lastField >= 0 && this.lastField !== field.index) {
        plan.branches.reportSecond(this, field, tag);
        decoder.skip();
        return;
      }
    }
    if (!field.isList && this.values[field.index] !== undefined) {
      reportDuplicate(frame, field, tag, field.item.form === "element" ? this.count(tag) + 1 : 0);
      decoder.skip();
      return;
    }
    const index = field.isList ? this.countOf(field) : -1;
    let position = 0;
    if (element !== undefined && this.counter !== undefined) position = this.counter.count(tag);
    else if (element !== undefined && plan.isContested) position = this.positionOf(tag, field);
    else if (element !== undefined && field.isList)
      position = field.item.form === "element" ? index + 1 : this.count(tag);
    if (field.index >= this.lastField) this.lastField = field.index;
    else if (plan.ordered) reportOrder(this, siteAt(frame, field.pathKey, index, tag, position), tag);
    if (field.isList) decoder.records?.begin(frame, field);
    if (element !== undefined) decoder.enterChild(frame, element, tag, field.pathKey, index, position, field);
    else {
      this.openRun = (field.item as RunPlan).begin(frame, field, index);
      this.openRun.take(tag);
    }
  }

  /** Where names may be shared between fields, the first of a name needs no number unless it is in a list. */
  private positionOf(tag: Tag, field: ChildField): number {
    const position = this.count(tag);
    return position > 1 || field.isList ? position : 0;
  }

  private build(): unknown {
    const { plan, values } = this;
    const { reading } = this.decoder;
    const object: Entries = {};
    for (const field of plan.branches ? plan.branches.fieldsRead(this) : plan.fields) {
      let value = values[field.index];
      if (value === undefined || field.isList) value = field.complete(this);
      if (value === EMPTY) value = undefined;
      if (plan.node === undefined) return value;
      if (value === undefined && plan.keepsKey(field)) setKey(object, field.key, value);
      else if (value !== INVALID) place(object, field, value);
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

  private closeRun(): void {
    const { openRun } = this;
    this.openRun = undefined;
    openRun?.close();
  }

  /** Remembers a child that no field takes by its name, here and in the open runs. `route` is where it goes. */
  private noteUnnamed(tag: Tag, route: Route): void {
    const { wildcards, otherChildren, records } = this.plan;
    const isWild = route && wildcards.some((wildcard) => takesNamespace(wildcard, tag.namespace));
    const fate = isWild ? "wild" : route || otherChildren ? "kept" : "lost";
    for (let reader: ShapeReader | undefined = this; reader; reader = reader.run) {
      if (fate === "lost" && records) reader.hasReportedUnknown = true;
      else noteStray(reader, tag, fate);
    }
  }
}
