import { Rejection } from "../issues/issue.js";
import { checkQName } from "../scalars/qname.js";
import { refuse, type Scalar } from "../scalars/scalar.js";
import { NO_NAMESPACE } from "../xml/names.js";
import { Prefixes } from "../xml/prefixes.js";
import { EMPTY_SCOPE } from "../xml/scope.js";
import { trim } from "../xml/text.js";
import { Rounded } from "./numbers.js";

/** The scalars whose values JSON cannot carry, and which are written as their XML text. */
const AS_TEXT = new Set(["bigint", "date", "base64", "hex"]);
const NUMBERS_AS_TEXT = ["INF", "-INF", "NaN", "-0"];

/** `x.xsiType` needs somewhere to declare its prefix, though JSON has no use for it. */
function scratchPrefixes(): Prefixes {
  const prefixes = new Prefixes([], [], () => {});
  prefixes.enter(NO_NAMESPACE, undefined, false);
  return prefixes;
}

export function scalarToJson(scalar: Scalar, value: unknown): unknown {
  if (scalar.type === "qname") return checkQName(value);
  const text = scalar.format(value, scratchPrefixes());
  if (text instanceof Rejection || AS_TEXT.has(scalar.type)) return text;
  return scalar.type === "number" && NUMBERS_AS_TEXT.includes(text) ? text : value;
}

export function scalarFromJson(scalar: Scalar, json: unknown): unknown {
  const { type } = scalar;
  if (
    type === "text" ||
    AS_TEXT.has(type) ||
    (type === "number" && NUMBERS_AS_TEXT.includes(json as string))
  ) {
    return typeof json === "string"
      ? scalar.parse(scalar.exact ? json : trim(json), EMPTY_SCOPE)
      : refuse("a string", json);
  }
  if (json instanceof Rounded && (type === "int" || type === "number"))
    return scalar.parse(`${json}`, EMPTY_SCOPE);
  const checked = scalarToJson(scalar, json);
  return checked instanceof Rejection || type === "qname" ? checked : json;
}
