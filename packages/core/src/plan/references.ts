import { DefinitionError } from "../issues/errors.js";
import type { Node, ShapeNode } from "../model/node.js";
import { converts, joinSteps, NO_STEPS, type Steps, wraps } from "../model/steps.js";
import { endlessLoop, MAX_NESTING, once, type Peeled, peel } from "./nodes.js";
import type { Part, RefPlan, RefTarget, TextPlan } from "./plan.js";

/** Looks through what adds nothing to the value. */
function peelValue(node: Node): Peeled {
  let { core, steps } = peel(node);
  for (
    let layers = 0;
    core.kind === "element" || core.kind === "attr" || core.kind === "content" || core.kind === "group";
    layers++
  ) {
    if (layers > MAX_NESTING) break;
    const inner = peel(core.inner);
    core = inner.core;
    steps = joinSteps(inner.steps, steps);
  }
  return { core, steps };
}

const idKeys = new WeakMap<ShapeNode, string | undefined>();

/** The key under which a shape's value holds its `x.id()`, as it was written. */
export function idKeyOf(shape: ShapeNode): string | undefined {
  if (idKeys.has(shape)) return idKeys.get(shape);
  let idKey: string | undefined;
  for (const [key, field] of shape.fields) {
    const { core, steps } = peelValue(field);
    if (core.kind === "scalar" && core.scalar.type === "id" && !converts(steps)) idKey ??= key;
    const lifted = core.kind === "lift" && peelValue(core.inner).core;
    if (lifted && lifted.kind === "shape") idKey ??= idKeyOf(lifted);
  }
  idKeys.set(shape, idKey);
  return idKey;
}

export function refTargets(node: Node, outer: Steps = NO_STEPS, nesting = 0): RefTarget[] {
  if (nesting > MAX_NESTING) throw endlessLoop();
  const { core, steps: inner } = peelValue(node);
  const steps = joinSteps(inner, outer);
  if (core.kind === "union" || core.kind === "discriminatedUnion") {
    return core.options.flatMap((option) => refTargets(option, steps, nesting + 1));
  }
  const idKey = core.kind === "shape" && !steps.some(wraps) ? idKeyOf(core) : undefined;
  if (core.kind === "shape" && idKey !== undefined) return [{ shape: core, idKey, steps }];
  throw new DefinitionError(
    "x.ref() must point at a shape with an x.id() field, at its element, or at a union of those.",
  );
}

/** Whether a value of `shape` is a value of `target` too, as it is when `shape` extends it. */
export function isTarget(shape: ShapeNode, target: RefTarget): boolean {
  return (
    shape === target.shape ||
    [...target.shape.fields].every(([key, field]) => shape.fields.get(key) === field)
  );
}

function plainReferences({ plan, steps }: Part<TextPlan>): RefPlan[] {
  if (steps.length > 0) return [];
  return plan.kind === "either" ? plan.options.flatMap(plainReferences) : plan.kind === "ref" ? [plan] : [];
}

/**
 * The options of a union of scalars, with the first reference taking the targets of all. What kind of element
 * an id belongs to may show only later in the document, so no trial could choose between them.
 */
export function withReferencesJoined(options: readonly Part<TextPlan>[]): readonly Part<TextPlan>[] {
  const flat = options.flatMap((option) =>
    option.plan.kind === "either" && plainReferences(option).length > 0 ? option.plan.options : [option],
  );
  const references = flat.flatMap(plainReferences);
  const joined: RefPlan = {
    kind: "ref",
    targets: once(() => references.flatMap(({ targets }) => targets())),
  };
  const first = flat.findIndex((option) => plainReferences(option).length > 0);
  return flat.flatMap((option, at) => {
    if (at === first) return [{ plan: joined, steps: NO_STEPS }];
    return plainReferences(option).length > 0 ? [] : [option];
  });
}
