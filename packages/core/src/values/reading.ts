import { Rejection, reject } from "../issues/issue.js";
import type { Step } from "../model/node.js";
import type { Steps } from "../model/steps.js";
import type { RefPlan } from "../plan/plan.js";
import { Links, Pending } from "./links.js";
import { type Fit, guarded, INVALID, Run } from "./run.js";
import type { Site } from "./site.js";

type Callback = Extract<Step, { kind: "refine" | "convert" }>;

/** What one option of a union made of its input. */
export interface Outcome extends Fit {
  readonly option: number;
  readonly value: unknown;
  /** Whether it met something that a trial must leave undone, so that its value will not do. */
  readonly hadEffects: boolean;
  /** Whether its value has stand-ins for references. */
  readonly waits: boolean;
}

/** The counters as they stood before a trial. */
export interface Trial extends Fit {
  readonly effects: number;
  readonly awaited: number;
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

  /** To be noted before a value is built, and given to `apply` afterwards. */
  get mark(): number {
    return this.links === undefined ? 0 : this.links.awaited.length;
  }

  /** Takes a value through its steps, from the one at `from` outwards. */
  apply(steps: Steps, from: number, input: unknown, site: Site, mark: number): unknown {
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
          value = this.callOrDefer(step, value, site, at, mark);
          break;
        default:
      }
    }
    return value;
  }

  /** Every array or object that is built passes here, as it may hold stand-ins. */
  hold<T extends object>(container: T): T {
    if (this.links?.awaited.length) this.links.watch(container);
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

  /** The finished value of a document, or of a streamed record that began with `from` references open. */
  settled(value: unknown, from = 0, where = "in the document"): unknown {
    this.links?.settle(from, where);
    return value instanceof Pending ? value.value : value;
  }

  beginTrial(): Trial {
    this.trials++;
    return { faults: this.faults, skipped: this.skipped, effects: this.effects, awaited: this.mark };
  }

  /** Undoes all that the trial counted. */
  endTrial(before: Trial, option: number, value: unknown): Outcome {
    const outcome = {
      option,
      value,
      faults: this.faults - before.faults,
      skipped: this.skipped - before.skipped,
      hadEffects: this.effects > before.effects,
      waits: this.mark > before.awaited,
    };
    this.trials--;
    ({ faults: this.faults, skipped: this.skipped, effects: this.effects } = before);
    this.links?.awaited.splice(before.awaited);
    return outcome;
  }

  /** Whether the outcome of a trial can stand, or its option must be read again in earnest. */
  canAdopt(outcome: Outcome): boolean {
    return this.trials > 0 || (outcome.faults === 0 && !outcome.hadEffects);
  }

  adopt(outcome: Outcome): unknown {
    this.faults += outcome.faults;
    this.skipped += outcome.skipped;
    if (outcome.hadEffects) this.effects++;
    if (outcome.waits) this.links?.awaited.push(new Pending());
    return outcome.faults > 0 ? INVALID : outcome.value;
  }

  /** The source text of the element at `site`. */
  protected sourceOf(_site: Site): string | Rejection {
    return this.trials > 0 ? "" : reject("x.verbatim() needs the source text, which events do not carry.");
  }

  private call(step: Callback, value: unknown, site: Site, at: number): unknown {
    const result = this.accept(site, guarded(step.kind === "refine" ? step.check : step.decode, value), at);
    return step.kind === "refine" && result !== INVALID ? value : result;
  }

  private callOrDefer(step: Callback, value: unknown, site: Site, at: number, mark: number): unknown {
    const { links } = this;
    if (links === undefined) return this.call(step, value, site, at);
    const waits = links.awaited.length > mark;
    const result = waits
      ? links.defer(mark, value, (known) => this.call(step, known, site, at))
      : this.call(step, value, site, at);
    if (step.kind === "convert" && result !== INVALID) links.converted(step, value, result);
    // A check leaves its value as it is, so others may refer to that before the check has run.
    return waits && step.kind === "refine" ? value : result;
  }
}
