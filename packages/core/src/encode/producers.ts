import { NO_STEPS, type Steps, wraps } from "../model/steps.js";
import type { Body, Term } from "../plan/plan.js";
import { type Cursor, isIterable, openCursor } from "../values/iterables.js";

type Plan = Term | Body;
/** A value that is being written, inside the steps that it has yet to go through. */
type Held = readonly [plan: Plan | undefined, steps: Steps, value: unknown];

/** A stored property. A getter is not run: it might start the very work that is being called off. */
function stored(object: unknown, key: string): unknown {
  return Object.getOwnPropertyDescriptor(Object(object), key)?.value;
}

/** The values directly inside `value`. One with no plan stands where a stream takes an iterable. */
function partsOf(plan: Plan, value: unknown): Held[] {
  const held = (term: Term, part: unknown): Held => [term, term.steps, part];
  const list = (item?: Term): Held[] =>
    Array.isArray(value) || value instanceof Set
      ? [...value].flatMap((part) => (item ? [held(item, part)] : []))
      : [[undefined, NO_STEPS, value]];
  switch (plan.kind) {
    case "element":
      return [[plan.body(), NO_STEPS, value]];
    case "group":
      return [[plan.shape, NO_STEPS, value]];
    case "repeat":
      return list(plan.item);
    case "mixed":
      return list(plan.choice);
    case "list":
      return list();
    case "choice":
      return plan.options.map((option) => held(option, value));
    case "record":
      return Object.keys(Object(value)).map((key) => held(plan.entry, stored(value, key)));
    case "shape":
      return plan.fields.map((field) => {
        const part = field.pathKey === undefined ? value : stored(value, field.key);
        return field.kind === "child"
          ? held(field.term, part)
          : [field.kind === "text" ? field.plan : undefined, field.steps, part];
      });
    case "union":
    case "either":
    case "discriminated":
      return plan.options.map((option) => [option.plan, option.steps, value]);
    default:
      return [];
  }
}

/** One iterable that a stream is reading. */
export class Producer {
  /** The item that is being written. */
  item: unknown = undefined;

  constructor(
    readonly cursor: Cursor,
    readonly itemTerm: Term | undefined,
  ) {}
}

/** The iterables in the value of one stream. If that ends early, each is closed, whether or not its turn came. */
export class Producers {
  private readonly held: Held[];
  private readonly active = new Set<Producer>();
  private readonly opened = new WeakSet<object>();

  constructor(root: Term, value: unknown) {
    this.held = [[root, root.steps, value]];
  }

  open(items: Iterable<unknown> | AsyncIterable<unknown>, itemTerm: Term | undefined): Producer {
    const producer = new Producer(openCursor(items), itemTerm);
    if (!Array.isArray(items)) this.opened.add(items);
    this.active.add(producer);
    return producer;
  }

  /** A producer has come to its end. */
  ended(producer: Producer): void {
    this.active.delete(producer);
  }

  /** Notes what a transform has made, since the stream's own value does not show it. Gives the undoing. */
  hold(plan: Plan, value: unknown): () => void {
    this.held.push([plan, NO_STEPS, value]);
    return () => this.held.pop();
  }

  /** Closes all, and those inside the item of `late`, which came after the end. What they throw would only hide the cause. */
  async close(late?: Producer): Promise<void> {
    const producers = [...this.active].reverse();
    this.active.clear();
    const held = this.held.splice(0);
    for (const { itemTerm, item } of late ? [late] : producers)
      if (itemTerm) held.push([itemTerm, itemTerm.steps, item]);
    await Promise.allSettled([
      ...producers.map(async ({ cursor }) => cursor.close(true)),
      ...this.unopenedIn(held).map(async (items) => openCursor(items).close(true)),
    ]);
  }

  private unopenedIn(queue: Held[]): (Iterable<unknown> | AsyncIterable<unknown>)[] {
    const found = [];
    const seen = new Map<Plan, Set<unknown>>();
    for (const [plan, steps, outer] of queue) {
      const value = steps.filter(wraps).reduce((wrapper) => stored(wrapper, "value"), outer);
      if (Object(value) !== value) continue;
      if (plan) {
        const values = seen.get(plan) ?? new Set();
        seen.set(plan, values);
        if (values.size < values.add(value).size) for (const part of partsOf(plan, value)) queue.push(part);
      } else if (isIterable(value) && !this.opened.has(value)) {
        this.opened.add(value);
        found.push(value);
      }
    }
    return found;
  }
}
