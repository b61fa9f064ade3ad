import { Rejection, reject } from "../issues/issue.js";
import type { CheckStep, ConvertStep, DefaultStep, WrapStep } from "../plan/steps.js";
import { isPromise } from "../values/built-ins.js";

/** Runs a user's callback. What it throws is an issue like any other. */
export function guarded(callback: (value: unknown) => unknown, value: unknown): unknown {
  try {
    return callback(value);
  } catch (error) {
    if (error instanceof Rejection) return error;
    const { message } = Object(error);
    return reject(typeof message === "string" ? message : String(error), "custom");
  }
}

/** A callback's result, unless it is a promise: callbacks run in the middle of a parse, which cannot wait. */
export function synchronous(result: unknown): unknown {
  if (!isPromise(result)) return result;
  result.catch(() => {});
  return reject("A refinement or a transform cannot be async. Run it on the decoded value.", "custom");
}

/** Whether a callback's result is only a verdict, so that the value goes on as it is. */
export function keepsValue(step: CheckStep | ConvertStep): boolean {
  return step.kind === "refine" && !step.rewrites;
}

/** Runs the callback of a step when decoding. Gives the value that goes on, or a rejection. */
export function outcomeOf(step: CheckStep | ConvertStep | DefaultStep, value: unknown): unknown {
  if (step.kind === "default") return guarded(step.make, undefined);
  const result = guarded(step.kind === "refine" ? step.check : step.decode, value);
  return keepsValue(step) && !(result instanceof Rejection) ? value : result;
}

/** `value` beside the label of its step. */
export function labelled({ key, label }: WrapStep, value: unknown): object {
  // A literal key is faster than a computed one, and this is by far the commonest.
  return key === "kind" ? { kind: label, value } : { [key]: label, value };
}
