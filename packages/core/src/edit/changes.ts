import { entryOf, once } from "../values/memo.js";
import type { Scope } from "../xml/scope.js";
import { type Item, Partners, pairChildren } from "./pairs.js";
import type { Placed, Recording } from "./recording.js";
import { firstDifference, isSameName, TEXT_ITEM, type Written } from "./written.js";

function identityOf({ value }: Item<Written>): unknown {
  return Object(value) === value ? value : undefined;
}

/** How often each object is an item of some list. */
function countItems({ lists }: Recording): Map<unknown, number> {
  const counts = new Map<unknown, number>();
  for (const items of lists.values())
    for (const item of items) if (Object(item) === item) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Whether no prefix has one meaning in `a` and another in `b`. */
function agree(a: Scope, b: Scope): boolean {
  for (let scope: Scope | undefined = b; scope; scope = scope.parent)
    for (const prefix of scope.declared.keys())
      if ((a.resolve(prefix) ?? b.resolve(prefix)) !== b.resolve(prefix)) return false;
  return a.defaultUri === b.defaultUri;
}

/** Compares what the encoder makes of a value before and after it is changed. */
export class Changes {
  private readonly itemsBefore = once(() => countItems(this.before));
  private readonly itemsAfter = once(() => countItems(this.after));
  private readonly elementsByItem = once(() => this.findItems());
  private readonly agreements = new Map<Scope, Map<Scope, boolean>>();

  constructor(
    readonly before: Recording,
    readonly after: Recording,
  ) {}

  /** Whether two nodes of one name are spelt the same, with prefixes that mean the same. */
  isSame(old: Written, node: Written): boolean {
    if (this.before.textOf(old) !== this.after.textOf(node)) return false;
    // The root's declarations are not in its text.
    if (!old.parent || !node.parent)
      return `${[...old.scope.declared]}` === `${[...node.scope.declared]}` && node.to > node.from;
    const [a, b] = [old.parent.scope, node.parent.scope];
    const known = entryOf(this.agreements, a, () => new Map());
    return entryOf(known, b, () => agree(a, b));
  }

  /** The same, also where the two have other prefixes. */
  meansSame(old: Written, node: Written): boolean {
    return isSameName(old, node) && (this.isSame(old, node) || !firstDifference(old, node));
  }

  /** For each new child that stands for an old one, that one. */
  pair(olds: readonly Placed<Written>[], news: readonly Placed<Written>[]): Map<Written, Written> {
    const partners = new Map<Written, Written>();
    pairChildren(olds, news, {
      items: (oldItems, newItems) => this.pairItems(oldItems, newItems),
      isNamesake: isSameName,
      pair: (old, node) => partners.set(node, old),
    });
    return partners;
  }

  /** The element that a new item was, if that has come from another list. */
  movedFrom(node: Written): Written | undefined {
    const item = itemOf(this.after.placed(node));
    if (!this.itemsBefore().has(item) || this.itemsAfter().get(item) !== 1) return undefined;
    const old = this.elementsByItem().get(item);
    return old && isSameName(old, node) ? old : undefined;
  }

  /** By identity, then by equality, then by position. */
  private pairItems(olds: readonly Item<Written>[], news: readonly Item<Written>[]): Int32Array {
    const partners = new Partners(olds.length, news.length);
    partners.byPosition(
      (old, at) => identityOf(olds[old]) !== undefined && olds[old].value === news[at].value,
    );
    partners.byKey(
      (old) => identityOf(olds[old]),
      (at) => identityOf(news[at]),
    );

    const textOf = (recording: Recording, { nodes }: Item<Written>): string =>
      nodes.reduce((text, { node }) => `${text}<${node.name.name}${recording.textOf(node)}`, "");
    const oldText = (old: number): string => textOf(this.before, olds[old]);
    const newText = (at: number): string => textOf(this.after, news[at]);
    const isEqual = (old: number, at: number): boolean => oldText(old) === newText(at);
    partners.byNeighbour(1, isEqual);
    if (olds.length === news.length) partners.byPosition(isEqual);
    partners.byNeighbour(-1, isEqual);
    partners.byKey(oldText, newText);

    const isText = ({ nodes }: Item<Written>): boolean => nodes[0].node.name === TEXT_ITEM;
    // An object that has gone to another list, or has come from one, is not this one changed.
    const hasMoved = (item: Item<Written>, others: () => Map<unknown, number>): boolean =>
      identityOf(item) !== undefined && others().has(item.value);
    const canReplace = (old: number, at: number): boolean =>
      isText(olds[old]) === isText(news[at]) &&
      !hasMoved(olds[old], this.itemsAfter) &&
      !hasMoved(news[at], this.itemsBefore);
    partners.byNeighbour(1, canReplace);
    partners.byPosition(canReplace);
    return partners.ofNew;
  }

  private findItems(): Map<unknown, Written> {
    const found = new Map<unknown, Written>();
    const queue = [this.before.root as Written];
    for (const node of queue) {
      const item = itemOf(this.before.placed(node));
      if (Object(item) === item) found.set(item, node);
      for (const child of node.children) queue.push(child);
    }
    return found;
  }
}

/** The item of a list that is this very element, if it is one. */
function itemOf({ place, items }: Placed<Written>): unknown {
  return typeof place.at(-1) === "number" ? items.at(-1) : undefined;
}
