import type * as core from "zod/v4/core";
import { type Placement, placementOf, redefined } from "./placement.js";

/** More wrappers than this around one schema can only be a loop. */
const MAX_LAYERS = 100;

/** A copy of a lazy schema, as `xml()` makes, would call the getter anew, and so on without end. */
const lazyTargets = new WeakMap<() => core.$ZodType, core.$ZodType>();

export function defOf(schema: core.$ZodType): core.$ZodTypes["_zod"]["def"] {
  return (schema as core.$ZodTypes)._zod.def;
}

export function isPreprocess(schema: core.$ZodType): boolean {
  const def = defOf(schema);
  return def.type === "pipe" && defOf(def.in).type === "transform";
}

/** Whether a schema is a union with `z.null()`, or `z.undefined()`, among its options. */
export function hasOption(schema: core.$ZodType, type: "null" | "undefined"): boolean {
  const def = defOf(schema);
  return def.type === "union" && def.options.some((option) => defOf(option).type === type);
}

/** The schema that this one only modifies, and whose place in the XML it shares. */
export function innerOf(schema: core.$ZodType): core.$ZodType | undefined {
  const def = defOf(schema);
  switch (def.type) {
    case "optional":
    case "nullable":
    case "default":
    case "prefault":
    case "readonly":
    case "nonoptional":
      return def.innerType;
    case "lazy":
      if (!lazyTargets.has(def.getter)) lazyTargets.set(def.getter, def.getter());
      return lazyTargets.get(def.getter);
    case "pipe":
      return isPreprocess(schema) ? def.out : def.in;
    case "union": {
      const others = def.options.filter((option) => !["null", "undefined"].includes(defOf(option).type));
      if (others.length === def.options.length) return undefined;
      return others.length < 2 ? others[0] : redefined(schema, { options: others, checks: [] });
    }
    default:
      return undefined;
  }
}

/** A schema and those that it modifies, outermost first. The last has an inner one only if there is no end. */
export function layersOf(schema: core.$ZodType): core.$ZodType[] {
  const layers: core.$ZodType[] = [];
  for (let at: core.$ZodType | undefined = schema; at && layers.length < MAX_LAYERS; at = innerOf(at))
    layers.push(at);
  return layers;
}

/** The schema inside all that only modify it. */
export function innermostOf(schema: core.$ZodType): core.$ZodTypes {
  return layersOf(schema).at(-1) as core.$ZodTypes;
}

export function hasPipe(layers: readonly core.$ZodType[]): boolean {
  return layers.some((layer) => defOf(layer).type === "pipe");
}

/** What `xml()` has said on any of the layers. An outer one overrides an inner one. */
export function placementIn(schema: core.$ZodType): Placement {
  return Object.assign({}, ...layersOf(schema).reverse().map(placementOf));
}
