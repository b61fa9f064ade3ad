import type * as x from "@ambixml/core";
import { type SchemaIssue, type SchemaResult, withCheck, withSchema } from "@ambixml/core/extend";
import * as core from "zod/v4/core";

function toIssue({ code, message, path }: core.$ZodIssue): SchemaIssue {
  return {
    code: code === "custom" ? code : code === "unrecognized_keys" ? "unexpected" : "invalid_value",
    message,
    path: path.map((key) => (typeof key === "symbol" ? String(key) : key)),
  };
}

function cannotRun(error: unknown): string {
  if (error instanceof core.$ZodAsyncError) {
    return "This schema has an async refinement or transform, which a codec cannot wait for. Run it on the decoded value with parseAsync().";
  }
  if (error instanceof core.$ZodEncodeError) {
    return "This schema has a one-way transform, so it cannot be encoded. Use z.codec() in place of .transform() or z.preprocess().";
  }
  throw error;
}

export function run(
  direction: "safeDecode" | "safeEncode",
  schema: core.$ZodType,
  value: unknown,
): SchemaResult {
  try {
    const result =
      direction === "safeDecode" ? core.safeDecode(schema, value) : core.safeEncode(schema, value);
    return result.success ? { value: result.data } : { issues: result.error.issues.map(toIssue) };
  } catch (error) {
    return { issues: [{ code: "custom", message: cannotRun(error), path: [] }] };
  }
}

/** The codec, its value run through `schema` both ways. */
export function through(codec: x.Codec, schema: core.$ZodType): x.Codec {
  return withSchema(codec, {
    schema,
    decode: (value) => run("safeDecode", schema, value),
    encode: (value) => run("safeEncode", schema, value),
  });
}

/** The codec, its value checked by `schema`. Only decoding takes a value that the checks have set. */
export function checkedBy(codec: x.Codec, schema: core.$ZodType, rewrites = false): x.Codec {
  return withCheck(codec, (value) => run("safeDecode", schema, value), { rewrites });
}

/** A schema that takes any value, and has these checks. */
export function unknownWith(checks: readonly core.$ZodCheck<never>[] = []): core.$ZodType {
  return new core.$ZodUnknown({ type: "unknown", checks: [...checks] });
}

/** Our issues as zod's. The XML's place goes into the message, and with our code into `params`. */
export function addIssues(payload: core.ParsePayload, error: x.CodecError): void {
  for (const { message, path, ...params } of error.issues) {
    const place =
      params.line === undefined
        ? ""
        : ` (at ${params.xmlPath || "/"}, line ${params.line}, column ${params.column})`;
    payload.issues.push({
      code: "custom",
      message: message + place,
      path: [...path],
      params,
      input: payload.value,
    });
  }
}
