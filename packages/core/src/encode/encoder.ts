import type { Probe } from "../decode/decoder.js";
import type { IssueCode, Rejection } from "../issues/issue.js";
import { ElementPlan } from "../plan/element.js";
import type { ChildPlan, ContentPlan, Repetition, SinglePlan } from "../plan/plan.js";
import { absenceAt, nullAt, passesValues, type Steps } from "../plan/steps.js";
import { type Survey, surveyOf } from "../plan/survey.js";
import { INVALID, type Issues } from "../run/issues.js";
import type { Schedule } from "../run/schedule.js";
import { countName, type Site, siteAt } from "../run/site.js";
import { ABSENT, NIL, type Stripped, Writing } from "../run/writing.js";
import { meansNil, XSI_NIL } from "../xml/events.js";
import type { Limits } from "../xml/limits.js";
import type { Binding } from "../xml/names.js";
import { type Name, XSI_URI } from "../xml/names.js";
import { Writer, type WriteSettings } from "../xml/writer.js";
import type { Producers } from "./producers.js";
import type { ReadBack } from "./read-back.js";
import { textOf } from "./text.js";

export interface EncodeSettings extends WriteSettings {
  readonly limits: Required<Limits>;
  readonly probe?: Probe | undefined;
}

/** After this many levels of elements, writing goes on from an empty call stack. */
const LEVELS_PER_STACK = 48;

/** Encodes one value: takes each part out of its steps, and has its plan check it and write it. */
export class Encoder {
  readonly writing: Writing;
  readonly issues: Issues;
  readonly schedule: Schedule;
  writer: Writer;
  /** Set if a stream drives the schedule, and so can wait for iterables. */
  producers: Producers | undefined = undefined;
  /** Set once a union has had its output read back. */
  readBack: ReadBack | undefined = undefined;
  /** Set where values are written even if they have a source. It hears of that, before the element. */
  onSource: ((source: string) => void) | undefined = undefined;
  /** Hears of each embedded document, before its text. */
  onDocument: ((root: SinglePlan, value: unknown) => void) | undefined = undefined;
  /** Whether the site of each list is given its items. */
  notesItems = false;
  /** Kept here by the kind that has a lean way to write. */
  lean: object | undefined = undefined;
  /** The depth at which the call stack was last empty. */
  private stackBase: number;
  /** The depth of the innermost element that a reader takes for null if it is marked `xsi:nil`. */
  private nullableDepth = 0;

  constructor(
    readonly root: SinglePlan,
    readonly settings: EncodeSettings,
    /** Levels of open elements, with those around an embedded document. */
    public depth = 0,
    readonly survey: Survey = surveyOf(root),
  ) {
    this.writing = new Writing(survey);
    this.issues = this.writing.issues;
    this.schedule = this.writing.schedule;
    this.writer = new Writer(settings, survey.prefixed);
    this.stackBase = depth;
  }

  /** Writes the document, up to the first iterable if there is one. `outside` is the site of an embedded one. */
  write(value: unknown, outside?: Site): void {
    const { references } = this.writing;
    this.child(this.root, value, outside ? { ...siteAt(outside), siblings: null } : siteAt(undefined), false);
    if (references) this.schedule.after(() => references.finishDocument());
    this.schedule.run();
  }

  /** `omittable` says whether an absent value may be left out: that of a field may, that of an item may not. */
  child(plan: ChildPlan, value: unknown, site: Site, omittable: boolean, repetition?: Repetition): void {
    if (this.isStackDeep) this.onFreshStack(this.child.bind(this, plan, value, site, omittable, repetition));
    else if (plan.form === "element") {
      site.node = plan.name;
      if (repetition?.names) site.position = countName(repetition.names, plan.name.name);
      this.element(plan.name, plan.content(), plan.steps, value, site, omittable);
    } else if (isBare(plan.steps, value)) plan.write(this, value, site, repetition);
    else {
      const stripped = this.writing.strip(plan.steps, value, site);
      const { value: inner, site: at } = stripped;
      if (inner === ABSENT) {
        if (!omittable || at !== site) this.issues.reportType(at, "an element", undefined);
      } else if (inner !== INVALID) {
        this.producers?.hold(this, plan, plan.steps, stripped);
        plan.write(this, inner, at, repetition);
      }
      this.writing.finish(stripped);
    }
  }

  /** Writes the item at `index` of the list at `list`. */
  item(plan: ChildPlan, value: unknown, list: Site, index: number, repetition?: Repetition): void {
    if (!this.wroteLeaf(plan, value))
      this.child(plan, value, siteAt(list, undefined, index, undefined, index + 1), false, repetition);
  }

  /** Writes the element `name`, filled by `content` inside `steps`. */
  element(
    name: Name,
    content: ContentPlan,
    steps: Steps,
    value: unknown,
    site: Site,
    omittable = false,
  ): void {
    if (isBare(steps, value)) {
      this.filled(name, content, steps, value, site);
      return;
    }
    const stripped = this.writing.strip(steps, value, site);
    const [step, wrapper] =
      stripped.wrappers?.find(([{ write, key }, outer]) => write && outer[key] !== undefined) ?? [];
    if (step?.write && wrapper && stripped.value !== INVALID) {
      const plan = new ElementPlan(name, steps.slice(0, steps.lastIndexOf(step)), () => content);
      step.write(this, plan, wrapper[step.key], site, () =>
        this.unwrapped(name, content, steps, stripped, true),
      );
    } else {
      // An absent value inside a wrapping step, which has a site of its own, still needs its element.
      this.unwrapped(name, content, steps, stripped, !omittable || stripped.site !== site);
    }
    this.writing.finish(stripped);
  }

