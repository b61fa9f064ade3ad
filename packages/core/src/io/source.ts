import { Fatal } from "../issues/issue.js";
import { mismatch } from "../issues/wording.js";
import { isIterable, iteratorOf } from "../values/objects.js";

/** What a document can be read from. Node streams are async iterables. */
export type Source =
  | string
  | Uint8Array
  | ArrayBuffer
  | { stream(): ReadableStream<Uint8Array> }
  | {
      readonly body: ReadableStream<Uint8Array> | null;
      readonly headers: { get(name: string): string | null };
    }
  | ReadableStream<Uint8Array>
  | ReadableStream<string>
  | Iterable<string | Uint8Array>
  | AsyncIterable<string | Uint8Array>;

/** A source that has been opened. */
export interface Chunks {
  next(): Promise<IteratorResult<unknown>> | IteratorResult<unknown>;
  /** `force` is for a source that has not begun, or has not answered the read that it was asked for. */
  close(force: boolean): unknown;
}

export function isBytes(value: unknown): value is ArrayBufferView | ArrayBuffer {
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
}

export function openSource(source: unknown): Chunks {
  if (typeof source === "string" || isBytes(source)) return openSource([source]);
  const { getReader, stream, headers, body, destroy, then } = Object(source);
  if (typeof getReader === "function") {
    const reader = (source as ReadableStream<unknown>).getReader();
    return { next: () => reader.read() as Promise<IteratorResult<unknown>>, close: () => reader.cancel() };
  }
  if (typeof headers?.get === "function" && body !== undefined) {
    return openSource(body ?? "");
  }
  if (isIterable(source)) {
    const iterator = iteratorOf(source);
    return {
      next: () => iterator.next(),
      close(force) {
        // Only the iterator of a Node stream spares a request's socket for the response, but it acts between
        // reads alone.
        if (force && typeof destroy === "function") destroy.call(source);
        return iterator.return?.();
      },
    };
  }
  if (typeof stream === "function") return openSource(stream.call(source));
  const expected = "a string, bytes, a Blob, a Response, a stream or an iterable";
  throw new Fatal("malformed", mismatch(expected, source) + (then ? " Await it first." : ""));
}

/** Settles as `promise` does, unless `signal` is aborted first. */
export function unlessAborted<T>(promise: Promise<T> | T, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort);
    if (signal.aborted) abort();
    Promise.resolve(promise)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener("abort", abort));
  });
}
