import { DefinitionError } from "../issues/errors.js";
import type { CoreNode, NameSpec, Node } from "../model/node.js";
import { absenceAt, joinSteps, NO_STEPS, nullAt, type Steps } from "../model/steps.js";
import { isNCName, type NamespaceInfo, NO_NAMESPACE, nameIn } from "../xml/names.js";
import { choiceOf, rawRoot } from "./choice.js";
import { discriminatedPlan } from "./discriminated.js";
import {
  builderOf,
  DEFERRED,
  endlessLoop,
  MAX_NESTING,
  once,
  type Peeled,
  peel,
  type Role,
  roleOf,
} from "./nodes.js";
import type { Body, ChoiceTerm, ElementTerm, Part, RecordPlan, Single, Term, TextPlan } from "./plan.js";
import { elementTerm, RAW } from "./plan.js";
import { refTargets, withReferencesJoined } from "./references.js";
import { fieldOf, shapePlan, wrapperPlan } from "./shape.js";

/** Names an element whose real name comes from elsewhere. */
export const PLACEHOLDER = "value";

/**
 * Turns nodes into plans, once for each node and inherited namespace, and refuses those that make no sense.
 */
export class Compiler {
  private readonly bodies = new WeakMap<Node, WeakMap<NamespaceInfo, Body>>();
  private nesting = 0;

  constructor(private readonly opensLazy: boolean) {}

  peel(node: Node): Peeled {
    return peel(node, this.opensLazy);
  }

  role(node: Node): Role {
    return roleOf(node, this.opensLazy);
  }

  root(node: Node, user: string): Single {
    const { core, steps } = this.peel(node);
    if (core.kind === "raw") return rawRoot(steps);
    if (this.role(core) === "element") return this.single(node, undefined, NO_NAMESPACE);
    throw new DefinitionError(
      `${user} needs an element, and ${builderOf(core)} has no name. Wrap it: x.element("name", …).`,
    );
  }

  /** `key` names the element where the node does not name its own. */
  term(node: Node, key: string | undefined, namespace: NamespaceInfo): Term {
    const { core, steps } = this.peel(node);
    if (core.kind !== "array" && core.kind !== "group") return this.single(node, key, namespace);
    if (nullAt(steps) >= 0) throw notNullable(core);
    if (core.kind === "group") {
      const { plan, steps: inner } = this.content(core.inner, namespace);
      const isRun =
        plan.kind === "shape" && plan.node && plan.fields.every((field) => field.kind === "child");
      if (isRun && nullAt(inner) < 0) return { kind: "group", steps: joinSteps(inner, steps), shape: plan };
      throw new DefinitionError("x.group() takes an x.seq() of elements only: it has no element of its own.");
    }
    const item = this.nested(() => this.term(core.inner, key, namespace));
    if (item.kind === "repeat")
      throw new DefinitionError("An array of arrays needs an x.element() around the inner one.");
    if (item.kind === "group" && !item.shape.ordered) {
      throw new DefinitionError("A repeated x.group() takes x.seq(): its order tells where each run begins.");
    }
    if (this.peel(core.inner).steps.some((step) => step.kind === "optional")) {
      throw new DefinitionError("The item of x.array() cannot be optional. An array may be empty as it is.");
    }
    return { kind: "repeat", steps, item, itemNode: core.inner, min: core.min, max: core.max };
  }

  single(node: Node, key: string | undefined, namespace: NamespaceInfo): Single {
    const { core, steps } = this.peel(node);
    if (core.kind === "element") return this.element(core.name, core.inner, steps, namespace);
    if (core.kind === "any" || (core.kind === "union" && this.role(core) === "element")) {
      if (nullAt(steps) >= 0) throw notNullable(core);
      return this.nested(() => choiceOf(this, core, steps, namespace));
    }
    if (key === undefined)
      throw new DefinitionError(`${builderOf(core)} has no name here. Wrap it: x.element("name", …).`);
    if (!isNCName(key)) {
      throw new DefinitionError(
        `The key ${JSON.stringify(key)} is not a legal XML name. Name its element with x.element().`,
      );
    }
    return this.element({ name: key }, node, NO_STEPS, namespace);
  }

  /** What fills an element. The steps of a wrapped term stay with it. */
  content(node: Node, namespace: NamespaceInfo): Part<Body> {
    const isWrapper = this.role(node).startsWith("element");
    const { core, steps } = this.peel(node);
    const key = isWrapper ? node : core;
    const byNamespace = this.bodies.get(key) ?? new WeakMap<NamespaceInfo, Body>();
    const plan =
      byNamespace.get(namespace) ??
      this.nested(() =>
        isWrapper ? wrapperPlan(this.term(node, undefined, namespace)) : this.body(core, namespace),
      );
    this.bodies.set(key, byNamespace.set(namespace, plan));
    return { plan, steps: isWrapper ? NO_STEPS : steps };
  }

