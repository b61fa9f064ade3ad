import type { Trace } from "./trace.js";

/** What a run counts while it reads or writes. */
export interface Counts {
  readonly faults: number;
  /** Nodes that were skipped, or keys that were left unwritten. */
  readonly skipped: number;
  /** Values that were taken, but not faithfully: XML cannot carry them, they lose their class, or null became absent. */
  readonly flaws: number;
}

/** How well one option of a union fits. */
export interface Fit extends Counts {
  readonly option: number;
  readonly trace: Trace;
}

export interface Verdict<T extends Fit> {
  /** The winner or, if it has faults, the option whose issues are reported. */
  readonly best: T;
  /** Another option that fits as well as the winner. */
  readonly tie: number | undefined;
  /** Whether there is no winner, and no bad value to blame for that either. */
  readonly noneFits: boolean;
  /** What an outer union's trial learns from this one. */
  readonly traces: readonly Trace[];
}

/** Negative if `a` is the better fit. Of two that fail, the nearer is the one that knows more of the input. */
function compareFits(a: Fit, b: Fit): number {
  return (
    Math.sign(a.faults) - Math.sign(b.faults) ||
    a.skipped - b.skipped ||
    a.flaws - b.flaws ||
    a.faults - b.faults
  );
}

/** Whether no later option can be a better fit. */
export function isPerfect(fit: Fit | undefined): boolean {
  return fit?.faults === 0 && fit.skipped === 0 && fit.flaws === 0;
}

/**
 * The option that has no faults and skips the least. But none wins by skipping a node in which another found
 * its only faults to be bad values, or if another takes all that it takes and more.
 */
export function judge<T extends Fit>(fits: readonly T[]): Verdict<T> {
  const ranked = fits.length === 1 ? fits : fits.toSorted(compareFits);
  const spoilt = ranked.filter((fit) => fit.faults > 0 && fit.trace.mismatches === 0);
  const objection = (fit: T): T | undefined =>
    fit.skipped === 0 ? undefined : spoilt.find(({ trace }) => fit.trace.hidesFaultsOf(trace));
  const allowed = ranked.filter((fit) => fit.faults === 0 && !objection(fit));
  const canWin = (fit: T): boolean =>
    fit.skipped === 0 || !allowed.some((other) => other !== fit && fit.trace.losesMoreThan(other.trace));
  const best = allowed.find(canWin);
  if (best) {
    const tie = allowed.find((fit) => fit !== best && compareFits(fit, best) === 0 && canWin(fit));
    return { best, tie: tie?.option, noneFits: false, traces: [best.trace] };
  }
  const [nearest] = ranked;
  const badOnly = spoilt.filter(({ trace }) => !trace.hasMisfits);
  const noneFits = nearest.faults > 0;
  return {
    best: noneFits ? nearest : (objection(nearest) as T),
    tie: undefined,
    noneFits,
    traces: (badOnly.length > 0 ? badOnly : [spoilt[0] ?? nearest]).map(({ trace }) => trace),
  };
}
