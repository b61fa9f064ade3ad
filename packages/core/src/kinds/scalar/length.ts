import type { Rejection } from "../../issues/issue.js";
import type { CheckMessage } from "../../issues/messages.js";
import { mismatch } from "../../issues/wording.js";
import { checkBounds, checkKey, narrowed, type Side } from "./bounds.js";
import type { ScalarNode } from "./scalar.js";

/** `node` with one more bound on its length, which `lengthOf` counts in `units`. */
export function sized<T>(
  node: ScalarNode,
  side: Side,
  length: number,
  message: CheckMessage | undefined,
  lengthOf: (value: T) => number,
  units: string,
  /** Whether a value is within the bounds, where that can be told without counting. */
  isSurelyWithin?: (value: T, min: number, max: number) => boolean,
): ScalarNode {
  const bounds = narrowed(node.plan.rules, side, length, message);
  const [min, max] = [Number(bounds.min ?? 0), Number(bounds.max ?? Number.POSITIVE_INFINITY)];
  function check(value: T, text: string): Rejection | undefined {
    if (isSurelyWithin?.(value, min, max)) return undefined;
    return checkBounds(lengthOf(value), bounds, (expected) => mismatch(`${expected} ${units}`, text));
  }
  return node.with({ ...bounds, checks: { [checkKey("length", node, message)]: check } });
}
