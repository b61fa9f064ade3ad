import type { RepeatPlan, SinglePlan } from "../plan/plan.js";
import { once } from "../values/memo.js";
import { isNamed } from "../xml/names.js";
import { writeFresh } from "./fresh.js";
import { type Child, Layout } from "./layout.js";
import { matchChildren } from "./match.js";
import type { Job } from "./merge.js";
import { mergeItemText } from "./own-text.js";
import { outOfOrder } from "./pairs.js";
import type { Placed } from "./place.js";
import { commonLength, fieldOf, type Place } from "./place.js";
import { SourceElement } from "./source.js";
import { SourceText } from "./source-text.js";
import { replacement, type Span } from "./splices.js";
import { isSameName, type Written } from "./written.js";

/** A child of the changed value. */
interface Entry {
  readonly node: Written;
  readonly place: Place;
  /** What it was before the change. */
  old: Written | undefined;
  /** What that was read from. */
  origin: Span | undefined;
  /** The node of the source whose room it takes. None if it goes beside a neighbour. */
  slot: Span | undefined;
}

/** Brings the children of one element of the source in line with those of the changed value. */
export class ChildMerger {
  private readonly olds: Placed<Written>[];
  private readonly origins: Map<Written, Span>;
  private entries: Entry[];
  private readonly layout: Layout;
  private hasNotedSiblings = false;

  constructor(private readonly job: Job) {
    const { merger, source, old, node } = job;
    this.layout = new Layout(job);
    this.olds = old.children.map(({ placed }) => placed);
    this.origins = merger.originsIn(source, old, this.olds);
    const news = node.children.map(({ placed }) => placed);
    const partners = matchChildren(merger.changes, this.olds, news, (was) =>
      merger.skippedIn(this.origins.get(was), was),
    );
    this.entries = news.map(({ node: child, place }) => {
      const was = partners.get(child);
      const origin = was && this.origins.get(was);
      return { node: child, place, old: was, origin, slot: origin };
    });
  }

  merge(): void {
    const { origins, entries } = this;
    const { merger, isSwitched } = this.job;
    const moved = this.findMoved();
    const changed = once(() => this.changedFields(entries, moved));
    // What was read as absent, such as an empty number, has no counterpart in the value.
    const blanks = without(
      this.job.source.children.filter(({ place }) => place),
      [...origins.values()],
    );
    this.fill(blanks);
    const isStrict = merger.way.isStrict && (isSwitched || this.isRearranged(moved));
    if (!isStrict) this.leaveOutDefaults(changed);
    const rewritten = new Set(
      [...(this.job.source.caughtFields ?? [])].filter((field) => changed().has(field)),
    );
    if (rewritten.size > 0) this.detach(({ place }) => rewritten.has(fieldOf(place)));
    for (const entry of moved) entry.slot = undefined;
    if (moved.length > 0) this.shuffleInPlace(moved);

    const leaving = blanks.filter(({ place }) => isStrict || rewritten.has(fieldOf(place as Place)));
    const removed = without(
      [...origins.values(), ...leaving, ...(isSwitched ? this.clashing() : [])],
      this.entries.map(({ slot }) => slot),
    );
    for (const entry of this.entries) if (entry.slot) this.mergeInSlot(entry, entry.slot);
    this.insert(removed);
    for (const gap of removed.filter((origin) => !(origin instanceof SourceElement)))
      for (const run of new SourceText(this.job.source.document, [gap]).runs())
        this.job.splices.push(replacement(run));
    this.layout.remove(removed.filter((origin) => origin instanceof SourceElement));
  }

  /** The children that the old option of a union has skipped, and that the new one would not. */
  private clashing(): SourceElement[] {
    const { source, node } = this.job;
    const names = node.parts.flatMap(({ plan }) => {
      const child = plan as Partial<RepeatPlan>;
      return ((child.item ?? plan) as Partial<SinglePlan>).names ?? [];
    });
    const read = new Set(this.origins.values());
    return source.children.filter(
      (child) =>
        !child.place &&
        !read.has(child) &&
        (node.plan?.isText || names.some((name) => isNamed(child.tag, name))),
    );
  }

