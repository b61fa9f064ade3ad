import { show } from "../issues/wording.js";
import type { Part } from "../plan/plan.js";
import type { Patch } from "./patches.js";
import type { Site } from "./site.js";
import { BY_KEYS, Trial } from "./trial.js";
import { adopt, judge, reportNoOption, type Verdict } from "./verdict.js";
import type { Writing } from "./writing.js";

/** A verdict, with what its best trial did to the writing. */
interface Choice {
  readonly verdict: Verdict;
  readonly patches: readonly Patch[];
  readonly unread: number;
}

/**
 * Has `write` try the options on a value, and then write the best in earnest. Gives what `write` gave for that,
 * unless writing has paused. `divert` hears when the outermost trials begin and end, to drop their output.
 */
export function chooseOption<T extends Part>(
  writing: Writing,
  options: readonly T[],
  value: unknown,
  site: Site,
  write: (option: T, index: number) => unknown,
  divert?: (isOnTrial: boolean) => void,
): unknown {
  const { issues, schedule, patches, unread, skipsChecks } = writing;
  const isOutermost = issues.trials === 0;
  let choice = writing.memoOf(options).get(value) as Choice | undefined;
  let result: unknown;
  writing.openUnions++;

  if (!choice) {
    const trials: Trial[] = [];
    const effects: Omit<Choice, "verdict">[] = [];
    const tryOption = (option: T, index: number): void => {
      if (trials.at(-1)?.isPerfect) return;
      const trial = Trial.begin(issues, site, BY_KEYS, index);
      writing.skipsChecks = false;
      writing.patches = [];
      const written = write(option, index);
      schedule.after(() => {
        trials.push(trial.end(issues, written));
        effects.push({ patches: writing.patches ?? [], unread: writing.unread - unread });
        writing.patches = patches;
        writing.unread = unread;
        writing.skipsChecks = skipsChecks;
      });
    };
    if (isOutermost) divert?.(true);
    schedule.each(options, tryOption, undefined);
    schedule.after(() => {
      if (isOutermost) divert?.(false);
      const verdict = judge(trials);
      choice = { verdict, ...effects[verdict.best.option] };
      writing.memoOf(options).set(value, choice);
    });
  }

  schedule.after(() => {
    const { verdict, patches: found, unread: left } = choice as Choice;
    const { best } = verdict;
    const from = issues.list.length;
    if (isOutermost) {
      writing.skipsChecks = best.faults === 0 && left === 0;
      result = write(options[best.option], best.option);
    } else {
      adopt(issues, site, verdict);
      result = best.value;
      writing.unread += left;
      if (best.faults === 0) writing.repatch(value, site, best.site, found);
    }
    schedule.after(() => {
      writing.skipsChecks = skipsChecks;
      if (verdict.noneFits && isOutermost)
        reportNoOption(issues, site, show(value), options, best.option, from);
      if (--writing.openUnions === 0) writing.memo = undefined;
    });
  });
  return result;
}
