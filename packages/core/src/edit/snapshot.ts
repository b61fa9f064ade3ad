import { hasIdentity } from "../values/objects.js";

function entriesOf(holder: object): readonly unknown[] {
  if (Array.isArray(holder)) return holder;
  if (holder instanceof Map) return [...holder.values()];
  if (holder instanceof Set) return [...holder];
  return ArrayBuffer.isView(holder) ? [] : Object.values(holder);
}

function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((entry, at) => Object.is(entry, b[at]));
}

/** Whether `now` is `before` after a `splice` that has returned `removed`. */
function isSplice(before: readonly unknown[], now: readonly unknown[], removed: readonly unknown[]): boolean {
  const kept = before.length - removed.length;
  if (kept < 0 || now.length < kept || areSame(now, removed)) return false;
  const left = new Set(now);
  if (now.length >= before.length && removed.some((item) => left.has(item))) return false;
  let [prefix, suffix] = [0, 0];
  while (prefix < kept && Object.is(before[prefix], now[prefix])) prefix++;
  while (suffix < kept && Object.is(before.at(-1 - suffix), now.at(-1 - suffix))) suffix++;
  for (let start = kept - suffix; start <= prefix; start++)
    if (removed.every((item, at) => Object.is(item, before[start + at]))) return true;
  return false;
}

/** What each object in a value holds at one moment. */
export class Snapshot {
  private readonly holders: object[] = [];
  /** The entries of all holders in a row, and where those of each end. */
  private readonly entries: unknown[] = [];
  private readonly ends: number[] = [];
  private readonly spliced = new Set<unknown>();

  /** Past `size` objects the value must have cycles, and each object is remembered. */
  constructor(
    private readonly value: unknown,
    private readonly size: number,
  ) {
    const { holders, entries } = this;
    const seen = new Set<object>();
    if (hasIdentity(value)) holders.push(value);
    for (const holder of holders) {
      for (const entry of entriesOf(holder)) {
        entries.push(entry);
        if (!hasIdentity(entry) || (holders.length > size && seen.size === seen.add(entry).size)) continue;
        holders.push(entry);
      }
      this.ends.push(entries.length);
    }
  }

  /** Runs `change` on the value. What a root list's `splice` returns looks like any new list, so it is watched. */
  run(change: (value: never) => unknown): unknown {
    const { value } = this;
    if (!Array.isArray(value)) return change(value as never);
    const splice = (...args: [number, number]): unknown[] => {
      const removed = Array.prototype.splice.apply(value, args);
      this.spliced.add(removed);
      return removed;
    };
    Reflect.defineProperty(value, "splice", { value: splice, configurable: true });
    try {
      return change(value as never);
    } finally {
      Reflect.deleteProperty(value, "splice");
    }
  }

  /** Whether `returned` is what an assignment, a `pop` or a `splice` in the value has given, and so no new value. */
  isByproduct(returned: unknown): boolean {
    const { holders, entries, ends } = this;
    if (returned === this.value) return false;
    if (this.spliced.has(returned)) return true;
    const changes = holders.flatMap((holder, at) => {
      const [before, now] = [entries.slice(ends[at - 1] ?? 0, ends[at]), entriesOf(holder)];
      return areSame(before, now) ? [] : [{ isInnerList: at > 0 && Array.isArray(holder), before, now }];
    });
    if (changes.length === 0) return false;
    if (!hasIdentity(returned) || holders.includes(returned)) return true;
    if (new Snapshot(this.value, this.size).holders.includes(returned)) return true;
    return (
      Array.isArray(returned) &&
      changes.some(({ isInnerList, before, now }) => isInnerList && isSplice(before, now, returned))
    );
  }
}
