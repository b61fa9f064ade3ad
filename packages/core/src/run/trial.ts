import type { IssueCode } from "../issues/issue.js";
import type { Issues } from "./issues.js";
import type { Site } from "./site.js";
import { ALTERED, BAD, type Cover, MISFIT, SKIPPED, Trace, type WayTo } from "./trace.js";

/** How the trials of one union tell the parts of their input apart. */
export interface Places {
  readonly wayTo: WayTo;
  /** Which parts of the input at `site` belong to a bad value there. */
  coverAt(site: Site, isWhole: boolean): Cover | undefined;
}

export const WHOLE: Cover = () => true;

/** For a value or for JSON, whose parts have the same keys under every option. */
export const BY_KEYS: Places = {
  wayTo: ({ key, index }) => [...(key === undefined ? [] : [key]), ...(index < 0 ? [] : [index])],
  coverAt: (_, isWhole) => (isWhole ? WHOLE : undefined),
};

/** One option of a union, tried on one input. Once it has ended, it says how well the option fits. */
export class Trial {
  /** What the option made of the input. */
  value: unknown = undefined;
  faults = 0;
  /** Nodes that it skipped, or keys that it left unwritten. */
  skipped = 0;
  /** Values that it took, but not faithfully: XML cannot carry them, they lose their class, or null became absent. */
  flaws = 0;
  /** Whether it left an id, a reference or a streamed record alone, so that a winner must be read once more. */
  isPartial = false;
  /** An object that a transform has returned unchanged. The getters of its class do not count as skipped keys. */
  passedOn: unknown;
  readonly trace: Trace;
  private faultsBefore = 0;

  constructor(
    readonly site: Site,
    readonly places: Places,
    /** The index of the option. */
    readonly option = 0,
    private readonly outer?: Trial,
  ) {
    this.trace = new Trace(site, places.wayTo);
    this.passedOn = outer?.passedOn;
  }

  static begin(issues: Issues, site: Site, places: Places, option: number): Trial {
    const trial = new Trial(site, places, option, issues.trial);
    trial.faultsBefore = issues.faults;
    issues.trial = trial;
    issues.trials++;
    return trial;
  }

  /** Puts `issues` back as they were before the trial. */
  end(issues: Issues, value: unknown): this {
    this.value = value;
    this.faults = issues.faults - this.faultsBefore;
    issues.faults = this.faultsBefore;
    issues.trial = this.outer;
    issues.trials--;
    return this;
  }

  /** Whether no later option can be a better fit. */
  get isPerfect(): boolean {
    return this.faults === 0 && this.skipped === 0 && this.flaws === 0;
  }

  noteFault(site: Site, code: IssueCode, isWhole: boolean): void {
    const { trace } = this;
    if (/^(invalid_value|custom|reference)$/.test(code))
      trace.mark(site, BAD, this.places.coverAt(site, isWhole));
    else if (code.endsWith("variant")) trace.mismatches++;
    // A node that is doubled or out of order is at fault itself. For the others it is the node around them.
    else trace.mark(code === "duplicate" || code === "order" ? site : (site.parent ?? site), MISFIT);
  }

  /** Counts a node or a key that the option does not take. */
  skip(site: Site): void {
    this.skipped++;
    this.trace.mark(site, SKIPPED);
  }

  /** Counts a value that would not come back as it is, as `weight` skipped keys. */
  alter(site: Site, weight: number): void {
    this.skipped += weight;
    this.trace.mark(site, ALTERED);
  }

  /** Takes in the counts of a trial inside this one, at `site`, and the traces of `witnesses`. */
  include(site: Site, inner: Trial, witnesses: readonly Trial[] = [inner]): void {
    this.skipped += inner.skipped;
    this.flaws += inner.flaws;
    for (const { trace } of witnesses) this.trace.include(site, trace);
  }
}
