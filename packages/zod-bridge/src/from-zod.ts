import { x } from "@ambixml/core";
import * as core from "zod/v4/core";
import { leafCodec } from "./leaves.js";
import { type Placement, placementOf, redefined } from "./placement.js";
import { checkedBy, through } from "./run.js";

/** Options of `fromZod`. */
export interface FromZodOptions {
  /** The namespace of the root, which its children inherit: a URI, or from `x.ns()`. */
  namespace?: string | x.Namespace;
}

const MAX_PATH = 100;
const ADVICE: Readonly<Record<string, string>> = {
  map: "Use z.record(), or z.codec() from an array of entries.",
  set: "Use z.array(), or z.codec() from one.",
  tuple: "Use z.object() or z.array().",
  intersection: "Merge the objects with .extend().",
  catch: "It would hide a misread. Use .default() for an absent value.",
  null: "Use .nullable() on another schema.",
  transform: "Use z.codec() from a schema that XML can hold.",
};

/** A definition error that already has its path. */
class Unbindable extends x.DefinitionError {
  constructor(path: readonly string[], reason: string) {
    super(`fromZod: at ${path.join(".")}: ${reason}`);
  }
}

/** Gives the core's definition errors the path, and the fix in zod's terms. */
function at<T>(path: readonly string[], build: () => T): T {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof x.DefinitionError) || error instanceof Unbindable) throw error;
    const advice = /x\.(element|array)\(/.test(error.message)
      ? " In a schema, xml(schema, { name, wrapper }) names an element or adds one."
      : "";
    throw new Unbindable(path, error.message + advice);
  }
}

/** Where a schema stands: its path, its placement so far, and whether a key is there to name it. */
interface Spot extends Placement {
  readonly path: readonly string[];
  readonly key: string | undefined;
}

function unknownWith(checks: readonly core.$ZodCheck<never>[] = []): core.$ZodType {
  return new core.$ZodUnknown({ type: "unknown", checks: [...checks] });
}

/** Runs the checks of a schema whose parts have had theirs, so that each runs once. */
function withChecks(codec: x.Codec, checks: readonly core.$ZodCheck<never>[] = []): x.Codec {
  if (checks.length === 0) return codec;
  const changesValue = checks.some((check) => check._zod.def.check === "overwrite");
  return (changesValue ? through : checkedBy)(codec, unknownWith(checks));
}

function nameIn(namespace: Placement["namespace"], name: string): string | x.QualifiedName {
  if (namespace === undefined) return name;
  return (typeof namespace === "string" ? x.ns(namespace) : namespace)(name);
}

function place(codec: x.Codec, { attribute, content, name, namespace, key, path }: Spot): x.Codec {
  const local = name ?? key;
  if (attribute && content)
    throw new Unbindable(path, "A field cannot be both an attribute and the content.");
  if (content) return x.content(codec);
  if (attribute) return local === undefined ? x.attr(codec) : x.attr(nameIn(namespace, local), codec);
  return local === undefined || (name === undefined && namespace === undefined)
    ? codec
    : x.element(nameIn(namespace, local), codec);
}

/**
 * Builds a codec part for part beside the schema. So it streams, and each issue has the line of its field.
 */
class Derivation {
  /**
   * The codecs of objects, records and unions. One that is still being derived has an entry with none yet.
   */
  private readonly bodies = new Map<core.$ZodType, { codec?: x.Codec }>();

  private readonly targets = new Map<() => core.$ZodType, core.$ZodType>();

  derive(schema: core.$ZodType, outer: Spot): x.Codec {
    const spot = { ...placementOf(schema), ...outer };
    if (spot.path.length > MAX_PATH)
      throw new Unbindable(
        spot.path.slice(0, 5),
        "This schema recurses through no z.object(), or has no end.",
      );
    return at(spot.path, () => this.placed(schema as core.$ZodTypes, spot));
  }

  private placed(schema: core.$ZodTypes, spot: Spot): x.Codec {
    const { def } = schema._zod;
    if (def.type === "array") return this.array(def, spot);
    const wrapper = this.wrapper(schema, spot);
    if (wrapper) return wrapper;
    if (spot.wrapper) throw new Unbindable(spot.path, "Only an array can have a wrapper.");
    return place(leafCodec(schema, spot.cdata === true) ?? this.body(schema, spot), spot);
  }

  /** The codec for a schema that only modifies another, whose place it shares. */
  private wrapper(schema: core.$ZodTypes, spot: Spot): x.Codec | undefined {
    const { def } = schema._zod;
    switch (def.type) {
      case "optional":
        return withChecks(this.optional(def.innerType, spot), def.checks);
      case "nullable":
        return withChecks(this.derive(def.innerType, spot).nullable(), def.checks);
      case "default":
        return withChecks(
          this.derive(def.innerType, spot).default(() => def.defaultValue),
          def.checks,
        );
      case "prefault":
        return withChecks(
          this.derive(def.innerType, spot).default(() => core.parse(def.innerType, def.defaultValue)),
          def.checks,
        );
      case "readonly":
        return withChecks(this.derive(def.innerType, spot), def.checks);
      case "nonoptional": {
        const inner = (def.innerType as core.$ZodTypes)._zod.def;
        return withChecks(
          this.derive(inner.type === "optional" ? inner.innerType : def.innerType, spot),
          def.checks,
        );
      }
      case "lazy":
        // A copy of a lazy schema, as `xml()` makes, would call the getter anew, and so on without end.
        if (!this.targets.has(def.getter)) this.targets.set(def.getter, def.getter());
        return withChecks(this.derive(this.targets.get(def.getter) as core.$ZodType, spot), def.checks);
      case "pipe":
        if (def.in._zod.def.type === "transform") return undefined;
        return through(this.derive(def.in, spot), redefined(schema, { in: unknownWith() }));
      case "union": {
        const others = def.options.filter((option) => !["null", "undefined"].includes(option._zod.def.type));
        if (others.length === def.options.length || others.length === 0) return undefined;
        const has = (type: string): boolean => def.options.some((option) => option._zod.def.type === type);
        const rest = this.derive(
          others.length === 1 ? others[0] : redefined(schema, { options: others, checks: [] }),
          spot,
        );
        const nullable = has("null") ? rest.nullable() : rest;
        return withChecks(has("undefined") ? nullable.optional() : nullable, def.checks);
      }
      default:
        return undefined;
    }
  }

