import { wholeList } from "../../encode/items.js";
import { Rejection } from "../../issues/issue.js";
import type { Plan } from "../../plan/plan.js";
import { fieldAbsenceAt, type Steps } from "../../plan/steps.js";
import { type Site, siteAt } from "../../run/site.js";
import { getKey } from "../../values/objects.js";
import { type Attribute, isNil, XSI_NIL } from "../../xml/events.js";
import type { Binding } from "../../xml/names.js";
import { differsByInheritance, isNamed, type Name, qualified } from "../../xml/names.js";
import type { XmlAttribute } from "../../xml/raw.js";
import { bareAttributes, checkRawAttributes } from "../raw/check.js";
import { restAttribute } from "../raw/read.js";
import { reportNamesake } from "../raw/siblings.js";
import { writeRawAttributes } from "../raw/write.js";
import type { OtherAttributesField } from "../shape/fields.js";
import type { ShapePlan } from "../shape/plan.js";
import type { ShapeReader } from "../shape/read.js";
import type { ShapeWriter } from "../shape/write.js";
import { completeKeptList, keptListOf, keptListPlan } from "./kept-list.js";

export class RestAttributes implements OtherAttributesField {
  readonly isList = true;
  readonly plan: Plan = keptListPlan((walk, input, site) => {
    const attributes = checkRawAttributes(walk.issues, walk.orNone(input));
    if (attributes instanceof Rejection) return walk.issues.refuse(site, attributes);
    return walk.direction.reading ? attributes : bareAttributes(attributes);
  });
  readonly pathKey: string;
  readonly absenceAt: number;

  constructor(
    readonly key: string,
    readonly index: number,
    readonly steps: Steps,
  ) {
    this.pathKey = key;
    this.absenceAt = fieldAbsenceAt(steps);
  }

  takePlace(shape: ShapePlan): void {
    shape.claim("the undeclared attributes", this);
    shape.otherAttributes = this;
  }

  keep(reader: ShapeReader, attribute: Attribute): void {
    const { decoder, frame, plan } = reader;
    const isNullText = plan.ownText?.isNullable && isNamed(attribute, XSI_NIL) && isNil(frame.node);
    if (!isNullText) reader.itemsOf(this).push(restAttribute(decoder, attribute, frame.node.scope));
  }

  complete(reader: ShapeReader): unknown {
    return completeKeptList(reader, this);
  }

  writeStartTag(writer: ShapeWriter, element: Name): void {
    const { encoder, plan } = writer;
    const site = siteAt(writer.site, this.key);
    const checked = checkRawAttributes(
      encoder.issues,
      wholeList(encoder, keptListOf(encoder, this, getKey(writer.object, this.key), site), site) ?? [],
    );
    if (checked instanceof Rejection) encoder.issues.refuse(site, checked);
    const attributes = checked instanceof Rejection ? [] : checked;
    encoder.open(element, writer.site, bindingsOf(writer, attributes, site));
    for (const field of plan.attributes.values) {
      if (field.write(writer)) continue;
      const absent = field.attribute;
      const at = attributes.findIndex(
        ({ name, namespace }) => name === absent.name && differsByInheritance(namespace, absent, element.uri),
      );
      if (at >= 0) reportNamesake(encoder, siteAt(site, undefined, at), `attribute ${absent.name}`);
    }
    writeRawAttributes(encoder, attributes, site);
  }
}

/** What the start tag must declare for the values of `attributes`. Reports those that clash. */
function bindingsOf(
  { encoder, plan }: ShapeWriter,
  attributes: readonly XmlAttribute[],
  site: Site,
): Binding[] {
  const bindings = new Map<string, string>();
  attributes.forEach((attribute, index) => {
    const refuse = (message: string): unknown =>
      encoder.issues.report(siteAt(site, undefined, index), "duplicate", message);
    if (plan.attributes.get(attribute.name, attribute.namespace))
      refuse(`The attribute ${qualified(attribute)} has a field of its own.`);
    for (const [prefix, uri] of Object.entries(attribute.namespaces ?? {})) {
      if ((bindings.get(prefix) ?? uri) !== uri)
        refuse(`Two values need the prefix "${prefix}" for different namespaces.`);
      bindings.set(prefix, uri);
    }
  });
  const { scope } = encoder.writer.prefixes;
  // The default namespace is always listed, or the element's own name could take it.
  return [...bindings].filter(([prefix, uri]) => !prefix || scope.resolve(prefix) !== uri);
}
