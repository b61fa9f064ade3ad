import { codecOf, nodeOf } from "../../codec/codec.js";
import type { ElementCodec } from "../../codec/root-types.js";
import type { Infer, Input, Needs } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import { reject } from "../../issues/issue.js";
import { checkOptions } from "../../issues/options.js";
import { show } from "../../issues/wording.js";
import type { WrapStep } from "../../plan/steps.js";
import type { Tag } from "../../xml/events.js";
import { sourceTextOf, WITH_SOURCE } from "./source.js";
import { writeSource } from "./write.js";

const VERBATIM: WrapStep = {
  kind: "wrap",
  key: "source",
  find(reading, site) {
    const source = sourceTextOf(reading)?.of(site.node as Tag);
    return (
      source ??
      (reading.issues.trials > 0
        ? ""
        : reject("x.verbatim() needs the source text, which events do not carry."))
    );
  },
  setUp: WITH_SOURCE,
};

/**
 * An element together with its exact source text, for example to check a signature.
 *
 * @param options.write By default, encoding writes `value`. With `"source"`, it writes `source` unchanged if there
 * is one. That source must decode to `value` in the position where it is written.
 */
export function verbatim<
  C extends Needs<"x.verbatim() takes one element, so wrap this in x.element().", "element">,
>(
  element: C,
  options?: { write?: "value" | "source" },
): ElementCodec<
  { value: Infer<C>; source: string },
  { value: Input<C>; source?: string },
  C extends { "~name": infer Name extends string } ? Name : string,
  "required"
> {
  const inner = nodeOf(element, "x.verbatim()");
  checkOptions(options, { write: "own" }, "x.verbatim(): ");
  const write = options?.write ?? "value";
  if (write !== "value" && write !== "source")
    throw new DefinitionError(`x.verbatim(): write is "value" or "source", not ${show(write)}.`);
  return codecOf({
    kind: "verbatim",
    step: write === "source" ? { ...VERBATIM, write: writeSource } : VERBATIM,
    inner,
    check(checker) {
      if (checker.root(inner, "x.verbatim()").form !== "element" && write === "source")
        throw new DefinitionError('x.verbatim() with write: "source" takes an x.element().');
    },
  });
}
