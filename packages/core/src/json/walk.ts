import { Rejection } from "../issues/issue.js";
import type { Steps } from "../model/steps.js";
import type {
  Body,
  ChoiceTerm,
  DiscriminatedPlan,
  Field,
  RecordPlan,
  RefPlan,
  RepeatTerm,
  ShapePlan,
  Single,
  Term,
} from "../plan/plan.js";
import { type Option, summarize } from "../plan/summary.js";
import type { Scalar } from "../scalars/scalar.js";
import { optionOf, rawKeyOf, variantsOf } from "../values/discriminator.js";
import { ABSENT, NIL } from "../values/lowering.js";
import { type Entries, getKey, isRecord, liftedFrom, place, setKey } from "../values/objects.js";
import { bareAttributes, bareElement, checkRawAttributes, checkRawElement } from "../values/raw-check.js";
import { INVALID, type Run } from "../values/run.js";
import { type Site, siteAt } from "../values/site.js";
import type { Limits } from "../xml/limits.js";

interface Inside {
  readonly value: unknown;
  readonly site: Site;
}

type Walk = (input: unknown, site: Site) => unknown;

const isEnd = (value: unknown): boolean => value === ABSENT || value === NIL || value === INVALID;

/** What differs between reading JSON and writing it. */
export interface Direction extends Run {
  readonly isReading: boolean;
  readonly strict: boolean;
  /** The input inside its steps. Its value may be `ABSENT`, `NIL` or `INVALID`. */
  enter(steps: Steps, input: unknown, site: Site, plan?: Term | Body): Inside;
  /** The output outside them. */
  leave(inside: Inside, output: unknown): unknown;
  pick(options: readonly Option[], input: unknown, site: Site): unknown;
  /** The output, or a rejection. */
  scalar(scalar: Scalar, input: unknown): unknown;
  reference(plan: RefPlan, input: unknown, site: Site): unknown;
  /** An embedded document has ids of its own, and so a run of its own. */
  embedded(root: Single, input: unknown, site: Site, depth: number): unknown;
  /** Hears of each object that references may point at. */
  object(shape: ShapePlan, input: Entries, output: Entries): void;
  hold<T extends object>(container: T, parts?: readonly unknown[]): T;
}

/** JSON has the shape of the value, so one walk over the plan makes either from the other. */
export class JsonWalk {
  constructor(
    private readonly run: Direction,
    private readonly limits: Required<Limits>,
    /** Counted in the elements that the XML would have, so that both formats take the same values. */
    private depth: number,
  ) {}

  // These two do not go through `modified`: its two more calls a level would not fit the stack at the depth
  // limit.

  term(term: Term, input: unknown, site: Site): unknown {
    const inside = this.run.enter(term.steps, input, site, term);
    return this.run.leave(
      inside,
      isEnd(inside.value) ? undefined : this.bare(term, inside.value, inside.site),
    );
  }

  option(option: Option, input: unknown, site: Site): unknown {
    if (!("plan" in option)) return this.term(option, input, site);
    const inside = this.run.enter(option.steps, input, site, option.plan);
    return this.run.leave(
      inside,
      isEnd(inside.value) ? undefined : this.body(option.plan, inside.value, inside.site),
    );
  }

  private modified(steps: Steps, input: unknown, site: Site, walk: Walk): unknown {
    const inside = this.run.enter(steps, input, site);
    return this.run.leave(inside, isEnd(inside.value) ? undefined : walk(inside.value, inside.site));
  }

  private bare(term: Term, input: unknown, site: Site): unknown {
    if (term.kind === "choice") return this.choice(term, input, site);
    if (term.kind === "repeat") return this.repeat(term, input, site);
    if (term.kind === "group") return this.shape(term.shape, input, site);
    this.descend(site);
    return this.ascend(this.body(term.body(), input, site));
  }

  private descend(site: Site): void {
    this.run.checkDepth(site, ++this.depth, this.limits);
  }

  private ascend(result: unknown): unknown {
    this.depth--;
    return result;
  }

  private rawElement(input: unknown, site: Site): unknown {
    this.descend(site);
    return this.ascend(this.raw(input, site));
  }

  private body(body: Body, input: unknown, site: Site): unknown {
    const { run } = this;
    switch (body.kind) {
      case "scalar": {
        const { scalar } = body;
        return run.acceptScalar(site, scalar, input, run.scalar(scalar, input));
      }
      case "ref":
        return run.reference(body, input, site);
      case "list":
        return this.items(input, site, (item, at) => this.option(body.item, item, at));
      case "embedded":
        return run.embedded(body.root(), input, site, this.depth);
      case "shape":
        return this.shape(body, input, site);
      case "record":
        return this.record(body, input, site);
      case "mixed":
        return this.items(input, site, (item, at) =>
          typeof item === "string" ? item : this.term(body.choice, item, at),
        );
      case "raw":
        return this.raw(input, site);
      case "discriminated":
        return this.discriminated(body, input, site);
      default:
        return this.run.pick(body.options, input, site);
    }
  }

