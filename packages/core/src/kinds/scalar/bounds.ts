import { DefinitionError } from "../../issues/errors.js";
import { show } from "../../issues/wording.js";

/** Lengths, or for a number its inclusive limits. */
export interface Bounds {
  readonly min?: number | bigint | undefined;
  readonly max?: number | bigint | undefined;
}

/** The methods that bound a length. */
export type Side = "min" | "max" | "length";

/** Fits "Expected …", if `size` is out of bounds. */
export function brokenBound(size: number, { min, max }: Bounds): string | undefined {
  if (min !== undefined && min === max && size !== min) return `exactly ${min}`;
  if (min !== undefined && !(size >= min)) return `at least ${min}`;
  if (max !== undefined && !(size <= max)) return `at most ${max}`;
  return undefined;
}

/** The bounds with one more. Of two on one side, the stricter holds. */
export function narrowed({ min, max }: Bounds, side: Side, value: number | bigint): Bounds {
  if (typeof value !== "bigint" && (typeof value !== "number" || Number.isNaN(value)))
    throw new DefinitionError(`.${side}() takes a number, not ${show(value)}.`);
  if (side !== "max") min = min !== undefined && min > value ? min : value;
  if (side !== "min") max = max !== undefined && max < value ? max : value;
  if (min !== undefined && max !== undefined && min > max)
    throw new DefinitionError(`No value is at least ${min} and at most ${max}.`);
  return { min, max };
}
