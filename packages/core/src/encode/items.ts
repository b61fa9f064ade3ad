import type { Part } from "../plan/plan.js";
import type { Site } from "../run/site.js";
import { isIterable } from "../values/iterables.js";
import type { Encoder } from "./encoder.js";

/** A stream writes an array up to this long in one go. */
const SHORT_ARRAY = 1000;

/** Whether `value` is an array whose items a stream need not be fed one by one. */
export function isWrittenAtOnce({ producers, issues }: Encoder, value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && (!producers || value.length <= SHORT_ARRAY || issues.trials > 0);
}

/**
 * Calls `each` for the items of an array or, in a stream, an iterable. `done` then gets their number. `item` is
 * their plan, by which a stream that ends early finds the iterables inside one.
 */
export function eachItem(
  encoder: Encoder,
  value: unknown,
  site: Site,
  each: (item: unknown, index: number) => void,
  done?: (count: number) => void,
  item?: Part,
): void {
  const { issues, writing, schedule, producers } = encoder;
  if (isWrittenAtOnce(encoder, value)) {
    if (encoder.notesItems) site.items = value;
    schedule.each(value, each, undefined);
    if (done) schedule.after(() => done(value.length));
  } else if (!producers || !isIterable(value))
    issues.reportType(
      site,
      isIterable(value) ? "an array (only encodeStream takes iterables)" : "an array",
      value,
    );
  else if (issues.trials > 0) writing.unread++;
  else {
    const seen: unknown[] | undefined = writing.patches && !Array.isArray(value) ? [] : undefined;
    if (seen) writing.patches?.push({ site, value: seen });
    let count = 0;
    const write = (next: unknown): void => {
      // What is remembered of earlier items must not pile up.
      writing.memo = undefined;
      encoder.readBack?.trim();
      seen?.push(next);
      each(next, count++);
    };
    schedule.pauseFor(producers.feed(value, item, write, () => done?.(count)));
  }
}

/** The items of an array that is needed all at once, as for an attribute. A stream cannot wait for those. */
export function wholeList(
  { issues, writing, producers }: Encoder,
  value: unknown,
  site: Site,
): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (!producers || !isIterable(value) || !(Symbol.iterator in value))
    return void issues.reportType(site, "an array", value);
  if (issues.trials > 0) return void writing.unread++;
  const items = [...value];
  writing.patches?.push({ site, value: items });
  return items;
}
