import type { x } from "@ambixml/core";
import { type Description, describe } from "@ambixml/core/extend";
import * as z from "zod/v4";

type Scalar = Extract<Description, { kind: "scalar" }>;
type Fields = Record<string, z.ZodType>;

/**
 * For values that zod's own types get wrong or cannot put in a JSON Schema. `json` is their form in
 * `x.json()`.
 */
function custom(expected: string, test: (value: unknown) => boolean, json: z.core.GlobalMeta): z.ZodType {
  return z
    .unknown()
    .refine(test, { message: `Invalid input: expected ${expected}`, abort: true })
    .meta(json);
}

function bounds(minName: string, maxName: string, { min, max }: Scalar): z.core.GlobalMeta {
  return {
    ...(min !== undefined && { [minName]: Number(min) }),
    ...(max !== undefined && { [maxName]: Number(max) }),
  };
}

const isBytes = (value: unknown): boolean => value instanceof Uint8Array;

function scalarSchema(scalar: Scalar): z.ZodType {
  const { type, values, min, max } = scalar;
  switch (type) {
    case "text":
      // Zod counts UTF-16 units where XML and JSON Schema count characters, so lengths are left to the codec.
      return scalar.patterns
        .reduce((schema, pattern) => schema.regex(pattern), z.string())
        .meta(bounds("minLength", "maxLength", scalar));
    case "int": {
      const atLeast = min === undefined ? z.int() : z.int().min(Number(min));
      return max === undefined ? atLeast : atLeast.max(Number(max));
    }
    case "number":
      return custom("number", (value) => typeof value === "number", {
        type: "number",
        ...bounds("minimum", "maximum", scalar),
      });
    case "bigint":
      return custom("bigint", (value) => typeof value === "bigint", {
        type: "string",
        pattern: "^[+-]?\\d+$",
      });
    case "decimal":
      return z.string().regex(/^[+-]?(\d+(\.\d*)?|\.\d+)$/);
    case "boolean":
      return z.boolean();
    case "literal":
      return z.literal(values[0] as string);
    case "enum":
      return z.enum(values as string[]);
    case "date":
      return custom("Date", (value) => value instanceof Date, { type: "string", format: "date-time" });
    case "base64":
      return custom("Uint8Array", isBytes, { type: "string", contentEncoding: "base64" });
    case "hex":
      return custom("Uint8Array", isBytes, { type: "string", contentEncoding: "base16" });
    case "qname":
      return z.object({ namespace: z.string(), name: z.string() });
    default:
      return z.string();
  }
}

const rawName = {
  name: z.string(),
  namespace: z.string(),
  prefix: z.string().optional(),
  namespaces: z.record(z.string(), z.string()).optional(),
};
const rawAttribute = z.object({ ...rawName, value: z.string() });
const rawElement: z.ZodType = z.object({
  ...rawName,
  attributes: z.array(rawAttribute),
  children: z.array(z.union([z.string(), z.lazy(() => rawElement)])),
  after: z.string().nullable().optional(),
});

/** What a schema in a codec gives, as far as a JSON Schema can say it. */
function outputOf(schema: unknown): z.ZodType {
  if (!(schema instanceof z.core.$ZodType)) return z.unknown();
  const { $schema: _, ...json } = z.toJSONSchema(schema, { io: "output", unrepresentable: "any" });
  // References would point at the wrong root once this is part of another schema.
  return JSON.stringify(json).includes('"$ref"') ? z.unknown() : z.unknown().meta(json);
}

function isJson(value: unknown): boolean {
  if (typeof value !== "object")
    return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  if (value === null) return true;
  return (
    (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) &&
    Object.values(value).every(isJson)
  );
}

function withDefault(schema: z.ZodType, make: () => unknown): z.ZodType {
  if (isJson(make())) return schema.default(make as () => object);
  // Zod would put this default into a JSON Schema as it is, or throw.
  return z.preprocess((value) => (value === undefined ? make() : value), schema);
}

/** Zod's record passes over a key called `__proto__`, which in XML is an ordinary name. */
const FullRecord = z.core.$constructor<z.ZodRecord, z.core.$ZodRecordDef>("FullRecord", (record, def) => {
  const base: z.core.$constructor<z.ZodRecord, z.core.$ZodRecordDef> = z.ZodRecord;
  base.init(record, def);
  const { parse } = record._zod;
  record._zod.parse = (payload, context) => {
    const entry = Object.getOwnPropertyDescriptor(Object(payload.value), "__proto__");
    const result = parse(payload, context);
    if (entry && "value" in result) Object.defineProperty(result.value, "__proto__", entry);
    return result;
  };
});

