import { Frame } from "../../decode/frame.js";
import { checkBlank } from "../../encode/blank.js";
import type { Encoder } from "../../encode/encoder.js";
import type { InnerContent, StructurePlan } from "../../plan/plan.js";
import { fieldAbsenceAt, nullAt, type Steps } from "../../plan/steps.js";
import { type Site, siteAt } from "../../run/site.js";
import { ABSENT, NIL } from "../../run/writing.js";
import { getKey } from "../../values/objects.js";
import { XSI_NIL } from "../../xml/events.js";
import type { OwnTextField } from "../shape/fields.js";
import type { ShapePlan } from "../shape/plan.js";
import type { ShapeReader } from "../shape/read.js";
import type { ShapeWriter } from "../shape/write.js";

export function writeNil(encoder: Encoder, site: Site): void {
  if (encoder.writer.hasNil)
    encoder.reportUnwritable(site, "Null needs xsi:nil, which an attribute has taken.");
  else encoder.writer.attribute(XSI_NIL, "true");
}

/** The field of all that is between an element's tags: text and children. */
export class FillingField implements OwnTextField {
  readonly isList = false;
  readonly fillsElement = true;
  readonly pathKey: string;
  readonly absenceAt: number;
  readonly isNullable: boolean;

  constructor(
    readonly key: string,
    readonly index: number,
    readonly plan: StructurePlan,
    private readonly content: InnerContent,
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

  begin({ decoder, frame }: ShapeReader): void {
    decoder.enter(new Frame(decoder, frame, frame.node, this.steps, this.key, -1, 0, this), {
      takesNil: () => true,
      // With no node of its own to be absent, it is absent when it is empty.
      read: (inner) =>
        this.content.read(inner, (value) =>
          value.length === 0 && this.absenceAt >= 0
            ? inner.finish(undefined, this.absenceAt)
            : inner.finish(value),
        ),
    });
  }

  /** Its frame always gives it a value. */
  complete(): undefined {}

  write({ encoder, object, site }: ShapeWriter): void {
    const { key, steps, absenceAt } = this;
    encoder.writer.inline();
    encoder.writing.through(steps, getKey(object, key), siteAt(site, key), (value, at) => {
      if (value === NIL) writeNil(encoder, at);
      else if (value !== ABSENT) {
        const wentWell = encoder.writing.watch();
        this.content.write(encoder, value, at);
        encoder.schedule.after(
          () => encoder.writer.isEmpty && wentWell() && checkBlank(encoder, steps, absenceAt, value, at),
        );
      }
    });
  }
}
