import type { Step } from "./node.js";

/** The modifiers around a codec, innermost first: the order in which decoding applies them. */
export type Steps = readonly Step[];

export const NO_STEPS: Steps = [];

export function joinSteps(inner: Steps, outer: Steps): Steps {
  return inner.length === 0 ? outer : outer.length === 0 ? inner : [...inner, ...outer];
}

export function wraps(step: Step): boolean {
  return step.kind === "variant" || step.kind === "verbatim";
}

/** The keys of the object that a wrapping step makes. */
export function wrapperKeys(step: Step): Set<string> {
  return new Set([step.kind === "variant" ? step.key : "source", "value"]);
}

export function takesAbsence(step: Step): boolean {
  return step.kind === "optional" || step.kind === "default";
}

/** The index of the step that takes an empty content as absent, or -1. None beyond a wrapping step does. */
export function absenceAt(steps: Steps): number {
  let found = -1;
  for (let at = 0; at < steps.length && !wraps(steps[at]); at++) if (takesAbsence(steps[at])) found = at;
  return found;
}

/** The index of the step that takes a whole field as absent, or -1. None within a wrapping step does. */
export function fieldAbsenceAt(steps: Steps): number {
  for (let at = steps.length - 1; at >= 0 && !wraps(steps[at]); at--) if (takesAbsence(steps[at])) return at;
  return -1;
}

/** The index of the step that takes a nil element, or -1. */
export function nullAt(steps: Steps): number {
  return steps.findLastIndex((step) => step.kind === "nullable");
}

export function converts(steps: Steps): boolean {
  return steps.some((step) => step.kind === "convert");
}
