export {
  type Call,
  type CallOptions,
  type Client,
  type ClientOptions,
  client,
} from "./client.js";
export { type DeclaredFault, Fault, type FaultInit } from "./fault.js";
export { type Context, type Handler, type HandlerOptions, handler, type Implementation } from "./handler.js";
export { NotSoapError } from "./not-soap.js";
export type { Reply } from "./reply.js";
export { type Body, type HeaderCodecs, type Operation, type Service, service } from "./service.js";
export { mustUnderstand, type Version } from "./versions.js";