  /** The fewest children that must move for the others to be in their new order. */
  private findMoved(): Entry[] {
    const kept = this.entries.filter(({ origin }) => origin);
    const order = kept.map(({ old }) => (old as Written).row);
    return outOfOrder(order).map((at) => kept[at]);
  }

  private isRearranged(moved: readonly Entry[]): boolean {
    const { entries, olds } = this;
    const isNew = ({ old, node, origin }: Entry): boolean =>
      !old || !(origin ? isSameName(old, node) : this.job.merger.changes.isSame(old, node));
    return moved.length > 0 || entries.length !== olds.length || entries.some(isNew);
  }

  /** The fields in which anything has changed. */
  private changedFields(entries: readonly Entry[], moved: readonly Entry[]): Set<string> {
    const isUnchanged = ({ old, node, place }: Entry): boolean =>
      !!old &&
      commonLength(old.placed.place, place) === place.length &&
      this.job.merger.changes.isSame(old, node);
    const unchanged = new Set(entries.filter(isUnchanged).map(({ old }) => old));
    const others = [
      ...this.olds.filter(({ node }) => !unchanged.has(node)),
      ...entries.filter(({ old }) => !old || !unchanged.has(old)),
      ...moved,
    ];
    return new Set(others.map(({ place }) => fieldOf(place)));
  }

  /** Has each new child use the blank element that the source has in its place. */
  private fill(blanks: readonly SourceElement[]): void {
    if (blanks.length === 0) return;
    const byPlace = new Map(blanks.map((blank) => [`${blank.place?.join("/")} ${blank.tag.name}`, blank]));
    for (const entry of this.entries) {
      // An index may have shifted.
      if (entry.old || entry.place.some((step) => typeof step === "number")) continue;
      const key = `${entry.place.join("/")} ${entry.node.name.name}`;
      entry.origin = entry.slot = byPlace.get(key);
      byPlace.delete(key);
    }
  }

  /** A default that has not changed stays unwritten, unless it is a part of a list or a group that has. */
  private leaveOutDefaults(changed: () => Set<string>): void {
    const isDefault = ({ old, origin, node }: Entry): boolean =>
      !!old && !origin && this.job.merger.changes.isSame(old, node);
    if (!this.entries.some(isDefault)) return;
    const present = new Set(
      this.olds.filter(({ node }) => this.origins.has(node)).map(({ place }) => fieldOf(place)),
    );
    const isNeeded = (place: Place): boolean => {
      const field = fieldOf(place);
      const isWhole = this.job.source.caughtFields?.has(field) || (!present.has(field) && place.length > 0);
      return !!isWhole && changed().has(field);
    };
    this.entries = this.entries.filter((entry) => !isDefault(entry) || isNeeded(entry.place));
  }

  /** Has these children written anew. */
  private detach(test: (entry: Entry) => boolean): void {
    for (const entry of this.entries.filter(test)) entry.old = entry.origin = entry.slot = undefined;
  }

  /**
   * Has the children of a field change places, so that all between them stays as it is. Not if only a few move past
   * comments: the others are to stay beside theirs.
   */
  private shuffleInPlace(moved: readonly Entry[]): void {
    const kept = this.entries.filter(({ origin }) => origin);
    const fields = new Map(moved.map(({ place }) => [fieldOf(place), [] as number[]]));
    for (const [at, { place }] of kept.entries()) fields.get(fieldOf(place))?.push(at);
    for (const positions of this.job.node.isInline ? [] : fields.values()) {
      const entries = positions.map((at) => kept[at]);
      const slots = entries.map(({ origin }) => origin as Span).sort((a, b) => a.from - b.from);
      const order = entries.map(({ old }) => old?.row ?? 0);
      const moving = entries.filter(({ slot }) => !slot).length;
      const isOneBlock = slots.every(
        (slot, at) =>
          at === 0 ||
          (positions[at] === positions[at - 1] + 1 &&
            this.layout.areNeighbours(slots[at - 1], slot, 2 * moving >= slots.length)),
      );
      // Not if it is the field as a whole that has moved.
      if (!isOneBlock || outOfOrder(order).length < moving) continue;
      for (const [at, entry] of entries.entries()) entry.slot = slots[at];
    }
  }

