import type { Frame } from "../../decode/frame.js";
import { tagLabel } from "../../plan/labels.js";
import { attributeSite, type Site } from "../../run/site.js";
import { type Attribute, findAttribute, type Tag } from "../../xml/events.js";
import { accepts, isNamed, type Name, qualified, XSI_URI } from "../../xml/names.js";
import { RawReader } from "../raw/read.js";
import { ChildField } from "./child-field.js";
import { asWrapper, type NearMiss, nearMissesOf } from "./near-miss.js";
import type { ShapeReader } from "./read.js";

/** A stream remembers no more nodes than this for one element, so that its memory stays constant. */
const MAX_STREAMED = 100;

/** Finds the nodes of one element that are skipped, or kept as plain data, though they nearly fit a field that stays empty. */
export class Suspects {
  private readonly suspects: { site: Site; label: string; miss: NearMiss; isKept: boolean }[] = [];
  /** The declared names that have had a node. */
  private readonly seen = new Set<Name>();

  private constructor(private readonly reader: ShapeReader) {}

  static of(reader: ShapeReader): Suspects | undefined {
    const { otherChildren, otherAttributes, wildcards } = reader.plan;
    const { listener, onWarning } = reader.decoder.issues;
    const keeps = otherChildren || otherAttributes || wildcards.length > 0;
    return onWarning || (listener && keeps) ? new Suspects(reader) : undefined;
  }

  noteAttribute(attribute: Attribute): void {
    const { frame, plan } = this.reader;
    if (attribute.namespace !== XSI_URI)
      this.suspect(
        attributeSite(frame, attribute),
        `the attribute ${qualified(attribute)}`,
        nearMissesOf(plan, attribute),
        plan.otherAttributes !== undefined,
      );
  }

  /** Only the first of a name is told of. */
  noteSkipped(tag: Tag, misses: readonly NearMiss[]): void {
    const label = tagLabel(tag);
    if (this.suspects.length < MAX_STREAMED && !this.suspects.some((other) => other.label === label))
      this.suspect(this.reader.frame.childSite(tag), label, misses, false);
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
    for (const { site, label, miss, isKept } of this.suspects) {
      if (site === told || this.seen.has(miss.name)) continue;
      told = site;
      const fate = isKept ? `Kept ${label} as plain data` : `Skipped ${label}`;
      const message = `${fate}, while a field of ${tagLabel(frame.node)} stayed empty.${miss.sentence}`;
      // The listener has heard of a skipped node already.
      if (isKept) decoder.issues.notify(site, message);
      decoder.issues.warn(site, message);
    }
  }

  private suspect(site: Site, label: string, misses: readonly NearMiss[], isKept = true): void {
    if (this.reader.decoder.records && this.suspects.length >= MAX_STREAMED) return;
    for (const miss of misses)
      if (!this.seen.has(miss.name)) this.suspects.push({ site, label, miss, isKept });
  }
}

/** Whether the raw element of a frame was taken as one of any name, rather than by a declared `x.raw()`. */
function isUnnamed({ field, node }: Frame): boolean {
  return !(field instanceof ChildField) || !field.item.names.some((name) => isNamed(node, name));
}
