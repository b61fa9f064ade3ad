import { mismatch } from "./wording.js";

/** What kind of fault an {@link Issue} reports. */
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

/** One fault in a document or a value, and where it is. */
export interface Issue {
  /** The kind of fault. Branch on this, not on the message. */
  readonly code: IssueCode;
  /** What was found, what was expected and, where one is known, the fix. */
  readonly message: string;
  /** The keys that lead to the faulty part of the value. */
  readonly path: readonly (string | number)[];
  /** The faulty node, as in `/root/entry[3]/@id`. Empty for JSON. */
  readonly xmlPath: string;
  /** The line of the offending tag, from 1. An issue from encoding has none. */
  readonly line?: number;
  /** The column of the offending tag, in characters from 1. */
  readonly column?: number;
}

export type Path = readonly (string | number)[];

/** A fault that does not yet know its place. `path` leads from the checked value to the faulty part. */
export interface Problem {
  readonly code: IssueCode;
  readonly message: string;
  readonly path?: Path;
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

/** Thrown for a fault after which nothing more can be read or written. It surfaces as the last issue. */
export class Fatal {
  constructor(
    readonly code: IssueCode,
    readonly message: string,
    readonly line?: number,
    readonly column?: number,
  ) {}
}
