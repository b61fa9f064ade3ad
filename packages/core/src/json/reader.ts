import { show } from "../issues/wording.js";
import type { Step } from "../model/node.js";
import { type Steps, takesAbsence, wrapperKeys, wraps } from "../model/steps.js";
import type { Body, ChildField, RefPlan, ShapePlan, Single, Term } from "../plan/plan.js";
import type { Option } from "../plan/summary.js";
import { surveyOf } from "../plan/survey.js";
import type { Scalar } from "../scalars/scalar.js";
import { ABSENT, NIL } from "../values/lowering.js";
import { type Entries, isObject } from "../values/objects.js";
import { type Outcome, Reading } from "../values/reading.js";
import { type Embedded, INVALID } from "../values/run.js";
import { type Site, siteAt } from "../values/site.js";
import { isPerfect, judge, type Verdict } from "../values/verdict.js";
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
}

/** Whether null can be a value of `plan` inside `steps`. */
function mayBeNull(steps: Steps, plan: Term | Body | undefined, seen = new Set<unknown>()): boolean {
  const outermost = steps.findLast((step) => wraps(step) || step.kind === "nullable");
  if (outermost) return !wraps(outermost);
  if (!plan || seen.size === seen.add(plan).size) return false;
  const inTerm = (term: Term): boolean => mayBeNull(term.steps, term, seen);
  switch (plan.kind) {
    case "element":
      return mayBeNull([], plan.body(), seen);
    case "shape":
      return plan.node === undefined && inTerm((plan.fields[0] as ChildField).term);
    case "embedded":
      return inTerm(plan.root());
    case "choice":
      return plan.options.some(inTerm);
    case "union":
    case "either":
      return plan.options.some((option) => mayBeNull(option.steps, option.plan, seen));
    default:
      return false;
  }
}

/** Makes a value from parsed JSON. */
export class JsonReader extends Reading implements Direction {
  readonly isReading = true;
  private readonly walk: JsonWalk;
  /** By options and input. Without it, nested unions take exponential time. */
  private readonly verdicts = new Map<unknown, WeakMap<object, Verdict<Outcome>>>();

  constructor(
    private readonly root: Term,
    private readonly limits: Required<Limits>,
    readonly strict: boolean,
    depth = 0,
    /** Embedded documents by root and input, for the same reason. Their own readers share it. */
    private readonly documents = new Map<Single, WeakMap<object, Embedded>>(),
  ) {
    super(surveyOf(root).hasRefs);
    this.walk = new JsonWalk(this, limits, depth);
  }

  read(json: unknown, site: Site): unknown {
    return this.settled(this.walk.term(this.root, json, site));
  }

  enter(steps: Steps, json: unknown, outer: Site, plan?: Term | Body): Entered {
    const entered: Entered = { value: json, site: outer, taken: [], faults: this.faults };
    for (let at = steps.length - 1; at >= 0; at--) {
      const step = steps[at];
      const { value, site } = entered;
      entered.taken.unshift([step, value, site]);
      if (wraps(step)) {
        if (!isObject(value))
          return { ...entered, value: this.reportType(site, "an object with a value", value) };
        if (this.trace) this.checkKeys(site, wrapperKeys(step), value, false);
        entered.value = value.value;
        entered.site = siteAt(site, "value");
      } else if (step.kind === "nullable" && value === null) return { ...entered, value: NIL };
      // As with xsi:nil, null is absent where it is not a value.
      else if (
        takesAbsence(step) &&
        value == null &&
        (value === undefined || !mayBeNull(steps.slice(0, at), plan))
      ) {
        if (value === null) this.flaws++;
        return { ...entered, value: ABSENT };
      }
    }
    return entered;
  }

  leave({ value: inner, taken, faults }: Entered, output: unknown): unknown {
    let value = inner === NIL ? null : output;
    for (const [step, json, site] of taken) {
      if (this.faults > faults) break;
      if (step.kind !== "verbatim") value = this.apply([step], 0, value, site);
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

  /** Which option reads `json` best. */
  judge(options: readonly Option[], json: unknown, site: Site): Verdict<Outcome> {
    const known = this.verdicts.get(options) ?? new WeakMap<object, Verdict<Outcome>>();
    this.verdicts.set(options, known);
    let verdict = known.get(json as object);
    if (verdict) return verdict;
    const outcomes: Outcome[] = [];
    for (let at = 0; at < options.length && !isPerfect(outcomes.at(-1)); at++) {
      const trial = this.beginTrial(site);
      outcomes.push(this.endTrial(trial, at, this.walk.option(options[at], json, site)));
    }
    verdict = judge(outcomes);
    if (Object(json) === json) known.set(json as object, verdict);
    return verdict;
  }

  pick(options: readonly Option[], json: unknown, site: Site): unknown {
    const verdict = this.judge(options, json, site);
    const { best } = verdict;
    if (this.canAdopt(best)) return this.adopt(site, verdict);
    const from = this.issues.length;
    const value = this.walk.option(options[best.option], json, site);
    if (verdict.noneFits && json !== undefined)
      this.reportNoOption(site, show(json), options, best.option, from);
    return value;
  }

  scalar(scalar: Scalar, json: unknown): unknown {
    return scalarFromJson(scalar, json);
  }

  reference(plan: RefPlan, json: unknown, site: Site): unknown {
    return typeof json === "string" ? this.refer(json, plan, site) : this.reportType(site, "an id", json);
  }

  embedded(root: Single, json: unknown, site: Site, depth: number): unknown {
    const known = this.documents.get(root) ?? new WeakMap<object, Embedded>();
    this.documents.set(root, known);
    let embedded = known.get(json as object);
    if (!embedded) {
      const inner = new JsonReader(root, this.limits, this.strict, depth, this.documents);
      embedded = this.runEmbedded(inner, site, () => inner.read(json, site));
      if (Object(json) === json) known.set(json as object, embedded);
    }
    return this.absorb(embedded, site);
  }

  object({ node }: ShapePlan, _json: Entries, value: Entries): void {
    if (node) this.links?.define(node, value);
  }
}
