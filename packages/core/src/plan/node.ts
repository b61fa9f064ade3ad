import { once } from "../values/memo.js";
import type { NamespaceInfo } from "../xml/names.js";
import type { ChildPlan, ContentPlan, Field, SinglePlan, TextPlan } from "./plan.js";
import type { Planner } from "./planner.js";
import type { Step, Steps } from "./steps.js";

/** A name as a codec gives it. An element with no `namespace` inherits its parent's. */
export interface NameSpec {
  readonly name: string;
  readonly namespace?: NamespaceInfo | undefined;
}

/**
 * Where a node can stand.
 * - `text`: wherever a text can.
 * - `element`: it is one element, which names itself.
 * - `elements`: it is any number of such.
 * - `content`: it fills an element that something else names.
 * - `field`: in a shape only.
 */
export type NodeRole = "text" | "element" | "elements" | "content" | "field";

/** What one call of a builder or a modifier made. A codec holds one, and adds only methods. */
export type Node = CoreNode | ModifierNode | LazyNode;

interface NodeBase {
  /** The name of the builder or the modifier, as messages and `describe()` give it. */
  readonly kind: string;
  /** From `.describe()`. */
  readonly description?: string;
  /** Throws if the node makes no sense in a way that planning it would not show. */
  check?(checker: Planner): void;
}

/** The node of a builder. Of the methods that plan it, it has those for the places where it can stand. */
export interface CoreNode extends NodeBase {
  readonly inner?: Node;
  /** Set if the node's value is just that of `inner`, so that a search for an id or its object can look through it. */
  readonly passesValueOn?: boolean;
  /** Set if one plan serves it everywhere, and nothing about it can be wrong. */
  readonly plan?: TextPlan;
  /** Says why it cannot fill an element, where the usual words would mislead. */
  readonly misplaced?: string;
  role(planner: Planner): NodeRole;
  /** As what fills an element whose children are in `namespace`. `whole` is this node with its modifiers. */
  content?(planner: Planner, namespace: NamespaceInfo, whole: Node): ContentPlan | undefined;
  /** As one element that names itself, if it is that. */
  single?(planner: Planner, steps: Steps, namespace: NamespaceInfo): SinglePlan | undefined;
  /** As several children. `key` names those that do not name themselves. */
  several?(planner: Planner, steps: Steps, namespace: NamespaceInfo, key: string | undefined): ChildPlan;
  /** As a field that is not simply children. */
  field?(planner: Planner, steps: Steps, namespace: NamespaceInfo, key: string, index: number): Field;
  /** As a whole document, though it does not name itself. */
  root?(steps: Steps): SinglePlan;
  // For a text whose codec has further methods of its own, which these must not take from it.
  matching?(pattern: RegExp): CoreNode;
  keepingEmpty?(): CoreNode;
  /** For an element: the same, declaring these namespaces too. */
  declaring?(namespaces: readonly NamespaceInfo[]): CoreNode;
  /** What `describe()` gives, if that is more than `kind` and `inner`. `part` makes a codec of a node. */
  describe?(part: (node: Node) => unknown): object;
}

export interface ModifierNode extends NodeBase {
  readonly step: Step;
  readonly inner: Node;
}

/** Stands for a node that may not exist until the codec is first used. */
export interface LazyNode extends NodeBase {
  readonly resolve: () => Node;
}

let lazyNodes = 0;

export function lazyNode(resolve: () => Node): LazyNode {
  lazyNodes++;
  return { kind: "lazy", resolve };
}

/** How many lazy nodes have been made so far. A walk that keeps raising this is in a codec with no end. */
export function countLazyNodes(): number {
  return lazyNodes;
}

/** `node` with the builder's node inside its modifiers changed. */
export function withCore(node: Node, change: (core: CoreNode) => CoreNode): Node {
  if ("step" in node) return { ...node, inner: withCore(node.inner, change) };
  return "resolve" in node ? lazyNode(once(() => withCore(node.resolve(), change))) : change(node);
}
