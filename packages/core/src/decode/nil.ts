import { absenceAt, nullAt } from "../plan/steps.js";
import { INVALID } from "../run/issues.js";
import type { Site } from "../run/site.js";
import { attributeSite } from "../run/site.js";
import type { Tag } from "../xml/events.js";
import { qualified, XSI_URI } from "../xml/names.js";
import { isBlank } from "../xml/text.js";
import type { Decoder } from "./decoder.js";
import type { ContentReader, Frame } from "./frame.js";

export const NIL_WITH_CONTENT = "An element marked xsi:nil must be empty.";

/** Reads an element that is marked `xsi:nil`. */
export class NilReader implements ContentReader {
  constructor(private readonly frame: Frame) {}

  /** Null has no room for attributes. That is no fault, but an option that keeps them is a better fit. */
  begin(): void {
    const { frame } = this;
    const { issues } = frame.decoder;
    // Under x.content() the attributes are the shape's.
    if (!(issues.listener || issues.trial) || frame.field?.fillsElement) return;
    for (const attribute of frame.node.attributes) {
      if (attribute.namespace === XSI_URI) continue;
      if (issues.trial) issues.trial.flaws++;
      const message = `Found the attribute ${qualified(attribute)} on a nil element. To keep it, use x.content(….nullable()).`;
      issues.notify(attributeSite(frame, attribute), message);
    }
  }

  open(tag: Tag): void {
    const { decoder } = this.frame;
    decoder.issues.report(this.frame.childSite(tag), "unexpected", NIL_WITH_CONTENT);
    decoder.skip();
  }

  text(text: string): void {
    const { frame } = this;
    if (!frame.failed && !isBlank(text)) frame.decoder.issues.report(frame, "unexpected", NIL_WITH_CONTENT);
  }

  close(): void {
    const { frame } = this;
    if (frame.failed) frame.finish(INVALID);
    else frame.finish(readNil(frame.decoder, frame), frame.steps.length);
  }
}

/** Null if the site's steps allow that, else absent if they allow that. */
export function readNil({ issues, reading }: Decoder, site: Site): unknown {
  const { steps } = site;
  const nullable = nullAt(steps);
  if (nullable >= 0) return reading.apply(steps, nullable, null, site);
  // An option of a union that keeps the null is a better fit than this one.
  if (issues.trial) issues.trial.flaws++;
  const absent = absenceAt(steps);
  if (absent >= 0) return reading.apply(steps, absent, undefined, site);
  const since = reading.checkpoint();
  issues.report(
    site,
    "invalid_value",
    "Expected a value, found xsi:nil. To read that as null, add .nullable().",
  );
  return reading.apply(steps, 0, INVALID, site, since);
}
