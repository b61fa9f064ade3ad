import type { Node } from "../model/node.js";
import { peel } from "../plan/nodes.js";
import type { ScalarType } from "../scalars/scalar.js";
import { codecOf, nodeOf } from "./codec.js";
import type { Codec, Typed } from "./types.js";

/** One level of a codec, as read-only data. `kind` is the builder or the modifier; parts are codecs again. */
export type Description = Readonly<
  | {
      kind: "scalar";
      type: ScalarType;
      /** A length for a text, a value for a number. */
      min: number | bigint | undefined;
      max: number | bigint | undefined;
      patterns: readonly RegExp[];
      /** The values of a literal, an enum or a boolean with words. */
      values: readonly unknown[];
    }
  | { kind: "element" | "attr"; name: string | undefined; namespace: string | undefined; inner: Codec }
  | { kind: "content" | "group" | "lift" | "record" | "list" | "embedded" | "mixed"; inner: Codec }
  | { kind: "optional" | "nullable" | "verbatim" | "refine"; inner: Codec }
  | { kind: "default"; inner: Codec; value(): unknown }
  /** `schema` is what was given to `withSchema`, if that made it. */
  | { kind: "transform"; inner: Codec; schema: unknown }
  | { kind: "array"; inner: Codec; min: number | undefined; max: number | undefined }
  | { kind: "seq" | "all"; fields: ReadonlyMap<string, Codec>; strict: boolean }
  | { kind: "any"; variants: readonly { readonly kind: string; readonly codec: Codec }[]; orRaw: boolean }
  | { kind: "discriminatedUnion"; key: string; options: readonly Codec[]; orRaw: boolean }
  | { kind: "union"; options: readonly Codec[] }
  | { kind: "lazy" | "ref"; resolve(): Codec }
  | { kind: "raw" | "rest" | "restAttrs" }
>;

const parts = new WeakMap<Node, Codec>();

/** The same codec each time, so that a walk can tell when it has come round. */
function part(node: Node): Codec {
  const codec = parts.get(node) ?? codecOf<Codec>(node);
  parts.set(node, codec);
  return codec;
}

function describeModifier({ step, inner: node }: Extract<Node, { kind: "modified" }>): Description {
  const inner = part(node);
  if (step.kind === "default") return { kind: "default", inner, value: () => step.make() };
  if (step.kind === "convert") return { kind: "transform", inner, schema: step.schema };
  return { kind: step.kind as "optional" | "nullable" | "verbatim" | "refine", inner };
}

function elementName(node: Node): string {
  const { core } = peel(node);
  return core.kind === "element" ? core.name.name : "";
}

/** Tells what a codec is made of, one level at a time. Later versions may add kinds. */
export function describe(codec: Typed): Description {
  const node = nodeOf(codec, "describe()");
  switch (node.kind) {
    case "scalar": {
      const { type, min, max, patterns = [], members } = node.scalar;
      return {
        kind: "scalar",
        type,
        min,
        max,
        patterns: [...patterns],
        values: [...(members?.keys() ?? [])],
      };
    }
    case "element":
    case "attr":
      return {
        kind: node.kind,
        name: node.name?.name,
        namespace: node.name?.namespace?.uri,
        inner: part(node.inner),
      };
    case "modified":
      return describeModifier(node);
    case "array":
      return { kind: "array", inner: part(node.inner), min: node.min, max: node.max };
    case "shape":
      return {
        kind: node.ordered ? "seq" : "all",
        fields: new Map([...node.fields].map(([key, field]) => [key, part(field)])),
        strict: node.strict,
      };
    case "any":
      return {
        kind: "any",
        variants: node.variants.map(([key, variant]) => ({
          kind: key ?? elementName(variant),
          codec: part(variant),
        })),
        orRaw: node.orRaw,
      };
    case "discriminatedUnion":
      return { kind: node.kind, key: node.key, options: node.options.map(part), orRaw: node.orRaw };
    case "union":
      return { kind: "union", options: node.options.map(part) };
    case "lazy":
    case "ref":
      return { kind: node.kind, resolve: () => part(node.resolve()) };
    case "raw":
    case "rest":
    case "restAttrs":
      return { kind: node.kind };
    default:
      return { kind: node.kind, inner: part(node.inner) };
  }
}
