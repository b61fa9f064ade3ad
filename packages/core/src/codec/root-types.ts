import type { DecodeOptions, EncodeOptions } from "../io/options.js";
import type { XmlDecoder, XmlSink } from "../io/sink.js";
import type { Source } from "../io/source.js";
import type { Result } from "../issues/errors.js";
import type { Issue } from "../issues/issue.js";
import type { NamespaceInfo } from "../xml/names.js";
import type {
  Branded,
  Codec,
  Fallback,
  HasRole,
  Infer,
  Input,
  OneWay,
  Presence,
  RefineOptions,
  Same,
  Transform,
  Typed,
} from "./types.js";

/**
 * A text format for values of `T`. Root codecs and `x.json()` both have this type, so one function can accept
 * either.
 */
export interface Format<T = unknown, In = Same<T>> {
  /** Reads a whole document. Throws a `CodecError` with all of its issues. */
  decode(input: string | Uint8Array, options?: DecodeOptions): T;
  /** Like `decode`, but returns `{ success, data, error }` instead of throwing. */
  safeDecode(input: string | Uint8Array, options?: DecodeOptions): Result<T>;
  /** Checks a value and writes it as text. Throws a `CodecError` with all of its issues. */
  encode(value: In, options?: EncodeOptions): string;
}

/** `T`, in which any array may be an iterable or an async iterable. */
export type Streamable<T> = T extends readonly (infer Item)[]
  ? (Iterable<Streamable<Item>> & object) | AsyncIterable<Streamable<Item>>
  : T extends Date | Uint8Array | ((...args: never) => unknown)
    ? T
    : T extends object
      ? T | { [K in keyof T]: Streamable<T[K]> }
      : T;

/** Whether `V` is an array of `Item`, perhaps as the value of a variant. */
type Lists<V, Item> = V extends readonly (infer Each)[]
  ? [Each, Item] extends [Item, Each]
    ? true
    : never
  : V extends { kind: string; value: infer Inner }
    ? Inner extends readonly unknown[]
      ? Lists<Inner, Item>
      : never
    : never;

/**
 * The type of the objects in `T` that have an array of `Item`, down to 12 levels. If `Item` is unknown, all objects
 * in `T`.
 */
export type Enclosing<T, Item = unknown, Levels extends unknown[] = []> = Levels["length"] extends 12
  ? never
  : T extends readonly (infer Each)[]
    ? Enclosing<Each, Item, [...Levels, 0]>
    : T extends Date | Uint8Array
      ? never
      : T extends object
        ?
            | (keyof T extends "kind" | "value"
                ? T extends { kind: string; value: unknown }
                  ? never
                  : Holder<T, Item>
                : Holder<T, Item>)
            | Enclosing<T[keyof T], Item, [...Levels, 0]>
        : never;

type Holder<T, Item> = unknown extends Item
  ? Partial<T>
  : true extends Lists<T[keyof T], Item>
    ? Partial<T>
    : never;

/** The records of one document. You can iterate it once. Leaving the loop closes the source. */
export interface RecordStream<Yield, Document, Item = Yield> extends AsyncIterable<Yield> {
  /** The object that has the current record's array. It has only the fields that were read before the record began. */
  readonly context: [Enclosing<Document, Item>] extends [never]
    ? Record<string, unknown>
    : Enclosing<Document, Item>;
  /**
   * The objects around `context`, from its parent out to the root. Each has only the fields that were read before
   * the record began.
   */
  readonly ancestors: readonly Enclosing<Document>[];
  /**
   * The whole value, with the streamed arrays empty. Read it after the loop. Throws if the document was not read to
   * its end.
   */
  readonly document: Document;
}

/** The Standard Schema properties of a root codec: https://standardschema.dev */
export interface StandardProps<T> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
  ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly types?: { readonly input: string | Uint8Array; readonly output: T } | undefined;
}

// The streaming calls take their types from `this`: conditional types over `T` would stop a `Root<Dog>` from
// being a `Root<Animal>`.

