import type {
  Codec,
  HasPresence,
  HasRole,
  Infer,
  Inferring,
  Input,
  KeysOf,
  Needs,
  Plain,
  Presence,
  Role,
  Typed,
} from "../../codec/types.js";
import type { Namespace } from "../namespace/namespace.js";
import type { GetterKeys, HasGetters } from "./getters.js";

type TakesCodecs = "A field is a codec, such as x.text().";

/** The fields of `x.seq()`, `x.all()` or `x.choice()`, by key. */
export type Shape = Readonly<Record<string, Typed<unknown, unknown, Role, Presence | "lifted">>>;

/** Has each field's presence inferred, even where the field is generic. */
export type Presences<P> = { readonly [K in keyof P]: HasPresence<P[K]> };

type PresencesOf<S> = { [K in keyof S]: S[K] extends HasPresence<infer Own> ? Own : never };

/**
 * The presences `P`. If the fields are not known yet, as with a getter or a generic shape, each presence is looked
 * up later.
 */
export type Known<S, P> =
  HasGetters<S> extends true ? PresencesOf<S> : string extends keyof P ? PresencesOf<S> : P;

/** The presences of the fields `S`. They are copied, as TypeScript 5.9 would print the inferred ones with an `any`. */
export type Inferred<S, P> = Known<S, { [K in keyof P]: P[K] }>;

// Were this an alias, the compiler would try to infer from it, and look into each getter for that.
interface Codecs {
  readonly [key: string]: Needs<TakesCodecs, Role, Presence | "lifted">;
}

/** A getter is not looked at: it may name the codec that is being built. */
type Demands<S> = [HasGetters<S>] extends [true]
  ? {
      readonly [K in keyof S]: K extends GetterKeys<S>
        ? unknown
        : Needs<TakesCodecs, Role, Presence | "lifted">;
    }
  : Codecs;

/** The fields `S` as a parameter, from which their presences `P` are inferred too. */
export type Fields<S, P> = Inferring<Inferring<Demands<S>, S, Presences<P>>, S, S>;

/** `Then` if the presence `P` is known to be one of `Wanted`. */
type When<P, Wanted, Then, Else = never> = [P] extends [Wanted] ? Then : Else;
/** What a field decodes to. To demand a codec of `C` here would make the compiler look into a getter too early. */
/** @ts-expect-error */
export type OutputOf<C> = Infer<C>;

/** The value of a field in one direction. */
type ValueOf<C, Way> = Way extends "out" ? OutputOf<C> : Input<C>;

/** The values of all the codecs `C` at once. Each value may be a union, and stays one. */
type AllOf<C, Way> = (C extends unknown ? (value: ValueOf<C, Way>) => void : never) extends (
  value: infer All,
) => void
  ? All
  : never;

type LiftedAmong<S, P, Keys extends keyof P, Way> = AllOf<
  S[keyof S & { [K in Keys]: When<P[K], "lifted", K> }[Keys]],
  Way
>;

/** For each key that a lifted getter adds, the value that has it. Unlike `LiftedAmong`, this is worked out late. */
type Owners<S, P, Way> = {
  -readonly [K in keyof S as K extends GetterKeys<S>
    ? [P[K & keyof P]] extends ["lifted"]
      ? KeysOf<ValueOf<S[K], Way>>
      : never
    : never]: ValueOf<S[K], Way>;
};
type ValueAt<T, K> = T extends unknown ? T[K & keyof T] : never;
type OwnedKeys<O> = { [K in keyof O as O[K] extends Record<K, unknown> ? K : never]: ValueAt<O[K], K> } & {
  [K in keyof O as O[K] extends Record<K, unknown> ? never : K]?: ValueAt<O[K], K>;
};

/** What the lifted fields add to the value. */
type Lifted<S, P, Way> =
  HasGetters<S> extends true
    ? LiftedAmong<S, P, Exclude<keyof P & keyof S, GetterKeys<S>>, Way> & OwnedKeys<Owners<S, P, Way>>
    : LiftedAmong<S, P, keyof P & keyof S, Way>;

/** `T` as one plain object, unless working that out now would look into a getter of `S`. */
export type Flat<S, T> = HasGetters<S> extends true ? T : Plain<T>;

type OutputParts<S, P> = {
  -readonly [K in keyof S as When<P[K & keyof P], "optional" | "lifted", never, K>]: OutputOf<S[K]>;
} & {
  -readonly [K in keyof S as When<P[K & keyof P], "optional", K>]?: Exclude<OutputOf<S[K]>, undefined>;
} & Lifted<S, P, "out">;
type InputParts<S, P> = {
  -readonly [K in keyof S as When<P[K & keyof P], "optional" | "default" | "lifted", never, K>]: Input<S[K]>;
} & {
  -readonly [K in keyof S as When<P[K & keyof P], "optional" | "default", K>]?: Input<S[K]>;
} & Lifted<S, P, "in">;

