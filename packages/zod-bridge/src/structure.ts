import type * as x from "@ambixml/core";
import { type Description, describe } from "@ambixml/core/extend";
import * as z from "zod/v4";
import { allOptional, combinations, exclusive, type Fields } from "./forms.js";
import { inputOf, isAsJson, isJson, isPipe } from "./json-schema.js";
import { hasPart, MODIFIERS } from "./parts.js";
import { after, reparsed } from "./reparse.js";
import { scalarSchema, unknownKind } from "./scalar-schemas.js";

type Shape = Extract<Description, { fields: unknown }>;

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

function withDefault(
  schema: z.ZodType,
  { value: make, inner }: Extract<Description, { kind: "default" }>,
): z.ZodType {
  // A schema around a plain scalar may well leave it as it is, but a pipe does not.
  const isConverted = hasPart(inner, (part) => part.kind === "transform" && isPipe(part.schema));
  if (isJson(make()) && !isConverted) return schema.default(make as () => object);
  // Zod would put this default into a JSON Schema as it is, or throw.
  return z.preprocess((value) => (value === undefined ? make() : value), schema);
}

/** Zod's record passes over a key called `__proto__`, which in XML is an ordinary name. */
function fullRecord(values: z.ZodType): z.ZodType {
  return reparsed(z.record(z.string(), values), (payload, parse) => {
    const entry = Object.getOwnPropertyDescriptor(Object(payload.value), "__proto__");
    return after(parse(payload), ({ value }) => entry && Object.defineProperty(value, "__proto__", entry));
  });
}

/** Zod takes the first option that passes, which may strip keys or add defaults. So the input stays as it is. */
function unionOf(options: z.ZodType[]): z.ZodType {
  return reparsed(z.union(options), (payload, parse) => {
    const { value } = payload;
    return after(parse(payload), (parsed) => {
      parsed.value = value;
    });
  });
}

function unionOn(key: string, options: z.ZodType[]): z.ZodType {
  const values = options.flatMap((option) => [...(option._zod.propValues?.[key] ?? [undefined])]);
  const isDiscriminated = !values.includes(undefined) && new Set(values).size === values.length;
  return isDiscriminated ? z.discriminatedUnion(key, options as [z.ZodObject]) : unionOf(options);
}

/** The zod schema of the form of a codec's values. What only the codec can judge passes here. */
export class Structure {
  private readonly schemas = new Map<x.Codec, z.ZodType>();

  of(codec: x.Codec): z.ZodType {
    const known = this.schemas.get(codec);
    if (known) return known;
    const part = describe(codec);
    const schema =
      part.description === undefined ? this.build(part) : this.build(part).describe(part.description);
    this.schemas.set(codec, schema);
    return schema;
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
        return withDefault(this.of(part.inner), part);
      case "transform":
        return isOptional(part.inner) ? this.transformed(part).optional() : this.transformed(part);
      case "verbatim":
        return z.object({ value: this.of(part.inner), source: z.string().default("") });
      case "array":
      case "list": {
        const array =
          part.min === undefined ? z.array(this.of(part.inner)) : z.array(this.of(part.inner)).min(part.min);
        return part.max === undefined ? array : array.max(part.max);
      }
      case "record":
        return fullRecord(this.of(part.inner));
      case "mixed":
        return z.array(z.union([z.string(), this.of(part.inner)]));
      case "seq":
      case "all":
      case "choice": {
        const objects = this.forms(part).map((fields) => (part.strict ? z.strictObject : z.object)(fields));
        return objects.length === 1 ? objects[0] : unionOf(objects);
      }
      case "any": {
        const variants = part.variants.map(({ kind, codec }) =>
          z.object({ kind: z.literal(kind), value: this.of(codec) }),
        );
        return unionOn("kind", [...variants, ...rawVariant("kind", part.orRaw)]);
      }
      case "discriminatedUnion":
        return unionOn(part.key, [
          ...rawVariant(part.key, part.orRaw),
          ...part.options.map((option) => this.of(option)),
        ]);
      case "union":
        return unionOf(part.options.map((option) => this.of(option)));
      case "lazy":
        return z.lazy(() => this.of(part.resolve()));
      case "ref":
        return z.unknown().meta({ type: "string" });
      case "innerXml":
        return z.string();
      case "wildcard":
      case "raw":
        return rawElement;
      case "rest":
        return z.array(rawElement);
      case "restAttrs":
        return z.array(rawAttribute);
      case "element":
      case "attr":
      case "content":
      case "group":
      case "lift":
      case "embedded":
      case "refine":
      case "regex":
      case "ifEmpty":
      case "keepEmpty":
      case "catch":
        return this.of(part.inner);
      default:
        return unknownKind(part);
    }
  }

  /** Takes any value, and shows the JSON of what is inside a schema. */
  private transformed({ inner, schema }: Extract<Description, { kind: "transform" }>): z.ZodType {
    if (!(schema instanceof z.core.$ZodType)) return z.unknown();
    const unchecked = reparsed(
      z.lazy(() => this.of(inner)),
      (payload) => payload,
    );
    return isAsJson(inner) ? unchecked.meta(inputOf(schema)) : unchecked;
  }

  /** The fields of each form that the shape's value can take: one for each branch, also of a lifted choice. */
  private forms(shape: Shape): Fields[] {
    const fields = [...shape.fields].map(([key, field]) => ({
      field,
      forms: this.lifted(field) ?? [{ [key]: this.of(field) }],
    }));
    const branches = shape.kind === "choice" ? fields.filter(({ field }) => isChild(field)) : [];
    const common = fields.filter((entry) => !branches.includes(entry)).map(({ forms }) => forms);
    return combinations(
      branches.length > 0 ? [...common, exclusive(branches.flatMap(({ forms }) => forms))] : common,
    );
  }

  /** The forms of the fields that `x.lift` moves up, if that is what `field` is. */
  private lifted(field: x.Codec): Fields[] | undefined {
    const layers = layersOf(field);
    const shape = layers.at(-1);
    if (!shape || !("fields" in shape) || !layers.some(({ kind }) => kind === "lift")) return undefined;
    const forms = this.forms(shape);
    if (!layers.some(({ kind }) => kind === "optional")) return forms;
    return layers.some(({ kind }) => kind === "group") ? exclusive([...forms, {}]) : forms.map(allOptional);
  }
}

function rawVariant(key: string, orRaw: boolean): z.ZodType[] {
  return orRaw ? [z.object({ [key]: z.literal("#raw"), value: rawElement })] : [];
}

/** A codec and those inside it, for as long as they stand for one value. */
function layersOf(codec: x.Codec): Description[] {
  const part = describe(codec);
  if (part.kind === "lazy") return layersOf(part.resolve());
  const isLayer = [...MODIFIERS, "element", "attr", "content", "lift", "group"].includes(part.kind);
  return isLayer && "inner" in part ? [part, ...layersOf(part.inner)] : [part];
}

function isOptional(codec: x.Codec): boolean {
  return layersOf(codec).some(({ kind }) => kind === "optional" || kind === "default");
}

function isChild(field: x.Codec): boolean {
  // Below an element or a lift, all is that one's own.
  const own = layersOf(field).find(({ kind }) => !MODIFIERS.includes(kind));
  return !own || !["attr", "content", "rest", "restAttrs"].includes(own.kind);
}
