import { Rejection } from "../issues/issue.js";
import type { CheckStep, ConvertStep, Steps, WrapStep } from "../plan/steps.js";
import { outsideWraps } from "../plan/steps.js";
import type { Survey } from "../plan/survey.js";
import { guarded } from "./callbacks.js";
import { type Checkpoint, caught, checkpointOf } from "./catch.js";
import { INVALID, Issues } from "./issues.js";
import type { ReadReferences } from "./references.js";
import type { Site } from "./site.js";

/** Whether a callback's result is only a verdict, so that the value goes on as it is. */
export function keepsValue(step: CheckStep | ConvertStep): boolean {
  return step.kind === "refine" && !step.rewrites;
}

/** Takes values through their steps as they are decoded, from XML or from JSON. */
export class Reading {
  readonly issues = new Issues();
  references: ReadReferences | undefined = undefined;

  private readonly hasCatches: boolean;

  constructor({ setUps, hasCatches }: Survey) {
    this.hasCatches = hasCatches;
    for (const setUp of setUps) setUp.reading?.(this);
  }

  /** How the issues stand, if the codec has a `.catch()` that may need to know. */
  checkpoint(): Checkpoint | undefined {
    return this.hasCatches ? checkpointOf(this.issues) : undefined;
  }

  /** The value of a node that is missing or is not the right one, if `steps` catch the issues `since`. */
  recover(steps: Steps, site: Site, since: Checkpoint | undefined): unknown {
    return since ? this.apply(steps, outsideWraps(steps), INVALID, site, since) : INVALID;
  }

  /** Takes a value through its steps, from the one at `from` outwards. They may catch the issues `since`. */
  apply(steps: Steps, from: number, input: unknown, site: Site, since = this.checkpoint()): unknown {
    let value = input;
    for (let at = from; at < steps.length; at++) {
      const step = steps[at];
      if (value === INVALID) {
        if (since && step.kind === "catch") value = caught(this.issues, step, since, site);
      } else if (step.kind === "wrap") value = this.wrap(step, value, site, at);
      else if (step.kind === "refine" || step.kind === "convert") value = this.call(step, value, site, at);
      else if (step.kind === "default" && value === undefined)
        value = this.issues.accept(site, guarded(step.make, undefined), at);
    }
    return value;
  }

  /** Registers a new array or object, so that forward references in it get resolved. `parts` were merged into it. */
  hold<T extends object>(container: T, parts?: readonly unknown[]): T {
    this.references?.watch(container, parts);
    return container;
  }

  /** The value of a document that has been read to its end, with its references resolved. */
  finish(value: unknown): unknown {
    const { references } = this;
    references?.finishDocument();
    return references ? references.resolved(value) : value;
  }

  private wrap({ key, label, find }: WrapStep, value: unknown, site: Site, at: number): unknown {
    // A literal key is faster than a computed one, and this is by far the commonest.
    if (!find) return this.hold(key === "kind" ? { kind: label, value } : { [key]: label, value });
    const found = find(this, site);
    return found instanceof Rejection
      ? this.issues.refuse(site, found, at + 1)
      : this.hold({ value, [key]: found });
  }

  private call(step: CheckStep | ConvertStep, value: unknown, site: Site, at: number): unknown {
    const run = (known: unknown): unknown => {
      const result = this.issues.accept(
        site,
        guarded(step.kind === "refine" ? step.check : step.decode, known),
        at,
        true,
      );
      return keepsValue(step) && result !== INVALID ? known : result;
    };
    return this.references ? this.references.call(step, value, site, run) : run(value);
  }
}
