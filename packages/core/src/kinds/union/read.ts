import { type ContentReader, Frame } from "../../decode/frame.js";
import { BY_NODES } from "../../decode/places.js";
import { Replay } from "../../decode/replay.js";
import { listOf, show } from "../../issues/wording.js";
import { tagLabel } from "../../plan/labels.js";
import type { ContentPlan, Part } from "../../plan/plan.js";
import { catches, joinSteps } from "../../plan/steps.js";
import { Trial } from "../../run/trial.js";
import { adopt, canAdopt, judge, reportNoOption, type Verdict } from "../../run/verdict.js";
import { entryOf } from "../../values/memo.js";
import type { Tag } from "../../xml/events.js";
import { qualified } from "../../xml/names.js";
import { trim } from "../../xml/text.js";
import type { UnionPlan } from "./plan.js";

/** Up to this many events, an element is judged whole, which gives the better message if no option fits. */
const PATIENCE = 1000;

/** Records an element, has each option read it on trial, and takes the best. */
export class UnionReader implements ContentReader {
  private readonly replay: Replay;
  /** The index of the element's start tag on the tape. */
  private readonly start: number;
  /** Levels of open children, while the element is being recorded. */
  private depth = 0;
  /** The options that neither the attributes nor the children's names have ruled out. */
  private possible: readonly Part<ContentPlan>[] = [];
  private openTrial: Trial | undefined = undefined;
  private readonly trials: Trial[] = [];
  private verdict: Verdict | undefined = undefined;
  private issuesBefore = 0;

  constructor(
    private readonly frame: Frame,
    private readonly plan: UnionPlan,
  ) {
    this.replay = Replay.of(frame);
    this.start = this.replay.hold();
  }

  begin(): void {
    const { replay } = this;
    const { node } = this.frame;
    const { options } = this.plan;
    const known = replay.verdicts?.get(node)?.get(this.plan);
    if (known) this.conclude(known);
    else if (replay.tape.endOf(this.start)) this.tryOption(0);
    else
      this.possible = options.filter(
        ({ plan, steps }) => plan.isText || catches(steps) || (plan.admits?.(node, options) ?? true),
      );
  }

  open(tag: Tag): void {
    const { frame, replay } = this;
    const { decoder } = frame;
    if (this.depth++ === 0)
      this.possible = this.possible.filter(
        ({ plan, steps }) =>
          catches(steps) || (!plan.isText && (plan.admitsChild?.(tag, decoder.settings.strict) ?? true)),
      );
    const isWaitingCostly = decoder.records?.isBetween || replay.tape.events.length - this.start > PATIENCE;
    if (this.possible.length !== 1 || !isWaitingCostly) return;
    const [{ plan, steps }] = this.possible;
    replay.release();
    replay.rewind(this.start);
    decoder.handOver(plan, joinSteps(steps, frame.steps));
  }

  text(): void {}

  close(): void {
    if (this.depth-- === 0) this.tryOption(0);
  }

  /** Takes what an option has made of the element: on trial, or in earnest. */
  accept(value: unknown): void {
    const { frame, plan, replay, openTrial, verdict } = this;
    const { issues } = frame.decoder;
    if (!openTrial) {
      if (verdict?.noneFits)
        reportNoOption(
          issues,
          frame,
          this.describeElement(),
          plan.options,
          verdict.best.option,
          this.issuesBefore,
        );
      frame.finish(value);
      return;
    }
    const tried = this.trials.push(openTrial.end(issues, value));
    if (tried < plan.options.length && (plan.refusesTies || !openTrial.isPerfect)) this.tryOption(tried);
    else {
      const judged = judge(this.trials.splice(0));
      const final = plan.refusesTies ? judged : { ...judged, tie: undefined };
      replay.verdicts ??= new Map();
      entryOf(replay.verdicts, frame.node, () => new Map()).set(plan, final);
      this.conclude(final);
    }
  }

  private tryOption(option: number): void {
    this.openTrial = Trial.begin(this.frame.decoder.issues, this.frame, BY_NODES, option);
    this.readAs(option);
  }

  private readAs(option: number): void {
    const { frame } = this;
    const { plan, steps } = this.plan.options[option];
    this.replay.rewind(this.start);
    frame.decoder.enter(new Frame(frame.decoder, frame, frame.node, steps), plan);
  }

  private conclude(verdict: Verdict): void {
    const { best, tie } = verdict;
    const { frame, replay } = this;
    const { issues } = frame.decoder;
    replay.release();
    this.openTrial = undefined;
    this.verdict = verdict;
    if (tie === undefined && !canAdopt(issues, verdict)) {
      this.issuesBefore = issues.list.length;
      this.readAs(best.option);
      return;
    }
    replay.skip(this.start);
    if (tie === undefined) frame.finish(adopt(issues, frame, verdict));
    else {
      const [first, second] = [best.option, tie].map((option) => this.plan.options[option].plan.expected());
      const message = `${tagLabel(frame.node)} fits two variants equally well: ${first} and ${second}. Give one a required field or a literal that the other lacks.`;
      frame.finish(issues.report(frame, "ambiguous_variant", message));
    }
  }

  private describeElement(): string {
    const { tape } = this.replay;
    const { node } = this.frame;
    const found = new Set(node.attributes.map((attribute) => `@${qualified(attribute)}`));
    for (let at = this.start + 1; at < tape.endOf(this.start); at++) {
      const event = tape.events[at];
      if (typeof event === "object") {
        found.add(tagLabel(event));
        at = tape.endOf(at);
      } else if (typeof event === "string" && trim(event)) found.add(show(trim(event)));
    }
    return `${tagLabel(node)}, which ${found.size > 0 ? `holds ${listOf([...found], "and")}` : "is empty"}`;
  }
}
