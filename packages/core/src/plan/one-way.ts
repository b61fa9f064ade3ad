import { DefinitionError } from "../issues/errors.js";
import { type ChildPlan, DOCUMENT, ITEMS, type Part, type Plan } from "./plan.js";
import type { Steps } from "./steps.js";

export const ONE_WAY =
  "has a .transform() with one function, which can only decode. To encode, give it both: .transform({ decode, encode }).";

export function isOneWay(steps: Steps = []): boolean {
  return steps.some((step) => step.kind === "convert" && step.isOneWay);
}

/** The error for encoding with a codec that has such a transform. It names the outermost. */
export function oneWayError(root: ChildPlan): DefinitionError {
  const places = new Map<Plan, string>([[root, root.form === "element" ? root.name.name : ""]]);
  const errorAt = (place: string): DefinitionError =>
    new DefinitionError(`The codec${place && ` at ${place}`} ${ONE_WAY}`);
  for (const [plan, place] of places) {
    if (isOneWay((plan as Partial<Part>).steps)) return errorAt(place);
    for (const part of plan.parts()) {
      const { pathKey } = part;
      if (pathKey === DOCUMENT) continue;
      const own =
        typeof pathKey === "string"
          ? `${place && `${place}.`}${pathKey}`
          : pathKey === ITEMS
            ? `${place}[]`
            : place;
      if (isOneWay(part.steps)) return errorAt(own);
      if (!places.has(part.plan)) places.set(part.plan, own);
    }
  }
  return errorAt("");
}
