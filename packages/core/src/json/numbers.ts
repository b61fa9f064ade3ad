import { Rejection } from "../issues/issue.js";
import { numericScalar } from "../scalars/numbers.js";
import { EMPTY_SCOPE } from "../xml/scope.js";

/** Stands in parsed JSON for a number that `JSON.parse` has made another of, so that a scalar can judge its text. */
export class Rounded extends Number {
  constructor(private readonly text: string) {
    super(text);
  }

  override toString(): string {
    return this.text;
  }
}

const DOUBLE = numericScalar("number", {});

/** Whether a JSON number is a fraction that would pass for an integer, or one that `x.number()` refuses. */
export function isRounded(text: string): boolean {
  if (text.length < 16 && !/e/i.test(text)) return false;
  if (!Number.isSafeInteger(Number(text))) return DOUBLE.parse(text, EMPTY_SCOPE) instanceof Rejection;
  const [, whole, fraction = "", exponent = 0] = /(\d+)(?:\.(\d+))?(?:e(.+))?/i.exec(text) as RegExpExecArray;
  return /[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + Number(exponent))));
}
