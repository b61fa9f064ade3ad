import type * as core from "zod/v4/core";
import { defOf, hasPipe, layersOf } from "./layers.js";
import { PLACEMENT } from "./placement.js";

/** These only word an issue, or zod itself passes over them. */
const HARMLESS = `type checks error message errorMap description required_error invalid_type_error params abort when path ${PLACEMENT}`;

/** The kinds that are taken apart rather than run by zod, with the settings that are heeded. */
const SETTINGS: Readonly<Record<string, string>> = {
  object: "shape catchall",
  array: "element",
  record: "keyType valueType mode partial",
  union: "options inclusive discriminator unionFallback",
  optional: "innerType",
  nullable: "innerType",
  readonly: "innerType",
  nonoptional: "innerType",
  default: "innerType defaultValue",
  prefault: "innerType defaultValue",
  lazy: "getter _cachedInner",
  string: "coerce",
  bigint: "coerce",
  boolean: "coerce",
  date: "",
  enum: "entries",
  literal: "values",
};

/** zod's own variants of those kinds. One that is not listed may parse in another way. */
const VARIANTS = /^\$Zod(Type|ObjectJIT|Xor|DiscriminatedUnion|ExactOptional)$/;

/** A setting or a variant of `schema` that deriving a codec from its parts would pass over. */
export function unknownSetting(schema: core.$ZodType): string | undefined {
  const def = defOf(schema);
  const known = `${HARMLESS} ${SETTINGS[def.type]}`.split(" ");
  return (
    Object.keys(def).find((key) => !known.includes(key) && Reflect.get(def, key) !== undefined) ??
    [...schema._zod.traits].find(
      (trait) => trait.startsWith("$") && trait.toLowerCase() !== `$zod${def.type}` && !VARIANTS.test(trait),
    )
  );
}

/** Whether `object` refuses all that `other` takes, for a key that only one has, or a literal. */
function excludes(object: core.$ZodObjectDef, other: core.$ZodObjectDef): boolean {
  const isStrict = object.catchall !== undefined;
  return Object.entries(other.shape).some(([key, field]) => {
    if (field._zod.optin !== undefined) return false;
    if (!Object.hasOwn(object.shape, key)) return isStrict;
    const [ours, theirs] = [object.shape[key]._zod.values, field._zod.values];
    return !!ours && !!theirs && [...ours].every((value) => !theirs.has(value));
  });
}

/** Whether no input can pass two of these schemas, so that `z.xor()` of them is a plain union. */
export function areDisjoint(options: readonly core.$ZodType[]): boolean {
  if (options.some((option) => hasPipe(layersOf(option)) || option._zod.values?.has(null))) return false;
  const defs = options.map(defOf);
  const isPrimitive = (type: string): boolean => /^(string|number|bigint|boolean|enum|literal)$/.test(type);
  return defs.every((a, at) =>
    defs.slice(0, at).every((b) => {
      if (a.type === "object" && b.type === "object") return excludes(a, b) || excludes(b, a);
      return (a.type === "object" && isPrimitive(b.type)) || (b.type === "object" && isPrimitive(a.type));
    }),
  );
}
