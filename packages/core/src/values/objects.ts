import type { Field, ShapePlan } from "../plan/plan.js";

export type Entries = Record<string, unknown>;

export function isObject(value: unknown): value is Entries {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isPlain(value: unknown): value is Entries {
  const prototype = isObject(value) && Object.getPrototypeOf(value);
  return prototype === null || (prototype && Object.getPrototypeOf(prototype) === null);
}

/** Sets an own property, even one called `__proto__`. */
export function setKey(target: Entries, key: string | number, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Reads a property or a getter, but not what every object inherits, such as `constructor`. */
export function getKey(source: Entries, key: string): unknown {
  const value = source[key];
  const mayBeInherited = typeof value === "function" || key === "__proto__";
  return mayBeInherited && key in Object.prototype && !Object.hasOwn(source, key) ? undefined : value;
}

/** Puts a field's value into its shape's. */
export function place(object: Entries, field: Field, value: unknown): void {
  if (value === undefined) return;
  if (field.kind !== "child" || field.lifted === undefined) setKey(object, field.key, value);
  else for (const [key, item] of Object.entries(value as Entries)) setKey(object, key, item);
}

/** The value of an `x.lift` field: the parent's own object, or nothing if it is optional and has no key there. */
export function liftedFrom(parent: Entries, lifted: ShapePlan, absenceAt: number): Entries | undefined {
  const isAbsent = absenceAt >= 0 && [...lifted.keys].every((key) => getKey(parent, key) === undefined);
  return isAbsent ? undefined : parent;
}

/** A deep copy of plain data, so that no two results share a default. Class instances are kept. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Date || value instanceof Uint8Array) return structuredClone(value);
  return isPlain(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]))
    : value;
}

export function isIterable(value: unknown): value is Iterable<unknown> | AsyncIterable<unknown> {
  return (
    typeof value === "object" && value !== null && (Symbol.asyncIterator in value || Symbol.iterator in value)
  );
}

export function iteratorOf(
  items: Iterable<unknown> | AsyncIterable<unknown>,
): Iterator<unknown> | AsyncIterator<unknown> {
  return Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
}
