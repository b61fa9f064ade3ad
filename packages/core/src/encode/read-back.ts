import { Decoder } from "../decode/decoder.js";
import { Frame } from "../decode/frame.js";
import { BY_NODES } from "../decode/places.js";
import { Replay } from "../decode/replay.js";
import type { ContentPlan } from "../plan/plan.js";
import { NO_STEPS } from "../plan/steps.js";
import { Trial } from "../run/trial.js";
import type { Tag } from "../xml/events.js";
import { Tape } from "../xml/tape.js";
import type { Encoder } from "./encoder.js";

/** A stream keeps no more of its output than this for reading back, so that its memory stays constant. */
const MAX_STREAMED = 1024 * 1024;

/** Has a decoder read what an encoder has just written, to find a value that would come back as another. */
export class ReadBack {
  /** Kinds cache what the decoder reads under this key. The encoder of an embedded document shares it. */
  cacheKey: object = {};
  private tape: Tape | undefined = undefined;
  private decoder: Decoder | undefined = undefined;

  constructor(private readonly encoder: Encoder) {}

  static of(encoder: Encoder): ReadBack {
    encoder.readBack ??= new ReadBack(encoder);
    return encoder.readBack;
  }

  /**
   * Has `write` write one element. Then `check` gets its start tag, and a function that reads it with a plan and
   * gives the value. In a trial, or after an issue, there is no check.
   */
  element(
    write: () => void,
    check: (tag: Tag, read: (plan: ContentPlan) => unknown, replay: Replay) => void,
  ): void {
    const { issues, schedule, writer } = this.encoder;
    if (issues.trials > 0) {
      write();
      return;
    }
    const { faults } = issues;
    const isOutermost = !this.tape;
    const tape = this.tape ?? new Tape();
    const from = tape.events.length;
    this.tape = writer.tap = tape;
    write();
    schedule.after(() => {
      if (this.tape !== tape) return;
      // Indentation may stand before the element.
      const start = typeof tape.events[from] === "string" ? from + 1 : from;
      if (issues.faults === faults) {
        this.withDecoder((decoder) => {
          decoder.replay ??= new Replay(decoder, tape);
          const { replay } = decoder;
          check(tape.events[start] as Tag, (plan) => readAgain(decoder, replay, start, plan), replay);
        });
      }
      if (isOutermost) this.stop();
    });
  }

  /** Gives `read` the decoder. A prefix that it finds unbound is never declared there later, which would change what the text means. */
  withDecoder<T>(read: (decoder: Decoder) => T): T {
    const { root, settings, survey, writer, writing } = this.encoder;
    const limits = { ...settings.limits, unionBuffer: Number.POSITIVE_INFINITY };
    this.decoder ??= new Decoder(root, { limits, strict: false, entities: undefined, expanded: 0 }, survey);
    const { decoder } = this;
    decoder.cacheKey = this.cacheKey;
    decoder.reading.references?.learnFrom(writing.references);
    return writer.prefixes.keepingUnbound(() => read(decoder));
  }

  /** Called between streamed items. Gives up on the elements that are open, if they have grown too large. */
  trim(): void {
    this.cacheKey = {};
    if (this.tape && this.tape.size > MAX_STREAMED) this.stop();
  }

  private stop(): void {
    this.tape = this.decoder = this.encoder.writer.tap = undefined;
  }
}

/** Reads the element at `start`, which ends the tape, on trial. */
function readAgain(decoder: Decoder, replay: Replay, start: number, plan: ContentPlan): unknown {
  const { issues, document } = decoder;
  const trial = Trial.begin(issues, document, BY_NODES, 0);
  replay.rewind(start);
  // Never released, so that the verdicts on inner unions last for the outer ones.
  replay.hold();
  decoder.enter(new Frame(decoder, document, replay.tape.events[start] as Tag, NO_STEPS), plan);
  replay.play();
  return trial.end(issues, decoder.value).value;
}
