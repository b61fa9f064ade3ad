import type * as x from "@ambixml/core";
import { A_BOOLEAN, A_STRING, checkOptions, type OptionRule, type OptionRules } from "@ambixml/core/internal";
import * as core from "zod/v4/core";

/** Where a field goes in the XML. By default it is a child element named after its key. */
export interface Placement {
  /** An attribute. An array becomes a list separated by whitespace. */
  attribute?: boolean;
  /** The element's own text, beside its attributes. */
  content?: boolean;
  /** The name of the element or attribute, if it differs from the key. For an array, the name of each item. */
  name?: string;
  /** The namespace of the name, as a URI or from `x.ns()`. */
  namespace?: string | x.Namespace;
  /** An element around an array's items. Give its name, or `true` to use the key. */
  wrapper?: string | boolean;
  /** Writes a string as a CDATA section. */
  cdata?: boolean;
}

export const A_NAMESPACE: OptionRule = [
  "a URI, or what x.ns() gives",
  (value) => typeof (Object(value).uri ?? value) === "string",
];

const RULES: OptionRules<Placement> = {
  attribute: A_BOOLEAN,
  content: A_BOOLEAN,
  name: A_STRING,
  namespace: A_NAMESPACE,
  wrapper: ["a name, true or false", (value) => typeof value === "string" || typeof value === "boolean"],
  cdata: A_BOOLEAN,
};

export const PLACEMENT = "~xmlPlacement";

/** A copy of `schema` whose definition has `changes`. Getters stay getters, as a recursive shape needs. */
export function redefined<S extends core.$ZodType>(schema: S, changes: object): S {
  const definition = Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(schema._zod.def), ...Object.getOwnPropertyDescriptors(changes) },
  );
  return core.clone(schema, definition as S["_zod"]["def"], { parent: true });
}

export function placementOf(schema: core.$ZodType): Placement | undefined {
  return (schema._zod.def as { [PLACEMENT]?: Placement })[PLACEMENT];
}

/**
 * Returns a copy of `schema` that tells `fromZod` where the field goes in the XML. The copy parses exactly as the
 * original does.
 *
 * @example z.object({ id: xml(z.int(), { attribute: true }), tags: xml(z.array(z.string()), { wrapper: true, name: "tag" }) })
 */
export function xml<S extends core.$ZodType>(schema: S, placement: Placement): S {
  checkOptions(placement, RULES, "xml(): ");
  // In the definition, it outlives the copies that `.min()` or `.describe()` make.
  return redefined(schema, { [PLACEMENT]: { ...placementOf(schema), ...placement } });
}
