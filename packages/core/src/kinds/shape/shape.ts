import { CodecBase, nodeOf, typed } from "../../codec/codec.js";
import { DefinitionError } from "../../issues/errors.js";
import { show } from "../../issues/wording.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import type { Planner } from "../../plan/planner.js";
import { type Entries, isPlain } from "../../values/objects.js";
import type { NamespaceInfo } from "../../xml/names.js";
import type { Namespace } from "../namespace/namespace.js";
import { type ShapePlan, shapePlan } from "./plan.js";
import type { Presences, Shape, ShapeCodec } from "./types.js";

interface Traits {
  readonly kind: "seq" | "all";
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
    return { kind: this.kind, fields, strict: this.traits.strict };
  }
}

class ShapeBuilder extends CodecBase<ShapeNode> {
  readonly shape: Readonly<Entries>;

  constructor(shape: unknown, traits: Traits) {
    const codecs = Object.freeze({ ...fieldsIn(shape) });
    const fields = new Map<string, Node>();
    for (const key of Object.keys(codecs)) {
      const field = codecs[key];
      // Wording the label for each field would slow down every definition.
      fields.set(key, field instanceof CodecBase ? field["~node"] : nodeOf(field, `The field ${show(key)}`));
    }
    super(new ShapeNode(traits, fields));
    this.shape = codecs;
  }

  extend(shape: unknown): CodecBase {
    return new ShapeBuilder({ ...this.shape, ...fieldsIn(shape) }, this["~node"].traits);
  }

  pick(mask: Record<string, unknown>): CodecBase {
    return this.filter(mask, true);
  }

  omit(mask: Record<string, unknown>): CodecBase {
    return this.filter(mask, false);
  }

  strict(): CodecBase {
    return new ShapeBuilder(this.shape, { ...this["~node"].traits, strict: true });
  }

  in(namespace: Namespace): CodecBase {
    if (typeof namespace !== "function")
      throw new DefinitionError(`.in() takes a namespace, x.ns("…"), not ${show(namespace)}.`);
    return new ShapeBuilder(this.shape, { ...this["~node"].traits, namespace });
  }

  private filter(mask: Record<string, unknown>, keep: boolean): CodecBase {
    const keys = Object.entries(fieldsIn(mask)).flatMap(([key, chosen]) => (chosen ? key : []));
    const unknown = keys.find((key) => !Object.hasOwn(this.shape, key));
    if (unknown !== undefined) throw new DefinitionError(`This shape has no field ${show(unknown)}.`);
    return new ShapeBuilder(
      Object.fromEntries(Object.entries(this.shape).filter(([key]) => keys.includes(key) === keep)),
      this["~node"].traits,
    );
  }
}

function fieldsIn(shape: unknown): Entries {
  if (isPlain(shape)) return shape;
  throw new DefinitionError(`Expected an object with a key for each field, found ${show(shape)}.`);
}

/**
 * Attributes, and children in the declared order. A key names its element, unless its codec names its own.
 * @example x.seq({ id: x.attr(), to: x.text(), note: x.text().optional() })
 */
export function seq<S extends Shape, P>(shape: S & Presences<P>): ShapeCodec<S, P> {
  return typed(new ShapeBuilder(shape, { kind: "seq", strict: false, namespace: undefined }));
}

/** Attributes, and children in any order, repeated ones interleaved. They are written in the declared order. */
export function all<S extends Shape, P>(shape: S & Presences<P>): ShapeCodec<S, P> {
  return typed(new ShapeBuilder(shape, { kind: "all", strict: false, namespace: undefined }));
}
