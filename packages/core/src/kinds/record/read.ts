import type { ContentReader, Frame } from "../../decode/frame.js";
import type { ElementPlan } from "../../plan/element.js";
import { tagLabel } from "../../plan/labels.js";
import { catches } from "../../plan/steps.js";
import { SetAside } from "../../run/catch.js";
import { INVALID } from "../../run/issues.js";
import { countName, siteAt } from "../../run/site.js";
import { type Entries, setKey } from "../../values/objects.js";
import type { Tag } from "../../xml/events.js";
import { accepts, namespaceLabel } from "../../xml/names.js";
import type { RecordPlan } from "./record.js";

export class RecordReader implements ContentReader {
  private readonly entries: Entries = {};
  private caught: SetAside | undefined = undefined;
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly frame: Frame,
    private readonly plan: RecordPlan,
  ) {}

  begin(): void {
    this.frame.passOverAttributes();
  }

  open(tag: Tag): void {
    const { frame } = this;
    const { decoder } = frame;
    const { entry, namespace } = this.plan;
    if (!accepts(namespace, tag.namespace)) {
      const message = `Found ${tagLabel(tag)} in ${namespaceLabel(tag.namespace)}, but the keys of this x.record() are in ${namespaceLabel(namespace.uri)}. Keep such children with x.rest().`;
      decoder.issues.report(frame.childSite(tag), "namespace", message);
      decoder.skip();
      return;
    }
    const key = decoder.own(tag.name);
    const count = countName(this.counts, tag.name);
    if (entry.form === "repeat")
      decoder.enterChild(frame, entry.item as ElementPlan, tag, key, count - 1, count);
    else if (count === 1) decoder.enterChild(frame, entry, tag, key);
    else {
      const message = `Found a second ${tagLabel(tag)}. If names can repeat, use x.record(x.array(…)).`;
      decoder.issues.report(siteAt(frame, key, -1, tag, count), "duplicate", message);
      decoder.skip();
    }
  }

  text(text: string): void {
    this.frame.passOverText(text);
  }

  accept(value: unknown, { key = "", index, checkpoint, decoder }: Frame): void {
    if (value === INVALID && checkpoint && index >= 0 && catches(this.plan.entry.steps)) {
      this.caught ??= new SetAside(decoder.issues);
      this.caught.add(key, checkpoint);
    }
    if (index > 0) (this.entries[key] as unknown[]).push(value);
    else setKey(this.entries, key, index < 0 ? value : [value]);
  }

  close(): void {
    const { frame, entries } = this;
    const { issues, reading } = frame.decoder;
    const { entry } = this.plan;
    if (entry.form === "repeat" && !frame.failed) {
      for (const [key, items] of Object.entries(entries as Record<string, unknown[]>)) {
        const site = siteAt(frame, key, -1, undefined, 0, entry.steps);
        const since = reading.checkpoint();
        const { faults } = issues;
        this.caught?.restore(key);
        entry.checkCount(issues, site, items.length);
        const value = issues.faults > faults ? INVALID : reading.hold(items);
        setKey(entries, key, reading.apply(entry.steps, 0, value, site, since));
      }
    }
    frame.finish(reading.hold(entries));
  }
}
