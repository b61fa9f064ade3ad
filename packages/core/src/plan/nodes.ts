import { DefinitionError } from "../issues/errors.js";
import type { CoreNode, Node, Step } from "../model/node.js";
import type { Steps } from "../model/steps.js";

/** Thrown in place of opening an `x.lazy` while a codec is being built: its target may not exist yet. */
export const DEFERRED = Symbol("deferred");

/** More unions, arrays and modifiers than this around no element can only be a loop. */
export const MAX_NESTING = 200;

export function endlessLoop(): DefinitionError {
  return new DefinitionError("This codec refers to itself with no element in between.");
}

export interface Peeled {
  readonly core: CoreNode;
  readonly steps: Steps;
}

/** Takes the modifiers and `x.lazy` off a node. */
export function peel(node: Node, opensLazy = true): Peeled {
  const steps: Step[] = [];
  let core = node;
  for (let layers = 0; core.kind === "modified" || core.kind === "lazy"; layers++) {
    if (layers > MAX_NESTING) throw endlessLoop();
    if (core.kind === "modified") {
      steps.unshift(core.step);
      core = core.inner;
    } else if (opensLazy) core = core.resolve();
    else throw DEFERRED;
  }
  return { core, steps };
}

/**
 * - `text`: a scalar.
 * - `element`: one element that names itself.
 * - `elements`: any number of such.
 * - `content`: fills an element that something else names.
 * - `field`: has a place in a shape only.
 */
export type Role = "text" | "element" | "elements" | "content" | "field";

export function roleOf(node: Node, opensLazy = true, nesting = 0): Role {
  if (nesting > MAX_NESTING) throw endlessLoop();
  const { core } = peel(node, opensLazy);
  const inner = (child: Node): Role => roleOf(child, opensLazy, nesting + 1);
  switch (core.kind) {
    case "scalar":
    case "list":
    case "embedded":
    case "ref":
      return "text";
    case "element":
    case "any":
      return "element";
    case "group":
      return "elements";
    case "array":
      return inner(core.inner).startsWith("element") ? "elements" : "field";
    case "union": {
      const [first, ...others] = new Set(core.options.map(inner));
      return others.length === 0 && (first === "text" || first === "element") ? first : "content";
    }
    case "attr":
    case "content":
    case "lift":
    case "rest":
    case "restAttrs":
      return "field";
    default:
      return "content";
  }
}

/** The call that made a node, for messages. */
export function builderOf(node: CoreNode): string {
  if (node.kind === "scalar") return `x.${node.scalar.type}()`;
  return `x.${node.kind === "shape" ? (node.ordered ? "seq" : "all") : node.kind}()`;
}

export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}
