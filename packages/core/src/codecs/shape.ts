import { DefinitionError } from "../issues/errors.js";
import { show } from "../issues/wording.js";
import type { ShapeNode } from "../model/node.js";
import { isPlain } from "../values/objects.js";
import { CodecBase, codecOf, nodeOf, typed } from "./codec.js";
import type { Namespace } from "./namespace.js";
import type { Codec, HasPresence, Infer, Input, Plain, Presence, Role, Typed } from "./types.js";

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

type Traits = Omit<ShapeNode, "fields">;

class ShapeBase extends CodecBase {
  readonly shape: Readonly<Record<string, unknown>>;

  constructor(
    shape: unknown,
    private readonly traits: Traits,
  ) {
    super({
      ...traits,
      fields: new Map(entriesOf(shape).map(([key, field]) => [key, nodeOf(field, `The field ${show(key)}`)])),
    });
    this.shape = Object.freeze({ ...(shape as object) });
  }

  extend(shape: unknown): CodecBase {
    return new ShapeBase({ ...this.shape, ...Object.fromEntries(entriesOf(shape)) }, this.traits);
  }

  pick(mask: Record<string, unknown>): CodecBase {
    return this.filter(mask, true);
  }

  omit(mask: Record<string, unknown>): CodecBase {
    return this.filter(mask, false);
  }

  strict(): CodecBase {
    return new ShapeBase(this.shape, { ...this.traits, strict: true });
  }

  in(namespace: Namespace): CodecBase {
    if (typeof namespace !== "function")
      throw new DefinitionError(`.in() takes a namespace, x.ns("…"), not ${show(namespace)}.`);
    return new ShapeBase(this.shape, { ...this.traits, namespace });
  }

  private filter(mask: Record<string, unknown>, keep: boolean): CodecBase {
    const keys = entriesOf(mask).flatMap(([key, chosen]) => (chosen ? key : []));
    const unknown = keys.find((key) => !Object.hasOwn(this.shape, key));
    if (unknown !== undefined) throw new DefinitionError(`This shape has no field ${show(unknown)}.`);
    return new ShapeBase(
      Object.fromEntries(Object.entries(this.shape).filter(([key]) => keys.includes(key) === keep)),
      this.traits,
    );
  }
}

function entriesOf(shape: unknown): [string, unknown][] {
  if (isPlain(shape)) return Object.entries(shape);
  throw new DefinitionError(`Expected an object with a key for each field, found ${show(shape)}.`);
}

/**
 * Attributes, and children in the declared order. A key names its element, unless its codec names its own.
 * @example x.seq({ id: x.attr(), to: x.text(), note: x.text().optional() })
 */
export function seq<S extends Shape, P>(shape: S & Presences<P>): ShapeCodec<S, P> {
  return typed(new ShapeBase(shape, { kind: "shape", ordered: true, strict: false, namespace: undefined }));
}

/**
 * Attributes, and children in any order, repeated ones interleaved. They are written in the declared order.
 */
export function all<S extends Shape, P>(shape: S & Presences<P>): ShapeCodec<S, P> {
  return typed(new ShapeBase(shape, { kind: "shape", ordered: false, strict: false, namespace: undefined }));
}

/**
 * A run of siblings with no element of its own.
 * @example x.array(x.group(x.seq({ key: x.text(), value: x.int() })))
 */
export function group<C extends Typed<unknown, unknown, "object">>(
  members: C,
): Codec<Infer<C>, Input<C>, "group", "required"> {
  return codecOf({ kind: "group", inner: nodeOf(members, "x.group()") });
}

/** The codec of `x.lift()`. */
export interface LiftCodec<T, In> extends Typed<T, In, "lift", "lifted"> {
  /** The element may be absent, and its fields then are. It is written if any of them has a value. */
  optional(): LiftCodec<Partial<T>, Partial<In>>;
  /** Adds a check on the lifted fields, in both directions. */
  refine(test: (value: T) => unknown, message?: string): LiftCodec<T, In>;
}

/** The key's element stays in the XML, and its fields move up into the parent's value. */
export function lift<C extends Typed<unknown, unknown, "object" | "element", "required">>(
  fields: C,
): LiftCodec<Infer<C>, Input<C>> {
  return codecOf({ kind: "lift", inner: nodeOf(fields, "x.lift()") });
}
