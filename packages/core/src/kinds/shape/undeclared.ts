import { type ContentReader, Frame } from "../../decode/frame.js";
import { reportUnknown } from "../../decode/unknown.js";
import { tagLabel } from "../../plan/labels.js";
import { NO_STEPS } from "../../plan/steps.js";
import { siteAt } from "../../run/site.js";
import type { Tag } from "../../xml/events.js";
import type { ChildField } from "./child-field.js";
import { asWrapper, hintFor, type NearMiss, nearMissesOf, variantAdvice } from "./near-miss.js";
import type { ShapePlan } from "./plan.js";
import type { ShapeReader } from "./read.js";

/** Passes over a child that no field takes, and tells of it if that is wanted. */
export function passOverChild(reader: ShapeReader, tag: Tag): void {
  const { decoder, frame, plan } = reader;
  decoder.issues.trial?.skip(frame.childSite(tag));
  if (plan.records) refuseRecord(reader, plan.records, tag);
  else if (frame.minds(plan.strict) || decoder.issues.onWarning) {
    const message = `Found ${tagLabel(tag)}, which ${tagLabel(frame.node)} does not declare.`;
    const isWorded = !decoder.issues.muted || decoder.issues.onWarning;
    const tell = (hint: string): void => frame.undeclared(frame.childSite(tag), plan.strict, message + hint);
    const hint = isWorded ? hintFor(plan, tag) : "";
    if (hint) reader.suspects?.noteSkipped(tag, nearMissesOf(plan, tag));
    if (hint || !isWorded) tell(hint);
    else {
      const tellAsWrapper = (miss: NearMiss | undefined): void => {
        if (miss) reader.suspects?.noteSkipped(tag, [miss]);
        tell(miss?.sentence ?? "");
      };
      decoder.enter(new Frame(decoder, frame, tag, NO_STEPS), {
        takesNil: () => true,
        read: (child) => lookInside(child, plan, tellAsWrapper),
      });
      return;
    }
  }
  decoder.skip();
}

/** Passes over an element, and at its end has `tell` say whether it was a wrapper around what `plan` declares. */
function lookInside(
  { decoder, below }: Frame,
  plan: ShapePlan,
  tell: (miss: NearMiss | undefined) => void,
): ContentReader {
  let miss: NearMiss | undefined;
  return {
    open(tag) {
      miss ??= asWrapper(plan, tag);
      decoder.skip();
    },
    text() {},
    close() {
      decoder.top = below;
      tell(miss);
    },
  };
}

/** Reports an unknown child. Where it stands for an item of the list, it takes that item's place. */
function refuseRecord(reader: ShapeReader, field: ChildField, tag: Tag): void {
  const { frame } = reader;
  const { issues, records, reading } = reader.decoder;
  const { item } = field;
  const isItem = item.form === "oneOf";
  const index = isItem ? reader.countOf(field) : -1;
  if (isItem) records?.begin(frame, field);
  const since = reading.checkpoint();
  const site = siteAt(frame, field.pathKey, index, tag, reader.count(tag));
  reportUnknown(issues, site, tag, item, issues.muted ? "" : variantAdvice(reader.plan, tag));
  if (!isItem) return;
  const value = reading.recover(item.steps, site, since);
  if (!records?.end(frame, field, value)) reader.addItem(field, value, since);
}