// These two spell `Flat` out, so that for generic fields a declaration file has their name and not all their parts.

/** The type that a shape decodes to. */
export type ShapeOutput<S, P> = HasGetters<S> extends true ? OutputParts<S, P> : Plain<OutputParts<S, P>>;
/** The type that a shape encodes. */
export type ShapeInput<S, P> = HasGetters<S> extends true ? InputParts<S, P> : Plain<InputParts<S, P>>;

/** `A` with the keys of `B` added or replaced. */
export type Extended<A, B> = { [K in keyof A | keyof B]: K extends keyof B ? B[K] : A[K & keyof A] } & {};

/** The same for fields, among which a getter stays one. */
export type ExtendedFields<A, B> = { [K in keyof (A & B)]: K extends keyof B ? B[K] : A[K & keyof A] } & {};

/** Keys as zod takes them, `{ a: true }`. */
export type Mask<S> = { readonly [K in keyof S]?: true };

/** The fields `S`, with those under `Keys` optional. */
export type PartialFields<S, Keys> = {
  [K in keyof S]: K extends Keys
    ? [PresencesOf<S>[K]] extends ["default"]
      ? S[K]
      : S[K] extends { optional(): infer Optional extends Needs<TakesCodecs, Role, Presence | "lifted"> }
        ? Optional
        : S[K]
    : S[K];
};
/** The presences `P`, with those under `Keys` optional. */
export type PartialPresences<P, Keys> = {
  [K in keyof P]: K extends Keys ? When<P[K], "lifted" | "default", P[K], "optional"> : P[K];
};

/** The fields `S`, with those under `Keys` not optional. */
export type RequiredFields<S, Keys> = {
  [K in keyof S]: K extends Keys
    ? [PresencesOf<S>[K]] extends ["optional"]
      ? Codec<
          Exclude<OutputOf<S[K]>, undefined>,
          Exclude<Input<S[K]>, undefined>,
          S[K] extends HasRole<infer R> ? R : never,
          "required"
        >
      : S[K]
    : S[K];
};
/** The presences `P`, with those under `Keys` not optional. */
export type RequiredPresences<P, Keys> = {
  [K in keyof P]: K extends Keys ? When<P[K], "optional", "required", P[K]> : P[K];
};

/** The codec of `x.seq()` and `x.all()`. */
export interface ShapeCodec<S, P> extends Codec<ShapeOutput<S, P>, ShapeInput<S, P>, "object", "required"> {
  /** The fields, by key. */
  readonly shape: S;
  "~keys"?(key: keyof ShapeOutput<S, P>): void;
  /** Adds fields at the end. A field with an existing key replaces that field in its position. */
  extend<S2 extends object, P2>(
    shape: Fields<S2, P2>,
  ): ShapeCodec<ExtendedFields<S, S2>, Known<ExtendedFields<S, S2>, Extended<P, Inferred<S2, P2>>>>;
  /** Keeps only the fields in `mask`. */
  pick<M extends Mask<S>>(
    mask: M & Record<Exclude<keyof M, keyof S>, never>,
  ): ShapeCodec<Pick<S, keyof S & keyof M>, Pick<P, keyof P & keyof M>>;
  /** Drops the fields in `mask`. */
  omit<M extends Mask<S>>(
    mask: M & Record<Exclude<keyof M, keyof S>, never>,
  ): ShapeCodec<Omit<S, keyof M>, Omit<P, keyof M>>;
  /** Makes every field optional, or only those in `mask`. A field keeps its default. */
  partial<M extends Mask<S> = Mask<S>>(
    mask?: M & Record<Exclude<keyof M, keyof S>, never>,
  ): ShapeCodec<PartialFields<S, keyof M>, PartialPresences<P, keyof M>>;
  /** Makes every optional field required, or only those in `mask`. A field keeps its default. */
  required<M extends Mask<S> = Mask<S>>(
    mask?: M & Record<Exclude<keyof M, keyof S>, never>,
  ): ShapeCodec<RequiredFields<S, keyof M>, RequiredPresences<P, keyof M>>;
  /** Reports undeclared elements, attributes, text and keys as `unexpected` issues. */
  strict(): ShapeCodec<S, P>;
  /** Sets the namespace of the children. By default they inherit the element's namespace. */
  in(namespace: Namespace): ShapeCodec<S, P>;
}
