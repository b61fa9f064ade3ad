import type * as x from "@ambixml/core";
import type { Description } from "@ambixml/core/extend";
import { type QName, XSI } from "../names.js";
import { type Occurs, ONCE, sequenceOf, type Term } from "../terms/term.js";
import { ALL_NAMESPACES, inBoth, type Namespaces } from "../xsd/namespaces.js";
import { type Peeled, peel, roleOf } from "./layers.js";

// What codecs allow in an element, in the terms of XML Schema. Nothing here looks below the element's children.

/** What fills an element. */
export interface Filling {
  readonly codec: x.Codec;
  /** The namespace that its children inherit. */
  readonly namespace: string;
  /** Whether the element is written empty when it has no value. */
  readonly mayBeBlank: boolean;
  /** Whether the element around it may be null. */
  readonly mayBeNull?: boolean;
}

export interface Child {
  readonly name: QName;
  readonly fillings: readonly Filling[];
  readonly isNillable: boolean;
  readonly notes: readonly string[];
  readonly description?: string | undefined;
}

export type Model = Term<Child | Namespaces>;

export interface AllowedAttribute {
  readonly description?: string | undefined;
  readonly name: QName;
  readonly codecs: readonly x.Codec[];
  readonly isRequired: boolean;
}

/** One form of an element's content. */
export interface Allowed {
  attributes: AllowedAttribute[];
  hasOtherAttributes: boolean;
  /** The scalars of its text. */
  texts: x.Codec[];
  mayBeBlank: boolean;
  isMixed: boolean;
  model: Model | undefined;
  /** The values that its `xsi:type` has. */
  typeNames: QName[];
  /** Whether its `xsi:type` can have any other value too. */
  takesAnyType: boolean;
  isNillable: boolean;
  notes: string[];
}

type ShapePart = Extract<Description, { fields: unknown }>;

const ANY_NUMBER: Occurs = { min: 0, max: Infinity };
const wildcard = (namespaces: Namespaces, occurs = ONCE): Model => ({
  kind: "leaf",
  leaf: namespaces,
  ...occurs,
});
const choiceOf = (terms: readonly Model[], occurs = ONCE): Model => ({ kind: "choice", terms, ...occurs });

export function formWith(own: Partial<Allowed>): Allowed {
  const none = {
    hasOtherAttributes: false,
    mayBeBlank: false,
    isMixed: false,
    model: undefined,
    isNillable: false,
    takesAnyType: false,
  };
  return { attributes: [], texts: [], typeNames: [], notes: [], ...none, ...own };
}

export function openForm(note: string): Allowed {
  return formWith({
    hasOtherAttributes: true,
    isMixed: true,
    model: wildcard(ALL_NAMESPACES, ANY_NUMBER),
    isNillable: true,
    notes: note ? [note] : [],
  });
}

/** Where children stand. Only a field of a shape can be left out when it has no value. */
interface Position {
  readonly key: string | undefined;
  readonly namespace: string;
  readonly isField: boolean;
  /** Gets what is to be noted on the type around them. */
  readonly notes: string[];
  /** That of the array around it. */
  readonly description?: string | undefined;
}

function elementModel(
  name: QName,
  content: x.Codec,
  outer: Peeled,
  { isField, description }: Position,
): Model {
  const inner = roleOf(content).startsWith("element") ? undefined : peel(content);
  const filling = {
    codec: content,
    namespace: name.namespace,
    mayBeBlank: !isField && (outer.isOptional || !!inner?.isOptional),
    mayBeNull: outer.isNullable,
  };
  const leaf: Child = {
    name,
    fillings: [filling],
    isNillable: outer.isNullable,
    notes: outer.notes,
    description: outer.description ?? inner?.description ?? description,
  };
  return { kind: "leaf", leaf, min: isField && inner?.mayBeAbsent ? 0 : 1, max: 1 };
}

export function modelOf(codec: x.Codec, position: Position): Model {
  const peeled = peel(codec);
  const { part } = peeled;
  const { key, namespace, notes } = position;
  const variant = (inner: x.Codec, label: string | undefined): Model =>
    label !== undefined && roleOf(inner) === "elements"
      ? elementModel({ namespace, name: label }, inner, peeled, position)
      : modelOf(inner, { ...position, key: label, isField: false });
  let model: Model;
  if (part.kind === "element")
    model = elementModel(
      { namespace: part.namespace ?? namespace, name: part.name as string },
      part.inner,
      peeled,
      position,
    );
  else if (part.kind === "any")
    model = choiceOf([
      ...part.variants.map(({ kind, codec: inner }) => variant(inner, kind)),
      ...(part.orRaw ? [wildcard(ALL_NAMESPACES)] : []),
    ]);
  else if (part.kind === "union" && roleOf(codec) === "element")
    model = choiceOf(part.options.map((option) => variant(option, undefined)));
  else if (part.kind === "wildcard")
    model = wildcard(
      inBoth({ isAllBut: !part.in, listed: part.in ?? [] }, { isAllBut: true, listed: part.notIn }),
    );
  else if (part.kind === "lift") model = modelOf(part.inner, position);
  else if (part.kind === "group") {
    const [form] = formsOf({ codec: part.inner, namespace, mayBeBlank: false });
    notes.push(...form.notes);
    model = { ...sequenceOf(form.model), min: peel(part.inner).mayBeAbsent ? 0 : 1 };
  } else if (part.kind === "array") {
    const [min, max] = [Math.max(0, Math.floor(part.min ?? 0)), Math.ceil(part.max ?? Infinity)];
    model = {
      ...sequenceOf(modelOf(part.inner, { ...position, isField: false, description: peeled.description })),
      min,
      max,
    };
  } else return elementModel({ namespace, name: key as string }, codec, peeled, position);
  if (part.kind !== "element") notes.push(...peeled.notes);
  return peeled.mayBeAbsent && position.isField ? { ...sequenceOf(model), min: 0 } : model;
}

