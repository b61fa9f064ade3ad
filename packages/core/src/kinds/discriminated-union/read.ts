import type { ContentReader, Frame } from "../../decode/frame.js";
import { NilReader } from "../../decode/nil.js";
import { Replay } from "../../decode/replay.js";
import { wrongNamespace } from "../../decode/unknown.js";
import { Rejection } from "../../issues/issue.js";
import { listOf, show } from "../../issues/wording.js";
import { tagLabel } from "../../plan/labels.js";
import type { Readable } from "../../plan/plan.js";
import { absenceAt, joinSteps } from "../../plan/steps.js";
import { INVALID } from "../../run/issues.js";
import { attributeSite, type Site, siteAt } from "../../run/site.js";
import { findAttribute, isNil, type Tag } from "../../xml/events.js";
import { isNamed, namespaceLabel, qualified } from "../../xml/names.js";
import type { Scope } from "../../xml/scope.js";
import { trim } from "../../xml/text.js";
import type { DiscriminatedPlan } from "./plan.js";
import type { Finding } from "./search.js";

const NIL_CONTENT: Readable = { read: (frame) => new NilReader(frame) };

/** Passes over an element that has had its issue. */
const FAILED_CONTENT: Readable = {
  takesNil: () => true,
  read: (frame) => ({ open: () => frame.decoder.skip(), text() {}, close: () => frame.finish(INVALID) }),
};

/** Looks for the discriminator while the element is recorded, then has the right option read it from the start. */
export class DiscriminatorReader implements ContentReader {
  private readonly place: Finding;
  /** The open elements on the way to the discriminator. */
  private readonly way: Tag[] = [];
  /** The index of the element's start tag on the tape, if it has to be recorded. */
  private start = -1;
  private content = "";
  /** An element that would have been on the way, but for its namespace. */
  private namesake: Tag | undefined = undefined;

  constructor(
    private readonly frame: Frame,
    private readonly plan: DiscriminatedPlan,
  ) {
    this.place = plan.table.place;
  }

  begin(): void {
    const { attribute, elements } = this.place;
    if (attribute && elements.length === 0) this.decide(findAttribute(this.frame.node, attribute)?.value);
    else this.start = Replay.of(this.frame).hold();
  }

  open(tag: Tag): void {
    const { attribute, elements } = this.place;
    const next = elements[this.way.length];
    if (next === undefined || !isNamed(tag, next)) {
      if (tag.name === next?.name) this.namesake = tag;
      this.frame.decoder.skip();
    } else if (this.way.push(tag) === elements.length && attribute)
      this.decide(findAttribute(tag, attribute)?.value);
  }

  text(text: string): void {
    if (this.way.length === this.place.elements.length) this.content += text;
  }

  close(): void {
    this.decide(this.way.length === this.place.elements.length ? this.content : undefined);
  }

  private decide(found: string | undefined): void {
    const { plan, start } = this;
    const { decoder, node, steps } = this.frame;
    const text = found === undefined ? undefined : trim(found);
    const { scope } = this.way.at(-1) ?? node;
    const option = plan.table.optionFor(text, scope) ?? plan.raw;
    if (start >= 0) {
      decoder.replay?.release();
      decoder.replay?.rewind(start);
    }
    if (option) decoder.handOver(option.plan, joinSteps(option.steps, steps));
    else if (!text && isNil(node) && absenceAt(steps) >= 0) decoder.handOver(NIL_CONTENT, steps);
    else {
      this.report(text, scope);
      decoder.handOver(FAILED_CONTENT, steps);
    }
  }

  private report(text: string | undefined, scope: Scope): void {
    const { frame, namesake, way } = this;
    const { issues } = frame.decoder;
    const { table } = this.plan;
    const { keys, elements, attribute } = this.place;
    let site: Site = frame;
    for (const key of keys) site = siteAt(site, key);
    elements.forEach((name, at) => {
      site = siteAt(site, undefined, -1, way[at] ?? (at === way.length && namesake ? namesake : name));
    });
    if (attribute) site = attributeSite(site, attribute);
    const last = elements.at(-1);
    const place = attribute ? `the attribute ${qualified(attribute)}` : last ? tagLabel(last) : "the text";
    const expected = listOf([...table.expected]);
    if (text !== undefined) {
      const qname = table.qnameOf(text, scope);
      const meaning =
        qname instanceof Rejection
          ? ` ${qname.problems[0].message}`
          : qname
            ? ` That is ${qname.name} in ${namespaceLabel(qname.namespace)}.`
            : "";
      issues.report(
        site,
        "no_variant",
        `Expected ${place} to be ${expected}, found ${show(text)}.${meaning} Add an option for it, or keep it with .orRaw().`,
      );
    } else if (namesake && namesake.name === elements[way.length]?.name) {
      issues.report(site, "namespace", wrongNamespace(namesake, elements[way.length].uri));
    } else {
      let advice = last ? "" : " If it is a child element, remove x.attr() from the field.";
      if (frame.node.attributes.some(({ name }) => name === last?.name))
        advice = " It has an attribute of that name: declare the field with x.attr().";
      issues.report(
        site,
        "missing",
        `${tagLabel(frame.node)} lacks ${place}, which decides its type: ${expected}.${advice}`,
      );
    }
  }
}
