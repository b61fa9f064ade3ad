import { DefinitionError } from "../../issues/errors.js";
import { breach, type IssueCode, type Rejection } from "../../issues/issue.js";
import { type CheckMessage, messageOf } from "../../issues/messages.js";
import { show } from "../../issues/wording.js";
import type { ScalarNode } from "./scalar.js";

/** Lengths, or for a number its inclusive limits. */
export interface Bounds {
  readonly min?: number | bigint | undefined;
  readonly max?: number | bigint | undefined;
  /** The calls that have set the two. */
  readonly calls?: {
    readonly [End in "min" | "max"]?: { readonly side: Side; readonly message: string | undefined };
  };
}

/** The methods that bound a length. */
export type Side = "min" | "max" | "length";

export function isWithin(size: number, { min = 0, max = size }: Bounds): boolean {
  return size >= min && size <= max;
}

/** The rejection of a `size` that is out of bounds. `usual` makes the message from words such as "at least 3". */
export function checkBounds(
  size: number,
  bounds: Bounds,
  usual: (expected: string) => string,
  code?: IssueCode,
): Rejection | undefined {
  if (isWithin(size, bounds)) return undefined;
  const { min = 0, max, calls } = bounds;
  const end = size < min ? "min" : "max";
  const limit = Number(bounds[end]);
  const { side = end, message } = calls?.[end] ?? {};
  const words = bounds.min === max ? "exactly" : end === "min" ? "at least" : "at most";
  return breach({ name: side, limit }, message, usual(`${words} ${limit}`), code);
}

/** The bounds with one more. Of two on one side, the stricter holds. */
export function narrowed(
  { min, max, calls }: Bounds,
  side: Side,
  value: number | bigint,
  message?: CheckMessage,
): Bounds {
  if (typeof value !== "bigint" && (typeof value !== "number" || Number.isNaN(value)))
    throw new DefinitionError(`.${side}() takes a number, not ${show(value)}.`);
  const call = { side, message: messageOf(message) };
  if (side !== "max" && !(min !== undefined && min > value)) [min, calls] = [value, { ...calls, min: call }];
  if (side !== "min" && !(max !== undefined && max < value)) [max, calls] = [value, { ...calls, max: call }];
  if (min !== undefined && max !== undefined && min > max)
    throw new DefinitionError(`No value is at least ${min} and at most ${max}.`);
  return { min, max, ...(calls && { calls }) };
}

/** A check replaces an earlier one with the same key. One with its own message gets a new key, so that it stays. */
export function checkKey(usual: string, { plan }: ScalarNode, message: CheckMessage | undefined): string {
  return message === undefined ? usual : `${usual} ${Object.keys(plan.rules.checks ?? {}).length}`;
}
