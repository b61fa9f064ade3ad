import { Rejection } from "../issues/issue.js";
import { nullAt } from "../model/steps.js";
import {
  type ChildField,
  continuesGroup,
  type Field,
  type GroupTerm,
  type RestField,
  type ShapePlan,
  type TextField,
} from "../plan/plan.js";
import { ABSENT, NIL } from "../values/lowering.js";
import { type Entries, getKey, liftedFrom } from "../values/objects.js";
import { checkRawAttributes } from "../values/raw-check.js";
import { INVALID } from "../values/run.js";
import { Siblings, siblingsAt } from "../values/siblings.js";
import { attributeSite, type Site, siteAt } from "../values/site.js";
import { XSI_NIL } from "../xml/events.js";
import { differsByInheritance, type Name, qualified } from "../xml/names.js";
import type { Binding } from "../xml/prefixes.js";
import type { XmlAttribute } from "../xml/raw.js";
import type { Output } from "./output.js";
import { writeRaw, writeRawAttributes } from "./raw.js";
import { formatField, placeOf } from "./text.js";

/** One object on its way out. */
interface Job {
  readonly plan: ShapePlan;
  readonly object: Entries;
  readonly site: Site;
  /** For a group: the writer's count of elements before each field. */
  readonly marks: number[] | undefined;
  /** Set if the element can have raw children. */
  readonly siblings: Siblings | undefined;
  /** For `x.rest()`: writes the elements that go after a field, or before them all. */
  rest: ((field: Field | undefined) => void) | undefined;
}

interface KeptAttributes {
  readonly attributes: readonly XmlAttribute[];
  readonly bindings: Binding[];
  readonly site: Site;
}

function begin(
  output: Output,
  plan: ShapePlan,
  value: unknown,
  site: Site,
  isLifted: boolean,
  siblings: Siblings | undefined,
  marks?: number[],
): Job | undefined {
  if (!isLifted && plan.node) {
    if (!output.checkObject(site, plan.keys, value)) return undefined;
    output.checkKeys(site, plan.keys, value, plan.strict);
    output.noteObject(plan.node, value);
  }
  return { plan, object: value as Entries, site, marks, siblings, rest: undefined };
}

export function writeShape(
  output: Output,
  name: Name,
  plan: ShapePlan,
  value: unknown,
  outer: Site,
  isLifted = false,
): void {
  const siblings = plan.fallback || plan.rest ? new Siblings(plan.children, name.uri) : undefined;
  const site = siblings ? { ...siteAt(outer), siblings } : outer;
  if (plan.node === undefined) {
    output.open(name, site);
    output.term((plan.fields[0] as ChildField).term, value, siteAt(site), true);
  } else {
    const job = begin(output, plan, value, site, isLifted, siblings);
    if (!job) return;
    if (plan.content && nullAt(plan.content.steps) >= 0)
      output.asNullable(() => writeFields(output, job, name));
    else writeFields(output, job, name);
  }
  if (siblings) output.later(() => reportMisleading(output, siblings));
  output.close();
}

function writeFields(output: Output, job: Job, name: Name): void {
  const { plan, site } = job;
  const others = plan.restAttrs && restAttributes(output, job, plan.restAttrs);
  output.open(name, site, others?.bindings);
  if (others) writeBesideKept(output, job, name, others);
  else for (const field of plan.attributes.values) writeTextField(output, job, field);
  if (plan.content) {
    output.writer.inline();
    writeTextField(output, job, plan.content);
  }
  if (plan.rest) job.rest = restWriter(output, job, plan.rest);
  job.rest?.(undefined);
  if (output.stopped) output.later(() => writeChildren(output, job, 0));
  else writeChildren(output, job, 0);
}

/** Writes the declared attributes, and then those of `x.restAttrs()`. */
function writeBesideKept(
  output: Output,
  job: Job,
  element: Name,
  { attributes, site }: KeptAttributes,
): void {
  for (const field of job.plan.attributes.values) {
    if (writeTextField(output, job, field)) continue;
    const expected = field.attribute as Name;
    const at = attributes.findIndex(
      ({ name, namespace }) =>
        name === expected.name && differsByInheritance(namespace, expected, element.uri),
    );
    if (at >= 0) reportNamesake(output, siteAt(site, undefined, at), `attribute ${expected.name}`);
  }
  writeRawAttributes(output, attributes, site);
}

function reportMisleading(output: Output, siblings: Siblings): void {
  for (const [{ name }, site] of siblings.misleading()) reportNamesake(output, site, `<${name}>`);
}

function reportNamesake(output: Output, site: Site, label: string): void {
  const message = `A reader would take this kept ${label} for the absent field of that name, in the wrong namespace. Give it to that field, or give the field a value.`;
  output.reportUnwritable(site, message, "namespace");
}

/** Says whether the field was there. */
function writeTextField(output: Output, job: Job, { key, plan, steps, attribute }: TextField): boolean {
  const site = attribute ? attributeSite(job.site, attribute, key) : siteAt(job.site, key);
  const lowered = output.lower(steps, getKey(job.object, key), site);
  const { value } = lowered;
  if (value === NIL) {
    if (output.writer.hasNil)
      output.reportUnwritable(site, "Null needs xsi:nil, which an attribute has taken.");
    else output.writer.attribute(XSI_NIL, "true");
  } else if (value !== ABSENT && value !== INVALID) {
    const text = formatField(output, plan, steps, value, site, !attribute);
    if (text !== undefined && attribute) output.attribute(site, attribute, text);
    else if (text !== undefined) output.wrote(site, output.writer.text(text, placeOf(plan)));
  }
  output.finish(lowered);
  return value !== ABSENT;
}

