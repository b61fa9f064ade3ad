import { DATE_TIME, DURATION, minutesOf } from "./calendar.js";

// XML Schema's partial orders: https://www.w3.org/TR/xmlschema-2/#dateTime-order and #duration-order

/** Time is counted in units of 10^-40 seconds. Further digits only count as being there. */
const DIGITS = 40;
const SECOND = 10n ** 40n;
/** A time with no zone may be this far from UTC. */
const FURTHEST_ZONE = 14 * 3600;

/** Seconds such as `12.5`, in units. A long numeral is cut, as converting it would take more than linear time. */
function unitsOf(seconds = "0"): bigint {
  const [whole, fraction = ""] = seconds.replace(/^0+/, "").split(".");
  const kept = fraction.slice(0, DIGITS - 1).padEnd(DIGITS - 1, "0");
  return BigInt(whole.slice(0, 2 * DIGITS) + kept + Number(/[1-9]/.test(fraction.slice(DIGITS - 1))));
}

/** The days from a fixed one to the first of a month, which is counted from January of the year 0. */
function daysTo(month: bigint): bigint {
  // The calendar repeats every 400 years.
  const rest = ((month % 4800n) + 4800n) % 4800n;
  return ((month - rest) / 4800n) * 146_097n + BigInt(Date.UTC(2000, Number(rest)) / 86_400_000);
}

const sign = (difference: bigint): number => (difference < 0n ? -1 : difference > 0n ? 1 : 0);

/** What all of `orders` agree on, or NaN. */
const agreed = ([first, ...others]: number[]): number =>
  others.every((order) => order === first) ? first : Number.NaN;

/** Compares the texts of one form, once `complete` has made each a date and time with the same zone. */
export function compareMoments(complete: (text: string) => string): (a: string, b: string) => number {
  function momentOf(text: string): [units: bigint, hasZone: boolean] {
    const zone = /(Z|[+-]\d\d:\d\d)$/.exec(text.slice(-6))?.[0] ?? "";
    const [, year, month, day, clock] = DATE_TIME.exec(
      complete(text.slice(0, text.length - zone.length)),
    ) as RegExpExecArray;
    const minutes = Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5)) - (zone ? minutesOf(zone) : 0);
    const days = daysTo(BigInt(year) * 12n + BigInt(month) - 1n) + BigInt(day);
    return [(days * 86_400n + BigInt(minutes * 60)) * SECOND + unitsOf(clock.slice(6)), zone !== ""];
  }
  return (first, second) => {
    const [[a, aHasZone], [b, bHasZone]] = [momentOf(first), momentOf(second)];
    const doubt = aHasZone === bHasZone ? 0n : BigInt(FURTHEST_ZONE) * SECOND;
    return agreed([sign(a - b - doubt), sign(a - b + doubt)]);
  };
}

/** Where a duration ends if it begins with each of the four months that the standard names. */
function endsOf(duration: string): bigint[] {
  const [, years, months, days, , hours, minutes, seconds] = (
    DURATION.exec(duration) as (string | undefined)[]
  ).map((part) => part?.slice(0, -1));
  const direction = duration[0] === "-" ? -1n : 1n;
  const inMonths = (unitsOf(years) * 12n + unitsOf(months)) / SECOND;
  const rest = ((unitsOf(days) * 24n + unitsOf(hours)) * 60n + unitsOf(minutes)) * 60n + unitsOf(seconds);
  return [1696 * 12 + 8, 1697 * 12 + 1, 1903 * 12 + 2, 1903 * 12 + 6].map(
    (start) => daysTo(BigInt(start) + direction * inMonths) * 86_400n * SECOND + direction * rest,
  );
}

export function compareDurations(first: string, second: string): number {
  const ends = endsOf(second);
  return agreed(endsOf(first).map((end, at) => sign(end - ends[at])));
}
