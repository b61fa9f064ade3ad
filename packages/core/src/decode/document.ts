import { routeFor } from "../plan/element.js";
import type { SinglePlan } from "../plan/plan.js";
import { HALT, INVALID } from "../run/issues.js";
import type { Tag } from "../xml/events.js";
import { HTML_PAGE } from "../xml/tokenizer.js";
import type { Decoder } from "./decoder.js";
import type { ContentReader } from "./frame.js";
import { reportUnknown } from "./unknown.js";

/** Reads what is outside the root element: it checks the root's name, and keeps its value. */
export class DocumentReader implements ContentReader {
  constructor(
    private readonly decoder: Decoder,
    private readonly root: SinglePlan,
  ) {}

  open(tag: Tag): void {
    const { decoder, root } = this;
    const plan = routeFor(root, tag);
    if (plan) {
      decoder.enterChild(decoder.document, plan, tag);
      return;
    }
    const advice =
      root.form === "element"
        ? "A codec starts at the document's root. For several roots use x.any()."
        : undefined;
    const since = decoder.reading.checkpoint();
    reportUnknown(
      decoder.issues,
      decoder.document.childSite(tag),
      tag,
      root,
      /^html$/i.test(tag.name) ? HTML_PAGE : advice,
    );
    decoder.value = decoder.reading.recover(root.steps, decoder.document, since);
    if (decoder.value === INVALID) throw HALT;
    decoder.skip();
  }

  text(): void {}

  close(): void {}

  accept(value: unknown): void {
    this.decoder.value = value;
  }
}
