import type { ContentReader, Frame } from "../../decode/frame.js";
import { writeBestOption } from "../../encode/choose.js";
import type { Encoder } from "../../encode/encoder.js";
import { ReadBack } from "../../encode/read-back.js";
import type { Walk } from "../../json/walk.js";
import { optionsLabel } from "../../plan/labels.js";
import type { ContentPlan, InnerPart, Part, StructurePlan } from "../../plan/plan.js";
import { absenceAt, nullAt, type Steps } from "../../plan/steps.js";
import type { Site } from "../../run/site.js";
import { reportRival } from "../../run/verdict.js";
import type { Tag } from "../../xml/events.js";
import type { Name } from "../../xml/names.js";
import { UnionReader } from "./read.js";

/** One of several contents of an element, decided by trying each. */
export class UnionPlan implements StructurePlan {
  readonly keepsRaw: boolean;

  constructor(
    readonly options: readonly Part<ContentPlan>[],
    /** Whether a tie is an issue, as between the variants of an `x.any` that share a name. */
    readonly refusesTies: boolean,
  ) {
    this.keepsRaw = options.some(({ plan }) => !plan.isText && plan.keepsRaw);
  }

  expected(): string {
    return optionsLabel(this.options);
  }

  parts(): readonly InnerPart[] {
    return this.options;
  }

  takesNil(tag: Tag, steps: Steps): boolean {
    return absenceAt(steps) < 0 || this.options.some((option) => hasUseForNil(option, tag));
  }

  read(frame: Frame): ContentReader {
    return new UnionReader(frame, this);
  }

  write(encoder: Encoder, name: Name, value: unknown, site: Site): void {
    writeBestOption(encoder, this.options, value, site, ({ plan, steps }, index) => {
      const write = (): void => encoder.element(name, plan, steps, value, site);
      // The first option wins every tie, so only the others can be mistaken.
      if (index === 0) write();
      else writeUnmistakably(encoder, site, write, () => [this, index]);
    });
  }

  json(walk: Walk, input: unknown, site: Site): unknown {
    return walk.direction.pick(this.options, input, site);
  }
}

/** Whether an option can make a value of an element that is marked `xsi:nil`. */
function hasUseForNil({ plan, steps }: Part<ContentPlan>, tag: Tag): boolean {
  if (nullAt(steps) >= 0) return true;
  if (plan.isText) return false;
  return !!(plan.options
    ? plan.keepsRaw || plan.options.some((option) => hasUseForNil(option, tag))
    : plan.takesNil?.(tag, steps));
}

/**
 * Has `write` write one element, and refuses it if it would be read back as another option. `unionOf` gives the
 * union that will read it, and the index of the option that must win there.
 */
export function writeUnmistakably(
  encoder: Encoder,
  site: Site,
  write: () => void,
  unionOf: (tag: Tag) => readonly [UnionPlan, number] | undefined,
): void {
  ReadBack.of(encoder).element(write, (tag, read, replay) => {
    const [plan, written] = unionOf(tag) ?? [];
    if (!plan) return;
    read(plan);
    const verdict = replay.verdicts?.get(tag)?.get(plan);
    const rival = verdict?.best.option === written ? verdict?.tie : verdict?.best.option;
    if (rival !== undefined) reportRival(encoder.issues, site, plan.options[rival]);
  });
}
