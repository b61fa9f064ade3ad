import { groupedByName, idOf } from "../names.js";
import { ambiguityOf } from "../terms/ambiguity.js";
import { simplified } from "../terms/simplify.js";
import { leavesOf, mapLeaves, ONCE, type Single, sequenceOf } from "../terms/term.js";
import {
  ALL_NAMESPACES,
  inBoth,
  inEither,
  type Namespaces,
  takesNamespace,
  takesNone,
} from "../xsd/namespaces.js";
import { type Allowed, type Child, formWith, type Model } from "./contents.js";

// Where XML Schema cannot say what codecs allow, these give something that allows more.

const isChild = (leaf: Child | Namespaces): leaf is Child => "name" in leaf;

/** The elements of models that are plain sequences, if one order suits them all. Each is optional unless all have it. */
function interleaved(models: readonly (Model | undefined)[]): Model | undefined {
  const rows = models.map((model) =>
    !model ? [] : model.kind === "seq" && model.min === 1 && model.max === 1 ? model.terms : [model],
  );
  const places: Single<Child>[][] = [];
  for (const row of rows) {
    let at = 0;
    for (const term of row) {
      if (term.kind !== "leaf" || !isChild(term.leaf)) return undefined;
      const single = term as Single<Child>;
      const known = places.findIndex(([{ leaf }]) => idOf(leaf.name) === idOf(single.leaf.name));
      if (known >= 0 && known < at) return undefined;
      if (known < 0) places.splice(at, 0, []);
      at = known < 0 ? at : known;
      places[at++].push(single);
    }
  }
  const terms = places.map(
    (singles): Model => ({
      kind: "leaf",
      leaf: mergedChild(singles.map(({ leaf }) => leaf)),
      min: singles.length < rows.length ? 0 : Math.min(...singles.map(({ min }) => min)),
      max: Math.max(...singles.map(({ max }) => max)),
    }),
  );
  return sequenceOf(...terms);
}

/** One form that allows all that any of `forms` does. */
export function mergedForm(forms: readonly Allowed[]): Allowed {
  const some = (key: "hasOtherAttributes" | "mayBeBlank" | "isMixed" | "isNillable"): boolean =>
    forms.some((form) => form[key]);
  const byName = groupedByName(forms.flatMap(({ attributes }) => attributes));
  const models = forms.map(({ model }) => simplified(model));
  const choice: Model = { kind: "choice", terms: models.map((model) => model ?? sequenceOf()), ...ONCE };
  const model = simplified(
    forms.length === 1 || !hasRivals(choice) ? choice : (interleaved(models) ?? choice),
  );
  const texts = forms.flatMap((form) => form.texts);
  const notes = forms.flatMap((form) => form.notes);
  if (forms.length > 1) notes.push("This allows the parts of several forms, of which only one may be there.");
  if (model && texts.length > 0) notes.push("Its text is not checked.");
  // An attribute that another form leaves open may have any value there.
  const attributes = forms.length > 1 && some("hasOtherAttributes") ? [] : [...byName.values()];
  return formWith({
    attributes: attributes.map((own) => ({
      name: own[0].name,
      description: own.find(({ description }) => description)?.description,
      codecs: own.flatMap(({ codecs }) => codecs),
      isRequired: own.length === forms.length && own.every(({ isRequired }) => isRequired),
    })),
    hasOtherAttributes: some("hasOtherAttributes"),
    texts: model ? [] : texts,
    mayBeBlank: some("mayBeBlank") || forms.some((form) => form.texts.length === 0),
    isMixed: some("isMixed") || (!!model && texts.length > 0),
    model,
    isNillable: some("isNillable"),
    notes,
  });
}

function mergedChild(children: readonly Child[]): Child {
  const fillings = [...new Set(children.flatMap((child) => child.fillings))];
  return {
    name: children[0].name,
    fillings,
    isNillable: children.some(({ isNillable }) => isNillable),
    notes: children.flatMap(({ notes }) => notes),
    description: children.find(({ description }) => description)?.description,
  };
}

/** For each name among the children, one child that allows what all of that name do. A schema allows no less. */
export function childrenByName(model: Model | undefined): Map<string, Child> {
  const groups = groupedByName(leavesOf(model).filter(isChild));
  return new Map([...groups].map(([id, children]) => [id, mergedChild(children)]));
}

function hasRivals(model: Model): boolean {
  const namespacesOf = (leaf: Child | Namespaces): Namespaces =>
    isChild(leaf) ? { isAllBut: false, listed: [leaf.name.namespace] } : leaf;
  const { rivals, counts } = ambiguityOf(model, (a, b) =>
    isChild(a) && isChild(b)
      ? idOf(a.name) === idOf(b.name)
      : !takesNone(inBoth(namespacesOf(a), namespacesOf(b))),
  );
  return rivals || counts;
}

/** A schema can leave out only its own namespace, `home`, and none, and only both at once. */
function widened(namespaces: Namespaces, home: string): Namespaces {
  if (!namespaces.isAllBut) return namespaces;
  return [home, ""].some((uri) => takesNamespace(namespaces, uri))
    ? ALL_NAMESPACES
    : { isAllBut: true, listed: [home, ""] };
}

function hasAll(model: Model): boolean {
  return model.kind === "all" || (model.kind !== "leaf" && model.terms.some(hasAll));
}

/** A model that a schema for the namespace `home` can have. `notes` gets what it gives up. */
export function expressible(given: Model, home: string, notes: string[]): Model {
  const children = childrenByName(given);
  const model = mapLeaves(given, (leaf) =>
    isChild(leaf) ? (children.get(idOf(leaf.name)) as Child) : widened(leaf, home),
  );
  const wildcards = leavesOf(model).filter((leaf): leaf is Namespaces => !isChild(leaf));
  if (
    leavesOf(given).some(
      (leaf) =>
        !isChild(leaf) && !takesNone(inBoth(widened(leaf, home), { ...leaf, isAllBut: !leaf.isAllBut })),
    )
  )
    notes.push("Its wildcard leaves out more namespaces.");
  const isLocal = (term: Model): boolean =>
    term.kind === "leaf" &&
    term.max === 1 &&
    isChild(term.leaf) &&
    [home, ""].includes(term.leaf.name.namespace);
  const isSayable = !hasAll(model) || (model.kind === "all" && model.max === 1 && model.terms.every(isLocal));
  if (isSayable && !hasRivals(model)) return model;
  notes.push("The order and the number of its children are not checked.");
  const others = wildcards.length > 0 ? [widened(wildcards.reduce(inEither), home)] : [];
  const named = [...children.values()].filter(
    ({ name }) => !others.some((namespaces) => takesNamespace(namespaces, name.namespace)),
  );
  if (named.length < children.size) notes.push("Nor are the children that a wildcard could take.");
  return {
    kind: "choice",
    terms: [...named, ...others].map((leaf) => ({ kind: "leaf", leaf, ...ONCE })),
    min: 0,
    max: Infinity,
  };
}
