/**
 * For libraries that build on ambixml, as the zod bridge does.
 * @module
 */
export { type Description, describe } from "./kinds/description.js";
export { readEvents } from "./kinds/raw/events.js";
export {
  type SchemaAdapter,
  type SchemaIssue,
  type SchemaResult,
  withCheck,
  withSchema,
} from "./kinds/schema/schema.js";