function writeChildren(output: Output, job: Job, from: number): void {
  const { fields } = job.plan;
  for (let index = from; index < fields.length; index++) {
    const field = fields[index];
    const { elements } = output.writer;
    job.marks?.push(elements);
    if (field.kind === "child") {
      if (field.lifted) writeLifted(output, job, field, field.lifted);
      else {
        const value = getKey(job.object, field.key);
        if (!output.wroteLeaf(field.term, value))
          output.term(field.term, value, siteAt(job.site, field.key), true);
      }
      if (job.siblings) noteIfEmpty(output, job.siblings, field, elements);
    }
    if (job.rest) output.later(() => job.rest?.(field));
    if (output.stopped) {
      output.later(() => writeChildren(output, job, index + 1));
      return;
    }
  }
}

function noteIfEmpty(output: Output, siblings: Siblings, field: ChildField, elementsBefore: number): void {
  output.later(() => output.writer.elements === elementsBefore && siblings.noteEmpty(field));
}

function writeLifted(
  output: Output,
  job: Job,
  { term, steps, absenceAt }: ChildField,
  lifted: ShapePlan,
): void {
  const { name } = term as { name: Name };
  output.through(
    steps,
    liftedFrom(job.object, lifted, absenceAt),
    siteAt(job.site, undefined, -1, name),
    (value, site) => {
      if (value !== ABSENT) writeShape(output, name, lifted, value, site, true);
    },
  );
}

/** The list of an `x.rest()` or `x.restAttrs()` field, inside its steps. */
function restList(output: Output, job: Job, { key, steps, absenceAt }: RestField, site: Site): unknown {
  return output.through(steps, getKey(job.object, key), site, (list) => {
    if (Array.isArray(list) && list.length === 0) output.checkBlank(steps, absenceAt, list, site);
    return list === ABSENT ? [] : list;
  });
}

function restAttributes(output: Output, job: Job, field: RestField): KeptAttributes | undefined {
  const site = siteAt(job.site, field.key);
  const attributes = checkRawAttributes(
    output,
    output.wholeList(restList(output, job, field, site), site) ?? [],
  );
  if (attributes instanceof Rejection) return void output.refuse(site, attributes);
  const bindings = new Map<string, string>();
  attributes.forEach((attribute, index) => {
    const refuse = (message: string): unknown =>
      output.report(siteAt(site, undefined, index), "duplicate", message);
    if (job.plan.attributes.get(attribute.name, attribute.namespace))
      refuse(`The attribute ${qualified(attribute)} has a field of its own.`);
    for (const [prefix, uri] of Object.entries(attribute.namespaces ?? {})) {
      if ((bindings.get(prefix) ?? uri) !== uri)
        refuse(`Two values need the prefix "${prefix}" for different namespaces.`);
      bindings.set(prefix, uri);
    }
  });
  const { scope } = output.writer.prefixes;
  // The default namespace is always listed, or the element's own name could take it.
  return {
    attributes,
    site,
    bindings: [...bindings].filter(([prefix, uri]) => !prefix || scope.resolve(prefix) !== uri),
  };
}

function restWriter(output: Output, job: Job, rest: RestField): Job["rest"] {
  const { plan } = job;
  const site = siteAt(job.site, rest.key);
  const list = restList(output, job, rest, site);
  const fieldBefore = (element: unknown): Field | undefined => {
    const { after } = Array.isArray(list) ? Object(element) : { after: rest.key };
    return after === null ? undefined : (plan.fields.find(({ key }) => key === after) ?? rest);
  };
  const places = new Set(Array.isArray(list) ? Array.from(list, fieldBefore) : [rest]);
  return (field) => {
    if (!places.has(field)) return;
    output.items(list, site, (element, index) => {
      if (fieldBefore(element) === field)
        writeRaw(output, element, siteAt(site, undefined, index), undefined, siblingsAt(site));
    });
  };
}

/** The last field of the previous run of a repeated group. */
export interface Runs {
  last: number;
}

export function writeGroup(
  output: Output,
  { shape }: GroupTerm,
  value: unknown,
  site: Site,
  runs?: Runs,
): void {
  const marks: number[] = [];
  const job = begin(output, shape, value, site, false, [...siblingsAt(site)].at(-1), marks);
  if (!job) return;
  const { faults, unread } = output;
  writeChildren(output, job, 0);
  if (!runs) return;
  output.later(() => {
    marks.push(output.writer.elements);
    const written = (shape.fields as ChildField[]).filter(({ index }) => marks[index + 1] > marks[index]);
    const [first] = written;
    const merges =
      !first ||
      continuesGroup(first, runs.last) ||
      (first.index === runs.last && first.item.kind === "group");
    if (merges && output.faults === faults && output.unread === unread) {
      const message =
        "Nothing in the XML would mark where this run of the group begins. Give it a value for its first field.";
      output.reportUnwritable(site, message);
    }
    runs.last = written.at(-1)?.index ?? runs.last;
  });
}
