import { builtInType } from "../issues/built-ins.js";
import { Fatal, type Issue, type IssueCode, type Problem, Rejection } from "../issues/issue.js";
import { formatIssue, listOf, mismatch, show } from "../issues/wording.js";
import type { RepeatTerm } from "../plan/plan.js";
import { type Option, summarizeOption } from "../plan/summary.js";
import { QNAME_KEYS } from "../scalars/qname.js";
import { brokenBound, isFixed, type Scalar } from "../scalars/scalar.js";
import { type Limits, tooDeep } from "../xml/limits.js";
import { isNCName } from "../xml/names.js";
import { dataKeys, type Entries, getKey, isObject, isOpaque, isPlain, peekKey } from "./objects.js";
import { nearestSite, pathOf, placeOf, type Site, siteAt } from "./site.js";
import { type Cover, type StepsTo, Trace } from "./trace.js";
import type { Counts, Fit, Verdict } from "./verdict.js";

const MAX_ISSUES = 100;
/** Ends a cyclic value even where the depth limit has been lifted. */
const MAX_VALUE_DEPTH = 100_000;

/** Stands in for a value that had an issue. */
export const INVALID = Symbol("invalid");

/** Thrown to end a run whose issues have all been reported. */
export const HALT = Symbol("halt");

/** What the run of an embedded document came to. */
export interface Embedded extends Counts {
  readonly value: unknown;
  readonly issues: readonly Issue[];
  readonly trace: Trace | undefined;
}

const keysTo: StepsTo = ({ key, index }) => [
  ...(key === undefined ? [] : [key]),
  ...(index < 0 ? [] : [index]),
];
export const WHOLE: Cover = () => true;

/** What one decoding or encoding has found wrong so far. */
export class Run {
  issues: Issue[] = [];
  /** Goes on counting where `issues` is full, and during trials. */
  faults = 0;
  skipped = 0;
  flaws = 0;
  /** Of the option that is on trial, here or in a document around this one. */
  trace: Trace | undefined = undefined;
  private uris: Set<string> | undefined = undefined;
  /** An object that a transform has passed on as it is. The transform answers for its getters. */
  protected passedOn: unknown = undefined;
  /** Above 0 while a union tries an option: faults are counted, but not reported. */
  trials = 0;
  private ids: Set<string> | undefined = undefined;
  private unionIssues: Set<Issue> | undefined = undefined;

  /** Whether a fault would only be counted, so that wording it is wasted work. */
  get muted(): boolean {
    return this.trials > 0 || this.issues.length >= MAX_ISSUES;
  }

  /** The namespace URIs from data that have been found legal. */
  get legalUris(): Set<string> {
    this.uris ??= new Set();
    return this.uris;
  }

