import * as x from "@ambixml/core";
import { checkOptions } from "@ambixml/core/internal";
import type * as core from "zod/v4/core";
import { mayBeAbsent, withAbsence } from "./absence.js";
import {
  defOf,
  hasOption,
  hasPipe,
  innermostOf,
  innerOf,
  isPreprocess,
  layersOf,
  placementIn,
} from "./layers.js";
import { leafCodec, textCodec } from "./leaves.js";
import { A_NAMESPACE, type Placement, redefined } from "./placement.js";
import { isAnyString, withKeys } from "./records.js";
import { checkedBy, through, unknownWith } from "./run.js";
import { areDisjoint, unknownSetting } from "./settings.js";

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
  /** Whether the schema is that of an object's key, rather than of an item, an option or the root. */
  readonly isField?: boolean;
  readonly mayBeAbsent?: boolean;
}

/** Whether a check can set the value, as `.check()` and `.superRefine()` can, though `.refine()` cannot. */
function maySetValue({ _zod: { def } }: core.$ZodCheck<never>): boolean {
  return def.check === "overwrite" || (def.check === "custom" && !("fn" in def));
}

/** Runs the checks of a schema whose parts have had theirs, so that each runs once. */
function withChecks(codec: x.Codec, checks: readonly core.$ZodCheck<never>[] = []): x.Codec {
  if (checks.length === 0) return codec;
  const schema = unknownWith(checks);
  const overwrites = checks.some((check) => check._zod.def.check === "overwrite");
  return overwrites ? through(codec, schema) : checkedBy(codec, schema, checks.some(maySetValue));
}

/** Whether a schema's value is always one run of text. */
function isText(schema: core.$ZodType, nesting = 0): boolean {
  const innermost = innermostOf(schema);
  const def = defOf(innermost);
  if (def.type !== "union") return leafCodec(innermost) !== undefined;
  return nesting < MAX_PATH && def.options.every((option) => isText(option, nesting + 1));
}

function refuseUnknown(schema: core.$ZodType, path: readonly string[]): void {
  const setting = unknownSetting(schema);
  if (setting === undefined) return;
  const advice = "Use z.codec() from a schema without it, or run the schema with withZod().";
  throw new Unbindable(
    path,
    `This z.${defOf(schema).type}() has ${setting}, which is not known here. ${advice}`,
  );
}

function nameIn(namespace: Placement["namespace"], name: string): string | x.QualifiedName {
  if (namespace === undefined) return name;
  return (typeof namespace === "string" ? x.ns(namespace) : namespace)(name);
}

function uriOf(namespace: string | { readonly uri: string }): string {
  return typeof namespace === "string" ? namespace : namespace.uri;
}

function place(codec: x.Codec, { attribute, content, name, namespace, key, path }: Spot): x.Codec {
  const local = name ?? key;
  if (attribute && content)
    throw new Unbindable(path, "A field cannot be both an attribute and the content.");
  if (content) return x.content(codec);
  if (attribute) return local === undefined ? x.attr(codec) : x.attr(nameIn(namespace, local), codec);
  if (local === undefined && namespace !== undefined)
    throw new Unbindable(path, "This has no element of its own to put in a namespace. Give it a name too.");
  return local === undefined || (name === undefined && namespace === undefined)
    ? codec
    : x.element(nameIn(namespace, local), codec);
}

function takesNull(schema: core.$ZodType): boolean {
  return defOf(schema).type === "nullable" || hasOption(schema, "null");
}

function mayBeNull(schema: core.$ZodType): boolean {
  const layers = layersOf(schema);
  const def = defOf(layers[layers.length - 1]);
  return layers.some(takesNull) || (def.type === "union" && def.options.some(mayBeNull));
}

/** `z.preprocess()` says nothing of its input, so it gets the text. */
function preprocessed(schema: core.$ZodType, spot: Spot): x.Codec {
  if (!isText(schema))
    throw new Unbindable(
      spot.path,
      "z.preprocess() does not say what XML it takes. Use z.codec() from a schema that does.",
    );
  const text = place(textCodec(spot.cdata), spot);
  const hasNil = !spot.attribute && mayBeNull(schema);
  return through(hasNil ? text.nullable() : text, schema);
}

/** Whether a union is `z.xor()`. */
function isExclusive(def: core.$ZodUnionDef): boolean {
  return Reflect.get(def, "inclusive") === false && !("discriminator" in def);
}

const NOT_DISJOINT =
  "z.xor() needs options that nothing can fit twice. Use z.strictObject() with a key of its own for each, or z.discriminatedUnion().";

/**
 * Builds a codec part for part beside the schema. So it streams, and each issue has the line of its field.
 */
class Derivation {
  /**
   * The codecs of objects, records and unions. One that is still being derived has an entry with none yet.
   */
  private readonly bodies = new Map<core.$ZodType, { codec?: x.Codec }>();

  derive(schema: core.$ZodType, outer: Spot): x.Codec {
    const { path, isField = false } = outer;
    if (path.length > MAX_PATH || innerOf(innermostOf(schema)))
      throw new Unbindable(path.slice(0, 5), "This schema recurses through no z.object(), or has no end.");
    const spot = { ...placementIn(schema), ...outer, mayBeAbsent: mayBeAbsent(schema, isField) };
    return at(path, () => {
      const codec = this.present(schema as core.$ZodTypes, spot);
      return spot.mayBeAbsent ? withAbsence(codec, schema, isField) : codec;
    });
  }

