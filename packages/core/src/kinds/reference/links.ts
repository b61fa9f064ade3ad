import { show } from "../../issues/wording.js";
import type { Node } from "../../plan/node.js";
import type { CheckStep, ConvertStep, Step } from "../../plan/steps.js";
import { takesAbsence } from "../../plan/steps.js";
import { keepsValue } from "../../run/callbacks.js";
import { caught, checkpointOf } from "../../run/catch.js";
import { INVALID, type Issues, isOnTrial } from "../../run/issues.js";
import type { ReadReferences, WrittenReferences } from "../../run/references.js";
import type { Site } from "../../run/site.js";
import { defineKey, type Entries } from "../../values/objects.js";
import { hasId } from "./ids.js";
import { CYCLE, finishAll, Pending, reachOf } from "./pending.js";
import type { RefPlan } from "./reference.js";
import { idKeyOf, isTarget } from "./targets.js";

/** An object with an id, as it is decoded (under `undefined`) and after each transform. */
interface Owner {
  readonly shape: Node;
  readonly stages: Map<Step | undefined, unknown>;
}

class Reference extends Pending {
  declare readonly site: Site;

  constructor(
    readonly id: string,
    readonly plan: RefPlan,
    site: Site,
  ) {
    super([], undefined, site);
  }

  /** Whether the reference has yet to be given its target. */
  get isLoose(): boolean {
    return this.state === "waiting" && this.action === undefined;
  }
}

/** The value behind a stand-in that is done. */
function resolved(value: unknown): unknown {
  return value instanceof Pending ? value.value : value;
}

const IN_RECORD = "up to the end of this streamed record";

/** The ids and references of one document that is being read. */
export class Links implements ReadReferences {
  /** The references and callbacks that were put off, in the order of the document. */
  private readonly putOff: Pending[] = [];
  /** Set if this reads back a part of a document that is being written. */
  private written: WrittenReferences | undefined = undefined;
  private readonly owners = new Map<unknown, Owner>();
  private readonly ownerOf = new WeakMap<object, Owner>();
  /** What each array, object or checked value waits for. A stand-in needs no entry, being its own wait. */
  private readonly waits = new WeakMap<object, Pending>();
  /** How many at the start of `putOff` are known to wait for no id that has yet to come. */
  private resolvable = 0;
  private hasStandIns = false;
  private hadFailedRecord = false;

  constructor(private readonly issues: Issues) {}

  get waiting(): number {
    return this.putOff.length;
  }

  learnFrom(written: WrittenReferences | undefined): void {
    this.written = written;
  }

  resolved(value: unknown): unknown {
    return resolved(value);
  }

  call(
    step: CheckStep | ConvertStep,
    value: unknown,
    site: Site,
    callback: (value: unknown) => unknown,
  ): unknown {
    const result = this.waitOf(value)
      ? this.defer(value, site, keepsValue(step), callback)
      : callback(resolved(value));
    if (step.kind === "convert" && result !== INVALID) this.converted(step, value, result);
    return result;
  }

  define(shape: Node, value: Entries): void {
    const idKey = idKeyOf(shape);
    if (idKey === undefined || this.issues.trials > 0) return;
    const owner = { shape, stages: new Map([[undefined, value]]) };
    this.owners.set(value[idKey], owner);
    this.ownerOf.set(value, owner);
  }

  private converted(step: Step, from: unknown, to: unknown): void {
    const owner = this.ownerOf.get(from as object);
    owner?.stages.set(step, to);
    if (owner && Object(to) === to) this.ownerOf.set(to as object, owner);
  }

  /** What keeps a value from being shown to a user, if anything. */
  private waitOf(value: unknown): Pending | undefined {
    if (typeof value !== "object" || value === null) return undefined;
    const wait = this.waits.get(value) ?? (value instanceof Pending ? value : undefined);
    return wait?.state === "finished" ? undefined : wait;
  }

  refer(id: string, plan: RefPlan, site: Site): unknown {
    const onTrial = isOnTrial(this.issues);
    const target = this.find(id, plan);
    if (target !== undefined && !this.waitOf(target)) return resolved(target);
    const reference = new Reference(id, plan, site);
    this.hasStandIns = true;
    if (!onTrial) this.putOff.push(reference);
    else {
      const shape = this.written ? this.written.nodeOf(id) : this.owners.get(id)?.shape;
      if (shape && !plan.targets().some((known) => isTarget(shape, known)))
        return this.issues.report(site, "reference", "");
    }
    return reference;
  }

  /** Has an array or object wait for what its items wait for, and for what `parts` do. */
  watch(container: object, parts: readonly unknown[] = []): void {
    if (!this.hasStandIns) return;
    const needs: Pending[] = [];
    for (const [key, item] of Object.entries(container)) {
      const wait = this.waitOf(item);
      if (wait) needs.push(wait);
      if (!(item instanceof Pending)) continue;
      if (item.isDone) defineKey(container, key, item.value);
      else item.slots.push([container, key]);
    }
    for (const part of parts) {
      const wait = this.waitOf(part);
      if (wait) needs.push(wait);
    }
    if (needs.length > 0) this.waits.set(container, new Pending(needs));
  }

  /** Puts off a callback on a value that waits. A check leaves the value as it is, so that needs no stand-in. */
  private defer(
    value: unknown,
    site: Site,
    isCheck: boolean,
    callback: (value: unknown) => unknown,
  ): unknown {
    const pending = new Pending([this.waitOf(value) as Pending], () => callback(resolved(value)), site);
    if (this.issues.trials === 0) this.putOff.push(pending);
    if (isCheck) this.waits.set(value as object, pending);
    return isCheck ? value : pending;
  }

