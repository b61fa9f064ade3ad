import type { Node, ShapeNode } from "../model/node.js";
import { joinSteps, type Steps, takesAbsence } from "../model/steps.js";
import type { Scalar } from "../scalars/scalar.js";
import { type Name, type NamespaceInfo, NO_NAMESPACE, nameIn } from "../xml/names.js";
import type { NameTable } from "./name-table.js";

/** A plan with the modifiers of one place where it is used. */
export interface Part<T> {
  readonly plan: T;
  readonly steps: Steps;
}

/** What reads and writes one run of text. */
export type TextPlan =
  | { readonly kind: "scalar"; readonly scalar: Scalar }
  | { readonly kind: "list"; readonly item: Part<TextPlan> }
  | { readonly kind: "either"; readonly options: readonly Part<TextPlan>[] }
  | { readonly kind: "embedded"; readonly root: () => Single; readonly cdata: boolean }
  | RefPlan;

export interface RefPlan {
  readonly kind: "ref";
  readonly targets: () => readonly RefTarget[];
}

/** A shape that an `x.ref` may point at, with the modifiers that make the referenced value from it. */
export interface RefTarget {
  readonly shape: ShapeNode;
  readonly idKey: string;
  readonly steps: Steps;
}

/** What fills an element. */
export type Body = TextPlan | ShapePlan | RecordPlan | MixedPlan | RawPlan | DiscriminatedPlan | UnionPlan;

export interface RawPlan {
  readonly kind: "raw";
}

export interface RecordPlan {
  readonly kind: "record";
  readonly namespace: NamespaceInfo;
  /** Stands for each entry. Its name is a placeholder. */
  readonly entry: ElementTerm | (RepeatTerm & { readonly item: ElementTerm });
}

export interface MixedPlan {
  readonly kind: "mixed";
  readonly choice: ChoiceTerm;
}

export interface UnionPlan {
  readonly kind: "union";
  readonly options: readonly Part<Body>[];
  /** Whether a tie is an issue, as between the variants of an `x.any` that share a name. */
  readonly exclusive: boolean;
}

export interface DiscriminatedPlan {
  readonly kind: "discriminated";
  readonly key: string;
  /** The keys from the value to the discriminator. */
  readonly keys: readonly string[];
  /** The elements down to the discriminator, and its attribute there. Without one it is the last's text. */
  readonly elements: readonly Name[];
  readonly attribute: Name | undefined;
  readonly options: readonly Part<Body>[];
  readonly byValue: ReadonlyMap<unknown, Part<Body>>;
  readonly byText: ReadonlyMap<string, Part<Body>>;
  readonly byQName: NameTable<Part<Body>> | undefined;
  /** Literals that have more than one spelling. */
  readonly spelt: readonly (readonly [Scalar, Part<Body>])[];
  readonly whenAbsent: Part<Body> | undefined;
  readonly raw: Part<Body> | undefined;
  /** Whether it or a union inside it has `.orRaw()`. */
  readonly keepsRaw: boolean;
  /** Whether an option is transformed, so that its value may not show the discriminator. */
  readonly opaque: boolean;
  readonly expected: readonly string[];
}

/** What stands among an element's children. */
export type Term = Single | RepeatTerm | GroupTerm;

/** A term that takes exactly one element. */
export type Single = ElementTerm | ChoiceTerm;

/** How to read an element, with every step up to the field or item that holds it. */
export interface Route {
  readonly name: Name;
  readonly steps: Steps;
  /** Compiled on first use, because codecs can be recursive. */
  readonly body: () => Body;
  /** Set if the body is a scalar, and a text that it accepts needs nothing more. */
  readonly plainScalar: Scalar | undefined;
}

export interface ElementTerm extends Route {
  readonly kind: "element";
}

/** An `x.any`, or an `x.union` of elements. */
export interface ChoiceTerm {
  readonly kind: "choice";
  readonly steps: Steps;
  readonly options: readonly Single[];
  /** For an `x.any`: the options that each `kind` stands for. */
  readonly byLabel: ReadonlyMap<unknown, readonly Single[]> | undefined;
  /** One route a name. */
  readonly routes: NameTable<ElementTerm>;
  /** For a name that several options share: those, and the union that decides between them. */
  readonly shared: NameTable<{ readonly options: readonly Single[]; readonly union: () => UnionPlan }>;
  /** The route of any other name. */
  readonly fallback: Route | undefined;
  readonly orRaw: boolean;
}

