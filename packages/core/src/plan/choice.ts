import { DefinitionError } from "../issues/errors.js";
import { type AnyNode, type Node, RAW_LABEL, type Step } from "../model/node.js";
import { joinSteps, type Steps } from "../model/steps.js";
import type { NamespaceInfo } from "../xml/names.js";
import type { Compiler } from "./compiler.js";
import { NameTable } from "./name-table.js";
import { once } from "./nodes.js";
import {
  type ChoiceTerm,
  type ElementTerm,
  elementTerm,
  RAW_ROUTE,
  type Route,
  routesOf,
  type Single,
  type UnionPlan,
  withSteps,
} from "./plan.js";

export function rawStep(key: string): Step {
  return { kind: "variant", key, label: RAW_LABEL };
}

const RAW_VARIANT: Route = withSteps(RAW_ROUTE, [rawStep("kind")]);

/** `x.raw()` as a root: a choice that takes any name as it is. */
export function rawRoot(steps: Steps): ChoiceTerm {
  const fallback = withSteps(RAW_ROUTE, steps);
  return {
    kind: "choice",
    steps,
    options: [],
    byLabel: undefined,
    routes: new NameTable(),
    shared: new NameTable(),
    fallback,
    orRaw: true,
  };
}

function variantsOf(compiler: Compiler, node: AnyNode, namespace: NamespaceInfo): [string, Single][] {
  if (node.variants.length === 0 && !node.orRaw)
    throw new DefinitionError("x.any() needs at least one variant.");
  return node.variants.map(([key, variant]) => {
    const term =
      compiler.role(variant) === "elements" && key === undefined
        ? undefined
        : compiler.single(variant, key, namespace);
    if (!term || (key === undefined && term.kind !== "element")) {
      throw new DefinitionError(
        "Each variant of x.any([…]) must be one x.element(). Others need a key: x.any({ key: … }).",
      );
    }
    const label = key ?? (term as ElementTerm).name.name;
    if (label === RAW_LABEL) throw new DefinitionError(`The key ${RAW_LABEL} is kept for .orRaw().`);
    const wrap: Steps = [{ kind: "variant", key: "kind", label }];
    return [
      label,
      term.kind === "element"
        ? withSteps(term, wrap)
        : choiceOver(term.options, term.byLabel, term.orRaw, joinSteps(term.steps, wrap)),
    ];
  });
}

export function choiceOf(
  compiler: Compiler,
  node: AnyNode | Extract<Node, { kind: "union" }>,
  steps: Steps,
  namespace: NamespaceInfo,
): ChoiceTerm {
  if (node.kind === "union") {
    compiler.checkOptions(node.options);
    return choiceOver(
      node.options.map((option) => compiler.single(option, undefined, namespace)),
      undefined,
      false,
      steps,
    );
  }
  const variants = variantsOf(compiler, node, namespace);
  const byLabel = new Map<unknown, Single[]>();
  for (const [label, term] of variants) byLabel.set(label, [...(byLabel.get(label) ?? []), term]);
  return choiceOver(
    variants.map(([, term]) => term),
    byLabel,
    node.orRaw,
    steps,
  );
}

function choiceOver(
  options: readonly Single[],
  byLabel: ChoiceTerm["byLabel"],
  orRaw: boolean,
  steps: Steps,
): ChoiceTerm {
  const claims = new NameTable<{ options: Single[]; routes: ElementTerm[] }>();
  for (const option of options) {
    for (const route of routesOf(option)) {
      const claim = claims.overlapping(route.name);
      if (!claim) claims.add(route.name, { options: [option], routes: [route] });
      else if (claim.routes[0].name.uri === route.name.uri) {
        claim.options.push(option);
        claim.routes.push(route);
      } else
        throw new DefinitionError(
          `Two variants named <${route.name.name}> accept one namespace through an alias.`,
        );
    }
  }
  const routes = new NameTable<ElementTerm>();
  const shared: ChoiceTerm["shared"] = new NameTable();
  for (const claim of claims.values) {
    const [first] = claim.routes;
    if (claim.routes.length === 1) routes.add(first.name, withSteps(first, steps));
    else {
      const parts = (): UnionPlan["options"] =>
        claim.routes.map((route) => ({ plan: route.body(), steps: route.steps }));
      const union = once(
        (): UnionPlan => ({ kind: "union", options: parts(), exclusive: byLabel !== undefined }),
      );
      routes.add(first.name, elementTerm(first.name, steps, union));
      shared.add(first.name, { options: claim.options, union });
    }
  }
  const inner = options.flatMap((option) => (option.kind === "choice" && option.fallback) || []);
  const [other, second] = orRaw ? [RAW_VARIANT, ...inner] : inner;
  if (second) throw new DefinitionError("Only one .orRaw() can take the unknown elements.");
  const fallback = other && withSteps(other, steps);
  return { kind: "choice", steps, options, byLabel, routes, shared, fallback, orRaw };
}
