import { Rejection } from "../issues/issue.js";
import { type Bounds, brokenBound, checkedString, defineScalar, refuse, type Scalar } from "./scalar.js";

// https://www.w3.org/TR/xmlschema-2/#integer, #decimal and #double
const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
const DOUBLE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const NON_FINITE = new Map([
  ["INF", Number.POSITIVE_INFINITY],
  ["+INF", Number.POSITIVE_INFINITY],
  ["-INF", Number.NEGATIVE_INFINITY],
  ["NaN", Number.NaN],
]);
/** Converting digits to a bigint takes more than linear time. */
const MAX_DIGITS = 10_000;
const USE_BIGINT = "A number cannot hold it exactly: use x.bigint().";

function commaHint(found: unknown): string {
  return typeof found === "string" && /^[+-]?[\d. ']*,[\d,.]*$/.test(found)
    ? "XML numbers have a decimal point, not a comma, and no grouping. Read other spellings with x.text().transform()."
    : "";
}

/** The value of up to 15 plain digits, or -1. Most integers are such, and need no pattern. */
function smallInteger(text: string): number {
  if (text.length === 0 || text.length > 15) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

function parseInteger(text: string): number | Rejection {
  const small = smallInteger(text);
  if (small >= 0) return small;
  if (!INTEGER.test(text)) return refuse("an integer", text, commaHint(text));
  const value = Number(text);
  return Number.isSafeInteger(value) ? value + 0 : refuse("an integer within ±2^53", text, USE_BIGINT);
}

function formatInteger(value: unknown): string | Rejection {
  if (Number.isSafeInteger(value)) return `${value}`;
  return refuse("an integer", value, Number.isInteger(value) || typeof value === "bigint" ? USE_BIGINT : "");
}

const DIGITS = `an integer of at most ${MAX_DIGITS} digits`;

function parseBigint(text: string): bigint | Rejection {
  if (!INTEGER.test(text)) return refuse("an integer", text, commaHint(text));
  return text.length > MAX_DIGITS ? refuse(DIGITS, text) : BigInt(text);
}

function formatBigint(value: unknown): string | Rejection {
  if (typeof value !== "bigint") return refuse("a bigint", value);
  const text = `${value}`;
  return text.length > MAX_DIGITS ? refuse(DIGITS, text) : text;
}

function parseDouble(text: string): number | Rejection {
  if (!DOUBLE.test(text)) return NON_FINITE.get(text) ?? refuse("a number", text, commaHint(text));
  const value = Number(text);
  if (!Number.isFinite(value) || (value === 0 && /^[^eE]*[1-9]/.test(text))) {
    return refuse("a number within the range of a double", text);
  }
  const rounded =
    text.length > 15 &&
    INTEGER.test(text) &&
    `${value}` !== text &&
    BigInt(value) !== BigInt(text.replace(/^([+-]?)0+(?=\d)/, "$1"));
  return rounded ? refuse("a number", text, USE_BIGINT) : value;
}

function formatDouble(value: unknown): string | Rejection {
  if (typeof value !== "number") return refuse("a number", value);
  if (Number.isFinite(value)) return Object.is(value, -0) ? "-0" : `${value}`;
  return `${value}`.replace("Infinity", "INF");
}

const NUMERIC = {
  int: { expected: "an integer", parse: parseInteger, format: formatInteger },
  bigint: { expected: "an integer", parse: parseBigint, format: formatBigint },
  number: { expected: "a number", parse: parseDouble, format: formatDouble },
};
export type NumericType = keyof typeof NUMERIC;

export function numericScalar(type: NumericType, bounds: Bounds): Scalar {
  const { expected, parse, format } = NUMERIC[type];
  const { min, max } = bounds;
  if (min === undefined && max === undefined) return defineScalar({ type, expected, parse, format });

  function check(value: number | bigint): Rejection | undefined {
    const broken = brokenBound(value, bounds);
    return broken ? refuse(broken, value) : undefined;
  }

  return defineScalar({
    type,
    expected,
    min,
    max,
    parse(text) {
      const value = parse(text);
      return value instanceof Rejection ? value : (check(value) ?? value);
    },
    format(value) {
      const text = format(value);
      return text instanceof Rejection ? text : (check(value as number) ?? text);
    },
  });
}

export const DECIMAL_SCALAR = checkedString(
  "decimal",
  'a decimal such as "18.50"',
  (text) => DECIMAL.test(text),
  (found) =>
    typeof found === "number" ? "A decimal is a string, so that no digit is lost." : commaHint(found),
);
