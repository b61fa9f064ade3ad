import { show } from "../issues/wording.js";
import { tagLabel } from "../plan/labels.js";
import type { Field } from "../plan/plan.js";
import type { Steps } from "../plan/steps.js";
import type { Checkpoint } from "../run/catch.js";
import { INVALID } from "../run/issues.js";
import { attributeSite, type Site, siteAt, textSite } from "../run/site.js";
import type { Cover } from "../run/trace.js";
import type { Attempt } from "../shortcut/attempt.js";
import type { Attribute, Tag } from "../xml/events.js";
import { qualified, XSI_URI } from "../xml/names.js";
import { isBlank, trim } from "../xml/text.js";
import type { Renames } from "./aliases.js";
import type { Decoder } from "./decoder.js";

/** Builds the value of one open element from the events inside it. Each kind of content has its own. */
export interface ContentReader {
  /** Called once its frame is the innermost, and before any event. */
  begin?(): void;
  /** A child's start tag. The reader has the decoder enter the child, or skip it. */
  open(tag: Tag): void;
  text(text: string): void;
  /** The end tag. The reader finishes its frame. */
  close(): void;
  /** Takes the value of a child that was entered. */
  accept?(value: unknown, child: Frame): void;
  /** Has the shortcut, which has just read `child`, read the siblings after it. Gives the end of the last. */
  goOn?(attempt: Attempt, child: Frame): number | undefined;
  /** Set if it will ask for the source text of its element. */
  readonly keepsSource?: boolean;
  /** The nodes that make up the value under `key`, if that is not the whole element. */
  nodesOf?(key: string | undefined): Cover;
}

/** One open element: its place in the document and in the value. */
export class Frame implements Site {
  /** None as long as the element may turn out to hold nothing but a valid text. */
  reader: ContentReader | undefined = undefined;
  /** The frame that gets the events once this one is done: the parent, unless that is the run of a group. */
  below: Frame = this;
  children: Site[] | undefined = undefined;
  renames: Renames;
  checkpoint: Checkpoint | undefined;
  private readonly faultsBefore: number;

  constructor(
    readonly decoder: Decoder,
    readonly parent: Frame | undefined,
    readonly node: Tag,
    readonly steps: Steps,
    readonly key: string | undefined = undefined,
    readonly index = -1,
    readonly position = 0,
    /** The parent's field that the value is for. */
    readonly field: Field | undefined = undefined,
  ) {
    this.faultsBefore = decoder.issues.faults;
    this.renames = parent?.renames;
    this.checkpoint = decoder.reading.checkpoint();
  }

  /** Whether there has been an issue since the element began. */
  get failed(): boolean {
    return this.decoder.issues.faults > this.faultsBefore;
  }

  /** The site of a child that has no place in the value. */
  childSite(tag: Tag): Site {
    return siteAt(this, undefined, -1, tag);
  }

  /** Whether anyone is to be told of what is undeclared. */
  minds(strict = false): boolean {
    const { issues, settings } = this.decoder;
    return strict || settings.strict || issues.listener !== undefined;
  }

  /** Tells of an undeclared node. */
  undeclared(site: Site, strict: boolean, message: string): void {
    const { issues, settings } = this.decoder;
    issues.undeclared(site, strict || settings.strict, message);
  }

  /** Notes an attribute that the codec does not declare. `hint` gives a sentence about what it may be meant as. */
  passOverAttribute(attribute: Attribute, strict = false, hint?: () => string): void {
    if (attribute.namespace === XSI_URI) return;
    this.decoder.issues.trial?.skip(attributeSite(this, attribute));
    if (!this.minds(strict)) return;
    const message = `Found the attribute ${qualified(attribute)}, which ${tagLabel(this.node)} does not declare.`;
    this.undeclared(attributeSite(this, attribute), strict, message + (hint?.() ?? ""));
  }

  /** Notes every attribute as undeclared, for a content that has none. */
  passOverAttributes(): void {
    for (const attribute of this.node.attributes) this.passOverAttribute(attribute);
  }

  /** Notes text where the codec declares none. Says whether there was any: whitespace is only layout. */
  passOverText(text: string, strict = false, isAmongChildren = false): boolean {
    if (isBlank(text)) return false;
    this.decoder.issues.trial?.skip(textSite(this));
    if (this.minds(strict)) {
      const message = `Found the text ${show(trim(text))} in ${tagLabel(this.node)}. Declare it with x.content(${isAmongChildren ? "x.mixed(…)" : ""}).`;
      this.undeclared(this, strict, message);
    }
    return true;
  }

  /** Hands the value, taken through the steps from `fromStep` on, to the parent. */
  finish(value: unknown, fromStep = 0): void {
    const { decoder, steps } = this;
    decoder.top = this.below;
    const inner = this.failed ? INVALID : value;
    const result =
      steps.length === 0 ? inner : decoder.reading.apply(steps, fromStep, inner, this, this.checkpoint);
    decoder.deliver(result, this);
  }
}
