import { listOf } from "../issues/wording.js";
import { type Name, qualified } from "../xml/names.js";
import type { Part } from "./plan.js";

export function tagLabel(name: { prefix?: string; name: string }): string {
  return `<${qualified(name)}>`;
}

export function namesLabel(names: readonly Name[]): string {
  return listOf(names.map(tagLabel)) || "an element";
}

/** What the options of a union expect, in words that fit "Expected …". */
export function optionsLabel(options: readonly Part[]): string {
  return listOf([...new Set(options.map(({ plan }) => plan.expected()))]);
}
