import { show } from "../issues/wording.js";
import type { Steps } from "../model/steps.js";
import type { Field } from "../plan/plan.js";
import { tagLabel } from "../plan/summary.js";
import { INVALID } from "../values/run.js";
import { attributeSite, type Site, siteAt, textSite } from "../values/site.js";
import type { Attribute, Tag } from "../xml/events.js";
import { qualified, XSI_URI } from "../xml/names.js";
import { isBlank, trim } from "../xml/text.js";
import type { Renames } from "./aliases.js";
import type { Machine } from "./machine.js";

/** What a parent needs to know to place a child's value. */
export type Child = Pick<Frame, "key" | "index" | "field">;

/** Builds the value of one open element from the events inside it. */
export abstract class Frame implements Site {
  key: string | undefined = undefined;
  index = -1;
  position = 0;
  children: Site[] | undefined = undefined;
  /** The parent's field that the value is for. */
  field: Field | undefined = undefined;
  /** Gets the events once this frame is done. Not the parent, where that is a group. */
  below: Frame = this;
  renames: Renames;
  private readonly faultsBefore: number;

  constructor(
    protected readonly machine: Machine,
    readonly parent: Frame | undefined,
    readonly node: Tag,
    readonly steps: Steps,
  ) {
    this.faultsBefore = machine.faults;
    this.renames = parent?.renames;
  }

  /** Called once the frame knows its place, and before any event. */
  begin(): void {}

  /** A child's start tag. The frame enters a frame for it, or has the machine skip it. */
  open(_tag: Tag): void {
    this.machine.skip();
  }

  text(_text: string): void {}

  abstract close(): void;

  /** Takes the value of a child frame. */
  accept(_value: unknown, _child: Child): void {}

  get failed(): boolean {
    return this.machine.faults > this.faultsBefore;
  }

  /** The site of a child that has no place in the value. */
  childSite(tag: Tag): Site {
    return siteAt(this, undefined, -1, tag);
  }

  /** Notes an attribute that the codec does not declare. */
  protected passOverAttribute(attribute: Attribute, strict: boolean): void {
    if (attribute.namespace === XSI_URI) return;
    const { machine } = this;
    if (machine.trace) machine.countSkipped(attributeSite(this, attribute));
    if (strict || machine.settings.strict) {
      const message = `Found the attribute ${qualified(attribute)}, which ${tagLabel(this.node)} does not declare.`;
      machine.report(attributeSite(this, attribute), "unexpected", message);
    }
  }

  /** Notes text where the codec declares none. Says whether there was any: whitespace is only layout. */
  protected passOverText(text: string, strict: boolean): boolean {
    if (isBlank(text)) return false;
    const { machine } = this;
    if (machine.trace) machine.countSkipped(textSite(this));
    if (strict || machine.settings.strict) {
      const message = `Found the text ${show(trim(text))} in ${tagLabel(this.node)}. Declare it with x.content().`;
      machine.report(this, "unexpected", message);
    }
    return true;
  }

  /** Hands the value, taken through the steps from `fromStep` on, to the parent. */
  protected finish(value: unknown, fromStep = 0): void {
    const { machine, steps } = this;
    machine.top = this.below;
    const result = this.failed
      ? INVALID
      : steps.length === 0
        ? value
        : machine.apply(steps, fromStep, value, this);
    this.parent?.accept(result, this);
  }
}

/** Passes over an element that has had its issue. */
export class FailedFrame extends Frame {
  close(): void {
    this.finish(INVALID);
  }
}

/** An element whose plan declares no attributes. */
export abstract class BareFrame<Plan> extends Frame {
  constructor(
    machine: Machine,
    parent: Frame,
    tag: Tag,
    steps: Steps,
    protected readonly plan: Plan,
  ) {
    super(machine, parent, tag, steps);
  }

  override begin(): void {
    for (const attribute of this.node.attributes) this.passOverAttribute(attribute, false);
  }
}
