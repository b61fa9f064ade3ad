import { isDate } from "../issues/built-ins.js";
import { DefinitionError } from "../issues/errors.js";
import { show } from "../issues/wording.js";
import { checkedString, defineScalar, refuse, type Scalar } from "./scalar.js";

// https://www.w3.org/TR/xmlschema11-2/#dateTime
const DAY = "(-?(?:[1-9]\\d{4,8}|\\d{4}))-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])";
const CLOCK = "((?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)";
const ZONE = "(Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))";
const DATE = new RegExp(`^${DAY}${ZONE}?$`);
const TIME = new RegExp(`^${CLOCK}${ZONE}?$`);
const DATE_TIME = new RegExp(`^${DAY}T${CLOCK}${ZONE}?$`);
const DURATION = /^-?P(?!$)(\d+Y)?(\d+M)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?$/;
const A_DATE_TIME = "a date and time such as 2024-12-31T23:59:00Z";
const MINUTE = 60_000;

/** Whether the day that `text` starts with exists. Its form has been checked. */
function isOnCalendar(text: string): boolean {
  const dash = text.indexOf("-", 4);
  if (text[dash + 4] < "2") return true;
  const day = Number(text.slice(dash + 4, dash + 6));
  const month = Number(text.slice(dash + 1, dash + 3));
  if (month !== 2) return day < 31 || ![4, 6, 9, 11].includes(month);
  const year = Number(text.slice(0, dash));
  return day <= (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28);
}

const dateHint = (found: unknown): string => (isDate(found) ? "For a Date use x.date()." : "");
const isDay = (text: string): boolean => DATE.test(text) && isOnCalendar(text);
const isDateTime = (text: string): boolean => DATE_TIME.test(text) && isOnCalendar(text);

export const ISO_DATE = checkedString("iso.date", "a date such as 2024-12-31", isDay, dateHint);
export const ISO_DATE_TIME = checkedString("iso.dateTime", A_DATE_TIME, isDateTime, dateHint);
export const ISO_TIME = checkedString("iso.time", "a time such as 23:59:00", (text) => TIME.test(text));
export const ISO_DURATION = checkedString("iso.duration", "a duration such as P1DT12H", (text) =>
  DURATION.test(text),
);

function minutesOf(zone: string): number {
  if (zone === "Z") return 0;
  return (zone[0] === "-" ? -1 : 1) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4)));
}

export function dateScalar(offset: string | undefined): Scalar {
  if (offset !== undefined && !new RegExp(`^${ZONE}$`).test(offset)) {
    throw new DefinitionError(`x.date(): the offset must be "Z" or like "+08:00", not ${show(offset)}.`);
  }
  return defineScalar({
    type: "date",
    expected: A_DATE_TIME,
    parse(text) {
      const match = DATE_TIME.exec(text);
      if (!match || !isOnCalendar(text)) {
        return refuse(A_DATE_TIME, text, isDay(text) ? "For a day with no time use x.iso.date()." : "");
      }
      const [, year, month, day, clock, zone = offset] = match;
      if (zone === undefined) {
        const fix =
          'Say which is meant with x.date({ offset: "Z" }), or keep the text with x.iso.dateTime().';
        return refuse("a time with an offset", text, fix);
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
