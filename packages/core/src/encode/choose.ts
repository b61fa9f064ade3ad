import type { Part } from "../plan/plan.js";
import { chooseOption } from "../run/choose.js";
import type { Site } from "../run/site.js";
import { entryOf } from "../values/memo.js";
import { NO_NAMESPACE, nameIn } from "../xml/names.js";
import { Writer } from "../xml/writer.js";
import type { Encoder } from "./encoder.js";

/** For each encoder, the writer that is not in use: that of trials or, during one, the real one. */
const spareWriters = new WeakMap<Encoder, Writer>();

function divert(encoder: Encoder, isOnTrial: boolean): void {
  const spare = entryOf(spareWriters, encoder, () => {
    const writer = new Writer(encoder.settings);
    writer.open(nameIn(NO_NAMESPACE, "trial"));
    return writer;
  });
  if (!isOnTrial) encoder.writer.take();
  spareWriters.set(encoder, encoder.writer);
  encoder.writer = spare;
}

/** Has `write` write the option that fits the value best. What the trials write goes to a spare writer. */
export function writeBestOption<T extends Part>(
  encoder: Encoder,
  options: readonly T[],
  value: unknown,
  site: Site,
  write: (option: T, index: number) => unknown,
): unknown {
  return chooseOption(encoder.writing, options, value, site, write, (isOnTrial) =>
    divert(encoder, isOnTrial),
  );
}
