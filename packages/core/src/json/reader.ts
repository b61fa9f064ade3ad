import { show } from "../issues/wording.js";
import type { Step } from "../model/node.js";
import { nullAt, type Steps, takesAbsence, wraps } from "../model/steps.js";
import type { Body, RefPlan, ShapePlan, Single, Term } from "../plan/plan.js";
import type { Option } from "../plan/summary.js";
import { surveyOf } from "../plan/survey.js";
import type { Scalar } from "../scalars/scalar.js";
import { ABSENT, NIL } from "../values/lowering.js";
import { type Entries, isObject } from "../values/objects.js";
import { type Outcome, Reading } from "../values/reading.js";
import { compareFits, INVALID, isPerfect } from "../values/run.js";
import { type Site, siteAt } from "../values/site.js";
import type { Limits } from "../xml/limits.js";
import { scalarFromJson } from "./scalars.js";
import { type Direction, JsonWalk } from "./walk.js";

/** JSON inside its steps. */
interface Entered {
  value: unknown;
  site: Site;
  /** The steps on the way in, innermost first, each with the JSON and the site outside it. */
  readonly taken: [Step, unknown, Site][];
  readonly faults: number;
  readonly mark: number;
}

/** Whether null can be a value here. Where the plan only passes its value on, it may be one further in. */
function mayBeNull(steps: Steps, plan: Term | Body | undefined): boolean {
  if (nullAt(steps) >= 0) return true;
  if (plan?.kind === "element") return mayBeNull([], plan.body());
  if (plan?.kind === "shape") return plan.node === undefined;
  return plan !== undefined && ["embedded", "either", "union", "discriminated", "choice"].includes(plan.kind);
}

/** Makes a value from parsed JSON. */
export class JsonReader extends Reading implements Direction {
  readonly isReading = true;
  private readonly walk: JsonWalk;
  /** By options and input. Without it, nested unions take exponential time. */
  private readonly outcomes = new Map<unknown, WeakMap<object, Outcome>>();

  constructor(
    private readonly root: Term,
    private readonly limits: Required<Limits>,
    readonly strict: boolean,
    depth = 0,
  ) {
    super(surveyOf(root).hasRefs);
    this.walk = new JsonWalk(this, limits, depth);
  }

  read(json: unknown, site: Site): unknown {
    return this.settled(this.walk.term(this.root, json, site));
  }

  enter(steps: Steps, json: unknown, outer: Site, plan?: Term | Body): Entered {
    const entered: Entered = { value: json, site: outer, taken: [], faults: this.faults, mark: this.mark };
    for (const step of steps.toReversed()) {
      const { value, site } = entered;
      entered.taken.unshift([step, value, site]);
      if (wraps(step)) {
        if (!isObject(value))
          return { ...entered, value: this.reportType(site, "an object with a value", value) };
        entered.value = value.value;
        entered.site = siteAt(site, "value");
      } else if (step.kind === "nullable" && value === null) return { ...entered, value: NIL };
      // As with xsi:nil, null is absent where it is not a value.
      else if (takesAbsence(step) && value == null && (value === undefined || !mayBeNull(steps, plan)))
        return { ...entered, value: ABSENT };
    }
    return entered;
  }

  leave({ value: inner, taken, faults, mark }: Entered, output: unknown): unknown {
    let value = inner === NIL ? null : output;
    for (const [step, json, site] of taken) {
      if (this.faults > faults) break;
      if (step.kind !== "verbatim") value = this.apply([step], 0, value, site, mark);
      else {
        const { source = "" } = json as Entries;
        value =
          typeof source === "string"
            ? this.hold({ value, source })
            : this.reportType(siteAt(site, "source"), "a string", source);
      }
    }
    return this.faults > faults ? INVALID : value;
  }

  /** The option that reads `json` best. */
  judge(options: readonly Option[], json: unknown, site: Site): Outcome {
    const known = this.outcomes.get(options) ?? new WeakMap<object, Outcome>();
    this.outcomes.set(options, known);
    let best = known.get(json as object);
    if (best) return best;
    for (let at = 0; at < options.length && !isPerfect(best); at++) {
      const trial = this.beginTrial();
      const outcome = this.endTrial(trial, at, this.walk.option(options[at], json, site));
      if (!best || compareFits(outcome, best) < 0) best = outcome;
    }
    if (Object(json) === json) known.set(json as object, best as Outcome);
    return best as Outcome;
  }

  pick(options: readonly Option[], json: unknown, site: Site): unknown {
    const best = this.judge(options, json, site);
    if (this.canAdopt(best)) return this.adopt(best);
    const from = this.issues.length;
    const value = this.walk.option(options[best.option], json, site);
    if (best.faults > 0 && json !== undefined)
      this.reportNoOption(site, show(json), options, best.option, from);
    return value;
  }

  scalar(scalar: Scalar, json: unknown, site: Site): unknown {
    return this.accept(site, scalarFromJson(scalar, json));
  }

  reference(plan: RefPlan, json: unknown, site: Site): unknown {
    return typeof json === "string" ? this.refer(json, plan, site) : this.reportType(site, "an id", json);
  }

  embedded(root: Single, json: unknown, site: Site, depth: number): unknown {
    const inner = new JsonReader(root, this.limits, this.strict, depth);
    return this.absorb(inner, site, () => inner.read(json, site));
  }

  object({ node }: ShapePlan, _json: Entries, value: Entries): void {
    if (node) this.links?.define(node, value);
  }
}
