import { modified, nodeOf } from "../../codec/codec.js";
import type { Codec, Typed } from "../../codec/types.js";
import { type IssueCode, Rejection } from "../../issues/issue.js";
import { A_BOOLEAN, checkOptions } from "../../issues/options.js";
import { synchronous } from "../../run/callbacks.js";
import { isPromise } from "../../values/built-ins.js";

/** An issue that a schema found. `path` leads from the schema's input to the part that is wrong. */
export interface SchemaIssue {
  readonly code: IssueCode;
  readonly message: string;
  readonly path: readonly (string | number)[];
}

/** What a schema returns: the value, or at least one issue. */
export type SchemaResult =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** Adapts another library's schema, for decoding and for encoding. */
export interface SchemaAdapter {
  /** The schema itself. `describe` returns it. */
  readonly schema: object;
  decode(value: unknown): SchemaResult;
  encode(value: unknown): SchemaResult;
}

function outcome(result: SchemaResult): unknown {
  if (isPromise(result)) return synchronous(result);
  return result.issues
    ? new Rejection(result.issues.map((issue) => ({ ...issue, advice: "" })))
    : result.value;
}

/** Returns a codec that passes its value through a schema. Each issue gets the XML line of the part that is wrong. */
export function withSchema(codec: Typed, adapter: SchemaAdapter): Codec {
  return modified(nodeOf(codec, "A schema"), {
    kind: "convert",
    schema: adapter.schema,
    decode: (value) => outcome(adapter.decode(value)),
    encode: (value) => outcome(adapter.encode(value)),
  });
}

/**
 * Returns a codec that runs a check and keeps the value. The check runs when decoding and when encoding, and only on
 * values that the codec accepts.
 *
 * @param options.rewrites Makes decoding give the `value` that the check returns, which must have the same type.
 */
export function withCheck(
  codec: Typed,
  check: (value: unknown) => SchemaResult,
  options?: { rewrites?: boolean },
): Codec {
  checkOptions(options, { rewrites: A_BOOLEAN }, "withCheck(): ");
  return modified(nodeOf(codec, "A check"), {
    kind: "refine",
    schema: check,
    rewrites: options?.rewrites,
    check: (value) => outcome(check(value)),
  });
}
