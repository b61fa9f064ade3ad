import { DefinitionError } from "../../issues/errors.js";
import { checkOptions } from "../../issues/options.js";
import { show } from "../../issues/wording.js";
import type { NameSpec } from "../../plan/node.js";
import {
  bindingFault,
  isNCName,
  type NamespaceInfo,
  prefixAdvice,
  XML_URI,
  XSI,
  XSI_URI,
} from "../../xml/names.js";

/** A local name in a namespace. */
export interface QualifiedName<Name extends string = string> {
  readonly name: Name;
  readonly namespace: NamespaceInfo;
}

/** A namespace. Call it to name an element or an attribute in it. */
export interface Namespace extends NamespaceInfo {
  <Name extends string>(name: Name): QualifiedName<Name>;
}

/** Checks a name that a user has given. */
export function nameSpec(given: string | QualifiedName, builder: "element" | "attr" = "element"): NameSpec {
  const spec: NameSpec = typeof given === "object" && given?.namespace ? given : { name: given as string };
  if (isNCName(spec.name)) return spec;
  const advice = prefixAdvice(String(spec.name), builder) ?? "";
  throw new DefinitionError(`${show(spec.name)} is not a legal XML name.${advice}`);
}

/**
 * Makes a namespace. Names are matched by its URI, never by prefix. `x.ns("")` means no namespace.
 *
 * @param options.prefix The prefix to write. Without one, the namespace is written as the default namespace.
 * @param options.aliases Other URIs to accept when decoding. `"*"` accepts any namespace, or none.
 *
 * @example
 * const soap = x.ns("http://schemas.xmlsoap.org/soap/envelope/", { prefix: "soap" });
 * x.element(soap("Body"), x.raw());
 */
export function ns(
  uri: string,
  options: { prefix?: string; aliases?: readonly string[] | "*" } = {},
): Namespace {
  const areAliases = (value: unknown): boolean =>
    typeof value === "string" || (Array.isArray(value) && value.every((alias) => typeof alias === "string"));
  checkOptions(options, { prefix: "own", aliases: ['an array of URIs or "*"', areAliases] }, "x.ns(): ");
  const { prefix = uri === XML_URI ? "xml" : "", aliases = [] } = options;
  const fault = typeof uri === "string" ? bindingFault(prefix, uri) : `It takes a URI, not ${show(uri)}.`;
  if (fault) throw new DefinitionError(`x.ns(): ${fault}`);
  if (typeof aliases === "string" && aliases !== "*")
    throw new DefinitionError(`x.ns(): aliases takes an array of URIs or "*", not ${show(aliases)}.`);
  const qualify = <Name extends string>(name: Name): QualifiedName<Name> => ({ name, namespace });
  const namespace: Namespace = Object.freeze(Object.assign(qualify, { uri, prefix, aliases: [...aliases] }));
  return namespace;
}

/** The namespace of `xsi:type`, `xsi:nil` and `xsi:schemaLocation`. */
export const xsi: Namespace = /* @__PURE__ */ ns(XSI_URI, XSI);

/** The namespace of `xml:lang` and `xml:space`. */
export const xml: Namespace = /* @__PURE__ */ ns(XML_URI);
