import { DefinitionError } from "../../issues/errors.js";
import { refuse } from "../../issues/issue.js";
import { show } from "../../issues/wording.js";
import { parseBoolean } from "../boolean/boolean.js";
import { type EnumCodec, tableCodec } from "../enum/builder.js";
import { tableRules } from "../enum/table.js";
import { parseDouble, parseInteger } from "../number/spelling.js";
import type { ScalarRules } from "../scalar/scalar.js";

/** A number or a boolean is read in any of its spellings: `01`, `+1`, `TRUE`. */
function literalRules(value: string | number | boolean): ScalarRules {
  if (typeof value === "string") return tableRules("literal", [[value, value]]);
  if (typeof value !== "boolean" && !Number.isFinite(value)) {
    throw new DefinitionError(
      `x.literal() takes a string, a finite number or a boolean, not ${show(value)}.`,
    );
  }
  const parse =
    typeof value === "boolean" ? parseBoolean : Number.isSafeInteger(value) ? parseInteger : parseDouble;
  const table = tableRules("literal", [[value, `${value}`]]);
  return { ...table, parse: (text) => (parse(text) === value ? value : refuse(table.expected, text)) };
}

/** Exactly this value. It can be the discriminator of a union. */
export function literal<const T extends string | number | boolean>(value: T): EnumCodec<T> {
  return tableCodec(literalRules(value));
}
