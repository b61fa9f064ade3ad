import type { DecodeSettings } from "../decode/decoder.js";
import { routeFor } from "../plan/element.js";
import type { SinglePlan } from "../plan/plan.js";
import { surveyOf } from "../plan/survey.js";
import { EMPTY_SCOPE } from "../xml/scope.js";
import { Attempt, GIVEN_UP } from "./attempt.js";
import { BYTE_ORDER_MARK, QUESTION_MARK } from "./characters.js";
import { shortcutOf } from "./element.js";
import { START_TAG } from "./scanner.js";
import { toTag } from "./text.js";
import { UNITS, WINDOW } from "./units.js";

// To set up saxes and a decoder takes longer than to read a short document, so that is tried as a whole first.

/** The usual declarations: https://www.w3.org/TR/xml/#NT-XMLDecl */
const DECLARATION =
  /<\?xml version=(["'])1\.0\1(?: encoding=\1[A-Za-z][\w.-]*\1)?(?: standalone=\1(?:yes|no)\1)? ?\?>/y;

/** An attempt at the document `text`, if that is worth one. */
export function attemptAt(root: SinglePlan, text: string, settings: DecodeSettings): Attempt | undefined {
  const survey = surveyOf(root);
  if (
    text.length > Math.min(WINDOW, settings.limits.textLength) ||
    survey.setUps.length > 0 ||
    settings.probe?.isOff
  )
    return undefined;
  if (root.form === "element" && shortcutOf(root).sitsOut()) return undefined;
  const attempt = new Attempt(settings, survey);
  attempt.open(text);
  attempt.begin(0, 0);
  return attempt;
}

export function tryDocument(attempt: Attempt, root: SinglePlan): unknown {
  const { scanner, settings } = attempt;
  const { text } = scanner;
  if (UNITS[0] === BYTE_ORDER_MARK) scanner.at++;
  DECLARATION.lastIndex = scanner.at;
  if (UNITS[scanner.at + 1] === QUESTION_MARK && DECLARATION.test(text)) scanner.at = DECLARATION.lastIndex;
  if (scanner.next(EMPTY_SCOPE) !== START_TAG) return GIVEN_UP;
  const { local, end, uri } = scanner.name;
  const plan = routeFor(root, { name: text.slice(local, end), namespace: uri });
  if (plan === undefined) return GIVEN_UP;
  const element = shortcutOf(plan);
  const value = element.read(attempt);
  element.noteOutcome(value !== GIVEN_UP);
  if (value === GIVEN_UP || toTag(scanner) || scanner.at < text.length) {
    attempt.noteGivenUp();
    return GIVEN_UP;
  }
  if (settings.probe) settings.probe.characters += text.length;
  return value;
}
