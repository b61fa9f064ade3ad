import { isDate, isUint8Array } from "../values/built-ins.js";
import { isPlain } from "../values/objects.js";

/**
 * Whether two values are surely the same. An instance of a class may hide its state, so it never is. Past `size`
 * objects, they must have cycles, and each pair is remembered.
 */
export function isSameValue(first: unknown, second: unknown, size: number): boolean {
  const pending = [first, second];
  const partners = new Map<unknown, unknown>();
  let left = size;
  while (pending.length > 0) {
    const b = pending.pop();
    const a = pending.pop();
    if (Object.is(a, b)) continue;
    if (typeof a !== "object" || a === null) return false;
    if (b !== undefined && partners.get(a) === b) continue;
    if (--left < 0) partners.set(a, b);
    if (Array.isArray(a)) {
      if (!Array.isArray(b) || a.length !== b.length) return false;
      for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) pending.push(a[at], b[at]);
    } else if (isPlain(a)) {
      if (!isPlain(b)) return false;
      for (const key in b) if (!Object.hasOwn(a, key) && b[key] !== undefined) return false;
      for (const key in a) if (!Object.is(a[key], b[key])) pending.push(a[key], b[key]);
    } else if (isDate(a)) {
      if (!isDate(b) || a.getTime() !== b.getTime()) return false;
    } else if (
      !isUint8Array(a) ||
      !isUint8Array(b) ||
      a.length !== b.length ||
      a.some((byte, at) => byte !== b[at])
    )
      return false;
  }
  return true;
}
