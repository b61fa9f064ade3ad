import { show } from "../issues/wording.js";
import { nullAt, type Steps, takesAbsence } from "../model/steps.js";
import type { RefPlan, ShapePlan, Single, Term } from "../plan/plan.js";
import type { Option } from "../plan/summary.js";
import { surveyOf } from "../plan/survey.js";
import type { Scalar } from "../scalars/scalar.js";
import { type Entries, isObject } from "../values/objects.js";
import { type Outcome, Reading } from "../values/reading.js";
import { compareFits, INVALID } from "../values/run.js";
import { type Site, siteAt } from "../values/site.js";
import type { Write } from "../values/writing.js";
import type { Limits } from "../xml/limits.js";
import { scalarFromJson } from "./scalars.js";
import { type Direction, JsonWalk } from "./walk.js";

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

  modified(steps: Steps, json: unknown, site: Site, walk: Write, at = steps.length - 1): unknown {
    if (at < 0) return walk(json, site);
    const step = steps[at];
    const { faults, mark } = this;
    let value: unknown;
    if (step.kind === "variant" || step.kind === "verbatim") {
      if (!isObject(json)) return this.reportType(site, "an object with a value", json);
      value = this.modified(steps, json.value, siteAt(site, "value"), walk, at - 1);
      if (step.kind === "verbatim") {
        const { source = "" } = json;
        return typeof source === "string"
          ? this.hold({ value, source })
          : this.reportType(siteAt(site, "source"), "a string", source);
      }
    } else if (step.kind === "nullable" && json === null) return null;
    // As with xsi:nil, null is absent where it is not a value.
    else if (!takesAbsence(step) || (json !== undefined && (json !== null || nullAt(steps) >= 0)))
      value = this.modified(steps, json, site, walk, at - 1);
    return this.faults > faults ? INVALID : this.apply([step], 0, value, site, mark);
  }

  /** The option that reads `json` best. */
  judge(options: readonly Option[], json: unknown, site: Site): Outcome {
    const known = this.outcomes.get(options) ?? new WeakMap<object, Outcome>();
    this.outcomes.set(options, known);
    let best = known.get(json as object);
    if (best) return best;
    for (let at = 0; at < options.length && !(best?.faults === 0 && best.skipped === 0); at++) {
      const trial = this.beginTrial();
      const outcome = this.endTrial(trial, at, this.walk.option(options[at], json, site));
      if (!best || compareFits(outcome, best) < 0) best = outcome;
    }
    if (Object(json) === json) known.set(json as object, best as Outcome);
    return best as Outcome;
  }

  pick<T extends Option>(
    options: readonly T[],
    json: unknown,
    site: Site,
    walk: (option: T) => unknown,
  ): unknown {
    const best = this.judge(options, json, site);
    if (this.canAdopt(best)) return this.adopt(best);
    const from = this.issues.length;
    const value = walk(options[best.option]);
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

  /** Never asked for: JSON carries the source beside the value. */
  protected sourceOf(): string {
    return "";
  }
}
