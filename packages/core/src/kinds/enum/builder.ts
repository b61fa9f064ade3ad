import { CodecBase, typed } from "../../codec/codec.js";
import type { Codec, Fallback, Input, RefineOptions } from "../../codec/types.js";
import type { CheckMessage } from "../../issues/messages.js";
import { withCore } from "../../plan/node.js";
import { Scalar, ScalarNode, type ScalarRules } from "../scalar/scalar.js";

/** The codec of `x.enum()` and `x.literal()`. */
export interface EnumCodec<T, In = T> extends Codec<T, In, "scalar", "required"> {
  /** The members, in the order in which you gave them. */
  readonly options: T[];
  /** Writes the text as a CDATA section. Decoding accepts both forms in any case. */
  cdata(): this;
  catch(value: Fallback<T>): EnumCodec<this["~output"], Input<this>>;
  regex(pattern: RegExp, message?: CheckMessage): this;
  refine(
    test: (value: this["~output"]) => unknown,
    options?: RefineOptions<this["~output"]>,
  ): EnumCodec<this["~output"], Input<this>>;
}

class TableBuilder extends CodecBase {
  get options(): unknown[] {
    let node = this["~node"];
    while ("step" in node) node = node.inner;
    return [...((node as ScalarNode).plan.rules.members?.keys() ?? [])];
  }

  cdata(): CodecBase {
    return this.like(withCore(this["~node"], (core) => (core as ScalarNode).with({ cdata: true })));
  }

  override catch(value: unknown): CodecBase {
    return new TableBuilder(super.catch(value)["~node"]);
  }

  override refine(test: (value: unknown) => unknown, options?: RefineOptions<unknown>): CodecBase {
    return new TableBuilder(super.refine(test, options)["~node"]);
  }
}

/** The codec for a fixed set of values. */
export function tableCodec<T>(rules: ScalarRules): EnumCodec<T> {
  return typed(new TableBuilder(new ScalarNode(new Scalar(rules))));
}
