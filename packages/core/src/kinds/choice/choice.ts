import { typed } from "../../codec/codec.js";
import type { Codec, HasRole, KeysOf } from "../../codec/types.js";
import type { Namespace } from "../namespace/namespace.js";
import type { Branches } from "../shape/fields.js";
import type { GetterKeys } from "../shape/getters.js";
import type { ShapePlan } from "../shape/plan.js";
import { ShapeBuilder } from "../shape/shape.js";
import type {
  Extended,
  ExtendedFields,
  Fields,
  Flat,
  Inferred,
  Known,
  Mask,
  OutputOf,
  PartialFields,
  PartialPresences,
  ShapeInput,
  ShapeOutput,
} from "../shape/types.js";
import { ChoiceBranches } from "./branches.js";

/** The keys of the fields that are branches: all but attributes, the text and what is kept. */
type BranchKey<S> = {
  [K in keyof S]: K extends GetterKeys<S>
    ? K
    : S[K] extends HasRole<"attribute" | "text" | "rest">
      ? never
      : K;
}[keyof S];

/** The keys that the branches `K` put in the value. */
type ValueKeys<S, P, K> =
  K extends Exclude<keyof S, GetterKeys<S>>
    ? [P[K & keyof P]] extends ["lifted"]
      ? KeysOf<OutputOf<S[K]>>
      : K
    : K;

/** The fields of the branch `K`, and the keys that its value must not have. */
type Branch<S, K> = Omit<S, Exclude<BranchKey<S>, K>>;
type NoOther<S, P, K> = {
  [Other in Exclude<ValueKeys<S, P, Exclude<BranchKey<S>, K>>, ValueKeys<S, P, K>> & PropertyKey]?: never;
};

/** The type that a choice decodes to. */
export type ChoiceOutput<S, P, K = BranchKey<S>> = K extends unknown
  ? Flat<S, ShapeOutput<Branch<S, K>, P> & NoOther<S, P, K>>
  : never;
/** The type that a choice encodes. */
export type ChoiceInput<S, P, K = BranchKey<S>> = K extends unknown
  ? Flat<S, ShapeInput<Branch<S, K>, P> & NoOther<S, P, K>>
  : never;

/** The codec of `x.choice()`. */
export interface ChoiceCodec<S, P>
  extends Codec<ChoiceOutput<S, P>, ChoiceInput<S, P>, "object", "required"> {
  /** The fields, by key. */
  readonly shape: S;
  "~keys"?(key: keyof ChoiceOutput<S, P>): void;
  /** Adds branches or attributes at the end. A field with an existing key replaces that field in its position. */
  extend<S2 extends object, P2>(
    shape: Fields<S2, P2>,
  ): ChoiceCodec<ExtendedFields<S, S2>, Known<ExtendedFields<S, S2>, Extended<P, Inferred<S2, P2>>>>;
  /** Keeps only the fields in `mask`. */
  pick<M extends Mask<S>>(
    mask: M & Record<Exclude<keyof M, keyof S>, never>,
  ): ChoiceCodec<Pick<S, keyof S & keyof M>, Pick<P, keyof P & keyof M>>;
  /** Drops the fields in `mask`. */
  omit<M extends Mask<S>>(
    mask: M & Record<Exclude<keyof M, keyof S>, never>,
  ): ChoiceCodec<Omit<S, keyof M>, Omit<P, keyof M>>;
  /**
   * Makes every field optional, or only those in `mask`. The choice may then have no branch, but it still cannot
   * have two.
   */
  partial<M extends Mask<S> = Mask<S>>(
    mask?: M & Record<Exclude<keyof M, keyof S>, never>,
  ): ChoiceCodec<PartialFields<S, keyof M>, PartialPresences<P, keyof M>>;
  /** Reports undeclared elements, attributes, text and keys as `unexpected` issues. */
  strict(): ChoiceCodec<S, P>;
  /** Sets the namespace of the children. By default they inherit the element's namespace. */
  in(namespace: Namespace): ChoiceCodec<S, P>;
}

const branchesOf = (plan: ShapePlan): Branches => new ChoiceBranches(plan);

/**
 * Attributes, and exactly one of the child fields. The value has the key of that child only. For a choice with no
 * element around it, use `x.group(x.choice(…))`.
 *
 * @example x.choice({ IBAN: x.text(), Othr: x.seq({ Id: x.text() }) })
 */
export function choice<S extends object, P>(shape: Fields<S, P>): ChoiceCodec<S, Inferred<S, P>> {
  return typed(ShapeBuilder.of(shape, "choice", branchesOf));
}
