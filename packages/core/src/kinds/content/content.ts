import { codecOf, nodeOf } from "../../codec/codec.js";
import type { Codec, HasPresence, Infer, Inferring, Input, Needs } from "../../codec/types.js";
import { NIL_WITH_CONTENT, readNil } from "../../decode/nil.js";
import { readText } from "../../decode/text.js";
import { textOf } from "../../encode/text.js";
import { DefinitionError } from "../../issues/errors.js";
import { tagLabel } from "../../plan/labels.js";
import type { CoreNode, Node, NodeRole } from "../../plan/node.js";
import type { Field, TextPlan } from "../../plan/plan.js";
import type { Planner } from "../../plan/planner.js";
import { fieldAbsenceAt, joinSteps, nullAt, type Steps } from "../../plan/steps.js";
import { INVALID } from "../../run/issues.js";
import { siteAt } from "../../run/site.js";
import { ABSENT, NIL } from "../../run/writing.js";
import { isNil } from "../../xml/events.js";
import type { NamespaceInfo } from "../../xml/names.js";
import { isBlank } from "../../xml/text.js";
import { Scalar } from "../scalar/scalar.js";
import type { OwnTextField } from "../shape/fields.js";
import type { ShapePlan } from "../shape/plan.js";
import type { ShapeReader } from "../shape/read.js";
import type { ShapeWriter } from "../shape/write.js";
import { FillingField, writeNil } from "./filling.js";

class ContentNode implements CoreNode {
  readonly kind = "content";
  readonly passesValueOn = true;

  constructor(readonly inner: Node) {}

  role(): NodeRole {
    return "field";
  }

  field(planner: Planner, outer: Steps, namespace: NamespaceInfo, key: string, index: number): Field {
    const { plan, steps } =
      planner.role(this.inner) === "content"
        ? planner.content(this.inner, namespace)
        : planner.text(this.inner, "x.content()");
    if (plan.isText) return new ContentField(key, index, plan, joinSteps(steps, outer));
    if (plan.inside) return new FillingField(key, index, plan, plan.inside, joinSteps(steps, outer));
    throw new DefinitionError(
      `x.content() takes a scalar, x.mixed() or x.innerXml(), not x.${planner.peel(this.inner).core.kind}(). Children are fields of the shape.`,
    );
  }
}

class ContentField implements OwnTextField {
  readonly isList = false;
  readonly pathKey: string;
  readonly absenceAt: number;
  readonly isNullable: boolean;

  constructor(
    readonly key: string,
    readonly index: number,
    readonly plan: TextPlan,
    readonly steps: Steps,
  ) {
    this.pathKey = key;
    this.absenceAt = fieldAbsenceAt(steps);
    this.isNullable = nullAt(steps) >= 0;
  }

  takePlace(shape: ShapePlan): void {
    shape.claim("the element's text", this);
    shape.ownText = this;
  }

  complete({ decoder, frame, ownText, ownTextIs }: ShapeReader): unknown {
    const { steps, absenceAt } = this;
    const site = siteAt(frame, this.key, -1, undefined, 0, steps);
    if (this.isNullable && isNil(frame.node)) {
      if (isBlank(ownText)) return readNil(decoder, site);
      const since = decoder.reading.checkpoint();
      decoder.issues.report(site, "unexpected", NIL_WITH_CONTENT);
      return decoder.reading.recover(steps, site, since);
    }
    // Joined, the digits around a child would be another number.
    if (
      ownTextIs === "split" &&
      !this.plan.exact &&
      !(this.plan instanceof Scalar && this.plan.rules.kind === "text")
    ) {
      const since = decoder.reading.checkpoint();
      const message = `Expected ${this.plan.expected()} in ${tagLabel(frame.node)}, found text on both sides of a child. Read that with x.content(x.mixed(…)).`;
      decoder.issues.report(site, "invalid_value", message);
      return decoder.reading.recover(steps, site, since);
    }
    // With no node of its own to be absent, even a string is absent when it is empty.
    if (ownText === "" && absenceAt >= 0) return decoder.reading.apply(steps, absenceAt, undefined, site);
    return readText(decoder, this.plan, ownText, frame.node.scope, site);
  }

  write(writer: ShapeWriter): void {
    const { key, plan, steps } = this;
    const { encoder } = writer;
    const site = siteAt(writer.site, key);
    encoder.writer.inline();
    const stripped = encoder.writing.strip(steps, writer.fieldValue(key), site);
    const { value } = stripped;
    if (value === NIL) writeNil(encoder, site);
    else if (value !== ABSENT && value !== INVALID) {
      const text = textOf(encoder, plan, steps, value, site, true);
      if (text !== undefined) encoder.text(site, text, plan.cdata);
    }
    encoder.writing.finish(stripped);
  }
}

/**
 * The text of an element that also has attributes. `inner` is a scalar such as `x.text()`, or `x.mixed()` or
 * `x.innerXml()`.
 *
 * @example x.seq({ Ccy: x.attr(), value: x.content(x.decimal()) }) // <Amt Ccy="EUR">1.50</Amt>
 */
export function content<
  C extends Needs<
    "x.content() takes a scalar, x.mixed() or x.innerXml(). Children are fields of the shape.",
    "scalar" | "content"
  >,
  P,
>(inner: Inferring<C, P, HasPresence<P>>): Codec<Infer<C>, Input<C>, "text", P>;
export function content(...inner: unknown[]): unknown {
  if (inner.length === 0)
    throw new DefinitionError("x.content() needs the codec of the text: x.content(x.text()).");
  return codecOf(new ContentNode(nodeOf(inner[0], "x.content()")));
}
