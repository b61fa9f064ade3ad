import type { ElementPlan } from "../plan/element.js";
import type { ContentPlan } from "../plan/plan.js";
import { nullAt, type Steps } from "../plan/steps.js";
import { entryOf } from "../values/memo.js";
import { XMLNS_URI, XSI_URI } from "../xml/names.js";
import { isBlank } from "../xml/text.js";
import { type Attempt, type ContentShortcut, canRun, GIVEN_UP, type TextShortcut } from "./attempt.js";
import type { Scanner } from "./scanner.js";

/** After so many failures in a row, an element is tried once in 65 turns. */
const MOST_FAILURES = 8;

/** Whether the latest start tag has an attribute that would count as undeclared. */
function hasOwnAttribute({ attributes, attributeCount }: Scanner): boolean {
  return attributes.slice(0, attributeCount).some(({ uri }) => uri !== XSI_URI && uri !== XMLNS_URI);
}

/** Reads the element whose start tag the scanner has just read. */
export class ElementShortcut {
  readonly text: TextShortcut | undefined = undefined;
  private readonly content: ContentShortcut | undefined = undefined;
  /** Whether it is a text with no callback, which costs less to read again than to remember. */
  readonly isBare: boolean;
  private failures = 0;
  private rest = 0;

  constructor(
    plan: ContentPlan,
    readonly steps: Steps,
  ) {
    if (plan.isText) this.text = canRun(steps, "plain" in plan) ? plan.shortcut : undefined;
    else this.content = canRun(steps, false) ? plan.shortcut?.() : undefined;
    this.isBare = !!this.text && steps.every(({ kind }) => !/refine|convert|default/.test(kind));
  }

  get isKnown(): boolean {
    return this.text !== undefined || this.content !== undefined;
  }

  read(attempt: Attempt): unknown {
    if (this.isBare) return this.valueIn(attempt);
    const { scanner, trail } = attempt;
    const { start } = scanner.name;
    const from = trail.length;
    const value = this.valueIn(attempt);
    if (value !== GIVEN_UP) trail.addElement(from, start, scanner.at, value);
    return value;
  }

  /** The same as a try of its own. What an earlier try has reached is not read again. */
  try(attempt: Attempt): unknown {
    const { scanner, trail, givenUpAt } = attempt;
    const { start } = scanner.name;
    if (trail.has(start)) {
      scanner.goPast(trail.end);
      return trail.take();
    }
    if (start > givenUpAt) trail.clear();
    else if (!this.isBare) return GIVEN_UP;
    const value = this.valueIn(attempt);
    if (value === GIVEN_UP) attempt.noteGivenUp();
    else if (!this.isBare) trail.clear();
    return value;
  }

  /** Whether it is not to be tried this time. The more tries in a row have failed, the more turns it sits out. */
  sitsOut(): boolean {
    return this.rest > 0 && this.rest-- > 0;
  }

  noteOutcome(hasPaid: boolean): void {
    this.failures = hasPaid ? 0 : Math.min(this.failures + 1, MOST_FAILURES);
    this.rest = this.failures > 2 ? 1 << (this.failures - 2) : 0;
  }

  /** The value, with no note of the element on the trail. */
  valueIn(attempt: Attempt): unknown {
    const { text, content, steps } = this;
    const { scanner } = attempt;
    if (scanner.isNil) return this.nil(attempt);
    if (text === undefined) {
      const value = content === undefined ? GIVEN_UP : content.read(attempt);
      return steps.length === 0 ? value : attempt.apply(steps, 0, value);
    }
    if (attempt.minds && hasOwnAttribute(scanner)) return GIVEN_UP;
    const found = scanner.wholeText();
    return found === undefined ? GIVEN_UP : attempt.readText(text, steps, found, scanner.scope);
  }

  private nil(attempt: Attempt): unknown {
    const { scanner } = attempt;
    const nullable = nullAt(this.steps);
    if (nullable < 0 || !this.isKnown || (attempt.minds && hasOwnAttribute(scanner))) return GIVEN_UP;
    const found = scanner.wholeText();
    return found !== undefined && isBlank(found) ? attempt.apply(this.steps, nullable, null) : GIVEN_UP;
  }
}

const shortcuts = new WeakMap<ElementPlan, ElementShortcut>();

export function shortcutOf(plan: ElementPlan): ElementShortcut {
  return (
    shortcuts.get(plan) ?? entryOf(shortcuts, plan, () => new ElementShortcut(plan.content(), plan.steps))
  );
}
