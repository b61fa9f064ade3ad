import { Rejection, refuse, reject } from "../../issues/issue.js";
import { show } from "../../issues/wording.js";
import type { INVALID, Issues } from "../../run/issues.js";
import { checkKeys } from "../../run/keys.js";
import type { Site } from "../../run/site.js";
import { isObject } from "../../values/objects.js";
import { isNCName, XMLNS_URI } from "../../xml/names.js";
import type { Scope } from "../../xml/scope.js";
import { ILLEGAL_CHARACTERS } from "../../xml/text.js";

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

/** `result`, which is that of checking `value`: an object that has a name and `keys`, but is no shape's. */
export function acceptNamed<T>(
  issues: Issues,
  site: Site,
  keys: ReadonlySet<string>,
  value: unknown,
  result: T | Rejection,
): T | typeof INVALID {
  const hasName = isObject(value) && value.name !== undefined && value.namespace !== undefined;
  if (hasName) checkKeys(issues, site, keys, value);
  return result instanceof Rejection ? issues.refuse(site, result, 0, hasName) : result;
}
