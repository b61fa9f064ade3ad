import { noVariant, withoutAdvice } from "../issues/advice.js";
import type { Issue } from "../issues/issue.js";
import { formatIssue, listOf, mismatch, show } from "../issues/wording.js";
import { optionsLabel } from "../plan/labels.js";
import type { Part } from "../plan/plan.js";
import { INVALID, type Issues } from "./issues.js";
import type { Site } from "./site.js";
import type { Trial } from "./trial.js";

/** What the trials of a union's options came to. */
export interface Verdict {
  /** The winner or, if it has faults, the option whose issues are reported. */
  readonly best: Trial;
  /** The index of another option that fits as well as the winner. */
  readonly tie: number | undefined;
  /** Whether there is no winner, and no bad value to blame for that either. */
  readonly noneFits: boolean;
  /** If this union is itself inside a trial: the trials whose traces are added to that. */
  readonly witnesses: readonly Trial[];
}

/** Negative if `a` is the better fit. Of two that fail, the nearer is the one that knows more of the input. */
function compareFits(a: Trial, b: Trial): number {
  return (
    Math.sign(a.faults) - Math.sign(b.faults) ||
    a.skipped - b.skipped ||
    a.flaws - b.flaws ||
    a.faults - b.faults
  );
}

/**
 * Picks the option that has no faults and skips the least, with two exceptions.
 * - If one option fails only inside some nodes, another cannot win by skipping those: it would hide the fault.
 * - An option cannot win if another takes all that it takes, and more.
 */
export function judge(fits: readonly Trial[]): Verdict {
  const ranked = fits.length === 1 ? fits : fits.toSorted(compareFits);
  const spoilt = ranked.filter((fit) => fit.faults > 0 && fit.trace.mismatches === 0);
  const objection = (fit: Trial): Trial | undefined =>
    fit.skipped === 0 ? undefined : spoilt.find(({ trace }) => fit.trace.hidesFaultsOf(trace));
  const allowed = ranked.filter((fit) => fit.faults === 0 && !objection(fit));
  const canWin = (fit: Trial): boolean =>
    fit.skipped === 0 || !allowed.some((other) => other !== fit && fit.trace.losesMoreThan(other.trace));
  const best = allowed.find(canWin);
  if (best) {
    const tie = allowed.find((fit) => fit !== best && compareFits(fit, best) === 0 && canWin(fit));
    return { best, tie: tie?.option, noneFits: false, witnesses: [best] };
  }
  const [nearest] = ranked;
  const badOnly = spoilt.filter(({ trace }) => !trace.hasMisfits);
  const noneFits = nearest.faults > 0;
  return {
    best: noneFits ? nearest : (objection(nearest) as Trial),
    tie: undefined,
    noneFits,
    witnesses: badOnly.length > 0 ? badOnly : [spoilt[0] ?? nearest],
  };
}

/** Whether the value that the best trial read can stand, or its option must be read again in earnest. */
export function canAdopt(issues: Issues, { best }: Verdict): boolean {
  return issues.trials > 0 || (best.faults === 0 && !best.isPartial);
}

/** Counts the best trial as if it had run again at `site`, and gives its value. */
export function adopt(issues: Issues, site: Site, { best, witnesses }: Verdict): unknown {
  const { trial } = issues;
  issues.faults += best.faults;
  trial?.include(site, best, witnesses);
  if (trial && best.isPartial) trial.isPartial = true;
  return best.faults > 0 ? INVALID : best.value;
}

/** Each issue that stands for those of an option, with the run that made it. */
const foldedBy = new WeakMap<Issue, Issues>();

/** Folds the issues from `from` on, which are those of a union's nearest option, into one. */
export function reportNoOption(
  issues: Issues,
  site: Site,
  found: string,
  options: readonly Part[],
  nearest: number,
  from: number,
): void {
  const own = issues.list.slice(from);
  // Where unions nest, the innermost says it best. And streamed records take their issues along, which may leave none.
  if (own.length === 0 || own.some((issue) => foldedBy.get(issue) === issues)) return;
  const reasons = issues.list
    .splice(from)
    .map((issue) => formatIssue({ ...issue, message: withoutAdvice(issue) }))
    .join(" ");
  const message = `No option fits ${found}. Expected ${optionsLabel(options)}. The nearest is option ${nearest + 1}: ${reasons}`;
  issues.add(site, noVariant(message, own));
  if (issues.list[from]) foldedBy.set(issues.list[from], issues);
}

/** Refuses a value that would be read back as another option than the one that wrote it. */
export function reportRival(issues: Issues, site: Site, rival: Part): void {
  const message = `Once written, this value also fits another option, ${rival.plan.expected()}, so it would not be read back as it is. Reorder the options, or tell them apart with a literal or a required field.`;
  issues.report(site, "ambiguous_variant", message);
}

/** Reports a value whose label, `found`, is none of those in `options`. */
export function reportNoLabel(
  issues: Issues,
  site: Site,
  options: ReadonlyMap<unknown, unknown>,
  found: unknown,
): void {
  const expected = issues.muted ? "" : listOf([...options.keys()].map(show));
  issues.report(site, found === undefined ? "missing" : "no_variant", mismatch(expected, found));
}
