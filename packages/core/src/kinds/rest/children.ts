import { checkBlank } from "../../encode/blank.js";
import { eachItem } from "../../encode/items.js";
import type { Field, Plan } from "../../plan/plan.js";
import { converts, fieldAbsenceAt, type Steps } from "../../plan/steps.js";
import { type Site, siteAt } from "../../run/site.js";
import { isIterable } from "../../values/iterables.js";
import { getKey } from "../../values/objects.js";
import type { Tag } from "../../xml/events.js";
import type { XmlElement } from "../../xml/raw.js";
import { RAW_ELEMENT } from "../raw/plan.js";
import { siblingsAt } from "../raw/siblings.js";
import { writeRaw } from "../raw/write.js";
import { ChildField } from "../shape/child-field.js";
import type { OtherChildrenField } from "../shape/fields.js";
import type { ShapePlan } from "../shape/plan.js";
import type { ShapeReader } from "../shape/read.js";
import type { ShapeWriter } from "../shape/write.js";
import { writeChildField } from "../shape/write.js";
import { completeKeptList, keptListOf, keptListPlan } from "./kept-list.js";

export class RestChildren implements OtherChildrenField {
  readonly isList = true;
  readonly plan: Plan = keptListPlan((walk, input, site) =>
    walk.items(walk.orNone(input), site, (element, at) => RAW_ELEMENT.json(walk, element, at)),
  );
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
    shape.claim("the undeclared children", this);
    shape.otherChildren = this;
  }

  keep(reader: ShapeReader, tag: Tag): void {
    reader.placesOfOthers ??= [];
    reader.placesOfOthers.push(reader.lastField);
    reader.decoder.enterChild(reader.frame, RAW_ELEMENT, tag, this.key, reader.countOf(this), 0, this);
  }

  /** Notes on each child which field it followed, where that is not this field's own place. */
  complete(reader: ShapeReader): unknown {
    const { plan, values, placesOfOthers: places = [] } = reader;
    const ownPlace = plan.fields
      .slice(0, this.index)
      .findLastIndex((field) => field instanceof ChildField && values[field.index] !== undefined);
    (values[this.index] as XmlElement[] | undefined)?.forEach((element, at) => {
      if (places[at] !== ownPlace) element.after = plan.fields[places[at]]?.key ?? null;
    });
    return completeKeptList(reader, this);
  }

  writeChildren(writer: ShapeWriter): void {
    const { encoder, plan, object } = writer;
    const writeAfter = this.beginWriting(writer, getKey(object, this.key), siteAt(writer.site, this.key));
    const writeField = (field: Field, index: number): void => {
      if (field instanceof ChildField) writeChildField(field, index, writer);
      encoder.schedule.after(writeAfter, field);
    };
    writeAfter(undefined);
    encoder.schedule.each(plan.fields, writeField, undefined);
  }

  /** Gives a function that writes the children which go after a field, or before them all. */
  private beginWriting(
    { encoder, plan, written }: ShapeWriter,
    value: unknown,
    site: Site,
  ): (field: Field | undefined) => void {
    const { steps, absenceAt } = this;
    const wildcards = written ? [{ noteRaw: (child: XmlElement) => written.wouldTake(child) }] : [];
    const write = (element: unknown, index: number): void =>
      writeRaw(encoder, element, siteAt(site, undefined, index), undefined, [
        ...siblingsAt(site),
        ...wildcards,
      ]);
    if (isIterable(value) && !Array.isArray(value) && !converts(steps)) {
      // An iterable is read only once, so all of it goes in this field's own place.
      const done = (count: number): unknown => count === 0 && checkBlank(encoder, steps, absenceAt, [], site);
      return (field) =>
        field === this &&
        encoder.writing.through(steps, value, site, (items) => eachItem(encoder, items, site, write, done));
    }
    const list = keptListOf(encoder, this, value, site);
    const fieldBefore = (element: unknown): Field | undefined => {
      const { after } = Array.isArray(list) ? Object(element) : { after: this.key };
      return after === null ? undefined : (plan.fields.find(({ key }) => key === after) ?? this);
    };
    const places = new Set<Field | undefined>(Array.isArray(list) ? Array.from(list, fieldBefore) : [this]);
    return (field) =>
      places.has(field) &&
      eachItem(
        encoder,
        list,
        site,
        (element, index) => fieldBefore(element) === field && write(element, index),
      );
  }
}
