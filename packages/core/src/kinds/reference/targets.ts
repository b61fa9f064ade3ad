import { DefinitionError } from "../../issues/errors.js";
import type { Node } from "../../plan/node.js";
import { endlessLoop, MAX_NESTING, type Peeled, planner } from "../../plan/planner.js";
import { converts, joinSteps, NO_STEPS, type Steps, wraps } from "../../plan/steps.js";
import { ShapeNode } from "../shape/shape.js";

/** A shape that an `x.ref` may point at, with the modifiers that make the referenced value from it. */
export interface RefTarget {
  readonly shape: ShapeNode;
  readonly idKey: string;
  readonly steps: Steps;
}

/** Peels a node, and the elements, attributes and groups in it, down to the node that makes the value. */
function peelValue(node: Node): Peeled {
  let { core, steps } = planner.peel(node);
  for (let layers = 0; core.passesValueOn && core.inner; layers++) {
    if (layers > MAX_NESTING) break;
    const inner = planner.peel(core.inner);
    core = inner.core;
    steps = joinSteps(inner.steps, steps);
  }
  return { core, steps };
}

const idKeys = new WeakMap<ShapeNode, string | undefined>();

/** The key under which a shape's value holds its `x.id()`, as it was written. */
export function idKeyOf(shape: Node): string | undefined {
  if (!(shape instanceof ShapeNode)) return undefined;
  if (idKeys.has(shape)) return idKeys.get(shape);
  let idKey: string | undefined;
  for (const [key, field] of shape.fields) {
    const { core, steps } = peelValue(field);
    if (core.kind === "id" && !converts(steps)) idKey ??= key;
    const lifted = core.kind === "lift" && core.inner && peelValue(core.inner).core;
    if (lifted) idKey ??= idKeyOf(lifted);
  }
  idKeys.set(shape, idKey);
  return idKey;
}

export function refTargets(node: Node, outer: Steps = NO_STEPS, nesting = 0): RefTarget[] {
  if (nesting > MAX_NESTING) throw endlessLoop();
  const { core, steps: inner } = peelValue(node);
  const steps = joinSteps(inner, outer);
  if ("options" in core) {
    return (core.options as Node[]).flatMap((option) => refTargets(option, steps, nesting + 1));
  }
  const idKey = core instanceof ShapeNode && !steps.some(wraps) ? idKeyOf(core) : undefined;
  if (core instanceof ShapeNode && idKey !== undefined) return [{ shape: core, idKey, steps }];
  throw new DefinitionError(
    "x.ref() must point at a shape with an x.id() field, at its element, or at a union of those.",
  );
}

/** Whether a value of `shape` is a value of `target` too, as it is when `shape` extends it. */
export function isTarget(shape: Node, target: RefTarget): boolean {
  return (
    shape === target.shape ||
    [...target.shape.fields].every(([key, field]) => (shape as ShapeNode).fields.get(key) === field)
  );
}
