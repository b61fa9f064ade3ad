import { DefinitionError } from "../issues/errors.js";
import { lazyNode, type Node } from "../model/node.js";
import { once } from "../plan/nodes.js";
import { CodecBase, codecOf, modified, nodeOf, typed } from "./codec.js";
import { nameSpec, type QualifiedName } from "./namespace.js";
import type { ElementCodec } from "./root-types.js";
import type { Codec, ContentRole, HasPresence, HasRole, Infer, Input, ScalarCodec, Typed } from "./types.js";

// `R` and `P` are inferred beside `C`: for a generic `C` they come from its constraint, where a lookup on `C`
// would stay unresolved and hide the keys of the enclosing object.

/**
 * One element. Its content is a scalar, a shape, a union, or elements, which makes it a wrapper.
 * A plain string as its name inherits the parent's namespace.
 * @example x.element("balance", x.seq({ account: x.attr(), amount: x.decimal() }))
 */
export function element<Name extends string, C extends Typed<unknown, unknown, ContentRole>, P>(
  name: Name | QualifiedName<Name>,
  content: C & HasPresence<P>,
): ElementCodec<Infer<C>, Input<C>, Name, P> {
  return codecOf({ kind: "element", name: nameSpec(name), inner: nodeOf(content, "x.element()") });
}

/**
 * Refers to a codec that is defined later, for recursion. Annotate that codec with `x.Content<T>`.
 * @example const tree: x.Content<Tree> = x.seq({ child: x.array(x.lazy(() => tree)) });
 */
export function lazy<C extends Typed, R, P>(
  get: () => C & HasRole<R> & HasPresence<P>,
): Codec<Infer<C>, Input<C>, R, P> & Pick<C, "~name" & keyof C> {
  if (typeof get !== "function")
    throw new DefinitionError("x.lazy() takes a function that returns the codec.");
  return codecOf(lazyNode(once(() => nodeOf(get(), "x.lazy()"))));
}

/** The codec of `x.embedded()`. */
export interface EmbeddedCodec<T, In> extends ScalarCodec<T, In> {
  /** Writes the document as a CDATA section rather than as escaped text. */
  cdata(): EmbeddedCodec<T, In>;
}

class Embedded extends CodecBase {
  constructor(
    private readonly inner: Node,
    cdata: boolean,
  ) {
    super({ kind: "embedded", inner, cdata });
  }

  cdata(): CodecBase {
    return new Embedded(this.inner, true);
  }
}

/** A whole document carried as escaped text or CDATA. Its issues keep their full path. */
export function embedded<C extends Typed<unknown, unknown, "element" | "choice" | "content">>(
  root: C,
): EmbeddedCodec<Infer<C>, Input<C>> {
  return typed(new Embedded(nodeOf(root, "x.embedded()"), false));
}

/** An element together with its exact source text, for checking a signature. Encoding writes `value`. */
export function verbatim<C extends Typed<unknown, unknown, "element">>(
  element: C,
): ElementCodec<
  { value: Infer<C>; source: string },
  { value: Input<C>; source?: string },
  C extends { "~name": infer Name extends string } ? Name : string,
  "required"
> {
  const inner = nodeOf(element, "x.verbatim()");
  return modified(inner, { kind: "verbatim" });
}
