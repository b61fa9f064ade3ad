import type { Decoder, Records } from "../../decode/decoder.js";
import type { Frame } from "../../decode/frame.js";
import { type Result, resultOf } from "../../issues/errors.js";
import type { Field, Plan } from "../../plan/plan.js";
import { catches } from "../../plan/steps.js";
import { HALT, isOnTrial } from "../../run/issues.js";
import type { Site } from "../../run/site.js";
import type { Entries } from "../../values/objects.js";
import { ChildField } from "../shape/child-field.js";
import { ShapeReader } from "../shape/read.js";
import { Contexts } from "./context.js";

export interface StreamedRecord {
  readonly result: Result<unknown>;
  /** The objects around the record as they stood when it began, innermost first. */
  readonly enclosing: readonly (() => Entries)[];
}

/** The reader of `holder` and those of the shapes around it that have an object, innermost first. */
function shapesAround(holder: Frame): ShapeReader[] {
  const shapes: ShapeReader[] = [];
  for (let frame: Frame | undefined = holder; frame; frame = frame.parent) {
    if (frame.reader instanceof ShapeReader && frame.reader.plan.node) shapes.push(frame.reader);
  }
  return shapes;
}

/** Reports now, rather than at the end tag, the required fields that can no longer come in their place. */
function reportOverdue(shape: ShapeReader): void {
  const { plan, values, lastField } = shape;
  for (const field of plan.fields) {
    const isPast =
      field instanceof ChildField &&
      plan.ordered &&
      !plan.branches &&
      field.index < lastField &&
      !field.isList &&
      field.item.form !== "run";
    if (
      (isPast || field.attribute) &&
      field.absenceAt < 0 &&
      values[field.index] === undefined &&
      !catches(field.steps)
    )
      field.complete(shape);
  }
}

/** Takes the items of the streamed arrays out of the document as they are decoded. */
export class RecordQueue implements Records {
  readonly queue: StreamedRecord[] = [];
  /** The frame whose record is open, or was last. */
  private holder: Frame | undefined = undefined;
  /** The field of the open record. */
  private field: Field | undefined = undefined;
  private enclosing: StreamedRecord["enclosing"] = [];
  private readonly contexts: Contexts;
  // How things stood when the latest record began.
  private childrenKept = -1;
  private referencesWaiting = 0;
  private sitesRemembered = 0;

  constructor(
    private readonly decoder: Decoder,
    private readonly lists: ReadonlySet<Plan>,
  ) {
    this.contexts = new Contexts(decoder.reading.references);
    decoder.issues.noteOn = (site) =>
      this.encloses(site) ? " (Under decodeEach, the streamed array is empty when this is checked.)" : "";
  }

  get isBetween(): boolean {
    return this.field === undefined;
  }

  takes(field: Field): boolean {
    return this.lists.has(field.plan);
  }

  /** An item is a record if its array is streamed, and is not within another record. */
  begin(holder: Frame, field: Field): void {
    const { issues, reading } = this.decoder;
    if (this.field || !this.takes(field) || isOnTrial(issues)) return;
    const { childrenKept } = holder.reader as ShapeReader;
    if (reading.references?.catchUp() || holder !== this.holder || childrenKept !== this.childrenKept) {
      const shapes = shapesAround(holder);
      for (const shape of shapes) reportOverdue(shape);
      this.enclosing = this.contexts.capture(shapes);
    }
    // Records under a faulty header must not be acted on.
    if (issues.faults > 0) throw HALT;
    this.holder = holder;
    this.field = field;
    this.childrenKept = childrenKept;
    this.referencesWaiting = reading.references?.waiting ?? 0;
    this.sitesRemembered = holder.children?.length ?? 0;
  }

  end(holder: Frame, field: Field, value: unknown): boolean {
    if (this.field !== field || this.holder !== holder) return false;
    const { issues, reading } = this.decoder;
    const { references } = reading;
    const shape = holder.reader as ShapeReader;
    references?.finishRecord(this.referencesWaiting);
    holder.children?.splice(this.sitesRemembered);
    shape.streamed ??= [];
    shape.streamed[field.index] = (shape.streamed[field.index] ?? 0) + 1;
    this.field = undefined;
    this.queue.push({
      result: resultOf(references ? references.resolved(value) : value, issues.take()),
      enclosing: this.enclosing,
    });
    return true;
  }

  /** Whether the value at `site` has had records taken out of it. */
  private encloses(site: Site): boolean {
    for (let at: Site | undefined = this.holder; at && this.isBetween; at = at.parent) {
      if (at === site || (at === site.parent && !site.node)) return true;
    }
    return false;
  }
}
