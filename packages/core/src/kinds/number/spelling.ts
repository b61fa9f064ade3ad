import { type Rejection, refuse } from "../../issues/issue.js";
import { doubleFault } from "../../values/doubles.js";

// https://www.w3.org/TR/xmlschema-2/#integer, #decimal and #double
const INTEGER = /^[+-]?\d+$/;
export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
const DOUBLE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const NON_FINITE = /* @__PURE__ */ new Map([
  ["INF", Infinity],
  ["+INF", Infinity],
  ["-INF", -Infinity],
  ["NaN", NaN],
]);
/** Converting digits to a bigint takes more than linear time. */
const MAX_DIGITS = 10_000;
const USE_BIGINT = "A number cannot hold it exactly: use x.bigint().";

export function commaHint(found: unknown): string {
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

export function parseInteger(text: string): number | Rejection {
  const small = smallInteger(text);
  if (small >= 0) return small;
  if (!INTEGER.test(text)) return refuse("an integer", text, commaHint(text));
  const value = Number(text);
  return Number.isSafeInteger(value) ? value + 0 : refuse("an integer within ±(2^53 - 1)", text, USE_BIGINT);
}

export function formatInteger(value: unknown): string | Rejection {
  if (Number.isSafeInteger(value)) return `${value}`;
  return refuse("an integer", value, Number.isInteger(value) || typeof value === "bigint" ? USE_BIGINT : "");
}

function refuseLength(text: string): Rejection {
  return refuse(`an integer of at most ${MAX_DIGITS} digits`, text);
}

export function parseBigint(text: string): bigint | Rejection {
  if (!INTEGER.test(text)) return refuse("an integer", text, commaHint(text));
  return text.length > MAX_DIGITS ? refuseLength(text) : BigInt(text);
}

export function formatBigint(value: unknown): string | Rejection {
  if (typeof value !== "bigint") return refuse("a bigint", value);
  const text = `${value}`;
  return text.length > MAX_DIGITS ? refuseLength(text) : text;
}

export function parseDouble(text: string): number | Rejection {
  if (!DOUBLE.test(text)) return NON_FINITE.get(text) ?? refuse("a number", text, commaHint(text));
  const value = Number(text);
  const fault = doubleFault(text, value);
  if (fault === "out of range") return refuse("a number within the range of a double", text);
  return fault ? refuse("a number", text, USE_BIGINT) : value;
}

export function formatDouble(value: unknown): string | Rejection {
  if (typeof value !== "number") return refuse("a number", value);
  if (Number.isFinite(value)) return Object.is(value, -0) ? "-0" : `${value}`;
  return `${value}`.replace("Infinity", "INF");
}
