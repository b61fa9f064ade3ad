import { routeFor } from "../plan/element.js";
import type { SinglePlan } from "../plan/plan.js";
import { EMPTY_SCOPE } from "../xml/scope.js";
import { type Attempt, GIVEN_UP } from "./attempt.js";
import { BYTE_ORDER_MARK, QUESTION_MARK } from "./characters.js";
import { shortcutOf } from "./element.js";
import { START_TAG } from "./scanner.js";
import { toTag } from "./text.js";
import { UNITS } from "./units.js";

/** The usual declarations: https://www.w3.org/TR/xml/#NT-XMLDecl */
const DECLARATION =
  /<\?xml version=(["'])1\.0\1(?: encoding=\1[A-Za-z][\w.-]*\1)?(?: standalone=\1(?:yes|no)\1)? ?\?>/y;

/** Tries a whole document that fits the window. To set up saxes and a decoder takes longer than to read a short one. */
export function tryDocument(attempt: Attempt, root: SinglePlan, text: string): unknown {
  const { scanner } = attempt;
  attempt.open(text);
  attempt.begin(0, 0);
  if (UNITS[0] === BYTE_ORDER_MARK) scanner.at++;
  DECLARATION.lastIndex = scanner.at;
  if (UNITS[scanner.at + 1] === QUESTION_MARK && DECLARATION.test(text)) scanner.at = DECLARATION.lastIndex;
  if (scanner.next(EMPTY_SCOPE) !== START_TAG) return GIVEN_UP;
  const { start, local, end, uri } = scanner.name;
  const plan = routeFor(root, { name: text.slice(local, end), namespace: uri });
  const value = plan ? shortcutOf(plan).read(attempt) : GIVEN_UP;
  if (value !== GIVEN_UP && !toTag(scanner) && scanner.at === text.length) {
    if (attempt.settings.probe) attempt.settings.probe.characters += text.length;
    return value;
  }
  attempt.givenUpAt = Math.max(start, scanner.name.start);
  return GIVEN_UP;
}
