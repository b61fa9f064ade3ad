import type { Issue } from "../issues/issue.js";
import type { CatchStep } from "../plan/steps.js";
import { entryOf } from "../values/memo.js";
import { guarded } from "./callbacks.js";
import { INVALID, type Issues, isFatal, isOnTrial, listIssue, MAX_ISSUES } from "./issues.js";
import { pathOf, placeOf, type Site } from "./site.js";

/** How the issues stood when a codec with a `.catch()` around it began. */
export interface Checkpoint {
  readonly faults: number;
  readonly listed: number;
  /** Takes back what the open trial has noted since. */
  readonly restoreTrace: (() => void) | undefined;
}

/** Faults that have been taken out of a run. */
export interface Withdrawn {
  readonly faults: number;
  readonly list: readonly Issue[];
}

export function checkpointOf({ faults, list, trial }: Issues): Checkpoint {
  return { faults, listed: list.length, restoreTrace: trial?.trace.save() };
}

/** Takes the faults since `checkpoint` out of `issues`. */
export function withdraw(issues: Issues, checkpoint: Checkpoint): Withdrawn {
  const faults = issues.faults - checkpoint.faults;
  issues.faults = checkpoint.faults;
  checkpoint.restoreTrace?.();
  return { faults, list: issues.list.splice(checkpoint.listed) };
}

/** The value that `step` gives in place of the issues since `checkpoint`. */
export function caught(issues: Issues, step: CatchStep, checkpoint: Checkpoint, site: Site): unknown {
  if (issues.list.slice(Math.min(checkpoint.listed, MAX_ISSUES - 1)).some(isFatal)) return INVALID;
  const { list } = withdraw(issues, checkpoint);
  issues.onCatch?.(site);
  if (issues.trial) issues.trial.flaws++;
  // A trial words no issues, so a winner is read once more. Until then the callback gets a bare one.
  const found =
    isOnTrial(issues) || list.length === 0
      ? [{ code: "invalid_value", message: "", path: pathOf(site), ...placeOf(site) }]
      : list;
  return issues.accept(site, guarded(step.make, found));
}

/** The issues of items whose list has a `.catch()`. Other nodes may stand between the items, so they wait here. */
export class SetAside {
  private readonly byList = new Map<unknown, { faults: number; list: Issue[] }>();

  constructor(private readonly issues: Issues) {}

  /** Takes the issues since `checkpoint` out of the run. */
  add(key: unknown, checkpoint: Checkpoint): void {
    const { faults, list } = withdraw(this.issues, checkpoint);
    const kept = entryOf(this.byList, key, () => ({ faults: 0, list: [] }));
    kept.faults += faults;
    for (const issue of list) listIssue(kept.list, issue);
  }

  /** Puts them back, for the list's own steps to catch. */
  restore(key: unknown): void {
    const { faults = 0, list = [] } = this.byList.get(key) ?? {};
    this.issues.faults += faults;
    this.issues.list.push(...list);
  }
}
