import { Rejection, reject } from "../issues/issue.js";
import { show } from "../issues/wording.js";
import {
  isNamed,
  isNCName,
  type Name,
  NO_NAMESPACE,
  nameIn,
  namespaceLabel,
  qualified,
  XMLNS_URI,
} from "../xml/names.js";
import type { Prefixes } from "../xml/prefixes.js";
import type { Scope } from "../xml/scope.js";
import { ILLEGAL_CHARACTERS } from "../xml/text.js";
import { defineScalar, refuse, type Scalar } from "./scalar.js";

/** The value of `x.qname()`: a name whose prefix has been resolved. */
export interface QName {
  /** The namespace URI, or `""` for none. */
  namespace: string;
  /** The local name. */
  name: string;
}

/** https://www.w3.org/TR/xmlschema-2/#QName */
export function parseQName(text: string, scope: Scope): QName | Rejection {
  const colon = text.indexOf(":");
  const name = text.slice(colon + 1);
  const prefix = text.slice(0, Math.max(colon, 0));
  if (!isNCName(name) || (colon >= 0 && !isNCName(prefix))) return refuse("a name such as soap:Server", text);
  const namespace = scope.resolve(prefix);
  return namespace === undefined
    ? reject(`The prefix of ${show(text)} is not declared.`, "namespace")
    : { namespace, name };
}

export const QNAME_KEYS: ReadonlySet<string> = new Set(["namespace", "name"]);

/** Checks a name that comes from data. `legalUris` spares it reading a long URI again for each name. */
export function checkQName(value: unknown, legalUris?: Set<string>): QName | Rejection {
  const { name, namespace } = Object(value);
  if (typeof name !== "string" || typeof namespace !== "string") return refuse("{ namespace, name }", value);
  if (!isNCName(name)) return refuse("a legal XML name with no prefix", name);
  if (legalUris?.has(namespace)) return { namespace, name };
  if (namespace === XMLNS_URI || namespace.search(ILLEGAL_CHARACTERS) >= 0)
    return refuse("a namespace URI", namespace);
  if (namespace.length > 256) legalUris?.add(namespace);
  return { namespace, name };
}

function spell(name: Name, prefixes: Prefixes): string | Rejection {
  const prefix = prefixes.forValue(name);
  if (prefix !== undefined) return qualified({ prefix, name: name.name });
  return reject(
    "A name in no namespace cannot be written inside a default namespace. Give that one a prefix.",
  );
}

export const QNAME = defineScalar({
  type: "qname",
  expected: "a qualified name",
  parse: parseQName,
  format(value, prefixes) {
    const checked = checkQName(value);
    if (checked instanceof Rejection) return checked;
    return spell(nameIn({ ...NO_NAMESPACE, uri: checked.namespace }, checked.name), prefixes);
  },
});

/** One fixed QName, whose value is its local name. */
export function qnameLiteral(name: Name): Scalar {
  const expected = `${name.name} in ${namespaceLabel(name.uri)}`;
  return defineScalar({
    type: "literal",
    expected,
    members: new Map([[name.name, name]]),
    parse(text, scope) {
      const found = parseQName(text, scope);
      if (found instanceof Rejection) return found;
      if (isNamed(found, name)) return name.name;
      return reject(`Expected ${expected}, found ${found.name} in ${namespaceLabel(found.namespace)}.`);
    },
    format: (value, prefixes) =>
      value === name.name ? spell(name, prefixes) : refuse(show(name.name), value),
  });
}
