import type * as x from "@ambixml/core";
import type * as core from "zod/v4/core";
import { through } from "./run.js";

/** Refuses a schema that no value of the codec could pass. */
type Fits<T, S> = [T & core.input<S>] extends [never] ? never : unknown;
/** The field is optional if the schema lets its value be absent. */
type PresenceOf<S> = undefined extends core.output<S> ? "optional" : "required";

/**
 * Checks the element's value with a zod schema, when decoding and when encoding. Zod's issues get the line of their
 * field.
 *
 * @example withZod(x.element("range", x.seq({ from: x.int(), to: x.int() })), rangeSchema)
 */
export function withZod<T, In, Name extends string, S extends core.$ZodType>(
  codec: x.ElementCodec<T, In, Name>,
  schema: S & Fits<T, S>,
): x.ElementCodec<core.output<S>, core.output<S>, Name, PresenceOf<S>>;
/** Checks a root's value with a zod schema, when decoding and when encoding. */
export function withZod<T, In, R, S extends core.$ZodType>(
  codec: x.Root<T, In, R>,
  schema: S & Fits<T, S>,
): x.Root<core.output<S>, core.output<S>, R, PresenceOf<S>>;
/**
 * Checks the codec's value with a zod schema, when decoding and when encoding. Zod's issues get the line of their
 * field.
 *
 * @example withZod(x.text(), z.email())
 */
export function withZod<T, In, R, S extends core.$ZodType>(
  codec: x.Codec<T, In, R>,
  schema: S & Fits<T, S>,
): x.Codec<core.output<S>, core.output<S>, R, PresenceOf<S>>;
export function withZod(codec: x.Codec, schema: core.$ZodType): unknown {
  return through(codec, schema);
}
