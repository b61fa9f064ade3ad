import { CodecBase, nodesOf, typed } from "../../codec/codec.js";
import type { Codec, Infer, Input, Typed } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import type { Planner } from "../../plan/planner.js";
import type { NamespaceInfo } from "../../xml/names.js";
import type { RawVariant } from "../any/types.js";
import { checkOptions } from "../union/options.js";
import { DiscriminatedPlan } from "./plan.js";
import { unionError } from "./table.js";

class DiscriminatedNode implements CoreNode {
  readonly kind = "discriminatedUnion";

  constructor(
    readonly key: string,
    readonly options: readonly Node[],
    private readonly orRaw: boolean,
  ) {}

  role(): NodeRole {
    return "content";
  }

  content(planner: Planner, namespace: NamespaceInfo): DiscriminatedPlan {
    const { key, options } = this;
    checkOptions(planner, options);
    if (options.length > 1 && options.every((option) => planner.role(option) === "element"))
      throw unionError(
        key,
        "its options are shapes, and one x.element() goes around the union. To decide by name, use x.any().",
      );
    return new DiscriminatedPlan(
      key,
      options.map((option) => planner.content(option, namespace)),
      this.orRaw,
    );
  }

  describe(part: (node: Node) => unknown): object {
    return { kind: this.kind, key: this.key, options: this.options.map(part), orRaw: this.orRaw };
  }
}

/** The codec of `x.discriminatedUnion()`. */
export interface DiscriminatedCodec<T, In, Key extends string> extends Codec<T, In, "object", "required"> {
  /** Accepts an element with an unknown discriminator as `{ [key]: "#raw", value }`, and writes it back. */
  orRaw(): DiscriminatedCodec<T | RawVariant<Key>, In | RawVariant<Key>, Key>;
}

class DiscriminatedBuilder extends CodecBase<DiscriminatedNode> {
  orRaw(): CodecBase {
    const { key, options } = this["~node"];
    return this.like(new DiscriminatedNode(key, options, true));
  }
}

/** An option that has the field `Key`, as far as its type can tell. */
interface Discriminable<Key extends string> extends Typed<unknown, unknown, "object", "required"> {
  "~keys"?(key: Key extends `${infer Head}.${string}` ? Head : Key): void;
}

/**
 * One of several shapes, chosen by the value of the field `key`. That field must be a literal or an enum. It can be
 * an attribute, a child in any position, the element's text or `xsi:type`. A key with dots, such as `"header.type"`,
 * names a field of a nested shape.
 *
 * @example x.discriminatedUnion("type", [x.seq({ type: x.attr(x.literal("dog")), barks: x.boolean() }), cat])
 */
export function discriminatedUnion<
  Key extends string,
  Options extends readonly Discriminable<NoInfer<Key>>[],
>(key: Key, options: Options): DiscriminatedCodec<Infer<Options[number]>, Input<Options[number]>, Key> {
  if (typeof key !== "string")
    throw new DefinitionError("x.discriminatedUnion() takes the discriminator's key first.");
  return typed(
    new DiscriminatedBuilder(new DiscriminatedNode(key, nodesOf(options, "x.discriminatedUnion()"), false)),
  );
}
