import { Fatal, type Issue, type IssueCode, type Problem, Rejection, reject } from "../issues/issue.js";
import { formatIssue, listOf, mismatch, show } from "../issues/wording.js";
import type { RepeatTerm } from "../plan/plan.js";
import { type Option, summarizeOption } from "../plan/summary.js";
import { brokenBound } from "../scalars/scalar.js";
import { type Limits, tooDeep } from "../xml/limits.js";
import { isNCName } from "../xml/names.js";
import type { Entries } from "./objects.js";
import { nearestSite, pathOf, placeOf, type Site, siteAt } from "./site.js";

const MAX_ISSUES = 100;
/** Ends a cyclic value even where the depth limit has been lifted. */
const MAX_VALUE_DEPTH = 100_000;

/** Stands in for a value that had an issue. */
export const INVALID = Symbol("invalid");

/** Thrown to end a run whose issues have all been reported. */
export const HALT = Symbol("halt");

/** How well one option of a union fits. */
export interface Fit {
  readonly faults: number;
  /** Nodes that it skipped, or keys that it left unwritten. */
  readonly skipped: number;
}

/**
 * Negative if `a` is the better fit. Of two that fail, the nearer is the one that knows more of the input.
 */
export function compareFits(a: Fit, b: Fit): number {
  return Math.sign(a.faults) - Math.sign(b.faults) || a.skipped - b.skipped || a.faults - b.faults;
}

/** Whether no later option can be a better fit. */
export function isPerfect(fit: Fit | undefined): boolean {
  return fit?.faults === 0 && fit.skipped === 0;
}

/** Runs a user's callback. What it throws is an issue like any other. */
export function guarded(callback: (value: unknown) => unknown, value: unknown): unknown {
  try {
    return callback(value);
  } catch (error) {
    return reject(error instanceof Error ? error.message : String(error), "custom");
  }
}

/** What one decoding or encoding has found wrong so far. */
export class Run {
  issues: Issue[] = [];
  /** Goes on counting where `issues` is full, and during trials. */
  faults = 0;
  skipped = 0;
  /** Above 0 while a union tries an option: faults are counted, but not reported. */
  trials = 0;
  private ids: Set<string> | undefined = undefined;
  private unionIssues: Set<Issue> | undefined = undefined;

  /** Whether a fault would only be counted, so that wording it is wasted work. */
  get muted(): boolean {
    return this.trials > 0 || this.issues.length >= MAX_ISSUES;
  }

  report(site: Site, code: IssueCode, message: string): typeof INVALID {
    return this.add(site, { code, message }, 0);
  }

  /** Reports a value of the wrong type, or none at all. */
  reportType(site: Site, expected: string, found: unknown): typeof INVALID {
    if (found === undefined) return this.report(site, "missing", `A value is required here: ${expected}.`);
    return this.report(
      site,
      "invalid_value",
      mismatch(expected, found) + (found === null ? " To allow null, add .nullable()." : ""),
    );
  }

  refuse(site: Site, { problems }: Rejection, stepsDone = 0): typeof INVALID {
    for (const problem of problems) this.add(site, problem, stepsDone);
    return INVALID;
  }

  /** `result`, unless it is a rejection. */
  accept(site: Site, result: unknown, stepsDone = 0): unknown {
    return result instanceof Rejection ? this.refuse(site, result, stepsDone) : result;
  }

  /** Records what ended the run, and throws on anything else. */
  stop(error: unknown, site: Site): void {
    if (error === HALT) return;
    // Only a raised depth limit lets the stack run out. Firefox calls that an InternalError.
    const overflow =
      error instanceof Error && /^(RangeError: Maximum call stack|InternalError)/.test(String(error));
    const fatal = overflow
      ? new Fatal("limit", "The nesting is too deep for the stack. Lower limits.depth.")
      : error;
    if (!(fatal instanceof Fatal)) throw error;
    const { code, message, line, column } = fatal;
    this.faults++;
    this.issues.splice(MAX_ISSUES - 1);
    this.issues.push({ code, message, path: pathOf(site), ...placeOf(site), ...(line && { line, column }) });
  }

  hasId(id: string): boolean {
    return this.ids?.has(id) ?? false;
  }

  /** Notes an id, which must be the first of its value. */
  claimId(id: string, site: Site): void {
    if (this.trials > 0) return;
    if (this.hasId(id)) this.report(site, "reference", `The id ${show(id)} is used twice.`);
    this.ids ??= new Set();
    this.ids.add(id);
  }

  checkCount(site: Site, term: RepeatTerm, count: number): void {
    const broken = brokenBound(count, term);
    if (broken)
      this.report(
        site,
        count === 0 ? "missing" : "invalid_value",
        `Expected ${broken} items, found ${count}.`,
      );
  }

  /** Counts the keys of `object` that are not declared, and reports them if `strict`. */
  checkKeys(site: Site, declared: ReadonlySet<string>, object: Entries, strict: boolean): void {
    if (!strict && this.trials === 0) return;
    for (const key of Object.keys(object)) {
      if (declared.has(key) || object[key] === undefined) continue;
      this.skipped++;
      if (strict) this.report(siteAt(site, key), "unexpected", `The key ${show(key)} is not declared.`);
    }
  }

  /** Whether a key of an `x.record` can name an element. Reports it if not. */
  checkRecordKey(site: Site, key: string): boolean {
    const isLegal = isNCName(key);
    if (!isLegal) this.report(site, "invalid_value", `The key ${show(key)} is not a legal XML name.`);
    return isLegal;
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

  /** Folds the issues from `from` on, which are those of a union's nearest option, into one. */
  reportNoOption(site: Site, found: string, options: readonly Option[], nearest: number, from: number): void {
    // Where unions nest, the innermost says it best.
    if (this.issues.slice(from).some((issue) => this.unionIssues?.has(issue))) return;
    const reasons = this.issues.splice(from).map(formatIssue).join(" ");
    const expected = listOf([...new Set(options.map(summarizeOption))]);
    this.report(
      site,
      "no_variant",
      `No option fits ${found}. Expected ${expected}. The nearest is option ${nearest + 1}: ${reasons}`,
    );
    this.unionIssues ??= new Set();
    this.unionIssues.add(this.issues[from]);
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

  /** Has `inner` run `action` on an embedded document, and takes over its issues. */
  absorb(inner: Run, site: Site, action: () => unknown, adapt = (issue: Issue): Issue => issue): unknown {
    const result = inner.attempt(site, action);
    this.faults += inner.faults;
    this.skipped += inner.skipped;
    // A limit ends the whole run, even in a trial.
    const hitLimit = inner.issues.at(-1)?.code === "limit";
    if (hitLimit) this.trials = 0;
    for (const issue of inner.issues) if (!this.muted) this.issues.push(adapt(issue));
    if (hitLimit) throw HALT;
    return inner.faults > 0 ? INVALID : result;
  }

  /** Hands over the issues so far, and starts afresh. */
  takeIssues(): Issue[] {
    const { issues } = this;
    this.issues = [];
    this.faults = 0;
    this.unionIssues = undefined;
    return issues;
  }

  private add(site: Site, { code, message, path: inner }: Problem, stepsDone: number): typeof INVALID {
    this.faults++;
    if (this.muted) return INVALID;
    const path = [...pathOf(site, stepsDone), ...(inner ?? [])];
    this.issues.push({ code, message, path, ...placeOf(inner?.length ? nearestSite(site, path) : site) });
    return INVALID;
  }
}
