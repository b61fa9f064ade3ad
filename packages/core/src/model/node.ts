import type { Scalar } from "../scalars/scalar.js";
import type { NamespaceInfo } from "../xml/names.js";

/** A name as a codec gives it. An element with no `namespace` inherits its parent's. */
export interface NameSpec {
  readonly name: string;
  readonly namespace?: NamespaceInfo | undefined;
}

/** What a modifier does to a value. Callbacks return a `Rejection` to refuse it, and may throw. */
export type Step =
  | { readonly kind: "optional" | "nullable" | "verbatim" }
  | { readonly kind: "default"; readonly make: () => unknown }
  | {
      readonly kind: "refine";
      readonly schema?: object;
      /** Whether decoding goes on with what `check` returns. */
      readonly rewrites?: boolean | undefined;
      readonly check: (value: unknown) => unknown;
    }
  | ConvertStep
  /** Wraps the value as `{ [key]: label, value }`. */
  | { readonly kind: "variant"; readonly key: string; readonly label: string };

export interface ConvertStep {
  readonly kind: "convert";
  /**
   * Another library's schema. Unlike a transform, it refuses the values that are not its own, and gives
   * paths.
   */
  readonly schema?: object;
  readonly decode: (value: unknown) => unknown;
  readonly encode: (value: unknown) => unknown;
}

export interface ShapeNode {
  readonly kind: "shape";
  readonly ordered: boolean;
  readonly strict: boolean;
  readonly namespace: NamespaceInfo | undefined;
  readonly fields: ReadonlyMap<string, Node>;
}

export interface AnyNode {
  readonly kind: "any";
  /** A variant with no key is labelled by its element's name. */
  readonly variants: readonly (readonly [key: string | undefined, node: Node])[];
  readonly orRaw: boolean;
}

export interface DiscriminatedNode {
  readonly kind: "discriminatedUnion";
  readonly key: string;
  readonly options: readonly Node[];
  readonly orRaw: boolean;
}

export interface ArrayNode {
  readonly kind: "array";
  readonly inner: Node;
  readonly min?: number;
  readonly max?: number;
}

/**
 * What a codec is, as plain data. Each kind but `scalar`, `shape` and `modified` is named after its builder.
 */
export type Node =
  | { readonly kind: "scalar"; readonly scalar: Scalar }
  | { readonly kind: "element"; readonly name: NameSpec; readonly inner: Node }
  | { readonly kind: "attr"; readonly name: NameSpec | undefined; readonly inner: Node }
  | { readonly kind: "content" | "lift" | "record" | "list"; readonly inner: Node }
  | { readonly kind: "group"; readonly inner: Node }
  | { readonly kind: "embedded"; readonly inner: Node; readonly cdata: boolean }
  | { readonly kind: "mixed"; readonly inner: AnyNode }
  | { readonly kind: "raw" | "rest" | "restAttrs" }
  | { readonly kind: "lazy"; readonly resolve: () => Node }
  | { readonly kind: "ref"; readonly resolve: () => Node }
  | { readonly kind: "union"; readonly options: readonly Node[] }
  | { readonly kind: "modified"; readonly step: Step; readonly inner: Node }
  | ShapeNode
  | AnyNode
  | DiscriminatedNode
  | ArrayNode;

/** A node that is neither a modifier nor `x.lazy`. */
export type CoreNode = Exclude<Node, { kind: "lazy" | "modified" }>;

export const RAW_LABEL = "#raw";

let lazyNodes = 0;

export function lazyNode(resolve: () => Node): Node {
  lazyNodes++;
  return { kind: "lazy", resolve };
}

/** How many have been made so far. A walk that keeps raising this is in a codec with no end. */
export function countLazyNodes(): number {
  return lazyNodes;
}