function addAttribute(
  form: Allowed,
  key: string,
  field: Peeled,
  { name = key, namespace = "", inner }: Extract<Description, { name: unknown }>,
): void {
  const own = peel(inner);
  const isRequired = !field.mayBeAbsent && !own.mayBeAbsent;
  form.notes.push(...field.notes);
  if (namespace !== XSI)
    form.attributes.push({
      name: { namespace, name },
      codecs: [inner],
      isRequired,
      description: field.description ?? own.description,
    });
  else if (name === "nil") form.isNillable = true;
  else if (name === "type" && own.part.kind === "scalar") {
    const names = own.part.spellings?.filter((spelling) => typeof spelling !== "string") ?? [];
    form.typeNames.push(...names);
    form.takesAnyType = names.length === 0;
  }
}

function shapeForm({ kind, fields, namespace: own }: ShapePart, inherited: string): Allowed {
  const namespace = own ?? inherited;
  const form = formWith({});
  const terms: Model[] = [];
  let hasOthers = false;
  for (const [key, codec] of fields) {
    const field = peel(codec);
    const { part } = field;
    if (part.kind === "attr") addAttribute(form, key, field, part);
    else if (part.kind === "restAttrs") Object.assign(form, { hasOtherAttributes: true, isNillable: true });
    else if (part.kind === "rest") hasOthers = true;
    else if (part.kind !== "content")
      terms.push(modelOf(codec, { key, namespace, isField: true, notes: form.notes }));
    else {
      const mayBeBlank = field.isOptional || peel(part.inner).isOptional;
      const [{ texts, isMixed, model, isNillable, notes }] = formsOf({
        codec: part.inner,
        namespace,
        mayBeBlank,
      });
      Object.assign(form, {
        texts,
        mayBeBlank,
        isMixed,
        isNillable: form.isNillable || isNillable || field.isNullable,
      });
      form.notes.push(...notes, ...field.notes);
      if (model) terms.push(model);
    }
  }
  form.model = { kind, terms, ...ONCE };
  if (hasOthers) {
    form.model = wildcard(ALL_NAMESPACES, ANY_NUMBER);
    form.notes.push("Other elements may stand among the declared ones, so none is checked.");
  }
  return form;
}

/** The forms that an element may have: one for each option of a union. */
export function formsOf(filling: Filling): Allowed[] {
  const { codec, namespace, mayBeBlank } = filling;
  const { part, isNullable, notes } = peel(codec);
  const role = roleOf(codec);
  const own: string[] = [];
  const children = (inner: x.Codec): Model =>
    modelOf(inner, { key: undefined, namespace, isField: true, notes: own });
  if (role.startsWith("element")) return [formWith({ model: children(codec), notes: own })];
  let forms: Allowed[];
  if (role === "text") forms = [formWith({ texts: [codec], mayBeBlank })];
  else if ("fields" in part) forms = [shapeForm(part, namespace)];
  else if ("options" in part) {
    const raw =
      "orRaw" in part && part.orRaw
        ? [openForm("Variants that the codec does not know are kept, so nothing is checked.")]
        : [];
    forms = [...part.options.flatMap((option) => formsOf({ ...filling, codec: option })), ...raw];
  } else if (part.kind === "mixed")
    forms = [formWith({ isMixed: true, model: choiceOf([children(part.inner)], ANY_NUMBER), notes: own })];
  else if (part.kind === "record")
    forms = [
      formWith({
        model: wildcard({ isAllBut: false, listed: [namespace] }, ANY_NUMBER),
        notes: ["Its children have free names, so they are not checked."],
      }),
    ];
  else
    forms = [
      part.kind === "innerXml"
        ? { ...openForm(""), hasOtherAttributes: false, isNillable: false }
        : { ...openForm(""), takesAnyType: true },
    ];
  return forms
    .map((form) => ({ ...form, notes: [...form.notes, ...notes] }))
    .map((form) => (isNullable || filling.mayBeNull ? orNull(form) : form));
}

/** Null is written with no attributes, but a schema asks a nil element for the required ones. */
function orNull({ attributes, notes, ...form }: Allowed): Allowed {
  const names = attributes.flatMap(({ name, isRequired }) => (isRequired ? name.name : []));
  return {
    ...form,
    isNillable: true,
    attributes: attributes.map((attribute) => ({ ...attribute, isRequired: false })),
    notes: names.length > 0 ? [...notes, `Unless it is nil, it must have ${names.join(", ")}.`] : notes,
  };
}