  report(site: Site, code: IssueCode, message: string): typeof INVALID {
    this.traceFault(site, code, false);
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

  /** `isWhole` says that the value was refused with all its parts known, as by a refinement. */
  refuse(site: Site, { problems }: Rejection, stepsDone = 0, isWhole = false): typeof INVALID {
    for (const problem of problems) {
      this.traceFault(site, problem.code === "namespace" ? "invalid_value" : problem.code, isWhole);
      this.add(site, problem, stepsDone);
    }
    return INVALID;
  }

  /** `result`, which `scalar` has made of `input`, unless it is a rejection. */
  acceptScalar(site: Site, scalar: Scalar, input: unknown, result: unknown): unknown {
    if (scalar.type === "qname" && input != null) return this.acceptNamed(site, QNAME_KEYS, input, result);
    if (!(result instanceof Rejection)) {
      if (scalar.type === "id") this.claimId(result as string, site);
      return result;
    }
    if (this.trace && isFixed(scalar)) this.trace.mismatches++;
    return input == null ? this.reportType(site, scalar.expected, input) : this.refuse(site, result);
  }

  /** Counts a node or a key that the option on trial does not take. */
  countSkipped(site: Site): void {
    this.skipped++;
    this.trace?.markLost(site, "skipped");
  }

  newTrace(site: Site): Trace {
    return new Trace(site, keysTo);
  }

  /** Counts the winner of a union's trials as if it had run again. */
  countVerdict(site: Site, { best, traces }: Verdict<Fit>): void {
    this.addCounts(best);
    for (const trace of traces) this.trace?.include(site, trace);
  }

  /** `result`, unless it is a rejection. */
  accept(site: Site, result: unknown, stepsDone = 0, isWhole = false): unknown {
    return result instanceof Rejection ? this.refuse(site, result, stepsDone, isWhole) : result;
  }

  /** Records what ended the run, and throws on anything else. */
  stop(error: unknown, site: Site): void {
    if (error === HALT) return;
    // Only a raised depth limit lets the stack run out. Firefox calls that an InternalError.
    const overflow =
      builtInType(error) === "Error" && /^(RangeError: Maximum call stack|InternalError)/.test(String(error));
    const fatal = overflow
      ? new Fatal("limit", "The nesting is too deep for the stack. Lower limits.depth.")
      : error;
    if (!(fatal instanceof Fatal)) throw error;
    const { code, message, line, column } = fatal;
    this.faults++;
    this.trace = undefined;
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

  /** Whether `value` can be that of a shape with these keys. Reports it if not. */
  checkObject(site: Site, keys: ReadonlySet<string>, value: unknown): value is Entries {
    // A class may be iterable and have fields too, but a Date with none of the keys is no empty object.
    if (isObject(value) && (!isOpaque(value) || [...keys].some((key) => getKey(value, key) !== undefined)))
      return true;
    this.reportType(site, isObject(value) ? "an object with fields" : "an object", value);
    return false;
  }

  /** Counts the keys of `object` that are not declared, and reports them if `strict`. */
  checkKeys(site: Site, declared: ReadonlySet<string>, object: Entries, strict: boolean): void {
    if (strict) {
      for (const key of Object.keys(object)) {
        if (!declared.has(key) && object[key] !== undefined)
          this.report(siteAt(site, key), "unexpected", `The key ${show(key)} is not declared.`);
      }
    }
    if (this.trace === undefined) return;
    const isPassedOn = object === this.passedOn;
    const isOwnOnly = isPassedOn || ArrayBuffer.isView(object);
    for (const key of isOwnOnly ? Object.keys(object) : dataKeys(object))
      if (!declared.has(key) && peekKey(object, key) !== undefined) this.countSkipped(siteAt(site, key));
    if (!isPassedOn && isOpaque(object)) this.countSkipped(siteAt(site, "[content]"));
    else if (!isPlain(object)) this.flaws++;
  }

  /** `result`, which is that of checking a QName or a raw element: objects that have `keys`, but are no shape. */
  acceptNamed<T>(
    site: Site,
    keys: ReadonlySet<string>,
    value: unknown,
    result: T | Rejection,
  ): T | typeof INVALID {
    const isOfKind = isObject(value) && value.name !== undefined && value.namespace !== undefined;
    if (isOfKind) this.checkKeys(site, keys, value, false);
    return result instanceof Rejection ? this.refuse(site, result, 0, isOfKind) : result;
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
    // The faults may all have been those of streamed records, which took their issues along.
    if (this.issues.length <= from) return;
    const reasons = this.issues.splice(from).map(formatIssue).join(" ");
    const expected = listOf([...new Set(options.map(summarizeOption))]);
    const message = `No option fits ${found}. Expected ${expected}. The nearest is option ${nearest + 1}: ${reasons}`;
    this.add(site, { code: "no_variant", message }, 0);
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

  /** Has `inner` run `action` on an embedded document, whose sites lead up to `root`. */
  runEmbedded(inner: Run, root: Site, action: () => unknown): Embedded {
    const trace = this.trace && inner.newTrace(root);
    inner.trace = trace;
    const value = inner.attempt(root, action);
    // A text that is not even XML is a bad value as a whole.
    if (inner.trace === undefined) trace?.markBad(root, WHOLE);
    const { faults, skipped, flaws, issues } = inner;
    return { value, faults, skipped, flaws, issues, trace };
  }

  /** Takes over the counts and issues of the embedded document at `site`, and gives its value. */
  absorb(inner: Embedded, site: Site, adapt = (issue: Issue): Issue => issue): unknown {
    this.addCounts(inner);
    if (inner.trace) this.trace?.include(site, inner.trace);
    // A limit ends the whole run, even in a trial.
    const hitLimit = inner.issues.at(-1)?.code === "limit";
    if (hitLimit) this.trials = 0;
    for (const issue of inner.issues) if (!this.muted) this.issues.push(adapt(issue));
    if (hitLimit) throw HALT;
    return inner.faults > 0 ? INVALID : inner.value;
  }

  /** Hands over the issues so far, and starts afresh. */
  takeIssues(): Issue[] {
    const { issues } = this;
    this.issues = [];
    this.faults = 0;
    this.unionIssues = undefined;
    return issues;
  }

  /** Which parts of the node at `site` belong to a bad value there. */
  protected coverAt(_site: Site, isWhole: boolean): Cover | undefined {
    return isWhole ? WHOLE : undefined;
  }

  private traceFault(site: Site, code: IssueCode, isWhole: boolean): void {
    const { trace } = this;
    if (trace === undefined) return;
    if (/^(invalid_value|custom|reference)$/.test(code)) trace.markBad(site, this.coverAt(site, isWhole));
    else if (code.endsWith("variant")) trace.mismatches++;
    // A node that is doubled or out of order is at fault itself. For the others it is the node around them.
    else trace.markMisfit(code === "duplicate" || code === "order" ? site : (site.parent ?? site));
  }

  private addCounts({ faults, skipped, flaws }: Counts): void {
    this.faults += faults;
    this.skipped += skipped;
    this.flaws += flaws;
  }

  protected add(site: Site, { code, message, path: inner }: Problem, stepsDone: number): typeof INVALID {
    this.faults++;
    if (this.muted) return INVALID;
    const path = [...pathOf(site, stepsDone), ...(inner ?? [])];
    this.issues.push({ code, message, path, ...placeOf(inner?.length ? nearestSite(site, path) : site) });
    return INVALID;
  }
}
