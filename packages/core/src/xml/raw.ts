import { NAME_CHARACTERS, XSI_URI } from "./names.js";

/** An attribute as plain data. */
export interface XmlAttribute {
  /** The local name. */
  name: string;
  /** The namespace URI, or `""` for none. */
  namespace: string;
  /** The prefix it was read with, which is kept when it is written. */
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
  /** The prefix it was read with, which is kept when it is written. */
  prefix?: string;
  /** Without the `xmlns` declarations. */
  attributes: XmlAttribute[];
  /** Elements and text in document order, whitespace included. */
  children: (XmlElement | string)[];
  /** URIs by prefix (`""` is the default): those it declares beyond its names', and those its values use. */
  namespaces?: Record<string, string>;
  /**
   * From `x.rest()`: the key of the declared field that it followed, or `null` if it stood before them all.
   * Absent where that is the place of the `x.rest()` field itself.
   */
  after?: string | null;
}

const NAME_AND_COLON = new RegExp(`([${NAME_CHARACTERS}]+)(:?)`, "g");

/**
 * The prefixes that values may be using: whatever stands before a colon. Of the values with no prefix,
 * only that of `xsi:type` is known to be a name, and so to use the default namespace.
 */
export function usedPrefixes(attributes: readonly XmlAttribute[], children: readonly unknown[]): Set<string> {
  const prefixes = new Set<string>();
  for (const value of [...attributes.map((attribute) => attribute.value), ...children]) {
    if (typeof value !== "string" || !value.includes(":")) continue;
    for (const [, name, colon] of value.matchAll(NAME_AND_COLON))
      if (colon && name !== "xml") prefixes.add(name);
  }
  const type = attributes.find(({ name, namespace }) => name === "type" && namespace === XSI_URI);
  return type && !type.value.includes(":") ? prefixes.add("") : prefixes;
}
