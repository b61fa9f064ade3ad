import { Records, type StreamedRecord } from "../decode/records.js";
import { type Result, unwrap } from "../issues/errors.js";
import type { RepeatTerm, Single } from "../plan/plan.js";
import { type Cursor, catchStreamErrors } from "../values/iterables.js";
import type { Entries } from "../values/objects.js";
import { charsetOf } from "./content-type.js";
import type { DecodeOptions } from "./options.js";
import { Session } from "./session.js";
import { openSource, unlessAborted } from "./source.js";

export function decodeWhole(
  root: Single,
  input: unknown,
  options: DecodeOptions | undefined,
): Result<unknown> {
  options?.signal?.throwIfAborted();
  const session = new Session(root, options);
  session.readWhole(input);
  return session.result();
}

/** Reads a source into a session, a piece at a time and only when asked to. */
class Pump {
  private chunks: Cursor | undefined = undefined;
  private pieces: (string | Uint8Array)[] = [];
  /** Whether the source has yet to answer: it has not been asked, or may never finish the read. */
  private waiting = true;

  constructor(
    private readonly session: Session,
    private readonly source: unknown,
    private readonly signal: AbortSignal | undefined,
  ) {}

  async step(): Promise<void> {
    const { session, signal } = this;
    const chunks = this.chunks ?? this.open();
    signal?.throwIfAborted();
    if (this.pieces.length === 0 && chunks) {
      this.waiting = true;
      const next = await (signal ? unlessAborted(chunks.next(), signal) : chunks.next());
      this.waiting = false;
      if (next.done) {
        this.chunks = undefined;
        session.read("", true);
      } else this.pieces = session.split(next.value).reverse();
    }
    const piece = this.pieces.pop();
    if (piece !== undefined) session.read(piece, false);
  }

  /** What closing throws would only hide the reason for it. */
  async close(): Promise<void> {
    const chunks = this.chunks ?? (this.session.over ? undefined : this.open());
    this.session.over = true;
    this.chunks = undefined;
    const closed = (async () => chunks?.close(this.waiting))().catch(() => {});
    if (!this.waiting) await closed;
  }

  private open(): Cursor | undefined {
    try {
      this.chunks = openSource(this.source);
      this.session.suggestEncoding(charsetOf(this.source));
    } catch (error) {
      this.session.fail(error);
    }
    return this.chunks;
  }
}

export async function decodeAsync(
  root: Single,
  source: unknown,
  options: DecodeOptions | undefined,
): Promise<Result<unknown>> {
  catchStreamErrors(source);
  const session = new Session(root, options);
  const pump = new Pump(session, source, options?.signal);
  try {
    while (!session.over) await pump.step();
  } finally {
    await pump.close();
  }
  return session.result();
}

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/** The records of one document. Not a generator, which takes several promises for each. */
export class RecordIterator implements AsyncIterableIterator<unknown> {
  private readonly session: Session;
  private readonly pump: Pump;
  private readonly records: Records;
  private batch: StreamedRecord[] = [];
  private enclosing: StreamedRecord["enclosing"] = [];
  private outer: readonly Entries[] | undefined = undefined;
  private outcome: Result<unknown> | undefined = undefined;
  private closed = false;
  /** The call to `next` that is reading, which later calls must wait for. */
  private reading: Promise<unknown> | undefined = undefined;
  private readonly abort = (): void => void this.pump.close();

  constructor(
    root: Single,
    terms: ReadonlySet<RepeatTerm>,
    source: unknown,
    private readonly options: DecodeOptions | undefined,
    private readonly safe: boolean,
  ) {
    catchStreamErrors(source);
    this.session = new Session(root, options);
    this.pump = new Pump(this.session, source, options?.signal);
    this.records = this.session.decoder.records = new Records(this.session.decoder, terms);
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
