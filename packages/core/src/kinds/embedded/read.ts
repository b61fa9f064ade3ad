import { Decoder } from "../../decode/decoder.js";
import type { Walk } from "../../json/walk.js";
import type { SinglePlan } from "../../plan/plan.js";
import { INVALID } from "../../run/issues.js";
import { pathOf, placeOf, type Site, textSite } from "../../run/site.js";
import { entryOf } from "../../values/memo.js";
import { absorb, type Outcome, runInner } from "./outcome.js";
import { Readings } from "./readings.js";

/** The readings of an outermost document: by its decoder, or by the cache key of one that reads back. */
const outerReadings = new WeakMap<object, Readings>();
const innerReadings = new WeakMap<Decoder, Readings>();

/** The value of the document in `text`. */
export function readDocument(decoder: Decoder, root: SinglePlan, text: string, site: Site): unknown {
  const { issues, cacheKey } = decoder;
  const inherited = innerReadings.get(decoder);
  const around =
    inherited ?? entryOf(outerReadings, cacheKey ?? decoder, () => new Readings(cacheKey && new Map()));
  const readings = around.at(site, text, inherited ? undefined : decoder);
  const outcome = entryOf(readings.byRoot, root, () => {
    const inner = new Decoder(root, decoder.settings);
    innerReadings.set(inner, readings);
    return runInner(issues, inner.issues, inner.document, () => {
      try {
        const reader = inner.readFrom(decoder.outerDepth + depthOf(site));
        reader.read(decoder.own(text));
        reader.end();
        return inner.result();
      } catch (error) {
        inner.stop(error);
        return INVALID;
      }
    });
  });
  return absorb(issues, outcome, textSite(site), ({ message, path, xmlPath, line, column, ...rest }) => {
    const outer = placeOf(site);
    const where = line === undefined ? "" : ` (Line ${line}, column ${column} of the embedded document.)`;
    return {
      ...rest,
      message: message + where,
      path: [...pathOf(site), ...path],
      ...outer,
      xmlPath: outer.xmlPath + xmlPath,
    };
  });
}

/** The number of elements that are open at `site`. */
function depthOf(site: Site): number {
  let depth = 0;
  for (let at: Site | undefined = site; at; at = at.parent)
    if (at.node?.line !== undefined && at.node !== at.parent?.node) depth++;
  return depth;
}

/** For each reading of JSON, shared with those inside it. Without it, unions that nest take exponential time. */
const jsonOutcomes = new WeakMap<Walk, Map<SinglePlan, WeakMap<object, Outcome>>>();

/** The value of the document whose JSON is `json`. */
export function readJsonDocument(walk: Walk, root: SinglePlan, json: unknown, site: Site): unknown {
  const outcomes = entryOf(jsonOutcomes, walk, () => new Map());
  const known = entryOf(outcomes, root, () => new WeakMap());
  let outcome = known.get(json as object);
  if (!outcome) {
    const inner = walk.direction.fork(root);
    jsonOutcomes.set(inner, outcomes);
    outcome = runInner(walk.issues, inner.issues, site, () => inner.direction.run(json, site));
    if (Object(json) === json) known.set(json as object, outcome);
  }
  return absorb(walk.issues, outcome, site);
}
