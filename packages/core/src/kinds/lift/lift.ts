import { codecOf, nodeOf } from "../../codec/codec.js";
import type { Infer, Input, KeysOf, Needs, RefineOptions, Typed } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import type { ElementPlan } from "../../plan/element.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import type { Field, Plan, RunPlan } from "../../plan/plan.js";
import type { Planner } from "../../plan/planner.js";
import { fieldAbsenceAt, joinSteps, type Steps } from "../../plan/steps.js";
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
    const steps = joinSteps(child.steps, outer);
    if (steps.every(({ kind }) => kind === "optional" || kind === "refine")) {
      const shape = child.form === "element" && child.content();
      if (child.form === "element" && shape instanceof ShapePlan && shape.node)
        return new ChildField(
          key,
          undefined,
          index,
          child.within(outer),
          elementMerger(child.within(outer), shape),
        );
      const run = child.form === "run" && child.merged(outer);
      if (run) return new ChildField(key, undefined, index, run, runMerger(run));
    }
    throw new DefinitionError(
      "x.lift() takes a shape or an x.group() of one, with no modifier but .optional() and .refine().",
    );
  }
}

/** The lifted value is the parent's own object, or nothing if it is optional and has no key there. */
function valueIn(parent: Entries, steps: Steps, { keys }: ShapePlan): Entries | undefined {
  return fieldAbsenceAt(steps) >= 0 && !hasAnyKey(parent, keys) ? undefined : parent;
}

function elementMerger({ name, steps }: ElementPlan, shape: ShapePlan): Merger {
  const plan: Plan = {
    expected: () => shape.expected(),
    parts: () => [],
    json(walk, input, site) {
      walk.descend(site);
      return walk.ascend(walk.object(shape, input, site, true));
    },
  };
  return {
    keys: shape.keys,
    json: (walk, parent, site) => walk.part({ plan, steps }, valueIn(parent, steps, shape), site),
    write({ encoder, object, site }) {
      encoder.writing.through(
        steps,
        valueIn(object, steps, shape),
        siteAt(site, undefined, -1, name),
        (value, at) => {
          if (value !== ABSENT) writeShape(encoder, shape, name, value, at, true);
        },
      );
    },
  };
}

function runMerger(run: RunPlan): Merger {
  const shape = run.parts()[0].plan as ShapePlan;
  return {
    keys: shape.keys,
    json: (walk, parent, site) => walk.part(run, valueIn(parent, run.steps, shape), site),
    write: ({ encoder, object, site }, repetition) =>
      encoder.child(run, valueIn(object, run.steps, shape), siteAt(site), true, repetition),
  };
}

/** The codec of `x.lift()`. */
export interface LiftCodec<T, In> extends Typed<T, In, "lift", "lifted"> {
  /** Lets the element be absent. Its fields are then absent too. It is written if any of its fields has a value. */
  optional(): LiftCodec<Partial<T>, Partial<In>>;
  /** Adds a check on the lifted fields. It runs when decoding and when encoding. */
  refine(test: (value: T) => unknown, options?: RefineOptions<T>): LiftCodec<T, In>;
}

/** `T`, or none of its keys. */
type WholeOrNone<T> = T | { [K in KeysOf<T>]?: never };

/** The codec of `x.lift()` around a group. */
export interface LiftedGroupCodec<T, In> extends Typed<T, In, "lift", "lifted"> {
  /** Lets the whole group be absent. It is written if any of its fields has a value. */
  optional(): LiftedGroupCodec<WholeOrNone<T>, WholeOrNone<In>>;
  /** Adds a check on the lifted fields. It runs when decoding and when encoding. */
  refine(test: (value: T) => unknown, options?: RefineOptions<T>): LiftedGroupCodec<T, In>;
}

type TakesShape = "x.lift() takes a shape, its element or an x.group(). Put .optional() after the x.lift().";

/**
 * Flattens a child element: its fields become fields of the parent's value. The element stays in the XML, and the
 * key is its name.
 */
export function lift<C extends Needs<TakesShape, "object" | "element", "required">>(
  fields: C,
): LiftCodec<Infer<C>, Input<C>>;
/**
 * Flattens a group: its fields become fields of the parent's value. The key is not used.
 *
 * @example x.seq({ contact: x.lift(x.group(x.choice({ phone: x.text(), email: x.text() }))) })
 */
export function lift<C extends Needs<TakesShape, "group", "required">>(
  group: C,
): LiftedGroupCodec<Infer<C>, Input<C>>;
export function lift(fields: unknown): unknown {
  return codecOf(new LiftNode(nodeOf(fields, "x.lift()")));
}
