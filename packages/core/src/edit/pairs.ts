import { entryOf } from "../values/memo.js";
import type { Placed } from "./place.js";

/** One item of a list: an element, or the run of a group. */
export interface Item<T> {
  readonly index: number;
  value: unknown;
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
    if (items.at(-1)?.index !== index) items.push({ index, value: undefined, nodes: [] });
    const item = items[items.length - 1];
    item.nodes.push(placed);
    item.value = placed.items[level];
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
