import { CodecBase, nodeOf, typed } from "../../codec/codec.js";
import type { Codec, ContentRole, HasRole, Infer, Inferring, Input, Needs, Role } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import type { CheckMessage } from "../../issues/messages.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import type { ContentPlan } from "../../plan/plan.js";
import { namesItself, type Planner } from "../../plan/planner.js";
import type { Steps } from "../../plan/steps.js";
import type { NamespaceInfo } from "../../xml/names.js";
import { type Bounds, narrowed, type Side } from "../scalar/bounds.js";
import { wrapperPlan } from "../shape/plan.js";
import { ArrayPlan } from "./plan.js";

class ArrayNode implements CoreNode {
  readonly kind = "array";

  constructor(
    readonly inner: Node,
    readonly counts: Bounds,
  ) {}

  get misplaced(): string {
    return `The items of this x.array() have no name. Name them, x.array(x.element("item", …)), or make it a field of x.seq().`;
  }

  role(planner: Planner): NodeRole {
    return namesItself(planner.role(this.inner)) ? "elements" : "field";
  }

  several(planner: Planner, steps: Steps, namespace: NamespaceInfo, key: string | undefined): ArrayPlan {
    const { inner, counts } = this;
    const item = planner.nested(() => planner.child(inner, key, namespace));
    if (item.form === "repeat")
      throw new DefinitionError("An array of arrays needs an x.element() around the inner one.");
    if (item.form === "run" && !item.ordered)
      throw new DefinitionError(
        "A repeated x.group() takes x.seq() or x.choice(): its order tells where each run begins.",
      );
    if (planner.peel(inner).steps.some((step) => step.kind === "optional"))
      throw new DefinitionError("The item of x.array() cannot be optional. An array may be empty as it is.");
    return new ArrayPlan(item, inner, steps, counts);
  }

  content(planner: Planner, namespace: NamespaceInfo, whole: Node): ContentPlan | undefined {
    return this.role(planner) === "elements" ? wrapperPlan(planner, namespace, whole) : undefined;
  }

  describe(part: (node: Node) => unknown): object {
    return { kind: this.kind, inner: part(this.inner), min: this.counts.min, max: this.counts.max };
  }
}

/** The codec of `x.array()`. */
export interface ArrayCodec<Item, In = Item, R = Role> extends Codec<Item[], readonly In[], R, "required"> {
  /** Exactly this many items. */
  length(count: number, message?: CheckMessage): ArrayCodec<Item, In, R>;
  /** At least this many items. */
  min(count: number, message?: CheckMessage): ArrayCodec<Item, In, R>;
  /** At most this many items. */
  max(count: number, message?: CheckMessage): ArrayCodec<Item, In, R>;
}

class ArrayBuilder extends CodecBase<ArrayNode> {
  min(count: number, message?: CheckMessage): CodecBase {
    return this.bounded("min", count, message);
  }

  max(count: number, message?: CheckMessage): CodecBase {
    return this.bounded("max", count, message);
  }

  length(count: number, message?: CheckMessage): CodecBase {
    return this.bounded("length", count, message);
  }

  private bounded(side: Side, count: number, message: CheckMessage | undefined): CodecBase {
    const { inner, counts } = this["~node"];
    return this.like(new ArrayNode(inner, narrowed(counts, side, count, message)));
  }
}

/**
 * The item repeated, with no element around it. The value is always an array, even with no items or one.
 *
 * @example x.element("Payload", x.array(x.element("Year", x.int()))) // with a wrapper
 */
export function array<
  C extends Needs<
    "x.array() repeats an element, its content or a group. The item cannot be optional, an attribute or an array.",
    Exclude<ContentRole, "elements">,
    "required" | "default"
  >,
  R,
>(
  item: Inferring<C, R, HasRole<R>>,
): ArrayCodec<Infer<C>, Input<C>, [R] extends ["scalar" | "object" | "content"] ? "repeated" : "elements"> {
  return typed(new ArrayBuilder(new ArrayNode(nodeOf(item, "x.array()"), {})));
}
