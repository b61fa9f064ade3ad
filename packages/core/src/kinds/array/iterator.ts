import { Pump } from "../../io/decode.js";
import type { DecodeOptions } from "../../io/options.js";
import { Session } from "../../io/session.js";
import { type Result, unwrap } from "../../issues/errors.js";
import type { Plan, SinglePlan } from "../../plan/plan.js";
import { catchStreamErrors } from "../../values/iterables.js";
import type { Entries } from "../../values/objects.js";
import { RecordQueue, type StreamedRecord } from "./records.js";

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/** The records of one document. Not a generator, which takes several promises for each. */
export class RecordIterator implements AsyncIterableIterator<unknown> {
  private readonly session: Session;
  private readonly pump: Pump;
  private readonly records: RecordQueue;
  private batch: StreamedRecord[] = [];
  private enclosing: StreamedRecord["enclosing"] = [];
  private outer: readonly Entries[] | undefined = undefined;
  private outcome: Result<unknown> | undefined = undefined;
  private closed = false;
  /** The call to `next` that is reading, which later calls must wait for. */
  private reading: Promise<unknown> | undefined = undefined;
  private readonly abort = (): void => void this.pump.close();

  constructor(
    root: SinglePlan,
    lists: ReadonlySet<Plan>,
    source: unknown,
    private readonly options: DecodeOptions | undefined,
    private readonly safe: boolean,
  ) {
    catchStreamErrors(source);
    this.session = new Session(root, options);
    this.pump = new Pump(this.session, source, options?.signal);
    this.records = this.session.decoder.records = new RecordQueue(this.session.decoder, lists);
    options?.signal?.addEventListener("abort", this.abort);
  }

  get context(): Entries {
    return this.enclosing[0]?.() ?? {};
  }

  get ancestors(): readonly Entries[] {
    this.outer ??= this.enclosing.slice(1).map((object) => object());
    return this.outer;
  }

  get document(): unknown {
    if (this.outcome?.success) return this.outcome.data;
    throw (
      this.outcome?.error ??
      new Error(".document is known once the loop has run to its end. Inside it, use .context.")
    );
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<unknown>> {
    if (this.reading) return this.reading.then(() => this.next());
    const record = this.batch.at(-1);
    if (record?.result.success && !this.options?.signal?.aborted) return Promise.resolve(this.take());
    const result = this.read();
    this.reading = result
      .catch(() => {})
      .then(() => {
        this.reading = undefined;
      });
    return result;
  }

  async return(): Promise<IteratorResult<unknown>> {
    this.closed = true;
    this.batch = [];
    this.options?.signal?.removeEventListener("abort", this.abort);
    await this.pump.close();
    return DONE;
  }

  private take(): IteratorResult<unknown> {
    const { result, enclosing } = this.batch.pop() as StreamedRecord;
    if (enclosing !== this.enclosing) this.outer = undefined;
    this.enclosing = enclosing;
    return this.deliver(result);
  }

  private deliver(result: Result<unknown>): IteratorResult<unknown> {
    return { done: false, value: this.safe ? result : unwrap(result) };
  }

  private async read(): Promise<IteratorResult<unknown>> {
    const { session, records } = this;
    try {
      while (!this.closed) {
        this.options?.signal?.throwIfAborted();
        if (this.batch.length === 0) this.batch = records.queue.splice(0).reverse();
        if (this.batch.length > 0) return this.take();
        if (!session.over) await this.pump.step();
        else {
          this.outcome = session.result();
          await this.return();
          if (!this.outcome.success) return this.deliver(this.outcome);
        }
      }
      return DONE;
    } catch (error) {
      await this.return();
      throw error;
    }
  }
}
