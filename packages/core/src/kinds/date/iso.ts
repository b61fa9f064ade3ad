import type { ScalarCodec } from "../../codec/types.js";
import { isDate } from "../../values/built-ins.js";
import { checkedString, scalarCodec } from "../scalar/scalar.js";
import { A_DATE_TIME, DATE_TIME, DURATION, isDay, isOnCalendar, TIME } from "./calendar.js";

const dateHint = (found: unknown): string => (isDate(found) ? "For a Date use x.date()." : "");
const isDateTime = (text: string): boolean => DATE_TIME.test(text) && isOnCalendar(text);

const ISO_DATE = /* @__PURE__ */ checkedString("iso.date", "a date such as 2024-12-31", isDay, dateHint);
const ISO_DATE_TIME = /* @__PURE__ */ checkedString("iso.dateTime", A_DATE_TIME, isDateTime, dateHint);
const ISO_TIME = /* @__PURE__ */ checkedString("iso.time", "a time such as 23:59:00", (text) =>
  TIME.test(text),
);
const ISO_DURATION = /* @__PURE__ */ checkedString("iso.duration", "a duration such as P1DT12H", (text) =>
  DURATION.test(text),
);

/** Dates and times as strings: checked against the calendar, and kept with their offset or the lack of one. */
export const iso = {
  /** An xs:date: `2024-12-31`. */
  date: (): ScalarCodec<string> => scalarCodec(ISO_DATE),
  /** An xs:time: `23:59:00`. */
  time: (): ScalarCodec<string> => scalarCodec(ISO_TIME),
  /** An xs:dateTime: `2024-12-31T23:59:00+01:00`. */
  dateTime: (): ScalarCodec<string> => scalarCodec(ISO_DATE_TIME),
  /** An xs:duration: `P1DT12H`. */
  duration: (): ScalarCodec<string> => scalarCodec(ISO_DURATION),
} as const;
