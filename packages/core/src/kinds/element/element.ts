import { codecOf, nodeOf } from "../../codec/codec.js";
import type { ElementCodec } from "../../codec/root-types.js";
import type { ContentRole, HasPresence, Infer, Inferring, Input, Needs } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import type { CoreNode, NameSpec, Node, NodeRole } from "../../plan/node.js";
import type { ContentPlan, SinglePlan } from "../../plan/plan.js";
import type { Planner } from "../../plan/planner.js";
import type { Steps } from "../../plan/steps.js";
import { type Binding, type NamespaceInfo, nameIn } from "../../xml/names.js";
import { nameSpec, type QualifiedName } from "../namespace/namespace.js";
import { wrapperPlan } from "../shape/plan.js";

export class ElementNode implements CoreNode {
  readonly kind = "element";
  readonly passesValueOn = true;

  constructor(
    readonly spec: NameSpec,
    readonly inner: Node,
    private readonly declares?: readonly Binding[],
  ) {}

  declaring(namespaces: readonly NamespaceInfo[]): ElementNode {
    const bindings = new Map(this.declares);
    for (const { prefix, uri } of namespaces) {
      if ((bindings.get(prefix) ?? uri) !== uri)
        throw new DefinitionError(
          `.declare() got two namespaces with ${prefix ? `the prefix ${prefix}` : "no prefix"}.`,
        );
      bindings.set(prefix, uri);
    }
    return new ElementNode(this.spec, this.inner, [...bindings]);
  }

  role(): NodeRole {
    return "element";
  }

  single(planner: Planner, steps: Steps, inherited: NamespaceInfo): SinglePlan {
    const { name, namespace = inherited } = this.spec;
    if (!namespace.uri && this.declares?.some(([prefix, uri]) => !prefix && uri))
      throw new DefinitionError(`<${name}> is in no namespace, so what it declares needs a prefix.`);
    return planner.element(nameIn(namespace, name, this.declares), namespace, this.inner, steps);
  }

  content(planner: Planner, namespace: NamespaceInfo, whole: Node): ContentPlan {
    return wrapperPlan(planner, namespace, whole);
  }

  describe(part: (node: Node) => unknown): object {
    return {
      kind: this.kind,
      name: this.spec.name,
      namespace: this.spec.namespace?.uri,
      inner: part(this.inner),
      ...(this.declares && { declares: Object.fromEntries(this.declares) }),
    };
  }
}

// `P` is inferred beside `C`: for a generic `C` it comes from its constraint, where a lookup on `C`
// would stay unresolved and hide the keys of the enclosing object.

/**
 * One element. Its content can be a scalar such as `x.text()`, a shape such as `x.seq()`, a union, or other
 * elements. If `name` is a plain string, the element inherits its parent's namespace.
 *
 * @example x.element("balance", x.seq({ account: x.attr(), amount: x.decimal() }))
 */
export function element<
  Name extends string,
  C extends Needs<"This can only be a field of x.seq(), so wrap the fields in x.seq({ … }).", ContentRole>,
  P,
>(
  name: Name | QualifiedName<Name>,
  content: Inferring<C, P, HasPresence<P>>,
): ElementCodec<Infer<C>, Input<C>, Name, P>;
export function element(name: string | QualifiedName, ...content: unknown[]): unknown {
  if (content.length === 0)
    throw new DefinitionError(
      "x.element() needs its content after the name: x.seq({}) if it is empty, or x.text() for text.",
    );
  return codecOf(new ElementNode(nameSpec(name), nodeOf(content[0], "x.element()")));
}
