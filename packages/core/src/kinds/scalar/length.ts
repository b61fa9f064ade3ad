import { type Rejection, refuse } from "../../issues/issue.js";
import { brokenBound, narrowed, type Side } from "./bounds.js";
import type { ScalarNode } from "./scalar.js";

/** `node` with one more bound on its length, which `lengthOf` counts in `units`. */
export function sized<T>(
  node: ScalarNode,
  side: Side,
  length: number,
  lengthOf: (value: T) => number,
  units: string,
  /** Whether a value is within the bounds, where that can be told without counting. */
  isSurelyWithin?: (value: T, min: number, max: number) => boolean,
): ScalarNode {
  const bounds = narrowed(node.plan.rules, side, length);
  const [min, max] = [Number(bounds.min ?? 0), Number(bounds.max ?? Number.POSITIVE_INFINITY)];
  function check(value: T, text: string): Rejection | undefined {
    if (isSurelyWithin?.(value, min, max)) return undefined;
    const broken = brokenBound(lengthOf(value), bounds);
    return broken ? refuse(`${broken} ${units}`, text) : undefined;
  }
  return node.with({ ...bounds, checks: { length: check } });
}
