import { entryOf, once } from "../values/memo.js";
import { hasIdentity } from "../values/objects.js";
import type { Changes } from "./changes.js";
import { writtenValues } from "./origins.js";
import { type Item, pairChildren } from "./pairs.js";
import { Partners } from "./partners.js";
import type { Placed } from "./place.js";
import type { Recording } from "./recording.js";
import { Refusal } from "./style.js";
import { isSameName, TEXT_ITEM, type Written } from "./written.js";

const AMBIGUOUS =
  "With all else kept in place, there is more than one way to tell which items of this list were changed, added or removed. " +
  "It matters, because the items hold data that the codec does not declare. " +
  "Declare what tells them apart, or make each item an object, as in x.seq({ value: x.content(…) }), and change those in place. " +
  "Or change, add and remove in separate edits.";

/** For each new child that stands for an old one, that one. `skippedIn` gives what the codec has skipped in an old one. */
export function matchChildren(
  changes: Changes,
  olds: readonly Placed<Written>[],
  news: readonly Placed<Written>[],
  skippedIn: (old: Written) => string,
): Map<Written, Written> {
  const partners = new Map<Written, Written>();
  pairChildren(olds, news, {
    items: (oldItems, newItems) => new ListMatch(changes, oldItems, newItems).checked(skippedIn),
    isNamesake: isSameName,
    pair: (old, node) => partners.set(node, old),
  });
  return partners;
}

function identityOf({ value }: Item<Written>): unknown {
  return hasIdentity(value) ? value : undefined;
}

/** Whether one of `writtenValues` is a word. A number or a date may become another item's by arithmetic. */
function isName(value: string): boolean {
  return /^[^=>]*[=>][^-\d]/.test(value);
}

function summaryOf({ rows }: Recording, { nodes }: Item<Written>): string {
  return nodes.reduce((text, { node }) => text + rows.summaryOf(node.row), "");
}

/** Finds which old item of one list each new one stands for. A match gives, by new item, the old one's position or -1. */
class ListMatch {
  constructor(
    private readonly changes: Changes,
    private readonly olds: readonly Item<Written>[],
    private readonly news: readonly Item<Written>[],
  ) {}

  /** Throws if the match is a guess, and another guess would put skipped data elsewhere. */
  checked(skippedIn: (old: Written) => string): Int32Array {
    const { olds, news } = this;
    const identical = this.byIdentity();
    if (identical.isDone) return identical.ofNew;
    if (this.isInPlace(identical.ofNew) && !this.hasMovedName(identical.ofNew)) {
      const permuted = this.byEquality(this.byIdentity(), () => true);
      if (permuted.isDone) return permuted.ofNew;
      identical.byPosition(() => true);
      return identical.ofNew;
    }
    const guess = this.guess(true);
    const mirrored = new ListMatch(this.changes, olds.toReversed(), news.toReversed()).guess(true);
    const rivals: Int32Array[] = [mirrored.map((old) => (old < 0 ? old : olds.length - 1 - old)).reverse()];
    // If items have also changed, one value that is equal to another may be so by chance, as after adding 1 to each.
    if (!this.byEquality(identical, () => true).isDone) rivals.push(this.guess(false));
    const skipped = once(() => olds.map(({ nodes }) => nodes.map(({ node }) => skippedIn(node)).join("")));
    for (const rival of rivals) this.compare(guess, rival, skipped);
    return guess;
  }

  private readonly isEqual = (old: number, at: number): boolean => {
    const [before, after] = [this.olds[old].nodes, this.news[at].nodes];
    return (
      before.length === after.length &&
      before.every(({ node }, member) => this.changes.isSame(node, after[member].node))
    );
  };

  /** An object that has gone to another list, or has come from one, is not this one changed. */
  private readonly canReplace = (old: number, at: number): boolean => {
    const [before, after] = [this.olds[old], this.news[at]];
    return (
      (before.nodes[0].node.name === TEXT_ITEM) === (after.nodes[0].node.name === TEXT_ITEM) &&
      !(hasIdentity(before.value) && this.changes.itemsAfter().has(before.value)) &&
      !(hasIdentity(after.value) && this.changes.itemsBefore().has(after.value))
    );
  };

