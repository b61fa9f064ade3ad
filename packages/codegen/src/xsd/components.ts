import type { QName, Scope } from "../names.js";
import type { Place } from "../problems.js";
import type { Term } from "../terms/term.js";
import type { Namespaces } from "./namespaces.js";

// What a schema says, with its references resolved: https://www.w3.org/TR/xmlschema-1/#components

/** A value as a schema writes it, with what a QName in it needs. */
export interface Literal {
  readonly text: string;
  readonly scope: Scope;
  readonly place: Place;
  readonly documentation?: string | undefined;
}

export const FACET_NAMES = [
  "length",
  "minLength",
  "maxLength",
  "pattern",
  "enumeration",
  "whiteSpace",
  "minInclusive",
  "minExclusive",
  "maxInclusive",
  "maxExclusive",
  "totalDigits",
  "fractionDigits",
] as const;

/** The facets of one step of a derivation. */
export type Facets = { readonly [Name in (typeof FACET_NAMES)[number]]?: readonly Literal[] };

export type Derivation = "extension" | "restriction";

interface Component {
  readonly place: Place;
  readonly documentation?: string | undefined;
}

export interface SimpleType extends Component {
  readonly kind: "simple";
  readonly name?: QName | undefined;
  readonly base: Type;
  readonly facets: Facets;
  /** Set on the step that makes a list, or a union. */
  readonly item?: SimpleType;
  readonly members?: readonly SimpleType[];
}

export interface ComplexType extends Component {
  readonly kind: "complex";
  readonly name?: QName | undefined;
  /** Only xs:anyType has none. */
  readonly base: Type | undefined;
  readonly derivation: Derivation;
  readonly isAbstract: boolean;
  readonly blocked: readonly string[];
  /** All of them, inherited ones too. */
  readonly attributes: readonly Attribute[];
  /** The attribute groups that it names itself. */
  readonly groups: readonly AttributeGroup[];
  readonly anyAttribute: AnyAttribute | undefined;
  /** Set if its content is simple. */
  readonly text: SimpleType | undefined;
  readonly isMixed: boolean;
  readonly particle: Particle | undefined;
  /** What an extension adds to its base's particle. */
  readonly ownParticle: Particle | undefined;
}

export type Type = SimpleType | ComplexType;

export interface ValueConstraint extends Literal {
  readonly isFixed: boolean;
}

export interface Attribute extends Component {
  readonly name: QName;
  readonly type: SimpleType;
  readonly use: "optional" | "required" | "prohibited";
  readonly value: ValueConstraint | undefined;
}

export interface AttributeGroup extends Component {
  readonly name: QName;
  /** Those of the groups in it too. */
  readonly attributes: readonly Attribute[];
  readonly groups: readonly AttributeGroup[];
  readonly anyAttribute: AnyAttribute | undefined;
}

export type AnyAttribute = Pick<Wildcard, "namespaces" | "isChecked">;

export interface Element extends Component {
  readonly kind: "element";
  readonly name: QName;
  /** Resolved on first use, as a type may hold its own element. */
  type(): Type;
  /** What a type of its own is named after: a local element has the definition around it too. */
  readonly path: readonly string[];
  readonly isGlobal: boolean;
  readonly isAbstract: boolean;
  readonly isNillable: boolean;
  readonly blocked: readonly string[];
  readonly value: ValueConstraint | undefined;
  readonly alternatives: readonly Alternative[];
}

/** A type that an element has if its attributes pass a test: https://www.w3.org/TR/xmlschema11-1/#cTypeAlternative */
export interface Alternative {
  /** In XPath. None for the default. */
  readonly test: Literal | undefined;
  /** None if it is xs:error. */
  type(): Type | undefined;
}

export interface Wildcard extends Component {
  readonly kind: "wildcard";
  readonly namespaces: Namespaces;
  /** Whether what it takes must be valid, if the schemas declare it. */
  readonly isChecked: boolean;
}

export type Particle = Term<Element | Wildcard>;
