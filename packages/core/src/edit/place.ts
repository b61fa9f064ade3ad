import type { Site } from "../run/site.js";
import { Column, IntegerColumn } from "./column.js";

/** The keys and indices that lead from an element's value to that of a child. */
export type Place = readonly (string | number)[];

/** A child, with where it is in its parent's value. */
export interface Placed<T> {
  readonly node: T;
  readonly place: Place;
  /** For each index in `place`, the item that is there. */
  readonly items: readonly unknown[];
}

export const NO_ITEMS: readonly unknown[] = [];

/** Reading and writing note the `value` of a variant in different ways, so no key of that name counts. */
function keyOf({ key }: Site): string | undefined {
  return key === "value" ? undefined : key;
}

function itemAt({ parent, index }: Site): unknown {
  return parent?.items?.[index];
}

/** The place of `site` inside `owner`, with its items. */
export function placeIn(owner: Site | undefined, site: Site): Omit<Placed<unknown>, "node"> {
  const place: (string | number)[] = [];
  const items: unknown[] = [];
  for (let at: Site | undefined = site; at && at !== owner; at = at.parent) {
    const key = keyOf(at);
    if (at.index >= 0) {
      place.push(at.index);
      items.push(itemAt(at));
    }
    if (key !== undefined) place.push(key);
  }
  return { place: place.reverse(), items: items.reverse() };
}

/** The places of the nodes of one document. Most are one key, perhaps with one index, and those take no object. */
export class Places {
  private readonly keys = new Column<string | null | Omit<Placed<unknown>, "node"> | undefined>();
  private readonly indices = new IntegerColumn();
  private readonly items = new Column<unknown>();

  note(row: number, owner: Site | undefined, site: Site): void {
    let key: string | null = null;
    let indexed: Site | undefined;
    for (let at: Site | undefined = site; at && at !== owner; at = at.parent) {
      const own = keyOf(at);
      if (at.index >= 0 ? indexed || key !== null : own !== undefined && key !== null) {
        this.keys.set(row, placeIn(owner, site));
        return;
      }
      if (at.index >= 0) indexed = at;
      key = own ?? key;
    }
    this.keys.set(row, key);
    this.indices.set(row, indexed?.index ?? -1);
    if (indexed) this.items.set(row, itemAt(indexed));
  }

  /** Reading knows an item only at its end. `level` counts the lists around it in the place. */
  noteItem(row: number, level: number, item: unknown): void {
    const key = this.keys.get(row);
    if (typeof key !== "object" || key === null) this.items.set(row, item);
    else (key.items as unknown[])[level] = item;
  }

  /** None if none has been noted. */
  of<T>(row: number, node: T): Placed<T> | undefined {
    const key = this.keys.get(row);
    if (key === undefined) return undefined;
    if (typeof key === "object" && key !== null) return { node, place: key.place, items: key.items };
    const index = this.indices.get(row);
    if (index < 0) return { node, place: key === null ? [] : [key], items: NO_ITEMS };
    return { node, place: key === null ? [index] : [key, index], items: [this.items.get(row)] };
  }

  has(row: number): boolean {
    return this.keys.get(row) !== undefined;
  }

  /** Whether the two have one place, of the usual form. */
  isAlike(row: number, others: Places, other: number): boolean {
    return (
      this.keys.get(row) === others.keys.get(other) && this.indices.get(row) === others.indices.get(other)
    );
  }

  /** Whether the two are one item, or neither is any. For places of the usual form. */
  isSameItem(row: number, others: Places, other: number): boolean {
    return Object.is(this.items.get(row), others.items.get(other));
  }

  /** For a place of the usual form. */
  isItem(row: number): boolean {
    return this.indices.get(row) >= 0;
  }

  /** The item that the node in this row is, if it is one. */
  itemIn(row: number): unknown {
    const key = this.keys.get(row);
    if (typeof key !== "object" || key === null) return this.items.get(row);
    return typeof key.place.at(-1) === "number" ? key.items.at(-1) : undefined;
  }
}

/** What stands for the field that a place is in. All items of a list are in one. */
export function fieldOf([first]: Place): string {
  return typeof first === "string" ? first : "";
}

export function commonLength(a: Place, b: Place): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
