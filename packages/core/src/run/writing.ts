import { Rejection } from "../issues/issue.js";
import { oneWayError } from "../plan/one-way.js";
import { type CheckStep, type ConvertStep, type Steps, takesAbsence, type WrapStep } from "../plan/steps.js";
import type { Survey } from "../plan/survey.js";
import { entryOf } from "../values/memo.js";
import { type Entries, isObject, isOpaque } from "../values/objects.js";
import { guarded } from "./callbacks.js";
import { countChanges } from "./changes.js";
import { INVALID, Issues } from "./issues.js";
import { checkWrapperKeys } from "./keys.js";
import { type Patch, patched } from "./patches.js";
import type { WrittenReferences } from "./references.js";
import { Schedule } from "./schedule.js";
import { type Site, siteAt } from "./site.js";

/** What is left of an optional value that is not there, and of a null one. */
export const ABSENT = Symbol("absent");
export const NIL = Symbol("nil");

/** A value with its steps taken off. */
export interface Stripped {
  /** `ABSENT`, `NIL`, `INVALID`, or what the plan is to write. */
  value: unknown;
  site: Site;
  /** What the steps have left to do once the value is written, outermost first. */
  exits: (() => void)[] | undefined;
  /** The objects that were taken off by wrapping steps, outermost first. */
  wrappers: [step: WrapStep, outer: Entries][] | undefined;
}

/** Results by what produced them, and then by the value that they are for. */
export type Memo = Map<unknown, Map<unknown, unknown>>;

/** The value inside its transforms, or a rejection. */
export function unconverted(steps: Steps, value: unknown): unknown {
  return steps.reduceRight(
    (outer, step) =>
      step.kind === "convert" && !(outer instanceof Rejection) ? guarded(step.encode, outer) : outer,
    value,
  );
}

/** Takes values out of their steps as they are encoded, to XML or to JSON. */
export class Writing {
  readonly issues = new Issues();
  readonly schedule = new Schedule();
  references: WrittenReferences | undefined = undefined;
  /** The defaults and streamed items that a refinement further out is to see. None if no refinement waits. */
  patches: Patch[] | undefined = undefined;
  /** How many iterables the open trials have had to leave unread. */
  unread = 0;
  /** Whether what is being written has passed a trial, so that its refinements need not run again. */
  skipsChecks = false;
  /** How many unions are being written. */
  openUnions = 0;
  /** What has been worked out inside the open unions. Without it, unions that nest take exponential time. */
  memo: Memo | undefined = undefined;

  constructor({ setUps, isOneWay, root }: Survey) {
    if (isOneWay) throw oneWayError(root);
    for (const setUp of setUps) setUp.writing?.(this);
  }

  /** The cached results of `source`, a union or a transform, by value. */
  memoOf(source: unknown): Map<unknown, unknown> {
    this.memo ??= new Map();
    return entryOf(this.memo, source, () => new Map());
  }

  /** Takes the steps off a value. To be followed by `finish`, once that has been given to its plan. */
  strip(steps: Steps, value: unknown, site: Site): Stripped {
    const stripped: Stripped = { value, site, exits: undefined, wrappers: undefined };
    for (let at = steps.length - 1; at >= 0; at--) {
      stripped.value = this.takeOff(steps, at, stripped);
      if (stripped.value === ABSENT || stripped.value === NIL || stripped.value === INVALID) break;
    }
    return stripped;
  }

  finish({ exits }: Stripped): void {
    if (exits) for (const exit of exits.reverse()) this.schedule.after(exit);
  }

  /** Has `write` write the value inside its steps, unless they refuse it. */
  through(steps: Steps, value: unknown, site: Site, write: (value: unknown, site: Site) => unknown): unknown {
    const stripped = this.strip(steps, value, site);
    const result = stripped.value === INVALID ? INVALID : write(stripped.value, stripped.site);
    this.finish(stripped);
    return result;
  }

  /** Gives a function that says whether all that is written from now on had no issue and was read to its end. */
  watch(): () => boolean {
    const { faults } = this.issues;
    const { unread } = this;
    return () => this.issues.faults === faults && this.unread === unread;
  }

  /** Notes at `site` the `patches` that were found for the same value at `from`. */
  repatch(value: unknown, site: Site, from: Site, patches: readonly Patch[]): void {
    if (patches.length > 0) this.patches?.push({ site, value: patched(value, from, patches) });
  }

  private takeOff(steps: Steps, at: number, stripped: Stripped): unknown {
    const { issues } = this;
    const { value, site } = stripped;
    const step = steps[at];
    switch (step.kind) {
      case "optional":
        return value === undefined ? ABSENT : value;
      case "nullable":
        return value === null ? NIL : value;
      case "catch":
        return value;
      case "default": {
        if (value !== undefined) return value;
        const filled = issues.accept(site, guarded(step.make, undefined));
        this.patches?.push({ site, value: filled });
        return filled;
      }
      case "refine":
        if (!this.skipsChecks) this.beginCheck(step, stripped);
        return value;
      case "convert":
        return value === undefined && !steps.slice(0, at).some(takesAbsence)
          ? issues.reportType(site, "what its transform takes", value)
          : this.beginConversion(step, stripped);
      default:
        if (!isObject(value) || (isOpaque(value) && !("value" in value)))
          return issues.reportType(site, "an object with a value", value);
        checkWrapperKeys(issues, site, step.key, value);
        stripped.wrappers = [...(stripped.wrappers ?? []), [step, value]];
        stripped.site = siteAt(site, "value");
        return value.value;
    }
  }

  /** The check runs last, so that it sees only well-typed values, with their defaults. */
  private beginCheck({ check }: CheckStep, stripped: Stripped): void {
    const { value, site } = stripped;
    const outer = this.patches;
    const patches = outer ?? [];
    const from = patches.length;
    const wentWell = this.watch();
    this.patches = patches;
    onExit(stripped, () => {
      this.patches = outer;
      if (wentWell())
        this.issues.accept(site, guarded(check, patched(value, site, patches.slice(from))), 0, true);
    });
  }

  private beginConversion(step: ConvertStep, stripped: Stripped): unknown {
    const { value, site } = stripped;
    const { issues, patches } = this;
    const { trial } = issues;
    if (patches === undefined && trial === undefined) return issues.accept(site, this.convert(step, value));
    const wentWell = this.watch();
    const passedOn = trial?.passedOn;
    const encoded = issues.accept(site, this.convert(step, value));
    if (trial && encoded === value && !step.schema) trial.passedOn = value;
    // What is filled in behind a transform does not show in the value outside it.
    this.patches = undefined;
    onExit(stripped, () => {
      this.patches = patches;
      if (!trial) return;
      trial.passedOn = passedOn;
      // A transform may well accept another option's value, so the one that gives it back must win.
      if (!step.schema && wentWell()) countChanges(trial, value, guarded(step.decode, encoded), site);
    });
    return encoded;
  }

  private convert(step: ConvertStep, value: unknown): unknown {
    this.references?.noteTransformed(value);
    // A Map takes -0 for 0.
    if (this.openUnions === 0 || Object.is(value, -0)) return guarded(step.encode, value);
    const results = this.memoOf(step);
    if (!results.has(value)) results.set(value, guarded(step.encode, value));
    return results.get(value);
  }
}

/** Has `exit` run once the value is written, before what its steps have left to do. */
export function onExit(stripped: Stripped, exit: () => void): void {
  stripped.exits ??= [];
  stripped.exits.push(exit);
}
