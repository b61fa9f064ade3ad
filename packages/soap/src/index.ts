// Everything stands here twice. With `import * as soap`, a bundler can leave out the client or the handler.
export * from "./soap.js";
/** Typed SOAP services, their clients and their handlers. */
export * as soap from "./soap.js";
