import * as x from "@ambixml/core";
import { describe } from "@ambixml/core/extend";
import type * as z from "zod/v4";
import { hasPart, MODIFIERS } from "./parts.js";
import { after, reparsed } from "./reparse.js";
import { addIssues } from "./run.js";
import { Structure } from "./structure.js";

function isRoot(codec: x.Codec): boolean {
  const part = describe(codec);
  if (part.kind === "lazy") return isRoot(part.resolve());
  const isModifier = [...MODIFIERS, "verbatim"].includes(part.kind);
  return isModifier && "inner" in part
    ? isRoot(part.inner)
    : ["element", "any", "raw", "wildcard"].includes(part.kind);
}

/** Encodes a value, and gives it with the defaults that were written, as a refinement around it sees it. */
function completerOf(codec: x.Codec): (value: unknown) => x.Result<unknown> {
  let completed: unknown;
  const keep = (value: unknown): boolean => {
    completed = value;
    return true;
  };
  // One that is no root stands in an element.
  const isHeld = !isRoot(codec);
  const root = (isHeld ? x.element("holder", x.seq({ value: codec })) : (codec as x.Root)).refine(
    keep,
  ) as x.Root;
  return (value) => {
    const { error } = root.safeEncode(isHeld ? { value } : value);
    const data = isHeld ? Object(completed).value : completed;
    completed = undefined;
    if (!error) return { success: true, data };
    return {
      success: false,
      error: new x.CodecError(
        error.issues.map((issue) => ({ ...issue, path: issue.path.slice(isHeld ? 1 : 0) })),
      ),
    };
  };
}

/**
 * Returns a zod schema that accepts the same values as `encode`. Its `z.toJSONSchema` describes what `x.json()`
 * writes, but says nothing about a value behind `.transform()`.
 */
export function toZod<C extends x.Codec>(codec: C): z.ZodType<x.Infer<C>, x.Input<C>> {
  const complete = completerOf(codec);
  // Zod copies objects, and a reference must stay the very object, so then the input itself is the result.
  const keepsInput = hasPart(codec, ({ kind }) => kind === "ref");
  const results = new WeakMap<z.core.ParsePayload, x.Result<unknown>>();
  // The codec sees the input first, since only it knows which option of a union that is, and so which defaults.
  const schema = reparsed(new Structure().of(codec), (payload, parse) => {
    const input = payload.value;
    const result = complete(input);
    if (result.success) payload.value = result.data;
    return after(parse(payload), (parsed) => {
      results.set(parsed, result);
      if (keepsInput) parsed.value = input;
    });
  });
  return schema.check((payload) => {
    // Zod's own issues say it well enough. When it encodes, it checks before it parses.
    const error = payload.issues.length === 0 && (results.get(payload) ?? complete(payload.value)).error;
    if (error) addIssues(payload, error);
  }) as z.ZodType<x.Infer<C>, x.Input<C>>;
}
