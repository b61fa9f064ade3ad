import { renamesAfter } from "../../decode/aliases.js";
import { readText } from "../../decode/text.js";
import { wrongNamespace } from "../../decode/unknown.js";
import { textOf } from "../../encode/text.js";
import { Rejection } from "../../issues/issue.js";
import { listOf } from "../../issues/wording.js";
import { tagLabel } from "../../plan/labels.js";
import type { ContentPlan, Part, TextPlan } from "../../plan/plan.js";
import { catches, endsOptional, fieldAbsenceAt, type Steps } from "../../plan/steps.js";
import { INVALID } from "../../run/issues.js";
import { attributeSite, siteAt } from "../../run/site.js";
import { ABSENT } from "../../run/writing.js";
import { type Attribute, findAttribute, type Tag } from "../../xml/events.js";
import { type Name, qualified, XSI_URI } from "../../xml/names.js";
import { trim } from "../../xml/text.js";
import { Scalar } from "../scalar/scalar.js";
import { isMeantAs, missingAdvice } from "../shape/diagnosis.js";
import type { AttributeField } from "../shape/fields.js";
import { ShapePlan } from "../shape/plan.js";
import type { ShapeReader } from "../shape/read.js";
import type { ShapeWriter } from "../shape/write.js";

export class NamedAttribute implements AttributeField {
  readonly isList = false;
  readonly pathKey: string;
  readonly absenceAt: number;

  constructor(
    readonly key: string,
    readonly index: number,
    readonly attribute: Name,
    readonly plan: TextPlan,
    readonly steps: Steps,
  ) {
    this.pathKey = key;
    this.absenceAt = fieldAbsenceAt(steps);
  }

  takePlace(shape: ShapePlan): void {
    const rival = shape.attributes.overlapping(this.attribute);
    if (rival) shape.claim(`the attribute ${this.attribute.name}`, this, rival);
    shape.attributes.add(this.attribute, this);
  }

  read(reader: ShapeReader, found: Attribute): void {
    const { decoder, frame } = reader;
    const site = attributeSite(frame, found, this.key, this.steps);
    if (reader.values[this.index] !== undefined) {
      const message = `Found ${qualified(found)} beside its namesake in another namespace, and the field accepts both.`;
      decoder.issues.report(site, "duplicate", message);
      return;
    }
    decoder.remember(site);
    if (found.namespace !== this.attribute.uri && found.namespace !== frame.node.namespace)
      frame.renames = renamesAfter(frame.renames, this.attribute, found.namespace);
    reader.store(this, readText(decoder, this.plan, found.value, frame.node.scope, site));
  }

  complete(reader: ShapeReader): unknown {
    const { frame, plan } = reader;
    const { issues, reading } = reader.decoder;
    const { attribute, key, absenceAt } = this;
    const since = reading.checkpoint();
    const meant = frame.node.attributes.find((found) =>
      isMeantAs(found, attribute, frame.node, absenceAt < 0),
    );
    if (meant && !plan.attributes.get(meant.name, meant.namespace))
      issues.report(
        attributeSite(frame, meant, key),
        "namespace",
        wrongNamespace(meant, attribute.uri, true),
      );
    else if (absenceAt >= 0) return reader.absent(this);
    else if (issues.muted) issues.report(siteAt(frame), "missing", "");
    else {
      const message = `${tagLabel(frame.node)} lacks the attribute ${qualified(attribute)}. ${this.advice(reader)}`;
      issues.report(attributeSite(frame, attribute, key), "missing", message);
    }
    return reader.recover(this, since);
  }

  private advice(reader: ShapeReader): string {
    const { frame, plan, strays } = reader;
    if (strays.some(({ tag }) => tag.name === this.attribute.name))
      return "It has a child element of that name: remove x.attr() from the field.";
    const others = frame.node.attributes.filter(
      ({ name, namespace }) => namespace !== XSI_URI && !plan.attributes.get(name, namespace),
    );
    return missingAdvice(
      reader,
      [this.attribute],
      others.length > 0 ? `It has ${listOf(others.map(qualified), "and")}.` : undefined,
    );
  }

  write(writer: ShapeWriter): boolean {
    const { attribute, key, steps } = this;
    const { encoder } = writer;
    const given = writer.fieldValue(key);
    if (given === undefined && endsOptional(steps)) return false;
    const site = attributeSite(writer.site, attribute, key);
    const stripped = encoder.writing.strip(steps, given, site);
    const { value } = stripped;
    const text =
      value === ABSENT || value === INVALID ? undefined : textOf(encoder, this.plan, steps, value, site);
    if (text !== undefined) encoder.attribute(site, attribute, text);
    encoder.writing.finish(stripped);
    return value !== ABSENT;
  }

  admits(tag: Tag, rivals: readonly Part<ContentPlan>[]): boolean {
    const { plan, absenceAt } = this;
    if (catches(this.steps)) return true;
    const found = findAttribute(tag, this.attribute);
    if (!found || absenceAt >= 0) return absenceAt >= 0;
    if (
      !(
        plan instanceof Scalar &&
        plan.rules.members &&
        plan.parse(trim(found.value), tag.scope) instanceof Rejection
      )
    )
      return true;
    // A boolean's wrong word is a bad value, which must stay in the running against an option that skips it.
    const takesIt = (rival: Part): unknown =>
      rival.plan instanceof ShapePlan && rival.plan.attributes.get(found.name, found.namespace);
    return !plan.rules.discriminates && !rivals.every(takesIt);
  }
}
