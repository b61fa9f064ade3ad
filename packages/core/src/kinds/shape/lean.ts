import type { Encoder } from "../../encode/encoder.js";
import { isWrittenAtOnce } from "../../encode/items.js";
import type { RepeatPlan } from "../../plan/plan.js";
import { type Site, siteAt } from "../../run/site.js";
import { type Entries, isObject, isOpaque } from "../../values/objects.js";
import { Draft } from "../../xml/draft.js";
import type { Name } from "../../xml/names.js";
import type { LeanField, LeanShape } from "./lean-plan.js";

/** Nothing of it has been written. */
const DECLINED = 0;
const WRITTEN = 1;
/** It met something unusual. The encoder knows of all open elements now, and has written the rest or will. */
const HANDED_OVER = 2;
type Outcome = typeof DECLINED | typeof WRITTEN | typeof HANDED_OVER;

/** Has the encoder write the fields of an open element from the one at `from` on. `read` is the value of that, if it has been read. */
export type Resume = (
  encoder: Encoder,
  shape: LeanShape,
  object: Entries,
  site: Site,
  from: number,
  read?: [unknown],
) => void;

/**
 * Writes shapes, lists and texts that are valid and plain, with none of the encoder's bookkeeping. At anything else it
 * hands over, so no value is read twice and it never reports an issue.
 */
export class LeanWriter {
  private readonly draft: Draft;
  /** How many more levels it may open. */
  private room = 0;

  constructor(
    private readonly encoder: Encoder,
    private readonly resume: Resume,
  ) {
    this.draft = new Draft(encoder.writer, encoder.settings.probe);
  }

  /** Says whether it has taken care of the element. */
  write(shape: LeanShape, name: Name, value: unknown, site: Site): boolean {
    const { draft } = this;
    this.room = this.encoder.room;
    if (!draft.begin()) return false;
    const outcome = this.element(shape, name, value, site);
    if (outcome === WRITTEN) draft.end(name);
    return outcome !== DECLINED;
  }

  private element(shape: LeanShape, name: Name, object: unknown, site: Site): Outcome {
    const { draft } = this;
    const spelling = this.room > 0 && isObject(object) && !isOpaque(object) ? draft.open(name) : undefined;
    if (spelling === undefined) return DECLINED;
    const { fields } = shape;
    const branch = shape.isChoice ? shape.branchOf(object as Entries) : undefined;
    this.room--;
    for (let at = 0; at < fields.length; at++) {
      const field = fields[at];
      if (shape.isChoice && field.isChild && field !== branch) {
        if (branch !== undefined) continue;
        return this.handOver(shape, object, site, at);
      }
      if (!field.isUsual) return this.handOver(shape, object, site, at);
      const value = (object as Entries)[field.key];
      if (value === undefined && field.isOptional) continue;
      const outcome =
        value == null
          ? DECLINED
          : field.isList
            ? this.list(field, value, site)
            : this.item(field, value, site, -1);
      if (outcome === DECLINED) return this.handOver(shape, object, site, at, [value]);
      if (outcome === HANDED_OVER) return this.handOver(shape, object, site, at + 1);
    }
    this.room++;
    draft.close(spelling);
    return WRITTEN;
  }

  /** An attribute, the element's text, or a child. `index` is its place in a list. */
  private item(field: LeanField, value: unknown, parent: Site, index: number): Outcome {
    const { plain, name } = field;
    if (plain === undefined) {
      const shape = field.shape();
      if (shape === undefined) return DECLINED;
      return this.element(
        shape,
        name,
        value,
        siteAt(parent, index < 0 ? field.key : undefined, index, name, index + 1),
      );
    }
    const { draft } = this;
    const text = plain.format(value, draft.prefixes);
    if (typeof text !== "string" || text === "") return DECLINED;
    const isWritten = field.isChild
      ? this.room > 0 && draft.leaf(name, text)
      : field.isAttribute
        ? draft.attribute(name, text)
        : draft.text(text);
    return isWritten ? WRITTEN : DECLINED;
  }

  private list(field: LeanField, items: unknown, parent: Site): Outcome {
    const { encoder } = this;
    if (!isWrittenAtOnce(encoder, items) || items.length < field.min || items.length > field.max)
      return DECLINED;
    const site = siteAt(parent, field.key);
    for (let at = 0; at < items.length; at++) {
      const outcome = items[at] == null ? DECLINED : this.item(field, items[at], site, at);
      if (outcome === WRITTEN) continue;
      encoder.depth += this.draft.handOver();
      (field.plan as RepeatPlan).writeFrom(encoder, items, site, outcome === DECLINED ? at : at + 1);
      return HANDED_OVER;
    }
    return WRITTEN;
  }

  private handOver(shape: LeanShape, object: unknown, site: Site, from: number, read?: [unknown]): Outcome {
    const { encoder } = this;
    encoder.depth += this.draft.handOver();
    this.resume(encoder, shape, object as Entries, site, from, read);
    encoder.close();
    return HANDED_OVER;
  }
}
