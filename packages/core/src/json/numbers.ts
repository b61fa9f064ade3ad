import { doubleFault } from "../values/doubles.js";

/** Stands in parsed JSON for a number that `JSON.parse` has made another of, so that a scalar can judge its text. */
export class Rounded extends Number {
  constructor(private readonly text: string) {
    super(text);
  }

  override toString(): string {
    return this.text;
  }
}

/** Whether a JSON number is a fraction that would pass for an integer, or one that a double cannot stand for. */
export function isRounded(text: string): boolean {
  if (text.length < 16 && !/e/i.test(text)) return false;
  if (!Number.isSafeInteger(Number(text))) return doubleFault(text, Number(text)) !== undefined;
  const [, whole, fraction = "", exponent = 0] = /(\d+)(?:\.(\d+))?(?:e(.+))?/i.exec(text) as RegExpExecArray;
  return /[1-9]/.test((whole + fraction).slice(Math.max(0, whole.length + Number(exponent))));
}
