import { Rejection } from "../issues/issue.js";
import { checkOptions, type OptionRule } from "../issues/options.js";
import type { CheckStep } from "../plan/steps.js";
import { synchronous } from "../run/callbacks.js";
import type { RefineOptions } from "./types.js";

const A_MESSAGE: OptionRule = ["a string or a function", (value) => /^(string|function)$/.test(typeof value)];
const A_PATH: OptionRule = [
  "an array of keys",
  (value) => Array.isArray(value) && value.every((key) => /^(string|number)$/.test(typeof key)),
];

/** The step of `.refine()`. */
export function refinement(
  test: (value: unknown) => unknown,
  given: RefineOptions<unknown> | undefined,
): CheckStep {
  const options = typeof given === "object" ? given : given === undefined ? {} : { message: given };
  checkOptions(options, { message: A_MESSAGE, error: A_MESSAGE, path: A_PATH }, ".refine(): ");
  const message = options?.message ?? options?.error ?? "The value fails its refinement.";
  const path = [...(options?.path ?? [])];
  const check = (value: unknown): unknown =>
    synchronous(test(value)) ||
    new Rejection([
      { code: "custom", message: typeof message === "string" ? message : String(message(value)), path },
    ]);
  // As for a schema, the decoder must then remember where each part of the value was.
  return { kind: "refine", check, ...(path.length > 0 && { schema: check }) };
}
