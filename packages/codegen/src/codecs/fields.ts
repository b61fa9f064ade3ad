import { capitalized } from "../names.js";
import {
  arrayOf,
  type Code,
  call,
  constant,
  type Declaration,
  literal,
  method,
  objectOf,
  type Parts,
  type Piece,
  plain,
  property,
  spread,
} from "../print/code.js";
import { paragraphs } from "../print/comments.js";
import {
  arrayType,
  declared,
  genericType,
  intersectionType,
  type Member,
  named,
  objectType,
  unionType,
} from "../print/types.js";
import type { Occurs } from "../terms/term.js";
import { type Groundwork, privately, RANKS } from "./groundwork.js";

// The fields of a shape, as code and as a type at once.

export interface Field {
  readonly key: string;
  readonly code: Code;
  /** Its key in the type, unless it is lifted. */
  readonly member?: Member;
  /** What it adds to the type if it is. */
  readonly lifted?: Code;
  /** The keys that it adds then, and whether it can have a value with only some keys. */
  readonly keys?: { readonly all: readonly string[]; canDoWith(keys: readonly string[]): boolean };
  /** Set if it is a lifted choice that must be there. */
  readonly branches?: readonly Field[];
}

/** Fields that several shapes share, by a spread and by `extends`. */
export interface SharedFields {
  readonly fields: Declaration;
  readonly type: Declaration;
  readonly isInterface: boolean;
}

export type Entry = Field | SharedFields;

export function field(
  key: string,
  { code, type }: Piece,
  presence: Member["presence"] = "required",
  documentation?: string,
): Field {
  return { key, code, member: { key, type, presence, documentation } };
}

export function optionalField(key: string, { code, type }: Piece, documentation?: string): Field {
  return field(key, { code: method(code, "optional"), type }, "optional", documentation);
}

export function defaultField(
  key: string,
  { code, type }: Piece,
  value: unknown,
  documentation?: string,
): Field {
  return field(key, { code: method(code, "default", literal(value)), type }, "default", documentation);
}

/** The field of what occurs so often. An array that may be empty may be left out. */
export function occurring(key: string, piece: Piece, { min, max }: Occurs, documentation?: string): Field {
  if (max === 1)
    return min === 0
      ? optionalField(key, piece, documentation)
      : field(key, piece, "required", documentation);
  let code = call("x.array", piece.code);
  if (min > 0) code = method(code, min === max ? "length" : "min", literal(min));
  if (min < max && max <= Number.MAX_SAFE_INTEGER) code = method(code, "max", literal(max));
  const array = { code, type: arrayType(piece.type) };
  const text = paragraphs(
    documentation,
    min > 0 || max < Infinity ? `${capitalized(countOf(min, max))}.` : undefined,
  );
  return min === 0 ? defaultField(key, array, [], text) : field(key, array, "required", text);
}

/** "1 to 35", "at most 3" and the like. */
export function countOf(min: number, max: number): string {
  if (min === max) return `exactly ${min}`;
  return max === Infinity ? `at least ${min}` : min === 0 ? `at most ${max}` : `${min} to ${max}`;
}

export function nullable({ code, type }: Piece): Piece {
  return { code: method(code, "nullable"), type: unionType([type, plain("null")]) };
}

export function fieldsCode(entries: readonly Entry[], isTall?: boolean): Code {
  return objectOf(
    entries.map((entry) => ("fields" in entry ? spread(entry.fields) : property(entry.key, entry.code))),
    isTall,
  );
}

export function isInterface(entries: readonly Entry[]): boolean {
  return entries.every((entry) => ("fields" in entry ? entry.isInterface : !entry.lifted));
}

const basesOf = (entries: readonly Entry[]): Code[] =>
  entries.flatMap((entry) => ("fields" in entry ? named(entry.type) : []));
const membersOf = (entries: readonly Entry[]): Member[] =>
  entries.flatMap((entry) => ("fields" in entry ? [] : (entry.member ?? [])));

