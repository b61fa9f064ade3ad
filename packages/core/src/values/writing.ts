import { Rejection } from "../issues/issue.js";
import { show } from "../issues/wording.js";
import type { ConvertStep, ShapeNode, Step } from "../model/node.js";
import { absenceAt, fieldAbsenceAt, type Steps } from "../model/steps.js";
import type { RefPlan } from "../plan/plan.js";
import { idKeyOf, isTarget } from "../plan/references.js";
import { type Option, summarizeOption } from "../plan/summary.js";
import { type Entries, isObject } from "./objects.js";
import { type Patch, patched } from "./patches.js";
import { compareFits, type Fit, guarded, INVALID, Run } from "./run.js";
import { type Site, siteAt } from "./site.js";

/** What `through` passes on for an optional value that is not there, and for a null one. */
export const ABSENT = Symbol("absent");
export const NIL = Symbol("nil");

export type Write = (value: unknown, site: Site) => unknown;

interface Verdict extends Fit {
  readonly option: number;
  readonly result: unknown;
  readonly patches: readonly Patch[];
  readonly site: Site;
  readonly unread: number;
}

/** The value inside its transforms, or a rejection. */
export function unconverted(steps: Steps, value: unknown): unknown {
  return steps.reduceRight(
    (outer, step) =>
      step.kind === "convert" && !(outer instanceof Rejection) ? guarded(step.encode, outer) : outer,
    value,
  );
}

/** How far a transform's round trip is from its input: most of all if it comes back as another class. */
function distance(step: ConvertStep, value: unknown, encoded: unknown): number {
  const back = guarded(step.decode, encoded);
  if (!isObject(value)) return Object(value) === value || Object.is(back, value) ? 0 : 1;
  if (!isObject(back) || Object.getPrototypeOf(back) !== Object.getPrototypeOf(value)) return 1000;
  return Object.entries(value).filter(([key, item]) =>
    Object(item) === item ? back[key] === undefined : !Object.is(back[key], item),
  ).length;
}

/** What writing XML and writing JSON share: modifiers, references and the choice of an option. */
export class Writing extends Run {
  /** Collected while a refinement waits for its value. */
  patches: Patch[] | undefined = undefined;
  /** Iterables that a trial had to leave unread. */
  unread = 0;
  /** Whether a trial has passed what is being written, so that its refinements need not run again. */
  private proven = false;
  /** Verdicts by options and conversions by step, each by value. Without them, nested unions take exponential time. */
  private memo: Map<unknown, Map<unknown, unknown>> | undefined = undefined;
  private unions = 0;
  private readonly written: WeakSet<object> | undefined;
  private readonly owners: Map<unknown, ShapeNode> | undefined;
  private readonly unresolved: (readonly [id: string, site: Site, isWritten: () => boolean])[] = [];

  constructor(hasRefs: boolean) {
    super();
    this.written = hasRefs ? new WeakSet() : undefined;
    this.owners = hasRefs ? new Map() : undefined;
  }

  /** Runs `action` once what has just been started is written. */
  later(action: () => void): void {
    action();
  }

  /** Takes a value through its steps, from the outermost in, and has `write` write what is left. */
  through(steps: Steps, value: unknown, site: Site, write: Write, at = steps.length - 1): unknown {
    if (at < 0) return write(value, site);
    const step = steps[at];
    switch (step.kind) {
      case "optional":
        return value === undefined ? write(ABSENT, site) : this.through(steps, value, site, write, at - 1);
      case "nullable":
        return value === null ? write(NIL, site) : this.through(steps, value, site, write, at - 1);
      case "default": {
        const filled = value === undefined ? this.accept(site, guarded(step.make, undefined)) : value;
        if (filled !== value) this.patches?.push({ site, value: filled });
        return filled === INVALID ? filled : this.through(steps, filled, site, write, at - 1);
      }
      case "refine":
        return this.refined(step.check, value, site, () => this.through(steps, value, site, write, at - 1));
      case "convert": {
        const inner = steps.slice(0, at);
        if (value === undefined && absenceAt(inner) < 0 && fieldAbsenceAt(inner) < 0)
          return this.reportType(site, "what its transform takes", value);
        return this.converted(step, value, site, (encoded) =>
          this.through(steps, encoded, site, write, at - 1),
        );
      }
      default:
        if (!isObject(value)) return this.reportType(site, "an object with a value", value);
        return this.wrapped(
          step,
          value,
          this.through(steps, value.value, siteAt(site, "value"), write, at - 1),
        );
    }
  }

  /** Has `write` write the option that accepts the value and leaves the fewest of its keys unwritten. */
  choose<T extends Option>(
    options: readonly T[],
    value: unknown,
    site: Site,
    write: (option: T) => unknown,
  ): unknown {
    this.unions++;
    const best = this.remembered(options, value, () => this.judge(options, site, write)) as Verdict;
    const { proven, issues } = this;
    const from = issues.length;
    let { result } = best;
    if (this.trials > 0) {
      this.faults += best.faults;
      this.skipped += best.skipped;
      this.unread += best.unread;
      if (best.patches.length > 0)
        this.patches?.push({ site, value: patched(value, best.site, best.patches) });
    } else {
      this.proven = best.faults === 0 && best.unread === 0;
      result = write(options[best.option]);
    }
    this.later(() => {
      this.proven = proven;
      if (best.faults > 0 && this.trials === 0)
        this.reportNoOption(site, show(value), options, best.option, from);
      if (--this.unions === 0) this.forget();
    });
    return result;
  }

