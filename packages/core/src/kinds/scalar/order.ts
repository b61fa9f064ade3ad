import { CodecBase, typed } from "../../codec/codec.js";
import type { ScalarCodec } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import { breach } from "../../issues/issue.js";
import { type CheckMessage, messageOf } from "../../issues/messages.js";
import { listOf, mismatch, show } from "../../issues/wording.js";
import { isDate } from "../../values/built-ins.js";
import { checkKey } from "./bounds.js";
import { type Check, type Scalar, ScalarNode } from "./scalar.js";

/** How the values of a scalar compare. */
export interface Order {
  /** Negative if `a` is less, and NaN if neither is known to be less nor the two are equal. */
  compare(a: never, b: never): number;
  /** What a user has given as a limit, as a value to compare with, if it can be one. */
  limitOf(given: unknown): unknown;
}

const SIDES = {
  min: { words: "at least", facet: "minInclusive", holds: (order: number) => order >= 0 },
  gt: { words: "more than", facet: "minExclusive", holds: (order: number) => order > 0 },
  max: { words: "at most", facet: "maxInclusive", holds: (order: number) => order <= 0 },
  lt: { words: "less than", facet: "maxExclusive", holds: (order: number) => order < 0 },
} as const;

export type RangeSide = keyof typeof SIDES;
export type ValueRange = { readonly [Side in RangeSide]?: unknown };

const spelt = (limit: unknown): string => (isDate(limit) ? limit.toISOString() : `${limit}`);

const inRule = (limit: unknown): number | string =>
  Number.isFinite(limit) ? (limit as number) : spelt(limit);

function limitOf({ plan }: ScalarNode, method: string, given: unknown): unknown {
  const { kind, order, expected } = plan.rules;
  const limit = order?.limitOf(given);
  if (limit !== undefined) return limit;
  throw new DefinitionError(
    `.${method}() takes ${kind === "date" ? "a Date" : expected}, not ${show(given)}.`,
  );
}

/** `node`, for the values that equal one of those `given`. */
export function enumerated(node: ScalarNode, given: unknown, message?: CheckMessage): ScalarNode {
  if (!Array.isArray(given) || given.length === 0)
    throw new DefinitionError(`.oneOf() takes an array of values, not ${show(given)}.`);
  const { order, checks } = node.plan.rules;
  const members = given.map((member) => limitOf(node, "oneOf", member));
  const enumeration = members.map(spelt);
  const [rule, custom] = [
    { name: "oneOf", limit: Object.freeze(members.map(inRule)) } as const,
    messageOf(message),
  ];
  const oneOf: Check = (value, text) =>
    members.some((member) => order?.compare(value, member as never) === 0)
      ? checks?.oneOf?.(value, text)
      : breach(rule, custom, mismatch(listOf(enumeration), text));
  return node.with({ checks: { oneOf }, facets: { enumeration } });
}

/** `node` with one more limit. Of two on one side, the stricter holds. */
export function limited(
  node: ScalarNode,
  side: RangeSide,
  given: unknown,
  message?: CheckMessage,
): ScalarNode {
  const { order, limits = {}, checks } = node.plan.rules;
  const compare = (order as Order).compare as (a: unknown, b: unknown) => number;
  const limit = limitOf(node, side, given);
  const { words, facet, holds } = SIDES[side];
  const earlier = limits[side];
  const custom = messageOf(message);
  if (earlier !== undefined && holds(compare(earlier, limit))) return node.with({});
  const range: ValueRange = { ...limits, [side]: limit };
  for (const low of ["min", "gt"] as const)
    for (const high of ["max", "lt"] as const) {
      if (range[low] !== undefined && range[high] !== undefined && compare(range[low], range[high]) > 0)
        throw new DefinitionError(
          `No value is ${SIDES[low].words} ${spelt(range[low])} and ${SIDES[high].words} ${spelt(range[high])}.`,
        );
    }
  // Two limits of a partial order may be neither the stricter, and then both hold.
  const other = earlier !== undefined && Number.isNaN(compare(earlier, limit)) ? checks?.[side] : undefined;
  const check: Check = (value, text) =>
    holds(compare(value, limit))
      ? other?.(value, text)
      : breach(
          { name: side, limit: inRule(limit) },
          custom,
          mismatch(`${words} ${spelt(limit)}`, isDate(value) ? text : value) +
            (Number.isNaN(compare(value, limit)) ? " The two have no certain order." : ""),
        );
  const isBound =
    (side === "min" || side === "max") && (typeof limit === "number" || typeof limit === "bigint");
  return node.with({
    limits: range,
    checks: { [checkKey(side, node, custom)]: check },
    ...(isBound ? { [side]: limit } : { facets: { [facet]: spelt(limit) } }),
  });
}

/** The codec of a scalar that has `.min()` and `.max()`, such as a date. `Limit` is the type of their argument. */
export interface OrderedCodec<T, Limit = T> extends ScalarCodec<T> {
  /** At least this value. */
  min(value: Limit, message?: CheckMessage): OrderedCodec<T, Limit>;
  /** At most this value. */
  max(value: Limit, message?: CheckMessage): OrderedCodec<T, Limit>;
  /** The same as `.min()`. */
  gte(value: Limit, message?: CheckMessage): OrderedCodec<T, Limit>;
  /** The same as `.max()`. */
  lte(value: Limit, message?: CheckMessage): OrderedCodec<T, Limit>;
  /** More than this value. */
  gt(value: Limit, message?: CheckMessage): OrderedCodec<T, Limit>;
  /** Less than this value. */
  lt(value: Limit, message?: CheckMessage): OrderedCodec<T, Limit>;
  /** Must be numerically equal to one of these values, so `1.50` matches `1.5`. */
  oneOf(values: readonly Limit[], message?: CheckMessage): OrderedCodec<T, Limit>;
  /** The text must match the pattern. */
  regex(pattern: RegExp, message?: CheckMessage): OrderedCodec<T, Limit>;
}

export class OrderedBuilder extends CodecBase<ScalarNode> {
  min(value: unknown, message?: CheckMessage): CodecBase {
    return this.like(limited(this["~node"], "min", value, message));
  }

  max(value: unknown, message?: CheckMessage): CodecBase {
    return this.like(limited(this["~node"], "max", value, message));
  }

  gte(value: unknown, message?: CheckMessage): CodecBase {
    return this.min(value, message);
  }

  lte(value: unknown, message?: CheckMessage): CodecBase {
    return this.max(value, message);
  }

  gt(value: unknown, message?: CheckMessage): CodecBase {
    return this.like(limited(this["~node"], "gt", value, message));
  }

  lt(value: unknown, message?: CheckMessage): CodecBase {
    return this.like(limited(this["~node"], "lt", value, message));
  }

  oneOf(values: unknown, message?: CheckMessage): CodecBase {
    return this.like(enumerated(this["~node"], values, message));
  }
}

export function orderedCodec<T>(scalar: Scalar): OrderedCodec<T> {
  return typed(new OrderedBuilder(new ScalarNode(scalar)));
}
