export { type GenerateOptions, generate } from "./generate.js";
export { type InferOptions, infer, type Sample } from "./infer/infer.js";
export { CodegenError, type Generated } from "./problems.js";
export { toXsd } from "./to-xsd/to-xsd.js";
