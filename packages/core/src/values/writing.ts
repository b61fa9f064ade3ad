import { show } from "../issues/wording.js";
import type { ConvertStep, ShapeNode } from "../model/node.js";
import type { RefPlan } from "../plan/plan.js";
import { idKeyOf, isTarget } from "../plan/references.js";
import { type Option, summarizeOption } from "../plan/summary.js";
import { Lowering, unconverted } from "./lowering.js";
import type { Entries } from "./objects.js";
import { type Patch, patched } from "./patches.js";
import { compareFits, type Fit, guarded, isPerfect } from "./run.js";
import type { Site } from "./site.js";

interface Verdict extends Fit {
  readonly option: number;
  readonly result: unknown;
  readonly patches: readonly Patch[];
  readonly site: Site;
  readonly unread: number;
}

/** One union's choice of an option for one value. */
interface Choice<T> {
  readonly options: readonly T[];
  readonly value: unknown;
  readonly site: Site;
  readonly write: (option: T) => unknown;
  /** The state to return to after each trial. */
  readonly before: Fit & { unread: number; patches: Patch[] | undefined; proven: boolean };
  best: Verdict | undefined;
}

/** What writing XML and writing JSON share: the choice of an option, and references. */
export class Writing extends Lowering {
  /**
   * Verdicts by options and conversions by step, each by value. Without them, nested unions take exponential
   * time.
   */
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

  /** Whether what has just been started is unfinished, so that what follows it must go through `later`. */
  get stopped(): boolean {
    return false;
  }

  /** Has `write` write the option that accepts the value and leaves the fewest of its keys unwritten. */
  choose<T extends Option>(
    options: readonly T[],
    value: unknown,
    site: Site,
    write: (option: T) => unknown,
  ): unknown {
    const { faults, skipped, unread, patches, proven } = this;
    const best = this.memoOf(options).get(value) as Verdict | undefined;
    const choice = {
      options,
      value,
      site,
      write,
      before: { faults, skipped, unread, patches, proven },
      best,
    };
    this.unions++;
    if (best) return this.conclude(choice, best);
    if (this.trials++ === 0) this.divertOutput(true);
    return this.tryOptions(choice, 0);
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

  /** Called as the outermost trial begins and ends: what is written in between is to be dropped. */
  protected divertOutput(_diverted: boolean): void {}

  protected convert(step: ConvertStep, value: unknown): unknown {
    if (this.trials === 0 && Object(value) === value) this.written?.add(value as object);
    // A Map takes -0 for 0.
    if (this.unions === 0 || Object.is(value, -0)) return guarded(step.encode, value);
    const results = this.memoOf(step);
    if (!results.has(value)) results.set(value, guarded(step.encode, value));
    return results.get(value);
  }

  private tryOptions<T extends Option>(choice: Choice<T>, from: number): unknown {
    for (let option = from; option < choice.options.length && !isPerfect(choice.best); option++) {
      this.proven = false;
      this.patches = [];
      const result = choice.write(choice.options[option]);
      if (this.stopped) {
        return this.later(() => {
          this.endTrial(choice, option, result);
          this.tryOptions(choice, option + 1);
        });
      }
      this.endTrial(choice, option, result);
    }
    if (--this.trials === 0) this.divertOutput(false);
    this.memoOf(choice.options).set(choice.value, choice.best);
    return this.conclude(choice, choice.best as Verdict);
  }

  private endTrial<T>(choice: Choice<T>, option: number, result: unknown): void {
    const { site, before } = choice;
    const verdict = {
      option,
      result,
      site,
      patches: this.patches ?? [],
      faults: this.faults - before.faults,
      skipped: this.skipped - before.skipped,
      unread: this.unread - before.unread,
    };
    if (!choice.best || compareFits(verdict, choice.best) < 0) choice.best = verdict;
    Object.assign(this, before);
  }

  private conclude<T extends Option>(
    { options, value, site, write, before }: Choice<T>,
    best: Verdict,
  ): unknown {
    const from = this.issues.length;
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
      this.proven = before.proven;
      if (best.faults > 0 && this.trials === 0)
        this.reportNoOption(site, show(value), options, best.option, from);
      if (--this.unions === 0) this.forget();
    });
    return result;
  }

  private memoOf(key: unknown): Map<unknown, unknown> {
    this.memo ??= new Map();
    const byValue = this.memo.get(key) ?? new Map();
    this.memo.set(key, byValue);
    return byValue;
  }
}
