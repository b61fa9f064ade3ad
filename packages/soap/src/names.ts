import * as x from "@ambixml/core";
import { describe } from "@ambixml/core/extend";
import { shortened } from "@ambixml/core/internal";

/** The name of the element that a codec is, if it is one. */
export function nameOf(codec: x.Typed): x.QName | undefined {
  const part = describe(codec);
  if (part.kind === "element") return { name: part.name as string, namespace: part.namespace ?? "" };
  if (part.kind === "lazy") return nameOf(part.resolve());
  return MODIFIERS.includes(part.kind) && "inner" in part ? nameOf(part.inner) : undefined;
}

export const MODIFIERS: readonly string[] = [
  "optional",
  "nullable",
  "default",
  "catch",
  "refine",
  "transform",
  "verbatim",
];

export function labelOf({ name, namespace }: x.QName): string {
  return `<${shortened(name)}> in ${namespace ? `the namespace ${JSON.stringify(shortened(namespace))}` : "no namespace"}`;
}

/** An error with one issue, at a start tag if there is one. */
export function errorAt(tag: x.XmlTag | undefined, code: x.IssueCode, message: string): x.CodecError {
  return new x.CodecError([issueAt(tag, code, message)]);
}

export function issueAt(tag: x.XmlTag | undefined, code: x.IssueCode, message: string): x.Issue {
  const { line, column } = tag ?? {};
  return { code, message, path: [], xmlPath: "", ...(line && column && { line, column }) };
}
