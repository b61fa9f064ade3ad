import { DOCUMENT, ENTRIES, ITEMS, type Part, type Plan } from "../plan/plan.js";
import { converts, NO_STEPS, type Steps, wraps } from "../plan/steps.js";
import type { Feed } from "../run/schedule.js";
import { onExit, type Stripped } from "../run/writing.js";
import { type Cursor, isIterable, openCursor } from "../values/iterables.js";
import { entryOf } from "../values/memo.js";
import type { Encoder } from "./encoder.js";

type Items = Iterable<unknown> | AsyncIterable<unknown>;
/** A value that is being written, with its plan and the steps that it has yet to go through. */
type Held = readonly [part: Part, value: unknown];

/** A stored property. A getter is not run: it might start the very work that is being called off. */
function stored(object: unknown, key: string): unknown {
  return Object.getOwnPropertyDescriptor(Object(object), key)?.value;
}

/** The iterables in the value of one stream. If that ends early, each is closed, whether or not its turn came. */
export class Producers {
  private readonly held: Held[];
  /** Those that are being read, each with the item that is being written. */
  private readonly active = new Map<Cursor, Held | undefined>();
  private readonly opened = new WeakSet<object>();

  constructor(root: Part, value: unknown) {
    this.held = [[root, value]];
  }

  /** Opens `items`, whose plan is `item`. */
  feed(items: Items, item: Part | undefined, each: (item: unknown) => void, done: () => void): Feed {
    const cursor = openCursor(items);
    if (!Array.isArray(items)) this.opened.add(items);
    this.active.set(cursor, undefined);
    return {
      next: cursor.next,
      each: (value) => {
        this.active.set(cursor, item && [item, value]);
        each(value);
      },
      done: () => {
        this.active.delete(cursor);
        done();
      },
      abandon: (value) => {
        if (item) this.held.push([item, value]);
        return this.close();
      },
    };
  }

  /** Notes what a transform among `steps` has made, until that is written: the stream's own value does not show it. */
  hold({ issues }: Encoder, plan: Plan, steps: Steps, stripped: Stripped): void {
    const { value } = stripped;
    if (issues.trials > 0 || Object(value) !== value || !converts(steps)) return;
    this.held.push([{ plan, steps: NO_STEPS }, value]);
    onExit(stripped, () => issues.faults === 0 && this.held.pop());
  }

  /** What a producer throws as it closes would only hide the cause. */
  async close(): Promise<void> {
    const active = [...this.active].reverse();
    const held = [...this.held.splice(0), ...active.flatMap(([, item]) => (item ? [item] : []))];
    this.active.clear();
    await Promise.allSettled([
      ...active.map(async ([cursor]) => cursor.close(true)),
      ...this.unopenedIn(held).map(async (items) => openCursor(items).close(true)),
    ]);
  }

  private unopenedIn(queue: Held[]): Items[] {
    const found: Items[] = [];
    const seen = new Map<Plan, Set<unknown>>();
    for (const [{ plan, steps }, outer] of queue) {
      const value = steps.filter(wraps).reduce((wrapper) => stored(wrapper, "value"), outer);
      const values = entryOf(seen, plan, () => new Set());
      if (Object(value) !== value || values.size === values.add(value).size) continue;
      for (const part of plan.parts()) {
        const { pathKey } = part;
        if (pathKey === ENTRIES)
          for (const key of Object.keys(value as object)) queue.push([part, stored(value, key)]);
        else if (pathKey === ITEMS) {
          if (Array.isArray(value) || value instanceof Set)
            for (const item of value) queue.push([part, item]);
          else if (isIterable(value) && !this.opened.has(value)) {
            this.opened.add(value);
            found.push(value);
          }
        } else if (pathKey !== DOCUMENT)
          queue.push([part, pathKey === undefined ? value : stored(value, pathKey)]);
      }
    }
    return found;
  }
}
