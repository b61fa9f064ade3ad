import { Frame } from "../../decode/frame.js";
import { checkBlank } from "../../encode/blank.js";
import type { Encoder } from "../../encode/encoder.js";
import type { Walk } from "../../json/walk.js";
import { namesLabel } from "../../plan/labels.js";
import type { Field, InnerPart, OpenRun, Plan, Repetition, RunPlan } from "../../plan/plan.js";
import { fieldAbsenceAt, NO_STEPS, type Steps } from "../../plan/steps.js";
import type { Site } from "../../run/site.js";
import type { Name } from "../../xml/names.js";
import { type Siblings, siblingsAt } from "../raw/siblings.js";
import type { ChildField } from "../shape/child-field.js";
import type { Slot } from "../shape/fields.js";
import type { ShapePlan } from "../shape/plan.js";
import type { ShapeReader } from "../shape/read.js";
import { beginObject, ShapeWriter, writeChildField } from "../shape/write.js";

/** Whether a child for `field` belongs to the run whose last child was for the field at `lastField`. */
function continuesRun(field: ChildField, lastField: number): boolean {
  return field.index > lastField || (field.index === lastField && field.isList);
}

export class GroupPlan implements RunPlan {
  readonly form = "run";
  readonly plan: Plan = this;
  readonly neverNull = true;
  readonly names: readonly Name[];
  readonly takesOthers: boolean;
  readonly ordered: boolean;
  private readonly fields: readonly ChildField[];

  constructor(
    private readonly shape: ShapePlan,
    readonly steps: Steps,
  ) {
    this.names = shape.children.names;
    this.takesOthers = shape.fallback !== undefined;
    this.ordered = shape.ordered;
    this.fields = shape.childFields;
  }

  expected(): string {
    return namesLabel(this.names);
  }

  parts(): InnerPart[] {
    return [{ plan: this.shape, steps: NO_STEPS }];
  }

  holdsRecords(isRepeated: boolean): boolean {
    return this.fields.some((field) => field.holdsRecords(isRepeated));
  }

  begin(parent: Frame, field: Field, index: number): OpenRun {
    const { shape } = this;
    const { decoder } = parent;
    const outer = parent.reader as ShapeReader;
    const frame = new Frame(decoder, parent, parent.node, this.steps, field.pathKey, index, 0, field);
    const reader = shape.read(frame);
    frame.reader = reader;
    reader.counter = outer.counter ?? (index >= 0 ? outer : undefined);
    decoder.remember(frame);
    return {
      frame,
      continuesWith(tag) {
        const member = (shape.slotFor(tag) as Slot).field;
        const { lastField, openRun } = reader;
        return (
          continuesRun(member, lastField) || (openRun?.frame.field === member && openRun.continuesWith(tag))
        );
      },
      take: (tag) => reader.take(shape.slotFor(tag) as Slot, tag),
      close() {
        frame.below = decoder.top;
        reader.close();
      },
    };
  }

  write(encoder: Encoder, value: unknown, site: Site, repetition: Repetition | undefined): void {
    const { shape, steps } = this;
    const { schedule, writer, writing } = encoder;
    const wentWell = writing.watch();
    if (!beginObject(encoder, shape, value, site)) return;
    const fieldsWentWell = writing.watch();
    const fields = new ShapeWriter(
      encoder,
      shape,
      value,
      site,
      [...siblingsAt(site)].at(-1) as Siblings | undefined,
    );
    const written: ChildField[] = [];
    const writeField = (field: ChildField, index: number): void => {
      const { elements } = writer;
      writeChildField(field, index, fields);
      schedule.after(() => writer.elements > elements && written.push(field));
    };
    schedule.each(this.fields, writeField, undefined);
    schedule.after(() => {
      const [first] = written;
      if (repetition) {
        const { lastField } = repetition;
        const merges =
          !first ||
          continuesRun(first, lastField) ||
          (first.index === lastField && first.item.form === "run");
        const message =
          "Nothing in the XML would mark where this run of the group begins. Give it a value for its first field.";
        if (merges && fieldsWentWell()) encoder.reportUnwritable(site, message);
        repetition.lastField = written.at(-1)?.index ?? lastField;
      }
      if (!first && wentWell()) checkBlank(encoder, steps, fieldAbsenceAt(steps), value, site);
    });
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    return walk.object(this.shape, input, site);
  }
}
