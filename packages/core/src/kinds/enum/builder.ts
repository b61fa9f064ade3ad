import { CodecBase, typed } from "../../codec/codec.js";
import type { ScalarCodec } from "../../codec/types.js";
import { Scalar, ScalarNode, type ScalarRules } from "../scalar/scalar.js";

/** The codec of `x.literal()`. */
export interface LiteralCodec<T> extends ScalarCodec<T> {
  /** Writes the text as a CDATA section. Decoding accepts both forms in any case. */
  cdata(): this;
}

/** The codec of `x.enum()`. */
export interface EnumCodec<T> extends LiteralCodec<T> {
  /** The members, in the order in which you gave them. */
  readonly options: T[];
}

class TableBuilder extends CodecBase<ScalarNode> {
  get options(): unknown[] {
    return [...(this["~node"].plan.rules.members?.keys() ?? [])];
  }

  cdata(): CodecBase {
    return this.like(this["~node"].with({ cdata: true }));
  }
}

/** The codec for a fixed set of values. */
export function tableCodec<T>(rules: ScalarRules): EnumCodec<T> {
  return typed(new TableBuilder(new ScalarNode(new Scalar(rules))));
}
