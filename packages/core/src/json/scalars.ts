import { Rejection, refuse } from "../issues/issue.js";
import { NO_NAMESPACE, nameIn } from "../xml/names.js";
import { Prefixes } from "../xml/prefixes.js";
import { EMPTY_SCOPE } from "../xml/scope.js";
import { trim } from "../xml/text.js";
import { Rounded } from "./numbers.js";
import type { JsonScalar } from "./walk.js";

/** The doubles that JSON has no number for. */
const NUMBERS_AS_TEXT: readonly unknown[] = ["INF", "-INF", "NaN", "-0"];

/** A scalar whose text is a name needs somewhere to declare its prefix, though JSON has no use for it. */
function scratchPrefixes(): Prefixes {
  const prefixes = new Prefixes([], [], () => {});
  prefixes.enter(nameIn(NO_NAMESPACE, ""), undefined, false);
  return prefixes;
}

export function scalarToJson(scalar: JsonScalar, value: unknown): unknown {
  const { inJson } = scalar;
  if (typeof inJson === "function") return inJson(value);
  const text = scalar.format(value, scratchPrefixes());
  const isText = inJson === "string" || (inJson === "number" && NUMBERS_AS_TEXT.includes(text));
  return text instanceof Rejection || isText ? text : value;
}

export function scalarFromJson(scalar: JsonScalar, json: unknown): unknown {
  const { inJson } = scalar;
  if (inJson === "string" || (inJson === "number" && NUMBERS_AS_TEXT.includes(json))) {
    if (typeof json !== "string") return refuse("a string", json);
    return scalar.parse(scalar.exact ? json : trim(json), EMPTY_SCOPE);
  }
  if (json instanceof Rounded && (inJson === "integer" || inJson === "number"))
    return scalar.parse(`${json}`, EMPTY_SCOPE);
  const checked = scalarToJson(scalar, json);
  return checked instanceof Rejection || typeof inJson === "function" ? checked : json;
}