  /** The codec of a value that is there. */
  private present(schema: core.$ZodTypes, spot: Spot): x.Codec {
    const { def } = schema._zod;
    const inner = innerOf(schema) as core.$ZodTypes | undefined;
    if (inner && !isPreprocess(schema)) return this.modified(schema, inner, spot);
    if (def.type === "array") {
      refuseUnknown(schema, spot.path);
      return this.array(def, spot);
    }
    if (spot.wrapper) throw new Unbindable(spot.path, "Only an array can have a wrapper.");
    return inner
      ? preprocessed(schema, spot)
      : place(leafCodec(schema, spot) ?? this.body(schema, spot), spot);
  }

  private modified(schema: core.$ZodTypes, inner: core.$ZodTypes, spot: Spot): x.Codec {
    const { def } = schema._zod;
    let codec = this.present(inner, spot);
    if (def.type === "pipe") return through(codec, redefined(schema, { in: unknownWith() }));
    refuseUnknown(schema, spot.path);
    if (
      def.type === "union" &&
      isExclusive(def) &&
      layersOf(inner).some(takesNull) &&
      hasOption(schema, "null")
    )
      throw new Unbindable(spot.path, NOT_DISJOINT);
    if (takesNull(schema)) codec = codec.nullable();
    // A transform may make `undefined` of a value, and these two have their say about that.
    if ((def.type === "default" || def.type === "nonoptional") && hasPipe(layersOf(inner)))
      codec = through(codec, redefined(schema, { innerType: unknownWith(), checks: [] }));
    return withChecks(codec, def.checks);
  }

  private array(def: core.$ZodArrayDef, spot: Spot): x.Codec {
    const { path, wrapper, attribute, content, isField: _, ...inherited } = spot;
    const itemPath = [...path, "[]"];
    if (attribute || content)
      return withChecks(
        place(x.list(this.derive(def.element, { path: itemPath, key: undefined })), spot),
        def.checks,
      );
    // Inside a wrapper no key is there to name the items.
    const name = spot.name ?? placementIn(def.element).name ?? (wrapper ? spot.key : undefined);
    let array: x.ArrayCodec<unknown, unknown, "elements"> = x.array(
      this.derive(def.element, { ...inherited, path: itemPath, ...(name && { name }) }),
    );
    // As the array's own bounds, lengths count streamed items too.
    let isAsRead = true;
    const others = (def.checks ?? []).filter((check) => {
      const rule = (check as core.$ZodChecks)._zod.def;
      isAsRead &&= !maySetValue(check);
      if (!isAsRead || rule.error || (rule.check !== "min_length" && rule.check !== "max_length"))
        return true;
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
        refuseUnknown(schema, path);
        const fields = Object.entries(def.shape).map(
          ([key, field]) => [key, this.derive(field, { path: [...path, key], key, isField: true })] as const,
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
        refuseUnknown(schema, path);
        const record = x.record(this.derive(def.valueType, { path: [...path, "*"], key: undefined }));
        if (isAnyString(def.keyType)) return record;
        if (Reflect.get(def, "mode") === "loose" && !isAnyString(def.valueType))
          throw new Unbindable(
            path,
            "XML cannot hold the unchecked values of a loose record. Use z.record().",
          );
        return withKeys(record, schema as core.$ZodRecord);
      }
      case "union": {
        refuseUnknown(schema, path);
        const options = def.options.map((option) => this.derive(option, { path, key: undefined }));
        if ("discriminator" in def) return x.discriminatedUnion(def.discriminator as string, options);
        if (!isExclusive(def) || areDisjoint(def.options)) return x.union(options);
        // A plain text's value is all that zod would have seen, so it can count the options that fit.
        const isPlain = (option: core.$ZodType): boolean =>
          !!leafCodec(option as core.$ZodTypes) && !defOf(option).checks?.some(maySetValue);
        if (def.options.every(isPlain)) return checkedBy(x.union(options), redefined(schema, { checks: [] }));
        throw new Unbindable(path, NOT_DISJOINT);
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
 * Makes the codec of the element `name` from a zod 4 schema. An object's children may come in any order. Zod's
 * checks run when decoding and when encoding. Use {@link xml} to make a field an attribute or to rename it.
 *
 * @example fromZod("user", z.object({ id: xml(z.int(), { attribute: true }), email: z.email() }))
 */
export function fromZod<Name extends string, S extends core.$ZodType>(
  name: Name | x.QualifiedName<Name>,
  schema: S,
  options?: FromZodOptions,
): x.ElementCodec<core.output<S>, core.output<S>, Name, "required"> {
  const path = [typeof name === "string" ? name : name.name];
  if (!schema?._zod) throw new Unbindable(path, "Expected a zod 4 schema after the element's name.");
  checkOptions(options, { namespace: A_NAMESPACE }, "fromZod(): ");
  const { namespace, name: inner } = placementIn(schema);
  // With no name beside it, and no items, a namespace can only be meant for the root itself.
  const isRoots =
    namespace !== undefined && inner === undefined && defOf(innermostOf(schema)).type !== "array";
  const given = typeof name === "string" ? options?.namespace : name.namespace;
  if (isRoots && given !== undefined && uriOf(given) !== uriOf(namespace))
    throw new Unbindable(path, "The root has two namespaces: that of xml(), and that given to fromZod().");
  const content = new Derivation().derive(schema, {
    path,
    key: undefined,
    ...(isRoots && { namespace: undefined }),
  });
  const root = at(path, () =>
    x.element(
      typeof name === "string" ? nameIn(options?.namespace ?? (isRoots ? namespace : undefined), name) : name,
      content,
    ),
  );
  return root as unknown as x.ElementCodec<core.output<S>, core.output<S>, Name, "required">;
}
