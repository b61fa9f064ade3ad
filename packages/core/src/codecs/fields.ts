import { qnameLiteral } from "../scalars/qname.js";
import { NO_NAMESPACE, nameIn } from "../xml/names.js";
import { codecOf, nodeOf } from "./codec.js";
import { nameSpec, type QualifiedName, xsi } from "./namespace.js";
import { scalarCodec, text } from "./scalars.js";
import type { Codec, HasPresence, Infer, Input, Typed } from "./types.js";

type AnyScalar = Typed<unknown, unknown, "scalar">;

/** An attribute that holds text. Its key names it, unless `name` does. A plain string has no namespace. */
export function attr(name?: string | QualifiedName): Codec<string, string, "attribute", "required">;
/** An attribute that its key names. */
export function attr<C extends AnyScalar, P>(
  scalar: C & HasPresence<P>,
): Codec<Infer<C>, Input<C>, "attribute", P>;
/** An attribute with a name of its own. A plain string has no namespace. */
export function attr<C extends AnyScalar, P>(
  name: string | QualifiedName,
  scalar: C & HasPresence<P>,
): Codec<Infer<C>, Input<C>, "attribute", P>;
export function attr(first?: unknown, second?: unknown): unknown {
  const isNamed = typeof first === "string" || (typeof first === "object" && "namespace" in Object(first));
  const name = isNamed ? nameSpec(first as string | QualifiedName) : undefined;
  return codecOf({ kind: "attr", name, inner: nodeOf((isNamed ? second : first) ?? text(), "x.attr()") });
}

/**
 * The element's own text, beside its attributes.
 * @example x.seq({ Ccy: x.attr(), value: x.content(x.decimal()) }) // <Amt Ccy="EUR">1.50</Amt>
 */
export function content<C extends AnyScalar, P>(
  scalar: C & HasPresence<P>,
): Codec<Infer<C>, Input<C>, "text", P> {
  return codecOf({ kind: "content", inner: nodeOf(scalar, "x.content()") });
}

/** An `xsi:type` attribute with this value, compared as a resolved name. Its value is the local name. */
export function xsiType<Name extends string>(
  type: Name | QualifiedName<Name>,
): Codec<Name, Name, "attribute", "required"> {
  const { name, namespace = NO_NAMESPACE } = nameSpec(type);
  return attr(xsi("type"), scalarCodec<Name>(qnameLiteral(nameIn(namespace, name))));
}
