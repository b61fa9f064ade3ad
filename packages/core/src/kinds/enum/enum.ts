import { type EnumCodec, tableCodec } from "./builder.js";
import { tableRules } from "./table.js";

/** One of these strings. Each is written as it is, or as `code` spells it. */
function enumOf<const T extends readonly string[]>(
  values: T,
  code?: (value: T[number]) => string,
): EnumCodec<T[number]>;
/** One of the keys, each written as its code: `{ FOO: "1E" }`. */
function enumOf<const T extends Readonly<Record<string, string>>>(
  codes: T,
): EnumCodec<`${keyof T & (string | number)}`>;
function enumOf(
  members: readonly string[] | Readonly<Record<string, string>>,
  code = (value: string): string => value,
): EnumCodec<string> {
  return tableCodec(
    tableRules(
      "enum",
      Array.isArray(members) ? members.map((value) => [value, code(value)]) : Object.entries(members),
    ),
  );
}

export { enumOf };
