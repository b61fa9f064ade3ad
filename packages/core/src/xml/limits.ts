import { show } from "../issues/wording.js";

/** Limits on a document's depth and size. Exceeding one is a `limit` issue. `Infinity` removes a limit. */
export interface Limits {
  /** Levels of nested elements. Default 256. */
  depth?: number;
  /** Characters in one tag, one text, one comment or the whole text of one field. Default 64 Mi. */
  textLength?: number;
  /** Attributes on one element. Default 10,000. */
  attributes?: number;
  /** Characters that the DOCTYPE's entities and defaults may add to a document. Default 8 Mi. */
  entityExpansion?: number;
  /** Characters that a union may buffer until it knows its variant. Each node counts as 32 more. Default 64 Mi. */
  unionBuffer?: number;
}

const MEBI = 1024 * 1024;
const DEFAULTS: Required<Limits> = {
  depth: 256,
  textLength: 64 * MEBI,
  attributes: 10_000,
  entityExpansion: 8 * MEBI,
  unionBuffer: 64 * MEBI,
};

export function resolveLimits(limits: Limits | undefined): Required<Limits> {
  if (!limits) return DEFAULTS;
  const resolved = { ...DEFAULTS };
  for (const [name, value] of Object.entries(limits)) {
    if (value === undefined) continue;
    // A misspelt limit would leave its caller unprotected.
    if (!Object.hasOwn(DEFAULTS, name) || typeof value !== "number" || !(value >= 0)) {
      const names = Object.keys(DEFAULTS).join(", ");
      throw new TypeError(`limits.${name} cannot be ${show(value)}. The limits are numbers: ${names}.`);
    }
    resolved[name as keyof Limits] = value;
  }
  return resolved;
}

export function overLimit(what: string, name: keyof Limits, limits: Required<Limits>): string {
  return `${what} exceeds the limit of ${limits[name]}. If that is expected, raise the option limits.${name}.`;
}

export function tooDeep(limits: Required<Limits>): string {
  return overLimit("The nesting depth", "depth", limits);
}

export function tooManyAttributes(limits: Required<Limits>): string {
  return overLimit("The number of attributes", "attributes", limits);
}
