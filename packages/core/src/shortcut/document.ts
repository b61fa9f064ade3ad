import type { DecodeSettings } from "../decode/decoder.js";
import { routeFor } from "../plan/element.js";
import type { SinglePlan } from "../plan/plan.js";
import { type Survey, surveyOf } from "../plan/survey.js";
import { entryOf } from "../values/memo.js";
import { EMPTY_SCOPE } from "../xml/scope.js";
import { Attempt, GIVEN_UP } from "./attempt.js";
import { BYTE_ORDER_MARK, QUESTION_MARK } from "./characters.js";
import { type ElementShortcut, shortcutOf } from "./element.js";
import { START_TAG } from "./scanner.js";
import { toTag } from "./text.js";
import { UNITS, WINDOW, Word } from "./units.js";

// To set up saxes and a decoder takes longer than to read a short document, so that is tried as a whole first.

/** The usual declarations: https://www.w3.org/TR/xml/#NT-XMLDecl */
const DECLARATION =
  /<\?xml version=(["'])1\.0\1(?: encoding=\1[A-Za-z][\w.-]*\1)?(?: standalone=\1(?:yes|no)\1)? ?\?>/y;

/** What is known of a codec's documents before any is read. */
export interface Root {
  readonly plan: SinglePlan;
  readonly survey: Survey;
  /** Set if they all have one name. */
  readonly word: Word | undefined;
  readonly element: ElementShortcut | undefined;
}

const roots = new WeakMap<SinglePlan, Root>();

export function rootOf(plan: SinglePlan): Root {
  return (
    roots.get(plan) ??
    entryOf(roots, plan, () => {
      const survey = surveyOf(plan);
      const isOne = plan.form === "element";
      return {
        plan,
        survey,
        word: isOne ? new Word(plan.name.name) : undefined,
        element: isOne ? shortcutOf(plan) : undefined,
      };
    })
  );
}

/** An attempt at the document `text`, if that is worth one. */
export function attemptAt(
  { survey, element }: Root,
  text: string,
  settings: DecodeSettings,
): Attempt | undefined {
  if (
    text.length > Math.min(WINDOW, settings.limits.textLength) ||
    survey.setUps.length > 0 ||
    settings.probe?.isOff
  )
    return undefined;
  if (element?.sitsOut()) return undefined;
  const attempt = new Attempt(settings, survey);
  attempt.open(text);
  attempt.begin(0, 0);
  return attempt;
}

export function tryDocument(attempt: Attempt, root: Root): unknown {
  const { scanner, settings } = attempt;
  const { text } = scanner;
  if (UNITS[0] === BYTE_ORDER_MARK) scanner.at++;
  DECLARATION.lastIndex = scanner.at;
  if (UNITS[scanner.at + 1] === QUESTION_MARK && DECLARATION.test(text)) scanner.at = DECLARATION.lastIndex;
  const { word } = root;
  if (scanner.next(EMPTY_SCOPE, word) !== START_TAG) return GIVEN_UP;
  const { local, end, uri } = scanner.name;
  const plan = routeFor(root.plan, {
    name: word && scanner.isGuessed ? word.text : text.slice(local, end),
    namespace: uri,
  });
  if (plan === undefined) return GIVEN_UP;
  const element = root.element ?? shortcutOf(plan);
  const value = element.read(attempt);
  element.noteOutcome(value !== GIVEN_UP);
  if (value === GIVEN_UP || toTag(scanner) || scanner.at < text.length) {
    attempt.noteGivenUp();
    return GIVEN_UP;
  }
  if (settings.probe) settings.probe.characters += text.length;
  return value;
}
