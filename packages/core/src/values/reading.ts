import { Rejection, reject } from "../issues/issue.js";
import type { Step } from "../model/node.js";
import type { Steps } from "../model/steps.js";
import type { RefPlan } from "../plan/plan.js";
import { guarded } from "./callbacks.js";
import { Links, resolved } from "./links.js";
import { INVALID, Run } from "./run.js";
import type { Site } from "./site.js";
import type { Trace } from "./trace.js";
import type { Fit, Verdict } from "./verdict.js";

type Callback = Extract<Step, { kind: "refine" | "convert" }>;

const keepsValue = (step: Callback): boolean => step.kind === "refine" && !step.rewrites;

/** What one option of a union made of its input. */
export interface Outcome extends Fit {
  readonly value: unknown;
  /** Whether it met something that a trial must leave undone, so that its value will not do. */
  readonly hadEffects: boolean;
}

/** The counters as they stood before a trial. */
export interface Trial {
  readonly faults: number;
  readonly skipped: number;
  readonly flaws: number;
  readonly effects: number;
  readonly trace: Trace | undefined;
}

/** What reading XML and reading JSON share: modifiers, references and trials. */
export class Reading extends Run {
  /** Counts ids, references and streamed records. */
  effects = 0;
  readonly links: Links | undefined;

  constructor(hasRefs: boolean) {
    super();
    this.links = hasRefs ? new Links(this) : undefined;
  }

  /** Takes a value through its steps, from the one at `from` outwards. */
  apply(steps: Steps, from: number, input: unknown, site: Site): unknown {
    let value = input;
    for (let at = from; at < steps.length && value !== INVALID; at++) {
      const step = steps[at];
      switch (step.kind) {
        case "default":
          if (value === undefined) value = this.accept(site, guarded(step.make, undefined), at);
          break;
        case "variant":
          value = this.hold(
            step.key === "kind" ? { kind: step.label, value } : { [step.key]: step.label, value },
          );
          break;
        case "verbatim": {
          const source = this.sourceOf(site);
          value =
            source instanceof Rejection ? this.refuse(site, source, at + 1) : this.hold({ value, source });
          break;
        }
        case "refine":
        case "convert":
          value = this.callOrDefer(step, value, site, at);
          break;
        default:
      }
    }
    return value;
  }

  /** Every array or object that is built passes here, as it may hold stand-ins. `parts` were merged into it. */
  hold<T extends object>(container: T, parts?: readonly unknown[]): T {
    this.links?.watch(container, parts);
    return container;
  }

  override claimId(id: string, site: Site): void {
    this.effects++;
    super.claimId(id, site);
  }

  refer(id: string, plan: RefPlan, site: Site): unknown {
    this.effects++;
    return this.links?.refer(id, plan, site);
  }

  /** The finished value of a document. */
  settled(value: unknown): unknown {
    this.links?.finishDocument();
    return resolved(value);
  }

  /** Begins the trial of an option of the union at `site`. */
  beginTrial(site: Site): Trial {
    const { faults, skipped, flaws, effects, trace } = this;
    this.trials++;
    this.trace = this.newTrace(site);
    return { faults, skipped, flaws, effects, trace };
  }

  /** Undoes all that the trial counted. */
  endTrial(before: Trial, option: number, value: unknown): Outcome {
    const outcome = {
      option,
      value,
      faults: this.faults - before.faults,
      skipped: this.skipped - before.skipped,
      flaws: this.flaws - before.flaws,
      trace: this.trace as Trace,
      hadEffects: this.effects > before.effects,
    };
    this.trials--;
    ({
      faults: this.faults,
      skipped: this.skipped,
      flaws: this.flaws,
      effects: this.effects,
      trace: this.trace,
    } = before);
    return outcome;
  }

  /** Whether the outcome of a trial can stand, or its option must be read again in earnest. */
  canAdopt(outcome: Outcome): boolean {
    return this.trials > 0 || (outcome.faults === 0 && !outcome.hadEffects);
  }

  adopt(site: Site, verdict: Verdict<Outcome>): unknown {
    const { best } = verdict;
    this.countVerdict(site, verdict);
    if (best.hadEffects) this.effects++;
    return best.faults > 0 ? INVALID : best.value;
  }

  /** The source text of the element at `site`. */
  protected sourceOf(_site: Site): string | Rejection {
    return this.trials > 0 ? "" : reject("x.verbatim() needs the source text, which events do not carry.");
  }

  private call(step: Callback, value: unknown, site: Site, at: number): unknown {
    const result = this.accept(
      site,
      guarded(step.kind === "refine" ? step.check : step.decode, value),
      at,
      true,
    );
    return keepsValue(step) && result !== INVALID ? value : result;
  }

  private callOrDefer(step: Callback, value: unknown, site: Site, at: number): unknown {
    const { links } = this;
    if (links === undefined) return this.call(step, value, site, at);
    const result = links.waitOf(value)
      ? links.defer(value, site, keepsValue(step), (known) => this.call(step, known, site, at))
      : this.call(step, resolved(value), site, at);
    if (step.kind === "convert" && result !== INVALID) links.converted(step, value, result);
    return result;
  }
}
