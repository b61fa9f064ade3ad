import { isNamed, type Name, nameIn, XSI } from "./names.js";
import type { Scope } from "./scope.js";
import { trim } from "./text.js";

export interface Attribute {
  name: string;
  namespace: string;
  prefix: string;
  value: string;
}

/** A start tag, with its names resolved. */
export interface Tag {
  readonly name: string;
  readonly namespace: string;
  readonly prefix: string;
  /** Without the `xmlns` declarations. */
  readonly attributes: readonly Attribute[];
  readonly scope: Scope;
  /** Whether `scope` is this tag's own rather than an ancestor's. */
  readonly declares: boolean;
  /** 0 where the events do not come from text. */
  readonly line: number;
  readonly column: number;
  /** The offset of `<` in the source or, with no source, another number that no other tag has. */
  readonly start: number;
  /** On a tape: the index of the element's end. While that is to come, -2 minus the index of its parent. */
  tapeEnd: number;
}

export interface Events {
  open(tag: Tag): void;
  text(text: string): void;
  /** `end` is the source offset just past the element. */
  close(end: number): void;
}

export const XSI_NIL = nameIn(XSI, "nil");

export function findAttribute(tag: Tag, name: Name): Attribute | undefined {
  for (const attribute of tag.attributes) if (isNamed(attribute, name)) return attribute;
  return undefined;
}

/** https://www.w3.org/TR/xmlschema-1/#xsi_nil */
export function isNil(tag: Tag): boolean {
  const nil = tag.attributes.length > 0 ? findAttribute(tag, XSI_NIL) : undefined;
  return nil !== undefined && meansNil(nil.value);
}

export function meansNil(text: string): boolean {
  return /^(true|1)$/i.test(trim(text));
}
