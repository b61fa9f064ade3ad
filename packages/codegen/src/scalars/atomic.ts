import * as x from "@ambixml/core";
import { idOf } from "../names.js";
import { literalSource } from "../patterns/characters.js";
import type { Translation } from "../patterns/translate.js";
import { concat, literal } from "../print/code.js";
import { unionType } from "../print/types.js";
import { fail } from "../problems.js";
import type { Literal } from "../xsd/components.js";
import { type Limits, withLength, withPatterns } from "./facets.js";
import { after, enumeration, matching, refined, type Scalar, scalar, valueOfText } from "./scalar.js";

// The scalars for the types that are neither a list nor a union.

/** How the values of a type are held. */
export interface Form {
  /** With no facets. */
  bare(): Scalar;
  /** With all but the enumeration. */
  restrict(target: Scalar, limits: Limits): Scalar;
  /** With the enumeration, of which `target` takes `values`. */
  enumerate(target: Scalar, values: readonly unknown[]): Scalar;
  /** What its length counts. */
  readonly units?: string;
  /** Says what text it is, where its type does not. */
  readonly example?: string;
}

const exactly = (source: string): Translation => ({
  pattern: new RegExp(`^${source}$`, "u"),
  isLinear: false,
});
const token = (): Scalar => after(scalar("x.text()", x.text(), "string"), "collapse");

function byText(target: Scalar, values: readonly unknown[]): Scalar {
  const texts = values as string[];
  // An x.enum() ignores the whitespace around its text.
  const isPadded = texts.some((text) => /^[ \t\n\r]|[ \t\n\r]$/.test(text));
  return isPadded
    ? matching(target, exactly(`(?:${texts.map(literalSource).join("|")})`))
    : enumeration(texts);
}

function byValue(target: Scalar, values: readonly unknown[]): Scalar {
  const isLiteral = values.every((value) => typeof value === "bigint" || Number.isFinite(value));
  return {
    ...after(target, "oneOf", [...new Set(values)]),
    ...(isLiteral && { type: unionType([...new Set(values)].map(literal)) }),
  };
}

/** `limitOf` gives the argument for a bound, or nothing if the scalar keeps within it anyway. */
function ordered(bare: () => Scalar, limitOf: (limit: Literal) => unknown = ({ text }) => text.trim()): Form {
  function restrict(target: Scalar, limits: Limits): Scalar {
    const bounded = limits.bounds.reduce((sofar, [side, given]) => {
      const limit = limitOf(given);
      return limit === undefined ? sofar : after(sofar, side, limit);
    }, target);
    return withPatterns(
      limits.digits && "digits" in target.codec ? after(bounded, "digits", limits.digits) : bounded,
      limits,
    );
  }
  return { bare, restrict, enumerate: byValue };
}

function integerIn({ text, place }: Literal): bigint {
  return /^\s*[+-]?\d+\s*$/.test(text)
    ? BigInt(text)
    : fail(place, `This facet takes an integer, not "${text}".`);
}

export function isSafe(limit: Literal): boolean {
  return Number.isSafeInteger(Number(integerIn(limit)));
}

function doubleIn({ text, place }: Literal): number {
  const value = Number(text.replace("INF", "Infinity"));
  return Number.isNaN(value) || text.trim() === ""
    ? fail(place, `This facet takes a number, not "${text}".`)
    : value;
}

const TEXT: Form = {
  units: "characters",
  bare: () => scalar("x.text()", x.text(), "string"),
  restrict: (target, limits) =>
    withPatterns(withLength(limits.collapses ? after(target, "collapse") : target, limits), limits),
  enumerate: byText,
};

const OPERATORS = { min: ">=", gt: ">", max: "<=", lt: "<" };

const DOUBLE_AS_TEXT: Form = {
  bare: () => matching(token(), exactly("(?:[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?|-?INF|NaN)")),
  restrict: (target, limits) =>
    limits.bounds.reduce(
      (sofar, [side, limit]) => {
        const bound = `${OPERATORS[side]} ${doubleIn(limit)}`;
        return refined(
          sofar,
          `(text) => Number(text.replace("INF", "Infinity")) ${bound}`,
          `Expected a number ${bound}.`,
        );
      },
      withPatterns(target, limits),
    ),
  enumerate: byText,
};

const BOOLEAN_TEXTS = ["true", "false", "1", "0"];

const BOOLEAN: Form = {
  bare: () =>
    matching(scalar("x.boolean()", x.boolean(), "boolean"), exactly(`(?:${BOOLEAN_TEXTS.join("|")})`)),
  restrict: withPatterns,
  enumerate: (target, [value, ...others]) =>
    others.includes(!value) ? target : scalar(`x.literal(${value})`, x.literal(value as boolean), `${value}`),
};

