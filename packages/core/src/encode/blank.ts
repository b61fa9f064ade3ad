import type { Steps } from "../plan/steps.js";
import { guarded } from "../run/callbacks.js";
import type { Site } from "../run/site.js";
import { unconverted } from "../run/writing.js";
import { isUint8Array } from "../values/built-ins.js";
import { isIterable } from "../values/iterables.js";
import { dataKeys, isObject, isOpaque, peekKey } from "../values/objects.js";
import type { Encoder } from "./encoder.js";

/** Whether `given`, which has left nothing in the XML, is the same value as `fallback`. */
function isSameBlank(fallback: unknown, given: unknown): boolean {
  if (Array.isArray(fallback) || isUint8Array(fallback)) return fallback.length === 0 && isIterable(given);
  if (!isObject(fallback) || isOpaque(fallback)) return Object.is(fallback, given);
  return (
    isObject(given) &&
    dataKeys(fallback).every((key) => isSameBlank(peekKey(fallback, key), peekKey(given, key)))
  );
}

/** Reports a value that has left nothing in the XML, if the step at `absenceAt` would not give it back. */
export function checkBlank(
  encoder: Encoder,
  steps: Steps,
  absenceAt: number,
  value: unknown,
  site: Site,
): void {
  const step = steps[absenceAt];
  if (!step) return;
  if (
    step.kind === "default" &&
    isSameBlank(unconverted(steps.slice(0, absenceAt), guarded(step.make, undefined)), value)
  )
    return;
  const message = `An empty value leaves nothing in the XML, so it would be read back as ${step.kind === "default" ? "the default" : "absent"}. Leave it out, or remove .${step.kind}().`;
  encoder.reportUnwritable(site, message);
}