  /** Writes an element whose steps have been taken off. */
  private unwrapped(
    name: Name,
    content: ContentPlan,
    steps: Steps,
    stripped: Stripped,
    isNeeded: boolean,
  ): void {
    const { value: inner, site: at } = stripped;
    if (inner === NIL || inner === ABSENT) {
      if (inner === NIL || isNeeded) this.empty(name, content, steps, inner === NIL, at);
    } else if (inner !== INVALID) {
      this.producers?.hold(this, content, steps, stripped);
      const restore = nullAt(steps) >= 0 && this.expectNullable();
      this.filled(name, content, steps, inner, at);
      if (restore) this.schedule.after(restore);
    }
  }

  /** Writes the commonest child, one with a valid and plain text, the short way. Says whether it was that. */
  wroteLeaf(plan: ChildPlan, value: unknown): boolean {
    if (plan.form !== "element") return false;
    const plain = plan.plainText;
    if (plain === undefined || value == null || plain.cdata || this.depth >= this.settings.limits.depth)
      return false;
    const text = plain.format(value, this.writer.prefixes);
    return typeof text === "string" && text !== "" && this.writer.leaf(plan.name, text);
  }

  open(name: Name, site: Site, bindings?: readonly Binding[], raw = false): void {
    this.issues.checkDepth(site, ++this.depth, this.settings.limits);
    this.writer.open(name, bindings, raw);
  }

  /** Closes the open element, after all that has been started inside it. */
  close(): void {
    this.schedule.after(closeElement, this);
  }

  /** Writes an attribute whose text comes from the value. */
  attribute(site: Site, name: Name, text: string, raw = false): void {
    if (this.depth === this.nullableDepth && name.uri === XSI_URI && name.name === "nil" && meansNil(text))
      this.reportUnwritable(site, "This xsi:nil would be read back as null. Write null, or leave it out.");
    else this.reportRefusal(site, this.writer.attribute(name, text, raw));
  }

  text(site: Site, text: string, cdata = false): void {
    this.reportRefusal(site, this.writer.text(text, cdata ? "cdata" : "text"));
  }

  /** Says that a reader takes the next element for null if it is marked `xsi:nil`. Gives what to run after it. */
  expectNullable(): () => void {
    const outer = this.nullableDepth;
    this.nullableDepth = this.depth + 1;
    return () => {
      this.nullableDepth = outer;
    };
  }

  /**
   * Reports a value of the right type that XML cannot carry here. In a trial that is no fault, or an option
   * that drops the value would win, and it would be lost in silence.
   */
  reportUnwritable(site: Site, message: string, code: IssueCode = "invalid_value"): void {
    const { issues } = this;
    if (issues.trials > 0 && issues.trial) issues.trial.flaws++;
    else issues.report(site, code, message);
  }

  /** How many more levels of elements are within the limit, and can do with this call stack. */
  get room(): number {
    return (
      Math.min(this.settings.limits.depth - this.depth, LEVELS_PER_STACK + this.stackBase - this.depth) | 0
    );
  }

  /** Whether the calls have nested so deep that the next element should go through `onFreshStack`. */
  get isStackDeep(): boolean {
    return this.depth - this.stackBase > LEVELS_PER_STACK;
  }

  onFreshStack(write: () => void): void {
    const { stackBase } = this;
    this.schedule.pauseFor(() => {
      this.stackBase = this.depth;
      write();
      this.schedule.after(() => {
        this.stackBase = stackBase;
      });
    });
  }

  private filled(name: Name, content: ContentPlan, steps: Steps, value: unknown, site: Site): void {
    if (!content.isText) {
      content.write(this, name, value, site);
      return;
    }
    this.open(name, site);
    const text = textOf(this, content, steps, value, site);
    if (text !== undefined) this.text(site, text, content.cdata);
    this.close();
  }

  /** Writes a nil element, or an empty one for an absent value, if a reader takes it so. */
  private empty(name: Name, content: ContentPlan, steps: Steps, isNil: boolean, site: Site): void {
    if (isNil || (content.isText && !content.keepsEmpty && absenceAt(steps) >= 0)) {
      this.open(name, site);
      if (isNil) this.writer.attribute(XSI_NIL, "true");
      this.close();
    } else this.issues.reportType(site, "an element", undefined);
  }

  private reportRefusal(site: Site, rejection: Rejection | undefined): void {
    if (rejection) this.reportUnwritable(site, rejection.problems[0].message);
  }
}

/** Whether there is nothing to take off `value`. */
function isBare(steps: Steps, value: unknown): boolean {
  return steps.length === 0 || (value !== undefined && passesValues(steps));
}

function closeElement(encoder: Encoder): void {
  encoder.depth--;
  encoder.writer.close();
}
