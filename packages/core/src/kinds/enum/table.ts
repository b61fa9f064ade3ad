import { DefinitionError } from "../../issues/errors.js";
import { refuse } from "../../issues/issue.js";
import { listOf, show } from "../../issues/wording.js";
import { trim } from "../../xml/text.js";
import type { ScalarRules } from "../scalar/scalar.js";

/** The rules for a fixed set of values, each with the text that stands for it. */
export function tableRules(
  kind: string,
  entries: readonly (readonly [value: unknown, text: string])[],
): ScalarRules {
  const members = new Map(entries);
  const values = new Map(entries.map(([value, text]) => [text, value]));
  if (entries.length === 0) throw new DefinitionError(`x.${kind}() needs at least one member.`);
  for (const [value, text] of entries) {
    if (typeof text !== "string" || trim(text) !== text) {
      throw new DefinitionError(`x.${kind}(): ${show(text)} must be a string with no whitespace around it.`);
    }
    if (values.get(text) !== value)
      throw new DefinitionError(`x.${kind}(): ${show(text)} stands for two values.`);
  }
  const expected = listOf([...values.keys()].map(show));
  const expectedValue = listOf([...members.keys()].map(show));
  return {
    kind,
    discriminates: kind !== "boolean",
    expected,
    members,
    keepsEmpty: values.has(""),
    parse: (text) => values.get(text) ?? refuse(expected, text),
    format: (value) => members.get(value) ?? refuse(expectedValue, value),
  };
}
