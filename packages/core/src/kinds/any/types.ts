import type { Root } from "../../codec/root-types.js";
import type { ContentRole, HasOutput, Infer, Input, Needs, Plain } from "../../codec/types.js";
import type { XmlElement } from "../../xml/raw.js";

export type TakesElements =
  "Each variant in an array is one x.element(). For groups or arrays use x.choice().";
export type KeyedVariants = Readonly<
  Record<
    string,
    Needs<
      "A variant is one element or its content. For groups or arrays use x.choice().",
      Exclude<ContentRole, "group" | "elements">
    >
  >
>;
type NameOf<C> = C extends { readonly "~name": infer Name } ? Name : string;

// These distribute over the union of the items: a mapped type over an array that is not a tuple would lose
// the link between `kind` and `value`.

/** What `x.any([…])` decodes to, for the union `C` of its variants. */
export type VariantOutput<C> = C extends HasOutput ? { kind: NameOf<C>; value: Infer<C> } : never;
/** What `x.any([…])` encodes, for the union `C` of its variants. */
export type VariantInput<C> = C extends HasOutput ? { kind: NameOf<C>; value: Input<C> } : never;
/** A key as a `kind`. A number is a string at run time, and a wildcard has a kind of its own. */
type KindOf<K, Name> = [Name, "#raw"] extends ["#raw", Name] ? "#raw" : K extends number ? `${K}` : K;
type Key<V> = keyof V & (string | number);

/** What `x.any({…})` decodes to. */
export type KeyedOutput<V extends Readonly<Record<string, HasOutput>>, Names = unknown> = {
  [K in Key<V>]: { kind: KindOf<K, Names[K & keyof Names]>; value: Infer<V[K]> };
}[Key<V>];
/** What `x.any({…})` encodes. */
export type KeyedInput<V, Names = unknown> = {
  [K in Key<V>]: { kind: KindOf<K, Names[K & keyof Names]>; value: Input<V[K]> };
}[Key<V>];

/** Has the name of each variant's element inferred, even where the variant is generic. */
export type ElementNames<Names> = {
  readonly [K in keyof Names]: { readonly "~output": unknown; readonly "~name"?: Names[K] };
};

/** An unknown variant, as `.orRaw()` keeps it. */
export type RawVariant<Key extends string = "kind"> = Plain<Record<Key, "#raw"> & { value: XmlElement }>;

/** The codec of `x.any()`. */
export interface AnyCodec<T, In = T> extends Root<T, In, "choice", "required"> {
  /** Accepts an unknown element as `{ kind: "#raw", value }`, and writes it back. */
  orRaw(): AnyCodec<T | RawVariant, In | RawVariant>;
}
