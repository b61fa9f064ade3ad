import { builtInType } from "../issues/built-ins.js";
import { Rejection } from "../issues/issue.js";
import type { ConvertStep, Step } from "../model/node.js";
import { type Steps, takesAbsence, wrapperKeys } from "../model/steps.js";
import { guarded } from "./callbacks.js";
import { dataKeys, type Entries, isObject, isOpaque, isPlain, peekKey } from "./objects.js";
import { type Patch, patched } from "./patches.js";
import { INVALID, Run } from "./run.js";
import { type Site, siteAt } from "./site.js";

/** What is left of an optional value that is not there, and of a null one. */
export const ABSENT = Symbol("absent");
export const NIL = Symbol("nil");

/** A value inside its steps: `ABSENT`, `NIL`, `INVALID` or what the plan is to write. */
export interface Lowered {
  value: unknown;
  site: Site;
  /** What the steps have left to do once the value is written, outermost first. */
  exits: (() => void)[] | undefined;
  /** The steps that were taken off as `{ …, value }`, outermost first. */
  wrappers: [step: Step, outer: Entries][] | undefined;
}

/** The value inside its transforms, or a rejection. */
export function unconverted(steps: Steps, value: unknown): unknown {
  return steps.reduceRight(
    (outer, step) =>
      step.kind === "convert" && !(outer instanceof Rejection) ? guarded(step.encode, outer) : outer,
    value,
  );
}

/** Counts for more than any number of keys that an object is likely to have. */
const ANOTHER_CLASS = 1000;

function isSameClass(a: unknown, b: Entries): a is Entries {
  if (!isObject(a)) return false;
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  // Each realm has prototypes of its own.
  return (isPlain(a) && isPlain(b)) || (builtInType(a) !== "Object" && builtInType(a) === builtInType(b));
}

/** Takes values through their modifiers on the way out. */
export abstract class Lowering extends Run {
  /** Collected while a refinement waits for its value. */
  patches: Patch[] | undefined = undefined;
  /** Iterables that a trial had to leave unread. */
  unread = 0;
  /** Whether a trial has passed what is being written, so that its refinements need not run again. */
  protected proven = false;

  protected abstract convert(step: ConvertStep, value: unknown): unknown;

  /** Runs `action` once what has just been started is written. */
  later(action: () => void): void {
    action();
  }

  /** To be followed by `finish`, once the value is written. */
  lower(steps: Steps, value: unknown, site: Site): Lowered {
    const lowered: Lowered = { value, site, exits: undefined, wrappers: undefined };
    for (let at = steps.length - 1; at >= 0; at--) {
      lowered.value = this.takeOff(steps, at, lowered);
      if (lowered.value === ABSENT || lowered.value === NIL || lowered.value === INVALID) break;
    }
    return lowered;
  }

  finish({ exits }: Lowered): void {
    if (exits) for (const exit of exits.reverse()) this.later(exit);
  }

  /** Has `write` write the value inside its steps, unless they refuse it. */
  through(steps: Steps, value: unknown, site: Site, write: (value: unknown, site: Site) => unknown): unknown {
    const lowered = this.lower(steps, value, site);
    const result = lowered.value === INVALID ? INVALID : write(lowered.value, lowered.site);
    this.finish(lowered);
    return result;
  }

  private takeOff(steps: Steps, at: number, lowered: Lowered): unknown {
    const { value, site } = lowered;
    const step = steps[at];
    switch (step.kind) {
      case "optional":
        return value === undefined ? ABSENT : value;
      case "nullable":
        return value === null ? NIL : value;
      case "default": {
        if (value !== undefined) return value;
        const filled = this.accept(site, guarded(step.make, undefined));
        this.patches?.push({ site, value: filled });
        return filled;
      }
      case "refine":
        if (!this.proven) this.beginCheck(step.check, lowered);
        return value;
      case "convert": {
        const isMissing = value === undefined && !steps.slice(0, at).some(takesAbsence);
        return isMissing
          ? this.reportType(site, "what its transform takes", value)
          : this.beginConversion(step, lowered);
      }
      default:
        if (!isObject(value) || (isOpaque(value) && !("value" in value)))
          return this.reportType(site, "an object with a value", value);
        if (this.trace) this.checkKeys(site, wrapperKeys(step), value, false);
        lowered.wrappers = [...(lowered.wrappers ?? []), [step, value]];
        lowered.site = siteAt(site, "value");
        return value.value;
    }
  }

  /** The check runs last, so that it sees only well-typed values, with their defaults. */
  private beginCheck(check: (value: unknown) => unknown, lowered: Lowered): void {
    const { value, site } = lowered;
    const { faults, unread, patches: outer } = this;
    const patches = outer ?? [];
    const from = patches.length;
    this.patches = patches;
    lowered.exits ??= [];
    lowered.exits.push(() => {
      this.patches = outer;
      if (this.faults > faults || this.unread > unread) return;
      this.accept(site, guarded(check, patched(value, site, patches.slice(from))), 0, true);
    });
  }

  private beginConversion(step: ConvertStep, lowered: Lowered): unknown {
    const { value, site } = lowered;
    const { patches, faults, unread, passedOn } = this;
    const encoded = this.accept(site, this.convert(step, value));
    if (patches === undefined && this.trace === undefined) return encoded;
    if (encoded === value && !step.schema) this.passedOn = value;
    // What is filled in behind a transform does not show in the value outside it.
    this.patches = undefined;
    lowered.exits ??= [];
    lowered.exits.push(() => {
      this.patches = patches;
      this.passedOn = passedOn;
      // A transform may well accept another option's value, so the one that gives it back must win.
      const fits = this.trace && !step.schema && this.faults === faults && this.unread === unread;
      if (fits) this.countChanges(value, guarded(step.decode, encoded), site);
    });
    return encoded;
  }

  /** Counts how far what a transform gives back is from its input: most of all if it is of another class. */
  private countChanges(value: unknown, back: unknown, site: Site): void {
    const alter = (at: Site, weight: number): void => {
      this.skipped += weight;
      this.trace?.markLost(at, "altered");
    };
    if (!isObject(value)) {
      if (
        Array.isArray(value) ? !Array.isArray(back) : !Object.is(back, value) && typeof value !== "function"
      )
        alter(site, 1);
    } else if (!isSameClass(back, value)) alter(site, ANOTHER_CLASS);
    else {
      for (const key of isOpaque(value) ? Object.keys(value) : dataKeys(value)) {
        const [item, again] = [peekKey(value, key), peekKey(back, key)];
        if (item !== undefined && again === undefined) this.countSkipped(siteAt(site, key));
        else if (Object(item) !== item && !Object.is(again, item)) alter(siteAt(site, key), 1);
      }
    }
  }
}
