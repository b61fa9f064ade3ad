import { type ContentReader, Frame } from "../../decode/frame.js";
import { reportUnknown } from "../../decode/unknown.js";
import { tagLabel } from "../../plan/labels.js";
import { NO_STEPS } from "../../plan/steps.js";
import { attributeSite, type Site, siteAt } from "../../run/site.js";
import { type Attribute, findAttribute, type Tag } from "../../xml/events.js";
import { accepts, isNamed, type Name, qualified, XSI_URI } from "../../xml/names.js";
import { RawReader } from "../raw/read.js";
import { ChildField } from "./child-field.js";
import { asWrapper, hintFor, type NearMiss, nearMissesOf, variantAdvice } from "./near-miss.js";
import type { ShapePlan } from "./plan.js";
import type { ShapeReader } from "./read.js";

/** Passes over a child that no field takes, and tells of it if that is wanted. */
export function passOverChild(reader: ShapeReader, tag: Tag): void {
  const { decoder, frame, plan } = reader;
  decoder.issues.trial?.skip(frame.childSite(tag));
  if (plan.records) refuseRecord(reader, plan.records, tag);
  else if (frame.minds(plan.strict)) {
    const message = `Found ${tagLabel(tag)}, which ${tagLabel(frame.node)} does not declare.`;
    const tell = (hint: string): void => frame.undeclared(frame.childSite(tag), plan.strict, message + hint);
    const hint = decoder.issues.muted ? "" : hintFor(plan, tag);
    if (hint || decoder.issues.muted) tell(hint);
    else {
      decoder.enter(new Frame(decoder, frame, tag, NO_STEPS), {
        takesNil: () => true,
        read: (child) => lookInside(child, plan, tell),
      });
      return;
    }
  }
  decoder.skip();
}

/** Passes over an element, and at its end has `tell` say whether it was a wrapper around what `plan` declares. */
function lookInside({ decoder, below }: Frame, plan: ShapePlan, tell: (hint: string) => void): ContentReader {
  let hint = "";
  return {
    open(tag) {
      hint ||= asWrapper(plan, tag)?.sentence ?? "";
      decoder.skip();
    },
    text() {},
    close() {
      decoder.top = below;
      tell(hint);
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

/** A stream remembers no more kept nodes than this for one element, so that its memory stays constant. */
const MAX_STREAMED = 100;

/** Finds the nodes of one element that are kept as plain data though they nearly fit a field that stays empty. */
export class KeptNodes {
  private readonly suspects: { site: Site; label: string; miss: NearMiss }[] = [];
  /** The declared names that have had a node. */
  private readonly seen = new Set<Name>();

  private constructor(private readonly reader: ShapeReader) {}

  static of(reader: ShapeReader): KeptNodes | undefined {
    const { otherChildren, otherAttributes, wildcards } = reader.plan;
    return otherChildren || otherAttributes || wildcards.length > 0 ? new KeptNodes(reader) : undefined;
  }

  noteAttribute(attribute: Attribute): void {
    const { frame, plan } = this.reader;
    if (attribute.namespace !== XSI_URI)
      this.suspect(
        attributeSite(frame, attribute),
        `the attribute ${qualified(attribute)}`,
        nearMissesOf(plan, attribute),
      );
  }

  /** Called for each child, once it has been entered or skipped. */
  noteChild(tag: Tag): void {
    const { decoder, frame, plan } = this.reader;
    const { node, reader } = decoder.top;
    const own = plan.children.namesakes(tag.name).filter((name) => accepts(name, tag.namespace));
    if (node !== tag || !(reader instanceof RawReader) || !isUnnamed(decoder.top)) {
      for (const name of own) this.seen.add(name);
      return;
    }
    const site = frame.childSite(tag);
    const outOfPlace = own.map((name) => ({ name, sentence: " The codec declares it at another place." }));
    const misses = [...outOfPlace, ...nearMissesOf(plan, tag)];
    this.suspect(site, tagLabel(tag), misses);
    reader.onChild = (child) => {
      const miss = asWrapper(plan, child);
      if (miss && misses.length === 0) {
        misses.push(miss);
        this.suspect(site, tagLabel(tag), misses);
      }
    };
  }

  /** Called at the end tag. */
  notify(): void {
    const { decoder, frame, plan } = this.reader;
    for (const name of plan.attributes.names) if (findAttribute(frame.node, name)) this.seen.add(name);
    let told: Site | undefined;
    for (const { site, label, miss } of this.suspects) {
      if (site === told || this.seen.has(miss.name)) continue;
      told = site;
      decoder.issues.notify(
        site,
        `Kept ${label} as plain data, while a field of ${tagLabel(frame.node)} stayed empty.${miss.sentence}`,
      );
    }
  }

  private suspect(site: Site, label: string, misses: readonly NearMiss[]): void {
    if (this.reader.decoder.records && this.suspects.length >= MAX_STREAMED) return;
    for (const miss of misses) if (!this.seen.has(miss.name)) this.suspects.push({ site, label, miss });
  }
}

/** Whether the raw element of a frame was taken as one of any name, rather than by a declared `x.raw()`. */
function isUnnamed({ field, node }: Frame): boolean {
  return !(field instanceof ChildField) || !field.item.names.some((name) => isNamed(node, name));
}
