import { listOf, shortened } from "../issues/wording.js";
import { type Name, namespaceLabel, qualified } from "../xml/names.js";
import type { Part } from "./plan.js";
import type { Namespaces } from "./wildcard.js";

export function tagLabel(name: { prefix?: string; name: string }): string {
  return `<${shortened(qualified(name))}>`;
}

export function namespacesLabel({ only, except }: Namespaces): string {
  if (only) return `an element in ${listOf(only.map(namespaceLabel))}`;
  return except.length > 0 ? `an element that is not in ${listOf(except.map(namespaceLabel))}` : "an element";
}

export function namesLabel(names: readonly Name[], wildcards: readonly Namespaces[] = []): string {
  return listOf([...new Set([...names.map(tagLabel), ...wildcards.map(namespacesLabel)])]) || "an element";
}

/** What the options of a union expect, in words that fit "Expected …". */
export function optionsLabel(options: readonly Part[]): string {
  return listOf([...new Set(options.map(({ plan }) => plan.expected()))]);
}
