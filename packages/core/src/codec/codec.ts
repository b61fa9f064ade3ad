import { decodeAsync, decodeWhole } from "../io/decode.js";
import { encodeBytes, encodeText } from "../io/encode.js";
import type { DecodeOptions, EncodeOptions } from "../io/options.js";
import { emit, sinkDecoder, type XmlDecoder, type XmlSink } from "../io/sink.js";
import { encodeStream } from "../io/stream.js";
import { DefinitionError, type Result, unwrap } from "../issues/errors.js";
import { reject } from "../issues/issue.js";
import { type CheckMessage, messageOf } from "../issues/messages.js";
import { show } from "../issues/wording.js";
import { type Node, withCore } from "../plan/node.js";
import { ONE_WAY } from "../plan/one-way.js";
import type { RepeatPlan, SinglePlan } from "../plan/plan.js";
import { checkDefinition, planner } from "../plan/planner.js";
import type { Step } from "../plan/steps.js";
import { surveyOf } from "../plan/survey.js";
import { synchronous } from "../run/callbacks.js";
import { builtInType } from "../values/built-ins.js";
import { entryOf, once } from "../values/memo.js";
import { copyOf, copyWith } from "../values/objects.js";
import type { NamespaceInfo } from "../xml/names.js";
import { refinement } from "./refinement.js";
import type { StandardProps } from "./root-types.js";
import { filledWith, keepingEmpty, matching, withMessage } from "./text-rules.js";
import type { RefineOptions, Transform } from "./types.js";

/** The node of a codec that a user has passed to `user`. */
export function nodeOf(codec: unknown, user: string): Node {
  if (codec instanceof CodecBase) return codec["~node"];
  const { "~node": node, _zod } = Object(codec);
  // Each copy has classes and symbols of its own, so one would take the other's refusals for values.
  if (node && "~standard" in Object(codec))
    throw new DefinitionError(
      `${user} got a codec from another copy of @ambixml/core. Install one copy only: npm dedupe.`,
    );
  if (node) return node;
  let advice = "";
  if (typeof codec === "function")
    advice = " Call it, as in x.text(), or wrap a function of your own in x.lazy().";
  else if (codec === undefined) advice = " If it is defined later, use x.lazy(() => …).";
  else if (_zod) advice = " For a zod schema use fromZod() or withZod() of @ambixml/zod-bridge.";
  else if (typeof codec === "object") advice = " Wrap the fields in x.seq({ … }). For a list use x.array(…).";
  throw new DefinitionError(`${user} takes a codec, not ${show(codec)}.${advice}`);
}

/** The nodes of an array of codecs that a user has passed to `user`. */
export function nodesOf(options: unknown, user: string): Node[] {
  if (Array.isArray(options)) return options.map((option) => nodeOf(option, user));
  throw new DefinitionError(`${user} takes an array of codecs, not ${show(options)}.`);
}

/** The calls that work as callbacks too: `response.text().then(Message.decode)`. */
interface Callbacks {
  decode(input: unknown, options?: DecodeOptions): unknown;
  safeDecode(input: unknown, options?: DecodeOptions): Result<unknown>;
  decodeAsync(source: unknown, options?: DecodeOptions): Promise<unknown>;
  safeDecodeAsync(source: unknown, options?: DecodeOptions): Promise<Result<unknown>>;
  encode(value: unknown, options?: EncodeOptions): string;
  safeEncode(value: unknown, options?: EncodeOptions): Result<string>;
}

function callbacksOf(root: () => SinglePlan): Callbacks {
  return {
    decode: (input, options) => unwrap(decodeWhole(root(), input, options)),
    safeDecode: (input, options) => decodeWhole(root(), input, options),
    decodeAsync: async (source, options) => unwrap(await decodeAsync(root(), source, options)),
    safeDecodeAsync: async (source, options) => decodeAsync(root(), source, options),
    encode: (value, options) => unwrap(encodeText(root(), value, options)),
    safeEncode: (value, options) => encodeText(root(), value, options),
  };
}

// Most codecs are never a root, so these are made on first use. They stand apart so that a codec can be frozen.
const rootPlans = new WeakMap<CodecBase, SinglePlan>();
const boundCallbacks = new WeakMap<CodecBase, Callbacks>();

/**
 * What every codec is at run time. The interfaces that the builders return show each kind only the methods
 * that suit it; here the others explain why they cannot work.
 */
export class CodecBase<N extends Node = Node> {
  readonly "~node": N;

