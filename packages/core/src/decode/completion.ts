import type { ChildField, Field, RepeatTerm, TextField } from "../plan/plan.js";
import { type Entries, place } from "../values/objects.js";
import { INVALID } from "../values/run.js";
import { siteAt } from "../values/site.js";
import type { XmlElement } from "../xml/raw.js";
import { renamed } from "./aliases.js";
import { reportMisread, reportMissing } from "./diagnosis.js";
import type { Machine } from "./machine.js";
import { markRestPlaces } from "./raw.js";
import type { ShapeFrame } from "./shape.js";
import { readContent } from "./text.js";

/** Marks a field that was in the XML but has no value, since `undefined` marks one that was not. */
export const EMPTY = Symbol("empty");

/** Whether the field collects items, rather than one value. */
export function isList(field: Field): boolean {
  return field.kind === "child" ? field.repeated : field.kind !== "text";
}

/** The value of a shape whose element has ended. */
export function buildShape(machine: Machine, frame: ShapeFrame): unknown {
  const { plan, values } = frame;
  const object: Entries = {};
  for (const field of plan.fields) {
    let value = values[field.index];
    if (value === undefined || isList(field)) value = complete(machine, frame, field);
    if (value === EMPTY) value = undefined;
    if (plan.node === undefined) return value;
    if (value !== INVALID) place(object, field, value);
  }
  if (machine.links && plan.node && !frame.failed && !frame.isLifted) machine.links.define(plan.node, object);
  return machine.hold(object, values);
}

/** Reports now, rather than at the end tag, the required fields that can no longer come in their place. */
export function reportOverdue(machine: Machine, frame: ShapeFrame): void {
  for (const field of frame.plan.fields) {
    if (field.absenceAt >= 0 || frame.values[field.index] !== undefined) continue;
    const isPast = frame.plan.ordered && field.index < frame.last;
    if (field.kind === "text" && field.attribute) completeAbsent(machine, frame, field);
    if (field.kind === "child" && isPast && !field.repeated && field.item.kind !== "group") {
      completeAbsent(machine, frame, field);
    }
  }
}

/** The value of a field that only the end of the element can tell. */
function complete(machine: Machine, frame: ShapeFrame, field: Field): unknown {
  if (field.kind === "text") {
    return field.attribute
      ? completeAbsent(machine, frame, field)
      : readContent(machine, frame, field, frame.content);
  }
  const items = frame.values[field.index] as unknown[] | undefined;
  if (frame.countOf(field) === 0) {
    if (field.kind === "child") return completeAbsent(machine, frame, field);
    if (field.absenceAt >= 0) return finishField(machine, frame, field, field.absenceAt, undefined);
  } else if (field.kind === "rest")
    markRestPlaces(frame.plan, frame.values, items as XmlElement[], frame.restPlaces ?? []);
  // A later sibling may have shown an alias.
  const all = field.kind === "child" ? items : renamed((items ?? []) as XmlElement[], frame.renames);
  return completeList(machine, frame, field, all ?? []);
}

function completeList(machine: Machine, frame: ShapeFrame, field: Field, items: unknown[]): unknown {
  const { faults } = machine;
  if (field.kind === "child") {
    machine.checkCount(siteAt(frame, field.pathKey), field.term as RepeatTerm, frame.countOf(field));
  }
  if (machine.faults > faults || (frame.failed && items.includes(INVALID))) return INVALID;
  return finishField(machine, frame, field, 0, machine.hold(items));
}

function completeAbsent(machine: Machine, frame: ShapeFrame, field: TextField | ChildField): unknown {
  const term = field.kind === "child" ? field.term : undefined;
  const required = field.absenceAt < 0 && (term?.kind !== "repeat" || !!term.min);
  // An empty run tells which members are missing, or is a value if none is.
  if (term?.kind === "group" && required) return frame.readEmptyRun(field as ChildField);
  if (reportMisread(machine, frame, field, required, frame.strays)) return INVALID;
  if (field.absenceAt >= 0) return finishField(machine, frame, field, field.absenceAt, undefined);
  if (term?.kind === "repeat") return completeList(machine, frame, field, []);
  if (machine.muted) return machine.report(siteAt(frame), "missing", "");
  const isExplained = frame.excused && frame.failed && term?.kind === "choice";
  if (!isExplained) reportMissing(machine, frame, field, frame.strays);
  return INVALID;
}

function finishField(
  machine: Machine,
  frame: ShapeFrame,
  { steps, pathKey }: Field,
  from: number,
  value: unknown,
): unknown {
  if (from >= steps.length || (from === steps.length - 1 && steps[from].kind === "optional")) return value;
  const site = siteAt(frame, pathKey, -1, undefined, 0, steps);
  return machine.apply(steps, from, value, site);
}
