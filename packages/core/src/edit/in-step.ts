import { hasIdentity } from "../values/objects.js";
import type { Job } from "./merge.js";
import { SourceElement } from "./source.js";
import { isSameName } from "./written.js";

/**
 * Merges the children of an element if none has come, gone or moved, and says whether that is so. It makes objects only
 * for those that have changed, so the usual edit in a long list costs little here.
 */
export function mergeInStep({ merger, source, old, node, isSwitched, splices }: Job): boolean {
  const { changes, way } = merger;
  if (way.isStrict || isSwitched || old.isBlank || source.caughtFields || old.holdsItems) return false;
  const [{ document }, before, after] = [source, changes.before.rows, changes.after.rows];
  const end = document.nexts.get(source.index);
  const changed: [index: number, oldRow: number, row: number][] = [];
  let [index, oldRow, row] = [source.index + 1, before.firstChild(old.row), after.firstChild(node.row)];
  for (
    ;
    oldRow < before.nexts.get(old.row) && row < after.nexts.get(node.row);
    index = document.nexts.get(index)
  ) {
    if (index >= end) return false;
    if (!document.places.has(index)) continue;
    const isInStep =
      document.places.isAlike(index, before.places, oldRow) &&
      after.places.isAlike(row, before.places, oldRow) &&
      (way.byIndex || document.places.isSameItem(index, before.places, oldRow));
    if (!isInStep || !after.places.isSameItem(row, before.places, oldRow)) return false;
    if (!changes.areSameRows(oldRow, row)) {
      // An item with no identity may be equal to another.
      if (before.places.isItem(oldRow) && !hasIdentity(before.places.itemIn(oldRow))) return false;
      changed.push([index, oldRow, row]);
    }
    [oldRow, row] = [before.nexts.get(oldRow), after.nexts.get(row)];
  }
  if (oldRow < before.nexts.get(old.row) || row < after.nexts.get(node.row)) return false;
  const triples = changed.map(
    ([at, was, is]) =>
      [new SourceElement(document, at, source.scope), old.childAt(was), node.childAt(is)] as const,
  );
  const isOrdinary = triples.every(
    ([child, was, is]) =>
      isSameName(was, is) && child.localName === was.name.name && !is.isRaw && is.source === undefined,
  );
  if (isOrdinary) for (const [child, was, is] of triples) merger.merge(child, was, is, splices);
  return isOrdinary;
}
