import type { Field } from "../../plan/plan.js";
import { type Attempt, type ContentShortcut, GIVEN_UP } from "../../shortcut/attempt.js";
import { END_TAG, START_TAG } from "../../shortcut/scanner.js";
import type { Entries } from "../../values/objects.js";
import { XMLNS_URI, XSI_URI } from "../../xml/names.js";
import { ChildField } from "./child-field.js";
import { EMPTY, type Slot } from "./fields.js";
import type { ShapePlan } from "./plan.js";
import type { ShapeReader } from "./read.js";
import { GOES_ON, namedRoute, type Progress, type Route } from "./route.js";
import { AttributeWord, ChildWord, isKnown, Key, WordTable } from "./shortcut-plan.js";

// Does what `ShapeReader` does, in the same order, and gives up wherever that would have something to say.

/** The fields of an element, or of one run in it, so far. */
class Filling implements Progress {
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
  admit(attempt: Attempt, field: ChildField): boolean {
    if (!isInPlace(this.shape.plan, this.values, this.lastField, field)) return false;
    if (field.index > this.lastField) this.lastField = field.index;
    return !(field.isList && attempt.records?.takes(field));
  }

  add({ index, isList }: ChildField, value: unknown): boolean {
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
      return attempt.valueOf(text, steps, ownText, attempt.scanner.scope);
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

function routeOf(progress: Progress, word: ChildWord, namespace: string): Route {
  if (word.slot !== undefined && word.uri === namespace) return word.slot;
  const route = namedRoute(progress, { name: word.text, namespace });
  return route === undefined || route === GOES_ON || isKnown(route.field) ? route : undefined;
}

/** Whether a child for `field` is no second one, no second branch and not out of order. */
function isInPlace(
  plan: ShapePlan,
  values: unknown[],
  lastField: number,
  { index, isList }: ChildField,
): boolean {
  if (index > lastField) return lastField < 0 || plan.branches === undefined;
  return (index === lastField || !plan.ordered) && (isList || values[index] === undefined);
}

/** Reads an element that holds a shape. */
export class ShapeShortcut implements ContentShortcut {
  readonly keys: readonly Key[];
  readonly children: WordTable<ChildWord>;
  readonly isChoice: boolean;
  readonly isWrapper: boolean;
  private readonly attributes: WordTable<AttributeWord>;
  private readonly byBranch: (readonly Key[] | undefined)[];
  /** The name of the first child, last time. */
  private first: ChildWord | undefined = undefined;

  private constructor(readonly plan: ShapePlan) {
    this.keys = plan.fields.map((field) => new Key(field, plan));
    this.children = new WordTable(plan.children.names.map((name) => new ChildWord(name, plan)));
    this.attributes = new WordTable(plan.attributes.values.map((field) => new AttributeWord(field)));
    this.byBranch = this.keys.map(() => undefined);
    this.isChoice = plan.branches !== undefined;
    this.isWrapper = plan.node === undefined;
  }

  static of(plan: ShapePlan): ShapeShortcut | undefined {
    const shape = new ShapeShortcut(plan);
    const hasOddText = plan.ownText !== undefined && shape.keys[plan.ownText.index].text === undefined;
    const isOdd =
      hasOddText || plan.keys.has("__proto__") || shape.children.hasClash || shape.attributes.hasClash;
    return isOdd ? undefined : shape;
  }

  read(attempt: Attempt): unknown {
    const { scanner } = attempt;
    const { scope, name } = scanner;
    const { start, end } = name;
    const filling = Filling.for(attempt, this);
    if (scanner.attributeCount > 0 && !this.readAttributes(attempt, filling.values)) return GIVEN_UP;
    if (scanner.isSelfClosing) return filling.build(attempt, false);
    if (this.plan.ownText !== undefined) {
      const text = scanner.wholeText();
      return text === undefined ? GIVEN_UP : filling.build(attempt, false, text);
    }
    let hasStrays = false;
    let latest: ChildWord | undefined;
    for (;;) {
      const guess: ChildWord | undefined = latest === undefined ? this.first : latest.follower;
      if (guess?.leaf !== undefined && filling.run === undefined) {
        const text = scanner.leaf(scope, guess, guess.uri);
        if (text !== undefined) {
          const { field } = guess.slot as Slot;
          if (!filling.admit(attempt, field)) return GIVEN_UP;
          if (!filling.add(field, attempt.valueOf(guess.leaf, guess.steps, text, scope))) return GIVEN_UP;
          latest = guess;
          continue;
        }
      }
      const next = scanner.next(scope, guess);
      if (next !== START_TAG)
        return next === END_TAG && scanner.close(start, end) ? filling.build(attempt, hasStrays) : GIVEN_UP;
      const word: ChildWord | undefined = scanner.isGuessed ? guess : this.children.get(name);
      if (word === undefined) {
        if (!this.skipsChildren(attempt) || !scanner.skip()) return GIVEN_UP;
        hasStrays = true;
        continue;
      }
      if (word !== guess) {
        if (latest === undefined) this.first = word;
        else latest.follower = word;
      }
      latest = word;
      if (!filling.take(attempt, word, hasStrays)) return GIVEN_UP;
    }
  }

  /** Reads children into a reader whose latest child, for the field `latest`, the shortcut has just read. */
  goOn(attempt: Attempt, reader: ShapeReader, latest: Field): number {
    const { scanner } = attempt;
    const { records } = reader.decoder;
    const { scope, namespace } = reader.frame.node;
    const between = records?.isBetween ? records : undefined;
    let word: ChildWord | undefined;
    for (let end = scanner.at; ; end = scanner.at) {
      if (scanner.next(scope, word) !== START_TAG) return end;
      if (!scanner.isGuessed) word = this.children.get(scanner.name);
      const { uri } = scanner.name;
      const route = word && routeOf(reader, word, uri);
      if (word === undefined || route === undefined || route === GOES_ON) return end;
      const { field } = route;
      const isRecord = between !== undefined && field.isList && between.takes(field);
      // Only the events can begin a list of records, or note an alias that is new here.
      if ((isRecord && field !== latest) || (uri !== route.element?.name.uri && uri !== namespace))
        return end;
      if (!isInPlace(this.plan, reader.values, reader.lastField, field)) return end;
      attempt.records = isRecord ? undefined : between;
      const element = word.elementOf(route);
      const value = element === undefined || !element.isKnown ? GIVEN_UP : element.try(attempt);
      if (value === GIVEN_UP) return end;
      reader.adopt(field, word.text, value);
      latest = field;
    }
  }

  /** The keys of a choice whose children were for the field at `index`, or that had none. */
  keysWith(index: number, hasStrays: boolean): readonly Key[] | undefined {
    const empty =
      index >= 0 || hasStrays ? undefined : this.plan.childFields.find(({ mayBeEmpty }) => mayBeEmpty);
    const branch = empty?.index ?? index;
    if (branch < 0) return undefined;
    this.byBranch[branch] ??= this.keys.filter(
      ({ field }) => field.index === branch || !(field instanceof ChildField),
    );
    return this.byBranch[branch];
  }

  private readAttributes(attempt: Attempt, values: unknown[]): boolean {
    const { plan } = this;
    const { scanner } = attempt;
    for (let at = 0; at < scanner.attributeCount; at++) {
      const found = scanner.attributes[at];
      const { uri } = found;
      if (uri === XMLNS_URI) continue;
      const word = this.attributes.get(found);
      if (word === undefined) {
        if (plan.otherAttributes || (uri !== XSI_URI && (attempt.minds || plan.strict))) return false;
        continue;
      }
      const field = word.uri === uri ? word.field : plan.attributes.get(word.text, uri);
      const text = field && this.keys[field.index].text;
      const value = text ? attempt.valueOf(text, field.steps, found.value, scanner.scope) : GIVEN_UP;
      if (value === GIVEN_UP || !field) return false;
      values[field.index] = value === undefined ? EMPTY : value;
    }
    return true;
  }

  /** Whether a child of a name that the shape lacks is passed over in silence. */
  private skipsChildren({ minds }: Attempt): boolean {
    const { strict, records, otherChildren, fallback, wildcards } = this.plan;
    return !(minds || strict || records || otherChildren || fallback) && wildcards.length === 0;
  }
}
