import { type Attempt, GIVEN_UP, type TextShortcut } from "../../shortcut/attempt.js";
import type { Entries } from "../../values/objects.js";
import type { Scope } from "../../xml/scope.js";
import { ChildField } from "./child-field.js";
import { EMPTY, type Slot } from "./fields.js";
import type { ShapePlan } from "./plan.js";
import { GOES_ON, namedRoute, type Progress, type Route } from "./route.js";
import type { ShapeShortcut } from "./shortcut.js";
import { type ChildWord, isKnown, type Key } from "./shortcut-plan.js";

/** The fields of an element, or of one run in it, so far. */
export class Filling implements Progress {
  values: unknown[];
  lastField = -1;
  run: Filling | undefined = undefined;
  runField: ChildField | undefined = undefined;
  /** The next that is free to be used again. */
  spare: Filling | undefined = undefined;

  constructor(public shape: ShapeShortcut) {
    this.values = new Array(shape.keys.length);
  }

  static for(attempt: Attempt, shape: ShapeShortcut): Filling {
    const filling = attempt.spare as Filling | undefined;
    if (filling === undefined) return new Filling(shape);
    attempt.spare = filling.spare;
    const { length } = shape.keys;
    const { values } = filling;
    if (values.length < length) filling.values = new Array(length);
    else for (let at = 0; at < length; at++) values[at] = undefined;
    filling.shape = shape;
    filling.lastField = -1;
    return filling;
  }

  get plan(): ShapePlan {
    return this.shape.plan;
  }

  begun(field: ChildField): number {
    const value = this.values[field.index];
    const ended = value === undefined ? 0 : field.isList ? (value as unknown[]).length : 1;
    return this.runField === field ? ended + 1 : ended;
  }

  /** Reads the child that has just opened, whose local name is `word`. Says whether it could. */
  take(attempt: Attempt, word: ChildWord, hasStrays: boolean): boolean {
    const route = routeOf(this, word, attempt.scanner.name.uri);
    if (route === undefined) return false;
    if (route !== GOES_ON) {
      const { field } = route;
      if (this.run !== undefined && !this.closeRun(attempt, hasStrays)) return false;
      if (!this.admit(attempt, field)) return false;
      const element = word.elementOf(route);
      if (element !== undefined) return this.add(field, element.read(attempt));
      const members = field.members?.shortcut();
      if (members === undefined) return false;
      this.run = Filling.for(attempt, members);
      this.runField = field;
    }
    const run = this.run as Filling;
    const own = run.shape.children.get(attempt.scanner.name);
    return own !== undefined && run.take(attempt, own, hasStrays);
  }

  /** The same for a child that has been read already, and held only `text`. No run is open. */
  takeLeaf(attempt: Attempt, word: ChildWord, text: string, scope: Scope): boolean {
    const { stringAt } = word;
    if (stringAt > this.lastField) {
      this.lastField = stringAt;
      this.values[stringAt] = attempt.own(text);
      return true;
    }
    const { field } = word.slot as Slot;
    return (
      this.admit(attempt, field) &&
      this.add(field, attempt.readText(word.leaf as TextShortcut, word.steps, text, scope))
    );
  }

  /** The object, before the steps around it. `hasStrays` says that an undeclared child was skipped. */
  build(attempt: Attempt, hasStrays: boolean, ownText = ""): unknown {
    if (this.run !== undefined && !this.closeRun(attempt, hasStrays)) return GIVEN_UP;
    const { shape, values } = this;
    const keys = shape.isChoice ? shape.keysWith(this.lastField, hasStrays) : shape.keys;
    if (keys === undefined) return GIVEN_UP;
    const object: Entries = {};
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      let value = values[key.index];
      if (value === undefined) {
        if (key.isJustOptional && !hasStrays) {
          if (!key.isKept && !shape.isWrapper) continue;
        } else value = this.complete(attempt, key, hasStrays, ownText);
      } else if (key.isList) value = listOf(attempt, key, value as unknown[]);
      else if (value === EMPTY) value = undefined;
      if (value === GIVEN_UP || shape.isWrapper) return value;
      if (key.name === undefined) Object.assign(object, value);
      else if (value !== undefined || key.isKept) object[key.name] = value;
    }
    this.spare = attempt.spare as Filling | undefined;
    attempt.spare = this;
    return object;
  }

  /** Notes that a child or a run for `field` begins, if that is in its place and no streamed record. */
  private admit(attempt: Attempt, field: ChildField): boolean {
    if (!isInPlace(this.shape.plan, this.values, this.lastField, field)) return false;
    if (field.index > this.lastField) this.lastField = field.index;
    return !(field.isList && attempt.records?.takes(field));
  }

  private add({ index, isList }: ChildField, value: unknown): boolean {
    if (value === GIVEN_UP) return false;
    const { values } = this;
    if (!isList) values[index] = value === undefined ? EMPTY : value;
    else if (values[index] === undefined) values[index] = [value];
    else (values[index] as unknown[]).push(value);
    return true;
  }

  private closeRun(attempt: Attempt, hasStrays: boolean): boolean {
    const run = this.run as Filling;
    const field = this.runField as ChildField;
    this.run = this.runField = undefined;
    return this.add(field, attempt.apply(field.item.steps, 0, run.build(attempt, hasStrays)));
  }

  /** The value of a field that no attribute and no child has been for. */
  private complete(attempt: Attempt, key: Key, hasStrays: boolean, ownText: string): unknown {
    const { field, text } = key;
    const { steps, absenceAt } = field;
    if (!key.isKnown) return GIVEN_UP;
    if (field === this.plan.ownText && text !== undefined && (ownText !== "" || absenceAt < 0))
      return attempt.readText(text, steps, ownText, attempt.scanner.scope);
    if (field instanceof ChildField) {
      if (hasStrays && field.item.form === "oneOf") return GIVEN_UP;
      const members = field.plan.form === "run" && absenceAt < 0 ? field.members?.shortcut() : undefined;
      if (members) return attempt.apply(steps, 0, new Filling(members).build(attempt, hasStrays));
    }
    return key.isList && absenceAt < 0 ? listOf(attempt, key, []) : attempt.absent(steps, absenceAt);
  }
}

function listOf(attempt: Attempt, { field, min, max }: Key, items: unknown[]): unknown {
  const { length } = items;
  // An array that has grown has room for 17 items at least, which the value would keep.
  return length < min || length > max
    ? GIVEN_UP
    : attempt.apply(field.steps, 0, length > 1 && length < 9 ? items.slice() : items);
}

export function routeOf(progress: Progress, word: ChildWord, namespace: string): Route {
  if (word.slot !== undefined && word.uri === namespace) return word.slot;
  const route = namedRoute(progress, { name: word.text, namespace });
  return route === undefined || route === GOES_ON || isKnown(route.field) ? route : undefined;
}

/** Whether a child for `field` is no second one, no second branch and not out of order. */
export function isInPlace(
  plan: ShapePlan,
  values: unknown[],
  lastField: number,
  { index, isList }: ChildField,
): boolean {
  if (index > lastField) return lastField < 0 || plan.branches === undefined;
  return (index === lastField || !plan.ordered) && (isList || values[index] === undefined);
}
