import { codecOf } from "../../codec/codec.js";
import type { Codec, Inferring, Needs } from "../../codec/types.js";
import type { CoreNode, NodeRole } from "../../plan/node.js";
import type { Planner } from "../../plan/planner.js";
import type { NamespaceInfo } from "../../xml/names.js";
import { AnyNode, anyNode } from "../any/any.js";
import type {
  AnyCodec,
  ElementNames,
  KeyedInput,
  KeyedOutput,
  KeyedVariants,
  TakesElements,
  VariantInput,
  VariantOutput,
} from "../any/types.js";
import { MixedPlan } from "./plan.js";

class MixedNode implements CoreNode {
  readonly kind = "mixed";

  constructor(readonly inner: AnyNode) {}

  role(): NodeRole {
    return "content";
  }

  content(planner: Planner, namespace: NamespaceInfo): MixedPlan {
    return new MixedPlan(planner.single(this.inner, undefined, namespace));
  }
}

/** Text mixed with elements, as an array in document order. It is never indented. */
export function mixed<V extends readonly Needs<TakesElements, "element">[]>(
  variants: V,
): Codec<
  (string | VariantOutput<V[number]>)[],
  readonly (string | VariantInput<V[number]>)[],
  "content",
  "required"
>;
/** Text mixed with the elements of an `x.any()`, which may have `.orRaw()`. */
export function mixed<T, In>(
  variants: AnyCodec<T, In>,
): Codec<(string | T)[], readonly (string | In)[], "content", "required">;
/** Text mixed with elements, where each key is a variant's `kind`. */
export function mixed<V extends KeyedVariants, Names = unknown>(
  variants: Inferring<V, V, ElementNames<Names>>,
): Codec<
  (string | KeyedOutput<V, Names>)[],
  readonly (string | KeyedInput<V, Names>)[],
  "content",
  "required"
>;
export function mixed(variants: unknown): unknown {
  const node = Object(variants)["~node"];
  return codecOf(new MixedNode(node instanceof AnyNode ? node : anyNode(variants, "x.mixed()")));
}
