import type { Codec, ScalarCodec } from "../../codec/types.js";
import { Rejection, refuse, reject } from "../../issues/issue.js";
import { show } from "../../issues/wording.js";
import { isNamed, type Name, NO_NAMESPACE, nameIn, namespaceLabel, qualified } from "../../xml/names.js";
import type { Prefixes } from "../../xml/prefixes.js";
import { attr } from "../attribute/attribute.js";
import { nameSpec, type QualifiedName, xsi } from "../namespace/namespace.js";
import { Scalar, scalarCodec } from "../scalar/scalar.js";
import { acceptNamed, checkQName, parseQName, type QName } from "./names.js";

const QNAME_KEYS = new Set(["namespace", "name"]);

function spell(name: Name, prefixes: Prefixes): string | Rejection {
  const prefix = prefixes.forValue(name);
  if (prefix !== undefined) return qualified({ prefix, name: name.name });
  return reject(
    "A name in no namespace cannot be written inside a default namespace. Give that one a prefix.",
  );
}

const QNAME = /* @__PURE__ */ new Scalar({
  kind: "qname",
  inJson: checkQName,
  inspect: (issues, site, input, result) => acceptNamed(issues, site, QNAME_KEYS, input, result),
  expected: "a qualified name",
  parse: parseQName,
  format(value, prefixes) {
    const checked = checkQName(value);
    if (checked instanceof Rejection) return checked;
    return spell(nameIn({ ...NO_NAMESPACE, uri: checked.namespace }, checked.name), prefixes);
  },
});

/** One fixed QName, whose value is `label`. */
function qnameLiteral(name: Name, label: string): Scalar {
  const expected = `${name.name} in ${namespaceLabel(name.uri)}`;
  return new Scalar({
    kind: "literal",
    discriminates: true,
    expected,
    members: new Map([[label, name]]),
    parse(text, scope) {
      const found = parseQName(text, scope);
      if (found instanceof Rejection) return found;
      if (isNamed(found, name)) return label;
      return reject(`Expected ${expected}, found ${found.name} in ${namespaceLabel(found.namespace)}.`);
    },
    format: (value, prefixes) => (value === label ? spell(name, prefixes) : refuse(show(label), value)),
  });
}

/**
 * A name with a prefix, such as `soap:Server`. The prefix is resolved with the declarations that are in scope at its
 * element.
 */
export function qname(): ScalarCodec<QName> {
  return scalarCodec(QNAME);
}

/** An `xsi:type` attribute that decodes to `label`. Use this form if two types have the same local name. */
export function xsiType<Label extends string>(
  type: string | QualifiedName,
  label: Label,
): Codec<Label, Label, "attribute", "required">;
/** An `xsi:type` attribute that must name this type, with any prefix. It decodes to the type's local name. */
export function xsiType<Name extends string>(
  type: Name | QualifiedName<Name>,
): Codec<Name, Name, "attribute", "required">;
export function xsiType(type: string | QualifiedName, label?: string): unknown {
  const { name, namespace = NO_NAMESPACE } = nameSpec(type);
  // As a callback of `map`, it gets an index here.
  return attr(
    xsi("type"),
    scalarCodec(qnameLiteral(nameIn(namespace, name), typeof label === "string" ? label : name)),
  );
}
