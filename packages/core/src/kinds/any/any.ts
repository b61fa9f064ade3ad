import { CodecBase, nodeOf, nodesOf } from "../../codec/codec.js";
import type { Inferring, Needs } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import type { ContentPlan, SinglePlan } from "../../plan/plan.js";
import { type Planner, planner, refuseNullable } from "../../plan/planner.js";
import type { Steps } from "../../plan/steps.js";
import { entryOf } from "../../values/memo.js";
import { isPlain } from "../../values/objects.js";
import type { NamespaceInfo } from "../../xml/names.js";
import type { ElementNode } from "../element/element.js";
import { RAW_LABEL } from "../raw/plan.js";
import { wrapperPlan } from "../shape/plan.js";
import { VariantsPlan } from "./plan.js";
import type {
  AnyCodec,
  ElementNames,
  KeyedInput,
  KeyedOutput,
  KeyedVariants,
  TakesElements,
  VariantInput,
  VariantOutput,
} from "./types.js";

/** A variant with no key is labelled by its element's name. */
type Variant = readonly [key: string | undefined, node: Node];

export class AnyNode implements CoreNode {
  readonly kind = "any";

  constructor(
    readonly variants: readonly Variant[],
    private readonly orRaw: boolean,
  ) {}

  role(): NodeRole {
    return "element";
  }

  single(planner: Planner, steps: Steps, namespace: NamespaceInfo): VariantsPlan {
    const { variants, orRaw } = this;
    refuseNullable(this, steps);
    if (variants.length === 0 && !orRaw) throw new DefinitionError("x.any() needs at least one variant.");
    const byLabel = new Map<unknown, SinglePlan[]>();
    const options = variants.map((variant) => {
      const [label, plan] = planner.nested(() => planVariant(planner, variant, namespace));
      entryOf(byLabel, label, () => []).push(plan);
      return plan;
    });
    return new VariantsPlan(options, steps, byLabel, orRaw);
  }

  content(planner: Planner, namespace: NamespaceInfo, whole: Node): ContentPlan {
    return wrapperPlan(planner, namespace, whole);
  }

  describe(part: (node: Node) => unknown): object {
    const variants = this.variants.map(([key, node]) => ({
      kind: isWildcard(planner, node)
        ? RAW_LABEL
        : (key ?? (planner.peel(node).core as Partial<ElementNode>).spec?.name ?? ""),
      codec: part(node),
    }));
    return { kind: this.kind, variants, orRaw: this.orRaw };
  }
}

function isWildcard(planner: Planner, node: Node): boolean {
  return planner.peel(node).core.kind === "wildcard";
}

function planVariant(
  planner: Planner,
  [key, node]: Variant,
  namespace: NamespaceInfo,
): [label: string, plan: SinglePlan] {
  const { kind } = planner.peel(node).core;
  const role = planner.role(node);
  if ((kind === "array" && role === "field") || (role === "elements" && key === undefined))
    throw new DefinitionError(
      `Each variant of x.any() must be one x.element(). For a branch that is an x.${kind}(), use x.choice({ key: … }).`,
    );
  const plan = planner.single(node, key, namespace);
  if (isWildcard(planner, node))
    return [RAW_LABEL, plan.within([{ kind: "wrap", key: "kind", label: RAW_LABEL }])];
  const label = key ?? (plan.form === "element" ? plan.name.name : undefined);
  if (label === undefined)
    throw new DefinitionError(
      "Each variant of x.any([…]) must be one x.element(). Others need a key: x.any({ key: … }).",
    );
  if (label === RAW_LABEL) throw new DefinitionError(`The key ${RAW_LABEL} is kept for .orRaw().`);
  return [label, plan.within([{ kind: "wrap", key: "kind", label }])];
}

class AnyBuilder extends CodecBase<AnyNode> {
  orRaw(): CodecBase {
    return this.like(new AnyNode(this["~node"].variants, true));
  }
}

export function anyNode(given: unknown, user: string): AnyNode {
  const variants = isPlain(given)
    ? Object.entries(given).map(([key, variant]) => [key, nodeOf(variant, user)] as const)
    : nodesOf(given, user).map((node) => [undefined, node] as const);
  return new AnyNode(variants, false);
}

/**
 * One of several elements, chosen by its name. The value is `{ kind, value }`, where `kind` is the name without a
 * prefix. Variants that have the same name are told apart by their content.
 */
export function any<V extends readonly Needs<TakesElements, "element">[]>(
  variants: V,
): AnyCodec<VariantOutput<V[number]>, VariantInput<V[number]>>;
/**
 * One of several elements, where each key is a variant's `kind`. If a variant is not an `x.element()`, its key is
 * also its name.
 */
export function any<V extends KeyedVariants, Names = unknown>(
  variants: Inferring<V, V, ElementNames<Names>>,
): AnyCodec<KeyedOutput<V, Names>, KeyedInput<V, Names>>;
export function any(variants: unknown): unknown {
  return new AnyBuilder(anyNode(variants, "x.any()"));
}
