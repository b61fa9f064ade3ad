import { NAME_CHARACTERS, XSI_URI } from "./names.js";
import type { Scope } from "./scope.js";
import { words } from "./text.js";

/** An attribute as plain data. */
export interface XmlAttribute {
  /** The local name. */
  name: string;
  /** The namespace URI, or `""` for none. */
  namespace: string;
  /** The prefix that it had in the XML. Encoding keeps it. */
  prefix?: string;
  value: string;
  /** From `x.restAttrs()`: the prefixes that `value` uses, and their URIs. */
  namespaces?: Record<string, string>;
}

/** An element as plain data. Comments and processing instructions are not kept. */
export interface XmlElement {
  /** The local name. */
  name: string;
  /** The namespace URI, or `""` for none. */
  namespace: string;
  /** The prefix that it had in the XML. Encoding keeps it. */
  prefix?: string;
  /** The attributes, without the `xmlns` declarations. */
  attributes: XmlAttribute[];
  /** Elements and text in document order, whitespace included. */
  children: (XmlElement | string)[];
  /**
   * Namespace URIs by prefix, with the default under `""`. It has the declarations that the names do not need, and
   * those that its values use.
   */
  namespaces?: Record<string, string>;
  /**
   * Set by `x.rest()`: the key of the declared field that came before this element, or `null` if none did. It is
   * absent if the element was in the position of the `x.rest()` field itself.
   */
  after?: string | null;
}

const NAME_AND_COLON = new RegExp(`([${NAME_CHARACTERS}]+)(:?)`, "g");

/** Attributes that standards fill with bare prefixes: those of Office files, XSLT and canonical XML. */
const LISTS_PREFIXES = /^(Ignorable|MustUnderstand|Requires|PrefixList)$|-prefix(es)?$/;

/**
 * The prefixes that values may be using: whatever stands before a colon, and the words of an attribute that
 * lists prefixes. Of the names with no prefix, only that in `xsi:type` is known to be one, and so to use the
 * default namespace.
 */
export function usedPrefixes(
  attributes: readonly XmlAttribute[],
  children: readonly unknown[],
  scope: Pick<Scope, "resolve">,
): Set<string> {
  const prefixes = new Set<string>();
  for (const value of [...attributes.map((attribute) => attribute.value), ...children]) {
    if (typeof value !== "string" || !value.includes(":")) continue;
    for (const [, name, colon] of value.matchAll(NAME_AND_COLON)) if (colon) prefixes.add(name);
  }
  for (const { name, namespace, value } of attributes) {
    if (name === "type" && namespace === XSI_URI && !value.includes(":")) prefixes.add("");
    const listed = words(value);
    if (listed.every((word) => scope.resolve(word)) || LISTS_PREFIXES.test(name))
      for (const word of listed) prefixes.add(word === "#default" ? "" : word);
  }
  prefixes.delete("xml");
  return prefixes;
}
