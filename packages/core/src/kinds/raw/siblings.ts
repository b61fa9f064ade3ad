import type { Encoder } from "../../encode/encoder.js";
import type { NameTable } from "../../plan/name-table.js";
import type { RunPlan, SinglePlan } from "../../plan/plan.js";
import type { RawChildren, Site } from "../../run/site.js";
import { differsByInheritance, type Name } from "../../xml/names.js";

/** The children of an element that is being written, some of which may be raw. */
export class Siblings implements RawChildren {
  /** Raw children that a reader would take for a field in the wrong namespace, were that field empty. */
  private readonly namesakes: [Name, Site][] = [];
  private readonly absent = new Set<SinglePlan | RunPlan>();

  constructor(
    private readonly declared: Pick<NameTable<unknown>, "get" | "namesakes">,
    /** Set for the children of a shape, as opposed to the variants of one of its fields. */
    private readonly parentUri?: string,
  ) {}

  noteRaw({ name, namespace }: { name: string; namespace: string }, site: Site, hasPlace = false): boolean {
    const { declared, parentUri } = this;
    // A shape follows the children of its wildcards itself.
    if (hasPlace && parentUri !== undefined) return false;
    if (declared.get(name, namespace)) return true;
    if (parentUri === undefined) return false;
    for (const expected of declared.namesakes(name))
      if (differsByInheritance(namespace, expected, parentUri)) this.namesakes.push([expected, site]);
    return false;
  }

  /** Notes the plan of a field that has written nothing. */
  noteAbsent(plan: SinglePlan | RunPlan): void {
    this.absent.add(plan);
  }

  /** Once all are written, reports the raw children that stand beside an empty field of their name. */
  reportMisleading(encoder: Encoder): void {
    encoder.schedule.after(() => {
      if (this.namesakes.length === 0) return;
      const absent = new Set([...this.absent].flatMap(({ names }) => names));
      for (const [name, site] of this.namesakes)
        if (absent.has(name)) reportNamesake(encoder, site, `<${name.name}>`);
    });
  }
}

export function reportNamesake(encoder: Encoder, site: Site, label: string): void {
  const message = `A reader would take this kept ${label} for the absent field of that name, in the wrong namespace. Give it to that field, or give the field a value.`;
  encoder.reportUnwritable(site, message, "namespace");
}

/** What must hear of a raw child at `site`, innermost first: a variant may stand in a choice in a shape. */
export function* siblingsAt(site: Site | undefined): Generator<RawChildren> {
  for (let at = site; at; at = at.parent) {
    if (at.siblings) yield at.siblings;
    if (at.node || at.siblings === null) return;
  }
}
