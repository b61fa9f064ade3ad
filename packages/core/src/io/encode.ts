import { Encoder } from "../encode/encoder.js";
import { Producers } from "../encode/producers.js";
import type { Feed } from "../encode/schedule.js";
import { type Result, resultOf, unwrap } from "../issues/errors.js";
import type { Single } from "../plan/plan.js";
import { Run } from "../values/run.js";
import { siteAt } from "../values/site.js";
import { type EncodeOptions, encodeSettings, prolog } from "./options.js";

/** A stream hands over its text once it has about this many characters. */
const CHUNK = 16 * 1024;

const OUTSIDE = siteAt(undefined);

/** One document on its way out. */
class Job {
  /** None if the options name an encoding that cannot be written. */
  encoder: Encoder | undefined = undefined;
  private run = new Run();
  private prolog = "";

  constructor(
    root: Single,
    value: unknown,
    options: EncodeOptions | undefined,
    asBytes: boolean,
    private readonly producers?: Producers,
  ) {
    this.attempt(() => {
      const settings = encodeSettings(options);
      this.prolog = prolog(options, settings, asBytes);
      this.run = this.encoder = new Encoder(root, settings);
      this.encoder.producers = producers;
    });
    this.attempt(() => this.encoder?.write(value));
  }

  get failed(): boolean {
    return this.run.faults > 0;
  }

  /** The characters that wait to be taken. */
  get length(): number {
    return this.encoder?.writer.length ?? 0;
  }

  private attempt(action: () => void): void {
    this.run.attempt(OUTSIDE, action);
  }

  /** The iterable that the encoder waits for, unless it is done or has failed. */
  get feed(): Feed | undefined {
    return this.failed ? undefined : this.encoder?.schedule.run();
  }

  /** Goes on with the feed's next item or its end, up to where the encoder waits again. */
  advance(feed: Feed, { done, value }: IteratorResult<unknown>): void {
    const { schedule } = this.encoder as Encoder;
    feed.producer.item = value;
    if (done) {
      schedule.drop();
      this.producers?.ended(feed.producer);
    }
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
    return resultOf(text, this.run.issues);
  }

  takeBytes(): Uint8Array<ArrayBuffer> {
    const text = unwrap(this.take());
    return (this.encoder as Encoder).settings.charset.encode(text);
  }
}

export function encodeText(root: Single, value: unknown, options: EncodeOptions | undefined): Result<string> {
  return new Job(root, value, options, false).take();
}

export function encodeBytes(
  root: Single,
  value: unknown,
  options: EncodeOptions | undefined,
): Uint8Array<ArrayBuffer> {
  return new Job(root, value, options, true).takeBytes();
}

type Controller = ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>;

/** Runs the encoder only as far as the stream's reader asks. */
class StreamSource {
  private job: Job | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private sent = false;
  private waiting = false;
  private cancelled = false;

  constructor(
    private readonly producers: Producers,
    private readonly begin: () => Job,
  ) {}

  async pull(controller: Controller): Promise<void> {
    try {
      this.job ??= this.begin();
      await this.fill(this.job, controller);
    } catch (error) {
      this.waiting = false;
      await this.cancel();
      throw error;
    } finally {
      clearTimeout(this.timer);
      this.timer = undefined;
    }
  }

  async cancel(): Promise<void> {
    this.cancelled = true;
    clearTimeout(this.timer);
    const closed = this.producers.close();
    // A producer that is waiting only returns once it has its next item, which may be never.
    if (!this.waiting) await closed;
  }

  private async fill(job: Job, controller: Controller): Promise<void> {
    this.sent = false;
    for (let feed = job.feed; feed; feed = job.feed) {
      if (job.length >= CHUNK && !this.sent) this.send(job, controller);
      if (this.sent) return;
      let next = feed.producer.cursor.next();
      if ("then" in next) {
        // The timer fires only if the producer really waits, and then the records so far should not.
        this.timer ??= setTimeout(() => this.sendEarly(job, controller));
        this.waiting = true;
        next = await next;
        this.waiting = false;
        if (this.cancelled) {
          feed.producer.item = next.value;
          return this.producers.close(feed.producer);
        }
      }
      job.advance(feed, next);
    }
    this.send(job, controller);
    controller.close();
  }

  private sendEarly(job: Job, controller: Controller): void {
    this.timer = undefined;
    try {
      if (job.length > 0) this.send(job, controller);
    } catch (error) {
      controller.error(error);
      void this.cancel();
    }
  }

  private send(job: Job, controller: Controller): void {
    controller.enqueue(job.takeBytes());
    this.sent = true;
  }
}

export function encodeStream(
  root: Single,
  value: unknown,
  options: EncodeOptions | undefined,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const producers = new Producers(root, value);
  const source = new StreamSource(producers, () => {
    const job = new Job(root, value, options, true, producers);
    // The root's start tag leaves before the records show which prefixes they use.
    if (job.feed) job.encoder?.writer.prefixes.reserveKnown();
    return job;
  });
  return new ReadableStream(source, { highWaterMark: 0 });
}
