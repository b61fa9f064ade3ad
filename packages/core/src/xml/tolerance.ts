import { listOf, mismatch, show } from "../issues/wording.js";
import { codePointLabel } from "./text.js";

/** A kind of malformed XML that the option `tolerate` can accept. */
export type Tolerance = "bare-ampersand" | "control-characters" | "undeclared-prefix";

const TOLERANCES: readonly Tolerance[] = ["bare-ampersand", "control-characters", "undeclared-prefix"];

export function checkedTolerances(given: readonly Tolerance[] | undefined): readonly Tolerance[] | undefined {
  if (given === undefined || (Array.isArray(given) && given.every((name) => TOLERANCES.includes(name))))
    return given;
  const wrong = Array.isArray(given) ? given.find((name) => !TOLERANCES.includes(name)) : given;
  throw new TypeError(`tolerate: ${mismatch(`an array with ${listOf(TOLERANCES.map(show))}`, wrong)}`);
}

/** The sentence that ends the message of a fault which can be tolerated, after a space. */
export function orTolerate(name: Tolerance): string {
  return ` To accept it, pass the option tolerate: ["${name}"].`;
}

/** A message for what is being written, where nothing is tolerated. */
export function withoutTolerance(message: string): string {
  return message.replace(/ To accept it.*/, "");
}

/** Whether a character that XML refuses is a control character. */
export function isControl(character: string): boolean {
  return character < "\xA0";
}

export function illegalCharacter(character: string, isXml11 = false): string {
  const label = codePointLabel(character);
  const advice = isControl(character) ? orTolerate("control-characters") : "";
  if (isXml11 && character > "\0" && isControl(character))
    return `XML 1.1 allows ${label} only as a reference, &#${character.charCodeAt(0)};.${advice}`;
  const hint = character === "\0" ? " If the input is UTF-16, pass its bytes rather than a string." : "";
  return `XML does not allow the character ${label}.${hint}${advice}`;
}
