import { Rejection } from "../issues/issue.js";
import { listOf, show } from "../issues/wording.js";
import { joinSteps, type Steps } from "../model/steps.js";
import { type Body, isText, slotFor, type UnionPlan } from "../plan/plan.js";
import { summarize, tagLabel } from "../plan/summary.js";
import { isFixed } from "../scalars/scalar.js";
import type { Outcome, Trial } from "../values/reading.js";
import { INVALID } from "../values/run.js";
import { isPerfect, judge, type Verdict } from "../values/verdict.js";
import { findAttribute, isNil, type Tag } from "../xml/events.js";
import { qualified } from "../xml/names.js";
import type { Tape } from "../xml/tape.js";
import { trim } from "../xml/text.js";
import { Frame } from "./frame.js";
import type { Machine } from "./machine.js";

/** Up to this many events, an element is judged whole, which gives the better message if no option fits. */
const PATIENCE = 1000;

function allowsAttributes(body: Body, tag: Tag, { options }: UnionPlan): boolean {
  if (body.kind !== "shape" || isNil(tag)) return true;
  return body.attributes.values.every(({ attribute, absenceAt, plan }) => {
    const found = attribute && findAttribute(tag, attribute);
    if (!found || absenceAt >= 0) return absenceAt >= 0;
    if (plan.kind !== "scalar" || !plan.scalar.members) return true;
    if (!(plan.scalar.parse(trim(found.value), tag.scope) instanceof Rejection)) return true;
    // A boolean's wrong word is a bad value, which must stay in the running against an option that skips it.
    const takesIt = (other: Body): unknown =>
      other.kind === "shape" && other.attributes.get(found.name, found.namespace);
    return !isFixed(plan.scalar) && !options.every((option) => takesIt(option.plan));
  });
}

function allowsChild(body: Body, child: Tag, strict: boolean): boolean {
  if (body.kind !== "shape") return !isText(body);
  return (
    !(strict || body.strict || body.records) || !!body.rest || !!slotFor(body, child.name, child.namespace)
  );
}

/** Records an element, has each option read it on trial, and takes the best. */
export class UnionFrame extends Frame {
  private start = 0;
  private depth = 0;
  /** The options that neither the attributes nor the children's names have ruled out. */
  private possible: UnionPlan["options"];
  private trial: Trial | undefined = undefined;
  private option = 0;
  private readonly outcomes: Outcome[] = [];
  private verdict: Verdict<Outcome> | undefined = undefined;
  private issuesBefore = 0;

  constructor(
    machine: Machine,
    parent: Frame,
    tag: Tag,
    steps: Steps,
    private readonly plan: UnionPlan,
  ) {
    super(machine, parent, tag, steps);
    this.possible = plan.options;
  }

  override begin(): void {
    const { machine, node } = this;
    this.start = machine.record(node);
    const known = machine.verdicts?.get(node)?.get(this.plan);
    if (known) this.conclude(known);
    else if (machine.tape?.endOf(this.start)) this.tryOption(0);
    else this.possible = this.possible.filter((option) => allowsAttributes(option.plan, node, this.plan));
  }

  override open(tag: Tag): void {
    const { machine } = this;
    if (this.depth++ === 0)
      this.possible = this.possible.filter((option) =>
        allowsChild(option.plan, tag, machine.settings.strict),
      );
    const waitingCosts =
      machine.records?.isBetween || (machine.tape?.events.length ?? 0) - this.start > PATIENCE;
    if (this.possible.length !== 1 || !waitingCosts) return;
    const [{ plan, steps }] = this.possible;
    machine.release();
    machine.rewind(this.start);
    machine.replaceTop(machine.frameFor(plan, joinSteps(steps, this.steps), this.node, this.parent as Frame));
  }

  close(): void {
    if (this.depth-- === 0) this.tryOption(0);
  }

  override accept(value: unknown): void {
    const { machine, plan, trial } = this;
    if (!trial) {
      if (this.verdict?.noneFits) this.reportNoOption(this.verdict.best.option);
      this.finish(value);
      return;
    }
    const outcome = machine.endTrial(trial, this.option, value);
    this.outcomes.push(outcome);
    const unbeatable = !plan.exclusive && isPerfect(outcome);
    if (!unbeatable && this.option + 1 < plan.options.length) this.tryOption(this.option + 1);
    else {
      const judged = judge(this.outcomes.splice(0));
      const verdict = plan.exclusive ? judged : { ...judged, tie: undefined };
      machine.verdicts ??= new Map();
      machine.verdicts.set(this.node, (machine.verdicts.get(this.node) ?? new Map()).set(plan, verdict));
      this.conclude(verdict);
    }
  }

  private tryOption(option: number): void {
    this.trial = this.machine.beginTrial(this);
    this.read(option);
  }

  private read(option: number): void {
    const { machine } = this;
    const { plan, steps } = this.plan.options[option];
    this.option = option;
    machine.rewind(this.start);
    machine.enter(machine.frameFor(plan, steps, this.node, this));
  }

  private conclude(verdict: Verdict<Outcome>): void {
    const { best, tie } = verdict;
    const { machine } = this;
    machine.release();
    this.trial = undefined;
    this.verdict = verdict;
    if (tie === undefined && !machine.canAdopt(best)) {
      this.issuesBefore = machine.issues.length;
      this.read(best.option);
      return;
    }
    machine.forward(this.start);
    if (tie === undefined) this.finish(machine.adopt(this, verdict));
    else {
      const [first, second] = [best.option, tie].map((option) => summarize(this.plan.options[option].plan));
      const message = `${tagLabel(this.node)} fits two variants equally well: ${first} and ${second}. Give one a required field or a literal that the other lacks.`;
      machine.report(this, "ambiguous_variant", message);
      this.finish(INVALID);
    }
  }

  private reportNoOption(nearest: number): void {
    this.machine.reportNoOption(this, this.describeElement(), this.plan.options, nearest, this.issuesBefore);
  }

  private describeElement(): string {
    const tape = this.machine.tape as Tape;
    const found = new Set(this.node.attributes.map((attribute) => `@${qualified(attribute)}`));
    for (let at = this.start + 1; at < tape.endOf(this.start); at++) {
      const event = tape.events[at];
      if (typeof event === "object") {
        found.add(tagLabel(event));
        at = tape.endOf(at);
      } else if (typeof event === "string" && trim(event)) found.add(show(trim(event)));
    }
    return `${tagLabel(this.node)}, which ${found.size > 0 ? `holds ${listOf([...found], "and")}` : "is empty"}`;
  }
}
