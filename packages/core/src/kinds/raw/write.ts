import type { Encoder } from "../../encode/encoder.js";
import { eachItem } from "../../encode/items.js";
import { INVALID } from "../../run/issues.js";
import { attributeSite, type RawChildren, type Site, siteAt } from "../../run/site.js";
import { isNamed, type Name, nameIn, namespaceLabel } from "../../xml/names.js";
import { usedPrefixes, type XmlAttribute, type XmlElement } from "../../xml/raw.js";
import { checkRawElement } from "./check.js";

function nameOf({ name, namespace, prefix = "" }: XmlElement | XmlAttribute, expected?: Name): Name {
  // The element's own prefix keeps its meaning.
  const declares = expected?.declares?.filter(([bound, uri]) => bound !== prefix || uri === namespace);
  return nameIn({ uri: namespace, prefix, aliases: [] }, name, declares);
}

export function writeRawAttributes(encoder: Encoder, attributes: readonly XmlAttribute[], site: Site): void {
  attributes.forEach((attribute, index) => {
    const name = nameOf(attribute);
    encoder.attribute(attributeSite(siteAt(site, undefined, index), name), name, attribute.value, true);
  });
}

export function reportNotRaw(encoder: Encoder, site: Site): void {
  const message = "This raw element would be read back as one that the codec declares. Write it as that.";
  encoder.reportUnwritable(site, message, "ambiguous_variant");
}

/** Writes an element from plain data. `expected` is the name that it must have, and `siblings` hear of it. */
export function writeRaw(
  encoder: Encoder,
  value: unknown,
  site: Site,
  expected?: Name,
  siblings: Iterable<RawChildren> = [],
): void {
  const element = checkRawElement(encoder.issues, value, site);
  if (element === INVALID) return;
  const { name, namespace, attributes, children, namespaces } = element;
  if (expected && !isNamed(element, expected)) {
    const message = `Expected the raw element to be <${expected.name}> in ${namespaceLabel(expected.uri)}, found <${name}> in ${namespaceLabel(namespace)}.`;
    encoder.issues.report(site, "invalid_value", message);
  } else if ([...siblings].some((level) => level.noteRaw(element, site))) reportNotRaw(encoder, site);
  const written = nameOf(element, expected);
  const at = expected ? site : siteAt(site, undefined, -1, written);
  // A binding that is there for a value's sake need not be declared again.
  const { scope } = encoder.writer.prefixes;
  const used = namespaces && usedPrefixes(attributes, children, scope);
  const bindings =
    namespaces &&
    Object.entries(namespaces).filter(([prefix, uri]) => !used?.has(prefix) || scope.resolve(prefix) !== uri);
  encoder.open(written, at, bindings, true);
  encoder.writer.inline();
  writeRawAttributes(encoder, attributes, siteAt(at, "attributes"));
  eachItem(encoder, children, at, (child, index) => {
    const childSite = siteAt(at, "children", index);
    if (typeof child === "string") encoder.text(childSite, child);
    else if (encoder.isStackDeep) encoder.onFreshStack(() => writeRaw(encoder, child, childSite));
    else writeRaw(encoder, child, childSite);
  });
  encoder.close();
}
