import { isDate, isUint8Array } from "../values/built-ins.js";
import { isRecord } from "../values/objects.js";

/** Whether two values are surely the same. An instance of a class may hide its state, so it never is. */
export function isSameValue(first: unknown, second: unknown): boolean {
  const pending = [first, second];
  // References make cycles.
  const partners = new Map<unknown, unknown>();
  while (pending.length > 0) {
    const b = pending.pop();
    const a = pending.pop();
    if (Object.is(a, b)) continue;
    if (typeof a !== "object" || a === null) return false;
    if (b !== undefined && partners.get(a) === b) continue;
    partners.set(a, b);
    if (Array.isArray(a)) {
      if (!Array.isArray(b) || a.length !== b.length) return false;
      for (let at = 0; at < a.length; at++) pending.push(a[at], b[at]);
    } else if (isRecord(a)) {
      if (!isRecord(b)) return false;
      for (const key in b) if (!Object.hasOwn(a, key) && b[key] !== undefined) return false;
      for (const key in a) if (a[key] !== b[key] || a[key] === 0) pending.push(a[key], b[key]);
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
