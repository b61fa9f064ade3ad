import { type Result, resultOf } from "../issues/errors.js";
import type { ChildField, Field, RepeatTerm } from "../plan/plan.js";
import { resolved } from "../values/links.js";
import type { Entries } from "../values/objects.js";
import { HALT } from "../values/run.js";
import type { Site } from "../values/site.js";
import { reportOverdue } from "./completion.js";
import { Contexts } from "./context.js";
import type { Frame } from "./frame.js";
import type { Machine } from "./machine.js";
import { ShapeFrame } from "./shape.js";

export interface StreamedRecord {
  readonly result: Result<unknown>;
  /** The objects around the record as they stood when it began, innermost first. */
  readonly enclosing: readonly (() => Entries)[];
}

/** `holder` and the shapes around it that have an object, innermost first. */
function shapesAround(holder: Frame): ShapeFrame[] {
  const shapes: ShapeFrame[] = [];
  for (let frame: Frame | undefined = holder; frame; frame = frame.parent) {
    if (frame instanceof ShapeFrame && frame.plan.node) shapes.push(frame);
  }
  return shapes;
}

/** Takes the items of the streamed arrays out of the document as they are decoded. */
export class Records {
  readonly queue: StreamedRecord[] = [];
  /** The shape whose record is open, or was last. */
  private holder: ShapeFrame | undefined = undefined;
  private field: ChildField | undefined = undefined;
  private enclosing: StreamedRecord["enclosing"] = [];
  private readonly contexts: Contexts;
  private holderVersion = -1;
  private putOffBefore = 0;
  private remembered = 0;

  constructor(
    private readonly machine: Machine,
    private readonly terms: ReadonlySet<RepeatTerm>,
  ) {
    this.contexts = new Contexts(machine.links);
  }

  get isBetween(): boolean {
    return this.field === undefined;
  }

  isOpen(holder: ShapeFrame, field: Field): boolean {
    return this.field === field && this.holder === holder;
  }

  /** Whether the value at `site` has had records taken out of it. */
  encloses(site: Site): boolean {
    for (let at: Site | undefined = this.holder; at && this.isBetween; at = at.parent) {
      if (at === site || (at === site.parent && !site.node)) return true;
    }
    return false;
  }

  /** An item of `field` begins. It is a record if its array is streamed, and is not within another record. */
  begin(holder: ShapeFrame, field: ChildField): void {
    const { machine } = this;
    if (this.field || !this.terms.has(field.term as RepeatTerm)) return;
    if (machine.trials > 0) {
      machine.effects++;
      return;
    }
    if (machine.links?.catchUp() || holder !== this.holder || holder.version !== this.holderVersion) {
      const shapes = shapesAround(holder);
      for (const shape of shapes) reportOverdue(machine, shape);
      this.enclosing = this.contexts.capture(shapes);
    }
    // Records under a faulty header must not be acted on.
    if (machine.faults > 0) throw HALT;
    this.holder = holder;
    this.holderVersion = holder.version;
    this.field = field;
    this.putOffBefore = machine.links?.putOff.length ?? 0;
    this.remembered = holder.children?.length ?? 0;
  }

  end(decoded: unknown): void {
    const { machine, enclosing } = this;
    const holder = this.holder as ShapeFrame;
    const { index } = this.field as ChildField;
    machine.links?.finishRecord(this.putOffBefore);
    holder.children?.splice(this.remembered);
    holder.streamed ??= [];
    holder.streamed[index] = (holder.streamed[index] ?? 0) + 1;
    this.field = undefined;
    this.queue.push({ result: resultOf(resolved(decoded), machine.takeIssues()), enclosing });
  }
}