  /** In zod a default still applies inside `.optional()`. */
  private optional(inner: core.$ZodType, spot: Spot): x.Codec {
    const codec = this.derive(inner, spot);
    return ["default", "prefault"].includes(inner._zod.def.type) ? codec : codec.optional();
  }

  private array(def: core.$ZodArrayDef, spot: Spot): x.Codec {
    const { path, wrapper, attribute, content, ...inherited } = spot;
    const itemPath = [...path, "[]"];
    if (attribute || content)
      return withChecks(
        place(x.list(this.derive(def.element, { path: itemPath, key: undefined })), spot),
        def.checks,
      );
    // Inside a wrapper no key is there to name the items.
    const name = spot.name ?? placementOf(def.element)?.name ?? (wrapper ? spot.key : undefined);
    let array: x.ArrayCodec<unknown, unknown, "elements"> = x.array(
      this.derive(def.element, { ...inherited, path: itemPath, ...(name && { name }) }),
    );
    // As the array's own bounds, lengths count streamed items too.
    const others = (def.checks ?? []).filter((check) => {
      const rule = (check as core.$ZodChecks)._zod.def;
      if (rule.error || (rule.check !== "min_length" && rule.check !== "max_length")) return true;
      array = rule.check === "min_length" ? array.min(rule.minimum) : array.max(rule.maximum);
      return false;
    });
    const wrapperName = wrapper === true ? spot.key : wrapper;
    if (wrapper && !wrapperName)
      throw new Unbindable(path, "This wrapper has no key to name it. Give it a name.");
    return withChecks(wrapperName ? x.element(nameIn(spot.namespace, wrapperName), array) : array, others);
  }

  private body(schema: core.$ZodTypes, { path }: Spot): x.Codec {
    const known = this.bodies.get(schema);
    if (known) return known.codec ?? x.lazy(() => known.codec as x.Codec);
    const entry: { codec?: x.Codec } = {};
    this.bodies.set(schema, entry);
    entry.codec = withChecks(this.structure(schema, path), schema._zod.def.checks);
    return entry.codec;
  }

  private structure(schema: core.$ZodTypes, path: readonly string[]): x.Codec {
    const { def } = schema._zod;
    switch (def.type) {
      case "object": {
        const fields = Object.entries(def.shape).map(
          ([key, field]) => [key, this.derive(field, { path: [...path, key], key })] as const,
        );
        const shape = x.all(Object.fromEntries(fields));
        if (!def.catchall) return shape;
        if (def.catchall._zod.def.type === "never") return shape.strict();
        throw new Unbindable(
          path,
          "XML cannot hold the unknown keys of a loose object. Use z.object() or z.record().",
        );
      }
      case "record": {
        const record = x.record(this.derive(def.valueType, { path: [...path, "*"], key: undefined }));
        const keys = def.keyType._zod.def;
        const isFree = keys.type === "string" && !keys.checks?.length && !("check" in keys);
        return isFree ? record : through(record, redefined(schema, { valueType: unknownWith(), checks: [] }));
      }
      case "union": {
        const options = def.options.map((option) => this.derive(option, { path, key: undefined }));
        return "discriminator" in def
          ? x.discriminatedUnion(def.discriminator as string, options)
          : x.union(options);
      }
      default:
        throw new Unbindable(
          path,
          `XML cannot hold z.${def.type}(). ${ADVICE[def.type] ?? "Use a schema that says what the XML holds, or z.codec() from one."}`,
        );
    }
  }
}

/**
 * Derives the codec of the element `name` from a zod 4 schema. An object's children may come in any order,
 * and zod's checks run in both directions. Place fields with {@link xml}.
 * @example fromZod("user", z.object({ id: xml(z.int(), { attribute: true }), email: z.email() }))
 */
export function fromZod<Name extends string, S extends core.$ZodType>(
  name: Name | x.QualifiedName<Name>,
  schema: S,
  options?: FromZodOptions,
): x.ElementCodec<core.output<S>, core.output<S>, Name, "required"> {
  const path = [typeof name === "string" ? name : name.name];
  if (!schema?._zod) throw new Unbindable(path, "Expected a zod 4 schema after the element's name.");
  const content = new Derivation().derive(schema, { path, key: undefined });
  const root = at(path, () =>
    x.element(typeof name === "string" ? nameIn(options?.namespace, name) : name, content),
  );
  return root as unknown as x.ElementCodec<core.output<S>, core.output<S>, Name, "required">;
}
