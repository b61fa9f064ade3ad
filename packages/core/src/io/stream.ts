import { Producers } from "../encode/producers.js";
import type { SinglePlan } from "../plan/plan.js";
import { Output } from "./encode.js";
import type { EncodeOptions } from "./options.js";

/** A stream hands over its text once it has about this many characters. */
const CHUNK = 16 * 1024;

type Controller = ReadableStreamDefaultController<Uint8Array<ArrayBuffer>>;

/** Runs the encoder only as far as the stream's reader asks. */
class StreamSource {
  private output: Output | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private sent = false;
  private waiting = false;
  private cancelled = false;

  constructor(
    private readonly producers: Producers,
    private readonly begin: () => Output,
  ) {}

  async pull(controller: Controller): Promise<void> {
    try {
      this.output ??= this.begin();
      await this.fill(this.output, controller);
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

  private async fill(output: Output, controller: Controller): Promise<void> {
    this.sent = false;
    for (let feed = output.feed; feed; feed = output.feed) {
      if (output.length >= CHUNK && !this.sent) this.send(output, controller);
      if (this.sent) return;
      let next = feed.next();
      if ("then" in next) {
        // The timer fires only if the producer really waits, and then the records so far should not.
        this.timer ??= setTimeout(() => this.sendEarly(output, controller));
        this.waiting = true;
        next = await next;
        this.waiting = false;
        if (this.cancelled) return feed.abandon(next.value);
      }
      output.advance(feed, next);
    }
    this.send(output, controller);
    controller.close();
  }

  private sendEarly(output: Output, controller: Controller): void {
    this.timer = undefined;
    try {
      if (output.length > 0) this.send(output, controller);
    } catch (error) {
      controller.error(error);
      void this.cancel();
    }
  }

  private send(output: Output, controller: Controller): void {
    controller.enqueue(output.takeBytes());
    this.sent = true;
  }
}

export function encodeStream(
  root: SinglePlan,
  value: unknown,
  options: EncodeOptions | undefined,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const producers = new Producers(root, value);
  const source = new StreamSource(producers, () => {
    const output = new Output(root, value, options, true, producers);
    // The root's start tag leaves before the records show which prefixes they use.
    const { encoder } = output;
    if (output.feed) encoder?.writer.prefixes.reserveKnown(({ uri }) => !encoder.survey.declared.has(uri));
    return output;
  });
  return new ReadableStream(source, { highWaterMark: 0 });
}
