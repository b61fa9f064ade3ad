import { decodeJson, encodeJson } from "../io/json.js";
import type { EncodeOptions } from "../io/options.js";
import { DefinitionError, type Result, unwrap } from "../issues/errors.js";
import { compiler, PLACEHOLDER } from "../plan/compiler.js";
import { once } from "../plan/nodes.js";
import type { Term } from "../plan/plan.js";
import { NO_NAMESPACE } from "../xml/names.js";
import { nodeOf } from "./codec.js";
import type { Format } from "./root-types.js";
import type { ContentRole, Infer, Input, Same, Typed } from "./types.js";

/** What `x.json()` gives. Of the options, it heeds `unknown`, `indent` and `limits.depth`. */
export interface JsonFormat<T, In = Same<T>> extends Format<T, In> {
  /** Like `encode`, but returns the error. */
  safeEncode(value: In, options?: EncodeOptions): Result<string>;
}

/**
 * Reads and writes JSON text from the same definition, with the same checks. The JSON has the value's shape.
 * @param options.root `true` wraps the value under the element's name, and a string under that name.
 */
export function json<C extends Typed<unknown, unknown, ContentRole | "repeated">>(
  codec: C,
  options?: { root?: boolean | string },
): JsonFormat<Infer<C>, Input<C>> {
  const node = nodeOf(codec, "x.json()");
  const root = options?.root;
  const plan = once((): [Term, string | undefined] => {
    const term = compiler.term(node, PLACEHOLDER, NO_NAMESPACE);
    if (root !== true) return [term, root === false ? undefined : root];
    const { core } = compiler.peel(node);
    if (core.kind === "element") return [term, core.name.name];
    throw new DefinitionError(
      'x.json(): root: true needs an x.element(). Give the name itself: root: "name".',
    );
  });
  const format: JsonFormat<unknown> = {
    decode: (input, settings) => unwrap(format.safeDecode(input, settings)),
    safeDecode: (input, settings) => decodeJson(...plan(), input, settings),
    encode: (value, settings) => unwrap(format.safeEncode(value, settings)),
    safeEncode: (value, settings) => encodeJson(...plan(), value, settings),
  };
  return format as JsonFormat<Infer<C>, Input<C>>;
}
