import { DefinitionError } from "../issues/errors.js";
import type { Node, ShapeNode } from "../model/node.js";
import { fieldAbsenceAt, joinSteps, nullAt, type Steps } from "../model/steps.js";
import { isNCName, type Name, type NamespaceInfo, NO_NAMESPACE, nameIn } from "../xml/names.js";
import type { Compiler } from "./compiler.js";
import { NameTable } from "./name-table.js";
import { DEFERRED } from "./nodes.js";
import {
  type ChildField,
  type Field,
  type RestField,
  routesOf,
  type ShapePlan,
  type Slot,
  type Term,
  type TextField,
  withSteps,
} from "./plan.js";

function childField(
  key: string,
  pathKey: string | undefined,
  index: number,
  term: Term,
  lifted?: ShapePlan,
): ChildField {
  const { steps } = term;
  const item = term.kind === "repeat" ? term.item : term;
  return {
    kind: "child",
    key,
    pathKey,
    index,
    steps,
    absenceAt: fieldAbsenceAt(steps),
    term,
    item,
    repeated: item !== term,
    lifted,
  };
}

function liftedField(key: string, index: number, term: Term, outer: Steps): ChildField {
  const body = term.kind === "element" && term.body();
  const steps = joinSteps(term.steps, outer);
  if (
    term.kind === "element" &&
    body &&
    body.kind === "shape" &&
    body.node &&
    steps.every(({ kind }) => kind === "optional" || kind === "refine")
  ) {
    return childField(key, undefined, index, withSteps(term, outer), body);
  }
  throw new DefinitionError(
    "x.lift() takes an x.seq() or x.all(), with no modifier but .optional() and .refine().",
  );
}

export function fieldOf(
  compiler: Compiler,
  key: string,
  index: number,
  node: Node,
  namespace: NamespaceInfo,
): Field {
  const { core, steps: outer } = compiler.peel(node);
  switch (core.kind) {
    case "attr":
    case "content": {
      const { plan, steps: inner } = compiler.text(core.inner, `x.${core.kind}()`);
      const steps = joinSteps(inner, outer);
      const spec = core.kind === "attr" ? (core.name ?? { name: key }) : undefined;
      if (spec && nullAt(steps) >= 0)
        throw new DefinitionError("An attribute cannot be nil. Use .optional().");
      if (spec && (!isNCName(spec.name) || spec.name === "xmlns")) {
        throw new DefinitionError(
          `${JSON.stringify(spec.name)} is not a legal attribute name. Name it with x.attr("name"), or x.attr(ns("name")) in a namespace.`,
        );
      }
      const attribute = spec && nameIn(spec.namespace ?? NO_NAMESPACE, spec.name);
      return {
        kind: "text",
        key,
        pathKey: key,
        index,
        steps,
        absenceAt: fieldAbsenceAt(steps),
        plan,
        attribute,
      };
    }
    case "rest":
    case "restAttrs":
      if (nullAt(outer) >= 0) throw new DefinitionError(`x.${core.kind}() cannot be nullable.`);
      return { kind: core.kind, key, pathKey: key, index, steps: outer, absenceAt: fieldAbsenceAt(outer) };
    case "lift":
      return liftedField(key, index, compiler.term(core.inner, key, namespace), outer);
    default:
      return childField(key, key, index, compiler.term(node, key, namespace));
  }
}

export function shapePlan(compiler: Compiler, node: ShapeNode, namespace: NamespaceInfo): ShapePlan {
  const fields: Field[] = [];
  let deferred = false;
  for (const [key, field] of node.fields) {
    try {
      fields.push(fieldOf(compiler, key, fields.length, field, namespace));
    } catch (error) {
      if (error instanceof DefinitionError)
        throw new DefinitionError(`Field ${JSON.stringify(key)}: ${error.message}`);
      if (error !== DEFERRED) throw error;
      deferred = true;
    }
  }
  // The fields that are known can clash, whatever the others turn out to be.
  const plan = assemble(fields, node);
  if (deferred) throw DEFERRED;
  return plan;
}

export function wrapperPlan(term: Term): ShapePlan {
  return assemble([childField("", undefined, 0, term)], undefined);
}

function assemble(fields: readonly Field[], node: ShapeNode | undefined): ShapePlan {
  const attributes = new NameTable<TextField>();
  const children = new NameTable<Slot>();
  const owners = new Map<string, Field>();
  const keys = new Set<string>();
  let fallback: Slot | undefined;
  let records: ChildField | undefined;

  function claim(what: string, field: Field, rival = owners.get(what)): void {
    if (rival) throw new DefinitionError(`The fields "${rival.key}" and "${field.key}" both claim ${what}.`);
    owners.set(what, field);
  }

  function addChild(name: Name, slot: Slot): void {
    const rival = children.overlapping(name);
    if (rival) claim(`<${name.name}>`, slot.field, rival.field);
    children.add(name, slot);
  }

  for (const field of fields) {
    for (const key of (field.kind === "child" && field.lifted?.keys) || [field.key]) {
      claim(`the key "${key}"`, field);
      keys.add(key);
    }
    if (field.kind === "child") {
      const { item } = field;
      if (item.kind === "group")
        for (const name of item.shape.children.names) addChild(name, { field, route: undefined });
      else for (const route of routesOf(item)) addChild(route.name, { field, route });
      if (item.kind === "group" ? item.shape.fallback : item.kind === "choice" && item.fallback) {
        claim(OTHER_CHILDREN, field);
        fallback = { field, route: item.kind === "choice" ? item.fallback : undefined };
      }
      if (holdsRecords(field, false)) records ??= field;
    } else if (field.kind !== "text") claim(field.kind === "rest" ? OTHER_CHILDREN : OTHER_ATTRIBUTES, field);
    else if (!field.attribute) claim(OWN_TEXT, field);
    else {
      const rival = attributes.overlapping(field.attribute);
      if (rival) claim(`the attribute ${field.attribute.name}`, field, rival);
      attributes.add(field.attribute, field);
    }
  }
  return {
    kind: "shape",
    node,
    ordered: node?.ordered ?? true,
    strict: node?.strict ?? false,
    fields,
    keys,
    attributes,
    children,
    fallback,
    content: owners.get(OWN_TEXT) as TextField | undefined,
    rest: fields.find((field): field is RestField => field.kind === "rest"),
    restAttrs: owners.get(OTHER_ATTRIBUTES) as RestField | undefined,
    records,
  };
}

const OWN_TEXT = "the element's text";
const OTHER_CHILDREN = "the undeclared children";
const OTHER_ATTRIBUTES = "the undeclared attributes";

function holdsRecords({ item, repeated }: ChildField, inRepeat: boolean): boolean {
  if (item.kind !== "group") return item.kind === "choice" && (repeated || inRepeat);
  return item.shape.fields.some((field) => holdsRecords(field as ChildField, repeated || inRepeat));
}
