import { once } from "../values/memo.js";
import { writtenValues } from "./origins.js";
import { type Item, Partners, pairChildren } from "./pairs.js";
import type { Placed } from "./place.js";
import type { Recording } from "./recording.js";
import type { Rows } from "./rows.js";
import { isSameName, isSameText, TEXT_ITEM, type Written } from "./written.js";

function identityOf({ value }: Item<Written>): unknown {
  return Object(value) === value ? value : undefined;
}

/** For each object that an element is written from as an item: the row of that, or -1 if there are several. */
function rowsByItem({ rows }: Recording): Map<unknown, number> {
  const found = new Map<unknown, number>();
  for (let row = 0; row < rows.count; row++) {
    const item = rows.places.itemIn(row);
    if (Object(item) === item) found.set(item, found.has(item) ? -1 : row);
  }
  return found;
}

/** The node in `row`, which is inside `root`. */
function nodeAt(root: Written, row: number): Written {
  let node = root;
  while (node.row !== row) {
    const { children } = node;
    let low = 0;
    for (let high = children.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (children[middle].row <= row) low = middle;
      else high = middle - 1;
    }
    node = children[low];
  }
  return node;
}

function isSameRow(a: Rows, row: number, b: Rows, other: number): boolean {
  if (a.nexts.get(row) - row !== b.nexts.get(other) - other || a.flags.get(row) !== b.flags.get(other))
    return false;
  const [name, otherName] = [a.names.get(row), b.names.get(other)];
  if (
    name !== otherName &&
    (name.name !== otherName.name || name.uri !== otherName.uri || name.prefix !== otherName.prefix)
  )
    return false;
  const [own, others] = [a.extras.get(row), b.extras.get(other)];
  const [text, otherText] = [a.texts.get(row) ?? "", b.texts.get(other) ?? ""];
  if (!own && !others) return text === otherText;
  return (
    isSameText({ text, qnames: own?.qnames }, { text: otherText, qnames: others?.qnames }) &&
    own?.source === others?.source &&
    own?.fragment?.markup === others?.fragment?.markup &&
    `${own?.bindings ?? ""}` === `${others?.bindings ?? ""}`
  );
}

/** Compares what the encoder makes of a value before and after it is changed. */
export class Changes {
  private readonly itemsBefore = once(() => rowsByItem(this.before));
  private readonly itemsAfter = once(() => rowsByItem(this.after));
  /** The latest rows that were found to differ. Each element around them would else search for them again. */
  private difference = { row: -1, shift: 0 };

  constructor(
    readonly before: Recording,
    readonly after: Recording,
  ) {}

  /** Whether nothing in the two nodes differs. */
  isSame(old: Written, node: Written): boolean {
    return !old.isBlank && this.areSameRows(old.row, node.row);
  }

  areSameRows(first: number, other: number): boolean {
    const shift = other - first;
    const end = this.before.rows.nexts.get(first);
    const { difference } = this;
    if (difference.shift === shift && difference.row >= first && difference.row < end) return false;
    for (let row = first; row < end; row++) {
      if (isSameRow(this.before.rows, row, this.after.rows, row + shift)) continue;
      this.difference = { row, shift };
      return false;
    }
    return true;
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
    const item = this.after.rows.places.itemIn(node.row);
    if (Object(item) !== item) return undefined;
    const row = this.itemsBefore().get(item) ?? -1;
    const old =
      row >= 0 && this.itemsAfter().get(item) === node.row && this.before.root
        ? nodeAt(this.before.root, row)
        : undefined;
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

    const summaryOf = ({ rows }: Recording, { nodes }: Item<Written>): string =>
      nodes.reduce((text, { node }) => text + rows.summaryOf(node.row), "");
    const isEqual = (old: number, at: number): boolean =>
      olds[old].nodes.length === news[at].nodes.length &&
      olds[old].nodes.every(({ node }, member) => this.isSame(node, news[at].nodes[member].node));
    partners.byNeighbour(1, isEqual);
    if (olds.length === news.length) partners.byPosition(isEqual);
    partners.byNeighbour(-1, isEqual);
    partners.byKey(
      (old) => summaryOf(this.before, olds[old]),
      (at) => summaryOf(this.after, news[at]),
    );

    const isText = ({ nodes }: Item<Written>): boolean => nodes[0].node.name === TEXT_ITEM;
    // An object that has gone to another list, or has come from one, is not this one changed.
    const hasMoved = (item: Item<Written>, others: () => Map<unknown, number>): boolean =>
      identityOf(item) !== undefined && others().has(item.value);
    const canReplace = (old: number, at: number): boolean =>
      isText(olds[old]) === isText(news[at]) &&
      !hasMoved(olds[old], this.itemsAfter) &&
      !hasMoved(news[at], this.itemsBefore);
    // Where items have come or gone, a position says less than what two have in common, such as a name.
    if (olds.length !== news.length) {
      const counts = new Map<string, number>();
      const telling = (old: number): string[] =>
        [...writtenValues(olds[old])].filter((value) => counts.get(value) === 1);
      for (const item of partners.isDone ? [] : olds)
        for (const value of new Set(writtenValues(item))) counts.set(value, (counts.get(value) ?? 0) + 1);
      partners.byValues(telling, (at) => writtenValues(news[at]), canReplace);
    }
    partners.byNeighbour(1, canReplace);
    partners.byPosition(canReplace);
    return partners.ofNew;
  }
}
