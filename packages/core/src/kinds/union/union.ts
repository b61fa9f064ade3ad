import { codecOf, nodesOf } from "../../codec/codec.js";
import type { Codec, ContentRole, HasRole, Infer, Input, Needs } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import type { ContentPlan, Part, SinglePlan, TextPlan } from "../../plan/plan.js";
import { type Planner, refuseNullable } from "../../plan/planner.js";
import { nullAt, type Steps } from "../../plan/steps.js";
import type { NamespaceInfo } from "../../xml/names.js";
import { VariantsPlan } from "../any/plan.js";
import { wrapperPlan } from "../shape/plan.js";
import { checkOptions } from "./options.js";
import { UnionPlan } from "./plan.js";
import { TextUnionPlan } from "./text.js";

class UnionNode implements CoreNode {
  readonly kind = "union";
  /** Kept, as unions that share their options would else ask them exponentially often. */
  private knownRole: NodeRole | undefined = undefined;

  constructor(readonly options: readonly Node[]) {}

  role(planner: Planner): NodeRole {
    if (this.knownRole) return this.knownRole;
    const [first, ...others] = new Set(this.options.map((option) => planner.role(option)));
    this.knownRole = others.length === 0 && (first === "text" || first === "element") ? first : "content";
    return this.knownRole;
  }

  single(planner: Planner, steps: Steps, namespace: NamespaceInfo): SinglePlan | undefined {
    if (planner.role(this) !== "element") return undefined;
    refuseNullable(this, steps);
    checkOptions(planner, this.options);
    return new VariantsPlan(
      planner.nested(() => this.options.map((option) => planner.single(option, undefined, namespace))),
      steps,
    );
  }

  content(planner: Planner, namespace: NamespaceInfo, whole: Node): ContentPlan {
    const role = planner.role(this);
    if (role === "element") return wrapperPlan(planner, namespace, whole);
    checkOptions(planner, this.options);
    const options = this.options.map((option) => planner.content(option, namespace));
    if (role !== "text") return new UnionPlan(options, false);
    if (options.every(({ steps }) => nullAt(steps) < 0))
      return new TextUnionPlan(options as Part<TextPlan>[]);
    throw new DefinitionError("Put .nullable() on the union of scalars, not on one of its options.");
  }

  describe(part: (node: Node) => unknown): object {
    return { kind: this.kind, options: this.options.map(part) };
  }
}

/** The role of a union whose options have the roles `R`. */
export type UnionRole<R> = [R] extends ["scalar"]
  ? "scalar"
  : [R] extends ["element" | "choice"]
    ? "choice"
    : ContentRole extends R
      ? ContentRole
      : "content";

/**
 * One of several scalars, shapes or elements, chosen by trying each. Of the options that decode with no issues, the
 * one that reads most of the XML wins. On a tie, the first wins.
 */
export function union<
  Options extends readonly Needs<
    "An option of x.union() is a scalar, a shape or an element, and is not optional.",
    ContentRole,
    "required"
  >[],
>(
  options: Options,
): Codec<Infer<Options[number]>, Input<Options[number]>, UnionRole<RoleOf<Options[number]>>, "required"> {
  return codecOf(new UnionNode(nodesOf(options, "x.union()")));
}

/** The role of a codec. */
export type RoleOf<C> = C extends HasRole<infer R> ? R : never;
