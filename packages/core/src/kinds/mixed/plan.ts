import type { ContentReader, Frame } from "../../decode/frame.js";
import { reportUnknown } from "../../decode/unknown.js";
import type { Encoder } from "../../encode/encoder.js";
import { eachItem } from "../../encode/items.js";
import type { Walk } from "../../json/walk.js";
import { routeFor } from "../../plan/element.js";
import {
  type InnerContent,
  type InnerPart,
  ITEMS,
  type SinglePlan,
  type StructurePlan,
} from "../../plan/plan.js";
import { countName, type Site, siteAt } from "../../run/site.js";
import type { Name } from "../../xml/names.js";
import { appendText } from "../raw/read.js";

export class MixedPlan implements StructurePlan {
  readonly inside: InnerContent = {
    takes: (child) => routeFor(this.variants, child) !== undefined,
    read: (frame, finish) => this.readItems(frame, finish),
    write: (encoder, value, site) => this.writeItems(encoder, value, site),
  };

  constructor(private readonly variants: SinglePlan) {}

  expected(): string {
    return "what x.mixed() reads";
  }

  parts(): InnerPart[] {
    return [{ plan: this.variants, steps: this.variants.steps, pathKey: ITEMS }];
  }

  read(frame: Frame): ContentReader {
    frame.passOverAttributes();
    return this.readItems(frame, (items) => frame.finish(items));
  }

  write(encoder: Encoder, name: Name, value: unknown, site: Site): void {
    encoder.open(name, site);
    this.writeItems(encoder, value, site);
    encoder.close();
  }

  private readItems(frame: Frame, finish: (items: unknown[]) => void): ContentReader {
    const { decoder } = frame;
    const { variants } = this;
    const items: unknown[] = [];
    const counts = new Map<string, number>();
    return {
      open(tag) {
        const element = routeFor(variants, tag);
        const position = countName(counts, tag.name);
        if (element) decoder.enterChild(frame, element, tag, undefined, items.length, position);
        else {
          decoder.issues.trial?.skip(frame.childSite(tag));
          reportUnknown(
            decoder.issues,
            siteAt(frame, undefined, items.length, tag, position),
            tag,
            variants,
            "Add a variant for it, or keep such elements with x.wildcard().",
          );
          items.push(undefined);
          decoder.skip();
        }
      },
      text: (text) => appendText(decoder, items, text),
      accept: (value) => items.push(value),
      close: () => finish(decoder.reading.hold(items)),
    };
  }

  private writeItems(encoder: Encoder, value: unknown, site: Site): void {
    const { variants } = this;
    const repetition = { names: new Map(), track: undefined };
    const each = (item: unknown, index: number): void => {
      const at = siteAt(site, undefined, index);
      if (typeof item === "string") encoder.text(at, item);
      else encoder.child(variants, item, at, false, repetition);
    };
    encoder.writer.inline();
    eachItem(encoder, value, site, each, undefined, variants);
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    return walk.items(input, site, (item, at) =>
      typeof item === "string" ? item : walk.part(this.variants, item, at),
    );
  }
}
