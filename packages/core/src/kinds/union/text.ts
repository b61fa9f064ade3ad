import type { Decoder } from "../../decode/decoder.js";
import { BY_NODES } from "../../decode/places.js";
import { readTextPart } from "../../decode/text.js";
import { writeBestOption } from "../../encode/choose.js";
import type { Encoder } from "../../encode/encoder.js";
import { ReadBack } from "../../encode/read-back.js";
import { writeTextPart } from "../../encode/text.js";
import { noVariant, withoutAdvice } from "../../issues/advice.js";
import type { Issue } from "../../issues/issue.js";
import { show } from "../../issues/wording.js";
import type { Walk } from "../../json/walk.js";
import { optionsLabel } from "../../plan/labels.js";
import type { InnerPart, Part, TextPlan } from "../../plan/plan.js";
import { NO_STEPS } from "../../plan/steps.js";
import type { Site } from "../../run/site.js";
import { Trial } from "../../run/trial.js";
import { adopt, canAdopt, judge, reportRival, type Verdict } from "../../run/verdict.js";
import type { Scope } from "../../xml/scope.js";
import { trim } from "../../xml/text.js";

/** One of several texts: the first that reads. */
export class TextUnionPlan implements TextPlan {
  readonly isText = true;
  readonly options: readonly Part<TextPlan>[];
  readonly keepsEmpty: boolean;
  readonly exact: boolean;
  readonly cdata: boolean;

  constructor(options: readonly Part<TextPlan>[]) {
    this.options = joined(options);
    this.keepsEmpty = options.some(({ plan }) => plan.keepsEmpty);
    this.exact = options.some(({ plan }) => plan.exact);
    this.cdata = options.every(({ plan }) => plan.cdata);
  }

  expected(): string {
    return optionsLabel(this.options);
  }

  parts(): readonly InnerPart[] {
    return this.options;
  }

  read(decoder: Decoder, text: string, scope: Scope, site: Site): unknown {
    const { issues } = decoder;
    const verdict = judgeText(decoder, this.options, text, scope, site);
    if (canAdopt(issues, verdict)) return adopt(issues, site, verdict);
    if (!verdict.noneFits) return readTextPart(decoder, this.options[verdict.best.option], text, scope, site);
    // Reading each option again serves the message alone, so the trial of an outer document must not hear of it.
    const { trial } = issues;
    issues.trial = undefined;
    const reasons = this.whyNot(decoder, text, scope, site);
    // With embedded documents, each reason may hold those of a union further in.
    const texts = reasons
      .map(withoutAdvice)
      .map((one) => (one.length > 500 ? ` …${one.slice(-500)}` : ` ${one}`));
    const message = `Expected ${this.expected()}, found ${show(text)}.${[...new Set(texts)].join("")}`;
    issues.add(site, noVariant(message, reasons));
    issues.trial = trial;
    return adopt(issues, site, verdict);
  }

  write(encoder: Encoder, value: unknown, site: Site): unknown {
    const { options } = this;
    return writeBestOption(encoder, options, value, site, (option, index) => {
      const text = writeTextPart(encoder, option, value, site);
      if (typeof text !== "string" || index === 0 || encoder.issues.trials > 0) return text;
      // A text that may be skipped in part competes with the earlier ones. Any other loses to the first that reads.
      const rivals = options.slice(0, option.plan.maySkip ? index + 1 : index);
      const { scope } = encoder.writer.prefixes;
      const { best } = ReadBack.of(encoder).withDecoder((decoder) =>
        judgeText(decoder, rivals, text, scope, decoder.document),
      );
      if (best.faults === 0 && best.option !== index) reportRival(encoder.issues, site, options[best.option]);
      return text;
    });
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    return walk.direction.pick(this.options, input, site);
  }

  /** The reasons that say more than what each option expects: a bound, a pattern, a refinement. */
  private whyNot(decoder: Decoder, text: string, scope: Scope, site: Site): Issue[] {
    const { list, muted } = decoder.issues;
    if (muted) return [];
    const { length } = list;
    return this.options.flatMap((option) => {
      readTextPart(decoder, option, text, scope, site);
      const plain = `Expected ${option.plan.expected()}, found ${show(trim(text))}.`;
      return list.splice(length).filter(({ message }) => message !== plain);
    });
  }
}

/** The first option that reads a text wins. If it skips a part of the text, others that may skip compete. */
function judgeText(
  decoder: Decoder,
  options: readonly Part<TextPlan>[],
  text: string,
  scope: Scope,
  site: Site,
): Verdict {
  const trials: Trial[] = [];
  for (let at = 0; at < options.length && !trials.at(-1)?.isPerfect; at++) {
    if (!options[at].plan.maySkip && trials.some(({ faults, flaws }) => faults + flaws === 0)) continue;
    const trial = Trial.begin(decoder.issues, site, BY_NODES, at);
    trials.push(trial.end(decoder.issues, readTextPart(decoder, options[at], text, scope, site)));
  }
  // That a text is no number says nothing against a document in it, whatever that skips.
  const isRead = trials.some(({ faults }) => faults === 0);
  return judge(
    isRead ? trials.filter(({ faults, option }) => faults === 0 || options[option].plan.maySkip) : trials,
  );
}

/** The plans in an option that have no steps, and that no trial could choose between. */
function joinable({ plan, steps }: Part<TextPlan>): TextPlan[] {
  if (steps.length > 0) return [];
  return plan.options?.flatMap(joinable) ?? (plan.join ? [plan] : []);
}

/** The options, with all joinable ones merged into one plan in the place of the first. */
function joined(options: readonly Part<TextPlan>[]): readonly Part<TextPlan>[] {
  const flat = options.flatMap((option) => (joinable(option).length > 0 && option.plan.options) || [option]);
  const plans = flat.flatMap(joinable);
  const plan = plans[0]?.join?.(plans);
  const first = flat.findIndex((option) => joinable(option).length > 0);
  return flat.flatMap((option, at) => {
    if (plan && at === first) return [{ plan, steps: NO_STEPS }];
    return joinable(option).length > 0 ? [] : [option];
  });
}
