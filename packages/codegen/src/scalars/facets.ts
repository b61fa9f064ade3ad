import { countOf } from "../codecs/fields.js";
import { capitalized } from "../names.js";
import { BadPattern } from "../patterns/parse.js";
import { type Translation, translatePatterns } from "../patterns/translate.js";
import { fail } from "../problems.js";
import type { Facets, Literal, SimpleType, Type } from "../xsd/components.js";
import { after, matching, type Scalar } from "./scalar.js";

/** The facets that hold after some steps of a derivation. */
export interface Limits {
  readonly minLength: number;
  readonly maxLength: number;
  /** A text must match one of each. */
  readonly patterns: readonly (readonly Literal[])[];
  readonly enumeration: readonly Literal[] | undefined;
  readonly collapses: boolean;
  readonly bounds: readonly (readonly [method: "min" | "gt" | "max" | "lt", limit: Literal])[];
  readonly digits: { readonly total?: number; readonly fraction?: number } | undefined;
}

/** `type` and the simple types that it restricts, up to xs:anySimpleType. */
export function stepsOf(type: Type): SimpleType[] {
  return type.kind === "simple" ? [type, ...stepsOf(type.base)] : [];
}

function countIn(literal: Literal | undefined): number | undefined {
  if (!literal) return undefined;
  return /^\s*\+?\d+\s*$/.test(literal.text)
    ? Number(literal.text)
    : fail(literal.place, `This facet takes a whole number, not "${literal.text}".`);
}

/** A later step can only narrow an earlier one, so of each facet the latest holds. Patterns add up. */
export function limitsOf(steps: readonly SimpleType[]): Limits {
  const latest = (name: keyof Facets): readonly Literal[] | undefined =>
    steps.find(({ facets }) => facets[name])?.facets[name];
  const count = (name: keyof Facets): number | undefined => countIn(latest(name)?.[0]);
  const bound = (...sides: [Limits["bounds"][number][0], keyof Facets][]): Limits["bounds"] => {
    const step = steps.find(({ facets }) => sides.some(([, name]) => facets[name]));
    return sides.flatMap(([side, name]) => step?.facets[name]?.map((limit) => [side, limit] as const) ?? []);
  };
  const [total, fraction] = [count("totalDigits"), count("fractionDigits")];
  return {
    minLength: count("length") ?? count("minLength") ?? 0,
    maxLength: count("length") ?? count("maxLength") ?? Infinity,
    patterns: steps.flatMap(({ facets }) => (facets.pattern ? [facets.pattern] : [])).reverse(),
    enumeration: latest("enumeration"),
    collapses: latest("whiteSpace")?.[0].text.trim() === "collapse",
    bounds: [
      ...bound(["min", "minInclusive"], ["gt", "minExclusive"]),
      ...bound(["max", "maxInclusive"], ["lt", "maxExclusive"]),
    ],
    digits:
      (total ?? fraction) === undefined
        ? undefined
        : { ...(total !== undefined && { total }), ...(fraction !== undefined && { fraction }) },
  };
}

/** `scale` is the number of characters that one unit of length takes. */
export function withLength(target: Scalar, { minLength, maxLength }: Limits, scale = 1): Scalar {
  if (minLength === maxLength) return after(target, "length", minLength * scale);
  const atLeast = minLength > 0 ? after(target, "min", minLength * scale) : target;
  return maxLength < Infinity ? after(atLeast, "max", maxLength * scale) : atLeast;
}

function translated(alternatives: readonly Literal[]): Translation {
  try {
    return translatePatterns(alternatives.map(({ text }) => text));
  } catch (error) {
    if (!(error instanceof BadPattern)) throw error;
    if (alternatives.length > 1) for (const alternative of alternatives) translated([alternative]);
    return fail(alternatives[0].place, `The pattern ${alternatives[0].text} is not valid. ${error.message}.`);
  }
}

/** As JavaScript has them, these would tell a reader nothing. */
const BUILT_IN_PATTERNS = new Map([
  ["\\c+", "one word of letters, digits and . - _ :"],
  ["\\i\\c*", "an XML name: a letter or _, and then letters, digits and . - _"],
]);

export function withPatterns(target: Scalar, { patterns }: Limits): Scalar {
  return patterns.reduce((sofar, step) => {
    const expected = BUILT_IN_PATTERNS.get(step.map(({ text }) => text).join("|"));
    return matching(sofar, translated(step), expected && `Expected ${expected}.`);
  }, target);
}

const BOUND_WORDS = { min: "at least", gt: "more than", max: "at most", lt: "less than" };
const LONGEST_PATTERN = 80;

/** The limits in words. */
export function summaryOf(
  { minLength, maxLength, patterns, bounds, digits }: Limits,
  units: string,
): string | undefined {
  const shown = patterns
    .map((step) => step.map(({ text }) => text).join("|"))
    .filter(({ length }) => length <= LONGEST_PATTERN);
  const parts = [
    (minLength > 0 || maxLength < Infinity) && `${countOf(minLength, maxLength)} ${units}`,
    ...bounds.map(([side, { text }]) => `${BOUND_WORDS[side]} ${text.trim()}`),
    digits?.total !== undefined && `at most ${digits.total} digits`,
    digits?.fraction !== undefined && `at most ${digits.fraction} digits after the point`,
    ...shown.map((pattern) => `matching \`${pattern}\``),
  ].filter(Boolean);
  return parts.length > 0 ? `${capitalized(parts.join(", "))}.` : undefined;
}
