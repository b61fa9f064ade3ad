import { decodeAsync, decodeWhole, RecordIterator } from "../io/decode.js";
import { encodeBytes, encodeStream, encodeText } from "../io/encode.js";
import type { DecodeOptions, EncodeOptions } from "../io/options.js";
import { emit, sinkDecoder, type XmlDecoder, type XmlSink } from "../io/sink.js";
import { DefinitionError, type Result, unwrap } from "../issues/errors.js";
import { reject } from "../issues/issue.js";
import { show } from "../issues/wording.js";
import type { Node, Step } from "../model/node.js";
import { checkDefinition, compiler } from "../plan/compiler.js";
import type { Single } from "../plan/plan.js";
import { repeatsOf } from "../plan/survey.js";
import { synchronous } from "../values/callbacks.js";
import { copyOf } from "../values/objects.js";
import type { StandardProps } from "./root-types.js";
import type { Transform } from "./types.js";

/** The node of a codec that a user has passed to `user`. */
export function nodeOf(codec: unknown, user: string): Node {
  const { "~node": node, _zod } = Object(codec);
  if (node) return node;
  let advice = "";
  if (typeof codec === "function")
    advice = " Call it, as in x.text(), or wrap a function of your own in x.lazy().";
  else if (codec === undefined) advice = " If it is defined later, use x.lazy(() => …).";
  else if (_zod) advice = " For a zod schema use fromZod() or withZod() of @ambixml/zod-bridge.";
  else if (typeof codec === "object") advice = " For fields use x.seq({ … }), and for a list x.array(…).";
  throw new DefinitionError(`${user} takes a codec, not ${show(codec)}.${advice}`);
}

const CALLBACKS = ["decode", "safeDecode", "decodeAsync", "safeDecodeAsync", "encode", "safeEncode"] as const;

/**
 * What every codec is at run time. The interfaces that the builders return show each kind only the methods
 * that suit it; here the others explain why they cannot work.
 */
export class CodecBase {
  readonly "~node": Node;
  private root: Single | undefined = undefined;

  constructor(node: Node) {
    checkDefinition(node);
    this["~node"] = node;
    // So that they work as callbacks: `response.text().then(Message.decode)`.
    for (const name of CALLBACKS) Object.defineProperty(this, name, { value: this[name].bind(this) });
  }

  optional(): CodecBase {
    return modified(this["~node"], { kind: "optional" });
  }

  nullable(): CodecBase {
    return modified(this["~node"], { kind: "nullable" });
  }

  default(value: unknown): CodecBase {
    if (value === undefined)
      throw new DefinitionError(".default() needs a value. For none, use .optional().");
    return modified(this["~node"], {
      kind: "default",
      make: typeof value === "function" ? () => value() : () => copyOf(value),
    });
  }

  refine(test: (value: unknown) => unknown, message = "The value fails its refinement."): CodecBase {
    if (typeof test !== "function") throw new DefinitionError(".refine() takes a function.");
    return modified(this["~node"], {
      kind: "refine",
      check: (value) => synchronous(test(value)) || reject(message, "custom"),
    });
  }

  transform(transform: Transform<unknown, unknown, unknown>): CodecBase {
    if (typeof transform?.decode !== "function" || typeof transform.encode !== "function") {
      throw new DefinitionError(".transform() takes both directions: { decode, encode }.");
    }
    return modified(this["~node"], {
      kind: "convert",
      decode: (value) => synchronous(transform.decode(value)),
      encode: (value) => synchronous(transform.encode(value)),
    });
  }

  get "~standard"(): StandardProps<unknown> {
    return {
      version: 1,
      vendor: "ambixml",
      validate: (input) => {
        const result = this.safeDecode(input);
        return result.success ? { value: result.data } : { issues: result.error.issues };
      },
    };
  }

  decode(input: unknown, options?: DecodeOptions): unknown {
    return unwrap(this.safeDecode(input, options));
  }

  safeDecode(input: unknown, options?: DecodeOptions): Result<unknown> {
    return decodeWhole(this.plan(), input, options);
  }

  async decodeAsync(source: unknown, options?: DecodeOptions): Promise<unknown> {
    return unwrap(await this.safeDecodeAsync(source, options));
  }

  async safeDecodeAsync(source: unknown, options?: DecodeOptions): Promise<Result<unknown>> {
    return decodeAsync(this.plan(), source, options);
  }

  decodeEach(source: unknown, item: unknown, options?: DecodeOptions): RecordIterator {
    return this.records(source, item, options, false);
  }

  safeDecodeEach(source: unknown, item: unknown, options?: DecodeOptions): RecordIterator {
    return this.records(source, item, options, true);
  }

  encode(value: unknown, options?: EncodeOptions): string {
    return unwrap(this.safeEncode(value, options));
  }

  safeEncode(value: unknown, options?: EncodeOptions): Result<string> {
    return encodeText(this.plan(), value, options);
  }

  encodeBytes(value: unknown, options?: EncodeOptions): Uint8Array {
    return encodeBytes(this.plan(), value, options);
  }

  encodeStream(value: unknown, options?: EncodeOptions): ReadableStream<Uint8Array> {
    return encodeStream(this.plan(), value, options);
  }

  decoder(options?: DecodeOptions): XmlDecoder<unknown> {
    return sinkDecoder(this.plan(), options);
  }

  emit(value: unknown, sink: XmlSink, options?: EncodeOptions): void {
    emit(this.plan(), value, sink, options);
  }

  private plan(): Single {
    this.root ??= compiler.root(this["~node"], "A document");
    return this.root;
  }

  private records(
    source: unknown,
    item: unknown,
    options: DecodeOptions | undefined,
    safe: boolean,
  ): RecordIterator {
    const terms = repeatsOf(this.plan(), nodeOf(item, "decodeEach()"));
    if (terms.size > 0) return new RecordIterator(this.plan(), terms, source, options, safe);
    throw new DefinitionError(
      "No x.array() in this codec repeats that item. Keep the item in a variable, and pass that very codec to both x.array() and decodeEach().",
    );
  }
}

/**
 * Gives a codec the interface that its builder declares: the members that carry its types exist in those
 * alone.
 */
export function typed<T>(codec: CodecBase): T {
  return codec as T;
}

export function codecOf<T>(node: Node): T {
  return typed(new CodecBase(node));
}

export function modified<T>(inner: Node, step: Step): T {
  return codecOf({ kind: "modified", step, inner });
}
