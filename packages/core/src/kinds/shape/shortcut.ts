import type { Field } from "../../plan/plan.js";
import { type Attempt, type ContentShortcut, GIVEN_UP } from "../../shortcut/attempt.js";
import { END_TAG, START_TAG } from "../../shortcut/scanner.js";
import { XMLNS_URI, XSI_URI } from "../../xml/names.js";
import { ChildField } from "./child-field.js";
import { EMPTY } from "./fields.js";
import type { ShapePlan } from "./plan.js";
import type { ShapeReader } from "./read.js";
import { GOES_ON } from "./route.js";
import { Filling, isInPlace, routeOf } from "./shortcut-filling.js";
import { AttributeWord, ChildWord, Key, WordTable } from "./shortcut-plan.js";

// Does what `ShapeReader` does, in the same order, and gives up wherever that would have something to say.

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
      const text =
        guess?.leaf !== undefined && filling.run === undefined
          ? scanner.leaf(scope, guess, guess.uri)
          : undefined;
      if (text !== undefined) {
        if (!filling.takeLeaf(attempt, guess as ChildWord, text, scope)) return GIVEN_UP;
        latest = guess;
        continue;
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
      const text = field && values[field.index] === undefined && this.keys[field.index].text;
      const value = text ? attempt.readText(text, field.steps, found.value, scanner.scope) : GIVEN_UP;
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
