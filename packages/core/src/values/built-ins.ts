// `instanceof` knows one realm only, and under Jest or `node:vm` a value may come from another.

/** "Date", "Uint8Array", "Promise" and so on. Plain objects and ordinary class instances are "Object". */
export function builtInType(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || builtInType(value) === "Date";
}

export function isUint8Array(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && builtInType(value) === "Uint8Array";
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return (
    typeof value === "object" && typeof Object(value).then === "function" && builtInType(value) === "Promise"
  );
}
