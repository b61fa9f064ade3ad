import { x } from "@ambixml/core";
import { describe } from "@ambixml/core/extend";
import * as z from "zod/v4";
import { addIssues } from "./run.js";
import { Structure } from "./structure.js";

/** A function that returns a new codec each time `x.lazy` calls it has no end, so the search needs one. */
const MAX_PARTS = 20_000;

function hasReferences(codec: x.Codec): boolean {
  const parts = new Set([codec]);
  for (const found of parts) {
    const part = describe(found);
    if (part.kind === "ref") return true;
    if (parts.size > MAX_PARTS) break;
    if (part.kind === "lazy") parts.add(part.resolve());
    if ("inner" in part) parts.add(part.inner);
    if ("fields" in part) for (const field of part.fields.values()) parts.add(field);
    if ("options" in part) for (const option of part.options) parts.add(option);
    if ("variants" in part) for (const variant of part.variants) parts.add(variant.codec);
  }
  return false;
}

function isRoot(codec: x.Codec): boolean {
  const part = describe(codec);
  if (part.kind === "lazy") return isRoot(part.resolve());
  const isModifier = ["optional", "nullable", "default", "refine", "transform", "verbatim"].includes(
    part.kind,
  );
  return isModifier && "inner" in part ? isRoot(part.inner) : ["element", "any", "raw"].includes(part.kind);
}

/** Writes a value as the codec would. One that is no root stands in an element for that. */
function encoderOf(codec: x.Codec): (value: unknown) => x.Result<string> {
  if (isRoot(codec)) return (value) => (codec as x.Root).safeEncode(value);
  const root = x.element("holder", x.seq({ value: codec }));
  return (value) => {
    const result = root.safeEncode({ value });
    if (result.success) return result;
    return {
      success: false,
      error: new x.CodecError(result.error.issues.map((issue) => ({ ...issue, path: issue.path.slice(1) }))),
    };
  };
}

/**
 * A zod schema of the codec's values. It accepts what `encode` accepts. Its `z.toJSONSchema` describes the
 * JSON of `x.json()`, but for transformed values, of which it says nothing.
 */
export function toZod<C extends x.Codec>(codec: C): z.ZodType<x.Infer<C>, x.Input<C>> {
  const encode = encoderOf(codec);
  function encodes(payload: z.core.ParsePayload): void {
    const result = payload.issues.length === 0 ? encode(payload.value) : undefined;
    if (result?.error) addIssues(payload, result.error);
  }
  const structure = new Structure().of(codec);
  if (!hasReferences(codec)) return structure.check(encodes) as z.ZodType<x.Infer<C>, x.Input<C>>;
  // Zod copies objects, and a reference must stay the very object, so the input itself is the result.
  let input: unknown;
  const keep = (value: unknown): unknown => {
    input = value;
    return value;
  };
  return z.preprocess(keep, structure.overwrite(() => input).check(encodes)) as z.ZodType<
    x.Infer<C>,
    x.Input<C>
  >;
}
