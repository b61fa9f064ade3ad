import { A_STRING, checkOptions } from "./options.js";

/** Your own message for a check that fails. `error` is zod 4's name for `message`. */
export type CheckMessage = string | { readonly message?: string; readonly error?: string };

/** The text in the last argument of a check, if it has one. */
export function messageOf(given: CheckMessage | undefined): string | undefined {
  if (typeof given === "string") return given;
  checkOptions(given, { message: A_STRING, error: A_STRING });
  return given?.message ?? given?.error;
}
