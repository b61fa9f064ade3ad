import { Rejection, reject } from "../issues/issue.js";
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
