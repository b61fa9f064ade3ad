import { Encoder } from "../encode/encoder.js";
import type { Producers } from "../encode/producers.js";
import { type Result, resultOf, unwrap } from "../issues/errors.js";
import type { SinglePlan } from "../plan/plan.js";
import { Issues } from "../run/issues.js";
import type { Feed } from "../run/schedule.js";
import { siteAt } from "../run/site.js";
import { type EncodeOptions, encodeSettings } from "./options.js";
import { prolog } from "./prolog.js";

const OUTSIDE = siteAt(undefined);

/** One document on its way out: joins the options to an encoder, and hands over its text. */
export class Output {
  /** None if the options name an encoding that cannot be written. */
  encoder: Encoder | undefined = undefined;
  private issues = new Issues();
  private prolog = "";

  constructor(
    root: SinglePlan,
    value: unknown,
    options: EncodeOptions | undefined,
    asBytes: boolean,
    producers?: Producers,
  ) {
    this.attempt(() => {
      const settings = encodeSettings(options);
      this.prolog = prolog(options, settings, asBytes);
      this.encoder = new Encoder(root, settings);
      this.issues = this.encoder.issues;
      this.encoder.producers = producers;
    });
    this.attempt(() => this.encoder?.write(value));
  }

  get failed(): boolean {
    return this.issues.faults > 0;
  }

  /** The characters that wait to be taken. */
  get length(): number {
    return this.encoder?.writer.length ?? 0;
  }

  private attempt(action: () => void): void {
    let hasEnded = true;
    try {
      this.issues.attempt(OUTSIDE, action);
      hasEnded = this.failed;
    } finally {
      // A sheet that is not emptied stays alive until another is written.
      if (hasEnded) this.encoder?.writer.sheet.take();
    }
  }

  /** The iterable that the encoder waits for, unless it is done or has failed. */
  get feed(): Feed | undefined {
    return this.failed ? undefined : this.encoder?.schedule.run();
  }

  /** Goes on with the feed's next item or its end, up to where the encoder waits again. */
  advance(feed: Feed, { done, value }: IteratorResult<unknown>): void {
    const { schedule } = this.encoder as Encoder;
    if (done) schedule.drop();
    this.attempt(() => {
      if (done) feed.done();
      else feed.each(value);
      schedule.run();
    });
  }

  /** What has been written since the last call, unless there are issues. */
  take(): Result<string> {
    let text = this.prolog;
    this.prolog = "";
    if (!this.failed) {
      this.attempt(() => {
        text += this.encoder?.writer.take();
      });
    }
    return resultOf(text, this.issues.list);
  }

  takeBytes(): Uint8Array<ArrayBuffer> {
    const text = unwrap(this.take());
    return (this.encoder as Encoder).settings.charset.encode(text);
  }
}

export function encodeText(
  root: SinglePlan,
  value: unknown,
  options: EncodeOptions | undefined,
): Result<string> {
  return new Output(root, value, options, false).take();
}

export function encodeBytes(
  root: SinglePlan,
  value: unknown,
  options: EncodeOptions | undefined,
): Uint8Array<ArrayBuffer> {
  return new Output(root, value, options, true).takeBytes();
}