  /** Refuses a value that would be read back as another option than the one that wrote it. */
  reportRival(site: Site, rival: Option): void {
    const message = `Once written, this value also fits another option, ${summarizeOption(rival)}, so it would not be read back as it is. Reorder the options, or tell them apart with a literal or a required field.`;
    this.report(site, "ambiguous_variant", message);
  }

  forget(): void {
    this.memo = undefined;
  }

  /** Notes an object that references may point at. */
  noteObject(shape: ShapeNode, object: Entries): void {
    const idKey = this.owners && this.trials === 0 ? idKeyOf(shape) : undefined;
    if (idKey === undefined) return;
    this.owners?.set(object[idKey], shape);
    this.written?.add(object);
  }

  /** The id of the object that a reference holds. */
  idOf(plan: RefPlan, value: unknown, site: Site): unknown {
    const targets = plan.targets();
    const id = targets
      .map(({ steps, idKey }) => Object(unconverted(steps, value))[idKey])
      .find((found) => typeof found === "string");
    if (id === undefined) return this.reportType(site, "the object that is referred to", value);
    const isWritten = (): boolean => {
      const shape = this.owners?.get(id);
      return (
        !!shape && !!this.written?.has(value as object) && targets.some((target) => isTarget(shape, target))
      );
    };
    if (this.trials === 0 && !isWritten()) this.unresolved.push([id, site, isWritten]);
    return id;
  }

  /** Reports the references whose objects never came. */
  checkReferences(): void {
    for (const [id, site, isWritten] of this.unresolved) {
      if (isWritten()) continue;
      const cause = this.hasId(id)
        ? "is a copy, or of another kind: refer to the very object that is in the document"
        : "is not in the document";
      this.report(site, "reference", `The object with the id ${show(id)} ${cause}.`);
    }
  }

  /** The result of a step that wraps its value, given that of the value. */
  protected wrapped(_step: Step, _outer: Entries, result: unknown): unknown {
    return result;
  }

  /** Runs `attempt` so that it leaves no output. */
  protected inTrial(attempt: () => unknown): unknown {
    return attempt();
  }

  private judge<T>(options: readonly T[], site: Site, write: (option: T) => unknown): Verdict {
    const { faults, skipped, unread, patches, proven } = this;
    let best: Verdict | undefined;
    this.trials++;
    this.proven = false;
    for (let option = 0; option < options.length && !(best?.faults === 0 && best.skipped === 0); option++) {
      const own: Patch[] = [];
      this.patches = own;
      const result = this.inTrial(() => write(options[option]));
      const verdict = {
        option,
        result,
        site,
        patches: own,
        faults: this.faults - faults,
        skipped: this.skipped - skipped,
        unread: this.unread - unread,
      };
      if (!best || compareFits(verdict, best) < 0) best = verdict;
      Object.assign(this, { faults, skipped, unread });
    }
    this.trials--;
    Object.assign(this, { patches, proven });
    return best as Verdict;
  }

  private remembered(key: unknown, value: unknown, compute: () => unknown): unknown {
    if (this.unions === 0) return compute();
    this.memo ??= new Map();
    const byValue = this.memo.get(key) ?? new Map();
    this.memo.set(key, byValue);
    // A Map takes -0 for 0.
    if (value === 0 || !byValue.has(value)) byValue.set(value, compute());
    return byValue.get(value);
  }

  /** The check runs last, so that it sees only values of the right type, with their defaults. */
  private refined(
    check: (value: unknown) => unknown,
    value: unknown,
    site: Site,
    write: () => unknown,
  ): unknown {
    if (this.proven) return write();
    const { faults, unread, patches: outer } = this;
    const patches = outer ?? [];
    const from = patches.length;
    this.patches = patches;
    const result = write();
    this.later(() => {
      this.patches = outer;
      if (this.faults > faults || this.unread > unread) return;
      this.accept(site, guarded(check, patched(value, site, patches.slice(from))));
    });
    return result;
  }

  private converted(
    step: ConvertStep,
    value: unknown,
    site: Site,
    write: (encoded: unknown) => unknown,
  ): unknown {
    const encoded = this.accept(
      site,
      this.remembered(step, value, () => guarded(step.encode, value)),
    );
    if (encoded === INVALID) return encoded;
    if (Object(value) === value && this.trials === 0) this.written?.add(value as object);
    const { patches, faults, unread } = this;
    this.patches = undefined;
    const result = write(encoded);
    // A transform may well accept another option's value, so the one that gives it back must win.
    if (this.trials > 0 && !step.schema && this.faults === faults && this.unread === unread)
      this.skipped += distance(step, value, encoded);
    this.later(() => {
      this.patches = patches;
    });
    return result;
  }
}
