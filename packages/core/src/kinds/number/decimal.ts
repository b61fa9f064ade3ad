import { DefinitionError } from "../../issues/errors.js";
import { breach, type Rejection, type Rule } from "../../issues/issue.js";
import { type CheckMessage, messageOf } from "../../issues/messages.js";
import { checkOptions } from "../../issues/options.js";
import { mismatch } from "../../issues/wording.js";
import { checkKey } from "../scalar/bounds.js";
import type { ScalarNode } from "../scalar/scalar.js";

// Decimals as text, so that none is ever rounded.

/** No two decimals of this many characters share a double. */
const EXACT_LENGTH = 15;

interface Digits {
  readonly sign: number;
  /** With no leading zeros. */
  readonly whole: string;
  /** With no trailing zeros. */
  readonly fraction: string;
}

function pointOf(text: string): number {
  const point = text.indexOf(".");
  return point < 0 ? text.length : point;
}

function digitsOf(text: string): Digits {
  const point = pointOf(text);
  let start = 0;
  let end = text.length;
  while (start < point && text[start] <= "0") start++;
  while (end > point && text[end - 1] <= "0") end--;
  const [whole, fraction] = [text.slice(start, point), text.slice(point + 1, end)];
  return { sign: whole || fraction ? (text[0] === "-" ? -1 : 1) : 0, whole, fraction };
}

const compareTexts = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export function compareDecimals(first: string, second: string): number {
  if (first.length <= EXACT_LENGTH && second.length <= EXACT_LENGTH) return Number(first) - Number(second);
  const [a, b] = [digitsOf(first), digitsOf(second)];
  if (a.sign !== b.sign) return a.sign - b.sign;
  return (
    a.sign *
    (a.whole.length - b.whole.length ||
      compareTexts(a.whole, b.whole) ||
      compareTexts(a.fraction, b.fraction))
  );
}

/** The shortest digits of a finite number, with no exponent. */
export function plainDigits(value: number | bigint): string {
  const text = Object.is(value, -0) ? "-0" : `${value}`;
  const match = /^(-?)(\d)\.?(\d*)e(.+)/.exec(text);
  if (!match) return text;
  const [, sign, first, rest, exponent] = match;
  const shift = Number(exponent);
  return sign + (shift < 0 ? `0.${"0".repeat(-shift - 1)}${first}${rest}` : first + rest.padEnd(shift, "0"));
}

/** The maximum number of digits in a number. */
export interface DigitLimits {
  /** Digits in total. Leading zeros, and zeros at the end of the fraction, do not count. */
  readonly total?: number;
  /** Digits after the point. Zeros at the end do not count. */
  readonly fraction?: number;
}

/** `node` with XML Schema's facets: https://www.w3.org/TR/xmlschema-2/#rf-totalDigits */
export function withDigits(node: ScalarNode, given: DigitLimits, message?: CheckMessage): ScalarNode {
  const counts = [given?.total, given?.fraction].filter((count) => count !== undefined);
  if (
    counts.length === 0 ||
    counts.some((count) => !Number.isInteger(count) || count < 0) ||
    given.total === 0
  )
    throw new DefinitionError(
      ".digits() takes { total, fraction }: whole numbers, of which the total is at least 1.",
    );
  checkOptions(given, { total: "own", fraction: "own" }, ".digits(): ");
  const { facets } = node.plan.rules;
  const total = Math.min(given.total ?? Infinity, facets?.totalDigits ?? Infinity);
  const after = Math.min(given.fraction ?? Infinity, facets?.fractionDigits ?? Infinity);
  const custom = messageOf(message);
  const ofFraction: Rule = { name: "fractionDigits", limit: after };
  const ofTotal: Rule = { name: "totalDigits", limit: total };
  const count = (digits: number): string => `${digits} digit${digits === 1 ? "" : "s"}`;
  const refuse = (rule: Rule, expected: string, text: string): Rejection =>
    breach(rule, custom, mismatch(expected, text));
  function digits(value: string | number | bigint, text: string): Rejection | undefined {
    if (typeof value === "number" && !Number.isFinite(value))
      return refuse(total < Infinity ? ofTotal : ofFraction, "a number with digits", text);
    if (typeof value === "string" && text.length <= total && text.length - 1 - pointOf(text) <= after)
      return undefined;
    const { whole, fraction } = digitsOf(/e/i.test(text) ? plainDigits(value as number) : text);
    if (fraction.length > after) return refuse(ofFraction, `at most ${count(after)} after the point`, text);
    return whole.length + fraction.length > total
      ? refuse(ofTotal, `at most ${count(total)} in all`, text)
      : undefined;
  }
  return node.with({
    checks: { [checkKey("digits", node, message)]: digits },
    facets: {
      ...(total < Infinity && { totalDigits: total }),
      ...(after < Infinity && { fractionDigits: after }),
    },
  });
}
