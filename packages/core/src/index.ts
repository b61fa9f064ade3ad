// The types stand here by name too: a declaration file that does not import `x` could not name them
// otherwise.
export type { CodecError } from "./issues/errors.js";
export type * from "./types.js";
/** The builders, errors and types of ambixml. */
export * as x from "./x.js";