  private mergeInSlot(entry: Entry, slot: Span): void {
    const { merger } = this.job;
    const { node, old, origin } = entry;
    if (origin !== slot || (old && !isSameName(old, node))) this.layout.replace(slot, [this.child(entry)]);
    else if (old && merger.changes.isSame(old, node)) return;
    else if (!(origin instanceof SourceElement)) mergeItemText(this.job, slot, node);
    else if (!merger.merge(origin, old ?? node.blank, node, this.job.splices))
      this.layout.replace(slot, [this.child({ ...entry, origin: undefined })]);
  }

  private child({ node, old, origin }: Entry): Child {
    const { merger, source, bindings } = this.job;
    return (indent, neighbour) => {
      const kept =
        old && origin instanceof SourceElement && isSameName(old, node) && merger.excerpt(origin, old, node);
      if (kept) return [kept];
      this.noteNamespaces();
      const hints = neighbour ? [neighbour.tag.prefix, source.tag.prefix] : [source.tag.prefix];
      const model = neighbour?.tag.name === node.name.name ? neighbour : undefined;
      return writeFresh(merger, node, {
        scope: bindings.scope,
        hints,
        hasModel: !!model?.children.length,
        ...this.layout.surroundings(indent, model),
      });
    };
  }

  /** A new child goes in the namespace that its parent, or else its siblings, have for the codec's. */
  private noteNamespaces(): void {
    const { merger, node, source } = this.job;
    for (const [{ name }, origin] of this.hasNotedSiblings ? [] : this.origins)
      if (origin instanceof SourceElement) merger.spelt.set(name.uri, origin.tag.namespace);
    this.hasNotedSiblings = true;
    merger.spelt.set(node.name.uri, source.tag.namespace);
  }

  /** Adds the children that have no slot, each beside the neighbour that is nearest to it in the value. */
  private insert(removed: Span[]): void {
    const { entries, layout } = this;
    for (let from = 0, to = 0; from < entries.length; from = to + 1) {
      for (to = from; to < entries.length && !entries[to].slot; ) to++;
      if (to === from) continue;
      const [before, after] = [entries[from - 1]?.slot, entries[to]?.slot];
      const children = entries.slice(from, to).map((entry) => this.child(entry));
      const cut = before && after ? this.loosestJoint(from, to) - from : before ? children.length : 0;
      if (before && cut > 0) layout.addAfter(before, children.slice(0, cut));
      if (after && cut < children.length) layout.addBefore(after, children.slice(cut));
      if (before || after) continue;
      const free = removed.findIndex((origin) => origin instanceof SourceElement);
      if (free >= 0) layout.replace(removed.splice(free, 1)[0], children);
      else layout.append(children);
    }
  }

  /** The last position from `from` to `to` at which an entry has the least in common with the one before it. */
  private loosestJoint(from: number, to: number): number {
    const bond = (at: number): number => commonLength(this.entries[at - 1].place, this.entries[at].place);
    let loosest = from;
    for (let at = from + 1; at <= to; at++) if (bond(at) <= bond(loosest)) loosest = at;
    return loosest;
  }
}

/** Those of `spans` that are not among `others`. The two mostly begin and end alike, and a large Set is slow. */
function without<T extends Span>(spans: readonly T[], others: readonly (Span | undefined)[]): T[] {
  let [from, to, end] = [0, spans.length, others.length];
  while (from < to && spans[from] === others[from]) from++;
  for (; to > from && end > from && spans[to - 1] === others[end - 1]; end--) to--;
  const left = new Set(others.slice(from, end));
  return spans.slice(from, to).filter((span) => !left.has(span));
}
