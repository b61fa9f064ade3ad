import { Rejection } from "../issues/issue.js";
import { checkRawElement } from "../values/raw-check.js";
import { attributeSite, type Site, siteAt } from "../values/site.js";
import { isNamed, type Name, nameIn, namespaceLabel } from "../xml/names.js";
import { usedPrefixes, type XmlAttribute, type XmlElement } from "../xml/raw.js";
import type { Output } from "./output.js";
import { NOT_RAW } from "./read-back.js";

function nameOf({ name, namespace, prefix = "" }: XmlElement | XmlAttribute): Name {
  return nameIn({ uri: namespace, prefix, aliases: [] }, name);
}

export function writeRawAttributes(output: Output, attributes: readonly XmlAttribute[], site: Site): void {
  attributes.forEach((attribute, index) => {
    const name = nameOf(attribute);
    output.wrote(
      attributeSite(siteAt(site, undefined, index), name),
      output.writer.attribute(name, attribute.value, true),
    );
  });
}

/** `isDeclared` tells the names that the codec would read as something else. */
export function writeRaw(
  output: Output,
  value: unknown,
  site: Site,
  expected?: Name,
  isDeclared?: (name: string, uri: string) => unknown,
): void {
  const element = checkRawElement(value);
  if (element instanceof Rejection) {
    if (value === undefined) output.reportType(site, "an element", value);
    else output.refuse(site, element);
    return;
  }
  const { name, namespace, attributes, children, namespaces } = element;
  if (expected && !isNamed(element, expected)) {
    const message = `Expected the raw element to be <${expected.name}> in ${namespaceLabel(expected.uri)}, found <${name}> in ${namespaceLabel(namespace)}.`;
    output.report(site, "invalid_value", message);
  } else if (isDeclared?.(name, namespace)) output.report(site, "ambiguous_variant", NOT_RAW);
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
