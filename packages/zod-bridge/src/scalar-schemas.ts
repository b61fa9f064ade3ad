import type { Description } from "@ambixml/core/extend";
import * as z from "zod/v4";

type Scalar = Extract<Description, { kind: "scalar" }>;

/**
 * For values that zod's own types get wrong or cannot put in a JSON Schema. `json` is their form in
 * `x.json()`.
 */
function custom(expected: string, test: (value: unknown) => boolean, json: z.core.GlobalMeta): z.ZodType {
  return z
    .unknown()
    .refine(test, { message: `Invalid input: expected ${expected}`, abort: true })
    .meta(json);
}

function bounds(minName: string, maxName: string, { min, max }: Scalar): z.core.GlobalMeta {
  return {
    ...(min !== undefined && { [minName]: Number(min) }),
    ...(max !== undefined && { [maxName]: Number(max) }),
  };
}

function exclusiveBounds({ facets = {} }: Scalar): z.core.GlobalMeta {
  const { minExclusive, maxExclusive } = facets;
  return {
    ...(minExclusive && { exclusiveMinimum: Number(minExclusive) }),
    ...(maxExclusive && { exclusiveMaximum: Number(maxExclusive) }),
  };
}

/** Unlike `instanceof`, this knows a value from another realm. */
const isA =
  (type: string) =>
  (value: unknown): boolean =>
    Object.prototype.toString.call(value) === `[object ${type}]`;
const isBytes = isA("Uint8Array");

/** A kind with no case here does not compile. One from a later core is left for the codec to judge. */
export function unknownKind(_kind: never): z.ZodType {
  return z.unknown();
}

export function scalarSchema(scalar: Scalar): z.ZodType {
  const { type, values, min, max } = scalar;
  const format = scalar.facets?.textFormat;
  switch (type) {
    case "text":
      // Zod counts UTF-16 units where XML and JSON Schema count characters, so lengths are left to the codec.
      return scalar.patterns
        .reduce((schema, pattern) => schema.regex(pattern), z.string())
        .meta({
          ...bounds("minLength", "maxLength", scalar),
          ...(format && { format: format === "url" ? "uri" : format }),
        });
    case "int": {
      const atLeast = min === undefined ? z.int() : z.int().min(Number(min));
      return (max === undefined ? atLeast : atLeast.max(Number(max))).meta(exclusiveBounds(scalar));
    }
    case "number":
      return custom("number", (value) => typeof value === "number", {
        type: "number",
        ...bounds("minimum", "maximum", scalar),
        ...exclusiveBounds(scalar),
      });
    case "bigint":
      return custom("bigint", (value) => typeof value === "bigint", {
        type: "string",
        pattern: "^[+-]?\\d+$",
      });
    case "decimal":
      return z.string().regex(/^[+-]?(\d+(\.\d*)?|\.\d+)$/);
    case "boolean":
      return z.boolean();
    case "literal":
      return z.literal(values[0] as string);
    case "enum":
      return z.enum(values as string[]);
    case "date":
      return custom("Date", isA("Date"), {
        type: "string",
        ...(!scalar.facets?.format && { format: "date-time" }),
      });
    case "base64":
      return custom("Uint8Array", isBytes, { type: "string", contentEncoding: "base64" });
    case "hex":
      return custom("Uint8Array", isBytes, { type: "string", contentEncoding: "base16" });
    case "qname":
      return z.object({ namespace: z.string(), name: z.string() });
    case "id":
    case "iso.date":
    case "iso.time":
    case "iso.dateTime":
    case "iso.duration":
    case "iso.year":
    case "iso.yearMonth":
    case "iso.monthDay":
    case "iso.month":
    case "iso.day":
      return z.string();
    default:
      return unknownKind(type);
  }
}
