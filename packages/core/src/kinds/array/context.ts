import { converts } from "../../plan/steps.js";
import { place } from "../../run/keys.js";
import type { ReadReferences } from "../../run/references.js";
import { once } from "../../values/memo.js";
import { defineLazyKey, type Entries } from "../../values/objects.js";
import { EMPTY } from "../shape/fields.js";
import type { ShapeReader } from "../shape/read.js";

/** A longer list is copied only if it is read, or each record would pay for all that came before it. */
const SHORT_LIST = 100;

/** Notes how the objects around a streamed record stand, to be shown as `.context` and `.ancestors`. */
export class Contexts {
  /** For each list, how many of its items are known to wait for no reference. */
  private readonly finished = new WeakMap<unknown[], number>();

  constructor(private readonly references: ReadReferences | undefined) {}

  /** For each object that `shapes` make, innermost first, a function that gives it as it stands now. */
  capture(shapes: readonly ShapeReader[]): (() => Entries)[] {
    const objects: ((object: Entries) => void)[][] = [[]];
    for (const shape of shapes) {
      objects[objects.length - 1].unshift(this.fillerOf(shape));
      if (!shape.isMerged) objects.push([]);
    }
    return objects.slice(0, -1).map((fillers) =>
      once(() => {
        const object: Entries = {};
        for (const fill of fillers) fill(object);
        return object;
      }),
    );
  }

  /** Gives a function that fills an object with the shape's fields as they are now. Lists only grow, so it notes their lengths. */
  private fillerOf({ plan, values: current }: ShapeReader): (object: Entries) => void {
    const values = plan.fields.map((field) => {
      const value = current[field.index];
      return value === undefined || value === EMPTY || !this.isFinished(value, field.isList)
        ? undefined
        : value;
    });
    const lengths = values.map((value) => (Array.isArray(value) ? value.length : 0));
    const resolved = (value: unknown): unknown => (this.references ? this.references.resolved(value) : value);
    return (object) => {
      for (const field of plan.fields) {
        const [value, length] = [values[field.index], lengths[field.index]];
        const items = (): unknown[] => (value as unknown[]).slice(0, length).map(resolved);
        if (!field.isList) place(object, field, resolved(value));
        else if (!value || converts(field.steps)) continue;
        else if (length > SHORT_LIST) defineLazyKey(object, field.key, items);
        else place(object, field, items());
      }
    };
  }

  private isFinished(value: unknown, isItems: boolean): boolean {
    const { references } = this;
    if (!references || !isItems) return !references || references.isFinished(value);
    const items = value as unknown[];
    let count = this.finished.get(items) ?? 0;
    while (count < items.length && references.isFinished(items[count])) count++;
    this.finished.set(items, count);
    return count === items.length;
  }
}
