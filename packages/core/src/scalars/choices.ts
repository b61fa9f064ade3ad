import { DefinitionError } from "../issues/errors.js";
import { listOf, show } from "../issues/wording.js";
import { trim } from "../xml/text.js";
import { numericScalar } from "./numbers.js";
import { defineScalar, refuse, type Scalar, type ScalarType } from "./scalar.js";

export const BOOLEAN = defineScalar({
  type: "boolean",
  expected: "true or false",
  parse(text) {
    const lower = text === "true" || text === "false" ? text : text.toLowerCase();
    if (lower === "true" || lower === "1") return true;
    if (lower === "false" || lower === "0") return false;
    return refuse("true, false, 1 or 0", text, 'For other words use x.boolean({ true: "Y", false: "N" }).');
  },
  format: (value) => (typeof value === "boolean" ? (value ? "true" : "false") : refuse("a boolean", value)),
});

/** A fixed set of values, each with the text that stands for it. */
export function tableScalar(
  type: ScalarType,
  entries: readonly (readonly [value: unknown, text: string])[],
): Scalar {
  const members = new Map(entries);
  const values = new Map(entries.map(([value, text]) => [text, value]));
  if (entries.length === 0) throw new DefinitionError(`x.${type}() needs at least one member.`);
  for (const [value, text] of entries) {
    if (typeof text !== "string" || trim(text) !== text) {
      throw new DefinitionError(`x.${type}(): ${show(text)} must be a string with no whitespace around it.`);
    }
    if (values.get(text) !== value)
      throw new DefinitionError(`x.${type}(): ${show(text)} stands for two values.`);
  }
  const expected = listOf([...values.keys()].map(show));
  const expectedValue = listOf([...members.keys()].map(show));
  return defineScalar({
    type,
    expected,
    members,
    keepsEmpty: values.has(""),
    parse: (text) => values.get(text) ?? refuse(expected, text),
    format: (value) => members.get(value) ?? refuse(expectedValue, value),
  });
}

/** A number or a boolean is read in any of its spellings: `01`, `+1`, `TRUE`. */
export function literalScalar(value: string | number | boolean): Scalar {
  if (typeof value === "string") return tableScalar("literal", [[value, value]]);
  if (typeof value !== "boolean" && !Number.isFinite(value)) {
    throw new DefinitionError(
      `x.literal() takes a string, a finite number or a boolean, not ${show(value)}.`,
    );
  }
  const base =
    typeof value === "boolean" ? BOOLEAN : numericScalar(Number.isSafeInteger(value) ? "int" : "number", {});
  const table = tableScalar("literal", [[value, `${value}`]]);
  return defineScalar({
    ...table,
    parse: (text, scope) => (base.parse(text, scope) === value ? value : refuse(table.expected, text)),
  });
}
