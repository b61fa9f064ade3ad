import { mismatch } from "./wording.js";

/** The kind of problem that an {@link Issue} reports. */
export type IssueCode =
  | "malformed"
  | "encoding"
  | "limit"
  | "missing"
  | "unexpected"
  | "duplicate"
  | "order"
  | "namespace"
  | "invalid_value"
  | "no_variant"
  | "ambiguous_variant"
  | "reference"
  | "custom";

/** The check that a value has failed. It has what you need to write the message in another language. */
export interface Rule {
  /** The method that added the check. `.gte()` and `.nonnegative()` give `min`, `.lte()` gives `max`, and `.positive()` gives `gt`. */
  readonly name:
    | "min"
    | "max"
    | "length"
    | "gt"
    | "lt"
    | "oneOf"
    | "totalDigits"
    | "fractionDigits"
    | "regex"
    | "email"
    | "url"
    | "uuid";
  /** Its argument. A bigint, a `Date` and a pattern are given as strings, so that an issue can be written as JSON. */
  readonly limit?: number | string | readonly (number | string)[];
}

/** One problem in a document or a value, and where it is. */
export interface Issue {
  /** The kind of problem. In your code, test this and not the message. */
  readonly code: IssueCode;
  /** Says what was found and what was expected. It also gives the fix, if one is known. */
  readonly message: string;
  /** The keys that lead to the part of the value that is wrong. */
  readonly path: readonly (string | number)[];
  /** The path in the XML, such as `/root/entry[3]/@id`. It is empty for JSON. */
  readonly xmlPath: string;
  /** The line of the tag, counted from 1. An issue from encoding has no line. */
  readonly line?: number;
  /** The column of the tag, in characters and counted from 1. */
  readonly column?: number;
  /** Set if the value has failed a check such as `.min()`. */
  readonly rule?: Rule;
  /** The part of `message` that tells the codec's author what to change. Leave it out when you answer the sender. */
  readonly advice?: string;
}

export type Path = readonly (string | number)[];

/** A fault that does not yet know its place. `path` leads from the checked value to the faulty part. */
export interface Problem {
  readonly code: IssueCode;
  readonly message: string;
  readonly path?: Path;
  readonly rule?: Rule | undefined;
  /** By default it is found in the message. `""` for a message that is not ours. */
  readonly advice?: string | undefined;
}

/** Returned in place of a value that was refused. Unions try many values, and throwing would be slow. */
export class Rejection {
  constructor(readonly problems: readonly Problem[]) {}
}

export function reject(message: string, code: IssueCode = "invalid_value"): Rejection {
  return new Rejection([{ code, message }]);
}

/** The rejection of something that is not what was expected. */
export function refuse(expected: string, found: unknown, hint = ""): Rejection {
  return reject(mismatch(expected, found) + (hint && ` ${hint}`));
}

/** The rejection by a check. `custom` is the user's own message for it, in place of `usual`. */
export function breach(
  rule: Rule,
  custom: string | undefined,
  usual: string,
  code: IssueCode = "invalid_value",
): Rejection {
  return new Rejection([
    { code, message: custom ?? usual, rule, advice: custom === undefined ? undefined : "" },
  ]);
}

/** Thrown for a fault after which nothing more can be read or written. It surfaces as the last issue. */
export class Fatal {
  constructor(
    readonly code: IssueCode,
    readonly message: string,
    readonly line?: number,
    readonly column?: number,
  ) {}
}
