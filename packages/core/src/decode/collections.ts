import type { ChoiceTerm, RecordPlan } from "../plan/plan.js";
import { tagLabel } from "../plan/summary.js";
import { type Entries, setKey } from "../values/objects.js";
import { countName, siteAt } from "../values/site.js";
import type { Tag } from "../xml/events.js";
import { accepts, namespaceLabel } from "../xml/names.js";
import { reportUnknown } from "./diagnosis.js";
import { BareFrame, type Child } from "./frame.js";
import { appendText } from "./raw.js";

/** An element whose children are all of one plan. */
abstract class CollectionFrame<Plan> extends BareFrame<Plan> {
  private readonly counts = new Map<string, number>();

  protected count(tag: Tag): number {
    return countName(this.counts, tag.name);
  }
}

/** `x.record` */
export class RecordFrame extends CollectionFrame<RecordPlan> {
  private readonly entries: Entries = {};

  override open(tag: Tag): void {
    const { machine } = this;
    const { entry, namespace } = this.plan;
    const key = machine.own(tag.name);
    if (!accepts(namespace, tag.namespace)) {
      const message = `Found ${tagLabel(tag)} in ${namespaceLabel(tag.namespace)}, but the keys of this x.record() are in ${namespaceLabel(namespace.uri)}. Keep such children with x.rest().`;
      machine.report(this.childSite(tag), "namespace", message);
      machine.skip();
      return;
    }
    const count = this.count(tag);
    if (entry.kind === "repeat") this.machine.enterChild(this, entry.item, tag, key, count - 1, count);
    else if (count === 1) this.machine.enterChild(this, entry, tag, key, -1, 0);
    else {
      const message = `Found a second ${tagLabel(tag)}. If names can repeat, use x.record(x.array(…)).`;
      machine.report(siteAt(this, key, -1, tag, count), "duplicate", message);
      machine.skip();
    }
  }

  override text(text: string): void {
    this.passOverText(text, false);
  }

  override accept(value: unknown, { key = "", index }: Child): void {
    if (index > 0) (this.entries[key] as unknown[]).push(value);
    else setKey(this.entries, key, index < 0 ? value : [value]);
  }

  close(): void {
    const { machine, entries } = this;
    const { entry } = this.plan;
    if (entry.kind === "repeat" && !this.failed) {
      for (const [key, items] of Object.entries(entries as Record<string, unknown[]>)) {
        const site = siteAt(this, key, -1, undefined, 0, entry.steps);
        machine.checkCount(site, entry, items.length);
        setKey(entries, key, machine.apply(entry.steps, 0, machine.hold(items), site));
      }
    }
    this.finish(machine.hold(entries));
  }
}

/** `x.mixed` */
export class MixedFrame extends CollectionFrame<ChoiceTerm> {
  private readonly items: unknown[] = [];

  override open(tag: Tag): void {
    const { machine, plan, items } = this;
    const route = plan.routes.get(tag.name, tag.namespace) ?? plan.fallback;
    if (route) this.machine.enterChild(this, route, tag, undefined, items.length, this.count(tag));
    else {
      machine.countSkipped(this.childSite(tag));
      reportUnknown(machine, siteAt(this, undefined, items.length, tag, this.count(tag)), tag, plan);
      items.push(undefined);
      machine.skip();
    }
  }

  override text(text: string): void {
    appendText(this.machine, this.items, text);
  }

  override accept(value: unknown): void {
    this.items.push(value);
  }

  close(): void {
    this.finish(this.machine.hold(this.items));
  }
}
