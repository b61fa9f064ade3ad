import { show } from "../issues/wording.js";
import { type ChildPlan, DOCUMENT, type Part, type Plan, type SinglePlan } from "../plan/plan.js";
import { type Step, type Steps, takesAbsence, wraps } from "../plan/steps.js";
import { surveyOf } from "../plan/survey.js";
import type { Checkpoint } from "../run/catch.js";
import { INVALID, type Issues } from "../run/issues.js";
import { checkWrapperKeys } from "../run/keys.js";
import { Reading } from "../run/reading.js";
import { type Site, siteAt } from "../run/site.js";
import { BY_KEYS, Trial } from "../run/trial.js";
import { adopt, canAdopt, judge, reportNoOption, type Verdict } from "../run/verdict.js";
import { ABSENT, NIL } from "../run/writing.js";
import { entryOf } from "../values/memo.js";
import { type Entries, isObject } from "../values/objects.js";
import type { Limits } from "../xml/limits.js";
import { scalarFromJson } from "./scalars.js";
import { type Direction, type Inside, type JsonScalar, Walk } from "./walk.js";

/** JSON with its steps taken off. */
interface Entered extends Inside {
  value: unknown;
  site: Site;
  /** The steps on the way in, innermost first, each with the JSON and the site outside it. */
  readonly taken: [Step, unknown, Site][];
  readonly faults: number;
  readonly since: Checkpoint | undefined;
}

/** Whether null can be a value of `plan` inside `steps`. */
function mayBeNull(steps: Steps, plan: Plan, seen = new Set<Plan>()): boolean {
  const outermost = steps.findLast((step) => wraps(step) || step.kind === "nullable");
  if (outermost) return !wraps(outermost);
  if (plan.neverNull || seen.size === seen.add(plan).size) return false;
  return plan
    .parts()
    .some((part) => (part.pathKey ?? DOCUMENT) === DOCUMENT && mayBeNull(part.steps, part.plan, seen));
}

/** Makes a value from parsed JSON. */
export class JsonReader implements Direction {
  readonly reading: Reading;
  readonly issues: Issues;
  readonly walk: Walk;
  /** By options and input. Without it, unions that nest take exponential time. */
  private readonly verdicts = new Map<unknown, WeakMap<object, Verdict>>();

  constructor(
    private readonly root: ChildPlan,
    limits: Required<Limits>,
    strict: boolean,
    depth = 0,
  ) {
    this.reading = new Reading(surveyOf(root));
    this.issues = this.reading.issues;
    this.walk = new Walk(this, this.issues, limits, strict, depth);
  }

  run(json: unknown, site: Site): unknown {
    return this.reading.finish(this.walk.part(this.root, json, site));
  }

  fork(root: SinglePlan): Walk {
    const { limits, strict, depth } = this.walk;
    return new JsonReader(root, limits, strict, depth).walk;
  }

  enter({ plan, steps }: Part, json: unknown, outer: Site): Entered {
    const { issues } = this;
    const entered: Entered = {
      value: json,
      site: outer,
      taken: [],
      faults: issues.faults,
      since: this.reading.checkpoint(),
    };
    for (let at = steps.length - 1; at >= 0; at--) {
      const step = steps[at];
      const { value, site } = entered;
      entered.taken.unshift([step, value, site]);
      if (wraps(step)) {
        if (!isObject(value))
          return { ...entered, value: issues.reportType(site, "an object with a value", value) };
        checkWrapperKeys(issues, site, step.key, value);
        entered.value = value.value;
        entered.site = siteAt(site, "value");
      } else if (step.kind === "nullable" && value === null) return { ...entered, value: NIL };
      else if (takesAbsence(step) && value === undefined) return { ...entered, value: ABSENT };
      // As with xsi:nil, null is absent where it is not a value, and an option that keeps it is a better fit.
      else if (takesAbsence(step) && value === null && !mayBeNull(steps.slice(0, at), plan)) {
        if (issues.trial) issues.trial.flaws++;
        return { ...entered, value: ABSENT };
      }
    }
    return entered;
  }

  leave({ value: inner, taken, faults, since }: Entered, output: unknown): unknown {
    const { issues, reading } = this;
    let value = inner === NIL ? null : output;
    for (const [step, json, site] of taken) {
      if (issues.faults > faults) value = reading.apply([step], 0, INVALID, site, since);
      else if (!wraps(step) || !step.find) value = reading.apply([step], 0, value, site);
      else {
        // What XML finds in the document, JSON has under the step's key.
        const { [step.key]: found = "" } = json as Entries;
        value =
          typeof found === "string"
            ? reading.hold({ value, [step.key]: found })
            : issues.reportType(siteAt(site, step.key), "a string", found);
      }
    }
    return issues.faults > faults ? INVALID : value;
  }

  /** Which option reads `json` best. */
  judge(options: readonly Part[], json: unknown, site: Site): Verdict {
    const known = entryOf(this.verdicts, options, () => new WeakMap());
    let verdict = known.get(json as object);
    if (verdict) return verdict;
    const trials: Trial[] = [];
    for (let at = 0; at < options.length && !trials.at(-1)?.isPerfect; at++) {
      const trial = Trial.begin(this.issues, site, BY_KEYS, at);
      trials.push(trial.end(this.issues, this.walk.part(options[at], json, site)));
    }
    verdict = judge(trials);
    if (Object(json) === json) known.set(json as object, verdict);
    return verdict;
  }

  pick(options: readonly Part[], json: unknown, site: Site): unknown {
    const { issues } = this;
    const verdict = this.judge(options, json, site);
    if (canAdopt(issues, verdict)) return adopt(issues, site, verdict);
    const { option } = verdict.best;
    const from = issues.list.length;
    const value = this.walk.part(options[option], json, site);
    if (verdict.noneFits && json !== undefined)
      reportNoOption(issues, site, show(json), options, option, from);
    return value;
  }

  scalar(scalar: JsonScalar, json: unknown): unknown {
    return scalarFromJson(scalar, json);
  }
}