const BOOLEAN_AS_TEXT: Form = {
  bare: () => enumeration(BOOLEAN_TEXTS),
  restrict(target, limits) {
    const checked = withPatterns(target, limits);
    const texts = BOOLEAN_TEXTS.filter((text) => valueOfText(checked, text));
    return texts.length > 0 ? enumeration(texts) : checked;
  },
  enumerate: byText,
};

function bytes(builder: "hex" | "base64"): Form {
  return {
    units: "bytes",
    bare: () => scalar(`x.${builder}()`, builder === "hex" ? x.hex() : x.base64(), "Uint8Array"),
    restrict: withLength,
    enumerate: byText,
  };
}

const HEX_AS_TEXT: Form = {
  units: "bytes",
  bare: () => matching(token(), exactly("(?:[\\dA-Fa-f]{2})*")),
  restrict: (target, limits) => withPatterns(withLength(target, limits, 2), limits),
  enumerate: (target, values) =>
    matching(target, { pattern: new RegExp(`^(?:${values.join("|")})$`, "iu"), isLinear: false }),
};

const BASE64_AS_TEXT: Form = {
  units: "bytes",
  bare: () =>
    matching(
      token(),
      exactly("(?:(?:[\\dA-Za-z+\\/] ?){4})*(?:(?:[\\dA-Za-z+\\/] ?){2}(?:[\\dA-Za-z+\\/]|=) ?=)?"),
    ),
  restrict(target, limits) {
    const { minLength, maxLength } = limits;
    const size = 'Math.floor((text.replace(/[ =]/g, "").length * 3) / 4)';
    const checked = withPatterns(target, limits);
    const atLeast =
      minLength > 0
        ? refined(checked, `(text) => ${size} >= ${minLength}`, `Expected at least ${minLength} bytes.`)
        : checked;
    return maxLength < Infinity
      ? refined(atLeast, `(text) => ${size} <= ${maxLength}`, `Expected at most ${maxLength} bytes.`)
      : atLeast;
  },
  enumerate: byText,
};

// Its length is that of no one text, and the standard's errata say to ignore it.
export const QNAME: Form = {
  bare: () => scalar("x.qname()", x.qname(), "x.QName"),
  restrict: (target) => target,
  enumerate(target, values) {
    const names = (values as x.QName[]).map(idOf);
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is code to be printed
    const test = concat("({ namespace, name }) => ", literal(names), ".includes(`{${namespace}}${name}`)");
    return refined(target, test, `Expected ${names.join(" or ")}.`);
  },
};

const decimal = (): Scalar => scalar("x.decimal()", x.decimal(), "string");

function iso(builder: keyof typeof x.iso, example: string): Form {
  return { ...ordered(() => scalar(`x.iso.${builder}()`, x.iso[builder](), "string")), example };
}

export const INTEGER_FORMS = {
  number: ordered(
    () => scalar("x.int()", x.int(), "number"),
    (limit) => (isSafe(limit) ? Number(limit.text) + 0 : undefined),
  ),
  bigint: ordered(() => scalar("x.bigint()", x.bigint(), "bigint"), integerIn),
  text: ordered(() => matching(decimal(), exactly("[+-]?\\d+"))),
} as const;

const DOUBLE = ordered(() => scalar("x.number()", x.number(), "number"), doubleIn);

/** By primitive type: its form, and the one that keeps its text, if that is another. */
export const FORMS: Readonly<Record<string, readonly [usual: Form, asText?: Form]>> = {
  anySimpleType: [TEXT],
  string: [TEXT],
  anyURI: [{ ...TEXT, bare: token }],
  boolean: [BOOLEAN, BOOLEAN_AS_TEXT],
  decimal: [{ ...ordered(decimal), example: "18.50" }],
  float: [DOUBLE, DOUBLE_AS_TEXT],
  double: [DOUBLE, DOUBLE_AS_TEXT],
  duration: [iso("duration", "P1DT12H")],
  dateTime: [iso("dateTime", "2024-12-31T23:59:00Z")],
  time: [iso("time", "23:59:00")],
  date: [iso("date", "2024-12-31")],
  gYearMonth: [iso("yearMonth", "2024-12")],
  gYear: [iso("year", "2024")],
  gMonthDay: [iso("monthDay", "--12-31")],
  gDay: [iso("day", "---31")],
  gMonth: [iso("month", "--12")],
  hexBinary: [bytes("hex"), HEX_AS_TEXT],
  base64Binary: [bytes("base64"), BASE64_AS_TEXT],
  QName: [QNAME],
  NOTATION: [QNAME],
};