export function fieldsType(entries: readonly Entry[], isTall?: boolean): Code {
  const members = membersOf(entries);
  const lifted = entries.flatMap((entry) => ("fields" in entry ? [] : (entry.lifted ?? [])));
  const parts = [
    ...basesOf(entries),
    ...(members.length > 0 ? [objectType(members, isTall)] : []),
    ...lifted,
  ];
  return parts.length > 0 ? intersectionType(parts) : plain("object");
}

/** The type of a declaration with these fields: an interface where that can say it. */
export function declaredType(entries: readonly Entry[]): Pick<Parts, "type" | "bases"> {
  const members = membersOf(entries);
  if (!isInterface(entries) || members.length + basesOf(entries).length === 0)
    return { type: fieldsType(entries, true) };
  return { type: objectType(members, true), bases: basesOf(entries) };
}

export function shapePiece(builder: "seq" | "all", entries: readonly Entry[]): Piece {
  return { code: call(`x.${builder}`, fieldsCode(entries)), type: fieldsType(entries) };
}

export function choicePiece(branches: readonly Field[], groundwork: Groundwork): Piece {
  const type = genericType(
    named(groundwork.oneOf),
    unionType(branches.map((branch) => fieldsType([branch]))),
  );
  return { code: call("x.choice", fieldsCode(branches)), type };
}

/** Brackets that add nothing to the depth, so that nested groups do not march off to the right. */
function wrapped(builder: string, inner: Code): Code {
  return { ...call(builder, { ...inner, hugs: true }), hugs: false };
}

export function grouped({ code, type }: Piece): Piece {
  return { code: wrapped("x.group", code), type };
}

export function liftedField(key: string, shape: Piece, isOptional: boolean, groundwork: Groundwork): Field {
  const code = wrapped("x.lift", grouped(shape).code);
  if (!isOptional) return { key, code, lifted: shape.type };
  return { key, code: method(code, "optional"), lifted: genericType(named(groundwork.orNone), shape.type) };
}

/** One variant of `x.any()` or `x.mixed()`. */
export interface Variant extends Piece {
  readonly key: string;
  /** None if it is the key. */
  readonly kind?: string;
}

function variantsType(variants: readonly Variant[]): Code {
  const member = (key: string, type: Code): Member => ({ key, type, presence: "required" });
  return unionType(
    variants.map(({ key, kind = key, type }) =>
      objectType([member("kind", literal(kind)), member("value", type)]),
    ),
  );
}

/** The compiler gives up on a union of a thousand members that is in an array, or must be inferred to fit a type. */
export const MANY_VARIANTS = 500;

const PART = 100;

/** The members of a union that is too large for the compiler, as smaller unions which it checks one at a time. */
export function annotatedParts<T>(
  members: readonly T[],
  name: string,
  unionOf: (part: readonly T[]) => Piece,
): Piece[] {
  return Array.from({ length: Math.ceil(members.length / PART) }, (_, at) => {
    const { code, type } = unionOf(members.slice(at * PART, (at + 1) * PART));
    return declared(privately([name], RANKS.derived + 1, () => ({ value: code, type, isAnnotated: true })));
  });
}

export function anyPiece(variants: readonly Variant[]): Piece {
  if (variants.length > 2 * MANY_VARIANTS)
    return unionPiece(annotatedParts(variants, "SomeVariants", anyPiece));
  const code = call("x.any", fieldsCode(variants));
  const apart = (): Code => constant(privately(["variants"], RANKS.derived + 1, () => ({ value: code })));
  return { code: variants.length > MANY_VARIANTS ? apart() : code, type: variantsType(variants) };
}

export function mixedPiece(variants: readonly Variant[]): Piece {
  return {
    code: call("x.mixed", fieldsCode(variants)),
    type: arrayType(unionType([plain("string"), variantsType(variants)])),
  };
}

export function contentOf({ code, type }: Piece): Piece {
  return { code: call("x.content", code), type };
}

/** `before` is what the builder takes before its options. */
export function unionPiece(options: readonly Piece[], builder = "x.union", ...before: Code[]): Piece {
  return {
    code: call(builder, ...before, arrayOf(options.map(({ code }) => code))),
    type: unionType(options.map(({ type }) => type)),
  };
}
