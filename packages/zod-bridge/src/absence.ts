import type * as x from "@ambixml/core";
import { type SchemaResult, withSchema } from "@ambixml/core/extend";
import * as core from "zod/v4/core";
import { defOf, hasOption, hasPipe, isPreprocess, layersOf } from "./layers.js";
import { run, unknownWith } from "./run.js";

// What an absent value comes to depends on the order of zod's wrappers, and differs between its versions. So
// beyond a plain `.optional()`, zod itself is asked.

const isDefault = (schema: core.$ZodType): boolean => /^(de|pre)fault$/.test(defOf(schema).type);

function takesAbsence(schema: core.$ZodType): boolean {
  return (
    defOf(schema).type === "optional" ||
    isDefault(schema) ||
    isPreprocess(schema) ||
    hasOption(schema, "undefined")
  );
}

/** What zod makes of a value that is not there. */
export function whenAbsent(schema: core.$ZodType, isField: boolean): SchemaResult {
  // XML has no other form of `undefined`, so a union that names it takes an absent key too.
  const asField = isField && !layersOf(schema).some((layer) => hasOption(layer, "undefined"));
  const result = asField
    ? run("safeDecode", new core.$ZodObject({ type: "object", shape: { field: schema } }), {})
    : run("safeDecode", schema, undefined);
  if (!result.issues) return { value: asField ? Object(result.value).field : result.value };
  return {
    issues: result.issues.map(({ code, message, path }) => ({
      code: code === "custom" ? code : "missing",
      message,
      path: path.slice(asField ? 1 : 0),
    })),
  };
}

export function mayBeAbsent(schema: core.$ZodType, isField: boolean): boolean {
  const layers = layersOf(schema);
  const decider = layers.find((layer) => takesAbsence(layer) || defOf(layer).type === "nonoptional");
  if (!decider) return false;
  if (takesAbsence(decider)) return true;
  // Under `.required()`, some versions of zod still take what a default or a transform makes of nothing.
  if (!layers.some(takesAbsence) || !(layers.some(isDefault) || hasPipe(layers))) return false;
  try {
    return !whenAbsent(schema, isField).issues;
  } catch {
    return false;
  }
}

/** Stands for an `undefined` that a transform has made of a value that was there. */
const UNDEFINED = Symbol("undefined");

function mapped(
  codec: x.Codec,
  decode: (value: unknown) => SchemaResult,
  encode = (value: unknown): SchemaResult => ({ value }),
): x.Codec {
  return withSchema(codec, { schema: unknownWith(), decode, encode });
}

/** `codec`, which reads a value that is there, with what `schema` says of one that is not. */
export function withAbsence(codec: x.Codec, schema: core.$ZodType, isField: boolean): x.Codec {
  const layers = layersOf(schema);
  const outer = layers.slice(0, layers.findLastIndex(takesAbsence) + 1);
  const hasDefault = layers.some(isDefault);
  if (!hasDefault && !hasPipe(outer) && outer.every((layer) => !defOf(layer).checks?.length))
    return codec.optional();

  const orAbsent = (value: unknown): SchemaResult =>
    value === undefined ? whenAbsent(schema, isField) : { value };
  const fill = (): unknown => {
    const result = orAbsent(undefined);
    if (result.issues) throw new Error(result.issues.map(({ message }) => message).join(" "));
    return result.value;
  };
  const mayStayAbsent = outer.some(
    (layer) => /^(nonoptional|prefault|pipe)$/.test(defOf(layer).type) || defOf(layer).checks?.length,
  );
  const filled = (inner: x.Codec): x.Codec =>
    hasDefault
      ? (mayStayAbsent ? inner.optional() : inner).default(fill)
      : mapped(inner.optional(), orAbsent, orAbsent);
  // `.default()` itself replaces an `undefined` from inside it.
  if (!hasPipe(layers) || (!hasPipe(outer) && outer.some((layer) => defOf(layer).type === "default")))
    return filled(codec);
  const marked = mapped(codec, (value) => ({ value: value === undefined ? UNDEFINED : value }));
  return mapped(filled(marked), (value) => ({ value: value === UNDEFINED ? undefined : value }));
}
