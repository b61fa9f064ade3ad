import type { Site } from "../run/site.js";

/** The keys and indices that lead from an element's value to that of a child. */
export type Place = readonly (string | number)[];

/**
 * The place of `site`, from the first site above it that `isOwner` accepts. Reading and writing note the `value` of a
 * variant in different ways, so no key of that name counts. `onItem` hears of each site with an index, innermost first.
 */
export function placeFrom(
  site: Site,
  isOwner: (site: Site) => boolean,
  onItem?: (site: Site) => void,
): Place {
  const place: (string | number)[] = [];
  for (let at: Site | undefined = site; at && !isOwner(at); at = at.parent) {
    if (at.index >= 0) {
      place.push(at.index);
      onItem?.(at);
    }
    if (at.key !== undefined && at.key !== "value") place.push(at.key);
  }
  return place.reverse();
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
