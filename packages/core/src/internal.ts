/**
 * What the packages of ambixml share. It is no public API: any release may change it.
 * @module
 */
export { decodeSettings, encodeSettings } from "./io/options.js";
export { type ElementSpan, findElements } from "./io/spans.js";
export { withoutAdvice } from "./issues/advice.js";
export {
  A_BOOLEAN,
  A_FUNCTION,
  A_SIGNAL,
  A_STRING,
  AN_OBJECT,
  checkOptions,
  type OptionRule,
  type OptionRules,
} from "./issues/options.js";
export { shortened } from "./issues/wording.js";
export { takeCredentials, withoutPassword } from "./values/credentials.js";
