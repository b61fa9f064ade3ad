import { entryOf } from "../values/memo.js";
import type { Placed } from "./place.js";

/** One item of a list: an element, or the run of a group. */
export interface Item<T> {
  readonly index: number;
  readonly value: unknown;
  readonly nodes: Placed<T>[];
}

export interface Pairing<Old, New> {
  /** For each new item, the position of the old one that it stands for, or -1. */
  items(olds: readonly Item<Old>[], news: readonly Item<New>[]): ArrayLike<number>;
  isNamesake(old: Old, node: New): boolean;
  pair(old: Old, node: New): void;
}

/** The children that have one place up to its end, or up to its next index. */
interface Group<T> {
  readonly nodes: Placed<T>[];
  /** Where their places have that index, or -1. */
  readonly indexAt: number;
}

function grouped<T>(nodes: readonly Placed<T>[], depth: number): Map<string, Group<T>> {
  const groups = new Map<string, Group<T>>();
  for (const placed of nodes) {
    const { place } = placed;
    let key = "";
    let at = depth;
    for (; typeof place[at] === "string"; at++)
      key = key === "" ? (place[at] as string) : `${key}\0${place[at]}`;
    const indexAt = at < place.length ? at : -1;
    if (indexAt < 0) key += "\0";
    (groups.get(key) ?? entryOf(groups, key, () => ({ nodes: [], indexAt }))).nodes.push(placed);
  }
  return groups;
}

function itemsOf<T>({ nodes, indexAt }: Group<T>, level: number): Item<T>[] {
  const items: Item<T>[] = [];
  for (const placed of nodes) {
    const index = placed.place[indexAt] as number;
    if (items.length > 0 && items[items.length - 1].index === index)
      items[items.length - 1].nodes.push(placed);
    else items.push({ index, value: placed.items[level], nodes: [placed] });
  }
  return items;
}

/** Pairs the children of two elements: field by field, and in each list as `pairing` says. `level` counts the lists around. */
export function pairChildren<Old, New>(
  olds: readonly Placed<Old>[],
  news: readonly Placed<New>[],
  pairing: Pairing<Old, New>,
  depth = 0,
  level = 0,
): void {
  if (
    olds.length === 1 &&
    news.length === 1 &&
    olds[0].place.length === depth &&
    news[0].place.length === depth
  ) {
    pairing.pair(olds[0].node, news[0].node);
    return;
  }
  const before = grouped(olds, depth);
  for (const [key, group] of grouped(news, depth)) {
    const old = before.get(key);
    if (!old) continue;
    if (group.indexAt < 0) pairNamesakes(old.nodes, group.nodes, pairing);
    else {
      const [oldItems, newItems] = [itemsOf(old, level), itemsOf(group, level)];
      const partners = pairing.items(oldItems, newItems);
      newItems.forEach(({ nodes }, at) => {
        if (partners[at] >= 0)
          pairChildren(oldItems[partners[at]].nodes, nodes, pairing, group.indexAt + 1, level + 1);
      });
    }
  }
}

/** Several have one place only if they are lifted. One that has it alone is paired whatever its name. */
function pairNamesakes<Old, New>(
  olds: readonly Placed<Old>[],
  news: readonly Placed<New>[],
  pairing: Pairing<Old, New>,
): void {
  const isAlone = olds.length === 1 && news.length === 1;
  const left = [...olds];
  for (const { node } of news) {
    const at = left.findIndex((old) => isAlone || pairing.isNamesake(old.node, node));
    if (at >= 0) pairing.pair(left.splice(at, 1)[0].node, node);
  }
}

/** Which old item each new one stands for. Each pass leaves alone what the earlier ones have paired. */
export class Partners {
  readonly ofNew: Int32Array;
  private readonly isTaken: Uint8Array;
  private left: number;

  constructor(olds: number, news: number) {
    this.ofNew = new Int32Array(news).fill(-1);
    this.isTaken = new Uint8Array(olds);
    this.left = Math.min(olds, news);
  }