  /** For each old item, the values that no other has. */
  private readonly ownValues = once(() => {
    const values = this.olds.map((item) => [...new Set(writtenValues(item))]);
    const owners = new Map<string, number>();
    for (const value of values.flat()) owners.set(value, (owners.get(value) ?? 0) + 1);
    return values.map((all) => all.filter((value) => owners.get(value) === 1));
  });

  /** Whether a copy has the name of an item from another position, and nothing of the one from its own. */
  private hasMovedName(identical: Int32Array): boolean {
    const names = once(() => new Set(this.ownValues().flat().filter(isName)));
    return this.news.some((item, at) => {
      if (identical[at] >= 0 || this.isEqual(at, at)) return false;
      const values = new Set(writtenValues(item));
      return (
        values.size > 1 &&
        !this.ownValues()[at].some((value) => values.has(value)) &&
        [...values].some((value) => names().has(value))
      );
    });
  }

  private byIdentity(): Partners {
    const { olds, news } = this;
    const partners = new Partners(olds.length, news.length);
    partners.byPosition((old, at) => hasIdentity(olds[old].value) && olds[old].value === news[at].value);
    partners.byKey(
      (old) => identityOf(olds[old]),
      (at) => identityOf(news[at]),
    );
    return partners;
  }

  /** Whether the list has kept its length, and nothing shows that an item has moved. */
  private isInPlace(identical: Int32Array): boolean {
    const { olds, news } = this;
    const isAlike = (at: number): boolean =>
      this.canReplace(at, at) && isSameName(olds[at].nodes[0].node, news[at].nodes[0].node);
    return olds.length === news.length && identical.every((old, at) => (old < 0 ? isAlike(at) : old === at));
  }

  private byEquality(partners: Partners, counts: (old: number) => boolean): Partners {
    const { olds, news, changes } = this;
    const isEqual = (old: number, at: number): boolean => this.isEqual(old, at) && counts(old);
    if (olds.length !== news.length) partners.bySubsequence(isEqual);
    partners.byNeighbour(1, isEqual);
    if (olds.length === news.length) partners.byPosition(isEqual);
    partners.byNeighbour(-1, isEqual);
    partners.byKey(
      (old) => (counts(old) ? summaryOf(changes.before, olds[old]) : undefined),
      (at) => summaryOf(changes.after, news[at]),
    );
    return partners;
  }

  /** By identity, equality, shared values such as a name, and neighbours. One number that tells an item apart counts if `trustsOne`. */
  private guess(trustsOne: boolean): Int32Array {
    const { olds, news } = this;
    const counts = (old: number): boolean =>
      trustsOne || this.ownValues()[old].length > 1 || this.ownValues()[old].some(isName);
    const partners = this.byEquality(this.byIdentity(), counts);
    partners.byValues(
      (old) => (counts(old) ? this.ownValues()[old] : []),
      (at) => writtenValues(news[at]),
      this.canReplace,
    );
    partners.byNeighbour(1, this.canReplace);
    if (olds.length === news.length) partners.byPosition(this.canReplace);
    return partners.ofNew;
  }

  /** Throws if two matches give an old item different values, and it does not hold the same as its rivals. */
  private compare(match: Int32Array, rival: Int32Array, skipped: () => readonly string[]): void {
    const { news, changes } = this;
    const fates = new Map<number, (number | undefined)[]>();
    match.forEach((old, at) => {
      if (old === rival[at]) return;
      if (old >= 0) entryOf(fates, old, () => [])[0] = at;
      if (rival[at] >= 0) entryOf(fates, rival[at], () => [])[1] = at;
    });
    // Each run of old items that hold the same has a number.
    const runs = once(() => {
      let run = 0;
      return skipped().map((own, old, all) => (own === all[old - 1] ? run : ++run));
    });
    for (const [old, ats] of fates) {
      const [own, other] = [ats[0], ats[1]].map(
        (at) => at !== undefined && summaryOf(changes.after, news[at]),
      );
      for (const at of own === other ? [] : ats) {
        if (at === undefined) continue;
        const isAlike =
          match[at] < 0 || rival[at] < 0 ? skipped()[old] === "" : runs()[match[at]] === runs()[rival[at]];
        if (!isAlike) throw new Refusal(news[at].nodes[0].node, AMBIGUOUS);
      }
    }
  }
}
