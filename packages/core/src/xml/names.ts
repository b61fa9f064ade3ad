import { shortened } from "../issues/wording.js";
import type { Stamp } from "./sheet.js";
import { loneSurrogateAt } from "./text.js";

export const XML_URI = "http://www.w3.org/XML/1998/namespace";
export const XMLNS_URI = "http://www.w3.org/2000/xmlns/";
export const XSI_URI = "http://www.w3.org/2001/XMLSchema-instance";

/** A namespace as a codec declares it. */
export interface NamespaceInfo {
  /** The URI that is written, and matched when reading. Empty for no namespace. */
  readonly uri: string;
  /** The prefix to write. Empty to write the namespace as the default one. */
  readonly prefix: string;
  /** Other URIs that are accepted when reading. `"*"` stands for all. */
  readonly aliases: readonly string[];
}

export type Binding = readonly [prefix: string, uri: string];

/** With its prefix added, the namespace of a name whose prefix is not declared, where that is tolerated. */
const UNDECLARED_URI = "urn:ambixml:undeclared:";

/** What a prefix that is not declared stands for. Nobody means anything else by `xsi`. */
export function undeclaredUri(prefix: string): string {
  return prefix === "xsi" ? XSI_URI : UNDECLARED_URI + prefix;
}

/** A name whose namespace is known. */
export interface Name extends NamespaceInfo {
  readonly name: string;
  /** What an element of this name declares, wherever it stands. */
  readonly declares: readonly Binding[] | undefined;
  /** How it was last spelt. The writer keeps it here, so that no tag is put together twice. */
  spelling: Spelling | undefined;
}

export interface Spelling {
  readonly prefix: string;
  /** `<a`, `<a>`, `</a>` and ` a="`. */
  readonly start: Stamp;
  readonly open: Stamp;
  readonly close: Stamp;
  readonly attribute: Stamp;
  /** `<a xmlns="…">`, once it has been needed. */
  declaring: Stamp | undefined;
}

export const NO_NAMESPACE: NamespaceInfo = { uri: "", prefix: "", aliases: [] };
export const XSI: NamespaceInfo = { uri: XSI_URI, prefix: "xsi", aliases: [] };

export function nameIn(
  { uri, prefix, aliases }: NamespaceInfo,
  name: string,
  declares?: readonly Binding[],
): Name {
  return { name, uri, prefix, aliases, declares, spelling: undefined };
}

/** Whether `namespace` has this very URI, as its own or as an alias. */
export function lists(namespace: NamespaceInfo, uri: string): boolean {
  return namespace.uri === uri || namespace.aliases.includes(uri);
}

export function acceptsAll({ aliases }: NamespaceInfo): boolean {
  return aliases.includes("*");
}

export function accepts(namespace: NamespaceInfo, uri: string): boolean {
  if (lists(namespace, uri)) return true;
  return acceptsAll(namespace) && uri !== XSI_URI && uri !== XML_URI && !uri.startsWith(UNDECLARED_URI);
}

export function isNamed(node: { name: string; namespace: string }, name: Name): boolean {
  return node.name === name.name && accepts(name, node.namespace);
}

/** Whether one namespace is the parent's and the other none: the usual slip about what children inherit. */
export function differsByInheritance(found: string, expected: Name, parentUri: string): boolean {
  return found === "" ? accepts(expected, parentUri) : expected.uri === "" && found === parentUri;
}

export function qualified({ prefix, name }: { prefix?: string; name: string }): string {
  return prefix ? `${prefix}:${name}` : name;
}

/** Whole, so that it can be copied from a message, unless it is absurdly long. */
export function quotedUri(uri: string): string {
  return JSON.stringify(shortened(uri, 500));
}

export function namespaceLabel(uri: string): string {
  return uri ? `the namespace ${quotedUri(uri)}` : "no namespace";
}

// https://www.w3.org/TR/xml/#NT-NameStartChar without the colon. Astral characters are matched as their
// surrogates, because the `u` flag makes V8 keep a backtracking entry for each character.
export const NAME_START =
  "A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F" +
  "\\u2C00-\\u2FEF\\u3001-\\uDB7F\\uDC00-\\uDFFF\\uF900-\\uFDCF\\uFDF0-\\uFFFD";
export const NAME_CHARACTERS = `${NAME_START}\\d.\\-\\xB7\\u0300-\\u036F\\u203F\\u2040`;
const NC_NAME = new RegExp(`^[${NAME_START}][${NAME_CHARACTERS}]*$`);

/** https://www.w3.org/TR/xml-names/#NT-NCName */
export function isNCName(text: unknown): text is string {
  return typeof text === "string" && NC_NAME.test(text) && loneSurrogateAt(text) < 0;
}

/** Why `prefix` ("" for the default) cannot stand for `uri`: https://www.w3.org/TR/xml-names/#xmlReserved */
export function bindingFault(prefix: string, uri: string): string | undefined {
  if (prefix && !isNCName(prefix)) return `${JSON.stringify(prefix)} is not a legal prefix.`;
  if (prefix === "xmlns" || uri === XMLNS_URI)
    return "The xmlns prefix and its namespace cannot be declared.";
  if ((prefix === "xml") !== (uri === XML_URI)) return `The prefix xml and ${XML_URI} belong together only.`;
  if (prefix && !uri) return `The prefix ${prefix} cannot stand for no namespace.`;
  return undefined;
}

/** The attribute that declares `prefix`. */
export function declarationName(prefix: string): string {
  return prefix ? `xmlns:${prefix}` : "xmlns";
}

/** If a name has a prefix or is a declaration: how to use a namespace in its place, after a space. `builder` takes the name. */
export function prefixAdvice(name: string, builder: "element" | "attr"): string | undefined {
  const [prefix, local] = name.split(":");
  if (prefix === "xmlns")
    return ` Do not declare ${name} as a field: encoding writes it. Make the namespace with const ns = x.ns("its URI"${local ? `, { prefix: "${local}" }` : ""}), and name the element with it: x.element(ns("name"), …).`;
  if (!local) return undefined;
  const namespace =
    prefix === "xml" || prefix === "xsi" ? `x.${prefix}` : `x.ns("its URI", { prefix: "${prefix}" })`;
  return ` Names match by namespace, not by prefix: x.${builder}(${namespace}("${local}"), …).`;
}
