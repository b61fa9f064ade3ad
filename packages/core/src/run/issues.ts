import { adviceIn } from "../issues/advice.js";
import { Fatal, type Issue, type IssueCode, type Path, type Problem, Rejection } from "../issues/issue.js";
import { mismatch } from "../issues/wording.js";
import { builtInType } from "../values/built-ins.js";
import { type Limits, tooDeep } from "../xml/limits.js";
import { nearestSite, pathOf, placeOf, type Site } from "./site.js";
import type { Trial } from "./trial.js";

export const MAX_ISSUES = 100;
/** Ends a cyclic value even where the depth limit has been lifted. */
const MAX_VALUE_DEPTH = 100_000;

/** Stands in for a value that had an issue. */
export const INVALID = Symbol("invalid");

/** Thrown to end a run whose issues have all been reported. */
export const HALT = Symbol("halt");

export function issueOf(
  { code, message, rule, advice = code === "custom" ? "" : adviceIn(message) }: Problem,
  path: Path,
  place: Pick<Issue, "xmlPath" | "line" | "column">,
): Issue {
  return { code, message, path, ...place, ...(rule && { rule }), ...(advice && { advice }) };
}

/** Whether no `.catch()` may take the issue back. */
export function isFatal({ code }: Issue): boolean {
  return code === "malformed" || code === "encoding" || code === "limit";
}

/** Adds an issue if there is room. A fatal one takes the place of the last. */
export function listIssue(list: Issue[], issue: Issue): void {
  if (isFatal(issue)) list.splice(MAX_ISSUES - 1);
  if (list.length < MAX_ISSUES) list.push(issue);
}

/** What one decoding or encoding has found wrong so far. */
export class Issues {
  list: Issue[] = [];
  /** The number of issues, also of those that were not listed. */
  faults = 0;
  /** How many trials are open. During one, faults are counted but not listed. */
  trials = 0;
  /** The innermost open trial: of this run, or of that of a document around this one. */
  trial: Trial | undefined = undefined;
  /** Gives a sentence to add to whatever is refused at a site. */
  noteOn: ((site: Site) => string) | undefined = undefined;

  /** Hears of each place where a `.catch()` gives the value. */
  onCatch: ((site: Site) => void) | undefined = undefined;
  /** Hears of what is undeclared, where that is no fault. */
  listener: ((issue: Issue) => void) | undefined = undefined;

  /** Hears of what is probably a mistake. */
  onWarning: ((issue: Issue) => void) | undefined = undefined;

  /** Whether a fault would only be counted, so that wording it is wasted work. */
  get muted(): boolean {
    return this.trials > 0 || this.list.length >= MAX_ISSUES;
  }

  report(site: Site, code: IssueCode, message: string): typeof INVALID {
    return this.reportProblem(site, { code, message });
  }

  reportProblem(site: Site, problem: Problem): typeof INVALID {
    this.trial?.noteFault(site, problem.code, false);
    return this.add(site, problem);
  }

  /** Reports a value of the wrong type, or none at all. */
  reportType(site: Site, expected: string, found: unknown): typeof INVALID {
    if (found === undefined) return this.report(site, "missing", `A value is required here: ${expected}.`);
    const fix = " To allow null, add .nullable(). In an optional field, undefined leaves it out.";
    return this.report(site, "invalid_value", mismatch(expected, found) + (found === null ? fix : ""));
  }

  /**
   * Reports a rejection of the value at `site`, as it was after `stepsDone` of its steps. `isWhole` says that
   * the value was refused with all its parts known, as by a refinement.
   */
  refuse(site: Site, { problems }: Rejection, stepsDone = 0, isWhole = false): typeof INVALID {
    const note = this.noteOn?.(site) ?? "";
    for (const problem of problems) {
      // In a text, an undeclared prefix is a bad value like any other.
      this.trial?.noteFault(site, problem.code === "namespace" ? "invalid_value" : problem.code, isWhole);
      this.add(site, { ...problem, message: problem.message + note }, stepsDone);
    }
    return INVALID;
  }

  /** `result`, unless it is a rejection. */
  accept(site: Site, result: unknown, stepsDone?: number, isWhole?: boolean): unknown {
    return result instanceof Rejection ? this.refuse(site, result, stepsDone, isWhole) : result;
  }

  /** Lists an issue that the open trial need not hear of. */
  add(site: Site, problem: Problem, stepsDone = 0): typeof INVALID {
    const { path: inner } = problem;
    this.faults++;
    if (this.muted) return INVALID;
    const path = [...pathOf(site, stepsDone), ...(inner ?? [])];
    this.list.push(issueOf(problem, path, placeOf(inner?.length ? nearestSite(site, path) : site)));
    return INVALID;
  }

  /** Tells the listener of an undeclared node or key. A trial only notes that its winner must be read again. */
  notify(site: Site, message: string): void {
    if (this.listener && !isOnTrial(this))
      this.listener(issueOf({ code: "unexpected", message }, pathOf(site), placeOf(site)));
  }

  /** Tells of a node or a key that is probably a mistake. A trial only notes that its winner must be read again. */
  warn(site: Site, message: string): void {
    if (this.onWarning && !isOnTrial(this))
      this.onWarning(issueOf({ code: "unexpected", message }, pathOf(site), placeOf(site)));
  }

  /** Reports an undeclared node or key if `strict`, and else tells the listener. */
  undeclared(site: Site, strict: boolean, message: string): void {
    if (strict) this.report(site, "unexpected", message);
    else this.notify(site, message);
  }

  /** Ends the run if an element at `depth` is too deep. */
  checkDepth(site: Site, depth: number, limits: Required<Limits>): void {
    if (depth <= limits.depth && depth <= MAX_VALUE_DEPTH) return;
    this.trials = 0;
    const problem =
      depth > limits.depth ? tooDeep(limits) : `The value nests more than ${MAX_VALUE_DEPTH} deep.`;
    this.report(site, "limit", `${problem} A cyclic value needs x.id() and x.ref().`);
    throw HALT;
  }

  /** The result of `action`, unless something ends the run. */
  attempt(site: Site, action: () => unknown): unknown {
    try {
      return action();
    } catch (error) {
      this.stop(error, site);
      return INVALID;
    }
  }

  /** Lists `error` if it is one that ends a run, and throws it on if not. */
  stop(error: unknown, site: Site): void {
    if (error === HALT) return;
    // Only a raised depth limit lets the stack run out. Firefox calls that an InternalError.
    const overflow =
      builtInType(error) === "Error" && /^(RangeError: Maximum call stack|InternalError)/.test(String(error));
    const fatal = overflow
      ? new Fatal("limit", "The nesting is too deep for the stack. Lower limits.depth.")
      : error;
    if (!(fatal instanceof Fatal)) throw error;
    const { line, column } = fatal;
    this.faults++;
    this.trial = undefined;
    this.list.splice(MAX_ISSUES - 1);
    this.list.push(issueOf(fatal, pathOf(site), { ...placeOf(site), ...(line && { line, column }) }));
  }

  /** Hands over the issues so far, and starts afresh. */
  take(): Issue[] {
    const { list } = this;
    this.list = [];
    this.faults = 0;
    return list;
  }
}

/** Whether an effect such as claiming an id must be left undone, because an option is on trial. */
export function isOnTrial({ trials, trial }: Issues): boolean {
  if (trials > 0 && trial) trial.isPartial = true;
  return trials > 0;
}
