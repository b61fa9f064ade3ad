import { codecOf, nodeOf } from "../../codec/codec.js";
import type { Codec, HasPresence, Infer, Inferring, Input, Needs } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import type { CoreNode, NameSpec, Node, NodeRole } from "../../plan/node.js";
import type { Field } from "../../plan/plan.js";
import type { Planner } from "../../plan/planner.js";
import { joinSteps, nullAt, type Steps } from "../../plan/steps.js";
import { isNCName, type NamespaceInfo, NO_NAMESPACE, nameIn, prefixAdvice } from "../../xml/names.js";
import { nameSpec, type QualifiedName } from "../namespace/namespace.js";
import { text } from "../text/text.js";
import { NamedAttribute } from "./field.js";

class AttributeNode implements CoreNode {
  readonly kind = "attr";
  readonly passesValueOn = true;

  constructor(
    /** None if the key names the attribute. */
    private readonly spec: NameSpec | undefined,
    readonly inner: Node,
  ) {}

  role(): NodeRole {
    return "field";
  }

  field(planner: Planner, outer: Steps, _namespace: NamespaceInfo, key: string, index: number): Field {
    const { plan, steps: inner } = planner.text(this.inner, "x.attr()");
    const steps = joinSteps(inner, outer);
    const { name, namespace = NO_NAMESPACE } = this.spec ?? { name: key };
    if (nullAt(steps) >= 0) throw new DefinitionError("An attribute cannot be nil. Use .optional().");
    if (isNCName(name) && name !== "xmlns")
      return new NamedAttribute(key, index, nameIn(namespace, name), plan, steps);
    throw new DefinitionError(
      `${JSON.stringify(name)} is not a legal attribute name.${prefixAdvice(name, "attr") ?? ' Name it with x.attr("name"), or x.attr(ns("name")) in a namespace.'}`,
    );
  }

  describe(part: (node: Node) => unknown): object {
    return {
      kind: this.kind,
      name: this.spec?.name,
      namespace: this.spec?.namespace?.uri,
      inner: part(this.inner),
    };
  }
}

type TakesText = "An attribute holds only text, so x.attr() takes a scalar such as x.int().";

/**
 * An attribute that holds text. Its name is `name`, or else the field's key. A plain string as the name has no
 * namespace.
 */
export function attr(name?: string | QualifiedName): Codec<string, string, "attribute", "required">;
/** An attribute whose name is the field's key. */
export function attr<C extends Needs<TakesText, "scalar">, P>(
  scalar: Inferring<C, P, HasPresence<P>>,
): Codec<Infer<C>, Input<C>, "attribute", P>;
/** An attribute with the given name. A plain string as the name has no namespace. */
export function attr<C extends Needs<TakesText, "scalar">, P>(
  name: string | QualifiedName,
  scalar: Inferring<C, P, HasPresence<P>>,
): Codec<Infer<C>, Input<C>, "attribute", P>;
export function attr(first?: unknown, second?: unknown): unknown {
  const isNamed = typeof first === "string" || (typeof first === "object" && "namespace" in Object(first));
  const name = isNamed ? nameSpec(first as string | QualifiedName, "attr") : undefined;
  return codecOf(new AttributeNode(name, nodeOf((isNamed ? second : first) ?? text(), "x.attr()")));
}
