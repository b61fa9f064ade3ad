import { converts } from "../model/steps.js";
import { once } from "../plan/nodes.js";
import { type Links, resolved } from "../values/links.js";
import { defineLazyKey, type Entries, place } from "../values/objects.js";
import { EMPTY, isList } from "./completion.js";
import type { ShapeFrame } from "./shape.js";

/** A longer list is copied only if it is read, or each record would pay for all that came before it. */
const SHORT_LIST = 100;

/** Notes how the objects around a streamed record stand, to be shown as `.context` and `.ancestors`. */
export class Contexts {
  /** For each list, how many of its items are known to wait for no reference. */
  private readonly finished = new WeakMap<unknown[], number>();

  constructor(private readonly links: Links | undefined) {}

  /** For each object that `shapes` make, innermost first, a function that gives it as it stands now. */
  capture(shapes: readonly ShapeFrame[]): (() => Entries)[] {
    const objects: ((object: Entries) => void)[][] = [[]];
    for (const frame of shapes) {
      objects[objects.length - 1].unshift(this.fillerOf(frame));
      if (!frame.isLifted) objects.push([]);
    }
    return objects.slice(0, -1).map((fillers) =>
      once(() => {
        const object: Entries = {};
        for (const fill of fillers) fill(object);
        return object;
      }),
    );
  }

  /** A shape's lists only grow, so their lengths will do until someone asks. */
  private fillerOf({ plan, values: current }: ShapeFrame): (object: Entries) => void {
    const values = plan.fields.map((field) => {
      const value = current[field.index];
      return value === undefined || value === EMPTY || !this.isFinished(value, isList(field))
        ? undefined
        : value;
    });
    const lengths = values.map((value) => (Array.isArray(value) ? value.length : 0));
    return (object) => {
      for (const field of plan.fields) {
        const [value, length] = [values[field.index], lengths[field.index]];
        const items = (): unknown[] => (value as unknown[]).slice(0, length).map(resolved);
        if (!isList(field)) place(object, field, resolved(value));
        else if (!value || converts(field.steps)) continue;
        else if (length > SHORT_LIST) defineLazyKey(object, field.key, items);
        else place(object, field, items());
      }
    };
  }

  private isFinished(value: unknown, isItems: boolean): boolean {
    const { links } = this;
    if (!links || !isItems) return !links || links.isFinished(value);
    const items = value as unknown[];
    let count = this.finished.get(items) ?? 0;
    while (count < items.length && links.isFinished(items[count])) count++;
    this.finished.set(items, count);
    return count === items.length;
  }
}
