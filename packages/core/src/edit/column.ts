const BITS = 13;
const SIZE = 1 << BITS;

/**
 * One property of each of very many nodes. An object for each node would make the garbage collector take longer than all
 * the rest of an edit. It grows in blocks, so that nothing is copied.
 */
export class Column<T> {
  private readonly blocks: T[][] = [];

  /** None if it has not been set. */
  get(row: number): T {
    return this.blocks[row >> BITS]?.[row & (SIZE - 1)];
  }

  set(row: number, value: T): void {
    const { blocks } = this;
    // Most documents are small, so the first block grows as it must.
    while (blocks.length <= row >> BITS) blocks.push(blocks.length === 0 ? [] : new Array(SIZE));
    blocks[row >> BITS][row & (SIZE - 1)] = value;
  }
}

/** The same for integers, which the collector then need not look at. */
export class IntegerColumn {
  private values = new Int32Array(16);

  get(row: number): number {
    return this.values[row];
  }

  set(row: number, value: number): void {
    if (row >= this.values.length) {
      const larger = new Int32Array(2 * row);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[row] = value;
  }
}
