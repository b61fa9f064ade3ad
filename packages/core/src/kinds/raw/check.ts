import { Rejection, refuse, reject } from "../../issues/issue.js";
import type { INVALID, Issues } from "../../run/issues.js";
import type { Site } from "../../run/site.js";
import { entryOf } from "../../values/memo.js";
import { type Entries, isObject, isRecord } from "../../values/objects.js";
import { bindingFault, qualified } from "../../xml/names.js";
import type { XmlAttribute, XmlElement } from "../../xml/raw.js";
import { findRepeated } from "../../xml/reader.js";
import { acceptNamed, checkQName } from "../qname/names.js";

const ATTRIBUTE_KEYS = new Set(["name", "namespace", "prefix", "value", "namespaces"]);
const ELEMENT_KEYS = new Set([
  "name",
  "namespace",
  "prefix",
  "attributes",
  "children",
  "namespaces",
  "after",
]);

/** For each run, the long namespace URIs from data that have been found legal. */
const legalUris = new WeakMap<Issues, Set<string>>();

function checkNode(issues: Issues, node: unknown, expected: string): Rejection | undefined {
  if (!isObject(node) || !("name" in node)) return refuse(expected, node);
  const name = checkQName(
    node,
    entryOf(legalUris, issues, () => new Set()),
  );
  if (name instanceof Rejection) return name;
  const { prefix, namespaces = {} } = node;
  if (!isRecord(namespaces)) return refuse("namespaces as { prefix: uri }", namespaces);
  const bindings = Object.entries(namespaces);
  if (prefix !== undefined && prefix !== "") bindings.push([prefix as string, name.namespace]);
  for (const [bound, uri] of bindings) {
    const fault =
      typeof uri === "string" && typeof bound === "string"
        ? bindingFault(bound, uri)
        : "A prefix and its URI must be strings.";
    if (fault) return reject(fault);
  }
  return undefined;
}

function within(rejection: Rejection, ...path: (string | number)[]): Rejection {
  return new Rejection(
    rejection.problems.map((problem) => ({ ...problem, path: [...path, ...(problem.path ?? [])] })),
  );
}

/** Checks attributes that come from data, so that they cannot become other markup. */
export function checkRawAttributes(issues: Issues, list: unknown): readonly XmlAttribute[] | Rejection {
  if (!Array.isArray(list)) return refuse("an array of attributes", list);
  for (const [at, attribute] of list.entries()) {
    let fault = checkNode(issues, attribute, "an attribute as { name, namespace, value }");
    if (!fault && typeof attribute.value !== "string") fault = refuse("a string", attribute.value);
    if (!fault && attribute.name === "xmlns" && !attribute.namespace)
      fault = reject("xmlns is not an attribute. Use `namespace` or `namespaces`.");
    if (fault) return within(fault, at);
  }
  const repeated = findRepeated<XmlAttribute>(list);
  return repeated ? reject(`The attribute ${qualified(repeated)} appears twice.`, "duplicate") : list;
}

/** Checks an element that comes from data. Its children are the caller's to check. */
export function checkRawElement(issues: Issues, value: unknown, site: Site): XmlElement | typeof INVALID {
  if (value === undefined) return issues.reportType(site, "an element", value);
  return acceptNamed(issues, site, ELEMENT_KEYS, value, elementOf(issues, value));
}

function elementOf(issues: Issues, value: unknown): XmlElement | Rejection {
  const fault = checkNode(issues, value, "an element as { name, namespace, attributes, children }");
  if (fault) return fault;
  const element = value as XmlElement;
  const attributes = checkRawAttributes(issues, element.attributes);
  if (attributes instanceof Rejection) return within(attributes, "attributes");
  return Array.isArray(element.children) ? element : within(refuse("an array", element.children), "children");
}

function picked(node: object, keys: ReadonlySet<string>): Entries {
  return Object.fromEntries([...keys].map((key) => [key, (node as Entries)[key]]));
}

/** Checked attributes with their own keys alone, whatever else the objects have. */
export function bareAttributes(attributes: readonly XmlAttribute[]): Entries[] {
  return attributes.map((attribute) => picked(attribute, ATTRIBUTE_KEYS));
}

/** A checked element with its own keys alone, and with `children` in place of its own. */
export function bareElement(element: XmlElement, children: unknown): Entries {
  const { after } = element;
  return {
    ...picked(element, ELEMENT_KEYS),
    attributes: bareAttributes(element.attributes),
    children,
    after: typeof after === "string" || after === null ? after : undefined,
  };
}
