import { DefinitionError } from "../../issues/errors.js";
import { Rejection, refuse } from "../../issues/issue.js";
import { checkOptions } from "../../issues/options.js";
import { show } from "../../issues/wording.js";
import { isDate } from "../../values/built-ins.js";
import { type Order, type OrderedCodec, orderedCodec } from "../scalar/order.js";
import { Scalar } from "../scalar/scalar.js";
import { A_DATE_TIME, DATE_TIME, isDay, isOnCalendar, minutesOf, whole, ZONE } from "./calendar.js";
import { AN_RFC822_DATE, fromRfc822, toRfc822 } from "./rfc822.js";

const MINUTE = 60_000;

const BY_TIME: Order = {
  compare: (a: Date, b: Date) => a.getTime() - b.getTime(),
  limitOf: (given) => (isDate(given) && !Number.isNaN(given.getTime()) ? new Date(given) : undefined),
};

function otherForm(text: string): string {
  if (isDay(text)) return "For a day with no time use x.iso.date().";
  return fromRfc822(text) instanceof Rejection ? "" : 'For this form use x.date({ format: "rfc822" }).';
}

function dateScalar(offset: string | undefined, format: string | undefined): Scalar {
  if (format !== undefined && format !== "rfc822")
    throw new DefinitionError(`x.date(): the format can only be "rfc822", not ${show(format)}.`);
  if (offset !== undefined && !whole(ZONE).test(offset)) {
    throw new DefinitionError(`x.date(): the offset must be "Z" or like "+08:00", not ${show(offset)}.`);
  }
  return new Scalar({
    kind: "date",
    inJson: "string",
    expected: format ? AN_RFC822_DATE : A_DATE_TIME,
    order: BY_TIME,
    ...(format && { facets: { format } }),
    parse(given) {
      const text = format ? fromRfc822(given) : given;
      if (text instanceof Rejection) return text;
      const match = DATE_TIME.exec(text);
      if (!match || !isOnCalendar(text)) return refuse(A_DATE_TIME, text, otherForm(text));
      const [, year, month, day, clock, zone = offset] = match;
      if (zone === undefined) {
        const fix = `Give the time zone with the option offset, as in x.date({ offset: "Z" })${format ? "" : ", or keep the text with x.iso.dateTime()"}.`;
        return refuse("a time with an offset", given, fix);
      }
      const date = new Date(0);
      // Unlike Date.UTC, this does not take the years 0 to 99 for 1900 to 1999.
      date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
      const minutes = Number(clock.slice(3, 5)) - minutesOf(zone);
      const milliseconds = Number(clock.slice(9, 12).padEnd(3, "0"));
      const time = date.setUTCHours(
        Number(clock.slice(0, 2)),
        minutes,
        Number(clock.slice(6, 8)),
        milliseconds,
      );
      return Number.isNaN(time) ? refuse("a time that a Date can hold", text) : date;
    },
    format(value) {
      const zone = offset ?? "Z";
      const local = new Date(isDate(value) ? value.getTime() + minutesOf(zone) * MINUTE : Number.NaN);
      if (Number.isNaN(local.getTime())) return refuse("a valid Date", value);
      if (format) return toRfc822(local, zone);
      // JavaScript pads the years outside 0 to 9999 to six digits and signs them.
      return (
        local
          .toISOString()
          .slice(0, -1)
          .replace(/^(?:\+|(-))0{0,2}/, "$1") + zone
      );
    },
  });
}

/**
 * An xs:dateTime as a `Date`. Digits after the milliseconds are dropped.
 *
 * @param options.offset `"Z"`, or an offset such as `"+08:00"`. Dates are written with it, and text with no offset
 * is read with it. Without this option, text with no offset is an issue. The machine's time zone is never used.
 * @param options.format `"rfc822"` reads and writes the dates of RSS, WebDAV and HTTP:
 * `Tue, 31 Dec 2024 23:59:00 GMT`.
 */
export function date(options?: { offset?: string; format?: "rfc822" }): OrderedCodec<Date> {
  checkOptions(options, { offset: "own", format: "own" }, "x.date(): ");
  return orderedCodec(dateScalar(options?.offset, options?.format));
}
