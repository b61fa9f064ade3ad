import { builtInType, isDate, isUint8Array } from "./built-ins.js";

export type Entries = Record<string, unknown>;

export function isObject(value: unknown): value is Entries {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An object of any kind, so also an array. */
export function hasIdentity(value: unknown): value is object {
  return Object(value) === value;
}

export function isPlain(value: unknown): value is Entries {
  const prototype = isObject(value) && Object.getPrototypeOf(value);
  return prototype === null || (prototype && Object.getPrototypeOf(prototype) === null);
}

/** Whether an object holds what no key shows, as a Date, a Map, bytes or a generator does. */
export function isOpaque(value: object): boolean {
  // Among objects of many shapes, reading a key is much faster than `in`.
  const iterable = value as Partial<Iterable<unknown> & AsyncIterable<unknown>>;
  if (iterable[Symbol.iterator] || iterable[Symbol.asyncIterator]) return true;
  return Object.getPrototypeOf(value) !== Object.prototype && !/^(Object|Module)$/.test(builtInType(value));
}

/** A plain object that is nothing but its keys. */
export function isRecord(value: unknown): value is Entries {
  return isPlain(value) && !isOpaque(value);
}

/** The keys under which an object has data: its own, and the getters of its class. */
export function dataKeys(object: object): string[] {
  const keys = new Set(Object.keys(object));
  for (let at = object; at && (at === object || Object.getPrototypeOf(at)); at = Object.getPrototypeOf(at)) {
    for (const key of Object.getOwnPropertyNames(at)) {
      if (keys.has(key)) continue;
      const { get, value } = Object.getOwnPropertyDescriptor(at, key) as PropertyDescriptor;
      if (get || typeof value !== "function") keys.add(key);
    }
  }
  return [...keys];
}

/** Reads a key that no codec asked for, so that a getter which throws is no fault. */
export function peekKey(source: Entries, key: string): unknown {
  try {
    return source[key];
  } catch {
    return undefined;
  }
}

/** Gives an object an ordinary property, whatever it had or inherited under that key. */
export function defineKey(target: object, key: string | number, value: unknown): void {
  Reflect.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Gives an object a property whose value is worked out when it is first read. */
export function defineLazyKey(target: object, key: string | number, get: () => unknown): void {
  Reflect.defineProperty(target, key, {
    enumerable: true,
    configurable: true,
    get() {
      const value = get();
      defineKey(target, key, value);
      return value;
    },
    set: (value) => defineKey(target, key, value),
  });
}

/** Sets an own property, even one called `__proto__`. */
export function setKey(target: Entries, key: string | number, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else defineKey(target, key, value);
}

/** Reads a property or a getter, but not what every object inherits, such as `constructor`. */
export function getKey(source: Entries, key: string): unknown {
  const value = source[key];
  const mayBeInherited = typeof value === "function" || key === "__proto__";
  return mayBeInherited && key in Object.prototype && !Object.hasOwn(source, key) ? undefined : value;
}

/** A shallow copy of the same class, with some properties changed. */
export function copyWith<T extends object>(original: T, changes: Partial<T>): T {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original, changes);
}

/** A deep copy of plain data, so that no two results share a default. Class instances are kept. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (isDate(value) || isUint8Array(value)) return structuredClone(value);
  return isPlain(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyOf(item)]))
    : value;
}
