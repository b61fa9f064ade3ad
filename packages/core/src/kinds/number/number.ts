import { CodecBase, typed } from "../../codec/codec.js";
import type { ScalarCodec } from "../../codec/types.js";
import { Rejection, refuse } from "../../issues/issue.js";
import { type Bounds, brokenBound, narrowed } from "../scalar/bounds.js";
import { checkedString, Scalar, ScalarNode, scalarCodec } from "../scalar/scalar.js";
import {
  commaHint,
  DECIMAL,
  formatBigint,
  formatDouble,
  formatInteger,
  parseBigint,
  parseDouble,
  parseInteger,
} from "./spelling.js";

/** The codec of `x.int()`, `x.bigint()` and `x.number()`. */
export interface NumberCodec<T extends number | bigint = number> extends ScalarCodec<T> {
  /** At least this value. */
  min(value: T | number): NumberCodec<T>;
  /** At most this value. */
  max(value: T | number): NumberCodec<T>;
}

// One of each for all, so that the many fields of a large codec do not each bring their own.
const INT = /* @__PURE__ */ new Scalar({
  kind: "int",
  expected: "an integer",
  inJson: "integer",
  parse: parseInteger,
  format: formatInteger,
});
const BIGINT = /* @__PURE__ */ new Scalar({
  kind: "bigint",
  expected: "an integer",
  inJson: "string",
  parse: parseBigint,
  format: formatBigint,
});
const NUMBER = /* @__PURE__ */ new Scalar({
  kind: "number",
  expected: "a number",
  inJson: "number",
  parse: parseDouble,
  format: formatDouble,
});
const CHECKED_DECIMAL = /* @__PURE__ */ checkedString(
  "decimal",
  'a decimal such as "18.50"',
  (text) => DECIMAL.test(text),
  (found) =>
    typeof found === "number" ? "A decimal is a string, so that no digit is lost." : commaHint(found),
);

function bounded({ rules }: Scalar, bounds: Bounds): Scalar {
  function check(value: unknown): Rejection | undefined {
    const broken = brokenBound(value as number | bigint, bounds);
    return broken ? refuse(broken, value) : undefined;
  }

  return new Scalar({
    ...rules,
    min: bounds.min,
    max: bounds.max,
    parse(text, scope) {
      const value = rules.parse(text, scope);
      return value instanceof Rejection ? value : (check(value) ?? value);
    },
    format(value, prefixes) {
      const text = rules.format(value, prefixes);
      return text instanceof Rejection ? text : (check(value) ?? text);
    },
  });
}

class NumberBuilder extends CodecBase<ScalarNode> {
  constructor(
    private readonly unbounded: Scalar,
    bounds?: Bounds,
  ) {
    super(new ScalarNode(bounds ? bounded(unbounded, bounds) : unbounded));
  }

  min(value: number | bigint): CodecBase {
    return new NumberBuilder(this.unbounded, narrowed(this["~node"].plan.rules, "min", value));
  }

  max(value: number | bigint): CodecBase {
    return new NumberBuilder(this.unbounded, narrowed(this["~node"].plan.rules, "max", value));
  }
}

/** An integer within ±2^53. Beyond that it is an issue: use `x.bigint()`. */
export function int(): NumberCodec {
  return typed(new NumberBuilder(INT));
}

/** An integer of up to 10,000 digits. */
export function bigint(): NumberCodec<bigint> {
  return typed(new NumberBuilder(BIGINT));
}

/** An xs:double, `INF`, `-INF` and `NaN` included. For money use `x.decimal()`. */
export function number(): NumberCodec {
  return typed(new NumberBuilder(NUMBER));
}

/** An xs:decimal, checked and kept as written: `"18.150"`. */
export function decimal(): ScalarCodec<string> {
  return scalarCodec(CHECKED_DECIMAL);
}
