import { DefinitionError } from "../../issues/errors.js";
import { type EnumCodec, tableCodec } from "./builder.js";
import { tableRules } from "./table.js";

/** One of these strings. To write them differently in the XML, pass `code`, which gives the text of each. */
function enumOf<const T extends readonly string[]>(
  values: T,
  code?: (value: T[number]) => string,
): EnumCodec<T[number]>;
/** One of the object's keys. The XML has the key's code: with `{ FOO: "1E" }`, the text `1E` is the value `"FOO"`. */
function enumOf<const T extends Readonly<Record<string, string>>>(
  codes: T,
): EnumCodec<`${keyof T & (string | number)}`>;
function enumOf(
  members: readonly string[] | Readonly<Record<string, string>>,
  code = (value: string): string => value,
): EnumCodec<string> {
  if (typeof code !== "function")
    throw new DefinitionError(
      "x.enum() takes no message. Its second argument is a function that gives each code.",
    );
  return tableCodec(
    tableRules(
      "enum",
      Array.isArray(members) ? members.map((value) => [value, code(value)]) : Object.entries(members),
    ),
  );
}

export { enumOf };
