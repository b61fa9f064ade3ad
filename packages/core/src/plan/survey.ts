import { DefinitionError } from "../issues/errors.js";
import { countLazyNodes, type Node } from "../model/node.js";
import { nullAt, type Steps } from "../model/steps.js";
import { type NamespaceInfo, XSI } from "../xml/names.js";
import type { Body, RepeatTerm, Term } from "./plan.js";

/** A function that returns a new codec each time `x.lazy` calls it has no end, so the walk needs one. */
const MAX_NEW_LAZY_NODES = 2000;

/** What a whole codec holds. Making it compiles every part, which brings out the definition errors. */
export interface Survey {
  /** The namespaces that are written with a prefix. */
  readonly prefixed: readonly NamespaceInfo[];
  /** Each URI as the codec has it. A reader that hands out the very same string makes comparing it free. */
  readonly uris: ReadonlyMap<string, string>;
  readonly hasAliases: boolean;
  readonly repeats: readonly RepeatTerm[];
  readonly hasRefs: boolean;
  readonly hasVerbatim: boolean;
  /** Whether a schema checks more than one scalar, and so may have issues about a part of its value. */
  readonly hasSchemas: boolean;
}

function hasNullableContent(plan: Term | Body): boolean {
  if (plan.kind === "shape") return plan.content !== undefined && nullAt(plan.content.steps) >= 0;
  return (
    (plan.kind === "union" || plan.kind === "discriminated") &&
    plan.options.some((option) => hasNullableContent(option.plan))
  );
}

function survey(root: Term): Survey {
  const prefixed = new Map<string, NamespaceInfo>();
  const uris = new Map<string, string>();
  const repeats: RepeatTerm[] = [];
  let hasAliases = false;
  let hasRefs = false;
  let hasVerbatim = false;
  let hasSchemas = false;
  // A Set visits what is added while it is being iterated.
  const plans = new Set<Term | Body>([root]);

  function noteName(namespace: NamespaceInfo | undefined): void {
    if (namespace) uris.set(namespace.uri, namespace.uri);
    if (namespace?.aliases.length) hasAliases = true;
    if (namespace?.prefix && !prefixed.has(namespace.uri)) prefixed.set(namespace.uri, namespace);
  }

  function add(plan: Term | Body, steps: Steps = []): void {
    plans.add(plan);
    if (nullAt(steps) >= 0) {
      if (hasNullableContent(plan))
        throw new DefinitionError(
          "An element and its x.content() are both nullable, but it has only one xsi:nil.",
        );
      noteName(XSI);
    }
    hasVerbatim ||= steps.some((step) => step.kind === "verbatim");
    hasSchemas ||= plan.kind !== "scalar" && steps.some((step) => "schema" in step && step.schema);
  }

  const lazyNodesBefore = countLazyNodes();
  for (const plan of plans) {
    if (countLazyNodes() - lazyNodesBefore > MAX_NEW_LAZY_NODES) break;
    switch (plan.kind) {
      case "element":
        noteName(plan.name);
        add(plan.body(), plan.steps);
        break;
      case "choice":
        for (const option of plan.options) add(option);
        add(plan, plan.steps);
        break;
      case "repeat":
        repeats.push(plan);
        add(plan.item, plan.steps);
        break;
      case "group":
        add(plan.shape, plan.steps);
        break;
      case "shape":
        for (const field of plan.fields) {
          if (field.kind === "child") add(field.term);
          if (field.kind !== "text") continue;
          noteName(field.attribute);
          add(field.plan, field.steps);
        }
        break;
      case "record":
        add(plan.entry.kind === "repeat" ? plan.entry.item : plan.entry);
        break;
      case "mixed":
        add(plan.choice);
        break;
      case "list":
        add(plan.item.plan);
        break;
      case "ref":
        plan.targets();
        hasRefs = true;
        break;
      case "scalar":
        for (const written of plan.scalar.members?.values() ?? [])
          if (typeof written !== "string") noteName(written);
        break;
      case "embedded":
      case "raw":
        break;
      default:
        for (const option of plan.options) add(option.plan, option.steps);
    }
  }
  return { prefixed: [...prefixed.values()], uris, hasAliases, repeats, hasRefs, hasVerbatim, hasSchemas };
}

const surveys = new WeakMap<Term, Survey>();

export function surveyOf(root: Term): Survey {
  const found = surveys.get(root) ?? survey(root);
  surveys.set(root, found);
  return found;
}

/** The arrays that repeat this very codec, directly or through `x.lazy`. */
export function repeatsOf(root: Term, item: Node): Set<RepeatTerm> {
  const open = (node: Node): Node => (node.kind === "lazy" ? open(node.resolve()) : node);
  return new Set(surveyOf(root).repeats.filter((repeat) => open(repeat.itemNode) === open(item)));
}
