import { Decoder } from "../decode/decoder.js";
import { RAW_LABEL } from "../model/node.js";
import { rawRoot } from "../plan/choice.js";
import type { Body, Part, TextPlan, UnionPlan } from "../plan/plan.js";
import type { Survey } from "../plan/survey.js";
import { isObject } from "../values/objects.js";
import type { Site } from "../values/site.js";
import type { Tag } from "../xml/events.js";
import { Tape } from "../xml/tape.js";
import type { Output } from "./output.js";

/** A stream keeps no more of its output than this for the check, so that its memory stays constant. */
const MAX_STREAMED = 1024 * 1024;

/** Asked for before an element is written, and run after it. A trial needs none. */
type Check = (() => void) | undefined;

/** Has the decoder read what a union wrote, and refuses a value that would come back as another option. */
export class ReadBack {
  private tape: Tape | undefined = undefined;
  private decoder: Decoder | undefined = undefined;

  constructor(
    private readonly output: Output,
    private readonly survey: Survey,
  ) {}

  /** `unionOf` gives the union that will read the element, and the index that must win there. */
  union(site: Site, unionOf: (tag: Tag) => readonly [UnionPlan, number] | undefined): Check {
    return this.record((tape, start) => {
      const tag = tape.events[start] as Tag;
      const [plan, written] = unionOf(tag) ?? [];
      if (!plan) return;
      const decoder = this.reader();
      decoder.readBack(tape, start, plan);
      const verdict = decoder.verdicts?.get(tag)?.get(plan);
      const rival = verdict?.best.option === written ? verdict?.tie : verdict?.best.option;
      if (rival !== undefined) this.output.reportRival(site, plan.options[rival]);
    });
  }

  /** A raw variant of `body`, marked under `key`, must not have the discriminator of a known one. */
  raw(site: Site, body: Body, key: string): Check {
    return this.record((tape, start) => {
      const value = this.reader().readBack(tape, start, body);
      if (!isObject(value) || value[key] !== RAW_LABEL)
        this.output.report(site, "ambiguous_variant", NOT_RAW);
    });
  }

  text(site: Site, options: readonly Part<TextPlan>[], written: number, text: string): void {
    const { output } = this;
    if (written === 0 || output.trials > 0) return;
    const rival = this.reader().readBackText(options.slice(0, written), text, output.writer.prefixes.scope);
    if (rival !== undefined) output.reportRival(site, options[rival]);
  }

  /** Gives up on the unions that are open, if they have grown too large. */
  limit(): void {
    if (this.tape && this.tape.size > MAX_STREAMED) this.stop();
  }

  private stop(): void {
    this.tape = this.decoder = this.output.writer.tap = undefined;
  }

  private reader(): Decoder {
    const limits = { ...this.output.settings.limits, unionBuffer: Number.POSITIVE_INFINITY };
    this.decoder ??= new Decoder(
      rawRoot([]),
      { limits, strict: false, entities: undefined, expanded: 0 },
      this.survey,
    );
    return this.decoder;
  }

  private record(check: (tape: Tape, start: number) => void): Check {
    const { output } = this;
    if (output.trials > 0) return undefined;
    const { faults } = output;
    const isOutermost = !this.tape;
    const tape = this.tape ?? new Tape();
    const start = tape.events.length;
    this.tape = output.writer.tap = tape;
    return () => {
      if (this.tape !== tape) return;
      // Indentation may stand before the element.
      if (output.faults === faults) check(tape, typeof tape.events[start] === "string" ? start + 1 : start);
      if (isOutermost) this.stop();
    };
  }
}

export const NOT_RAW =
  "This raw element would be read back as one that the codec declares. Write it as that.";
