import { Frame } from "../../decode/frame.js";
import { checkBlank } from "../../encode/blank.js";
import type { Encoder } from "../../encode/encoder.js";
import type { Walk } from "../../json/walk.js";
import { namesLabel } from "../../plan/labels.js";
import type { Field, InnerPart, OpenRun, Plan, Repetition, RunPlan } from "../../plan/plan.js";
import { fieldAbsenceAt, joinSteps, NO_STEPS, type Steps } from "../../plan/steps.js";
import type { Site } from "../../run/site.js";
import type { Entries } from "../../values/objects.js";
import type { Name } from "../../xml/names.js";
import { type Siblings, siblingsAt } from "../raw/siblings.js";
import type { ShapePlan } from "../shape/plan.js";
import type { ShapeReader } from "../shape/read.js";
import { type FieldTrack, Written } from "../shape/track.js";
import { beginObject, ShapeWriter, writeChildField } from "../shape/write.js";

const UNMARKED_RUN =
  "Nothing in the XML would mark where this run of the group begins. Give it a value for its first field, or join it to the run before.";

export class GroupPlan implements RunPlan {
  readonly form = "run";
  readonly plan: Plan = this;
  readonly neverNull = true;
  readonly names: readonly Name[];
  readonly ordered: boolean;

  constructor(
    private readonly shape: ShapePlan,
    readonly steps: Steps,
    /** Whether its value is a part of the object around it, which has had its own checks. */
    private readonly isMerged = false,
  ) {
    this.names = shape.children.names;
    this.ordered = shape.ordered;
  }

  expected(): string {
    return namesLabel(this.names, this.shape.wildcards);
  }

  parts(): InnerPart[] {
    return [{ plan: this.shape, steps: NO_STEPS }];
  }

  merged(outer: Steps): GroupPlan {
    return new GroupPlan(this.shape, joinSteps(this.steps, outer), true);
  }

  begin(parent: Frame, field: Field, index: number): OpenRun {
    const { shape } = this;
    const { decoder } = parent;
    const outer = parent.reader as ShapeReader;
    const frame = new Frame(decoder, parent, parent.node, this.steps, field.pathKey, index, 0, field);
    const reader = shape.read(frame);
    frame.reader = reader;
    reader.counter = outer.counter ?? (index >= 0 || outer.plan.isContested ? outer : undefined);
    decoder.remember(frame);
    return {
      frame,
      take: (tag) => reader.open(tag),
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
    if (!this.isMerged && !beginObject(encoder, shape, value, site)) return;
    const track = repetition?.track as FieldTrack | undefined;
    const siblings = [...siblingsAt(site)].at(-1) as Siblings | undefined;
    const { elements } = writer;
    const reportUnmarked = (): void => encoder.reportUnwritable(site, UNMARKED_RUN);
    const fields = new ShapeWriter(
      encoder,
      shape,
      value as Entries,
      site,
      siblings,
      track && new Written(shape, track, reportUnmarked),
    );
    schedule.each(shape.childFields, writeChildField, fields);
    schedule.after(() => {
      if (writer.elements > elements || !wentWell()) return;
      if (track?.field.isList) reportUnmarked();
      else checkBlank(encoder, steps, fieldAbsenceAt(steps), value, site);
    });
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    return walk.object(this.shape, input, site, this.isMerged);
  }
}