  finishDocument(): void {
    const pendings = this.putOff.splice(0);
    this.resolvable = 0;
    for (const pending of pendings) if (pending instanceof Reference) this.bind(pending, "in the document");
    if (!finishAll(reachOf(pendings, () => false))) this.reportUnfinished(pendings);
  }

  catchUp(): boolean {
    const { putOff } = this;
    while (this.resolvable < putOff.length && !this.lacksId(putOff[this.resolvable])) this.resolvable++;
    if (putOff.length === 0 || this.resolvable < putOff.length) return false;
    this.finishDocument();
    return true;
  }

  finishRecord(from: number): void {
    const pendings = this.putOff.splice(from);
    for (const pending of pendings) if (pending instanceof Reference) this.bind(pending, IN_RECORD);
    const way = this.tryToFinish(pendings, (blocker) => blocker.state === "failed" || this.lacksId(blocker));
    const first = way?.find((step) => step instanceof Reference);
    const blocker = way?.[0].blocker;
    this.hadFailedRecord ||= way !== undefined || this.issues.faults > 0;
    if (this.issues.faults > 0) return;
    if (first && blocker) {
      const cause = this.lacksId(blocker)
        ? `refers on to ${show(blocker.id)}, and no element ${IN_RECORD} has that id`
        : "had an issue, or refers to one that had";
      this.issues.report(first.site, "reference", `The element with the id ${show(first.id)} ${cause}.`);
    } else this.reportUnfinished(pendings);
  }

  /** Finishes a value if that can be done yet. To stay linear, it tries again only once the obstacle is finished. */
  isFinished(value: unknown): boolean {
    const wait = this.waitOf(value);
    if (wait) this.tryToFinish([wait], (blocker) => blocker.state !== "finished");
    return !this.waitOf(value);
  }

  /** Finishes `roots` and all that they lead to. If a reference on the way cannot be resolved, gives the way to it. */
  private tryToFinish(
    roots: readonly Pending[],
    stillBlocks: (blocker: Pending) => boolean,
  ): readonly Pending[] | undefined {
    const reach = reachOf(roots, (pending) => {
      if (pending instanceof Reference && !this.lacksId(pending)) this.bind(pending, IN_RECORD);
      if (pending.state === "failed" || this.lacksId(pending)) pending.blocker = pending;
      else if (pending.blocker === pending) pending.blocker = undefined;
      return pending.blocker !== undefined && stillBlocks(pending.blocker);
    });
    const way = reach.blockedWay;
    for (const step of way ?? []) step.blocker = way?.at(-1)?.blocker;
    // Without cycles, whatever the search had completed before it stopped is not blocked, and can be finished.
    if (!way || !reach.isCyclic) finishAll(reach);
    return way;
  }

  private lacksId(pending: Pending): pending is Reference {
    return pending instanceof Reference && pending.isLoose && !this.owners.has(pending.id);
  }

  private bind(reference: Reference, where: string): void {
    if (!reference.isLoose) return;
    const { id, plan, site } = reference;
    const target = this.find(id, plan);
    reference.action = () => (target === undefined ? INVALID : resolved(target));
    reference.leadsTo = this.waitOf(target);
    if (target instanceof Pending) reference.needs.push(target);
    if (target !== undefined) return;
    const since = checkpointOf(this.issues);
    this.reportUnbound(reference, where);
    // The elements around it have long been built, so only a .catch() on the reference itself can step in.
    const step = site.steps.find((found) => !takesAbsence(found) && found.kind !== "nullable");
    if (step?.kind === "catch") reference.action = () => caught(this.issues, step, since, site);
    reference.force();
  }

  private reportUnbound({ id, site }: Reference, where: string): void {
    if (this.owners.has(id)) {
      const advice = "To refer to several kinds, point one x.ref() at their union.";
      this.issues.report(
        site,
        "reference",
        `The id ${show(id)} belongs to another kind of element. ${advice}`,
      );
    }
    // An element with an issue of its own has no value to refer to.
    else if (!hasId(this.issues, id))
      this.issues.report(site, "reference", `No element ${where} has the id ${show(id)}.`);
  }

  /** Reports what is still unfinished if there is no issue yet, so that no stand-in reaches a user. */
  private reportUnfinished(pendings: readonly Pending[]): void {
    if (this.issues.faults > 0) return;
    const failed = pendings.filter((pending) => pending.state !== "finished");
    const stuck = failed.find((pending) => pending instanceof Reference && !pending.isDone);
    if (stuck instanceof Reference) {
      const cause =
        this.owners.has(stuck.id) && !this.hadFailedRecord
          ? CYCLE
          : "belongs to an element that had an issue, or has not ended";
      this.issues.report(stuck.site, "reference", `The id ${show(stuck.id)} ${cause}.`);
    } else if (failed.length > 0) {
      const site = (failed.find((pending) => !pending.isDone) ?? failed[0]).site as Site;
      this.issues.report(
        site,
        "reference",
        "This depends on a reference or a check that failed in a streamed record.",
      );
    }
  }

  private find(id: string, plan: RefPlan): unknown {
    const owner = this.owners.get(id);
    for (const target of plan.targets()) {
      const stage = target.steps.findLast((step) => step.kind === "convert");
      if (owner?.stages.has(stage) && isTarget(owner.shape, target)) return owner.stages.get(stage);
    }
    return undefined;
  }
}
