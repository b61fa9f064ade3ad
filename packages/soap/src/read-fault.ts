import * as x from "@ambixml/core";
import { Fault } from "./fault.js";

// Servers mix up the two forms, their namespaces and their prefixes, and a fault must stay a fault all the same. So each
// part is read alone, and one that is odd costs no other.

/** The first child with one of these local names. */
export function childOf(parent: x.XmlElement | undefined, ...names: string[]): x.XmlElement | undefined {
  return entriesOf(parent).find(({ name }) => names.includes(name));
}

function entriesOf(parent: x.XmlElement | undefined): x.XmlElement[] {
  return parent?.children.filter((child) => typeof child !== "string") ?? [];
}

function textOf(element: x.XmlElement | undefined): string | undefined {
  return element?.children.map((child) => (typeof child === "string" ? child : textOf(child))).join("");
}

function attempt<Value>(codec: x.Root<Value>, element: x.XmlElement): Value | undefined {
  try {
    return x.fromRaw(codec, element);
  } catch (error) {
    if (error instanceof x.CodecError) return undefined;
    throw error;
  }
}

function codeIn(element: x.XmlElement): x.QName {
  const text = textOf(element)?.trim() ?? "";
  const name = attempt(x.element(x.ns(element.namespace)(element.name), x.qname()), element);
  return name ?? { namespace: "", name: text.slice(text.lastIndexOf(":") + 1) };
}

function codesIn(fault: x.XmlElement): x.QName[] {
  const elements = [childOf(fault, "faultcode")];
  for (let code = childOf(fault, "Code"); code; code = childOf(code, "Subcode"))
    elements.push(childOf(code, "Value"));
  return elements.filter((element) => element !== undefined).map(codeIn);
}

function detailOf(detail: x.XmlElement | undefined, faults: readonly x.ElementCodec[]): Fault["detail"] {
  const entries = entriesOf(detail);
  const declared = faults.length > 0 ? x.any(faults) : undefined;
  for (const entry of entries) {
    const typed = declared && attempt(declared, entry);
    if (typed) return typed;
  }
  const value = entries[0] ?? (detail?.children.join("").trim() ? detail : undefined);
  return value && { kind: "#raw", value };
}

export function readFault(element: x.XmlElement, status: number, faults: readonly x.ElementCodec[]): Fault {
  const [first, ...subcodes] = codesIn(element);
  const reason = childOf(element, "faultstring", "Reason");
  const init = {
    code: first?.name ?? "",
    codeNamespace: first?.namespace,
    subcodes,
    reason: textOf(childOf(reason, "Text") ?? reason) ?? "The fault gives no reason.",
    detail: detailOf(childOf(element, "detail", "Detail"), faults),
    actor: textOf(childOf(element, "faultactor", "Node")),
  };
  return new Fault(init, { status, element });
}
