import type { ElementPlan } from "../../plan/element.js";
import type { Field, TextPlan } from "../../plan/plan.js";
import { endsOptional, NO_STEPS, wraps } from "../../plan/steps.js";
import { canRun, type TextShortcut } from "../../shortcut/attempt.js";
import { type ElementShortcut, shortcutOf } from "../../shortcut/element.js";
import type { FoundName } from "../../shortcut/found-name.js";
import { Word } from "../../shortcut/units.js";
import type { Name } from "../../xml/names.js";
import { ChildField } from "./child-field.js";
import type { AttributeField, ShapeField, Slot } from "./fields.js";
import type { ShapePlan } from "./plan.js";

/** A local name of a shape's children. */
export class ChildWord extends Word {
  /** The name that came after this one, last time. */
  follower: ChildWord | undefined = undefined;
  readonly uri: string;
  /** Set if a child of this name, in `uri`, goes to one field wherever it stands, and that is no group. */
  readonly slot: Slot | undefined;
  // What follows is about the element of `slot`. It is set on first use, because codecs can be recursive.
  private element: ElementShortcut | undefined = undefined;
  /** Set if it is a text with no callback, together with its steps. */
  leaf: TextShortcut | undefined = undefined;
  steps = NO_STEPS;
  /** The index of its field, if that text is the value as it stands, and no item or branch. Else -1. */
  stringAt = -1;

  constructor(
    { name, uri }: Name,
    private readonly plan: ShapePlan,
  ) {
    super(name);
    const slot = plan.isContested ? undefined : plan.children.get(name, uri);
    this.uri = uri;
    this.slot = slot?.element && isKnown(slot.field) ? slot : undefined;
  }

  elementOf(slot: Slot): ElementShortcut | undefined {
    if (slot !== this.slot) return slot.element && shortcutOf(slot.element);
    return this.element ?? this.learn(slot);
  }

  private learn({ field, element }: Slot): ElementShortcut {
    this.element = shortcutOf(element as ElementPlan);
    const { isBare, text, steps } = this.element;
    if (isBare && text) {
      this.leaf = text;
      this.steps = steps;
      const isString = text.parse === String && text.exact && text.keepsEmpty && !steps.some(wraps);
      if (isString && !field.isList && !this.plan.branches) this.stringAt = field.index;
    }
    return this.element;
  }
}

/** A local name of a shape's attributes. */
export class AttributeWord extends Word {
  readonly uri: string;

  constructor(readonly field: AttributeField) {
    super(field.attribute.name);
    this.uri = field.attribute.uri;
  }
}

/** Whether the shortcut can run what a field does around its elements. */
export function isKnown(field: ChildField): boolean {
  return (
    (!field.isList && !field.members) ||
    (canRun(field.steps, false) && (!field.members || canRun(field.item.steps, false)))
  );
}

/** How to parse the field of an attribute or of the element's own text. */
function textShortcutOf({ plan, steps }: Field): TextShortcut | undefined {
  return "isText" in plan && canRun(steps, "plain" in plan) ? (plan as TextPlan).shortcut : undefined;
}

/** Words by their hashes. */
export class WordTable<T extends Word> {
  private readonly byHash = new Map<number, T>();
  /** Whether two different words have one hash, so that one of them cannot be found. */
  hasClash = false;

  constructor(words: readonly T[]) {
    for (const word of words) {
      const known = this.byHash.get(word.hash);
      if (!known) this.byHash.set(word.hash, word);
      else this.hasClash ||= known.text !== word.text;
    }
  }

  get(name: FoundName): T | undefined {
    const word = this.byHash.get(name.hash);
    return word !== undefined && name.is(word) ? word : undefined;
  }
}

/** A field, with all that building the object asks of it in one class of object. */
export class Key {
  readonly index: number;
  readonly name: string | undefined;
  readonly isList: boolean;
  readonly min: number;
  readonly max: number;
  /** Whether the object has the key even with no value. */
  readonly isKept: boolean;
  /** Whether its absence is `undefined` and nothing more. */
  readonly isJustOptional: boolean;
  readonly text: TextShortcut | undefined;
  /** Whether the shortcut can give it a value when the element has no node for it. */
  readonly isKnown: boolean;

  constructor(
    readonly field: ShapeField,
    plan: ShapePlan,
  ) {
    const { steps } = field;
    const child = field instanceof ChildField ? field : undefined;
    this.index = field.index;
    this.name = field.pathKey;
    this.isList = field.isList;
    this.min = child?.min ?? 0;
    this.max = child?.max ?? Number.POSITIVE_INFINITY;
    this.isKept = plan.keepsKey(field);
    this.isJustOptional = field !== plan.ownText && endsOptional(steps);
    this.text = child || field.isList ? undefined : textShortcutOf(field);
    this.isKnown = canRun(steps, this.text !== undefined);
  }
}
