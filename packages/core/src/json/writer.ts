import type { ChildPlan, Part, SinglePlan } from "../plan/plan.js";
import { surveyOf } from "../plan/survey.js";
import { chooseOption } from "../run/choose.js";
import type { Issues } from "../run/issues.js";
import type { Site } from "../run/site.js";
import { reportRival } from "../run/verdict.js";
import { NIL, type Stripped, Writing } from "../run/writing.js";
import type { Limits } from "../xml/limits.js";
import { JsonReader } from "./reader.js";
import { scalarToJson } from "./scalars.js";
import { type Direction, type JsonScalar, Walk } from "./walk.js";

/** Makes from a value what `JSON.stringify` can write. */
export class JsonWriter implements Direction {
  readonly writing: Writing;
  readonly issues: Issues;
  readonly walk: Walk;
  /** Reads back what a union wrote. */
  private reader: JsonReader | undefined = undefined;

  constructor(
    private readonly root: ChildPlan,
    limits: Required<Limits>,
    depth = 0,
  ) {
    this.writing = new Writing(surveyOf(root));
    this.issues = this.writing.issues;
    this.walk = new Walk(this, this.issues, limits, false, depth);
  }

  run(value: unknown, site: Site): unknown {
    const json = this.walk.part(this.root, value, site);
    this.writing.references?.finishDocument();
    return json;
  }

  fork(root: SinglePlan): Walk {
    return new JsonWriter(root, this.walk.limits, this.walk.depth).walk;
  }

  enter({ steps }: Part, value: unknown, site: Site): Stripped {
    return this.writing.strip(steps, value, site);
  }

  leave(stripped: Stripped, json: unknown): unknown {
    this.writing.finish(stripped);
    return (stripped.wrappers ?? []).reduceRight(
      (value, [{ key, label, find }, outer]) =>
        find
          ? { value, [key]: typeof outer[key] === "string" ? outer[key] : undefined }
          : { [key]: label, value },
      stripped.value === NIL ? null : json,
    );
  }

  pick(options: readonly Part[], value: unknown, site: Site): unknown {
    const { issues, writing, walk } = this;
    return chooseOption(writing, options, value, site, (option, index) => {
      const { faults } = issues;
      const json = walk.part(option, value, site);
      // The first option wins every tie, so only the others can be mistaken.
      if (index === 0 || issues.trials > 0 || issues.faults > faults) return json;
      this.reader ??= new JsonReader(this.root, walk.limits, false);
      this.reader.reading.references?.learnFrom(writing.references);
      const rival = this.reader.judge(options, json, site).best.option;
      if (rival !== index) reportRival(issues, site, options[rival]);
      return json;
    });
  }

  scalar(scalar: JsonScalar, value: unknown): unknown {
    return scalarToJson(scalar, value);
  }
}
