import { listOf } from "../issues/wording.js";
import { type Name, qualified } from "../xml/names.js";
import { type Body, type Field, namesOf, type Part, type Single } from "./plan.js";

export function tagLabel(name: { prefix?: string; name: string }): string {
  return `<${qualified(name)}>`;
}

export function namesLabel(names: readonly Name[]): string {
  return listOf(names.map(tagLabel)) || "an element";
}

/** A field as it looks in the XML. */
export function fieldLabel(field: Field): string {
  if (field.kind === "child") return namesLabel(namesOf(field.item));
  if (field.kind !== "text") return "anything else";
  return field.attribute ? `the attribute ${qualified(field.attribute)}` : "text";
}

/** What a body expects. Fits "Expected …". */
export function summarize(body: Body): string {
  switch (body.kind) {
    case "scalar":
      return body.scalar.expected;
    case "shape":
      return body.node ? `{ ${listOf([...body.keys], "and")} }` : fieldLabel(body.fields[0]);
    case "either":
    case "union":
    case "discriminated":
      return listOf([...new Set(body.options.map((option) => summarize(option.plan)))]);
    default:
      return `what x.${body.kind}() reads`;
  }
}

/** One option of a union: of contents, or of elements. */
export type Option = Part<Body> | Single;

export function summarizeOption(option: Option): string {
  return "plan" in option ? summarize(option.plan) : namesLabel(namesOf(option));
}
