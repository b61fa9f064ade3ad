import { codecOf, nodeOf } from "../../codec/codec.js";
import type { ElementCodec } from "../../codec/root-types.js";
import type { Infer, Input, Needs } from "../../codec/types.js";
import { reject } from "../../issues/issue.js";
import type { WrapStep } from "../../plan/steps.js";
import type { Tag } from "../../xml/events.js";
import { sourceTextOf, WITH_SOURCE } from "./source.js";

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

/** An element together with its exact source text, for checking a signature. Encoding writes `value`. */
export function verbatim<
  C extends Needs<"x.verbatim() takes one element, so wrap this in x.element().", "element">,
>(
  element: C,
): ElementCodec<
  { value: Infer<C>; source: string },
  { value: Input<C>; source?: string },
  C extends { "~name": infer Name extends string } ? Name : string,
  "required"
> {
  const inner = nodeOf(element, "x.verbatim()");
  return codecOf({
    kind: "verbatim",
    step: VERBATIM,
    inner,
    check: (checker) => checker.root(inner, "x.verbatim()"),
  });
}
