import type { Steps } from "../model/steps.js";
import type { RefPlan, ShapePlan, Single, Term } from "../plan/plan.js";
import type { Option } from "../plan/summary.js";
import { surveyOf } from "../plan/survey.js";
import type { Scalar } from "../scalars/scalar.js";
import { type Lowered, NIL } from "../values/lowering.js";
import type { Entries } from "../values/objects.js";
import type { Site } from "../values/site.js";
import { Writing } from "../values/writing.js";
import type { Limits } from "../xml/limits.js";
import { JsonReader } from "./reader.js";
import { scalarToJson } from "./scalars.js";
import { type Direction, JsonWalk } from "./walk.js";

/** Makes from a value what `JSON.stringify` can write. */
export class JsonWriter extends Writing implements Direction {
  readonly isReading = false;
  readonly strict = false;
  private readonly walk: JsonWalk;
  private reader: JsonReader | undefined = undefined;

  constructor(
    private readonly root: Term,
    private readonly limits: Required<Limits>,
    depth = 0,
  ) {
    super(surveyOf(root).hasRefs);
    this.walk = new JsonWalk(this, limits, depth);
  }

  write(value: unknown, site: Site): unknown {
    const json = this.walk.term(this.root, value, site);
    this.checkReferences();
    return json;
  }

  enter(steps: Steps, value: unknown, site: Site): Lowered {
    return this.lower(steps, value, site);
  }

  leave(lowered: Lowered, json: unknown): unknown {
    this.finish(lowered);
    return (lowered.wrappers ?? []).reduceRight(
      (value, [step, { source }]) =>
        step.kind === "variant"
          ? { [step.key]: step.label, value }
          : { value, source: typeof source === "string" ? source : undefined },
      lowered.value === NIL ? null : json,
    );
  }

  pick(options: readonly Option[], value: unknown, site: Site): unknown {
    return this.choose(options, value, site, (option) => {
      const { faults } = this;
      const json = this.walk.option(option, value, site);
      if (option === options[0] || this.trials > 0 || this.faults > faults) return json;
      this.reader ??= new JsonReader(this.root, this.limits, false);
      if (this.reader.links) this.reader.links.shapeOf = (id) => this.shapeOf(id);
      const rival = options[this.reader.judge(options, json, site).best.option];
      if (rival !== option) this.reportRival(site, rival);
      return json;
    });
  }

  scalar(scalar: Scalar, value: unknown): unknown {
    return scalarToJson(scalar, value);
  }

  reference(plan: RefPlan, value: unknown, site: Site): unknown {
    return this.idOf(plan, value, site);
  }

  embedded(root: Single, value: unknown, site: Site, depth: number): unknown {
    const begin = (): JsonWriter => new JsonWriter(root, this.limits, depth);
    return this.embed(root, value, site, depth, begin, (inner) => inner.write(value, site));
  }

  object({ node }: ShapePlan, value: Entries): void {
    if (node) this.noteObject(node, value);
  }

  hold<T extends object>(container: T): T {
    return container;
  }
}
