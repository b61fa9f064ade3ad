import { absenceAt, converts, fieldAbsenceAt, nullAt, type Steps } from "../model/steps.js";
import {
  type Body,
  type ChoiceTerm,
  type DiscriminatedPlan,
  type ElementTerm,
  elementTerm,
  type GroupTerm,
  isText,
  keepsEmpty,
  type RecordPlan,
  type RepeatTerm,
  routesOf,
  type Single,
  type Term,
  type UnionPlan,
} from "../plan/plan.js";
import { type Survey, surveyOf } from "../plan/survey.js";
import { optionOf, rawKeyOf, variantsOf } from "../values/discriminator.js";
import { ABSENT, NIL } from "../values/lowering.js";
import { type Entries, isRecord } from "../values/objects.js";
import { INVALID } from "../values/run.js";
import { Siblings, siblingsAt } from "../values/siblings.js";
import { countName, type Site, siteAt } from "../values/site.js";
import { UTF8 } from "../xml/byte-encoder.js";
import { XSI_NIL } from "../xml/events.js";
import { type Name, nameIn } from "../xml/names.js";
import { type EncodeSettings, Output } from "./output.js";
import { writeRaw } from "./raw.js";
import { ReadBack } from "./read-back.js";
import { type Runs, writeGroup, writeShape } from "./shape.js";
import { writeText } from "./text.js";

/** Checks one value against its plan and writes it. */
export class Encoder extends Output {
  readonly readBack: ReadBack;

  constructor(
    private readonly root: Single,
    settings: EncodeSettings,
    private readonly survey: Survey = surveyOf(root),
  ) {
    super(settings, survey);
    this.readBack = new ReadBack(this, survey);
  }

  write(value: unknown, outside?: Site): void {
    this.term(this.root, value, outside ? { ...siteAt(outside), siblings: null } : siteAt(undefined), false);
    if (this.survey.hasRefs) this.later(() => this.checkReferences());
    this.schedule.run();
  }

  term(term: Term, value: unknown, site: Site, omittable: boolean, counts?: Map<string, number>): void {
    if (this.needsFreshStack) this.onFreshStack(() => this.term(term, value, site, omittable, counts));
    else if (term.kind === "element") {
      site.node = term.name;
      if (counts) site.position = countName(counts, term.name.name);
      this.element(term.name, term.body(), term.steps, value, site, omittable);
    } else if (term.steps.length === 0) this.compound(term, value, site, counts);
    else {
      this.through(term.steps, value, site, (inner, at) => {
        const release = this.holdConverted(term.steps, term, inner);
        if (inner !== ABSENT) this.compound(term, inner, at, counts);
        else if (!omittable || at !== site) this.reportType(at, "an element", undefined);
        if (release) this.later(release);
      });
    }
  }

  embedded(root: Single, value: unknown, site: Site): unknown {
    const begin = (): Encoder => {
      const inner = new Encoder(root, { ...this.settings, indent: "", prefixes: [], charset: UTF8 });
      inner.depth = inner.stackBase = this.depth;
      this.readBack.shareWith(inner.readBack);
      return inner;
    };
    return this.embed(root, value, site, this.depth, begin, (inner) => {
      inner.write(value, site);
      return inner.writer.take();
    });
  }

  private compound(
    term: Exclude<Term, ElementTerm>,
    value: unknown,
    site: Site,
    counts?: Map<string, number>,
  ): void {
    if (term.kind === "choice") this.choice(term, value, site, counts);
    else if (term.kind === "repeat") this.repeat(term, value, site);
    else this.group(term, value, site);
  }

  private element(
    name: Name,
    body: Body,
    steps: Steps,
    value: unknown,
    site: Site,
    omittable: boolean,
  ): void {
    if (steps.length === 0) {
      this.body(name, body, steps, value, site);
      return;
    }
    const lowered = this.lower(steps, value, site);
    const { value: inner, site: at } = lowered;
    if (inner !== ABSENT && inner !== NIL) {
      if (inner !== INVALID) this.modifiedBody(name, body, steps, inner, at);
    }
    // Inside a variant, `at` is a site of its own, and there the element must stand.
    else if (inner === NIL || !omittable || at !== site)
      this.emptyElement(name, body, steps, inner === NIL, at);
    this.finish(lowered);
  }

  private modifiedBody(name: Name, body: Body, steps: Steps, value: unknown, site: Site): void {
    const release = this.holdConverted(steps, body, value);
    if (nullAt(steps) >= 0) this.asNullable(() => this.body(name, body, steps, value, site));
    else this.body(name, body, steps, value, site);
    if (release) this.later(release);
  }

  /** Lets a stream that ends early find the iterables in what a transform has made. Gives the undoing. */
  private holdConverted(steps: Steps, plan: Term | Body, value: unknown): (() => void) | undefined {
    if (!this.producers || this.trials > 0 || Object(value) !== value || !converts(steps)) return undefined;
    const release = this.producers.hold(plan, value);
    return () => this.faults === 0 && release();
  }

  private emptyElement(name: Name, body: Body, steps: Steps, isNil: boolean, site: Site): void {
    if (isNil || (isText(body) && !keepsEmpty(body) && absenceAt(steps) >= 0)) {
      this.open(name, site);
      if (isNil) this.writer.attribute(XSI_NIL, "true");
      this.close();
    } else this.reportType(site, "an element", undefined);
  }

