import type { ScalarCodec } from "../../codec/types.js";
import { Scalar, scalarCodec } from "../scalar/scalar.js";
import { tableRules } from "./table.js";

/** One of these strings. Each is written as it is, or as `code` spells it. */
function enumOf<const T extends readonly string[]>(
  values: T,
  code?: (value: T[number]) => string,
): ScalarCodec<T[number]>;
/** One of the keys, each written as its code: `{ FOO: "1E" }`. */
function enumOf<const T extends Readonly<Record<string, string>>>(
  codes: T,
): ScalarCodec<`${keyof T & (string | number)}`>;
function enumOf(
  members: readonly string[] | Readonly<Record<string, string>>,
  code = (value: string): string => value,
): ScalarCodec<string> {
  return scalarCodec(
    new Scalar(
      tableRules(
        "enum",
        Array.isArray(members) ? members.map((value) => [value, code(value)]) : Object.entries(members),
      ),
    ),
  );
}

export { enumOf };
