import type { Encoder } from "../../encode/encoder.js";
import { show } from "../../issues/wording.js";
import { tagLabel } from "../../plan/labels.js";
import type { Track } from "../../plan/plan.js";
import type { Site } from "../../run/site.js";
import type { ChildField } from "./child-field.js";
import type { ShapePlan } from "./plan.js";
import { GOES_ON, type Progress, properRoute } from "./route.js";

/** The children that have been written into an element, or into one run in it, as a reader will count them. */
export class Written implements Progress {
  lastField = -1;
  run: Written | undefined = undefined;
  runField: ChildField | undefined = undefined;
  private readonly counts: number[] = [];

  constructor(
    readonly plan: ShapePlan,
    /** For a run: the field that it is for. */
    private readonly outer?: FieldTrack,
    /** For a run: reports that a reader would take it for more of the one before. */
    private readonly reportMerged?: () => void,
  ) {}

  begun({ index }: ChildField): number {
    return this.counts[index] ?? 0;
  }

  /** Counts an element that was written for `field`, and reports it if a reader would take it for another. */
  add(encoder: Encoder, field: ChildField, site: Site): void {
    const { name, uri, prefix } = encoder.writer.latestChild;
    const child = { name, namespace: uri };
    let isReported = false;
    const way = this.wayTo(field);
    way.forEach(([level, own], at) => {
      const run: Written | undefined = way[at + 1]?.[0];
      const goesOn = run !== undefined && level.run === run;
      // With no route at all, something is missing or too many, and has an issue of its own.
      const route = isReported ? undefined : properRoute(level, child);
      const taker = route === GOES_ON ? level.runField : route?.field;
      if (taker && (taker !== own || goesOn !== (route === GOES_ON))) {
        isReported = true;
        if (taker === own && run) run.reportMerged?.();
        else encoder.reportUnwritable(site, misplaced(tagLabel({ name, prefix }), taker));
      }
      if (goesOn) return;
      level.counts[own.index] = level.begun(own) + 1;
      level.lastField = Math.max(level.lastField, own.index);
      level.run = run;
      level.runField = run && own;
    });
  }

  /** Whether a wildcard would take an element that stands here for no field. */
  wouldTake(child: { name: string; namespace: string }): boolean {
    return properRoute(this, child) !== undefined;
  }

  /** The element and the runs down to this one, each with its field on the way. */
  private wayTo(field: ChildField): [Written, ChildField][] {
    const way = this.outer ? this.outer.written.wayTo(this.outer.field) : [];
    way.push([this, field]);
    return way;
  }
}

function misplaced(label: string, { key }: ChildField): string {
  return `A reader would give this ${label} to the field ${show(key)}, which can still take it. Put it there, or give a value to a field between the two.`;
}

/** Follows the children of one field. */
export class FieldTrack implements Track {
  constructor(
    private readonly encoder: Encoder,
    readonly written: Written,
    readonly field: ChildField,
  ) {}

  element(site: Site, write: () => void): void {
    const { encoder } = this;
    const { elements } = encoder.writer;
    write();
    encoder.schedule.after(
      () => encoder.writer.elements > elements && this.written.add(encoder, this.field, site),
    );
  }
}
