import { OUTERMOST_SCOPE, words, XML, XS } from "../names.js";
import type { Place } from "../problems.js";
import type {
  AnyAttribute,
  Attribute,
  AttributeGroup,
  ComplexType,
  Facets,
  Literal,
  SimpleType,
  Type,
} from "./components.js";
import { ALL_NAMESPACES } from "./namespaces.js";

// https://www.w3.org/TR/xmlschema-2/#built-in-datatypes

const place: Place = { file: "XML Schema" };

export const ANYTHING: AnyAttribute = { namespaces: ALL_NAMESPACES, isChecked: false };

export const ANY_TYPE: ComplexType = {
  kind: "complex",
  name: { namespace: XS, name: "anyType" },
  place,
  base: undefined,
  derivation: "restriction",
  isAbstract: false,
  blocked: [],
  attributes: [],
  groups: [],
  anyAttribute: ANYTHING,
  text: undefined,
  isMixed: true,
  particle: {
    kind: "leaf",
    leaf: { kind: "wildcard", ...ANYTHING, place },
    min: 0,
    max: Infinity,
  },
  ownParticle: undefined,
};

type Texts = { readonly [Name in keyof Facets]?: string | string[] };

function restriction(base: Type, texts: Texts = {}): SimpleType {
  const literals = (given: string | string[]): Literal[] =>
    [given].flat().map((text) => ({ text, scope: OUTERMOST_SCOPE, place }));
  return {
    kind: "simple",
    place,
    base,
    facets: Object.fromEntries(Object.entries(texts).map(([name, given]) => [name, literals(given)])),
  };
}

const SIMPLE_TYPES = new Map<string, SimpleType>();

function define(name: string, type: SimpleType): SimpleType {
  const named = { ...type, name: { namespace: XS, name } };
  SIMPLE_TYPES.set(name, named);
  return named;
}

export function builtIn(name: string): SimpleType {
  return SIMPLE_TYPES.get(name) as SimpleType;
}

export function builtInNamed(name: string): Type | undefined {
  return name === "anyType" ? ANY_TYPE : SIMPLE_TYPES.get(name);
}

export const builtInNames = (): string[] => ["anyType", ...SIMPLE_TYPES.keys()];

export const ANY_SIMPLE_TYPE = define("anySimpleType", restriction(ANY_TYPE));

const PRIMITIVES =
  "string boolean decimal float double duration dateTime time date gYearMonth gYear gMonthDay gDay gMonth hexBinary base64Binary anyURI QName NOTATION";
for (const name of words(PRIMITIVES)) define(name, restriction(ANY_SIMPLE_TYPE));

const signed = (bits: bigint): Texts => ({
  minInclusive: `${-(2n ** (bits - 1n))}`,
  maxInclusive: `${2n ** (bits - 1n) - 1n}`,
});
const unsigned = (bits: bigint): Texts => ({ maxInclusive: `${2n ** bits - 1n}` });

const DERIVED: readonly (readonly [name: string, base: string, facets?: Texts])[] = [
  ["normalizedString", "string", { whiteSpace: "replace" }],
  ["token", "normalizedString", { whiteSpace: "collapse" }],
  ["language", "token", { pattern: "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*" }],
  ["NMTOKEN", "token", { pattern: "\\c+" }],
  ["Name", "token", { pattern: "\\i\\c*" }],
  ["NCName", "Name", { pattern: "[^:]*" }],
  ["ID", "NCName"],
  ["IDREF", "NCName"],
  ["ENTITY", "NCName"],
  ["integer", "decimal"],
  ["nonPositiveInteger", "integer", { maxInclusive: "0" }],
  ["negativeInteger", "nonPositiveInteger", { maxInclusive: "-1" }],
  ["long", "integer", signed(64n)],
  ["int", "long", signed(32n)],
  ["short", "int", signed(16n)],
  ["byte", "short", signed(8n)],
  ["nonNegativeInteger", "integer", { minInclusive: "0" }],
  ["positiveInteger", "nonNegativeInteger", { minInclusive: "1" }],
  ["unsignedLong", "nonNegativeInteger", unsigned(64n)],
  ["unsignedInt", "unsignedLong", unsigned(32n)],
  ["unsignedShort", "unsignedInt", unsigned(16n)],
  ["unsignedByte", "unsignedShort", unsigned(8n)],
  // These three are of XML Schema 1.1.
  ["dateTimeStamp", "dateTime", { pattern: "[^T]*T[^Z+\\-]*[Z+\\-].*" }],
  ["yearMonthDuration", "duration", { pattern: "[^DT]*" }],
  ["dayTimeDuration", "duration", { pattern: "[^YMT]*(T.*)?" }],
];
for (const [name, base, facets] of DERIVED) define(name, restriction(builtIn(base), facets));
for (const item of ["NMTOKEN", "IDREF", "ENTITY"])
  define(item === "ENTITY" ? "ENTITIES" : `${item}S`, {
    ...restriction(ANY_SIMPLE_TYPE, { minLength: "1" }),
    item: builtIn(item),
  });

function xmlAttribute(name: string, type: SimpleType): [string, Attribute] {
  return [name, { name: { namespace: XML, name }, type, use: "optional", value: undefined, place }];
}

export const XML_ATTRIBUTES: ReadonlyMap<string, Attribute> = new Map([
  xmlAttribute("base", builtIn("anyURI")),
  xmlAttribute("lang", restriction(builtIn("token"), { pattern: "([a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*)?" })),
  xmlAttribute("space", restriction(builtIn("token"), { enumeration: ["default", "preserve"] })),
  xmlAttribute("id", builtIn("ID")),
]);

export const XML_SPECIAL_ATTRIBUTES: AttributeGroup = {
  name: { namespace: XML, name: "specialAttrs" },
  attributes: [...XML_ATTRIBUTES.values()],
  groups: [],
  anyAttribute: undefined,
  place,
};