function unionOn(key: string, options: z.ZodType[]): z.ZodType {
  const values = options.flatMap((option) => [...(option._zod.propValues?.[key] ?? [undefined])]);
  const isDiscriminated = !values.includes(undefined) && new Set(values).size === values.length;
  return isDiscriminated ? z.discriminatedUnion(key, options as [z.ZodObject]) : z.union(options);
}

/** The zod schema of the form of a codec's values. What only the codec can judge passes here. */
export class Structure {
  private readonly schemas = new Map<x.Codec, z.ZodType>();
  private inUnions: Structure | undefined = undefined;

  /**
   * Zod's union takes the first option that passes, so inside one no object may strip the keys of another.
   */
  constructor(private readonly keepsKeys = false) {}

  of(codec: x.Codec): z.ZodType {
    const schema = this.schemas.get(codec) ?? this.build(describe(codec));
    this.schemas.set(codec, schema);
    return schema;
  }

  private get loose(): Structure {
    this.inUnions ??= this.keepsKeys ? this : new Structure(true);
    return this.inUnions;
  }

  private build(part: Description): z.ZodType {
    switch (part.kind) {
      case "scalar":
        return scalarSchema(part);
      case "optional":
        return this.of(part.inner).optional();
      case "nullable":
        return this.of(part.inner).nullable();
      case "default":
        return withDefault(this.of(part.inner), part.value);
      case "transform":
        return isOptional(part.inner) ? outputOf(part.schema).optional() : outputOf(part.schema);
      case "verbatim":
        return z.object({ value: this.of(part.inner), source: z.string().default("") });
      case "array": {
        const array =
          part.min === undefined ? z.array(this.of(part.inner)) : z.array(this.of(part.inner)).min(part.min);
        return part.max === undefined ? array : array.max(part.max);
      }
      case "list":
        return z.array(this.of(part.inner));
      case "record":
        return new FullRecord({ type: "record", keyType: z.string(), valueType: this.of(part.inner) });
      case "mixed":
        return z.array(z.union([z.string(), this.of(part.inner)]));
      case "seq":
      case "all":
        return (part.strict ? z.strictObject : this.keepsKeys ? z.looseObject : z.object)(this.fields(part));
      case "any": {
        const shared = new Set(part.variants.map(({ kind }) => kind)).size < part.variants.length;
        const variants = part.variants.map(({ kind, codec }) =>
          z.object({ kind: z.literal(kind), value: (shared ? this.loose : this).of(codec) }),
        );
        return unionOn("kind", [...variants, ...rawVariant("kind", part.orRaw)]);
      }
      case "discriminatedUnion":
        return unionOn(part.key, [
          ...rawVariant(part.key, part.orRaw),
          ...part.options.map((option) => this.of(option)),
        ]);
      case "union":
        return z.union(part.options.map((option) => this.loose.of(option)));
      case "lazy":
        return z.lazy(() => this.of(part.resolve()));
      case "ref":
        return z.unknown().meta({ type: "string" });
      case "raw":
        return rawElement;
      case "rest":
        return z.array(rawElement);
      case "restAttrs":
        return z.array(rawAttribute);
      default:
        return this.of(part.inner);
    }
  }

  private fields(shape: Extract<Description, { fields: unknown }>): Fields {
    return Object.fromEntries(
      [...shape.fields].flatMap(([key, field]) => this.lifted(field) ?? [[key, this.of(field)]]),
    );
  }

  /** The fields that `x.lift` moves up, if that is what `field` is. */
  private lifted(field: x.Codec): [string, z.ZodType][] | undefined {
    const layers = layersOf(field);
    const shape = layers.at(-1);
    if (!shape || !("fields" in shape) || !layers.some(({ kind }) => kind === "lift")) return undefined;
    const optional = layers.some(({ kind }) => kind === "optional");
    return Object.entries(this.fields(shape)).map(([key, schema]) => [
      key,
      optional ? schema.optional() : schema,
    ]);
  }
}

function rawVariant(key: string, orRaw: boolean): z.ZodType[] {
  return orRaw ? [z.object({ [key]: z.literal("#raw"), value: rawElement })] : [];
}

/** A codec and those inside it, for as long as they stand for one value. */
function layersOf(codec: x.Codec): Description[] {
  const part = describe(codec);
  const isLayer = [
    "element",
    "attr",
    "content",
    "lift",
    "optional",
    "nullable",
    "default",
    "refine",
    "transform",
  ].includes(part.kind);
  return isLayer && "inner" in part ? [part, ...layersOf(part.inner)] : [part];
}

function isOptional(codec: x.Codec): boolean {
  return layersOf(codec).some(({ kind }) => kind === "optional" || kind === "default");
}
