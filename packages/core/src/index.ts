// Everything stands here twice. With `import * as x`, a bundler can leave out the builders that are not used.
export * from "./x.js";
/** The builders, errors and types of ambixml. */
export * as x from "./x.js";
