import type { Decoder } from "../../decode/decoder.js";
import type { Replay } from "../../decode/replay.js";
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
  /** The replay during which `byPlace` was filled. */
  private replay: Replay | undefined = undefined;

  constructor(
    /** Set if only verdicts are wanted, so that equal texts can share one value wherever they stand. */
    private readonly byText?: Map<string, Readings>,
    private readonly text = "",
  ) {}

  /** The readings of the document that `text` holds at `site`. `outermost` is given if this is no embedded document. */
  at(site: Site, text: string, outermost: Decoder | undefined): Readings {
    const table = this.byText ?? this.byPlace;
    const key = this.byText ? text : placeKey(site);
    const known = table.get(key);
    if (known?.text === text) return known;
    // An earlier place can come again only from the tape that is still being played.
    if (outermost && (!outermost.replay || outermost.replay !== this.replay)) this.byPlace.clear();
    this.replay = outermost?.replay;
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
