import { tagLabel } from "../plan/labels.js";
import type { RunPlan, SinglePlan } from "../plan/plan.js";
import type { Issues } from "../run/issues.js";
import type { Site } from "../run/site.js";
import type { Tag } from "../xml/events.js";
import { namespaceLabel, quotedUri } from "../xml/names.js";

/** The message for a node that has the right local name, but is not in the namespace `expected`. */
export function wrongNamespace(
  found: { name: string; namespace: string },
  expected: string,
  isAttribute = false,
): string {
  const { name, namespace } = found;
  const named = `x.ns(${quotedUri(namespace)})("${name}")`;
  const fix = isAttribute
    ? `x.attr(${named})`
    : `x.element(${named}, …), or set a shape's namespace with .in()`;
  const what = isAttribute ? `the attribute ${name}` : `<${name}>`;
  return `Found ${what} in ${namespaceLabel(namespace)}, expected it in ${namespaceLabel(expected)}. If the document is right, write ${fix}. To accept both, give x.ns() the option aliases, with that URI or as "*".`;
}

/** Reports an element that is none of those that `plan` takes. */
export function reportUnknown(
  issues: Issues,
  site: Site,
  tag: Tag,
  plan: SinglePlan | RunPlan,
  advice?: string,
): void {
  const { names } = plan;
  const namesake = names.find(({ name }) => name === tag.name);
  const isChoice = plan.form !== "element";
  const fix =
    advice ?? (isChoice && names.length > 0 ? "Add a variant for it, or keep it with .orRaw()." : "");
  if (namesake) issues.report(site, "namespace", wrongNamespace(tag, namesake.uri));
  else
    issues.report(
      site,
      isChoice ? "no_variant" : "unexpected",
      `Expected ${plan.expected()}, found ${tagLabel(tag)}. ${fix}`.trim(),
    );
}
