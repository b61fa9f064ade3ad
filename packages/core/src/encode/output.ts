import { isUint8Array } from "../issues/built-ins.js";
import type { IssueCode, Rejection } from "../issues/issue.js";
import type { Steps } from "../model/steps.js";
import type { ElementTerm, Single, Term } from "../plan/plan.js";
import type { Survey } from "../plan/survey.js";
import { guarded } from "../values/callbacks.js";
import { isIterable } from "../values/iterables.js";
import { unconverted } from "../values/lowering.js";
import { dataKeys, isObject, isOpaque, peekKey } from "../values/objects.js";
import type { Site } from "../values/site.js";
import { Writing } from "../values/writing.js";
import { meansNil } from "../xml/events.js";
import type { Limits } from "../xml/limits.js";
import { type Name, NO_NAMESPACE, nameIn, XSI_URI } from "../xml/names.js";
import type { Binding } from "../xml/prefixes.js";
import { Writer, type WriteSettings } from "../xml/writer.js";
import type { Producers } from "./producers.js";
import type { ReadBack } from "./read-back.js";
import { Schedule } from "./schedule.js";

export interface EncodeSettings extends WriteSettings {
  readonly limits: Required<Limits>;
}

/** A stream writes an array up to this long in one go. */
const SHORT_ARRAY = 1000;
const LEVELS_PER_STACK = 48;

/** Whether `given`, which has left nothing in the XML, is the same value as `fallback`. */
function isSameBlank(fallback: unknown, given: unknown): boolean {
  if (Array.isArray(fallback) || isUint8Array(fallback)) return fallback.length === 0 && isIterable(given);
  if (!isObject(fallback) || isOpaque(fallback)) return Object.is(fallback, given);
  return (
    isObject(given) &&
    dataKeys(fallback).every((key) => isSameBlank(peekKey(fallback, key), peekKey(given, key)))
  );
}

/** The state of one encoding, and the means that the writers of each kind of plan share. */
export abstract class Output extends Writing {
  writer: Writer;
  depth = 0;
  /** The depth at which the call stack was last empty. */
  stackBase = 0;
  readonly schedule = new Schedule();
  /** Set if a stream drives the schedule, and so can wait for iterables. */
  producers: Producers | undefined = undefined;
  private nullableDepth = 0;
  abstract readonly readBack: ReadBack;
  /** The writer that is not in use: that of trials, or during one the real one. */
  private spare: Writer | undefined = undefined;

  /** `omittable` says whether the term may be left out: a field may, an item may not. */
  abstract term(
    term: Term,
    value: unknown,
    site: Site,
    omittable: boolean,
    counts?: Map<string, number>,
  ): void;
  /** The text of the document in an `x.embedded`. */
  abstract embedded(root: Single, value: unknown, site: Site): unknown;

  constructor(
    readonly settings: EncodeSettings,
    survey: Survey,
  ) {
    super(survey.hasRefs);
    this.writer = new Writer(settings, survey.prefixed);
  }

  override get stopped(): boolean {
    return this.schedule.stopped;
  }

  override later(action: () => void): void {
    if (this.schedule.stopped) this.schedule.add(action);
    else action();
  }

  /** Whether the calls have nested so deep that the next element should go on from an empty stack. */
  get needsFreshStack(): boolean {
    return this.depth - this.stackBase > LEVELS_PER_STACK;
  }

  onFreshStack(action: () => void): void {
    const { stackBase } = this;
    this.schedule.add(() => {
      this.stackBase = this.depth;
      action();
      this.later(() => {
        this.stackBase = stackBase;
      });
    });
  }

  open(name: Name, site: Site, bindings?: readonly Binding[], raw = false): void {
    this.checkDepth(site, ++this.depth, this.settings.limits);
    this.writer.open(name, bindings, raw);
  }

  /** Writes the commonest element, one with a valid and plain text, the short way. If it is not that, does nothing. */
  wroteLeaf(term: Term, value: unknown): boolean {
    const scalar = term.kind === "element" ? term.plainScalar : undefined;
    if (scalar === undefined || value == null || scalar.cdata || scalar.type === "qname") return false;
    if (this.depth >= this.settings.limits.depth) return false;
    const text = scalar.format(value, this.writer.prefixes);
    return typeof text === "string" && text !== "" && this.writer.leaf((term as ElementTerm).name, text);
  }