/** The methods that decode and encode a whole document. */
export interface Runs<T, In> extends Format<T, In> {
  /** Makes the codec a Standard Schema from XML text or bytes to its value. */
  readonly "~standard": StandardProps<T>;
  /** Reads a whole document from a stream, a Blob, a Response or any iterable of strings or bytes. */
  decodeAsync(source: Source, options?: DecodeOptions): Promise<T>;
  /**
   * Like `decodeAsync`, but returns the error instead of throwing it. An error from the source itself is still
   * thrown.
   */
  safeDecodeAsync(source: Source, options?: DecodeOptions): Promise<Result<T>>;
  /**
   * Yields the items of a large array one at a time, without keeping them. Keep the item's codec in a variable, and
   * pass that variable both to `x.array()` and as `item`.
   */
  decodeEach<C extends Typed, Document>(
    this: { "~output": Document },
    source: Source,
    item: C,
    options?: DecodeOptions,
  ): RecordStream<Infer<C>, Document>;
  /**
   * Like `decodeEach`, but yields a result for each record, and continues after an invalid one. Issues outside the
   * records come last.
   */
  safeDecodeEach<C extends Typed, Document>(
    this: { "~output": Document },
    source: Source,
    item: C,
    options?: DecodeOptions,
  ): RecordStream<Result<Infer<C>>, Document, Infer<C>>;
  /** Like `encode`, but returns `{ success, data, error }` instead of throwing. */
  safeEncode(value: In, options?: EncodeOptions): Result<string>;
  /**
   * Like `encode`, but returns bytes. They are UTF-8 unless you set the `encoding` option, which also adds a
   * declaration.
   */
  encodeBytes(value: In, options?: EncodeOptions): Uint8Array<ArrayBuffer>;
  /**
   * Returns a stream of bytes, which are written as you read them. Any array in the value may be an iterable or an
   * async iterable. An issue makes the stream fail.
   */
  encodeStream<Value>(
    this: { "~input"(value: Value): void },
    value: NoInfer<Value | Streamable<Value>>,
    options?: EncodeOptions,
  ): ReadableStream<Uint8Array<ArrayBuffer>>;
  /** Returns a sink that decodes the SAX events which you send to it. */
  decoder(options?: DecodeOptions): XmlDecoder<T>;
  /** Checks a value and sends it to `sink` as SAX events. */
  emit(value: In, sink: XmlSink, options?: EncodeOptions): void;
}

/** A codec for a whole document: `x.element()`, `x.any()` or `x.raw()`. */
export interface Root<T = unknown, In = Same<T>, R = "element" | "choice" | "content", P = Presence>
  extends Codec<T, In, R, P>,
    Runs<T, In> {
  catch(value: Fallback<T>): Root<this["~output"], Input<this>, R, P>;
  refine(
    test: (value: this["~output"]) => unknown,
    options?: RefineOptions<this["~output"]>,
  ): Root<this["~output"], Input<this>, R, P>;
  brand<B extends PropertyKey, Self = Runs<T & Branded<B>["~output"], In> & this>(): Branded<B> & Same<Self>;
  brand<B extends PropertyKey, Self = Runs<T & Branded<B>["~output"], In> & this>(
    name: B,
  ): Branded<B> & Same<Self>;
  transform<U>(decode: OneWay<this["~output"], U>): Root<U, never, R, "required">;
  transform<U>(transform: Transform<this["~output"], Input<this>, U>): Root<U, U, R, "required">;
}

/** The codec of `x.element()`. `Name` is the element's name without a prefix. */
export interface ElementCodec<T = unknown, In = Same<T>, Name extends string = string, P = Presence>
  extends Root<T, In, "element", P> {
  readonly "~name": Name;
  /**
   * Declares these namespaces on this element instead of on the root. It declares them even if an ancestor already
   * has.
   */
  declare(...namespaces: NamespaceInfo[]): ElementCodec<T, In, Name, P>;
  optional(): ElementCodec<this["~output"] | undefined, Input<this> | undefined, Name, "optional">;
  default(
    value: Exclude<T, undefined> | (() => Exclude<T, undefined>),
  ): ElementCodec<Exclude<this["~output"], undefined>, Input<this> | undefined, Name, "default">;
  catch(value: Fallback<T>): ElementCodec<this["~output"], Input<this>, Name, P>;
  nullable(this: HasRole<"element">): ElementCodec<this["~output"] | null, Input<this> | null, Name, P>;
  refine(
    test: (value: this["~output"]) => unknown,
    options?: RefineOptions<this["~output"]>,
  ): ElementCodec<this["~output"], Input<this>, Name, P>;
  nullish(
    this: HasRole<"element">,
  ): ElementCodec<this["~output"] | null | undefined, Input<this> | null | undefined, Name, "optional">;
  transform<U>(decode: OneWay<this["~output"], U>): ElementCodec<U, never, Name, "required">;
  transform<U>(transform: Transform<this["~output"], Input<this>, U>): ElementCodec<U, U, Name, "required">;
}
