import { Rejection, reject } from "../../issues/issue.js";
import { INVALID } from "../../run/issues.js";
import type { Site } from "../../run/site.js";
import { defineKey, defineLazyKey, type Entries, setKey } from "../../values/objects.js";

export const CYCLE =
  "closes a cycle through .transform(), which needs finished values. Transform the whole graph instead";

/**
 * What waits for a forward reference: the reference itself, an array or object that holds one, or a callback
 * on those. A reference or a transform also stands in for its value meanwhile.
 */
export class Pending {
  value: unknown = undefined;
  /** `finished` is `done`, with all that can be reached from it done too. */
  state: "waiting" | "running" | "done" | "finished" | "failed" = "waiting";
  /** For a reference: what its target waits for. That may be the reference itself, so it is not among `needs`. */
  leadsTo: Pending | undefined = undefined;
  /** The places that hold this stand-in, and are to get its value. */
  readonly slots: [container: object, key: string][] = [];
  /** An unresolved reference that an earlier search from here ended at. */
  blocker: Pending | undefined = undefined;
  private isGuarded = false;

  constructor(
    /** What must be done before `action` can run. */
    readonly needs: Pending[],
    public action?: () => unknown,
    readonly site?: Site,
  ) {}

  /** Runs the action, after those of its needs. Without recursion, since a chain of references can be as long as the document. */
  force(): void {
    if (this.state !== "waiting") return;
    const stack: [Pending, next: number][] = [[this, 0]];
    this.state = "running";
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const need = top[0].needs[top[1]];
      if (need?.state === "waiting") {
        need.state = "running";
        stack.push([need, 0]);
      } else if (need?.isDone) top[1]++;
      else {
        top[0].end(need ? INVALID : top[0].action?.());
        stack.pop();
      }
    }
  }

  get isDone(): boolean {
    return this.state === "done" || this.state === "finished";
  }

  /** Puts getters in the slots, so that a callback which reads one gets the value or an issue, never the stand-in. */
  guard(): void {
    if (this.isDone || this.isGuarded) return;
    this.isGuarded = true;
    const read = (): unknown => {
      const wasFailed = this.state === "failed";
      this.force();
      if (this.isDone) return this.value;
      // An earlier failure has been reported already.
      throw wasFailed ? new Rejection([]) : reject(`A reference that is read here ${CYCLE}.`, "reference");
    };
    for (const [container, key] of this.slots) defineLazyKey(container, key, read);
  }

  finish(): void {
    this.state = "finished";
    this.needs.length = 0;
    this.leadsTo = this.blocker = undefined;
  }

  private end(value: unknown): void {
    this.action = undefined;
    this.state = value === INVALID ? "failed" : "done";
    if (value === INVALID) return;
    this.value = value;
    for (const [container, key] of this.slots.splice(0))
      (this.isGuarded ? defineKey : setKey)(container as Entries, key, value);
  }
}

/** What can be reached from some pendings. */
export interface Reach {
  /** The pendings, each after all that it leads to, as far as cycles allow. */
  readonly order: readonly Pending[];
  readonly isCyclic: boolean;
  /** The way to the first pending that was blocked, if the search stopped at one. */
  readonly blockedWay: readonly Pending[] | undefined;
}

/** `isBlocked` hears of each pending once, before the search goes on from it. */
export function reachOf(roots: readonly Pending[], isBlocked: (pending: Pending) => boolean): Reach {
  const order: Pending[] = [];
  const isOpen = new Map<Pending, boolean>();
  const stack: [Pending, next: number][] = [[new Pending([...roots]), 0]];
  let isCyclic = false;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const [pending] = top;
    const at = top[1]++;
    const next = at < 0 ? pending.blocker : at === pending.needs.length ? pending.leadsTo : pending.needs[at];
    if (next === undefined) {
      stack.pop();
      isOpen.set(pending, false);
      if (stack.length > 0) order.push(pending);
    } else if (isOpen.has(next)) isCyclic ||= isOpen.get(next) === true;
    else if (next.state !== "finished") {
      isOpen.set(next, true);
      // Going on from where an earlier search ended spares the way there, if it is blocked further on.
      stack.push([next, next.blocker && next.blocker !== next ? -1 : 0]);
      if (isBlocked(next)) return { order, isCyclic, blockedWay: stack.slice(1).map(([step]) => step) };
    }
  }
  return { order, isCyclic, blockedWay: undefined };
}

/** Runs the action of each pending in a reach, and says whether all went well. */
export function finishAll({ order, isCyclic }: Reach): boolean {
  let isGuarded = false;
  let isWhole = true;
  // Plain references come first, so that a cycle of those needs no guards.
  for (const pending of order) if (pending.needs.length === 0) pending.force();
  const hasCallbacks = order.some((pending) => pending.action);
  for (const pending of order) {
    if (!isGuarded && hasCallbacks && (isCyclic || !isWhole)) {
      for (const other of order) other.guard();
      isGuarded = true;
    }
    pending.force();
    isWhole &&= pending.isDone;
  }
  if (isWhole) for (const pending of order) pending.finish();
  return isWhole;
}
