import type { Walk } from "../json/walk.js";
import type { Site } from "../run/site.js";
import type { Tag } from "../xml/events.js";
import { isNamed, type Name } from "../xml/names.js";
import { tagLabel } from "./labels.js";
import type { ContentPlan, InnerPart, Part, PlainText, Plan, SinglePlan } from "./plan.js";
import { joinSteps, NO_STEPS, type Step, type Steps, takesAbsence } from "./steps.js";
import type { Survey } from "./survey.js";
import { takesNamespace, type Wildcard } from "./wildcard.js";

/** One element of a known name. */
export class ElementPlan implements Plan, Part {
  readonly form = "element";
  readonly plan: Plan = this;
  /** Set if the content is a text that needs nothing but parsing, and no step changes a value that is there. */
  readonly plainText: PlainText | undefined;

  constructor(
    readonly name: Name,
    readonly steps: Steps,
    /** Planned on first use, because codecs can be recursive. */
    readonly content: () => ContentPlan,
    plainText?: PlainText,
  ) {
    this.plainText = steps.every(leavesValue) ? plainText : undefined;
  }

  get names(): readonly Name[] {
    return [this.name];
  }

  /** The same element with more steps around it. */
  within(outer: Steps): ElementPlan {
    return new ElementPlan(this.name, joinSteps(this.steps, outer), this.content, this.plainText);
  }

  expected(): string {
    return tagLabel(this.name);
  }

  parts(): InnerPart[] {
    return [{ plan: this.content(), steps: NO_STEPS }];
  }

  survey(survey: Survey): void {
    survey.noteNamespace(this.name);
    for (const [, uri] of this.name.declares ?? []) survey.declared.add(uri);
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    walk.descend(site);
    return walk.ascend(this.content().json(walk, input, site));
  }
}

function leavesValue(step: Step): boolean {
  return takesAbsence(step) || step.kind === "nullable" || step.kind === "catch";
}

/** The plan for each name that `plan` takes. */
export function routesOf(plan: SinglePlan): readonly ElementPlan[] {
  return plan.form === "element" ? [plan] : plan.routes.values;
}

/** The plan for `tag`, if `plan` takes that element. */
export function routeFor(plan: SinglePlan, tag: Pick<Tag, "name" | "namespace">): ElementPlan | undefined {
  if (plan.form === "element") return isNamed(tag, plan.name) ? plan : undefined;
  return (
    plan.routes.get(tag.name, tag.namespace) ??
    plan.wildcards.find((wildcard) => takesNamespace(wildcard, tag.namespace))?.element ??
    plan.fallback
  );
}

export function wildcardsOf(plan: SinglePlan): readonly Wildcard[] {
  return plan.form === "element" ? [] : plan.wildcards;
}
