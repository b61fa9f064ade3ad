import { routesOf, wildcardsOf } from "../../plan/element.js";
import type { ChildPlan, RunPlan, SinglePlan } from "../../plan/plan.js";
import { catches, fieldAbsenceAt, type Steps } from "../../plan/steps.js";
import { reportCount, reportMisread, reportMissing } from "./diagnosis.js";
import type { Merger, ShapeField } from "./fields.js";
import type { ShapePlan } from "./plan.js";
import type { ShapeReader } from "./read.js";

/** A field of child elements. */
export class ChildField implements ShapeField {
  readonly steps: Steps;
  readonly absenceAt: number;
  /** The plan, or its item if it repeats. */
  readonly item: SinglePlan | RunPlan;
  readonly isList: boolean;
  /** For a run, its own shape. */
  readonly members: ShapePlan | undefined;
  /** How many items or runs it takes, if it takes any. */
  readonly min: number;
  readonly max: number;
  /** Whether it has a value even with no child. */
  readonly mayBeEmpty: boolean;
  /** The same, or it has a `.catch()` for that. */
  readonly mayBePassed: boolean;

  constructor(
    readonly key: string,
    readonly pathKey: string | undefined,
    readonly index: number,
    readonly plan: ChildPlan,
    readonly merger: Merger | undefined = undefined,
  ) {
    this.steps = plan.steps;
    this.absenceAt = fieldAbsenceAt(plan.steps);
    this.item = plan.form === "repeat" ? plan.item : plan;
    this.isList = plan.form === "repeat";
    this.members = this.item.form === "run" ? (this.item.parts()[0].plan as ShapePlan) : undefined;
    this.min = plan.form === "repeat" ? (plan.min ?? 0) : 1;
    this.max = plan.form === "repeat" ? (plan.max ?? Number.POSITIVE_INFINITY) : 1;
    const run = this.isList ? undefined : this.members;
    this.mayBeEmpty = this.absenceAt >= 0 || this.min <= 0 || !!run?.mayBeEmpty;
    this.mayBePassed =
      this.mayBeEmpty ||
      catches(plan.steps) ||
      (!!run && !run.branches && run.requiredAfter(-1) === run.fields.length);
  }

  takePlace(shape: ShapePlan): void {
    const { item, members } = this;
    shape.childFields.push(this);
    if (item.form === "run")
      for (const name of item.names) shape.addChild(name, { field: this, element: undefined });
    else for (const element of routesOf(item)) shape.addChild(element.name, { field: this, element });
    for (const { only, except, element } of members?.wildcards ?? wildcardsOf(item as SinglePlan))
      shape.wildcards.push({ field: this, element: members ? undefined : element, only, except });
    const fallback = item.form === "oneOf" ? item.fallback : undefined;
    if (fallback || members?.fallback) {
      shape.claim("the undeclared children", this);
      shape.fallback = { field: this, element: fallback };
    }
    if (this.holdsRecords(false)) shape.records ??= this;
  }

  /** Whether it repeats elements of several names, so that skipping an unknown child could lose one. */
  holdsRecords(isRepeated: boolean): boolean {
    const { item, members } = this;
    const repeats = isRepeated || this.isList;
    if (members) return members.childFields.some((field) => field.holdsRecords(repeats));
    return item.form === "oneOf" && item.names.length > 0 && repeats;
  }

  complete(reader: ShapeReader): unknown {
    const { plan, absenceAt } = this;
    const { issues } = reader.decoder;
    const count = reader.countOf(this);
    const isRequired = absenceAt < 0 && this.min > 0;
    // An empty run tells which of its fields are missing, or is a value if none is.
    if (count === 0 && plan.form === "run" && isRequired) return reader.readEmptyRun(this, plan);
    const since = reader.decoder.reading.checkpoint();
    const { faults } = issues;
    reader.caught?.restore(this);
    if (count > 0 || !reportMisread(reader, this, isRequired)) {
      if (count === 0 && absenceAt >= 0) return reader.absent(this);
      if (plan.form !== "repeat") reportMissing(reader, this);
      else if (count < this.min || count > this.max) reportCount(reader, this, plan, count);
    }
    return issues.faults > faults || plan.form !== "repeat"
      ? reader.recover(this, since)
      : reader.finishList(this, (reader.values[this.index] ?? []) as unknown[]);
  }
}