  text(node: Node, user: string): Part<TextPlan> {
    if (this.role(node) === "text") return this.content(node, NO_NAMESPACE) as Part<TextPlan>;
    throw new DefinitionError(
      `${user} holds only text, so it takes a scalar, not ${builderOf(this.peel(node).core)}.`,
    );
  }

  /** The options of a union. Whether the element may be absent is the union's to say. */
  checkOptions(options: readonly Node[]): void {
    if (options.length === 0) throw new DefinitionError("A union needs at least one option.");
    if (options.some((option) => absenceAt(this.peel(option).steps) >= 0)) {
      throw new DefinitionError("Put .optional() or .default() on the union, not on one of its options.");
    }
  }

  private element(spec: NameSpec, inner: Node, outer: Steps, inherited: NamespaceInfo): ElementTerm {
    const namespace = spec.namespace ?? inherited;
    const role = this.role(inner);
    const { core, steps } = this.peel(inner);
    if (role === "field") throw misplaced(core);
    return elementTerm(
      nameIn(namespace, spec.name),
      role.startsWith("element") ? outer : joinSteps(steps, outer),
      once(() => this.content(inner, namespace).plan),
      core.kind === "scalar" ? core.scalar : undefined,
    );
  }

  private body(core: CoreNode, namespace: NamespaceInfo): Body {
    switch (core.kind) {
      case "scalar":
        return { kind: "scalar", scalar: core.scalar };
      case "list": {
        const item = this.text(core.inner, "x.list()");
        if (item.plan.kind !== "list" && nullAt(item.steps) < 0 && absenceAt(item.steps) < 0)
          return { kind: "list", item };
        throw new DefinitionError("The item of x.list() cannot be a list, nullable or optional.");
      }
      case "embedded":
        return {
          kind: "embedded",
          root: once(() => this.root(core.inner, "x.embedded()")),
          cdata: core.cdata,
        };
      case "ref":
        return { kind: "ref", targets: once(() => refTargets(core.resolve())) };
      case "raw":
        return RAW;
      case "shape":
        return shapePlan(this, core, core.namespace ?? namespace);
      case "record":
        return this.record(core.inner, namespace);
      case "mixed":
        return { kind: "mixed", choice: this.single(core.inner, undefined, namespace) as ChoiceTerm };
      case "discriminatedUnion":
        return discriminatedPlan(this, core, namespace);
      case "union": {
        this.checkOptions(core.options);
        const options = core.options.map((option) => this.content(option, namespace));
        if (this.role(core) !== "text") return { kind: "union", options, exclusive: false };
        if (options.every((option) => nullAt(option.steps) < 0))
          return { kind: "either", options: withReferencesJoined(options as Part<TextPlan>[]) };
        throw new DefinitionError("Put .nullable() on the union of scalars, not on one of its options.");
      }
      default:
        throw misplaced(core);
    }
  }

  private record(value: Node, namespace: NamespaceInfo): RecordPlan {
    // An entry's key names its element, so a value that names its own goes inside that.
    const named = this.role(value).startsWith("element");
    const node: Node = named ? { kind: "element", name: { name: PLACEHOLDER }, inner: value } : value;
    return {
      kind: "record",
      namespace,
      entry: this.term(node, PLACEHOLDER, namespace) as RecordPlan["entry"],
    };
  }

  private nested<T>(compile: () => T): T {
    if (this.nesting > MAX_NESTING) throw endlessLoop();
    this.nesting++;
    try {
      return compile();
    } finally {
      this.nesting--;
    }
  }
}

function misplaced(core: CoreNode): DefinitionError {
  const inShape = `${builderOf(core)} can only be a field of x.seq() or x.all()`;
  return new DefinitionError(
    core.kind === "array"
      ? `The items of this x.array() have no name. Name them, x.array(x.element("item", …)), or make it a field of x.seq().`
      : `${inShape}. Wrap it: x.seq({ key: ${builderOf(core)} }).`,
  );
}

function notNullable(core: CoreNode): DefinitionError {
  return new DefinitionError(
    `${builderOf(core)} cannot be nullable: it has no one element to mark as nil. Use .optional().`,
  );
}

export const compiler = new Compiler(true);
const checker = new Compiler(false);
/** Stands for whatever namespace a codec will inherit once it has a parent. */
const UNKNOWN_NAMESPACE: NamespaceInfo = { uri: "\0", prefix: "", aliases: [] };

/** Throws the definition errors that show without opening an `x.lazy`. */
export function checkDefinition(node: Node): void {
  try {
    const { core } = checker.peel(node);
    if (core.kind === "embedded") checker.root(core.inner, "x.embedded()");
    if (node.kind === "modified" && node.step.kind === "verbatim") checker.root(node.inner, "x.verbatim()");
    const role = checker.role(node);
    if (role === "text" || role === "content") checker.content(node, UNKNOWN_NAMESPACE);
    else fieldOf(checker, PLACEHOLDER, 0, node, UNKNOWN_NAMESPACE);
  } catch (error) {
    if (error !== DEFERRED) throw error;
  }
}
