import { checkRawElement } from "../values/raw-check.js";
import { INVALID } from "../values/run.js";
import type { Siblings } from "../values/siblings.js";
import { attributeSite, type Site, siteAt } from "../values/site.js";
import { isNamed, type Name, nameIn, namespaceLabel } from "../xml/names.js";
import { usedPrefixes, type XmlAttribute, type XmlElement } from "../xml/raw.js";
import type { Output } from "./output.js";

function nameOf({ name, namespace, prefix = "" }: XmlElement | XmlAttribute): Name {
  return nameIn({ uri: namespace, prefix, aliases: [] }, name);
}

export function writeRawAttributes(output: Output, attributes: readonly XmlAttribute[], site: Site): void {
  attributes.forEach((attribute, index) => {
    const name = nameOf(attribute);
    output.attribute(attributeSite(siteAt(site, undefined, index), name), name, attribute.value, true);
  });
}

/** `siblings` are those of an element that stands among declared ones. */
export function writeRaw(
  output: Output,
  value: unknown,
  site: Site,
  expected?: Name,
  siblings: Iterable<Siblings> = [],
): void {
  const element = checkRawElement(output, value, site);
  if (element === INVALID) return;
  const { name, namespace, attributes, children, namespaces } = element;
  if (expected && !isNamed(element, expected)) {
    const message = `Expected the raw element to be <${expected.name}> in ${namespaceLabel(expected.uri)}, found <${name}> in ${namespaceLabel(namespace)}.`;
    output.report(site, "invalid_value", message);
  } else if ([...siblings].some((level) => level.noteRaw(element, site))) output.reportNotRaw(site);
  const written = nameOf(element);
  const at = expected ? site : siteAt(site, undefined, -1, written);
  // A binding that is there for a value's sake need not be declared again.
  const { scope } = output.writer.prefixes;
  const used = namespaces && usedPrefixes(attributes, children, scope);
  const bindings =
    namespaces &&
    Object.entries(namespaces).filter(([prefix, uri]) => !used?.has(prefix) || scope.resolve(prefix) !== uri);
  output.open(written, at, bindings, true);
  output.writer.inline();
  writeRawAttributes(output, attributes, siteAt(at, "attributes"));
  output.items(children, at, (child, index) => {
    const childSite = siteAt(at, "children", index);
    if (typeof child === "string") output.wrote(childSite, output.writer.text(child, "text"));
    else if (output.needsFreshStack) output.onFreshStack(() => writeRaw(output, child, childSite));
    else writeRaw(output, child, childSite);
  });
  output.close();
}
