import { dataKeys, defineKey, defineLazyKey, type Entries, isObject } from "../values/objects.js";
import { pathOf, type Site } from "./site.js";

/** A part of a value that decoding would give otherwise: a default, or an iterable's items. */
export interface Patch {
  readonly site: Site;
  readonly value: unknown;
}

/** A copy of the same class. Its getters run on the original, which alone has the private fields. */
function overlay(original: Entries): Entries {
  const copy = Object.create(Object.getPrototypeOf(original));
  for (const key of dataKeys(original)) {
    const own = Object.getOwnPropertyDescriptor(original, key);
    if (own && "value" in own) defineKey(copy, key, own.value);
    else defineLazyKey(copy, key, () => original[key]);
  }
  return copy;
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
        child = isObject(child) ? overlay(child) : [...(child as unknown[])];
        copies.add(child);
        defineKey(container, key, child);
      }
      container = child as Entries;
      key = next;
    }
    defineKey(container, key, patch.value);
  }
  return holder.root;
}
