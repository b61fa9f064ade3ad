import type { ArrayNode } from "../model/node.js";
import { CodecBase, codecOf, nodeOf, typed } from "./codec.js";
import { narrowed } from "./scalars.js";
import type { Codec, ContentRole, HasRole, Infer, Input, Role, Typed } from "./types.js";

/** The codec of `x.array()`. */
export interface ArrayCodec<Item, In = Item, R = Role> extends Codec<Item[], readonly In[], R, "required"> {
  /** At least this many items. */
  min(count: number): ArrayCodec<Item, In, R>;
  /** At most this many items. */
  max(count: number): ArrayCodec<Item, In, R>;
}

class Repeated extends CodecBase {
  constructor(private readonly array: ArrayNode) {
    super(array);
  }

  min(count: number): CodecBase {
    return new Repeated(narrowed(this.array, "min", count));
  }

  max(count: number): CodecBase {
    return new Repeated(narrowed(this.array, "max", count));
  }
}

/**
 * The item repeated, with no wrapper. Its value is always an array, also for none or one.
 * @example x.element("Payload", x.array(x.element("Year", x.int()))) // with a wrapper
 */
export function array<
  C extends Typed<unknown, unknown, Exclude<ContentRole, "elements">, "required" | "default">,
  R,
>(
  item: C & HasRole<R>,
): ArrayCodec<Infer<C>, Input<C>, [R] extends ["scalar" | "object" | "content"] ? "repeated" : "elements"> {
  return typed(new Repeated({ kind: "array", inner: nodeOf(item, "x.array()") }));
}

/** Children with free names, which become the keys. With an `x.array()` as the value, a name may repeat. */
export function record<C extends Typed<unknown, unknown, ContentRole | "repeated">>(
  value: C,
): Codec<Record<string, Infer<C>>, Readonly<Record<string, Input<C>>>, "content", "required"> {
  return codecOf({ kind: "record", inner: nodeOf(value, "x.record()") });
}
