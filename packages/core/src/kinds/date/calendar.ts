// https://www.w3.org/TR/xmlschema11-2/#dateTime
export const YEAR = "(-?(?:[1-9]\\d{4,8}|\\d{4}))";
export const MONTH = "(0[1-9]|1[0-2])";
export const DAY_OF_MONTH = "(0[1-9]|[12]\\d|3[01])";
const DAY = /* @__PURE__ */ [YEAR, MONTH, DAY_OF_MONTH].join("-");
const CLOCK = "((?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)";
export const ZONE = "(Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))";
const DATE = /* @__PURE__ */ whole(DAY, ZONE, "?");
export const TIME = /* @__PURE__ */ whole(CLOCK, ZONE, "?");
export const DATE_TIME = /* @__PURE__ */ whole(DAY, "T", CLOCK, ZONE, "?");
export const DURATION = /^-?P(?!$)(\d+Y)?(\d+M)?(\d+D)?(T(?!$)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?$/;
export const A_DATE_TIME = "a date and time such as 2024-12-31T23:59:00Z";

/** Whether the day that `text` starts with exists. Its form has been checked. */
export function isOnCalendar(text: string): boolean {
  const dash = text.indexOf("-", 4);
  if (text[dash + 4] < "2") return true;
  const day = Number(text.slice(dash + 4, dash + 6));
  const month = Number(text.slice(dash + 1, dash + 3));
  if (month !== 2) return day < 31 || ![4, 6, 9, 11].includes(month);
  const year = Number(text.slice(0, dash));
  return day <= (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28);
}

/** The pattern of a text that is just these parts. */
export function whole(...parts: string[]): RegExp {
  return new RegExp(`^${parts.join("")}$`);
}

export function isDay(text: string): boolean {
  return DATE.test(text) && isOnCalendar(text);
}

/** The minutes by which a zone such as `Z` or `+08:00` is ahead of UTC. */
export function minutesOf(zone: string): number {
  if (zone === "Z") return 0;
  return (zone[0] === "-" ? -1 : 1) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(-2)));
}
