import { checkBlank } from "../../encode/blank.js";
import { type Field, ITEMS, type Plan } from "../../plan/plan.js";
import { NO_STEPS } from "../../plan/steps.js";
import type { Site } from "../../run/site.js";
import { ABSENT } from "../../run/writing.js";
import { getKey } from "../../values/objects.js";
import type { XmlElement } from "../../xml/raw.js";
import { RAW_CONTENT } from "../raw/plan.js";
import { renamed } from "../raw/renamed.js";
import type { ShapeReader } from "../shape/read.js";
import type { ShapeWriter } from "../shape/write.js";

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

/** The field's value with its steps taken off. */
export function keptListIn(
  { encoder, object }: ShapeWriter,
  { key, steps, absenceAt }: Field,
  site: Site,
): unknown {
  return encoder.writing.through(steps, getKey(object, key), site, (list) => {
    if (Array.isArray(list) && list.length === 0) checkBlank(encoder, steps, absenceAt, list, site);
    return list === ABSENT ? [] : list;
  });
}