  private discriminated(plan: DiscriminatedPlan, input: unknown, site: Site): unknown {
    if (plan.opaque && !this.run.isReading && rawKeyOf(plan, input) === undefined)
      return this.run.pick(plan.options, input, site);
    const option = optionOf(this.run, plan, input, site);
    return option ? this.option(option, input, site) : INVALID;
  }

  private choice(term: ChoiceTerm, input: unknown, site: Site): unknown {
    const variants = variantsOf(this.run, term, input, site);
    if (!variants) return INVALID;
    if (variants.length > 0)
      return variants.length === 1
        ? this.term(variants[0], input, site)
        : this.run.pick(variants, input, site);
    if (!term.byLabel) return this.rawElement(input, site);
    const { kind, value } = input as Entries;
    return { kind, value: this.rawElement(value, siteAt(site, "value")) };
  }

  private items(input: unknown, site: Site, walk: Walk): unknown {
    if (!Array.isArray(input)) return this.run.reportType(site, "an array", input);
    const output: unknown[] = [];
    for (let index = 0; index < input.length; index++)
      output.push(walk(input[index], siteAt(site, undefined, index)));
    return this.run.hold(output);
  }

  /** As in XML, no items at all read as an empty array. */
  private orNone(input: unknown): unknown {
    return input === undefined && this.run.isReading ? [] : input;
  }

  private repeat(term: RepeatTerm, input: unknown, site: Site): unknown {
    const items = this.items(this.orNone(input), site, (item, at) => this.term(term.item, item, at));
    if (Array.isArray(items)) this.run.checkCount(site, term, items.length);
    return items;
  }

  private record({ entry }: RecordPlan, input: unknown, site: Site): unknown {
    if (!isRecord(input)) return this.run.reportType(site, "a plain object", input);
    const output: Entries = {};
    for (const [key, item] of Object.entries(input)) {
      const at = siteAt(site, key);
      if (this.run.checkRecordKey(at, key)) setKey(output, key, this.term(entry, item, at));
    }
    return this.run.hold(output);
  }

  private shape(plan: ShapePlan, input: unknown, site: Site, isLifted = false): unknown {
    const { run } = this;
    if (!plan.node) {
      const [only] = plan.fields;
      return input === undefined && only.absenceAt < 0
        ? run.reportType(site, summarize(plan), input)
        : this.field(only, input, site);
    }
    if (!isLifted && !run.checkObject(site, plan.keys, input)) return INVALID;
    const object = input as Entries;
    const values: unknown[] = [];
    const { faults } = run;
    const output: Entries = {};
    for (const field of plan.fields) {
      const value =
        field.kind === "child" && field.lifted
          ? this.lifted(field, field.lifted, object, site)
          : this.field(field, getKey(object, field.key), siteAt(site, field.key));
      values.push(value);
      if (value !== INVALID) place(output, field, value);
    }
    if (!isLifted) run.checkKeys(site, plan.keys, object, plan.strict || run.strict);
    if (!isLifted && run.faults === faults) run.object(plan, object, output);
    return run.hold(output, values);
  }

  private lifted({ steps, absenceAt }: Field, plan: ShapePlan, input: Entries, site: Site): unknown {
    return this.modified(steps, liftedFrom(input, plan, absenceAt), site, (inner) => {
      this.descend(site);
      return this.ascend(this.shape(plan, inner, site, true));
    });
  }

  private field(field: Field, input: unknown, site: Site): unknown {
    if (field.kind === "child") return this.term(field.term, input, site);
    if (field.kind === "text") return this.option(field, input, site);
    return this.modified(field.steps, input, site, (inner) => {
      const list = this.orNone(inner);
      if (field.kind === "rest") return this.items(list, site, (element, at) => this.rawElement(element, at));
      const attributes = checkRawAttributes(this.run, list);
      if (attributes instanceof Rejection) return this.run.refuse(site, attributes);
      return this.run.isReading ? attributes : bareAttributes(attributes);
    });
  }

  private raw(input: unknown, site: Site): unknown {
    const element = checkRawElement(this.run, input, site);
    if (element === INVALID) return INVALID;
    const children = this.items(element.children, siteAt(site, "children"), (child, at) =>
      typeof child === "string" ? child : this.rawElement(child, at),
    );
    return this.run.isReading ? element : bareElement(element, children);
  }
}
