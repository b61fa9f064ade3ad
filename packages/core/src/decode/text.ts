import { tagLabel } from "../plan/labels.js";
import type { Part, TextPlan } from "../plan/plan.js";
import { absenceAt } from "../plan/steps.js";
import { INVALID } from "../run/issues.js";
import { type Site, siteAt } from "../run/site.js";
import type { Tag } from "../xml/events.js";
import type { Scope } from "../xml/scope.js";
import { isBlank } from "../xml/text.js";
import type { Decoder } from "./decoder.js";
import type { ContentReader, Frame } from "./frame.js";

/** The value of a text after the steps of its site. A blank text may be an absent value. */
export function readText(decoder: Decoder, plan: TextPlan, text: string, scope: Scope, site: Site): unknown {
  const { issues, reading } = decoder;
  const { steps } = site;
  const { faults } = issues;
  const absent = steps.length > 0 && isBlank(text) && !plan.keepsEmpty ? absenceAt(steps) : -1;
  if (absent >= 0) return reading.apply(steps, absent, undefined, site);
  const since = reading.checkpoint();
  const read = plan.read(decoder, text, scope, site);
  const value = issues.faults > faults ? INVALID : read;
  return steps.length === 0 ? value : reading.apply(steps, 0, value, site, since);
}

/** The value of the text of an option or an item, which has steps of its own inside those of `parent`. */
export function readTextPart(
  decoder: Decoder,
  { plan, steps }: Part<TextPlan>,
  text: string,
  scope: Scope,
  parent: Site,
  index = -1,
): unknown {
  return readText(decoder, plan, text, scope, siteAt(parent, undefined, index, undefined, 0, steps));
}

/** Reads an element that holds a text. */
export class TextReader implements ContentReader {
  private content = "";

  constructor(
    private readonly frame: Frame,
    private readonly plan: TextPlan,
  ) {}

  begin(): void {
    this.frame.passOverAttributes();
  }

  open(tag: Tag): void {
    const { decoder, node } = this.frame;
    const site = this.frame.childSite(tag);
    const message = `Expected ${this.plan.expected()} in ${tagLabel(node)}, found the element ${tagLabel(tag)}. Read children with x.seq(), x.mixed() or x.raw(), and a wrapped list with x.element("${node.name}", x.array(x.element("${tag.name}", …))).`;
    decoder.issues.trial?.skip(site);
    decoder.issues.report(site, "unexpected", message);
    decoder.skip();
  }

  text(text: string): void {
    this.content = this.frame.decoder.join(this.content, text);
  }

  close(): void {
    const { frame } = this;
    if (frame.failed) frame.finish(INVALID);
    else
      frame.finish(
        readText(frame.decoder, this.plan, this.content, frame.node.scope, frame),
        frame.steps.length,
      );
  }
}
