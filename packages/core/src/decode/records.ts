import { type Result, resultOf } from "../issues/errors.js";
import { converts } from "../model/steps.js";
import { once } from "../plan/nodes.js";
import type { ChildField, Field, RepeatTerm } from "../plan/plan.js";
import { Pending } from "../values/links.js";
import { type Entries, place } from "../values/objects.js";
import { HALT } from "../values/run.js";
import type { Site } from "../values/site.js";
import { EMPTY, isList, reportOverdue } from "./completion.js";
import type { Frame } from "./frame.js";
import type { Machine } from "./machine.js";
import { ShapeFrame } from "./shape.js";

export interface StreamedRecord {
  readonly result: Result<unknown>;
  /** The objects around the record as they stood when it began, innermost first. */
  readonly enclosing: () => readonly Entries[];
}

/** Notes how a shape stands. Its arrays only grow, so their lengths will do until someone asks. */
function capture(frame: ShapeFrame): () => Entries {
  const values = frame.values.slice();
  const lengths = values.map((value) => (Array.isArray(value) ? value.length : 0));
  return () => {
    const object: Entries = {};
    for (const field of frame.plan.fields) {
      const value = values[field.index];
      if (!isList(field)) {
        if (value !== EMPTY && !(value instanceof Pending)) place(object, field, value);
      } else if (value && !converts(field.steps))
        place(object, field, (value as unknown[]).slice(0, lengths[field.index]));
    }
    return object;
  };
}

/** `holder` and the shapes around it that have an object, innermost first. */
function shapesAround(holder: Frame): ShapeFrame[] {
  const shapes: ShapeFrame[] = [];
  for (let frame: Frame | undefined = holder; frame; frame = frame.parent) {
    if (frame instanceof ShapeFrame && frame.plan.node) shapes.push(frame);
  }
  return shapes;
}

function captureEnclosing(shapes: readonly ShapeFrame[]): () => Entries[] {
  const objects: (() => Entries)[][] = [[]];
  for (const frame of shapes) {
    objects[objects.length - 1].unshift(capture(frame));
    if (!frame.isLifted) objects.push([]);
  }
  return once(() =>
    objects.slice(0, -1).map((parts) => Object.fromEntries(parts.flatMap((part) => Object.entries(part())))),
  );
}

/** Takes the items of the streamed arrays out of the document as they are decoded. */
export class Records {
  readonly queue: StreamedRecord[] = [];
  /** The shape whose record is open, or was last. */
  private holder: ShapeFrame | undefined = undefined;
  private field: ChildField | undefined = undefined;
  private enclosing: () => readonly Entries[] = () => [];
  private holderVersion = -1;
  private awaited = 0;
  private references = 0;
  private remembered = 0;

  constructor(
    private readonly machine: Machine,
    private readonly terms: ReadonlySet<RepeatTerm>,
  ) {}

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
    if (holder !== this.holder || holder.version !== this.holderVersion) {
      const shapes = shapesAround(holder);
      for (const shape of shapes) reportOverdue(machine, shape);
      this.enclosing = captureEnclosing(shapes);
    }
    // Records under a faulty header must not be acted on.
    if (machine.faults > 0) throw HALT;
    this.holder = holder;
    this.holderVersion = holder.version;
    this.field = field;
    this.awaited = machine.mark;
    this.references = machine.links?.forward.length ?? 0;
    this.remembered = holder.children?.length ?? 0;
  }

  end(decoded: unknown): void {
    const { machine, enclosing } = this;
    const holder = this.holder as ShapeFrame;
    const { index } = this.field as ChildField;
    const value = machine.settled(decoded, this.references, "up to the end of this streamed record");
    machine.links?.awaited.splice(this.awaited);
    holder.children?.splice(this.remembered);
    holder.streamed ??= [];
    holder.streamed[index] = (holder.streamed[index] ?? 0) + 1;
    this.field = undefined;
    this.queue.push({ result: resultOf(value, machine.takeIssues()), enclosing });
  }
}
