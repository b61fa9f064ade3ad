import { checkBlank } from "../../encode/blank.js";
import type { Encoder } from "../../encode/encoder.js";
import { wholeList } from "../../encode/items.js";
import { type Field, ITEMS, type Plan } from "../../plan/plan.js";
import { NO_STEPS } from "../../plan/steps.js";
import { INVALID } from "../../run/issues.js";
import type { Site } from "../../run/site.js";
import { ABSENT } from "../../run/writing.js";
import { isIterable } from "../../values/iterables.js";
import type { XmlElement } from "../../xml/raw.js";
import { RAW_CONTENT } from "../raw/plan.js";
import { renamed } from "../raw/renamed.js";
import type { ShapeReader } from "../shape/read.js";

// What the two lists of undeclared nodes have in common.

export function keptListPlan(json: Plan["json"]): Plan {
  return {
    expected: () => "anything else",
    parts: () => [{ plan: RAW_CONTENT, steps: NO_STEPS, pathKey: ITEMS }],
    json,
  };
}

/** The value of the field once its element has ended. */
export function completeKeptList(reader: ShapeReader, field: Field): unknown {
  const nodes = (reader.values[field.index] ?? []) as XmlElement[];
  if (nodes.length === 0 && field.absenceAt >= 0) return reader.absent(field);
  // A later sibling may have shown an alias.
  return reader.finishList(field, renamed(nodes, reader.frame.renames));
}

/**
 * The field's value with its steps taken off. An iterable is collected first if it can be, since a refinement
 * that got the iterable itself could use it up.
 */
export function keptListOf(
  encoder: Encoder,
  { steps, absenceAt }: Field,
  value: unknown,
  site: Site,
): unknown {
  const list = encoder.writing.through(steps, value, site, (inner) => {
    if (inner === ABSENT) return [];
    const canCollect = encoder.producers && isIterable(inner) && Symbol.iterator in inner;
    const items = canCollect ? (wholeList(encoder, inner, site) ?? INVALID) : inner;
    if (Array.isArray(items) && items.length === 0) checkBlank(encoder, steps, absenceAt, items, site);
    return items;
  });
  return list === INVALID ? [] : list;
}
