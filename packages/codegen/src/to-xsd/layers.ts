import type * as x from "@ambixml/core";
import { type Description, describe } from "@ambixml/core/extend";
import { entryOf } from "../memo.js";

/** A codec without its modifiers, and what those said. */
export interface Peeled {
  readonly codec: x.Codec;
  readonly part: Description;
  /** Whether its node may be left out, and whether that leaves its value undefined. */
  readonly mayBeAbsent: boolean;
  readonly isOptional: boolean;
  readonly isNullable: boolean;
  readonly notes: readonly string[];
  /** The outermost text of a `.describe()`. */
  readonly description: string | undefined;
}

const MODIFIERS = [
  "optional",
  "default",
  "nullable",
  "catch",
  "refine",
  "transform",
  "verbatim",
  "keepEmpty",
];

export function peel(outer: x.Codec): Peeled {
  const kinds: string[] = [];
  let description: string | undefined;
  for (let codec = outer; ; ) {
    const part = describe(codec);
    kinds.push(part.kind);
    description ??= part.description;
    if (part.kind === "lazy") codec = part.resolve();
    else if (MODIFIERS.includes(part.kind) && "inner" in part) codec = part.inner;
    else {
      const has = (kind: string): boolean => kinds.includes(kind);
      const notes = has("refine") || has("transform") ? ["A check in code may refuse more."] : [];
      return {
        codec,
        part,
        mayBeAbsent: has("optional") || has("default"),
        isOptional: has("optional"),
        isNullable: has("nullable"),
        notes,
        description,
      };
    }
  }
}

type Role = "text" | "element" | "elements" | "content";

const roles = new WeakMap<x.Codec, Role>();

/** Whether it is a text, one element that names itself, several such, or something else that fills an element. */
export function roleOf(outer: x.Codec): Role {
  const { codec, part } = peel(outer);
  if (["scalar", "list", "ref", "embedded", "regex", "ifEmpty"].includes(part.kind)) return "text";
  if (["element", "any", "wildcard"].includes(part.kind)) return "element";
  if (part.kind === "group" || (part.kind === "array" && roleOf(part.inner).startsWith("element")))
    return "elements";
  if (part.kind !== "union") return "content";
  return entryOf(roles, codec, () => {
    const [first, second] = new Set(part.options.map(roleOf));
    return !second && (first === "text" || first === "element") ? first : "content";
  });
}
