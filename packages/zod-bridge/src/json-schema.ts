// What a JSON Schema can truly say of the schemas and defaults inside a codec.
import type * as x from "@ambixml/core";
import * as z from "zod/v4";
import { hasPart } from "./parts.js";

export function isPipe(schema: unknown): schema is z.core.$ZodPipe {
  return schema instanceof z.core.$ZodPipe;
}

/** Whether the JSON of a codec is its value as it stands, but for scalars that a schema cannot describe anyway. */
export function isAsJson(codec: x.Codec): boolean {
  const converts = (schema: unknown): boolean => !(schema instanceof z.core.$ZodType) || isPipe(schema);
  return !hasPart(
    codec,
    (part) => part.kind === "ref" || (part.kind === "transform" && converts(part.schema)),
  );
}

/** What a schema in a codec demands of its input, as far as a JSON Schema can say it. */
export function inputOf(schema: z.core.$ZodType): z.core.GlobalMeta {
  if ("coerce" in schema._zod.def) return {};
  if (isPipe(schema)) {
    // With nothing in between, the second half of a pipe gets the input too.
    const { in: first, out, transform } = schema._zod.def;
    return { ...inputOf(first), ...(!transform && first._zod.def.type === "unknown" && inputOf(out)) };
  }
  const { $schema: _, ...json } = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
  // References would point at the wrong root once this is part of another schema.
  if (JSON.stringify(json).includes('"$ref"')) return {};
  // What takes anything must not replace what the codec says.
  return Object.fromEntries(Object.entries(json).filter(([, rule]) => JSON.stringify(rule) !== "{}"));
}

export function isJson(value: unknown): boolean {
  if (typeof value !== "object")
    return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  if (value === null) return true;
  return (
    (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) &&
    Object.values(value).every(isJson)
  );
}
