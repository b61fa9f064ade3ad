import { builtInType } from "../values/built-ins.js";
import { type Cursor, isIterable, isWebStream, openCursor } from "../values/iterables.js";
import { refusePath, refuseUsedBody, wrongInput } from "./wrong-input.js";

/** What you can read a document from. A Node stream counts as an async iterable. */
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

export function isBytes(value: unknown): value is ArrayBufferView | ArrayBuffer {
  return ArrayBuffer.isView(value) || builtInType(value) === "ArrayBuffer";
}

export function openSource(source: unknown): Cursor {
  if (typeof source === "string") refusePath(source);
  if (typeof source === "string" || isBytes(source)) return openCursor([source]);
  refuseUsedBody(source);
  const { stream, headers, body } = Object(source);
  if (typeof headers?.get === "function" && body !== undefined) return openSource(body ?? "");
  if (isWebStream(source) || isIterable(source)) return openCursor(source);
  if (typeof stream === "function") return openSource(stream.call(source));
  throw wrongInput(source, "a string, bytes, a Blob, a Response, a stream or an iterable");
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