  private body(name: Name, body: Body, steps: Steps, value: unknown, site: Site): void {
    switch (body.kind) {
      case "shape":
        writeShape(this, name, body, value, site);
        break;
      case "discriminated":
        this.discriminated(name, body, value, site);
        break;
      case "union":
        this.union(name, body, value, site);
        break;
      case "raw":
        writeRaw(this, value, site, name);
        break;
      default:
        this.open(name, site);
        if (body.kind === "record") this.record(body, value, site);
        else if (body.kind === "mixed") this.mixed(body.choice, value, site);
        else writeText(this, body, steps, value, site);
        this.close();
    }
  }

  private discriminated(name: Name, plan: DiscriminatedPlan, value: unknown, site: Site): void {
    const rawKey = rawKeyOf(plan, value);
    if (plan.opaque && rawKey === undefined) {
      this.choose(plan.options, value, site, (option) =>
        this.element(name, option.plan, option.steps, value, site, false),
      );
      return;
    }
    const option = optionOf(this, plan, value, site);
    if (!option) return;
    const check = rawKey !== undefined && this.readBack.raw(site, plan, rawKey);
    this.element(name, option.plan, option.steps, value, site, false);
    if (check) this.later(check);
  }

  private union(name: Name, plan: UnionPlan, value: unknown, site: Site): void {
    this.choose(plan.options, value, site, (option) => {
      const index = plan.options.indexOf(option);
      // The first option wins every tie, so only the others can be mistaken.
      const check = index > 0 && this.readBack.union(site, () => [plan, index]);
      this.element(name, option.plan, option.steps, value, site, false);
      if (check) this.later(check);
    });
  }

  private choice(term: ChoiceTerm, value: unknown, outer: Site, counts?: Map<string, number>): void {
    const variants = variantsOf(this, term, value, outer);
    if (!variants) return;
    const site = !term.fallback ? outer : { ...siteAt(outer), siblings: new Siblings(term.routes) };
    const write = (option: Single): void => {
      const isShared =
        term.shared.values.length > 0 && routesOf(option).some(({ name }) => term.shared.overlapping(name));
      const check =
        isShared &&
        this.readBack.union(site, (tag) => {
          const shared = term.shared.get(tag.name, tag.namespace);
          return shared && [shared.union(), shared.options.indexOf(option)];
        });
      this.term(option, value, siteAt(site), false, this.trials === 0 ? counts : undefined);
      if (check) this.later(check);
    };
    if (variants.length === 1) write(variants[0]);
    else if (variants.length > 1) this.choose(variants, value, site, write);
    else if (!term.byLabel) writeRaw(this, value, site);
    else writeRaw(this, (value as Entries).value, siteAt(site, "value"), undefined, siblingsAt(site));
  }

  private group(term: GroupTerm, value: unknown, site: Site, runs?: Runs): void {
    const { writer, faults, unread } = this;
    const { elements } = writer;
    writeGroup(this, term, value, site, runs);
    this.later(() => {
      const isBlank = writer.elements === elements && this.faults === faults && this.unread === unread;
      if (isBlank) this.checkBlank(term.steps, fieldAbsenceAt(term.steps), value, site);
    });
  }

  private repeat(term: RepeatTerm, value: unknown, site: Site, name?: Name): void {
    const item =
      name && term.item.kind === "element" ? elementTerm(name, term.item.steps, term.item.body) : term.item;
    const counts = item.kind === "choice" ? new Map<string, number>() : undefined;
    const runs = { last: Number.POSITIVE_INFINITY };
    const each = (entry: unknown, index: number): void => {
      if (this.wroteLeaf(item, entry)) return;
      const at = siteAt(site, undefined, index, undefined, index + 1);
      if (item.kind === "group")
        this.through(item.steps, entry, at, (inner) => this.group(item, inner, at, runs));
      else this.term(item, entry, at, false, counts);
    };
    const done = (count: number): void => {
      this.checkCount(site, term, count);
      if (count > 0) return;
      if (name)
        this.reportUnwritable(site, "An empty array leaves nothing in the XML, so its key would be lost.");
      else this.checkBlank(term.steps, fieldAbsenceAt(term.steps), value, site);
    };
    this.items(value, site, each, done, term.item);
  }

  private record({ entry, namespace }: RecordPlan, value: unknown, site: Site): void {
    if (!isRecord(value)) {
      this.reportType(site, "a plain object", value);
      return;
    }
    const keys = Object.keys(value);
    this.items(keys, site, (_, index) => {
      const key = keys[index];
      const at = siteAt(site, key);
      const name = nameIn(namespace, key);
      if (!this.checkRecordKey(at, key)) return;
      if (entry.kind === "element")
        this.term(elementTerm(name, entry.steps, entry.body), value[key], at, false);
      else this.through(entry.steps, value[key], at, (items) => this.repeat(entry, items, at, name));
    });
  }

  private mixed(choice: ChoiceTerm, value: unknown, site: Site): void {
    const counts = new Map<string, number>();
    this.writer.inline();
    const each = (item: unknown, index: number): void => {
      const at = siteAt(site, undefined, index);
      if (typeof item === "string") this.wrote(at, this.writer.text(item, "text"));
      else this.term(choice, item, at, false, counts);
    };
    this.items(value, site, each, undefined, choice);
  }
}
