import type { Rejection } from "../issues/issue.js";
import { trim } from "../xml/text.js";
import { type Bounds, brokenBound, checkedString, defineScalar, refuse, type Scalar } from "./scalar.js";

/** XML Schema counts characters, not UTF-16 units: https://www.w3.org/TR/xmlschema-2/#rf-length */
function lengthOf(text: string): number {
  let length = text.length;
  for (let at = 0; at < text.length; at++) if ((text.codePointAt(at) as number) > 0xffff) length--;
  return length;
}

type TextRules = Bounds & Partial<Pick<Scalar, "exact" | "cdata" | "patterns">>;

export function textScalar(rules: TextRules): Scalar {
  const { exact = true, cdata, patterns = [], min, max } = rules;
  const bounded = min !== undefined || max !== undefined;

  function parse(text: string): string | Rejection {
    const broken = bounded && brokenBound(lengthOf(text), rules);
    if (broken) return refuse(`${broken} characters`, text);
    // Unlike `test`, `search` is not thrown off by a pattern's `lastIndex`.
    for (const pattern of patterns)
      if (text.search(pattern) < 0) return refuse(`text that matches ${pattern}`, text);
    return text;
  }

  function format(value: unknown): string | Rejection {
    if (typeof value !== "string") return refuse("a string", value);
    if (exact || trim(value) === value) return parse(value);
    return refuse("text with no whitespace around it", value, "It would be read back trimmed.");
  }

  return defineScalar({
    type: "text",
    expected: "text",
    exact,
    keepsEmpty: true,
    cdata,
    patterns,
    min,
    max,
    parse,
    format,
  });
}

/** Looser than xs:ID, which cannot start with a digit: numeric ids are common. */
export const ID = checkedString("id", "an id with no whitespace", (text) => /^[^ \t\n\r]+$/.test(text));
