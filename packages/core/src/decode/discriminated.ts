import { Rejection } from "../issues/issue.js";
import { listOf, show } from "../issues/wording.js";
import { absenceAt, joinSteps, NO_STEPS, type Steps } from "../model/steps.js";
import type { Body, DiscriminatedPlan, Part } from "../plan/plan.js";
import { tagLabel } from "../plan/summary.js";
import { parseQName } from "../scalars/qname.js";
import { ATTRIBUTE, type Site, siteAt } from "../values/site.js";
import { findAttribute, isNil, type Tag } from "../xml/events.js";
import { isNamed, namespaceLabel, qualified } from "../xml/names.js";
import type { Scope } from "../xml/scope.js";
import { trim } from "../xml/text.js";
import { wrongNamespace } from "./diagnosis.js";
import { FailedFrame, Frame } from "./frame.js";
import type { Machine } from "./machine.js";
import { NilFrame } from "./text.js";

function optionFor(plan: DiscriminatedPlan, text: string, scope: Scope): Part<Body> | undefined {
  const qname = plan.byQName && parseQName(text, scope);
  return (
    (qname && !(qname instanceof Rejection) ? plan.byQName?.get(qname.name, qname.namespace) : undefined) ??
    plan.byText.get(text) ??
    plan.spelt.find(([scalar]) => !(scalar.parse(text, scope) instanceof Rejection))?.[1] ??
    (text === "" ? plan.whenAbsent : undefined)
  );
}

/**
 * Looks for the discriminator while the element is recorded, then has the right option read it from the
 * start.
 */
export class DiscriminatedFrame extends Frame {
  /** The open elements on the way to the discriminator. */
  private readonly route: Tag[] = [];
  private start = -1;
  private content = "";
  /** An element that would have been on the way, but for its namespace. */
  private namesake: Tag | undefined = undefined;

  constructor(
    machine: Machine,
    parent: Frame,
    tag: Tag,
    steps: Steps,
    private readonly plan: DiscriminatedPlan,
  ) {
    super(machine, parent, tag, steps);
  }

  override begin(): void {
    const { attribute, elements } = this.plan;
    if (attribute && elements.length === 0) this.decide(findAttribute(this.node, attribute)?.value);
    else this.start = this.machine.record(this.node);
  }

  override open(tag: Tag): void {
    const { attribute, elements } = this.plan;
    const next = elements[this.route.length];
    if (next === undefined || !isNamed(tag, next)) {
      if (tag.name === next?.name) this.namesake = tag;
      this.machine.skip();
    } else if (this.route.push(tag) === elements.length && attribute)
      this.decide(findAttribute(tag, attribute)?.value);
  }

  override text(text: string): void {
    if (this.route.length === this.plan.elements.length) this.content += text;
  }

  close(): void {
    this.decide(this.route.length === this.plan.elements.length ? this.content : undefined);
  }

  private decide(found: string | undefined): void {
    const { machine, plan, node } = this;
    const text = found === undefined ? undefined : trim(found);
    const { scope } = this.route.at(-1) ?? node;
    const option = (text === undefined ? plan.whenAbsent : optionFor(plan, text, scope)) ?? plan.raw;
    if (this.start >= 0) {
      machine.release();
      machine.rewind(this.start);
    }
    const parent = this.parent as Frame;
    if (option)
      machine.replaceTop(machine.frameFor(option.plan, joinSteps(option.steps, this.steps), node, parent));
    else if (!text && isNil(node) && absenceAt(this.steps) >= 0)
      machine.replaceTop(new NilFrame(machine, parent, node, this.steps));
    else {
      const frame = new FailedFrame(machine, parent, node, NO_STEPS);
      this.report(text, scope);
      machine.replaceTop(frame);
    }
  }

  private report(text: string | undefined, scope: Scope): void {
    const { machine, plan, namesake, route } = this;
    let site: Site = this;
    for (const key of plan.keys) site = siteAt(site, key);
    plan.elements.forEach((name, at) => {
      site = siteAt(site, undefined, -1, route[at] ?? (at === route.length && namesake ? namesake : name));
    });
    if (plan.attribute) site = siteAt(site, undefined, -1, plan.attribute, ATTRIBUTE);
    const last = plan.elements.at(-1);
    const place = plan.attribute
      ? `the attribute ${qualified(plan.attribute)}`
      : last
        ? tagLabel(last)
        : "the text";
    const expected = listOf(plan.expected);
    if (text !== undefined) {
      const qname = plan.byQName && parseQName(text, scope);
      const resolved = !qname
        ? ""
        : qname instanceof Rejection
          ? ` ${qname.problems[0].message}`
          : ` That is ${qname.name} in ${namespaceLabel(qname.namespace)}.`;
      machine.report(
        site,
        "no_variant",
        `Expected ${place} to be ${expected}, found ${show(text)}.${resolved} Add an option for it, or keep it with .orRaw().`,
      );
    } else if (namesake && namesake.name === plan.elements[route.length]?.name) {
      machine.report(site, "namespace", wrongNamespace(namesake, plan.elements[route.length].uri));
    } else {
      let advice = last ? "" : " If it is a child element, remove x.attr() from the field.";
      if (this.node.attributes.some(({ name }) => name === last?.name))
        advice = " It has an attribute of that name: declare the field with x.attr().";
      machine.report(
        site,
        "missing",
        `${tagLabel(this.node)} lacks ${place}, which decides its type: ${expected}.${advice}`,
      );
    }
  }
}
