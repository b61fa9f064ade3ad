import { CodecBase, nodeOf, typed } from "../../codec/codec.js";
import { DefinitionError } from "../../issues/errors.js";
import { show } from "../../issues/wording.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import { lazyNode } from "../../plan/node.js";
import type { Planner } from "../../plan/planner.js";
import { hasSchema } from "../../plan/steps.js";
import { once } from "../../values/memo.js";
import { copyWith, type Entries, isPlain, setKey } from "../../values/objects.js";
import type { NamespaceInfo } from "../../xml/names.js";
import type { Namespace } from "../namespace/namespace.js";
import type { Branches } from "./fields.js";
import { type ShapePlan, shapePlan } from "./plan.js";
import type { Fields, Inferred, ShapeCodec } from "./types.js";

export interface Traits {
  readonly kind: "seq" | "all" | "choice";
  readonly branches?: (plan: ShapePlan) => Branches;
  readonly strict: boolean;
  /** That of the children, if it is not the element's. */
  readonly namespace: NamespaceInfo | undefined;
}

export class ShapeNode implements CoreNode {
  readonly kind: Traits["kind"];

  constructor(
    readonly traits: Traits,
    readonly fields: ReadonlyMap<string, Node>,
  ) {
    this.kind = traits.kind;
  }

  role(): NodeRole {
    return "content";
  }

  content(planner: Planner, namespace: NamespaceInfo): ShapePlan {
    return shapePlan(planner, this, this.traits.namespace ?? namespace);
  }

  describe(part: (node: Node) => unknown): object {
    const fields = new Map([...this.fields].map(([key, field]) => [key, part(field)]));
    const { strict, namespace } = this.traits;
    return { kind: this.kind, fields, strict, ...(namespace && { namespace: namespace.uri }) };
  }
}

/** The getters that shapes hand out, each with the node that stands for what it returns. */
const lazyFields = new WeakMap<object, Node>();

/** A field is kept as its property, so that a getter is not run before the codec that it names exists. */
type Property = readonly [key: string, descriptor: PropertyDescriptor];

function propertiesOf(shape: unknown): Property[] {
  const fields = fieldsIn(shape);
  return Object.keys(fields).map((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(fields, key) as PropertyDescriptor;
    const own = descriptor.get;
    return own && !lazyFields.has(own) ? lazyProperty(key, () => own.call(fields)) : [key, descriptor];
  });
}

function lazyProperty(key: string, make: () => unknown): Property {
  const get = once(make);
  lazyFields.set(get, lazyNode(once(() => nodeOf(get(), `The field ${show(key)}`))));
  return [key, { get, enumerable: true }];
}

export class ShapeBuilder extends CodecBase<ShapeNode> {
  readonly shape: Readonly<Entries>;

  private constructor(properties: readonly Property[], traits: Traits) {
    const codecs: Entries = {};
    const fields = new Map<string, Node>();
    for (const [key, descriptor] of new Map(properties)) {
      const { get, value } = descriptor;
      if (get) Object.defineProperty(codecs, key, descriptor);
      else setKey(codecs, key, value);
      // Wording the label for each field would slow down every definition.
      const node = get ? lazyFields.get(get) : value instanceof CodecBase ? value["~node"] : undefined;
      fields.set(key, node ?? nodeOf(value, `The field ${show(key)}`));
    }
    super(new ShapeNode(traits, fields));
    this.shape = Object.freeze(codecs);
  }

  static of(shape: unknown, kind: Traits["kind"], branches?: Traits["branches"]): CodecBase {
    return new ShapeBuilder(propertiesOf(shape), {
      kind,
      strict: false,
      namespace: undefined,
      ...(branches && { branches }),
    });
  }

  extend(shape: unknown): CodecBase {
    return this.with([...propertiesOf(this.shape), ...propertiesOf(shape)]);
  }

  partial(mask?: Record<string, unknown>): CodecBase {
    return this.mapFields(mask, (node, field) => (hasDefault(node) ? field : field.optional()));
  }

  required(mask?: Record<string, unknown>): CodecBase {
    return this.mapFields(mask, (node, field) => {
      const changed = withoutOptional(node);
      if (changed === node) return field;
      const codec = new CodecBase(changed);
      return canGiveUndefined(changed)
        ? codec.refine((value) => value !== undefined, "This field is required.")
        : codec;
    });
  }

  pick(mask: Record<string, unknown>): CodecBase {
    return this.filter(mask, true);
  }

