import { Rejection } from "../issues/issue.js";
import type { CheckStep, ConvertStep, DefaultStep, Steps, WrapStep } from "../plan/steps.js";
import { outsideWraps } from "../plan/steps.js";
import type { Survey } from "../plan/survey.js";
import { labelled, outcomeOf } from "./callbacks.js";
import { type Checkpoint, caught, checkpointOf } from "./catch.js";
import { INVALID, Issues } from "./issues.js";
import type { ReadReferences } from "./references.js";
import type { Site } from "./site.js";

/** The outcomes of callbacks that have run ahead of their turn, in that order. */
export interface EarlierCalls {
  readonly hasCall: boolean;
  take(): unknown;
}

/** Takes values through their steps as they are decoded, from XML or from JSON. */
export class Reading {
  readonly issues = new Issues();
  references: ReadReferences | undefined = undefined;
  earlierCalls: EarlierCalls | undefined = undefined;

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
        value = this.issues.accept(site, this.outcome(step, undefined), at);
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

  private wrap(step: WrapStep, value: unknown, site: Site, at: number): unknown {
    if (!step.find) return this.hold(labelled(step, value));
    const found = step.find(this, site);
    return found instanceof Rejection
      ? this.issues.refuse(site, found, at + 1)
      : this.hold({ value, [step.key]: found });
  }

  private call(step: CheckStep | ConvertStep, value: unknown, site: Site, at: number): unknown {
    const run = (known: unknown): unknown => this.issues.accept(site, this.outcome(step, known), at, true);
    return this.references ? this.references.call(step, value, site, run) : run(value);
  }

  private outcome(step: CheckStep | ConvertStep | DefaultStep, value: unknown): unknown {
    return this.earlierCalls?.hasCall ? this.earlierCalls.take() : outcomeOf(step, value);
  }
}
