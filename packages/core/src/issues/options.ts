import { isObject, isOpaque } from "../values/objects.js";
import { misspelling } from "./spelling.js";
import { listOf, mismatch, show } from "./wording.js";

/** What an option takes, in words and as a test. `"own"` if the code that uses the option checks it. */
export type OptionRule = readonly [expected: string, test: (value: unknown) => boolean] | "own";

/** A rule for each option of `T`, so that a new option cannot go unchecked. */
export type OptionRules<T> = { readonly [Key in keyof T]-?: OptionRule };

export const A_STRING: OptionRule = ["a string", (value) => typeof value === "string"];
export const A_BOOLEAN: OptionRule = ["a boolean", (value) => typeof value === "boolean"];
export const A_FUNCTION: OptionRule = ["a function", (value) => typeof value === "function"];
export const AN_OBJECT: OptionRule = ["an object", (value) => isObject(value) && !isOpaque(value)];
export const A_SIGNAL: OptionRule = ["an AbortSignal", (value) => "aborted" in Object(value)];

export function oneOf(...values: readonly unknown[]): OptionRule {
  return [listOf(values.map(show)), (value) => values.includes(value)];
}

/**
 * Throws a `TypeError` for an option with a bad value, and for a key that is nearly an option's name. Other keys pass,
 * so that one object can serve several calls. `where` begins the message.
 */
export function checkOptions<T>(options: T | undefined, rules: OptionRules<NoInfer<T>>, where = ""): void {
  // `texts.map(Codec.decode)` passes an index.
  if (typeof options !== "object") return;
  for (const key in options) {
    const value = options[key];
    const rule: OptionRule | undefined = Object.hasOwn(rules, key) ? Reflect.get(rules, key) : undefined;
    if (!rule) {
      const meant = misspelling(key, Object.keys(rules));
      if (meant) throw new TypeError(`${where}There is no option ${key}. Did you mean ${meant.name}?`);
    } else if (rule !== "own" && value !== undefined && value !== null && !rule[1](value))
      throw new TypeError(`${where}${key}: ${mismatch(rule[0], value)}`);
  }
}
