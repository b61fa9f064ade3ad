export { type FromZodOptions, fromZod } from "./from-zod.js";
export { type Placement, xml } from "./placement.js";
export { toZod } from "./to-zod.js";
export { withZod } from "./with-zod.js";
export { zodCodec } from "./zod-codec.js";