  /** Whether one side has no item left. */
  get isDone(): boolean {
    return this.left === 0;
  }

  /** Pairs the two if both are still free. */
  offer(old: number, at: number, fits?: (old: number, at: number) => boolean): void {
    if (this.ofNew[at] >= 0 || this.isTaken[old] !== 0 || (fits && !fits(old, at))) return;
    this.ofNew[at] = old;
    this.isTaken[old] = 1;
    this.left--;
  }

  byPosition(fits: (old: number, at: number) => boolean): void {
    for (let at = 0; at < this.ofNew.length && this.left > 0; at++) this.offer(at, at, fits);
  }

  /** Pairs those that follow partners, or the start. With a `step` of -1, those that come before partners or the end. */
  byNeighbour(step: 1 | -1, fits: (old: number, at: number) => boolean): void {
    const { ofNew } = this;
    let old = step > 0 ? -1 : this.isTaken.length;
    for (
      let at = step > 0 ? 0 : ofNew.length - 1;
      at >= 0 && at < ofNew.length && this.left > 0;
      at += step
    ) {
      this.offer(old + step, at, fits);
      old = ofNew[at] >= 0 ? ofNew[at] : -2;
    }
  }

  /** Each value that only one new item has is a vote for the old ones that have it. Of two with as many, the later wins. */
  byValues(
    ofOld: (at: number) => Iterable<string>,
    ofNew: (at: number) => Iterable<string>,
    fits?: (old: number, at: number) => boolean,
  ): void {
    if (this.left === 0) return;
    const owners = new Map<string, number>();
    this.ofNew.forEach((partner, at) => {
      if (partner < 0)
        for (const value of ofNew(at)) owners.set(value, (owners.get(value) ?? at) === at ? at : -1);
    });
    const ballots = [...this.isTaken].flatMap((isTaken, old) => {
      const votes = new Map<number, { old: number; at: number; count: number }>();
      for (const value of isTaken ? [] : ofOld(old)) {
        const at = owners.get(value) ?? -1;
        if (at >= 0) entryOf(votes, at, () => ({ old, at, count: 0 })).count++;
      }
      return [...votes.values()];
    });
    for (const { old, at } of ballots.sort((a, b) => b.count - a.count || b.old - a.old))
      this.offer(old, at, fits);
  }

  /** Pairs those with one key, in their order. An item with no key is left. */
  byKey(ofOld: (at: number) => unknown, ofNew: (at: number) => unknown): void {
    if (this.left === 0) return;
    const waiting = new Map<unknown, number[]>();
    for (let old = this.isTaken.length - 1; old >= 0; old--) {
      const key = this.isTaken[old] ? undefined : ofOld(old);
      if (key !== undefined) entryOf(waiting, key, () => []).push(old);
    }
    for (let at = 0; at < this.ofNew.length; at++) {
      if (this.ofNew[at] < 0) this.offer(waiting.get(ofNew(at))?.pop() ?? -1, at);
    }
  }
}

/** The positions of a longest increasing run among `numbers`, which need not be neighbours. */
function longestIncreasing(numbers: readonly number[]): Set<number> {
  const lasts: number[] = [];
  const previous = numbers.map((number, at) => {
    let low = 0;
    for (let high = lasts.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (numbers[lasts[middle]] < number) low = middle + 1;
      else high = middle;
    }
    lasts[low] = at;
    return low > 0 ? lasts[low - 1] : -1;
  });
  const positions = new Set<number>();
  for (let at = lasts.at(-1) ?? -1; at >= 0; at = previous[at]) positions.add(at);
  return positions;
}

/** The positions of the fewest among `numbers` that must move for all to increase. */
export function outOfOrder(numbers: readonly number[]): number[] {
  if (numbers.every((number, at) => at === 0 || numbers[at - 1] < number)) return [];
  const staying = longestIncreasing(numbers);
  return [...numbers.keys()].filter((at) => !staying.has(at));
}
