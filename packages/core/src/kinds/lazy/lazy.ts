import { codecOf, nodeOf } from "../../codec/codec.js";
import type { Codec, HasPresence, HasRole, Infer, Input, Typed } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import { lazyNode } from "../../plan/node.js";
import { once } from "../../values/memo.js";

/**
 * Refers to a codec that is defined later, for recursion. Give that codec the type `x.Content<T>`.
 *
 * @example const tree: x.Content<Tree> = x.seq({ child: x.array(x.lazy(() => tree)) });
 */
export function lazy<C extends Typed, R, P>(
  get: () => C & HasRole<R> & HasPresence<P>,
): Codec<Infer<C>, Input<C>, R, P> & Pick<C, "~name" & keyof C> {
  if (typeof get !== "function")
    throw new DefinitionError("x.lazy() takes a function that returns the codec.");
  return codecOf(lazyNode(once(() => nodeOf(get(), "x.lazy()"))));
}
