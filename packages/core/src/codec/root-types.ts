import type { DecodeOptions, EncodeOptions } from "../io/options.js";
import type { XmlDecoder, XmlSink } from "../io/sink.js";
import type { Source } from "../io/source.js";
import type { Result } from "../issues/errors.js";
import type { Issue } from "../issues/issue.js";
import type { NamespaceInfo } from "../xml/names.js";
import type {
  Brand,
  Branded,
  Codec,
  Fallback,
  HasRole,
  Infer,
  Input,
  Presence,
  RefineOptions,
  Same,
  Transform,
  Typed,
} from "./types.js";

/** A text format for values of `T`. Root codecs and `x.json()` both are one, so either can stand in for the other. */
export interface Format<T = unknown, In = Same<T>> {
  /** Reads a whole document. Throws a `CodecError` with all of its issues. */
  decode(input: string | Uint8Array, options?: DecodeOptions): T;
  /** Like `decode`, but returns the error. */
  safeDecode(input: string | Uint8Array, options?: DecodeOptions): Result<T>;
  /** Checks a value and writes it. Throws a `CodecError` with all of its issues. */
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

/** The objects within `T` that hold an array of `Item`, or with `Item` unknown all of them, down to 12 levels. */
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

/** The records of one document, to be iterated once. Leaving the loop closes the source. */
export interface RecordStream<Yield, Document, Item = Yield> extends AsyncIterable<Yield> {
  /** The object that holds the current record's array, as it stood when the record began. */
  readonly context: [Enclosing<Document, Item>] extends [never]
    ? Record<string, unknown>
    : Enclosing<Document, Item>;
  /** The objects around `context` as they stood then, from its parent out to the root. */
  readonly ancestors: readonly Enclosing<Document>[];
  /** After the loop, the whole value with the streamed arrays empty. Throws if the document was not read to its end. */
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

/** The calls that run a codec. */
export interface Runs<T, In> extends Format<T, In> {
  /** Makes the codec a Standard Schema from XML text or bytes to its value. */
  readonly "~standard": StandardProps<T>;
  /** Reads a whole document from a stream, a Blob, a Response or any iterable of strings or bytes. */
  decodeAsync(source: Source, options?: DecodeOptions): Promise<T>;
  /** Like `decodeAsync`, but returns the error. What the source itself throws is still thrown. */
  safeDecodeAsync(source: Source, options?: DecodeOptions): Promise<Result<T>>;
  /** Yields the items of the arrays that repeat `item`, the very codec, and keeps none of them. */
  decodeEach<C extends Typed, Document>(
    this: { "~output": Document },
    source: Source,
    item: C,
    options?: DecodeOptions,
  ): RecordStream<Infer<C>, Document>;
  /** Yields a result for each record, and goes on after an invalid one. A fault outside the records comes last. */
  safeDecodeEach<C extends Typed, Document>(
    this: { "~output": Document },
    source: Source,
    item: C,
    options?: DecodeOptions,
  ): RecordStream<Result<Infer<C>>, Document, Infer<C>>;
  /** Like `encode`, but returns the error. */
  safeEncode(value: In, options?: EncodeOptions): Result<string>;
  /** Writes bytes: UTF-8, or the `encoding` option with its declaration. */
  encodeBytes(value: In, options?: EncodeOptions): Uint8Array<ArrayBuffer>;
  /** Writes bytes as they are read. Any array may be an iterable or an async iterable. An issue fails the stream. */
  encodeStream<Value>(
    this: { "~input"(value: Value): void },
    value: NoInfer<Value | Streamable<Value>>,
    options?: EncodeOptions,
  ): ReadableStream<Uint8Array<ArrayBuffer>>;
  /** A sink that decodes the events of another source. */
  decoder(options?: DecodeOptions): XmlDecoder<T>;
  /** Checks a value and sends its events to `sink`. */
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
  brand<B extends PropertyKey>(name?: B): Runs<T & Brand<B>, In> & Branded<B> & this;
  transform<U>(decode: (value: this["~output"]) => U): Root<U, never, R, "required">;
  transform<U>(transform: Transform<this["~output"], Input<this>, U>): Root<U, U, R, "required">;
}

/** One element, whose local name is `Name`. */
export interface ElementCodec<T = unknown, In = Same<T>, Name extends string = string, P = Presence>
  extends Root<T, In, "element", P> {
  readonly "~name": Name;
  /** Writes the declarations of these namespaces on this element, even where it inherits them, and not on the root for its sake. */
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
  transform<U>(decode: (value: this["~output"]) => U): ElementCodec<U, never, Name, "required">;
  transform<U>(transform: Transform<this["~output"], Input<this>, U>): ElementCodec<U, U, Name, "required">;
}
