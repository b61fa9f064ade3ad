import { type CodecBase, typed } from "../../codec/codec.js";
import type { ScalarCodec } from "../../codec/types.js";
import { refuse } from "../../issues/issue.js";
import type { CheckMessage } from "../../issues/messages.js";
import { type Order, OrderedBuilder } from "../scalar/order.js";
import { checkedString, Scalar, ScalarNode, type ScalarRules } from "../scalar/scalar.js";
import { compareDecimals, type DigitLimits, plainDigits, withDigits } from "./decimal.js";
import {
  commaHint,
  DECIMAL,
  formatBigint,
  formatDouble,
  formatInteger,
  parseBigint,
  parseDouble,
  parseInteger,
} from "./spelling.js";

/** The codec of `x.int()`, `x.bigint()` and `x.number()`. */
export interface NumberCodec<T extends number | bigint = number> extends ScalarCodec<T> {
  /** At least this value. */
  min(value: T | number, message?: CheckMessage): NumberCodec<T>;
  /** At most this value. */
  max(value: T | number, message?: CheckMessage): NumberCodec<T>;
  /** The same as `.min()`. */
  gte(value: T | number, message?: CheckMessage): NumberCodec<T>;
  /** The same as `.max()`. */
  lte(value: T | number, message?: CheckMessage): NumberCodec<T>;
  /** More than 0. */
  positive(message?: CheckMessage): NumberCodec<T>;
  /** At least 0. */
  nonnegative(message?: CheckMessage): NumberCodec<T>;
  /** Less than 0. */
  negative(message?: CheckMessage): NumberCodec<T>;
  /** At most 0. */
  nonpositive(message?: CheckMessage): NumberCodec<T>;
  /** More than this value. */
  gt(value: T | number, message?: CheckMessage): NumberCodec<T>;
  /** Less than this value. */
  lt(value: T | number, message?: CheckMessage): NumberCodec<T>;
  /** Must equal one of these values. The type becomes their union. */
  oneOf<const V extends T>(values: readonly V[], message?: CheckMessage): ScalarCodec<V>;
  /** At most this many digits, counted as in XML Schema. */
  digits(limits: DigitLimits, message?: CheckMessage): NumberCodec<T>;
  /** Makes `x.number()` an xs:decimal, which has no exponent, `INF` or `NaN`. It changes nothing for an integer. */
  plain(): NumberCodec<T>;
  /** The XML text must match the pattern, when decoding and when encoding. */
  regex(pattern: RegExp, message?: CheckMessage): NumberCodec<T>;
}

/** The codec of `x.decimal()`. Its limits are compared exactly, however many digits they have. */
export interface DecimalCodec extends ScalarCodec<string> {
  /** At least this value. */
  min(value: string | number | bigint, message?: CheckMessage): DecimalCodec;
  /** At most this value. */
  max(value: string | number | bigint, message?: CheckMessage): DecimalCodec;
  /** The same as `.min()`. */
  gte(value: string | number | bigint, message?: CheckMessage): DecimalCodec;
  /** The same as `.max()`. */
  lte(value: string | number | bigint, message?: CheckMessage): DecimalCodec;
  /** More than 0. */
  positive(message?: CheckMessage): DecimalCodec;
  /** At least 0. */
  nonnegative(message?: CheckMessage): DecimalCodec;
  /** Less than 0. */
  negative(message?: CheckMessage): DecimalCodec;
  /** At most 0. */
  nonpositive(message?: CheckMessage): DecimalCodec;
  /** More than this value. */
  gt(value: string | number | bigint, message?: CheckMessage): DecimalCodec;
  /** Less than this value. */
  lt(value: string | number | bigint, message?: CheckMessage): DecimalCodec;
  /** Must be numerically equal to one of these values, so `1.50` matches `1.5`. */
  oneOf(values: readonly (string | number | bigint)[], message?: CheckMessage): DecimalCodec;
  /** At most this many digits, counted as in XML Schema: `1.50` has two in total, and one in its fraction. */
  digits(limits: DigitLimits, message?: CheckMessage): DecimalCodec;
  /** The text must match the pattern. */
  regex(pattern: RegExp, message?: CheckMessage): DecimalCodec;
}

