import type { Producer } from "./producers.js";

/** The items of an array that is streamed, and what to do with them. */
export interface Feed {
  readonly producer: Producer;
  readonly each: (item: unknown) => void;
  readonly done: () => void;
}

export type Task = Feed | (() => void);

/**
 * Lets the encoder stop at an iterable, or before the stack gets deep. The encoder is plain recursion: once
 * it has stopped, each call on
 * the way out adds what it still had to do, and those tasks are run in that order.
 */
export class Schedule {
  private readonly stack: Task[] = [];
  private added: Task[] = [];

  get stopped(): boolean {
    return this.added.length > 0;
  }

  add(task: Task): void {
    this.added.push(task);
  }

  /** The task to run now. It stays first in line until it is dropped. */
  private peek(): Task | undefined {
    for (let task = this.added.pop(); task; task = this.added.pop()) this.stack.push(task);
    return this.stack.at(-1);
  }

  drop(): void {
    this.stack.pop();
  }

  /** Runs tasks until none is left, or the next is a feed. */
  run(): Feed | undefined {
    for (let task = this.peek(); ; task = this.peek()) {
      if (typeof task !== "function") return task;
      this.drop();
      task();
    }
  }
}
