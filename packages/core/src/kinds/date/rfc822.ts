import { type Rejection, refuse, reject } from "../../issues/issue.js";
import { DATE_TIME, isOnCalendar } from "./calendar.js";

// https://www.rfc-editor.org/rfc/rfc5322#section-3.3, with the two-digit years and named zones of section 4.3.

export const AN_RFC822_DATE = "a date such as Tue, 31 Dec 2024 23:59:00 GMT";

const FORM =
  /^(?:([a-z]{3})\s*,\s*)?(\d\d?)\s+([a-z]{3})\s+(\d{4}|\d\d)\s+(\d\d?):(\d\d)(?::(\d\d))?(?:\s*([a-z]{1,3}|[+-]\d\d:?\d\d))?(?:\s*\([^()]*\))?$/i;
const WEEKDAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const HOURS_BEHIND: Readonly<Record<string, number>> = {
  gmt: 0,
  ut: 0,
  utc: 0,
  z: 0,
  edt: 4,
  est: 5,
  cdt: 5,
  cst: 6,
  mdt: 6,
  mst: 7,
  pdt: 7,
  pst: 8,
};

/** The same moment as an xs:dateTime, with no zone if it has none. */
export function fromRfc822(text: string): string | Rejection {
  const match = FORM.exec(text.toLowerCase());
  if (!match) return refuse(AN_RFC822_DATE, text);
  const [, weekday, day, monthName, shortYear, hours, minutes, seconds = "00", zone = ""] = match;
  const year = shortYear.length === 4 ? shortYear : `${shortYear < "50" ? 20 : 19}${shortYear}`;
  const date = `${year}-${`${MONTHS.indexOf(monthName) + 1}`.padStart(2, "0")}-${day.padStart(2, "0")}`;
  const isNamed = /^[a-z]/.test(zone);
  if (isNamed && !Object.hasOwn(HOURS_BEHIND, zone))
    return refuse(
      "a zone such as GMT or +0100",
      text,
      "That name has no one meaning. Read the date with x.text().transform().",
    );
  const offset = isNamed ? `-0${HOURS_BEHIND[zone]}:00` : zone && `${zone.slice(0, 3)}:${zone.slice(-2)}`;
  const iso = `${date}T${hours.padStart(2, "0")}:${minutes}:${seconds}${offset}`;
  if (!DATE_TIME.test(iso) || !isOnCalendar(iso)) return refuse(AN_RFC822_DATE, text);
  const isOnWeekday = !weekday || WEEKDAYS[new Date(date).getUTCDay()] === weekday;
  return isOnWeekday ? iso : refuse(AN_RFC822_DATE, text, "That date is on another day of the week.");
}

/** `local` is the time that the clocks of `zone` show, as if that were UTC. */
export function toRfc822(local: Date, zone: string): string | Rejection {
  const year = local.getUTCFullYear();
  if (year < 0 || year > 9999) return reject(`This form has no year ${year}.`);
  if (local.getUTCMilliseconds() !== 0)
    return reject(
      "This form has no milliseconds, so they would be lost. Round the Date: date.setUTCMilliseconds(0).",
    );
  return local.toUTCString().replace("GMT", zone === "Z" ? "GMT" : zone.replace(":", ""));
}
