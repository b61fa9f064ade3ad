import { DefinitionError } from "../../issues/errors.js";
import { tagLabel } from "../../plan/labels.js";
import type { ChildPlan, ContentPlan, Part } from "../../plan/plan.js";
import { absenceAt, converts, type Steps } from "../../plan/steps.js";
import { takesNamespace } from "../../plan/wildcard.js";
import type { Name } from "../../xml/names.js";
import { Scalar } from "../scalar/scalar.js";
import { ChildField } from "../shape/child-field.js";
import type { Slot } from "../shape/fields.js";
import { ShapePlan } from "../shape/plan.js";
import { UnionPlan } from "../union/plan.js";

/** Where one shape has the discriminator, and what it accepts there. */
export interface Finding {
  /** The keys from the value to the discriminator. */
  readonly keys: readonly string[];
  /** The elements down to the discriminator, and its attribute there. Without one it is the last's text. */
  readonly elements: readonly Name[];
  readonly attribute: Name | undefined;
  readonly scalar: Scalar;
  readonly isOptional: boolean;
  readonly isConverted: boolean;
}

/** `findings` as they look from outside `steps`, and outside a key and an element if there are any. */
function behind(findings: Finding[], steps: Steps, key?: string, element?: Name): Finding[] {
  return findings.map((inner) => ({
    ...inner,
    keys: key === undefined ? inner.keys : [key, ...inner.keys],
    elements: element ? [element, ...inner.elements] : inner.elements,
    isOptional: inner.isOptional || absenceAt(steps) >= 0,
    isConverted: inner.isConverted || converts(steps),
  }));
}

function inChild(plan: ChildPlan, path: string | undefined, key: string | undefined): Finding[] {
  if (plan.form === "element") return behind(inContent(plan.content(), path), plan.steps, key, plan.name);
  return plan.form === "run"
    ? behind(inContent(plan.parts()[0].plan as ContentPlan, path), plan.steps, key)
    : [];
}

/** Reading takes the first element of the discriminator's name, so no field before `field` may get one. */
function unrivalled(shape: ShapePlan, field: ChildField, findings: Finding[]): Finding[] {
  const name = findings[0]?.elements[0];
  if (!name || !shape.isContested) return findings;
  const isBefore = (slot: Slot): boolean => slot.field.index < field.index;
  // A wildcard yields to the name, unless something required stands in between.
  const isBlocked = (slot: Slot): boolean =>
    shape.ordered && shape.requiredAfter(slot.field.index - 1) < field.index;
  const rival =
    shape.children.all(name.name, name.uri).find(isBefore) ??
    shape.wildcards.find((slot) => takesNamespace(slot, name.uri) && isBefore(slot) && isBlocked(slot));
  if (!rival) return findings;
  throw new DefinitionError(
    `x.discriminatedUnion() decides by the first ${tagLabel(name)}, and the field "${rival.field.key}" may take that. Use x.union().`,
  );
}

function inContent(plan: ContentPlan, path: string | undefined): Finding[] {
  // The options of a plain union of shapes could have it in different places.
  if (plan.options && !(plan instanceof UnionPlan)) {
    const findings = plan.options.map((option) => findDiscriminator(option, path));
    return findings.every((list) => list.length > 0) ? findings.flat() : [];
  }
  if (plan instanceof Scalar && plan.rules.members && path === undefined)
    return [
      { keys: [], elements: [], attribute: undefined, scalar: plan, isOptional: false, isConverted: false },
    ];
  if (!(plan instanceof ShapePlan)) return [];
  return plan.fields.flatMap((field) => {
    const { key, attribute } = field;
    if (field instanceof ChildField && field.pathKey === undefined)
      return unrivalled(plan, field, inChild(field.plan, path, undefined));
    if (path !== key && !path?.startsWith(`${key}.`)) return [];
    const rest = path === key ? undefined : path.slice(key.length + 1);
    if (field instanceof ChildField) return unrivalled(plan, field, inChild(field.plan, rest, key));
    return behind(inContent(field.plan as ContentPlan, rest), field.steps, key).map((found) => ({
      ...found,
      attribute,
    }));
  });
}

/** Follows the dotted `path`, of which nothing is left once it is `undefined`. One finding for each shape. */
export function findDiscriminator({ plan, steps }: Part<ContentPlan>, path: string | undefined): Finding[] {
  return behind(inContent(plan, path), steps);
}
