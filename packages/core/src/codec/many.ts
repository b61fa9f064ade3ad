import { Pump } from "../io/decode.js";
import { Documents } from "../io/documents.js";
import { type DecodeOptions, decodeSettings } from "../io/options.js";
import type { Source } from "../io/source.js";
import { type Result, unwrap } from "../issues/errors.js";
import { planner } from "../plan/planner.js";
import { catchStreamErrors } from "../values/iterables.js";
import { nodeOf } from "./codec.js";
import type { Root } from "./root-types.js";

function readMany(
  codec: unknown,
  source: Source,
  options: DecodeOptions | undefined,
  deliver: (result: Result<unknown>) => unknown,
): AsyncIterable<unknown> {
  const documents = new Documents(planner.root(nodeOf(codec, "x.decodeMany()"), "x.decodeMany()"), options);
  // A wrong option must show even if no document comes.
  decodeSettings(options);
  catchStreamErrors(source);
  const signal = options?.signal;
  const pump = new Pump(documents, source, signal);
  const abort = (): void => void pump.close();
  signal?.addEventListener("abort", abort);
  function close(): Promise<void> {
    signal?.removeEventListener("abort", abort);
    return pump.close();
  }
  async function* read(): AsyncGenerator<unknown> {
    try {
      while (!documents.over) {
        await pump.step();
        for (const result of documents.results.splice(0)) {
          signal?.throwIfAborted();
          yield deliver(result);
        }
      }
      signal?.throwIfAborted();
    } finally {
      await close();
    }
  }
  const values = read();
  // A generator does not hear of `return` before its first item, nor while it waits for one.
  const iterator: AsyncIterableIterator<unknown> = {
    next: () => values.next(),
    return: () => close().then(() => values.return(undefined)),
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

/**
 * Yields each document of a source that has several, one after another. A document is yielded as soon as its root
 * closes, and may have its own declaration. Throws a `CodecError` at the first one that does not fit. Leaving the
 * loop closes the source.
 *
 * @example for await (const event of x.decodeMany(Event, socket)) handle(event);
 */
export function decodeMany<T>(
  codec: Root<T, never>,
  source: Source,
  options?: DecodeOptions,
): AsyncIterable<T> {
  return readMany(codec, source, options, unwrap) as AsyncIterable<T>;
}

/** Like `x.decodeMany`, but yields a result for each document, and continues after an invalid one. */
export function safeDecodeMany<T>(
  codec: Root<T, never>,
  source: Source,
  options?: DecodeOptions,
): AsyncIterable<Result<T>> {
  return readMany(codec, source, options, (result) => result) as AsyncIterable<Result<T>>;
}
