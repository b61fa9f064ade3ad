import type { Field } from "../../plan/plan.js";
import { takesNamespace } from "../../plan/wildcard.js";
import type { ChildField } from "./child-field.js";
import type { Slot } from "./fields.js";
import type { ShapePlan } from "./plan.js";

// Which field a child goes to. Reading follows this, and writing checks itself against it.

/** How far the children of an element, or of one run in it, have got. */
export interface Progress {
  readonly plan: ShapePlan;
  /** The index of the furthest field that a child has been for. */
  readonly lastField: number;
  /** The open run, and its field. */
  readonly run: Progress | undefined;
  readonly runField: Field | undefined;
  /** How many items or runs a field has begun. */
  begun(field: ChildField): number;
}

/** Stands in place of a slot for a child that belongs to the open run. */
export const GOES_ON = Symbol("goes on");
export type Route = Slot | typeof GOES_ON | undefined;

interface Child {
  readonly name: string;
  readonly namespace: string;
  /** The codec's own namespace, if the document has an alias of that here. Kept data moves to it. */
  readonly renamed?: string | undefined;
}

/** Gives the slots of one sort that a shape has for a child, in the order of its fields. */
type Slots = (plan: ShapePlan, child: Child) => readonly Slot[];

const NONE: readonly Slot[] = [];
const named: Slots = ({ children }, { name, namespace }) => children.all(name, namespace);
const wild: Slots = ({ wildcards }, { namespace, renamed = namespace }) =>
  wildcards.length === 0
    ? NONE
    : wildcards.filter((slot) => takesNamespace(slot, namespace) && !slot.except.includes(renamed));
const other: Slots = ({ fallback }) => (fallback ? [fallback] : NONE);

function hasEnough(progress: Progress, field: ChildField): boolean {
  const count = progress.begun(field);
  return count === 0 ? field.mayBePassed : count >= field.min;
}

/** Whether nothing would be missing if the next child were for the field at `index`, or if none came. */
function canReach(plan: ShapePlan, progress: Progress | undefined, index = plan.fields.length): boolean {
  const last = progress?.lastField ?? -1;
  const isEnd = index === plan.fields.length;
  if (!plan.ordered)
    return (
      !isEnd || plan.childFields.every((field) => (progress ? hasEnough(progress, field) : field.mayBePassed))
    );
  if (index <= last) return index === last;
  if (progress && last >= 0 && !hasEnough(progress, plan.fields[last] as ChildField)) return false;
  if (plan.branches) return isEnd ? last >= 0 || plan.mayBeEmpty : last < 0;
  return index <= plan.requiredAfter(last);
}

function canEnd(progress: Progress | undefined): boolean {
  return !progress || (canEnd(progress.run) && canReach(progress.plan, progress));
}

/** The first of the slots that can take the child with no fault. With no `progress`, that is as the first child. */
function fit(plan: ShapePlan, progress: Progress | undefined, child: Child, slots: Slots): Route {
  const run = progress?.run;
  if (run && fit(run.plan, run, child, slots)) return GOES_ON;
  for (const slot of slots(plan, child)) {
    const { field } = slot;
    if (
      (progress?.begun(field) ?? 0) < field.max &&
      canReach(plan, progress, field.index) &&
      (!field.members || fit(field.members, undefined, child, slots))
    )
      return canEnd(run) ? slot : undefined;
  }
  return undefined;
}

/** Where the child goes by its name, if it has a place so. */
export function namedRoute(progress: Progress, child: Child): Route {
  return fit(progress.plan, progress, child, named);
}

/** Where it goes otherwise, if it has a place at all: to a wildcard, or else to an `.orRaw()`. */
export function unnamedRoute(progress: Progress, child: Child): Route {
  const { plan } = progress;
  return (
    (plan.wildcards.length > 0 ? fit(plan, progress, child, wild) : undefined) ??
    (plan.fallback && !plan.children.get(child.name, child.namespace)
      ? fit(plan, progress, child, other)
      : undefined)
  );
}

export function properRoute(progress: Progress, child: Child): Route {
  return namedRoute(progress, child) ?? unnamedRoute(progress, child);
}

/** The slots that a child was surely meant for, whether or not it is in its place. */
function meantSlots(plan: ShapePlan, child: Child): readonly Slot[] {
  const slots = named(plan, child);
  if (slots.length > 0 || plan.otherChildren) return slots;
  return plan.fallback ? [plan.fallback] : wild(plan, child);
}

/** Whether a child for `field` could come next, were nothing required. */
function isAhead({ plan, lastField }: Progress, field: ChildField): boolean {
  return field.index === lastField
    ? field.isList
    : field.index > lastField && !(plan.branches && lastField >= 0);
}

function couldGoOn(run: Progress | undefined, child: Child): boolean {
  return (
    !!run &&
    meantSlots(run.plan, child).some(
      ({ field }) => isAhead(run, field) || (field === run.runField && couldGoOn(run.run, child)),
    )
  );
}

/** For a child that has no proper place: the one that makes the clearest issue. None if it is undeclared. */
export function nearestRoute(progress: Progress, child: Child): Route {
  const { run, runField, lastField } = progress;
  const slots = meantSlots(progress.plan, child);
  const own = slots.find(({ field }) => field === runField);
  if (own && couldGoOn(run, child)) return GOES_ON;
  const slot =
    slots.find(({ field }) => isAhead(progress, field) && progress.begun(field) < field.max) ??
    slots.findLast(({ field }) => field.index <= lastField) ??
    slots[0];
  return slot && slot.field === runField && !slot.field.isList ? GOES_ON : slot;
}
