import { type Rejection, reject } from "../issues/issue.js";
import { mismatch } from "../issues/wording.js";
import type { Name } from "../xml/names.js";
import type { Prefixes } from "../xml/prefixes.js";
import type { Scope } from "../xml/scope.js";

/** The builder that made a scalar. */
export type ScalarType =
  | "text"
  | "int"
  | "bigint"
  | "number"
  | "decimal"
  | "boolean"
  | "literal"
  | "enum"
  | "iso.date"
  | "iso.time"
  | "iso.dateTime"
  | "iso.duration"
  | "date"
  | "base64"
  | "hex"
  | "qname"
  | "id";

/** Lengths for a text, values for a number. */
export interface Bounds {
  readonly min?: number | bigint | undefined;
  readonly max?: number | bigint | undefined;
}

/** Text to value and back. Both directions return a `Rejection` for what they refuse. */
export interface Scalar extends Bounds {
  readonly type: ScalarType;
  /** Fits "Expected …". */
  readonly expected: string;
  /** Whether whitespace around the text is part of the value. If not, `parse` gets the text trimmed. */
  readonly exact: boolean;
  /** Whether an empty text is a value, even in an optional field. */
  readonly keepsEmpty: boolean;
  readonly cdata?: boolean | undefined;
  readonly patterns?: readonly RegExp[] | undefined;
  /** For a literal or an enum: each value, and what stands for it in the XML. */
  readonly members?: ReadonlyMap<unknown, string | Name> | undefined;
  parse(text: string, scope: Scope): unknown;
  format(value: unknown, prefixes: Prefixes): string | Rejection;
}

type Essentials = Pick<Scalar, "type" | "expected" | "parse" | "format">;

/** Gives every scalar one object layout, which keeps the code that calls them fast. */
export function defineScalar(given: Essentials & Partial<Scalar>): Scalar {
  const { type, expected, parse, format, exact = false, keepsEmpty = false } = given;
  const { cdata, patterns, members, min, max } = given;
  return { type, expected, parse, format, exact, keepsEmpty, cdata, patterns, members, min, max };
}

/** Whether a scalar is a literal or an enum, so that another value means another option of a union. */
export function isFixed({ type }: Scalar): boolean {
  return type === "literal" || type === "enum";
}

export function refuse(expected: string, found: unknown, hint = ""): Rejection {
  return reject(mismatch(expected, found) + (hint && ` ${hint}`));
}

/** A scalar whose value is its own text, once that has passed `test`. */
export function checkedString(
  type: ScalarType,
  expected: string,
  test: (text: string) => boolean,
  hint?: (found: unknown) => string,
): Scalar {
  const check = (value: unknown): string | Rejection =>
    typeof value === "string" && test(value) ? value : refuse(expected, value, hint?.(value));
  return defineScalar({ type, expected, parse: check, format: check });
}

/** Fits "Expected …", if `size` is out of bounds. */
export function brokenBound(size: number | bigint, { min, max }: Bounds): string | undefined {
  if (min !== undefined && !(size >= min)) return `at least ${min}`;
  if (max !== undefined && !(size <= max)) return `at most ${max}`;
  return undefined;
}