export interface RepeatTerm {
  readonly kind: "repeat";
  readonly steps: Steps;
  readonly item: Single | GroupTerm;
  /** The item as the user wrote it, by which `decodeEach` knows the array. */
  readonly itemNode: Node;
  readonly min: number | undefined;
  readonly max: number | undefined;
}

export interface GroupTerm {
  readonly kind: "group";
  readonly steps: Steps;
  readonly shape: ShapePlan;
}

interface FieldBase {
  readonly key: string;
  /** The key, if the value has it: that of a wrapper's field or a lifted one does not. */
  readonly pathKey: string | undefined;
  /** Its place in `ShapePlan.fields`. */
  readonly index: number;
  /** The field's outermost steps, and which of them takes its absence (-1 if it is required). */
  readonly steps: Steps;
  readonly absenceAt: number;
}

export interface TextField extends FieldBase {
  readonly kind: "text";
  readonly plan: TextPlan;
  /** None for the element's own text. */
  readonly attribute: Name | undefined;
}

export interface ChildField extends FieldBase {
  readonly kind: "child";
  readonly term: Term;
  /** The term, or its item if it repeats. */
  readonly item: Single | GroupTerm;
  readonly repeated: boolean;
  /** For `x.lift`: the shape whose fields move up. */
  readonly lifted: ShapePlan | undefined;
}

export interface RestField extends FieldBase {
  readonly kind: "rest" | "restAttrs";
}

export type Field = TextField | ChildField | RestField;

/** Where a child element goes. For a group's field, the group's own table has the route. */
export interface Slot {
  readonly field: ChildField;
  readonly route: Route | undefined;
}

export interface ShapePlan {
  readonly kind: "shape";
  /** None for a wrapper, whose value is that of its one field. */
  readonly node: ShapeNode | undefined;
  readonly ordered: boolean;
  readonly strict: boolean;
  readonly fields: readonly Field[];
  /** The keys of the value, lifted ones included. */
  readonly keys: ReadonlySet<string>;
  readonly attributes: NameTable<TextField>;
  readonly children: NameTable<Slot>;
  /** Takes the children that `children` does not name. */
  readonly fallback: Slot | undefined;
  readonly content: TextField | undefined;
  readonly rest: RestField | undefined;
  readonly restAttrs: RestField | undefined;
  /** A repeated choice, for which an undeclared child would be a lost record. */
  readonly records: ChildField | undefined;
}

export const RAW: RawPlan = { kind: "raw" };
export const RAW_ROUTE: Route = elementTerm(nameIn(NO_NAMESPACE, ""), [], () => RAW);

/** Gives every route one object layout, which keeps the code that reads them fast. */
export function elementTerm(name: Name, steps: Steps, body: () => Body, scalar?: Scalar): ElementTerm {
  const isPlain =
    scalar?.type !== "id" && steps.every((step) => takesAbsence(step) || step.kind === "nullable");
  return { kind: "element", name, steps, body, plainScalar: isPlain ? scalar : undefined };
}

/** The same route with more steps around it. */
export function withSteps(route: Route, outer: Steps): ElementTerm {
  const { name, steps, body, plainScalar } = route;
  return elementTerm(name, joinSteps(steps, outer), body, plainScalar);
}

export function isText(body: Body): body is TextPlan {
  const { kind } = body;
  return kind === "scalar" || kind === "list" || kind === "either" || kind === "embedded" || kind === "ref";
}

/** Whether the value of the element as a whole can be a raw one. */
export function mayBeRaw(body: Body): boolean {
  if (body.kind === "union") return body.options.some(({ plan }) => mayBeRaw(plan));
  return body.kind === "raw" || (body.kind === "discriminated" && body.keepsRaw);
}

/** Whether an empty text is a value of `plan`, rather than an absent one. */
export function keepsEmpty(plan: TextPlan): boolean {
  if (plan.kind === "either") return plan.options.some((option) => keepsEmpty(option.plan));
  return plan.kind === "scalar" && plan.scalar.keepsEmpty;
}

/** The names that a term takes, each with its route. */
export function routesOf(term: Single): readonly ElementTerm[] {
  return term.kind === "element" ? [term] : term.routes.values;
}

export function namesOf(item: Single | GroupTerm): readonly Name[] {
  return item.kind === "group" ? item.shape.children.names : routesOf(item).map((route) => route.name);
}

export function slotFor(shape: ShapePlan, name: string, uri: string): Slot | undefined {
  return shape.children.get(name, uri) ?? shape.fallback;
}

/** Whether a child for `field` belongs to the run of a group whose last child was for the field at `last`. */
export function continuesGroup(field: ChildField, last: number): boolean {
  return field.index > last || (field.index === last && field.repeated);
}
