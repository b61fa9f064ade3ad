import { codecOf, nodeOf } from "../codec/codec.js";
import type { Codec, Typed } from "../codec/types.js";
import type { Node } from "../plan/node.js";
import { entryOf } from "../values/memo.js";
import type { QName } from "./qname/names.js";
import type { Facets } from "./scalar/scalar.js";

/** The builder that made a scalar. */
type ScalarType =
  | "text"
  | "int"
  | "bigint"
  | "number"
  | "decimal"
  | "boolean"
  | "literal"
  | "enum"
  | "iso.date"
  | "iso.time"
  | "iso.dateTime"
  | "iso.duration"
  | "iso.year"
  | "iso.yearMonth"
  | "iso.monthDay"
  | "iso.month"
  | "iso.day"
  | "date"
  | "base64"
  | "hex"
  | "qname"
  | "id";

/**
 * One level of a codec, as read-only data. `kind` names the builder or the modifier. Its parts are codecs, which you
 * can describe in turn.
 */
export type Description = Readonly<{ /** From `.describe()`. */ description?: string }> &
  Readonly<
    | {
        kind: "scalar";
        type: ScalarType;
        /** For text and bytes this bounds the length. For a number it bounds the value. */
        min: number | bigint | undefined;
        max: number | bigint | undefined;
        patterns: readonly RegExp[];
        /** The values of a literal, an enum or a boolean with words. */
        values: readonly unknown[];
        /** The XML text of each of those values, if it differs from the value. */
        spellings?: readonly (string | QName)[];
        facets?: Facets;
      }
    | {
        kind: "element" | "attr";
        name: string | undefined;
        namespace: string | undefined;
        inner: Codec;
        /** From `.declare()`: URIs by prefix. */
        declares?: Readonly<Record<string, string>>;
      }
    | { kind: "content" | "group" | "lift" | "record" | "embedded" | "mixed"; inner: Codec }
    | { kind: "list"; inner: Codec; min?: number; max?: number; patterns?: readonly RegExp[] }
    /** A pattern on text that is neither a plain scalar nor a list. */
    | { kind: "regex"; inner: Codec; pattern: RegExp }
    | { kind: "ifEmpty"; inner: Codec; text: string }
    | { kind: "wildcard"; in: readonly string[] | undefined; notIn: readonly string[] }
    | { kind: "optional" | "nullable" | "verbatim" | "refine" | "catch" | "keepEmpty"; inner: Codec }
    | { kind: "default"; inner: Codec; value(): unknown }
    /** If `withSchema` made the codec, `schema` is the schema that it was given. */
    | { kind: "transform"; inner: Codec; schema: unknown }
    | { kind: "array"; inner: Codec; min: number | undefined; max: number | undefined }
    | {
        kind: "seq" | "all" | "choice";
        fields: ReadonlyMap<string, Codec>;
        strict: boolean;
        namespace?: string;
      }
    | { kind: "any"; variants: readonly { readonly kind: string; readonly codec: Codec }[]; orRaw: boolean }
    | { kind: "discriminatedUnion"; key: string; options: readonly Codec[]; orRaw: boolean }
    | { kind: "union"; options: readonly Codec[] }
    | { kind: "lazy" | "ref"; resolve(): Codec; prefix?: string }
    | { kind: "raw" | "rest" | "restAttrs" | "innerXml" }
  >;

const parts = new WeakMap<Node, Codec>();

/** The same codec each time, so that a walk can tell when it has come round. */
function part(node: Node): Codec {
  return entryOf(parts, node, () => codecOf<Codec>(node));
}

/** Returns what a codec is made of, one level at a time. Later versions may add kinds. */
export function describe(codec: Typed): Description {
  const node = nodeOf(codec, "describe()");
  const { description } = node;
  return { ...describeNode(node), ...(description !== undefined && { description }) } as Description;
}

function describeNode(node: Node): object {
  const { kind } = node;
  if ("role" in node)
    return node.describe?.(part) ?? (node.inner ? { kind, inner: part(node.inner) } : { kind });
  if ("resolve" in node) return { kind, resolve: () => part(node.resolve()) };
  const { step } = node;
  const inner = part(node.inner);
  if (step.kind === "default") return { kind, inner, value: () => step.make() };
  return step.kind === "convert" ? { kind: "transform", inner, schema: step.schema } : { kind, inner };
}
