import { once } from "../values/memo.js";
import { hasIdentity } from "../values/objects.js";
import type { Recording } from "./recording.js";
import type { Rows } from "./rows.js";
import { isSameName, isSameText, type Written } from "./written.js";

/** For each object that an element is written from as an item: the row of that, or -1 if there are several. */
function rowsByItem({ rows }: Recording): Map<unknown, number> {
  const found = new Map<unknown, number>();
  for (let row = 0; row < rows.count; row++) {
    const item = rows.places.itemIn(row);
    if (hasIdentity(item)) found.set(item, found.has(item) ? -1 : row);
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
  readonly itemsBefore = once(() => rowsByItem(this.before));
  readonly itemsAfter = once(() => rowsByItem(this.after));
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

  /** The element that a new item was, if that has come from another list. */
  movedFrom(node: Written): Written | undefined {
    const item = this.after.rows.places.itemIn(node.row);
    if (!hasIdentity(item)) return undefined;
    const row = this.itemsBefore().get(item) ?? -1;
    const old =
      row >= 0 && this.itemsAfter().get(item) === node.row && this.before.root
        ? nodeAt(this.before.root, row)
        : undefined;
    return old && isSameName(old, node) ? old : undefined;
  }
}
