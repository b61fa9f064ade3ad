import type * as x from "@ambixml/core";
import { type Description, describe } from "@ambixml/core/extend";

/** A function that returns a new codec each time `x.lazy` calls it has no end, so the search needs one. */
const MAX_PARTS = 20_000;

/** Whether a codec, or any inside it, passes `test`. */
export function hasPart(codec: x.Codec, test: (part: Description) => boolean): boolean {
  const parts = new Set([codec]);
  for (const found of parts) {
    const part = describe(found);
    if (test(part)) return true;
    if (parts.size > MAX_PARTS) break;
    if (part.kind === "lazy") parts.add(part.resolve());
    if ("inner" in part) parts.add(part.inner);
    if ("fields" in part) for (const field of part.fields.values()) parts.add(field);
    if ("options" in part) for (const option of part.options) parts.add(option);
    if ("variants" in part) for (const variant of part.variants) parts.add(variant.codec);
  }
  return false;
}

/** The kinds that leave a codec where it stands in the XML. */
export const MODIFIERS: readonly string[] = [
  "optional",
  "nullable",
  "default",
  "catch",
  "refine",
  "transform",
];
