import { show } from "../issues/wording.js";
import type { ConvertStep, ShapeNode } from "../model/node.js";
import type { RefPlan, Single } from "../plan/plan.js";
import { idKeyOf, isTarget } from "../plan/references.js";
import { type Option, summarizeOption } from "../plan/summary.js";
import { guarded } from "./callbacks.js";
import { Lowering, unconverted } from "./lowering.js";
import type { Entries } from "./objects.js";
import { type Patch, patched } from "./patches.js";
import type { Embedded } from "./run.js";
import type { Site } from "./site.js";
import type { Trace } from "./trace.js";
import { type Counts, type Fit, isPerfect, judge, type Verdict } from "./verdict.js";

/** What came of writing a value as one option. */
interface Attempt extends Fit {
  readonly result: unknown;
  readonly patches: readonly Patch[];
  readonly site: Site;
  readonly unread: number;
}

/** What came of writing an embedded document. */
interface Written extends Embedded, Pick<Attempt, "patches" | "site"> {
  readonly depth: number;
}

type Memo = Map<unknown, Map<unknown, unknown>>;

function entriesFor(memo: Memo, key: unknown): Map<unknown, unknown> {
  const byValue = memo.get(key) ?? new Map();
  memo.set(key, byValue);
  return byValue;
}

/** One union's choice of an option for one value. */
interface Choice<T> {
  readonly options: readonly T[];
  readonly value: unknown;
  readonly site: Site;
  readonly write: (option: T) => unknown;
  /** The state to return to after each trial. */
  readonly before: Counts & {
    unread: number;
    patches: Patch[] | undefined;
    proven: boolean;
    trace: Trace | undefined;
  };
  readonly attempts: Attempt[];
}

/** What writing XML and writing JSON share: the choice of an option, and references. */
export class Writing extends Lowering {
  /**
   * Verdicts by options and conversions by step, each by value. Without them, nested unions take exponential
   * time.
   */
  private memo: Memo | undefined = undefined;
  /** Embedded documents by root and value, for the same reason. Their own runs share it. */
  private documents: Memo | undefined = undefined;
  private isEmbeddedInUnion = false;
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
    const { faults, skipped, flaws, unread, patches, proven, trace } = this;
    const known = this.memoOf(options).get(value) as Verdict<Attempt> | undefined;
    const before = { faults, skipped, flaws, unread, patches, proven, trace };
    const choice = { options, value, site, write, before, attempts: [] };
    this.unions++;
    if (known) return this.conclude(choice, known);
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
    if (!this.isEmbeddedInUnion) this.documents = undefined;
  }

  /** Has the run that `begin` makes write `value` as an embedded document, unless one has done so already. */
  embed<W extends Writing>(
    root: Single,
    value: unknown,
    site: Site,
    depth: number,
    begin: () => W,
    write: (inner: W) => unknown,
  ): unknown {
    if (this.unions > 0) this.documents ??= new Map();
    const byValue = this.documents && !Object.is(value, -0) ? entriesFor(this.documents, root) : undefined;
    let written = byValue?.get(value) as Written | undefined;
    // Issues have their place in them, so those of another place will not do.
    if (written?.depth !== depth || (written.faults > 0 && !this.muted)) {
      const inner = begin();
      const patches: Patch[] = [];
      inner.patches = patches;
      inner.documents = this.documents;
      inner.isEmbeddedInUnion = this.documents !== undefined;
      written = { ...this.runEmbedded(inner, site, () => write(inner)), patches, site, depth };
      byValue?.set(value, written);
    }
    if (written.faults === 0) this.repatch(value, site, written);
    return this.absorb(written, site);
  }

  /** The shape of the object that has been written with this id. */
  shapeOf(id: string): ShapeNode | undefined {
    return this.owners?.get(id);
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
    const shape = this.trials > 0 && this.shapeOf(id);
    if (shape && !targets.some((target) => isTarget(shape, target)))
      return this.report(site, "reference", "");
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
    for (let option = from; option < choice.options.length && !isPerfect(choice.attempts.at(-1)); option++) {
      this.proven = false;
      this.patches = [];
      this.trace = this.newTrace(choice.site);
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
    const verdict = judge(choice.attempts);
    this.memoOf(choice.options).set(choice.value, verdict);
    return this.conclude(choice, verdict);
  }

  private endTrial<T>(choice: Choice<T>, option: number, result: unknown): void {
    const { site, before } = choice;
    choice.attempts.push({
      option,
      result,
      site,
      patches: this.patches ?? [],
      faults: this.faults - before.faults,
      skipped: this.skipped - before.skipped,
      flaws: this.flaws - before.flaws,
      unread: this.unread - before.unread,
      trace: this.trace as Trace,
    });
    Object.assign(this, before);
  }

  private conclude<T extends Option>(
    { options, value, site, write, before }: Choice<T>,
    verdict: Verdict<Attempt>,
  ): unknown {
    const { best } = verdict;
    const from = this.issues.length;
    let { result } = best;
    if (this.trials > 0) {
      this.countVerdict(site, verdict);
      this.unread += best.unread;
      if (best.faults === 0) this.repatch(value, site, best);
    } else {
      this.proven = best.faults === 0 && best.unread === 0;
      result = write(options[best.option]);
    }
    this.later(() => {
      this.proven = before.proven;
      if (verdict.noneFits && this.trials === 0)
        this.reportNoOption(site, show(value), options, best.option, from);
      if (--this.unions === 0) this.forget();
    });
    return result;
  }

  private memoOf(key: unknown): Map<unknown, unknown> {
    this.memo ??= new Map();
    return entriesFor(this.memo, key);
  }

  /** Notes at `site` the patches that were found for the same value, perhaps at another. */
  private repatch(value: unknown, site: Site, found: Pick<Attempt, "patches" | "site">): void {
    if (found.patches.length > 0)
      this.patches?.push({ site, value: patched(value, found.site, found.patches) });
  }
}
