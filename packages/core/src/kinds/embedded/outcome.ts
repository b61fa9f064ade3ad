import type { Issue } from "../../issues/issue.js";
import { HALT, INVALID, type Issues, isOnTrial, listIssue } from "../../run/issues.js";
import type { Site } from "../../run/site.js";
import { BAD } from "../../run/trace.js";
import { Trial, WHOLE } from "../../run/trial.js";

/** What came of reading or writing an embedded document. That has issues and ids of its own. */
export interface Outcome {
  readonly value: unknown;
  readonly faults: number;
  readonly list: readonly Issue[];
  /** What the listener is to hear of. */
  readonly notices: readonly Issue[];
  readonly warnings: readonly Issue[];
  /** Set if the document around it had an option on trial. */
  readonly trial: Trial | undefined;
}

/** Runs `action`, which reports to `inner`, on a document whose sites lead up to `root`. */
export function runInner(outer: Issues, inner: Issues, root: Site, action: () => unknown): Outcome {
  const trial = outer.trial && new Trial(root, outer.trial.places);
  const notices: Issue[] = [];
  const warnings: Issue[] = [];
  inner.trial = trial;
  inner.onWarning = outer.onWarning && ((issue) => warnings.push(issue));
  inner.listener = outer.listener && ((issue) => notices.push(issue));
  const value = inner.attempt(root, action);
  // Only a fatal issue ends the trial. A text that is not even XML is a bad value as a whole.
  if (inner.trial === undefined) trial?.trace.mark(root, BAD, WHOLE);
  return { value, faults: inner.faults, list: inner.list, notices, warnings, trial };
}

/** Takes over the counts and issues of the embedded document at `site`, and gives its value. */
export function absorb(
  issues: Issues,
  { value, faults, list, notices, warnings, trial }: Outcome,
  site: Site,
  adapt = (issue: Issue): Issue => issue,
): unknown {
  issues.faults += faults;
  if (trial) issues.trial?.include(site, trial);
  // A limit ends the whole run, even in a trial.
  const hitLimit = list.at(-1)?.code === "limit";
  if (hitLimit) issues.trials = 0;
  for (const issue of list) if (issues.trials === 0) listIssue(issues.list, adapt(issue));
  if (hitLimit) throw HALT;
  for (const notice of notices) if (!isOnTrial(issues)) issues.listener?.(adapt(notice));
  for (const warning of warnings) if (!isOnTrial(issues)) issues.onWarning?.(adapt(warning));
  return faults > 0 ? INVALID : value;
}
