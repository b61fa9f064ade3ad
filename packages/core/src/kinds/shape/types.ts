import type { Codec, HasPresence, Infer, Input, Plain, Presence, Role, Typed } from "../../codec/types.js";
import type { Namespace } from "../namespace/namespace.js";

/** The fields of `x.seq()` or `x.all()`, by key. */
export type Shape = Readonly<Record<string, Typed<unknown, unknown, Role, Presence | "lifted">>>;

/** Has each field's presence inferred, even where the field is generic. */
export type Presences<P> = { readonly [K in keyof P]: HasPresence<P[K]> };

/** `Then` if the presence `P` is known to be one of `Wanted`. */
type When<P, Wanted, Then, Else = never> = [P] extends [Wanted] ? Then : Else;
type Lifted<S, P> = S[keyof S & { [K in keyof P]: When<P[K], "lifted", K> }[keyof P]];
type Intersection<Union> = (Union extends unknown ? (value: Union) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

/** The type that a shape decodes to. */
export type ShapeOutput<S extends Shape, P> = Plain<
  { -readonly [K in keyof S as When<P[K & keyof P], "optional" | "lifted", never, K>]: Infer<S[K]> } & {
    -readonly [K in keyof S as When<P[K & keyof P], "optional", K>]?: Exclude<Infer<S[K]>, undefined>;
  } & Intersection<Infer<Lifted<S, P>>>
>;

/** The type that a shape encodes. */
export type ShapeInput<S extends Shape, P> = Plain<
  {
    -readonly [K in keyof S as When<P[K & keyof P], "optional" | "default" | "lifted", never, K>]: Input<
      S[K]
    >;
  } & {
    -readonly [K in keyof S as When<P[K & keyof P], "optional" | "default", K>]?: Input<S[K]>;
  } & Intersection<Input<Lifted<S, P>>>
>;

/** `A` with the keys of `B` added or replaced. */
export type Extended<A, B> = { [K in keyof A | keyof B]: K extends keyof B ? B[K] : A[K & keyof A] } & {};

/** Keys as zod takes them, `{ a: true }`. */
export type Mask<S> = { readonly [K in keyof S]?: true };

/** The codec of `x.seq()` and `x.all()`. */
export interface ShapeCodec<S extends Shape, P>
  extends Codec<ShapeOutput<S, P>, ShapeInput<S, P>, "object", "required"> {
  /** The fields, by key. */
  readonly shape: S;
  "~keys"?(key: keyof ShapeOutput<S, P>): void;
  /** Adds fields after these. One with a known key takes that field's place. */
  extend<S2 extends Shape, P2>(shape: S2 & Presences<P2>): ShapeCodec<Extended<S, S2>, Extended<P, P2>>;
  /** Keeps only the fields in `mask`. */
  pick<M extends Mask<S>>(
    mask: M & Record<Exclude<keyof M, keyof S>, never>,
  ): ShapeCodec<Pick<S, keyof S & keyof M>, Pick<P, keyof P & keyof M>>;
  /** Drops the fields in `mask`. */
  omit<M extends Mask<S>>(
    mask: M & Record<Exclude<keyof M, keyof S>, never>,
  ): ShapeCodec<Omit<S, keyof M>, Omit<P, keyof M>>;
  /** Makes undeclared elements, attributes, text and keys `unexpected` issues. */
  strict(): ShapeCodec<S, P>;
  /** Sets the namespace of the children, which otherwise inherit the element's. */
  in(namespace: Namespace): ShapeCodec<S, P>;
}
