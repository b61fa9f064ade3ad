import { DefinitionError } from "../issues/errors.js";
import { entryOf, once } from "../values/memo.js";
import { isNCName, type Name, type NamespaceInfo, NO_NAMESPACE, nameIn, prefixAdvice } from "../xml/names.js";
import { ElementPlan } from "./element.js";
import type { CoreNode, Node, NodeRole } from "./node.js";
import type { ChildPlan, ContentPlan, Part, SinglePlan, TextPlan } from "./plan.js";
import { joinSteps, NO_STEPS, nullAt, type Steps } from "./steps.js";

/** Thrown in place of opening a lazy node while a codec is being built: its target may not exist yet. */
export const DEFERRED = Symbol("deferred");

/** Names an element whose real name comes from elsewhere. */
export const PLACEHOLDER = "value";

/** More nodes than this inside one another, with no element among them, can only be a loop. */
export const MAX_NESTING = 200;

export function endlessLoop(): DefinitionError {
  return new DefinitionError("This codec refers to itself with no element in between.");
}

/** A node with its modifiers and lazy nodes taken off. */
export interface Peeled {
  readonly core: CoreNode;
  readonly steps: Steps;
}

/** Turns nodes into plans, once for each node and inherited namespace, and refuses those that make no sense. */
export class Planner {
  private readonly contents = new WeakMap<Node, WeakMap<NamespaceInfo, ContentPlan>>();
  private nesting = 0;
  private roleNesting = 0;

  constructor(private readonly opensLazy: boolean) {}

  peel(node: Node): Peeled {
    let steps = NO_STEPS;
    let core = node;
    for (let layers = 0; !("role" in core); layers++) {
      if (layers > MAX_NESTING) throw endlessLoop();
      if ("step" in core) {
        steps = [core.step, ...steps];
        core = core.inner;
      } else if (this.opensLazy) core = core.resolve();
      else throw DEFERRED;
    }
    return { core, steps };
  }

  role(node: Node): NodeRole {
    if (this.roleNesting > MAX_NESTING) throw endlessLoop();
    this.roleNesting++;
    try {
      return this.peel(node).core.role(this);
    } finally {
      this.roleNesting--;
    }
  }

  /** A whole document. `user` names what needs one, for the message. */
  root(node: Node, user: string): SinglePlan {
    const { core, steps } = this.peel(node);
    if (core.root) return core.root(steps);
    if (this.role(core) === "element") return this.single(node, undefined, NO_NAMESPACE);
    throw new DefinitionError(
      `${user} needs an element, and ${builderOf(core)} has no name. Wrap it: x.element("name", …).`,
    );
  }

  /** One child or several. `key` names those that do not name themselves. */
  child(node: Node, key: string | undefined, namespace: NamespaceInfo): ChildPlan {
    const { core, steps } = this.peel(node);
    if (!core.several) return this.single(node, key, namespace);
    refuseNullable(core, steps);
    return core.several(this, steps, namespace, key);
  }

  single(node: Node, key: string | undefined, namespace: NamespaceInfo): SinglePlan {
    const { core, steps } = this.peel(node);
    const named = core.single?.(this, steps, namespace);
    if (named) return named;
    if (key === undefined)
      throw new DefinitionError(`${builderOf(core)} has no name here. Wrap it: x.element("name", …).`);
    if (isNCName(key)) return this.element(nameIn(namespace, key), namespace, node, NO_STEPS);
    throw new DefinitionError(
      `The key ${JSON.stringify(key)} is not a legal XML name.${prefixAdvice(key, "element") ?? " Name its element with x.element()."}`,
    );
  }

  /** The element `name`, filled by `inner`, whose children inherit `namespace`. */
  element(name: Name, namespace: NamespaceInfo, inner: Node, outer: Steps): ElementPlan {
    const { core, steps } = this.peel(inner);
    const role = this.role(core);
    if (role === "field") throw misplaced(core);
    return new ElementPlan(
      name,
      namesItself(role) ? outer : joinSteps(steps, outer),
      once(() => this.content(inner, namespace).plan),
      core.plan?.plain,
    );
  }

  /** What fills an element. If that is children which name themselves, their steps go into their own plans. */
  content(node: Node, namespace: NamespaceInfo): Part<ContentPlan> {
    const { core, steps } = this.peel(node);
    if (core.plan) return { plan: core.plan, steps };
    const holdsChildren = namesItself(this.role(core));
    const byNamespace = entryOf(this.contents, holdsChildren ? node : core, () => new WeakMap());
    const plan = entryOf(byNamespace, namespace, () =>
      this.nested(() => {
        const made = core.content?.(this, namespace, node);
        if (made) return made;
        throw misplaced(core);
      }),
    );
    return { plan, steps: holdsChildren ? NO_STEPS : steps };
  }

  /** A text. `user` names what needs one, for the message. */
  text(node: Node, user: string): Part<TextPlan> {
    if (this.role(node) === "text") return this.content(node, NO_NAMESPACE) as Part<TextPlan>;
    throw new DefinitionError(
      `${user} holds only text, so it takes a scalar, not ${builderOf(this.peel(node).core)}.`,
    );
  }

  /** Runs `plan`, which plans something inside what is being planned now. */
  nested<T>(plan: () => T): T {
    if (this.nesting > MAX_NESTING) throw endlessLoop();
    this.nesting++;
    try {
      return plan();
    } finally {
      this.nesting--;
    }
  }
}

export function namesItself(role: NodeRole): boolean {
  return role === "element" || role === "elements";
}

function builderOf({ kind }: CoreNode): string {
  return `x.${kind}()`;
}

function misplaced(core: CoreNode): DefinitionError {
  const builder = builderOf(core);
  return new DefinitionError(
    core.misplaced ??
      `${builder} can only be a field of x.seq() or x.all(). Wrap it: x.seq({ key: ${builder} }).`,
  );
}

/** For a node that is not one fixed element. */
export function refuseNullable(core: CoreNode, steps: Steps): void {
  if (nullAt(steps) < 0) return;
  throw new DefinitionError(
    `${builderOf(core)} cannot be nullable: it has no one element to mark as nil. Use .optional().`,
  );
}

export const planner = new Planner(true);
const checker = new Planner(false);
/** Stands for whatever namespace a codec will inherit once it has a parent. */
const UNKNOWN_NAMESPACE: NamespaceInfo = { uri: "\0", prefix: "", aliases: [] };

/** Throws the definition errors that show without opening a lazy node. */
export function checkDefinition(node: Node): void {
  try {
    const { core, steps } = checker.peel(node);
    node.check?.(checker);
    if (core.plan) return;
    const role = checker.role(core);
    if (role === "text" || role === "content") {
      // No modifier can make such a node wrong. Its plan is not cached, as few are ever needed for another check.
      if (core === node) core.content?.(checker, UNKNOWN_NAMESPACE, node);
    } else if (core.field) core.field(checker, steps, UNKNOWN_NAMESPACE, PLACEHOLDER, 0);
    else checker.child(node, PLACEHOLDER, UNKNOWN_NAMESPACE);
  } catch (error) {
    if (error !== DEFERRED) throw error;
  }
}
