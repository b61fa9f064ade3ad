/** In place of a start: the entry is that of a callback. */
const CALL = -1;

/**
 * What a try has finished so far, in the order of the document: whole elements, and the callbacks outside those. If
 * the try is given up, the events come by the same things in the same order, and take them from here. So nothing is
 * read twice, and no callback runs twice.
 */
export class Trail {
  /** For each entry its start, its end and its value. */
  private entries: unknown[] = [];
  length = 0;
  private taken = 0;

  get hasCall(): boolean {
    return this.has(CALL);
  }

  /** The end of the element that is next. */
  get end(): number {
    return this.entries[this.taken + 1] as number;
  }

  /** Whether the element at `start` is next. */
  has(start: number): boolean {
    return this.taken < this.length && this.entries[this.taken] === start;
  }

  take(): unknown {
    this.taken += 3;
    return this.entries[this.taken - 1];
  }

  /** Notes an element in place of its parts, which are the entries from `from` on. */
  addElement(from: number, start: number, end: number, value: unknown): void {
    const { entries } = this;
    entries[from] = start;
    entries[from + 1] = end;
    entries[from + 2] = value;
    this.length = from + 3;
  }

  addCall(outcome: unknown): void {
    this.addElement(this.length, CALL, CALL, outcome);
  }

  clear(): void {
    this.length = this.taken = 0;
    // A long one would keep many values alive.
    if (this.entries.length > 300) this.entries = [];
  }
}
