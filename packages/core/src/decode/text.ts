import { show } from "../issues/wording.js";
import { absenceAt, nullAt } from "../model/steps.js";
import { keepsEmpty, type Part, type ShapePlan, type TextField, type TextPlan } from "../plan/plan.js";
import { summarize, tagLabel } from "../plan/summary.js";
import type { Outcome } from "../values/reading.js";
import { INVALID } from "../values/run.js";
import { type Site, siteAt } from "../values/site.js";
import { isPerfect, judge, type Verdict } from "../values/verdict.js";
import { isNil, type Tag } from "../xml/events.js";
import type { Scope } from "../xml/scope.js";
import { isBlank, trim, words } from "../xml/text.js";
import { BareFrame, Frame } from "./frame.js";
import type { Machine } from "./machine.js";

/** The value of a text before its steps. */
function parseText(machine: Machine, plan: TextPlan, text: string, scope: Scope, site: Site): unknown {
  switch (plan.kind) {
    case "scalar": {
      const { scalar } = plan;
      const value = scalar.parse(machine.own(scalar.exact ? text : trim(text)), scope);
      return machine.acceptScalar(site, scalar, text, value);
    }
    case "ref":
      return machine.refer(machine.own(trim(text)), plan, site);
    case "list":
      return machine.hold(words(text).map((word, at) => readPart(machine, plan.item, word, scope, site, at)));
    case "embedded":
      return machine.decodeEmbedded(plan.root(), text, site);
    case "either": {
      const verdict = judgeText(machine, plan.options, text, scope, site);
      if (machine.canAdopt(verdict.best)) return machine.adopt(site, verdict);
      if (!verdict.noneFits) return readPart(machine, plan.options[verdict.best.option], text, scope, site);
      // Reading each option again serves the message alone.
      const { trace } = machine;
      machine.trace = undefined;
      const reasons = whyNot(machine, plan.options, text, scope, site);
      machine.report(site, "no_variant", `Expected ${summarize(plan)}, found ${show(text)}.${reasons}`);
      machine.trace = trace;
      return machine.adopt(site, verdict);
    }
  }
}

function readPart(
  machine: Machine,
  { plan, steps }: Part<TextPlan>,
  text: string,
  scope: Scope,
  parent: Site,
  index = -1,
): unknown {
  return readText(machine, plan, text, scope, siteAt(parent, undefined, index, undefined, 0, steps));
}

/** The first option that reads a text wins. If that is a document with skipped nodes, other documents compete. */
export function judgeText(
  machine: Machine,
  options: readonly Part<TextPlan>[],
  text: string,
  scope: Scope,
  site: Site,
): Verdict<Outcome> {
  const outcomes: Outcome[] = [];
  for (let at = 0; at < options.length && !isPerfect(outcomes.at(-1)); at++) {
    if (options[at].plan.kind !== "embedded" && outcomes.some(({ faults }) => faults === 0)) continue;
    const trial = machine.beginTrial(site);
    outcomes.push(machine.endTrial(trial, at, readPart(machine, options[at], text, scope, site)));
  }
  return judge(outcomes);
}

/** The reasons that say more than what each option expects: a bound, a pattern, a refinement. */
function whyNot(
  machine: Machine,
  options: readonly Part<TextPlan>[],
  text: string,
  scope: Scope,
  site: Site,
): string {
  if (machine.muted) return "";
  const { length } = machine.issues;
  const reasons = options.flatMap((option) => {
    readPart(machine, option, text, scope, site);
    const plain = `Expected ${summarize(option.plan)}, found ${show(trim(text))}.`;
    return machine.issues.splice(length).filter(({ message }) => message !== plain);
  });
  // With embedded documents, each reason may hold those of a union further in.
  const shortened = reasons.map(({ message }) =>
    message.length > 500 ? ` …${message.slice(-500)}` : ` ${message}`,
  );
  return [...new Set(shortened)].join("");
}

/** The value of a text after the steps of its site. A blank text may be an absent value. */
export function readText(machine: Machine, plan: TextPlan, text: string, scope: Scope, site: Site): unknown {
  const { steps } = site;
  const { faults } = machine;
  const absent = steps.length > 0 && isBlank(text) && !keepsEmpty(plan) ? absenceAt(steps) : -1;
  if (absent >= 0) return machine.apply(steps, absent, undefined, site);
  const value = parseText(machine, plan, text, scope, site);
  if (machine.faults > faults) return INVALID;
  return steps.length === 0 ? value : machine.apply(steps, 0, value, site);
}

/** An element that holds a scalar. */
export class TextFrame extends BareFrame<TextPlan> {
  private content = "";

  override open(tag: Tag): void {
    const { machine } = this;
    const message = `Expected ${summarize(this.plan)} in ${tagLabel(this.node)}, found the element ${tagLabel(tag)}. Read children with x.seq(), x.mixed() or x.raw(), and a wrapped list with x.element("${this.node.name}", x.array(x.element("${tag.name}", …))).`;
    machine.countSkipped(this.childSite(tag));
    machine.report(this.childSite(tag), "unexpected", message);
    machine.skip();
  }

  override text(text: string): void {
    this.content = this.machine.join(this.content, text);
  }

  close(): void {
    const value = this.failed
      ? INVALID
      : readText(this.machine, this.plan, this.content, this.node.scope, this);
    this.finish(value, this.steps.length);
  }
}

const NIL_WITH_CONTENT = "An element marked xsi:nil must be empty.";

/** An element marked `xsi:nil`. */
export class NilFrame extends Frame {
  override open(tag: Tag): void {
    this.machine.report(this.childSite(tag), "unexpected", NIL_WITH_CONTENT);
    this.machine.skip();
  }

  override text(text: string): void {
    if (!this.failed && !isBlank(text)) this.machine.report(this, "unexpected", NIL_WITH_CONTENT);
  }

  close(): void {
    this.finish(this.failed ? INVALID : readNil(this.machine, this), this.steps.length);
  }
}

/** Null if the site's steps allow that, else absent if they allow that. */
function readNil(machine: Machine, site: Site): unknown {
  const { steps } = site;
  const nullable = nullAt(steps);
  const at = nullable < 0 ? absenceAt(steps) : nullable;
  // An option that keeps the null is a better fit.
  if (nullable < 0) machine.flaws++;
  if (at >= 0) return machine.apply(steps, at, nullable < 0 ? undefined : null, site);
  return machine.report(
    site,
    "invalid_value",
    "Expected a value, found xsi:nil. To read that as null, add .nullable().",
  );
}

/** Whether the element is nil, and it is its `x.content()` field that is null then. */
export function hasNilContent({ content }: ShapePlan, tag: Tag): boolean {
  return content !== undefined && isNil(tag) && nullAt(content.steps) >= 0;
}

/** The value of an `x.content()` field. */
export function readContent(
  machine: Machine,
  frame: Frame & { plan: ShapePlan },
  field: TextField,
  text: string,
): unknown {
  const site = siteAt(frame, field.key, -1, undefined, 0, field.steps);
  if (hasNilContent(frame.plan, frame.node)) {
    return isBlank(text) ? readNil(machine, site) : machine.report(site, "unexpected", NIL_WITH_CONTENT);
  }
  // With no node of its own to be absent, even a text field is absent when it is empty.
  if (text === "" && field.absenceAt >= 0)
    return machine.apply(field.steps, field.absenceAt, undefined, site);
  return readText(machine, field.plan, text, frame.node.scope, site);
}
