import { codecOf, nodeOf } from "../../codec/codec.js";
import type { Codec, HasPresence, Infer, Inferring, Input, Needs } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import type { ContentPlan } from "../../plan/plan.js";
import type { Planner } from "../../plan/planner.js";
import { joinSteps, nullAt, type Steps } from "../../plan/steps.js";
import type { NamespaceInfo } from "../../xml/names.js";
import { ShapePlan, wrapperPlan } from "../shape/plan.js";
import { GroupPlan } from "./plan.js";

class GroupNode implements CoreNode {
  readonly kind = "group";
  readonly passesValueOn = true;

  constructor(readonly inner: Node) {}

  role(): NodeRole {
    return "elements";
  }

  several(planner: Planner, outer: Steps, namespace: NamespaceInfo): GroupPlan {
    const { plan, steps } = planner.content(this.inner, namespace);
    const isRun = plan instanceof ShapePlan && plan.node && plan.childFields.length === plan.fields.length;
    if (isRun && nullAt(steps) < 0) return new GroupPlan(plan, joinSteps(steps, outer));
    throw new DefinitionError(
      "x.group() takes an x.seq() or x.choice() of elements only: it has no element of its own.",
    );
  }

  content(planner: Planner, namespace: NamespaceInfo, whole: Node): ContentPlan {
    return wrapperPlan(planner, namespace, whole);
  }
}

/**
 * Several sibling elements as one object, with no element around them.
 *
 * @example x.array(x.group(x.seq({ key: x.text(), value: x.int() })))
 */
export function group<
  C extends Needs<"x.group() takes an x.seq() or an x.choice().", "object">,
  P = "required",
>(members: Inferring<C, P, HasPresence<P>>): Codec<Infer<C>, Input<C>, "group", P> {
  return codecOf(new GroupNode(nodeOf(members, "x.group()")));
}
