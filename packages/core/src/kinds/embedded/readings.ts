import type { SinglePlan } from "../../plan/plan.js";
import type { Site } from "../../run/site.js";
import { ATTRIBUTE } from "../../run/site.js";
import type { Tag } from "../../xml/events.js";
import { qualified } from "../../xml/names.js";
import type { Outcome } from "./outcome.js";

/**
 * What has been made of one document, and of those embedded in it. Each option of a union reads them again,
 * and without this, unions that nest through `x.embedded` take exponential time.
 */
export class Readings {
  readonly byRoot = new Map<SinglePlan, Outcome>();
  private readonly byPlace = new Map<string, Readings>();

  constructor(
    /** Set if only verdicts are wanted, so that equal texts can share one value wherever they stand. */
    private readonly byText?: Map<string, Readings>,
    private readonly text = "",
  ) {}

  /** The readings of the document that `text` holds at `site`. With `forgetOthers`, no earlier place can come again. */
  at(site: Site, text: string, forgetOthers: boolean): Readings {
    const table = this.byText ?? this.byPlace;
    const key = this.byText ? text : placeKey(site);
    const known = table.get(key);
    if (known?.text === text) return known;
    if (forgetOthers) this.byPlace.clear();
    const readings = new Readings(this.byText, text);
    table.set(key, readings);
    return readings;
  }
}

/** The offset of the tag, with the attribute and the item of a list, if any. */
function placeKey(site: Site): string {
  let key = "";
  let at: Site | undefined = site;
  for (; at && (!at.node || at.position === ATTRIBUTE); at = at.parent) {
    if (at.node) key += ` ${qualified(at.node)}`;
    else if (at.index >= 0) key += ` ${at.index}`;
  }
  return `${(at?.node as Tag | undefined)?.start}${key}`;
}
