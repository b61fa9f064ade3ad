/** An iterable in a streamed value, and what to do with its items. */
export interface Feed {
  next(): Promise<IteratorResult<unknown>> | IteratorResult<unknown>;
  each(item: unknown): void;
  done(): void;
  /** Takes an item that came after the stream was cancelled. */
  abandon(item: unknown): Promise<void>;
}

type Task = Feed | (() => void);
type Action<Item, Context> = (item: Item, index: number, context: Context) => void;

/**
 * The one place where writing pauses: at an iterable, or before the stack gets deep.
 *
 * Writing is plain recursion, and no writer asks whether it has paused. Whatever must follow a child goes through
 * `after` or `each`. Those run at once or, during a pause, are queued in the order in which the calls return.
 */
export class Schedule {
  private readonly stack: Task[] = [];
  /** The tasks of this pause so far. None if writing has not paused. */
  private readonly queued: Task[] = [];

  /** Runs `action` once all that has been started is written. `context` spares a hot path a closure. */
  after<Context = undefined>(action: (context: Context) => void, context?: Context): void {
    if (this.queued.length > 0) this.queued.push(action.bind(undefined, context as Context));
    else action(context as Context);
  }

  /** Runs `action` for each item, each once all before it is written. */
  each<Item, Context>(
    items: readonly Item[],
    action: Action<Item, Context>,
    context: Context,
    from = 0,
  ): void {
    let index = from;
    for (; index < items.length && this.queued.length === 0; index++) action(items[index], index, context);
    if (index < items.length)
      this.queued.push(this.each.bind(this, items, action as Action<unknown, unknown>, context, index));
  }

  /** Pauses, to go on with `task` once the stack is empty. */
  pauseFor(task: Task): void {
    this.queued.push(task);
  }

  /** Runs tasks until none is left, or the next is a feed. That stays first in line until it is dropped. */
  run(): Feed | undefined {
    for (;;) {
      for (let task = this.queued.pop(); task; task = this.queued.pop()) this.stack.push(task);
      const task = this.stack.at(-1);
      if (typeof task !== "function") return task;
      this.drop();
      task();
    }
  }

  drop(): void {
    this.stack.pop();
  }
}
