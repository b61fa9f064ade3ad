import { show } from "../issues/wording.js";
import type { ShapeNode, Step } from "../model/node.js";
import type { RefPlan } from "../plan/plan.js";
import { idKeyOf, isTarget } from "../plan/references.js";
import { type Entries, setKey } from "./objects.js";
import { INVALID, type Run } from "./run.js";
import type { Site } from "./site.js";

/** Stands in for a value until the forward references in it are resolved. */
export class Pending {
  value: unknown = this;
  private readonly waiting: (() => void)[] = [];

  whenKnown(action: () => void): void {
    if (this.value === this) this.waiting.push(action);
    else action();
  }

  fulfil(value: unknown): void {
    this.value = value;
    for (const action of this.waiting) action();
  }
}

/** An object with an id, as it is decoded (under `undefined`) and after each transform. */
interface Owner {
  readonly shape: ShapeNode;
  readonly stages: Map<Step | undefined, unknown>;
}

interface Reference {
  readonly id: string;
  readonly plan: RefPlan;
  readonly site: Site;
  readonly pending: Pending;
}

/** The ids and references of one document that is being read. */
export class Links {
  /** What the values being built still wait for. */
  readonly awaited: Pending[] = [];
  readonly forward: Reference[] = [];
  private readonly owners = new Map<unknown, Owner>();
  private readonly ownerOf = new WeakMap<object, Owner>();
  private readonly ready: (() => void)[] = [];

  constructor(private readonly run: Run) {}

  define(shape: ShapeNode, value: Entries): void {
    const idKey = idKeyOf(shape);
    if (idKey === undefined || this.run.trials > 0) return;
    const owner = { shape, stages: new Map([[undefined, value]]) };
    this.owners.set(value[idKey], owner);
    this.ownerOf.set(value, owner);
  }

  converted(step: Step, from: unknown, to: unknown): void {
    const owner = this.ownerOf.get(from as object);
    owner?.stages.set(step, to);
    if (owner && Object(to) === to) this.ownerOf.set(to as object, owner);
  }

  refer(id: string, plan: RefPlan, site: Site): unknown {
    // While another reference is open, the target may still have a stand-in inside it.
    const known = this.forward.length === 0 ? this.find(id, plan) : undefined;
    if (known !== undefined) return known;
    const pending = new Pending();
    this.awaited.push(pending);
    if (this.run.trials === 0) this.forward.push({ id, plan, site, pending });
    return pending;
  }

  /** Has the stand-ins directly inside `container` replaced once their values are known. */
  watch(container: object): void {
    for (const [key, item] of Object.entries(container)) {
      if (item instanceof Pending) item.whenKnown(() => setKey(container as Entries, key, item.value));
    }
  }

  /** Puts off `action` until all that has been awaited since `mark` is known. */
  defer(mark: number, input: unknown, action: (input: unknown) => unknown): Pending {
    const result = new Pending();
    const needs = this.awaited.splice(mark, this.awaited.length, result);
    let missing = needs.length;
    const task = (): void => {
      const value = action(input instanceof Pending ? input.value : input);
      if (value !== INVALID) result.fulfil(value);
    };
    for (const need of needs) need.whenKnown(() => --missing === 0 && this.ready.push(task));
    return result;
  }

  /** Resolves the forward references from `from` on, and runs what waited for them. */
  settle(from: number, where: string): void {
    const references = this.forward.splice(from);
    for (const { id, plan, site, pending } of references) {
      const target = this.find(id, plan);
      if (target instanceof Pending) target.whenKnown(() => pending.fulfil(target.value));
      else if (target !== undefined) pending.fulfil(target);
      else if (this.owners.has(id))
        this.run.report(site, "reference", `The id ${show(id)} belongs to another kind of element.`);
      // An element with an issue of its own has no value to refer to.
      else if (!this.run.hasId(id))
        this.run.report(site, "reference", `No element ${where} has the id ${show(id)}.`);
    }
    for (const task of this.ready) task();
    this.ready.length = 0;
    const stuck = references.find(({ pending }) => pending.value === pending);
    if (stuck && this.run.faults === 0) {
      const cause = !this.owners.has(stuck.id)
        ? "belongs to an element that had an issue"
        : "closes a cycle through .transform(), which needs finished values. Transform the whole graph instead";
      this.run.report(stuck.site, "reference", `The id ${show(stuck.id)} ${cause}.`);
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
