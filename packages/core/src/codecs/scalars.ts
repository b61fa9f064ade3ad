import { DefinitionError } from "../issues/errors.js";
import { show } from "../issues/wording.js";
import { BASE64, HEX } from "../scalars/bytes.js";
import { BOOLEAN, literalScalar, tableScalar } from "../scalars/choices.js";
import { dateScalar, ISO_DATE, ISO_DATE_TIME, ISO_DURATION, ISO_TIME } from "../scalars/dates.js";
import { DECIMAL_SCALAR, type NumericType, numericScalar } from "../scalars/numbers.js";
import { QNAME, type QName } from "../scalars/qname.js";
import type { Bounds, Scalar } from "../scalars/scalar.js";
import { textScalar } from "../scalars/text.js";
import { CodecBase, codecOf, nodeOf, typed } from "./codec.js";
import type { HasPresence, Infer, Input, ScalarCodec, Typed } from "./types.js";

/** The codec of `x.text()`. */
export interface TextCodec extends ScalarCodec<string> {
  /** Drops the whitespace around the text when reading, and refuses to write any. */
  trim(): TextCodec;
  /** At least this many characters. */
  min(length: number): TextCodec;
  /** At most this many characters. */
  max(length: number): TextCodec;
  /** Must match the pattern. */
  regex(pattern: RegExp): TextCodec;
  /** Writes the text as a CDATA section. Reading takes either form anyway. */
  cdata(): TextCodec;
}

/** The codec of `x.int()`, `x.bigint()` and `x.number()`. */
export interface NumberCodec<T extends number | bigint = number> extends ScalarCodec<T> {
  /** At least this value. */
  min(value: T | number): NumberCodec<T>;
  /** At most this value. */
  max(value: T | number): NumberCodec<T>;
}

/** `bounds` with one more. Of two on one side, the stricter holds. */
export function narrowed<T extends Bounds>(bounds: T, side: "min" | "max", value: number | bigint): T {
  if (typeof value !== "bigint" && (typeof value !== "number" || Number.isNaN(value))) {
    throw new DefinitionError(`.${side}() takes a number, not ${show(value)}.`);
  }
  const old = bounds[side] ?? value;
  const result = { ...bounds, [side]: (side === "min" ? old > value : old < value) ? old : value };
  const { min, max } = result;
  if (min !== undefined && max !== undefined && min > max)
    throw new DefinitionError(`No value is at least ${min} and at most ${max}.`);
  return result;
}

class Numeric extends CodecBase {
  constructor(protected readonly scalar: Scalar) {
    super({ kind: "scalar", scalar });
  }

  min(value: number | bigint): CodecBase {
    return this.with(narrowed(this.scalar, "min", value));
  }

  max(value: number | bigint): CodecBase {
    return this.with(narrowed(this.scalar, "max", value));
  }

  protected with(rules: Scalar): CodecBase {
    return new Numeric(numericScalar(rules.type as NumericType, rules));
  }
}

class Text extends Numeric {
  trim(): CodecBase {
    return this.with({ ...this.scalar, exact: false });
  }

  regex(pattern: RegExp): CodecBase {
    return this.with({ ...this.scalar, patterns: [...(this.scalar.patterns ?? []), pattern] });
  }

  cdata(): CodecBase {
    return this.with({ ...this.scalar, cdata: true });
  }

  protected override with(rules: Scalar): CodecBase {
    return new Text(textScalar(rules));
  }
}

// Shared, so that the many fields of a large codec do not each bring closures of their own.
const TEXT = textScalar({});
const INT = numericScalar("int", {});

export function scalarCodec<T>(scalar: Scalar): ScalarCodec<T> {
  return codecOf({ kind: "scalar", scalar });
}

/** A string, exactly as written, whitespace included. */
export function text(): TextCodec {
  return typed(new Text(TEXT));
}

