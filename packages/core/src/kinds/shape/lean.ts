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

/** Where the lean writer has stopped in an open element. */
export interface Stop {
  /** The index of the next field. */
  readonly from: number;
  /** The value of that, if it has been read. */
  readonly read: { readonly key: string; readonly value: unknown } | undefined;
  /** In a choice, the one that has a value. */
  readonly branch: LeanField | undefined;
}

/** Has the encoder write the rest of an element. */
export type Resume = (encoder: Encoder, shape: LeanShape, object: Entries, site: Site, stop: Stop) => void;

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

  private element(shape: LeanShape, name: Name, given: unknown, site: Site): Outcome {
    const { draft } = this;
    const prefix = this.room > 0 ? draft.prefixes.settled(name) : undefined;
    if (prefix === undefined || !isObject(given) || isOpaque(given)) return DECLINED;
    const branch = shape.isChoice ? shape.branchOf(given) : undefined;
    if (shape.isChoice && branch === undefined) return DECLINED;
    const spelling = draft.open(name, prefix);
    const { fields } = shape;
    this.room--;
    for (let at = 0; at < fields.length; at++) {
      const field = fields[at];
      if (branch !== undefined && field.isChild && field !== branch) continue;
      if (!field.isUsual) return this.handOver(shape, given, site, { from: at, read: undefined, branch });
      const value = given[field.key];
      if (value === undefined && field.isOptional) continue;
      const outcome =
        value == null
          ? DECLINED
          : field.isList
            ? this.list(field, value, site)
            : this.item(field, value, site, -1);
      if (outcome === WRITTEN) continue;
      const read = outcome === DECLINED ? { key: field.key, value } : undefined;
      return this.handOver(shape, given, site, { from: read ? at : at + 1, read, branch });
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
    const plan = field.field.plan as RepeatPlan;
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      const outcome = item == null || at >= field.max ? DECLINED : this.item(field, item, site, at);
      if (outcome === WRITTEN) continue;
      encoder.depth += this.draft.handOver();
      if (outcome === DECLINED) encoder.item(plan.item, item, site, at);
      plan.writeFrom(encoder, items, site, at + 1);
      return HANDED_OVER;
    }
    return WRITTEN;
  }

  private handOver(shape: LeanShape, object: Entries, site: Site, stop: Stop): Outcome {
    const { encoder } = this;
    encoder.depth += this.draft.handOver();
    this.resume(encoder, shape, object, site, stop);
    encoder.close();
    return HANDED_OVER;
  }
}
