import { Decoder } from "../decode/decoder.js";
import { Readings } from "../decode/embedded.js";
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
  private readings: Readings | undefined = undefined;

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
      if (!isObject(value) || value[key] !== RAW_LABEL) this.output.reportNotRaw(site);
    });
  }

  text(site: Site, options: readonly Part<TextPlan>[], written: number, text: string): void {
    const { output } = this;
    if (written === 0 || output.trials > 0) return;
    const { prefixes } = output.writer;
    // An embedded document competes with earlier ones. Any other option loses to the first that reads.
    const rivals = options.slice(0, options[written].plan.kind === "embedded" ? written + 1 : written);
    const rival = prefixes.keepingUnbound(() => this.reader().readBackText(rivals, text, prefixes.scope));
    if (rival !== undefined && rival !== written) output.reportRival(site, options[rival]);
  }

  /** Lets the encoder of an embedded document add to what is known here, since that will be read again. */
  shareWith(inner: ReadBack): void {
    this.readings ??= new Readings(new Map());
    inner.readings = this.readings;
  }

  /** Gives up on the unions that are open, if they have grown too large. */
  limit(): void {
    this.readings = undefined;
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
    if (this.decoder.links) this.decoder.links.shapeOf = (id) => this.output.shapeOf(id);
    this.readings ??= new Readings(new Map());
    this.decoder.readings = this.readings;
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
      const at = typeof tape.events[start] === "string" ? start + 1 : start;
      if (output.faults === faults) output.writer.prefixes.keepingUnbound(() => check(tape, at));
      if (isOutermost) this.stop();
    };
  }
}
