import { absenceAt, type Steps } from "../model/steps.js";
import { keepsEmpty, type Part, type TextPlan } from "../plan/plan.js";
import { type Site, siteAt } from "../values/site.js";
import type { TextPlace } from "../xml/escape.js";
import { isBlank, words } from "../xml/text.js";
import type { Output } from "./output.js";

/** How an element holds the text: escaped, or in a CDATA section. */
export function placeOf(plan: TextPlan): TextPlace {
  if (plan.kind === "scalar") return plan.scalar.cdata ? "cdata" : "text";
  const isCdata =
    plan.kind === "either"
      ? plan.options.every((option) => placeOf(option.plan) === "cdata")
      : plan.kind === "embedded" && plan.cdata;
  return isCdata ? "cdata" : "text";
}

function formatPart(output: Output, { plan, steps }: Part<TextPlan>, value: unknown, site: Site): unknown {
  return output.through(steps, value, site, (inner, at) => formatText(output, plan, inner, at));
}

/** The text of a value, or anything but a string if it had an issue. The element's start tag is open. */
function formatText(output: Output, plan: TextPlan, value: unknown, site: Site): unknown {
  switch (plan.kind) {
    case "scalar": {
      const { scalar } = plan;
      // What is stripped must not count towards a text's length or pattern.
      const cleans = output.settings.invalidChars !== "error" && typeof value === "string";
      const text = scalar.format(cleans ? output.writer.escaper.legal(value) : value, output.writer.prefixes);
      return output.acceptScalar(site, scalar, value, text);
    }
    case "ref":
      return output.idOf(plan, value, site);
    case "embedded":
      return output.embedded(plan.root(), value, site);
    case "list": {
      const items = output.wholeList(value, site);
      const texts = Array.from(items ?? [], (item, index) => {
        const at = siteAt(site, undefined, index);
        const text = formatPart(output, plan.item, item, at);
        if (typeof text === "string" && words(text)[0] !== text)
          output.reportUnwritable(
            at,
            "An item of x.list() cannot be empty or hold whitespace, which separates the items.",
          );
        return text;
      });
      return items && texts.every((text) => typeof text === "string") ? texts.join(" ") : undefined;
    }
    case "either":
      return output.choose(plan.options, value, site, (option) => {
        const text = formatPart(output, option, value, site);
        if (typeof text === "string")
          output.readBack.text(site, plan.options, plan.options.indexOf(option), text);
        return text;
      });
  }
}

/** The same, for a value whose `steps` may take an empty text as absent. */
export function formatField(
  output: Output,
  plan: TextPlan,
  steps: Steps,
  value: unknown,
  site: Site,
  ownText: boolean,
): string | undefined {
  const text = formatText(output, plan, value, site);
  if (typeof text !== "string") return undefined;
  if (steps.length > 0 && (keepsEmpty(plan) ? ownText && text === "" : isBlank(text)))
    output.checkBlank(steps, absenceAt(steps), value, site);
  return text;
}

/** Writes a value as the text of the open element. */
export function writeText(output: Output, plan: TextPlan, steps: Steps, value: unknown, site: Site): void {
  const text = formatField(output, plan, steps, value, site, false);
  if (text !== undefined) output.wrote(site, output.writer.text(text, placeOf(plan)));
}