  constructor(node: N) {
    checkDefinition(node);
    this["~node"] = node;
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

  catch(value: unknown): CodecBase {
    return modified(this["~node"], {
      kind: "catch",
      make: typeof value === "function" ? (issues) => synchronous(value(issues)) : () => copyOf(value),
    });
  }

  regex(pattern: RegExp, given?: CheckMessage): CodecBase {
    if (builtInType(pattern) !== "RegExp")
      throw new DefinitionError(`.regex() takes a RegExp, not ${show(pattern)}.`);
    const message = messageOf(given);
    const own = message === undefined ? pattern : withMessage(pattern, message);
    return this.like(matching(this["~node"], own));
  }

  keepEmpty(): CodecBase {
    return this.like(keepingEmpty(this["~node"]));
  }

  ifEmpty(text: string): CodecBase {
    if (typeof text !== "string")
      throw new DefinitionError(`.ifEmpty() takes a text as the XML has it, not ${show(text)}.`);
    return new CodecBase(filledWith(this["~node"], text));
  }

  declare(...namespaces: NamespaceInfo[]): CodecBase {
    const wrong = namespaces.findIndex((namespace) => typeof namespace !== "function");
    if (wrong >= 0)
      throw new DefinitionError(`.declare() takes namespaces, x.ns("…"), not ${show(namespaces[wrong])}.`);
    return this.like(
      withCore(this["~node"], (core) => {
        if (core.declaring) return core.declaring(namespaces);
        throw new DefinitionError(`.declare() is for an x.element(), not x.${core.kind}().`);
      }),
    );
  }

  /** A codec with the same methods as this one, if `node` is of its kind. */
  protected like(node: Node): CodecBase {
    const Builder = node.kind === this["~node"].kind ? (this.constructor as typeof CodecBase) : CodecBase;
    return this.passDescription(new Builder(node));
  }

  /** `codec`, which has been made from this one, with the same description. */
  protected passDescription(codec: CodecBase): CodecBase {
    return this.description === undefined ? codec : codec.describe(this.description);
  }

  refine(test: (value: unknown) => unknown, options?: RefineOptions<unknown>): CodecBase {
    if (typeof test !== "function") throw new DefinitionError(".refine() takes a function.");
    return modified(this["~node"], refinement(test, options));
  }

  transform(given: Transform<unknown, unknown, unknown> | ((value: unknown) => unknown)): CodecBase {
    const isOneWay = typeof given === "function" && !("decode" in given);
    const transform = (
      isOneWay ? { decode: given, encode: () => reject(`The codec ${ONE_WAY}`) } : given
    ) as Transform<unknown, unknown, unknown>;
    if (typeof transform?.decode !== "function" || typeof transform.encode !== "function")
      throw new DefinitionError(".transform() takes a function, or both directions: { decode, encode }.");
    return modified(this["~node"], {
      kind: "convert",
      isOneWay,
      decode: (value) => synchronous(transform.decode(value)),
      encode: (value) => synchronous(transform.encode(value)),
    });
  }

  nullish(): CodecBase {
    return this.nullable().optional();
  }

  brand(): CodecBase {
    return this;
  }

  describe(description: string): CodecBase {
    if (typeof description !== "string")
      throw new DefinitionError(`.describe() takes a string, not ${show(description)}.`);
    return copyWith<CodecBase>(this, { "~node": copyWith<Node>(this["~node"], { description }) });
  }

  get description(): string | undefined {
    return this["~node"].description;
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

  get decode(): Callbacks["decode"] {
    return this.callbacks().decode;
  }

  get safeDecode(): Callbacks["safeDecode"] {
    return this.callbacks().safeDecode;
  }

  get decodeAsync(): Callbacks["decodeAsync"] {
    return this.callbacks().decodeAsync;
  }

  get safeDecodeAsync(): Callbacks["safeDecodeAsync"] {
    return this.callbacks().safeDecodeAsync;
  }

  get encode(): Callbacks["encode"] {
    return this.callbacks().encode;
  }

  get safeEncode(): Callbacks["safeEncode"] {
    return this.callbacks().safeEncode;
  }

  decodeEach(source: unknown, item: unknown, options?: DecodeOptions): AsyncIterable<unknown> {
    return this.records(source, item, options, false);
  }

  safeDecodeEach(source: unknown, item: unknown, options?: DecodeOptions): AsyncIterable<unknown> {
    return this.records(source, item, options, true);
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

  private plan(): SinglePlan {
    return entryOf(rootPlans, this, () => planner.root(this["~node"], "A document"));
  }

  private callbacks(): Callbacks {
    return (
      boundCallbacks.get(this) ?? entryOf(boundCallbacks, this, () => callbacksOf(once(() => this.plan())))
    );
  }

  private records(
    source: unknown,
    item: unknown,
    options: DecodeOptions | undefined,
    safe: boolean,
  ): AsyncIterable<unknown> {
    const root = this.plan();
    const wanted = nodeOf(item, "decodeEach()");
    const open = (node: Node): Node => ("resolve" in node ? open(node.resolve()) : node);
    const filling = (node: Node): Node =>
      "role" in node && node.kind === "element" ? (node.inner as Node) : node;
    const listsOf = (itemOf: (node: Node) => Node): RepeatPlan[] =>
      surveyOf(root).lists.filter(({ itemNode }) => open(itemOf(open(itemNode))) === open(wanted));
    const own = listsOf(open);
    // A generated codec names a repeated element in place, and exports only what fills it.
    const lists = own.length > 0 ? own : listsOf(filling);
    if (lists.length > 0) return lists[0].stream(root, lists, source, options, safe);
    throw new DefinitionError(
      "No x.array() in this codec repeats that item. Keep the item in a variable, and pass that very codec to both x.array() and decodeEach().",
    );
  }
}

/** Gives a codec the interface that its builder declares: the members that carry its types exist in those alone. */
export function typed<T>(codec: CodecBase): T {
  return codec as T;
}

export function codecOf<T>(node: Node): T {
  return typed(new CodecBase(node));
}

export function modified<T>(inner: Node, step: Step): T {
  return codecOf({ kind: step.kind, step, inner });
}