  close(): void {
    if (this.schedule.stopped) this.schedule.add(() => this.close());
    else {
      this.depth--;
      this.writer.close();
    }
  }

  /** Reports what the writer refused, if anything. */
  wrote(site: Site, rejection: Rejection | undefined): void {
    if (rejection) this.reportUnwritable(site, rejection.problems[0].message);
  }

  /** Writes an attribute that comes from the value. */
  attribute(site: Site, name: Name, text: string, raw = false): void {
    if (this.depth === this.nullableDepth && name.uri === XSI_URI && name.name === "nil" && meansNil(text))
      this.reportUnwritable(site, "This xsi:nil would be read back as null. Write null, or leave it out.");
    else this.wrote(site, this.writer.attribute(name, text, raw));
  }

  /** Has `write` write an element that a reader takes for null if it is marked `xsi:nil`. */
  asNullable(write: () => void): void {
    const outer = this.nullableDepth;
    this.nullableDepth = this.depth + 1;
    write();
    this.later(() => {
      this.nullableDepth = outer;
    });
  }

  /**
   * Reports a value of the right type that XML cannot carry here. In a trial that is no fault, or an option
   * that drops the value would win, and it would be lost in silence.
   */
  reportUnwritable(site: Site, message: string, code: IssueCode = "invalid_value"): void {
    if (this.trials > 0) this.flaws++;
    else this.report(site, code, message);
  }

  reportNotRaw(site: Site): void {
    const message = "This raw element would be read back as one that the codec declares. Write it as that.";
    this.reportUnwritable(site, message, "ambiguous_variant");
  }

  /** Reports a value that wrote nothing, if the step at `absenceAt` would not give it back. */
  checkBlank(steps: Steps, absenceAt: number, value: unknown, site: Site): void {
    const step = steps[absenceAt];
    if (!step) return;
    if (
      step.kind === "default" &&
      isSameBlank(unconverted(steps.slice(0, absenceAt), guarded(step.make, undefined)), value)
    )
      return;
    const message = `An empty value leaves nothing in the XML, so it would be read back as ${step.kind === "default" ? "the default" : "absent"}. Leave it out, or remove .${step.kind}().`;
    this.reportUnwritable(site, message);
  }

  /** Calls `each` for the items of an array or, in a stream, an iterable. `done` gets their number. */
  items(
    value: unknown,
    site: Site,
    each: (item: unknown, index: number) => void,
    done?: (count: number) => void,
    itemTerm?: Term,
  ): void {
    const { schedule, producers } = this;
    if (Array.isArray(value) && (!producers || value.length <= SHORT_ARRAY || this.trials > 0))
      this.loop(value, 0, each, done);
    else if (!producers || !isIterable(value))
      this.reportType(
        site,
        isIterable(value) ? "an array (only encodeStream takes iterables)" : "an array",
        value,
      );
    else if (this.trials > 0) this.unread++;
    else {
      const seen: unknown[] | undefined = this.patches && !Array.isArray(value) ? [] : undefined;
      if (seen) this.patches?.push({ site, value: seen });
      let count = 0;
      schedule.add({
        producer: producers.open(value, itemTerm),
        each: (item) => {
          this.forget();
          this.readBack.limit();
          seen?.push(item);
          each(item, count++);
        },
        done: () => done?.(count),
      });
    }
  }

  /**
   * The items of an array that is needed all at once, as for an attribute. A stream cannot wait for those.
   */
  wholeList(value: unknown, site: Site): readonly unknown[] | undefined {
    if (Array.isArray(value)) return value;
    if (!this.producers || !isIterable(value) || !(Symbol.iterator in value))
      return void this.reportType(site, "an array", value);
    if (this.trials > 0) return void this.unread++;
    const items = [...value];
    this.patches?.push({ site, value: items });
    return items;
  }

  protected override divertOutput(diverted: boolean): void {
    if (!this.spare) {
      this.spare = new Writer(this.settings);
      this.spare.open(nameIn(NO_NAMESPACE, "trial"));
    }
    if (!diverted) this.writer.take();
    [this.writer, this.spare] = [this.spare, this.writer];
  }

  private loop(
    items: readonly unknown[],
    from: number,
    each: (item: unknown, index: number) => void,
    done?: (count: number) => void,
  ): void {
    for (let index = from; index < items.length; index++) {
      each(items[index], index);
      if (this.stopped) {
        this.later(() => this.loop(items, index + 1, each, done));
        return;
      }
    }
    done?.(items.length);
  }
}
