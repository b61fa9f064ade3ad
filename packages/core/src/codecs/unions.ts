import { DefinitionError } from "../issues/errors.js";
import { show } from "../issues/wording.js";
import type { AnyNode, DiscriminatedNode, Node } from "../model/node.js";
import { isPlain } from "../values/objects.js";
import type { XmlElement } from "../xml/raw.js";
import { CodecBase, codecOf, nodeOf, typed } from "./codec.js";
import type { Root } from "./root-types.js";
import type { Codec, ContentRole, HasRole, Infer, Input, Plain, Typed } from "./types.js";

type AnyElement = Typed<unknown, unknown, "element">;
type KeyedVariants = Readonly<
  Record<string, Typed<unknown, unknown, Exclude<ContentRole, "group" | "elements">>>
>;
type NameOf<C> = C extends { readonly "~name": infer Name } ? Name : string;

// These distribute over the union of the items: a mapped type over an array that is not a tuple would lose
// the
// link between `kind` and `value`.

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

/** The codec of `x.discriminatedUnion()`. */
export interface DiscriminatedCodec<T, In, Key extends string> extends Codec<T, In, "object", "required"> {
  /** Keeps an element with an unknown discriminator as `{ [key]: "#raw", value }`, and writes it back. */
  orRaw(): DiscriminatedCodec<T | RawVariant<Key>, In | RawVariant<Key>, Key>;
}

class Choice extends CodecBase {
  constructor(private readonly choice: AnyNode | DiscriminatedNode) {
    super(choice);
  }

  orRaw(): CodecBase {
    return new Choice({ ...this.choice, orRaw: true });
  }
}

function nodesOf(options: unknown, user: string): Node[] {
  if (Array.isArray(options)) return options.map((option) => nodeOf(option, user));
  throw new DefinitionError(`${user} takes an array of codecs, not ${show(options)}.`);
}

function anyNode(given: unknown, user: string): AnyNode {
  const variants = isPlain(given)
    ? Object.entries(given).map(([key, variant]) => [key, nodeOf(variant, user)] as const)
    : nodesOf(given, user).map((node) => [undefined, node] as const);
  return { kind: "any", variants, orRaw: false };
}

/**
 * One of several elements, decided by its name. Its value is `{ kind, value }`, and `kind` is the local name.
 * Variants that share a name are decided by their content.
 */
export function any<V extends readonly AnyElement[]>(
  variants: V,
): AnyCodec<VariantOutput<V[number]>, VariantInput<V[number]>>;
/** The same with each `kind` given by a key, which also names the element of a variant that has none. */
export function any<V extends KeyedVariants>(variants: V): AnyCodec<KeyedOutput<V>, KeyedInput<V>>;
export function any(variants: unknown): unknown {
  return new Choice(anyNode(variants, "x.any()"));
}

/** Text and elements in document order. It is never re-indented. */
export function mixed<V extends readonly AnyElement[]>(
  variants: V,
): Codec<
  (string | VariantOutput<V[number]>)[],
  readonly (string | VariantInput<V[number]>)[],
  "content",
  "required"
>;
/** The same, with the variants given by an `x.any()`, which may have `.orRaw()`. */
export function mixed<T, In>(
  variants: AnyCodec<T, In>,
): Codec<(string | T)[], readonly (string | In)[], "content", "required">;
/** The same with each `kind` given by a key. */
export function mixed<V extends KeyedVariants>(
  variants: V,
): Codec<(string | KeyedOutput<V>)[], readonly (string | KeyedInput<V>)[], "content", "required">;
export function mixed(variants: unknown): unknown {
  const given = variants instanceof Choice && variants["~node"];
  return codecOf({
    kind: "mixed",
    inner: given && given.kind === "any" ? given : anyNode(variants, "x.mixed()"),
  });
}

/** An option that has the field `Key`, as far as its type can tell. */
interface Discriminable<Key extends string> extends Typed<unknown, unknown, "object", "required"> {
  "~keys"?(key: Key extends `${infer Head}.${string}` ? Head : Key): void;
}

/**
 * One of several shapes, decided by the field `key`: an attribute, a child, the text or `xsi:type`.
 * That field is a literal or an enum, and may stand anywhere. A dotted key reaches into a nested shape.
 * @example x.discriminatedUnion("type", [x.seq({ type: x.attr(x.literal("dog")), barks: x.boolean() }), cat])
 */
export function discriminatedUnion<
  Key extends string,
  Options extends readonly Discriminable<NoInfer<Key>>[],
>(key: Key, options: Options): DiscriminatedCodec<Infer<Options[number]>, Input<Options[number]>, Key> {
  if (typeof key !== "string")
    throw new DefinitionError("x.discriminatedUnion() takes the discriminator's key first.");
  return typed(
    new Choice({
      kind: "discriminatedUnion",
      key,
      options: nodesOf(options, "x.discriminatedUnion()"),
      orRaw: false,
    }),
  );
}

/** The role of a union whose options have the roles `R`. */
export type UnionRole<R> = [R] extends ["scalar"]
  ? "scalar"
  : [R] extends ["element" | "choice"]
    ? "choice"
    : ContentRole extends R
      ? ContentRole
      : "content";

/**
 * One of several scalars, shapes or elements, decided by structure: the option that decodes without issues
 * and
 * skips the fewest nodes, and on a tie the first.
 */
export function union<Options extends readonly Typed<unknown, unknown, ContentRole, "required">[]>(
  options: Options,
): Codec<Infer<Options[number]>, Input<Options[number]>, UnionRole<RoleOf<Options[number]>>, "required"> {
  return codecOf({ kind: "union", options: nodesOf(options, "x.union()") });
}

/** The role of a codec. */
export type RoleOf<C> = C extends HasRole<infer R> ? R : never;
