import { codecOf, nodeOf } from "../../codec/codec.js";
import type { Infer, Input, Typed } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import type { ElementPlan } from "../../plan/element.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import type { Field, Plan } from "../../plan/plan.js";
import type { Planner } from "../../plan/planner.js";
import { fieldAbsenceAt, type Steps } from "../../plan/steps.js";
import { hasAnyKey } from "../../run/keys.js";
import { siteAt } from "../../run/site.js";
import { ABSENT } from "../../run/writing.js";
import type { Entries } from "../../values/objects.js";
import type { NamespaceInfo } from "../../xml/names.js";
import { ChildField } from "../shape/child-field.js";
import type { Merger } from "../shape/fields.js";
import { ShapePlan } from "../shape/plan.js";
import { writeShape } from "../shape/write.js";

class LiftNode implements CoreNode {
  readonly kind = "lift";

  constructor(readonly inner: Node) {}

  role(): NodeRole {
    return "field";
  }

  field(planner: Planner, outer: Steps, namespace: NamespaceInfo, key: string, index: number): Field {
    const child = planner.child(this.inner, key, namespace);
    const element = child.form === "element" ? child.within(outer) : undefined;
    const shape = element?.content();
    if (
      element?.steps.every(({ kind }) => kind === "optional" || kind === "refine") &&
      shape instanceof ShapePlan &&
      shape.node
    )
      return new ChildField(key, undefined, index, element, mergerOf(element, shape));
    throw new DefinitionError(
      "x.lift() takes an x.seq() or x.all(), with no modifier but .optional() and .refine().",
    );
  }
}

function mergerOf({ name, steps }: ElementPlan, shape: ShapePlan): Merger {
  const { keys } = shape;
  const isOptional = fieldAbsenceAt(steps) >= 0;
  /** The element's value is the parent's own object, or nothing if it is optional and has no key there. */
  const valueIn = (parent: Entries): Entries | undefined =>
    isOptional && !hasAnyKey(parent, keys) ? undefined : parent;
  const plan: Plan = {
    expected: () => shape.expected(),
    parts: () => [],
    json(walk, input, site) {
      walk.descend(site);
      return walk.ascend(walk.object(shape, input, site, true));
    },
  };
  return {
    keys,
    json: (walk, parent, site) => walk.part({ plan, steps }, valueIn(parent), site),
    write({ encoder, object, site }) {
      encoder.writing.through(steps, valueIn(object), siteAt(site, undefined, -1, name), (value, at) => {
        if (value !== ABSENT) writeShape(encoder, shape, name, value, at, true);
      });
    },
  };
}

/** The codec of `x.lift()`. */
export interface LiftCodec<T, In> extends Typed<T, In, "lift", "lifted"> {
  /** The element may be absent, and its fields then are. It is written if any of them has a value. */
  optional(): LiftCodec<Partial<T>, Partial<In>>;
  /** Adds a check on the lifted fields, in both directions. */
  refine(test: (value: T) => unknown, message?: string): LiftCodec<T, In>;
}

/** The key's element stays in the XML, and its fields move up into the parent's value. */
export function lift<C extends Typed<unknown, unknown, "object" | "element", "required">>(
  fields: C,
): LiftCodec<Infer<C>, Input<C>> {
  return codecOf(new LiftNode(nodeOf(fields, "x.lift()")));
}
