import { type Entries, isObject, setKey } from "./objects.js";
import { pathOf, type Site } from "./site.js";

/** A part of a value that decoding would give otherwise: a default, or an iterable's items. */
export interface Patch {
  readonly site: Site;
  readonly value: unknown;
}

/** The value at `site` as decoding would give it. The original stays untouched. */
export function patched(value: unknown, site: Site, patches: readonly Patch[]): unknown {
  const holder: Entries = { root: value };
  const copies = new Set<unknown>();
  for (const patch of patches) {
    let container = holder;
    let key: string | number = "root";
    for (const next of pathOf(patch.site, 0, site)) {
      let child = container[key];
      if (!copies.has(child)) {
        child = isObject(child)
          ? Object.assign(Object.create(Object.getPrototypeOf(child)), child)
          : [...(child as unknown[])];
        copies.add(child);
        setKey(container, key, child);
      }
      container = child as Entries;
      key = next;
    }
    setKey(container, key, patch.value);
  }
  return holder.root;
}
