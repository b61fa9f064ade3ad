import type { Root } from "../../codec/root-types.js";
import type { ContentRole, Infer, Input, Plain, Typed } from "../../codec/types.js";
import type { XmlElement } from "../../xml/raw.js";

export type AnyElement = Typed<unknown, unknown, "element">;
export type KeyedVariants = Readonly<
  Record<string, Typed<unknown, unknown, Exclude<ContentRole, "group" | "elements">>>
>;
type NameOf<C> = C extends { readonly "~name": infer Name } ? Name : string;

// These distribute over the union of the items: a mapped type over an array that is not a tuple would lose
// the link between `kind` and `value`.

/** What `x.any([…])` decodes to, for the union `C` of its variants. */
export type VariantOutput<C> = C extends Typed ? { kind: NameOf<C>; value: Infer<C> } : never;
/** What `x.any([…])` encodes, for the union `C` of its variants. */
export type VariantInput<C> = C extends Typed ? { kind: NameOf<C>; value: Input<C> } : never;
/** What `x.any({…})` decodes to. */
export type KeyedOutput<V extends Readonly<Record<string, Typed>>> = {
  [K in keyof V & string]: { kind: K; value: Infer<V[K]> };
}[keyof V & string];
/** What `x.any({…})` encodes. */
export type KeyedInput<V> = { [K in keyof V & string]: { kind: K; value: Input<V[K]> } }[keyof V & string];
/** An unknown variant, as `.orRaw()` keeps it. */
export type RawVariant<Key extends string = "kind"> = Plain<Record<Key, "#raw"> & { value: XmlElement }>;

/** The codec of `x.any()`. */
export interface AnyCodec<T, In = T> extends Root<T, In, "choice", "required"> {
  /** Keeps an unknown element as `{ kind: "#raw", value }`, and writes it back. */
  orRaw(): AnyCodec<T | RawVariant, In | RawVariant>;
}
