import { modified, nodeOf } from "../../codec/codec.js";
import type { Codec, Typed } from "../../codec/types.js";
import { type IssueCode, Rejection } from "../../issues/issue.js";
import { A_BOOLEAN, checkOptions } from "../../issues/options.js";
import { synchronous } from "../../run/callbacks.js";
import { isPromise } from "../../values/built-ins.js";

/** An issue that a schema found. `path` leads from the value it was given to the faulty part. */
export interface SchemaIssue {
  readonly code: IssueCode;
  readonly message: string;
  readonly path: readonly (string | number)[];
}

/** A schema's verdict: the value, or at least one issue. */
export type SchemaResult =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** Another library's schema, in both directions. */
export interface SchemaAdapter {
  /** The schema itself, which `describe` hands back. */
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

/** The codec, its value run through a schema. Each issue gets the XML line of the part that it is about. */
export function withSchema(codec: Typed, adapter: SchemaAdapter): Codec {
  return modified(nodeOf(codec, "A schema"), {
    kind: "convert",
    schema: adapter.schema,
    decode: (value) => outcome(adapter.decode(value)),
    encode: (value) => outcome(adapter.encode(value)),
  });
}

/**
 * The same for a check that leaves the value as it is. In both directions it sees only values that the codec
 * accepts.
 * @param options.rewrites Decoding gives the check's `value` instead, which must be of the same type.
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
