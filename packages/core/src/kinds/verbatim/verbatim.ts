import { codecOf, nodeOf } from "../../codec/codec.js";
import type { ElementCodec } from "../../codec/root-types.js";
import type { Infer, Input, Typed } from "../../codec/types.js";
import type { Decoder } from "../../decode/decoder.js";
import { reject } from "../../issues/issue.js";
import type { WrapStep } from "../../plan/steps.js";
import type { Reading } from "../../run/reading.js";
import type { Tag } from "../../xml/events.js";
import { detach } from "../../xml/text.js";
import { KeptSource } from "./kept-source.js";

/** For each decoding that reads text: gives the source of the element that has just ended. */
const sources = new WeakMap<Reading, (tag: Tag) => string>();

const VERBATIM: WrapStep = {
  kind: "wrap",
  key: "source",
  find(reading, site) {
    const source = sources.get(reading)?.(site.node as Tag);
    return (
      source ??
      (reading.issues.trials > 0
        ? ""
        : reject("x.verbatim() needs the source text, which events do not carry."))
    );
  },
  setUp: {
    reader(reader, decoder) {
      const kept = new KeptSource();
      reader.onChunk = (text) =>
        kept.add(detach(text), Math.min(neededFrom(decoder), reader.tokenizer.tokenStart));
      sources.set(decoder.reading, (tag) =>
        kept.slice(tag.start, decoder.endOffset, decoder.records !== undefined),
      );
    },
  },
};

/** The offset of the earliest source text that an open or a recorded element may yet need. */
function neededFrom({ replay, top }: Decoder): number {
  let from = (replay?.tape.events[0] as Tag | undefined)?.start ?? Number.POSITIVE_INFINITY;
  for (let frame = top; frame.parent; frame = frame.below)
    if (frame.steps.includes(VERBATIM)) from = Math.min(from, frame.node.start);
  return from;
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
  return codecOf({
    kind: "verbatim",
    step: VERBATIM,
    inner,
    check: (checker) => checker.root(inner, "x.verbatim()"),
  });
}
