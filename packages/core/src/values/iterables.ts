/** An iterable or a stream that is being read. */
export interface Cursor {
  next(): Promise<IteratorResult<unknown>> | IteratorResult<unknown>;
  /** `force` is for one that has not begun, or has not answered the read that it was asked for. */
  close(force: boolean): unknown;
}

export function isIterable(value: unknown): value is Iterable<unknown> | AsyncIterable<unknown> {
  return (
    typeof value === "object" && value !== null && (Symbol.asyncIterator in value || Symbol.iterator in value)
  );
}

export function isWebStream(value: unknown): value is ReadableStream<unknown> {
  return typeof Object(value).getReader === "function";
}

/**
 * Keeps a Node stream from ending the process with an error that comes while nobody reads it. A later read
 * still throws that error.
 */
export function catchStreamErrors(source: unknown): void {
  const { on, destroy } = Object(source);
  if (typeof on === "function" && typeof destroy === "function") on.call(source, "error", () => {});
}

export function openCursor(
  items: Iterable<unknown> | AsyncIterable<unknown> | ReadableStream<unknown>,
): Cursor {
  if (isWebStream(items)) {
    // Unlike its iterator, a reader can cancel in the middle of a read.
    const reader = items.getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<unknown>>,
      close: () => reader.cancel().finally(() => reader.releaseLock?.()),
    };
  }
  const { destroy, method, httpVersion } = Object(items);
  if (method && httpVersion && "iterator" in items) return requestCursor(items as unknown as NodeRequest);
  const iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
  return {
    next: () => iterator.next(),
    close(force) {
      // A Node stream's iterator acts between reads alone.
      if (force && typeof destroy === "function") {
        catchStreamErrors(items);
        destroy.call(items);
      }
      return iterator.return?.();
    },
  };
}

interface NodeRequest {
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
  resume(): void;
}

/** Destroying a request would reset or stall the connection, so its rest is dropped, as Node does with an unread body. */
function requestCursor(request: NodeRequest): Cursor {
  const iterator = request.iterator({ destroyOnReturn: false });
  return { next: () => iterator.next(), close: () => iterator.return?.().then(() => request.resume()) };
}
