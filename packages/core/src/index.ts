/** The builders, errors and types of ambixml. */
export * as x from "./x.js";
