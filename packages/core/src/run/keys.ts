import { misspelling } from "../issues/spelling.js";
import { show } from "../issues/wording.js";
import type { Field } from "../plan/plan.js";
import {
  dataKeys,
  type Entries,
  getKey,
  isObject,
  isOpaque,
  isPlain,
  peekKey,
  setKey,
} from "../values/objects.js";
import type { Issues } from "./issues.js";
import { type Site, siteAt } from "./site.js";

/** Whether `value` can be that of an object with these keys. Reports it if not. */
export function checkObject(
  issues: Issues,
  site: Site,
  keys: ReadonlySet<string>,
  value: unknown,
): value is Entries {
  // A class may be iterable and have fields too, but a Date with none of the keys is no empty object.
  if (isObject(value) && (!isOpaque(value) || hasAnyKey(value, keys))) return true;
  issues.reportType(site, isObject(value) ? "an object with fields" : "an object", value);
  return false;
}

export function hasAnyKey(object: Entries, keys: ReadonlySet<string>): boolean {
  return [...keys].some((key) => getKey(object, key) !== undefined);
}

/** Has the open trial count the keys of `object` that are not declared, and reports them if `strict`. */
export function checkKeys(
  issues: Issues,
  site: Site,
  declared: ReadonlySet<string>,
  object: Entries,
  strict = false,
): void {
  if (strict || issues.listener || issues.onWarning) {
    for (const key of Object.keys(object)) {
      if (declared.has(key) || object[key] === undefined) continue;
      const meant = misspelling(key, [...declared]);
      const hint = meant ? ` It differs from ${show(meant.name)} ${meant.by}.` : "";
      const [at, message] = [siteAt(site, key), `The key ${show(key)} is not declared.${hint}`];
      issues.undeclared(at, strict, message);
      if (meant && !strict && getKey(object, meant.name) === undefined) issues.warn(at, message);
    }
  }
  const { trial } = issues;
  if (trial === undefined) return;
  const isPassedOn = object === trial.passedOn;
  for (const key of isPassedOn || ArrayBuffer.isView(object) ? Object.keys(object) : dataKeys(object))
    if (!declared.has(key) && peekKey(object, key) !== undefined) trial.skip(siteAt(site, key));
  if (!isPassedOn && isOpaque(object)) trial.skip(siteAt(site, "[content]"));
  else if (!isPlain(object)) trial.flaws++;
}

/** Has the open trial count the other keys of an object that has its value beside a string under `key`. */
export function checkWrapperKeys(issues: Issues, site: Site, key: string, object: Entries): void {
  if (issues.trial) checkKeys(issues, site, new Set([key, "value"]), object);
}

/** Puts a field's value into its object. */
export function place(object: Entries, { pathKey }: Field, value: unknown): void {
  if (value === undefined) return;
  if (pathKey !== undefined) setKey(object, pathKey, value);
  else for (const [key, item] of Object.entries(value as Entries)) setKey(object, key, item);
}