const NUMERIC: Order = {
  // Not by subtracting, which takes neither a bigint with a number nor two infinities.
  compare: (a: number, b: number) => (a < b ? -1 : a > b ? 1 : a >= b ? 0 : Number.NaN),
  limitOf: (given) =>
    typeof given === "bigint" || (typeof given === "number" && !Number.isNaN(given)) ? given : undefined,
};
const BY_DIGITS: Order = {
  compare: compareDecimals,
  limitOf(given) {
    if (typeof given === "bigint" || Number.isFinite(given)) return plainDigits(given as number);
    return typeof given === "string" && DECIMAL.test(given) ? given : undefined;
  },
};

// One of each for all, so that the many fields of a large codec do not each bring their own.
const INT = /* @__PURE__ */ new Scalar({
  kind: "int",
  expected: "an integer",
  inJson: "integer",
  order: NUMERIC,
  parse: parseInteger,
  format: formatInteger,
});
const BIGINT = /* @__PURE__ */ new Scalar({
  kind: "bigint",
  expected: "an integer",
  inJson: "string",
  order: NUMERIC,
  parse: parseBigint,
  format: formatBigint,
});
const NUMBER = /* @__PURE__ */ new Scalar({
  kind: "number",
  expected: "a number",
  inJson: "number",
  order: NUMERIC,
  parse: parseDouble,
  format: formatDouble,
});
const CHECKED_DECIMAL = /* @__PURE__ */ checkedString(
  "decimal",
  'a decimal such as "18.50"',
  (text) => DECIMAL.test(text),
  (found) =>
    typeof found === "number" ? "A decimal is a string, so that no digit is lost." : commaHint(found),
  BY_DIGITS,
);
const A_PLAIN_NUMBER = "a finite number with no exponent";
const PLAIN: Partial<ScalarRules> = {
  expected: A_PLAIN_NUMBER,
  facets: { plain: true },
  parse(text) {
    if (!DECIMAL.test(text)) return refuse(A_PLAIN_NUMBER, text, commaHint(text));
    // 1e23 written out is not quite the double's own integer, but it is how that is spelt.
    return text.length > 15 && plainDigits(Number(text)) === text ? Number(text) : parseDouble(text);
  },
  format: (value) =>
    Number.isFinite(value) ? plainDigits(value as number) : refuse("a finite number", value),
};

class NumberBuilder extends OrderedBuilder {
  positive(message?: CheckMessage): CodecBase {
    return this.gt(0, message);
  }

  nonnegative(message?: CheckMessage): CodecBase {
    return this.min(0, message);
  }

  negative(message?: CheckMessage): CodecBase {
    return this.lt(0, message);
  }

  nonpositive(message?: CheckMessage): CodecBase {
    return this.max(0, message);
  }

  digits(limits: DigitLimits, message?: CheckMessage): CodecBase {
    return this.like(withDigits(this["~node"], limits, message));
  }

  plain(): CodecBase {
    return this.like(this["~node"].with(this["~node"].kind === "number" ? PLAIN : {}));
  }
}

/** An integer within ±(2^53 - 1). A larger one is an issue, so use `x.bigint()` for it. */
export function int(): NumberCodec {
  return typed(new NumberBuilder(new ScalarNode(INT)));
}

/** An integer of up to 10,000 digits. */
export function bigint(): NumberCodec<bigint> {
  return typed(new NumberBuilder(new ScalarNode(BIGINT)));
}

/** A floating-point number (xs:double), including `INF`, `-INF` and `NaN`. For money, use `x.decimal()`. */
export function number(): NumberCodec {
  return typed(new NumberBuilder(new ScalarNode(NUMBER)));
}

/** A decimal number (xs:decimal) as a string, so that no digit is lost: `"18.150"`. Use it for money. */
export function decimal(): DecimalCodec {
  return typed(new NumberBuilder(new ScalarNode(CHECKED_DECIMAL)));
}
