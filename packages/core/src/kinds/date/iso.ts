import { isDate } from "../../values/built-ins.js";
import { once } from "../../values/memo.js";
import { type Order, type OrderedCodec, orderedCodec } from "../scalar/order.js";
import { checkedString } from "../scalar/scalar.js";
import {
  A_DATE_TIME,
  DATE_TIME,
  DAY_OF_MONTH,
  DURATION,
  isDay,
  isOnCalendar,
  MONTH,
  TIME,
  whole,
  YEAR,
  ZONE,
} from "./calendar.js";
import { compareDurations, compareMoments } from "./timeline.js";

const dateHint = (found: unknown): string => (isDate(found) ? "For a Date use x.date()." : "");

/** A builder of the scalar whose texts pass `test`. The scalar is made on first use, and shared from then on. */
function form(
  kind: string,
  expected: string,
  test: (text: string) => boolean,
  compare: Order["compare"],
): () => OrderedCodec<string> {
  const limitOf = (given: unknown): unknown => (typeof given === "string" && test(given) ? given : undefined);
  const scalar = once(() => checkedString(`iso.${kind}`, expected, test, dateHint, { compare, limitOf }));
  return () => orderedCodec(scalar());
}

/** The same for a part of a date, which `toDay` makes a whole one. */
function part(
  kind: string,
  expected: string,
  parts: string[],
  toDay: (text: string) => string,
): () => OrderedCodec<string> {
  const pattern = whole("(", ...parts, ")", ZONE, "?");
  const test = (text: string): boolean => {
    const own = pattern.exec(text)?.[1];
    return own !== undefined && isOnCalendar(toDay(own));
  };
  return form(
    kind,
    expected,
    test,
    compareMoments((text) => `${toDay(text)}T00:00:00`),
  );
}

/** The builders of `x.iso`. */
export interface IsoForms {
  /** An xs:date: `2024-12-31`. */
  readonly date: () => OrderedCodec<string>;
  /** An xs:time: `23:59:00`. */
  readonly time: () => OrderedCodec<string>;
  /** An xs:dateTime: `2024-12-31T23:59:00+01:00`. */
  readonly dateTime: () => OrderedCodec<string>;
  /** An xs:duration: `P1DT12H`. */
  readonly duration: () => OrderedCodec<string>;
  /** An xs:gYear: `2024`. */
  readonly year: () => OrderedCodec<string>;
  /** An xs:gYearMonth: `2024-12`. */
  readonly yearMonth: () => OrderedCodec<string>;
  /** An xs:gMonthDay: `--12-31`. */
  readonly monthDay: () => OrderedCodec<string>;
  /** An xs:gMonth: `--12`. */
  readonly month: () => OrderedCodec<string>;
  /** An xs:gDay: `---31`. */
  readonly day: () => OrderedCodec<string>;
}

// What a form lacks is taken from 1972, a leap year.
function forms(): IsoForms {
  return {
    date: form(
      "date",
      "a date such as 2024-12-31",
      isDay,
      compareMoments((text) => `${text}T00:00:00`),
    ),
    time: form(
      "time",
      "a time such as 23:59:00",
      (text) => TIME.test(text),
      compareMoments((text) => `1972-12-31T${text.replace(/^24/, "00")}`),
    ),
    dateTime: form(
      "dateTime",
      A_DATE_TIME,
      (text) => DATE_TIME.test(text) && isOnCalendar(text),
      compareMoments((text) => text),
    ),
    duration: form("duration", "a duration such as P1DT12H", (text) => DURATION.test(text), compareDurations),
    year: part("year", "a year such as 2024", [YEAR], (text) => `${text}-01-01`),
    yearMonth: part(
      "yearMonth",
      "a year and month such as 2024-12",
      [YEAR, "-", MONTH],
      (text) => `${text}-01`,
    ),
    monthDay: part(
      "monthDay",
      "a month and day such as --12-31",
      ["--", MONTH, "-", DAY_OF_MONTH],
      (text) => `1972${text.slice(1)}`,
    ),
    month: part("month", "a month such as --12", ["--", MONTH], (text) => `1972${text.slice(1)}-01`),
    day: part("day", "a day such as ---31", ["---", DAY_OF_MONTH], (text) => `1972-12${text.slice(2)}`),
  };
}

/**
 * Dates and times as strings. They are checked against the calendar, and kept as written, with or without an offset.
 */
export const iso: IsoForms = /* @__PURE__ */ forms();
