import { listOf, mismatch, show } from "../issues/wording.js";
import { RAW_LABEL } from "../model/node.js";
import type { Body, ChoiceTerm, DiscriminatedPlan, Part, Single } from "../plan/plan.js";
import { getKey, isObject, isOpaque } from "./objects.js";
import type { Run } from "./run.js";
import { type Site, siteAt } from "./site.js";

const VARIANT_KEYS = new Set(["kind", "value"]);

/** The key under which `value` is marked as raw, if `body` or a union inside it keeps raw variants so. */
export function rawKeyOf(body: Body, value: unknown): string | undefined {
  if (body.kind !== "discriminated" || !body.keepsRaw || !isObject(value)) return undefined;
  if (body.raw && value[body.key] === RAW_LABEL) return body.key;
  return body.options.map((option) => rawKeyOf(option.plan, value)).find((key) => key !== undefined);
}

/** The option that a value's discriminator names. Reports an issue if there is none. */
export function optionOf(
  run: Run,
  plan: DiscriminatedPlan,
  value: unknown,
  site: Site,
): Part<Body> | undefined {
  if (!isObject(value)) return void run.reportType(site, "an object", value);
  const rawKey = rawKeyOf(plan, value);
  if (rawKey !== undefined)
    return rawKey === plan.key && plan.raw
      ? plan.raw
      : plan.options.find((option) => rawKeyOf(option.plan, value));
  let found: unknown = value;
  for (const key of plan.keys) found = isObject(found) ? getKey(found, key) : undefined;
  const option = plan.byValue.get(found);
  if (found === undefined && !option && isOpaque(value)) run.reportType(site, "an object with fields", value);
  else if (!option)
    reportNoLabel(
      run,
      plan.keys.reduce((parent, key) => siteAt(parent, key), site),
      plan.byValue,
      found,
    );
  return option;
}

/** The variants that a value's `kind` names: none for a raw one. Reports an issue if it names nothing. */
export function variantsOf(
  run: Run,
  term: ChoiceTerm,
  value: unknown,
  site: Site,
): readonly Single[] | undefined {
  if (!term.byLabel) return term.options;
  if (!isObject(value) || (value.kind === undefined && isOpaque(value)))
    return void run.reportType(site, "{ kind, value }", value);
  const variants = term.orRaw && value.kind === RAW_LABEL ? [] : term.byLabel.get(value.kind);
  if (variants?.length === 0) run.checkKeys(site, VARIANT_KEYS, value, false);
  if (!variants) reportNoLabel(run, siteAt(site, "kind"), term.byLabel, value.kind);
  return variants;
}

function reportNoLabel(run: Run, site: Site, table: ReadonlyMap<unknown, unknown>, found: unknown): void {
  const expected = run.muted ? "" : listOf([...table.keys()].map(show));
  run.report(site, found === undefined ? "missing" : "no_variant", mismatch(expected, found));
}