/** An integer within ±2^53. Beyond that it is an issue: use `x.bigint()`. */
export function int(): NumberCodec {
  return typed(new Numeric(INT));
}

/** An integer of up to 10,000 digits. */
export function bigint(): NumberCodec<bigint> {
  return typed(new Numeric(numericScalar("bigint", {})));
}

/** An xs:double, `INF`, `-INF` and `NaN` included. For money use `x.decimal()`. */
export function number(): NumberCodec {
  return typed(new Numeric(numericScalar("number", {})));
}

/** An xs:decimal, checked and kept as written: `"18.150"`. */
export function decimal(): ScalarCodec<string> {
  return scalarCodec(DECIMAL_SCALAR);
}

/** `true` and `false` in any letter case, `1` and `0`. Or exactly the two `words`, such as `Y` and `N`. */
export function boolean(words?: { true: string; false: string }): ScalarCodec<boolean> {
  return scalarCodec(
    words
      ? tableScalar("boolean", [
          [true, words.true],
          [false, words.false],
        ])
      : BOOLEAN,
  );
}

/** Exactly this value. It can be the discriminator of a union. */
export function literal<const T extends string | number | boolean>(value: T): ScalarCodec<T> {
  return scalarCodec(literalScalar(value));
}

/** One of these strings. Each is written as it is, or as `code` spells it. */
function enumOf<const T extends readonly string[]>(
  values: T,
  code?: (value: T[number]) => string,
): ScalarCodec<T[number]>;
/** One of the keys, each written as its code: `{ FOO: "1E" }`. */
function enumOf<const T extends Readonly<Record<string, string>>>(
  codes: T,
): ScalarCodec<`${keyof T & (string | number)}`>;
function enumOf(
  members: readonly string[] | Readonly<Record<string, string>>,
  code = (value: string): string => value,
): ScalarCodec<string> {
  return scalarCodec(
    tableScalar(
      "enum",
      Array.isArray(members) ? members.map((value) => [value, code(value)]) : Object.entries(members),
    ),
  );
}

export { enumOf };

/**
 * Dates and times as strings: checked against the calendar, and kept with their offset or the lack of one.
 */
export const iso = {
  /** An xs:date: `2024-12-31`. */
  date: (): ScalarCodec<string> => scalarCodec(ISO_DATE),
  /** An xs:time: `23:59:00`. */
  time: (): ScalarCodec<string> => scalarCodec(ISO_TIME),
  /** An xs:dateTime: `2024-12-31T23:59:00+01:00`. */
  dateTime: (): ScalarCodec<string> => scalarCodec(ISO_DATE_TIME),
  /** An xs:duration: `P1DT12H`. */
  duration: (): ScalarCodec<string> => scalarCodec(ISO_DURATION),
} as const;

/**
 * An xs:dateTime as a `Date`, which drops any digits past the millisecond.
 * @param options.offset `"Z"` or like `"+08:00"`: the offset of text that has none, and the one that is
 * written.
 * Without it such text is an issue. The machine's zone is never used.
 */
export function date(options?: { offset?: string }): ScalarCodec<Date> {
  return scalarCodec(dateScalar(options?.offset));
}

/** Bytes as base64. Line breaks are allowed when reading. */
export function base64(): ScalarCodec<Uint8Array> {
  return scalarCodec(BASE64);
}

/** Bytes as hexadecimal digits, written in upper case. */
export function hex(): ScalarCodec<Uint8Array> {
  return scalarCodec(HEX);
}

/** A prefixed name such as `soap:Server`, resolved in the scope of its own element. */
export function qname(): ScalarCodec<QName> {
  return scalarCodec(QNAME);
}

/** Scalars separated by whitespace. */
export function list<C extends Typed<unknown, unknown, "scalar"> & HasPresence<"required">>(
  item: C,
): ScalarCodec<Infer<C>[], readonly Input<C>[]> {
  return codecOf({ kind: "list", inner: nodeOf(item, "x.list()") });
}