  omit(mask: Record<string, unknown>): CodecBase {
    return this.filter(mask, false);
  }

  strict(): CodecBase {
    return this.passDescription(this.with(propertiesOf(this.shape), { strict: true }));
  }

  in(namespace: Namespace): CodecBase {
    if (typeof namespace !== "function")
      throw new DefinitionError(`.in() takes a namespace, x.ns("…"), not ${show(namespace)}.`);
    return this.passDescription(this.with(propertiesOf(this.shape), { namespace }));
  }

  private mapFields(
    mask: Record<string, unknown> | undefined,
    change: (node: Node, field: CodecBase) => CodecBase,
  ): CodecBase {
    const keys = mask === undefined ? Object.keys(this.shape) : this.keysIn(mask);
    const changed = (key: string): CodecBase => {
      const field = this.shape[key] as CodecBase;
      return change(nodeOf(field, `The field ${show(key)}`), field);
    };
    return this.with(
      propertiesOf(this.shape).map(([key, descriptor]) => {
        if (!keys.includes(key)) return [key, descriptor];
        return descriptor.get ? lazyProperty(key, () => changed(key)) : [key, { value: changed(key) }];
      }),
    );
  }

  private with(properties: readonly Property[], traits?: Partial<Traits>): CodecBase {
    return new ShapeBuilder(properties, { ...this["~node"].traits, ...traits });
  }

  private filter(mask: Record<string, unknown>, keep: boolean): CodecBase {
    const keys = this.keysIn(mask);
    return this.with(propertiesOf(this.shape).filter(([key]) => keys.includes(key) === keep));
  }

  private keysIn(mask: Record<string, unknown>): string[] {
    const keys = Object.entries(fieldsIn(mask)).flatMap(([key, chosen]) => (chosen ? key : []));
    const unknown = keys.find((key) => !Object.hasOwn(this.shape, key));
    if (unknown !== undefined) throw new DefinitionError(`This shape has no field ${show(unknown)}.`);
    return keys;
  }
}

/** Whether the field has a default, as far as that shows before its first use. */
function hasDefault(node: Node): boolean {
  if ("step" in node)
    return /^(refine|nullable|catch)$/.test(node.step.kind)
      ? hasDefault(node.inner)
      : node.step.kind === "default";
  return "role" in node && !!node.passesValueOn && hasDefault(node.inner as Node);
}

/** The field without the `.optional()` that lets it be absent. A lifted one, a default and a transform stay as they are. */
function withoutOptional(node: Node): Node {
  if ("resolve" in node) return lazyNode(once(() => withoutOptional(node.resolve())));
  const passes =
    "step" in node
      ? /^(optional|refine|nullable|catch)$/.test(node.kind) || hasSchema([node.step])
      : node.passesValueOn;
  if (!passes || isLifted(node)) return node;
  const inner = withoutOptional(node.inner as Node);
  if (node.kind === "optional")
    return node.description === undefined ? inner : copyWith(inner, { description: node.description });
  return inner === node.inner ? node : copyWith<Node>(node, { inner });
}

/** Whether a callback or an inner codec could make the value `undefined`, although its XML is there. */
function canGiveUndefined(node: Node): boolean {
  if ("resolve" in node) return false;
  if (/^(convert|catch|embedded|union|optional)$/.test(node.kind)) return true;
  return ("step" in node || node.passesValueOn === true) && canGiveUndefined(node.inner as Node);
}

function isLifted(node: Node): boolean {
  return "step" in node ? isLifted(node.inner) : node.kind === "lift";
}

function fieldsIn(shape: unknown): Entries {
  if (isPlain(shape)) return shape;
  throw new DefinitionError(`Expected an object with a key for each field, found ${show(shape)}.`);
}

/**
 * An object of attributes and child elements. The children must come in the declared order. Each key is its
 * element's name, unless the field is an `x.element()` with its own name.
 *
 * @example x.seq({ id: x.attr(), to: x.text(), note: x.text().optional() })
 */
export function seq<S extends object, P>(shape: Fields<S, P>): ShapeCodec<S, Inferred<S, P>> {
  return typed(ShapeBuilder.of(shape, "seq"));
}

/**
 * An object of attributes and child elements. The children may come in any order, and the items of an array need not
 * be adjacent. They are written in the declared order.
 */
export function all<S extends object, P>(shape: Fields<S, P>): ShapeCodec<S, Inferred<S, P>> {
  return typed(ShapeBuilder.of(shape, "all"));
}
