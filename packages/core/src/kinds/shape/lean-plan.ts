import type { ElementPlan } from "../../plan/element.js";
import type { PlainText, TextPlan } from "../../plan/plan.js";
import { endsOptional, fieldAbsenceAt, passesValues } from "../../plan/steps.js";
import type { Entries } from "../../values/objects.js";
import { type Name, NO_NAMESPACE, nameIn } from "../../xml/names.js";
import { ChildField } from "./child-field.js";
import type { ShapeField } from "./fields.js";
import type { ShapePlan } from "./plan.js";

const NO_NAME = /* @__PURE__ */ nameIn(NO_NAMESPACE, "");

/** An attribute, the element's text or a child, with all that writing asks of it in one class of object. */
export class LeanField {
  readonly key: string;
  readonly name: Name;
  readonly isAttribute: boolean;
  readonly isChild: boolean;
  readonly isList: boolean;
  /** Whether its value is simply under its key, which no object inherits. */
  readonly isUsual: boolean;
  /** Whether an absent value writes nothing, and calls nothing. */
  readonly isOptional: boolean;
  /** For a list: the lengths that need no thought. */
  readonly min: number;
  readonly max: number;
  /** Set if a value that is there needs nothing but formatting. */
  readonly plain: PlainText | undefined;
  private element: ElementPlan | undefined;
  private own: LeanShape | undefined = undefined;

  constructor(
    readonly field: ShapeField,
    isBranch: boolean,
  ) {
    const { key, plan, steps, attribute } = field;
    const child = field instanceof ChildField ? field : undefined;
    const passes = passesValues(steps);
    const element = child?.item.form === "element" && (passes || !child.isList) ? child.item : undefined;
    const plain = child
      ? element?.plainText
      : passes && !attribute?.uri
        ? (plan as TextPlan).plain
        : undefined;
    this.key = key;
    this.name = attribute ?? element?.name ?? NO_NAME;
    this.isAttribute = attribute !== undefined;
    this.isChild = child !== undefined;
    this.isList = field.isList;
    this.isUsual = !field.merger && !(key in Object.prototype);
    this.isOptional = endsOptional(steps) && !(child && isBranch);
    // An empty list may be read back as something else.
    this.min = Math.max(child?.min ?? 0, isBranch || fieldAbsenceAt(steps) >= 0 ? 1 : 0);
    this.max = element ? (child?.max ?? 0) : -1;
    this.plain = plain?.cdata && !attribute ? undefined : plain;
    this.element = element && passesValues(element.steps) ? element : undefined;
  }

  /** What fills its element, if that is lean too. Found on first use, because codecs can be recursive. */
  shape(): LeanShape | undefined {
    if (this.element !== undefined) {
      this.own = (this.element.content() as Partial<ShapePlan>).lean;
      this.element = undefined;
    }
    return this.own;
  }
}

/** With more, the encoder has a quicker way to find the branch. */
const FEW_BRANCHES = 8;

/** The fields of a shape, in the order in which they are written. */
export class LeanShape {
  readonly fields: readonly LeanField[];
  readonly isChoice: boolean;
  private readonly branches: readonly LeanField[];

  private constructor(readonly plan: ShapePlan) {
    const { attributes, ownText, childFields } = plan;
    this.isChoice = plan.branches !== undefined;
    this.fields = [...attributes.values, ...(ownText ? [ownText] : childFields)].map(
      (field) => new LeanField(field, this.isChoice),
    );
    this.branches = this.fields.filter(({ isChild }) => isChild);
  }

  /** None if the shape's keys or children must be watched. */
  static of(plan: ShapePlan): LeanShape | undefined {
    const { node, strict, needsTracking, fallback, otherChildren, otherAttributes, ownText, childFields } =
      plan;
    if (!node || strict || needsTracking || fallback || otherChildren || otherAttributes) return undefined;
    if (ownText && (ownText.fillsElement || ownText.isNullable || childFields.length > 0)) return undefined;
    const shape = new LeanShape(plan);
    const isPlainChoice =
      childFields.length <= FEW_BRANCHES && shape.branches.every(({ isUsual }) => isUsual);
    return !shape.isChoice || isPlainChoice ? shape : undefined;
  }

  /** The branch of a choice that has a value, if just one has. */
  branchOf(object: Entries): LeanField | undefined {
    let found: LeanField | undefined;
    for (const branch of this.branches) {
      if (object[branch.key] === undefined) continue;
      if (found !== undefined) return undefined;
      found = branch;
    }
    return found;
  }
}
