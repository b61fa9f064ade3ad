import type { Part, TextPlan } from "../plan/plan.js";
import { absenceAt, type Steps } from "../plan/steps.js";
import type { Site } from "../run/site.js";
import { isBlank } from "../xml/text.js";
import { checkBlank } from "./blank.js";
import type { Encoder } from "./encoder.js";

/**
 * The text of a value that has been through `steps`, unless it has an issue. `isOwnText` is for a text that has
 * no node of its own, and so is absent whenever it is empty.
 */
export function textOf(
  encoder: Encoder,
  plan: TextPlan,
  steps: Steps,
  value: unknown,
  site: Site,
  isOwnText = false,
): string | undefined {
  const text = plan.write(encoder, value, site);
  if (typeof text !== "string") return undefined;
  if (steps.length > 0 && (plan.keepsEmpty ? isOwnText && text === "" : isBlank(text)))
    checkBlank(encoder, steps, absenceAt(steps), value, site);
  return text;
}

/** The text of an option or an item, which has steps of its own. Anything but a string if it has an issue. */
export function writeTextPart(
  encoder: Encoder,
  { plan, steps }: Part<TextPlan>,
  value: unknown,
  site: Site,
): unknown {
  return encoder.writing.through(steps, value, site, (inner, at) => plan.write(encoder, inner, at));
}
