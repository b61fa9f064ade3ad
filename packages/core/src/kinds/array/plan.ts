import { checkBlank } from "../../encode/blank.js";
import type { Encoder } from "../../encode/encoder.js";
import { eachItem } from "../../encode/items.js";
import type { DecodeOptions } from "../../io/options.js";
import type { Walk } from "../../json/walk.js";
import { ElementPlan } from "../../plan/element.js";
import type { Node } from "../../plan/node.js";
import {
  type InnerPart,
  ITEMS,
  type Plan,
  type RepeatPlan,
  type Repetition,
  type RunPlan,
  type SinglePlan,
  type Track,
} from "../../plan/plan.js";
import { fieldAbsenceAt, type Steps } from "../../plan/steps.js";
import type { Issues } from "../../run/issues.js";
import { type Site, siteAt } from "../../run/site.js";
import type { Name } from "../../xml/names.js";
import { type Bounds, checkBounds } from "../scalar/bounds.js";
import { RecordIterator } from "./iterator.js";

export class ArrayPlan implements RepeatPlan {
  readonly form = "repeat";
  readonly plan: Plan = this;
  readonly min: number | undefined;
  readonly max: number | undefined;

  constructor(
    readonly item: SinglePlan | RunPlan,
    readonly itemNode: Node,
    readonly steps: Steps,
    private readonly bounds: Bounds,
  ) {
    this.min = bounds.min as number | undefined;
    this.max = bounds.max as number | undefined;
  }

  expected(): string {
    return this.item.expected();
  }

  parts(): InnerPart[] {
    return [{ plan: this.item, steps: this.item.steps, pathKey: ITEMS }];
  }

  checkCount(issues: Issues, site: Site, count: number, note = ""): void {
    const usual = (expected: string): string => `Expected ${expected} items, found ${count}.${note}`;
    const broken = checkBounds(count, this.bounds, usual, count === 0 ? "missing" : "invalid_value");
    if (broken) issues.reportProblem(site, broken.problems[0]);
  }

  write(encoder: Encoder, value: unknown, site: Site, outer: Repetition | undefined): void {
    const { item, steps } = this;
    this.writeItems(encoder, item, value, site, outer?.track, () =>
      checkBlank(encoder, steps, fieldAbsenceAt(steps), value, site),
    );
  }

  writeFrom(encoder: Encoder, items: readonly unknown[], site: Site, from: number): void {
    const { schedule, issues } = encoder;
    schedule.each(items, (entry, index) => encoder.item(this.item, entry, site, index), undefined, from);
    schedule.after(() => this.checkCount(issues, site, items.length));
  }

  writeAs(encoder: Encoder, name: Name, value: unknown, site: Site): void {
    const { steps, content } = this.item as ElementPlan;
    this.writeItems(encoder, new ElementPlan(name, steps, content), value, site, undefined, () =>
      encoder.reportUnwritable(site, "An empty array leaves nothing in the XML, so its key would be lost."),
    );
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    const items = walk.items(walk.orNone(input), site, (item, at) => walk.part(this.item, item, at));
    if (Array.isArray(items)) this.checkCount(walk.issues, site, items.length);
    return items;
  }

  stream(
    root: SinglePlan,
    lists: readonly RepeatPlan[],
    source: unknown,
    options: DecodeOptions | undefined,
    safe: boolean,
  ): AsyncIterable<unknown> {
    return new RecordIterator(root, new Set(lists), source, options, safe);
  }

  private writeItems(
    encoder: Encoder,
    item: SinglePlan | RunPlan,
    value: unknown,
    site: Site,
    track: Track | undefined,
    ifEmpty: () => void,
  ): void {
    const repetition = { names: item.form === "oneOf" ? new Map() : undefined, track };
    const write = (entry: unknown, index: number): void => encoder.item(item, entry, site, index, repetition);
    const each: typeof write =
      track && item.form !== "run"
        ? (entry, index) => track.element(siteAt(site, undefined, index), () => write(entry, index))
        : write;
    const done = (count: number): void => {
      this.checkCount(encoder.issues, site, count);
      if (count === 0) ifEmpty();
    };
    eachItem(encoder, value, site, each, done, item);
  }
}
