import { DefinitionError } from "../issues/errors.js";
import { once } from "../plan/nodes.js";
import { ID } from "../scalars/text.js";
import { codecOf, nodeOf } from "./codec.js";
import { scalarCodec } from "./scalars.js";
import type { Infer, Input, ScalarCodec, Typed } from "./types.js";

/** An id, unique in its document, by which `x.ref()` finds the object that has it. */
export function id(): ScalarCodec<string> {
  return scalarCodec(ID);
}

/**
 * An id in the XML, and in the value the very object that has it. Forward references and cycles work.
 * @example x.seq({ from: x.attr(x.ref(() => vertex)), to: x.attr(x.ref(() => vertex)) })
 */
export function ref<C extends Typed<unknown, unknown, "object" | "element" | "choice" | "content" | "group">>(
  target: () => C,
): ScalarCodec<Infer<C>, Input<C>> {
  if (typeof target !== "function")
    throw new DefinitionError("x.ref() takes a function that returns the codec.");
  return codecOf({ kind: "ref", resolve: once(() => nodeOf(target(), "x.ref()")) });
}
