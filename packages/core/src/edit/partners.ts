import { entryOf } from "../values/memo.js";

/** Which old item each new one stands for. Each pass leaves alone what the earlier ones have paired. */
export class Partners {
  readonly ofNew: Int32Array;
  private readonly isTaken: Uint8Array;
  private left: number;

  constructor(olds: number, news: number) {
    this.ofNew = new Int32Array(news).fill(-1);
    this.isTaken = new Uint8Array(olds);
    this.left = Math.min(olds, news);
  }

  /** Whether one side has no item left. */
  get isDone(): boolean {
    return this.left === 0;
  }

  /** Pairs the two if both are still free. */
  offer(old: number, at: number, fits?: (old: number, at: number) => boolean): void {
    if (this.ofNew[at] >= 0 || this.isTaken[old] !== 0 || (fits && !fits(old, at))) return;
    this.ofNew[at] = old;
    this.isTaken[old] = 1;
    this.left--;
  }

  byPosition(fits: (old: number, at: number) => boolean): void {
    for (let at = 0; at < this.ofNew.length && this.left > 0; at++) this.offer(at, at, fits);
  }

  /** Pairs those that follow partners, or the start. With a `step` of -1, those that come before partners or the end. */
  byNeighbour(step: 1 | -1, fits: (old: number, at: number) => boolean): void {
    const { ofNew } = this;
    let old = step > 0 ? -1 : this.isTaken.length;
    for (
      let at = step > 0 ? 0 : ofNew.length - 1;
      at >= 0 && at < ofNew.length && this.left > 0;
      at += step
    ) {
      this.offer(old + step, at, fits);
      old = ofNew[at] >= 0 ? ofNew[at] : -2;
    }
  }

  /** Pairs all of the shorter side, each with the first that fits, if that leaves none of it over and none out of order. */
  bySubsequence(fits: (old: number, at: number) => boolean): void {
    const { ofNew, isTaken } = this;
    const olds = [...isTaken.keys()].filter((old) => !isTaken[old]);
    const news = [...ofNew.keys()].filter((at) => ofNew[at] < 0);
    const found: [old: number, at: number][] = [];
    for (let [old, at] = [0, 0]; old < olds.length && at < news.length; ) {
      if (fits(olds[old], news[at])) found.push([olds[old++], news[at++]]);
      else if (olds.length > news.length) old++;
      else at++;
    }
    if (found.length === this.left) for (const [old, at] of found) this.offer(old, at);
  }

  /** Each value that only one new item has is a vote for the old ones that have it. Of two with as many, the later wins. */
  byValues(
    ofOld: (at: number) => Iterable<string>,
    ofNew: (at: number) => Iterable<string>,
    fits?: (old: number, at: number) => boolean,
  ): void {
    if (this.left === 0) return;
    const owners = new Map<string, number>();
    this.ofNew.forEach((partner, at) => {
      if (partner < 0)
        for (const value of ofNew(at)) owners.set(value, (owners.get(value) ?? at) === at ? at : -1);
    });
    const ballots = [...this.isTaken].flatMap((isTaken, old) => {
      const votes = new Map<number, { old: number; at: number; count: number }>();
      for (const value of isTaken ? [] : ofOld(old)) {
        const at = owners.get(value) ?? -1;
        if (at >= 0) entryOf(votes, at, () => ({ old, at, count: 0 })).count++;
      }
      return [...votes.values()];
    });
    for (const { old, at } of ballots.sort((a, b) => b.count - a.count || b.old - a.old))
      this.offer(old, at, fits);
  }

  /** Pairs those with one key, in their order. An item with no key is left. */
  byKey(ofOld: (at: number) => unknown, ofNew: (at: number) => unknown): void {
    if (this.left === 0) return;
    const waiting = new Map<unknown, number[]>();
    for (let old = this.isTaken.length - 1; old >= 0; old--) {
      const key = this.isTaken[old] ? undefined : ofOld(old);
      if (key !== undefined) entryOf(waiting, key, () => []).push(old);
    }
    for (let at = 0; at < this.ofNew.length; at++) {
      if (this.ofNew[at] < 0) this.offer(waiting.get(ofNew(at))?.pop() ?? -1, at);
    }
  }
}
