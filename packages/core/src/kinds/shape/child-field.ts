import { routesOf } from "../../plan/element.js";
import type { ChildPlan, RunPlan, SinglePlan } from "../../plan/plan.js";
import { fieldAbsenceAt, type Steps } from "../../plan/steps.js";
import { INVALID } from "../../run/issues.js";
import { siteAt } from "../../run/site.js";
import { reportMisread, reportMissing } from "./diagnosis.js";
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
  }

  takePlace(shape: ShapePlan): void {
    const { item } = this;
    shape.childFields.push(this);
    if (item.form === "run")
      for (const name of item.names) shape.addChild(name, { field: this, element: undefined });
    else for (const element of routesOf(item)) shape.addChild(element.name, { field: this, element });
    const fallback = item.form === "oneOf" ? item.fallback : undefined;
    if (fallback || (item.form === "run" && item.takesOthers)) {
      shape.claim("the undeclared children", this);
      shape.fallback = { field: this, element: fallback };
    }
    if (this.holdsRecords(false)) shape.records ??= this;
  }

  /** Whether it repeats elements of several names, so that skipping an unknown child could lose one. */
  holdsRecords(isRepeated: boolean): boolean {
    const { item } = this;
    const repeats = isRepeated || this.isList;
    return item.form === "run" ? item.holdsRecords(repeats) : item.form === "oneOf" && repeats;
  }

  complete(reader: ShapeReader): unknown {
    const { plan, absenceAt } = this;
    const { issues } = reader.decoder;
    const count = reader.countOf(this);
    if (count === 0) {
      const isRequired = absenceAt < 0 && (plan.form !== "repeat" || !!plan.min);
      // An empty run tells which of its fields are missing, or is a value if none is.
      if (plan.form === "run" && isRequired) return reader.readEmptyRun(this, plan);
      if (reportMisread(reader, this, isRequired)) return INVALID;
      if (absenceAt >= 0) return reader.absent(this);
    }
    if (plan.form !== "repeat") return reportMissing(reader, this);
    const { faults } = issues;
    plan.checkCount(issues, siteAt(reader.frame, this.pathKey), count);
    return issues.faults > faults
      ? INVALID
      : reader.finishList(this, (reader.values[this.index] ?? []) as unknown[]);
  }
}
