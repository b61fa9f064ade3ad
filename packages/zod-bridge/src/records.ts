import type * as x from "@ambixml/core";
import { type SchemaResult, withSchema } from "@ambixml/core/extend";
import type * as core from "zod/v4/core";
import { whenAbsent } from "./absence.js";
import { redefined } from "./placement.js";
import { run, unknownWith } from "./run.js";

/** Whether zod has nothing to say about a text that it is given. */
export function isAnyString({ _zod: { def } }: core.$ZodType): boolean {
  return def.type === "string" && !def.checks?.length && !("check" in def);
}

/** `record`, whose values have had their checks, with its keys run through zod. */
export function withKeys(record: x.Codec, schema: core.$ZodRecord): x.Codec {
  const keysOnly = redefined(schema, { valueType: unknownWith(), checks: [] });

  /** With an enum for its keys, zod adds each that is absent, and the value's own schema must then judge it. */
  function completed(given: unknown, result: SchemaResult): SchemaResult {
    if (result.issues) return result;
    const entries = result.value as Record<string, unknown>;
    const issues = Object.keys(entries).flatMap((key) => {
      if (entries[key] !== undefined || Object.hasOwn(Object(given), key)) return [];
      const absent = whenAbsent(schema._zod.def.valueType, false);
      if (absent.issues) return absent.issues.map((issue) => ({ ...issue, path: [key, ...issue.path] }));
      entries[key] = absent.value;
      return [];
    });
    return issues.length > 0 ? { issues } : result;
  }

  return withSchema(record, {
    schema: keysOnly,
    decode: (value) => completed(value, run("safeDecode", keysOnly, value)),
    encode(value) {
      const result = run("safeEncode", keysOnly, value);
      if (result.issues) return result;
      // A key with no value needs no element, if zod gives it back so.
      const keys = schema._zod.def.keyType._zod.values;
      const comesBack = (): boolean => {
        const absent =
          keys && !Reflect.get(schema._zod.def, "partial") && whenAbsent(schema._zod.def.valueType, false);
        return !!absent && !absent.issues && absent.value === undefined;
      };
      const entries = Object.entries(result.value as object);
      return { value: Object.fromEntries(entries.filter(([, item]) => item !== undefined || !comesBack())) };
    },
  });
}
