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
): ScalarNode {
  const bounds = narrowed(node.plan.rules, side, length);
  function check(value: T, text: string): Rejection | undefined {
    const broken = brokenBound(lengthOf(value), bounds);
    return broken ? refuse(`${broken} ${units}`, text) : undefined;
  }
  return node.with({ ...bounds, checks: { length: check } });
}
