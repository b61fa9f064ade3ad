import { builtInType } from "../values/built-ins.js";
import { dataKeys, type Entries, isObject, isOpaque, isPlain, peekKey } from "../values/objects.js";
import { type Site, siteAt } from "./site.js";
import type { Trial } from "./trial.js";

/** Counts for more than any number of keys that an object is likely to have. */
const ANOTHER_CLASS = 1000;

function isSameClass(a: unknown, b: Entries): a is Entries {
  if (!isObject(a)) return false;
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  // Each realm has prototypes of its own.
  return (isPlain(a) && isPlain(b)) || (builtInType(a) !== "Object" && builtInType(a) === builtInType(b));
}

/** Has `trial` count how far `back`, which a transform made of its own result, is from `value`. */
export function countChanges(trial: Trial, value: unknown, back: unknown, site: Site): void {
  if (!isObject(value)) {
    const differs = Array.isArray(value)
      ? !Array.isArray(back)
      : !Object.is(back, value) && typeof value !== "function";
    if (differs) trial.alter(site, 1);
  } else if (!isSameClass(back, value)) trial.alter(site, ANOTHER_CLASS);
  else {
    for (const key of isOpaque(value) ? Object.keys(value) : dataKeys(value)) {
      const [item, again] = [peekKey(value, key), peekKey(back, key)];
      if (item !== undefined && again === undefined) trial.skip(siteAt(site, key));
      else if (Object(item) !== item && !Object.is(again, item)) trial.alter(siteAt(site, key), 1);
    }
  }
}
