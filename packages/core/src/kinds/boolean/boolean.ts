import type { ScalarCodec } from "../../codec/types.js";
import { type Rejection, refuse } from "../../issues/issue.js";
import { tableRules } from "../enum/table.js";
import { Scalar, scalarCodec } from "../scalar/scalar.js";

export function parseBoolean(text: string): boolean | Rejection {
  const lower = text === "true" || text === "false" ? text : text.toLowerCase();
  if (lower === "true" || lower === "1") return true;
  if (lower === "false" || lower === "0") return false;
  return refuse("true, false, 1 or 0", text, 'For other words use x.boolean({ true: "Y", false: "N" }).');
}

const BOOLEAN = /* @__PURE__ */ new Scalar({
  kind: "boolean",
  expected: "true or false",
  parse: parseBoolean,
  format: (value) => (typeof value === "boolean" ? (value ? "true" : "false") : refuse("a boolean", value)),
});

/**
 * A boolean. It reads `true` and `false` in any letter case, and `1` and `0`. If you pass `words`, such as `Y` and
 * `N`, it reads and writes only those.
 */
export function boolean(words?: { true: string; false: string }): ScalarCodec<boolean> {
  return scalarCodec(
    words
      ? new Scalar(
          tableRules("boolean", [
            [true, words.true],
            [false, words.false],
          ]),
        )
      : BOOLEAN,
  );
}
