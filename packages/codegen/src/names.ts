import * as x from "@ambixml/core";
import { entryOf } from "./memo.js";

export const XS = "http://www.w3.org/2001/XMLSchema";
export const XSI = "http://www.w3.org/2001/XMLSchema-instance";
export const WSDL = "http://schemas.xmlsoap.org/wsdl/";
export const XML = "http://www.w3.org/XML/1998/namespace";

/** The `xsi:` attributes by which a document says where its schema is. */
export const SCHEMA_HINTS: readonly string[] = ["schemaLocation", "noNamespaceSchemaLocation"];

export interface QName {
  /** `""` for none. */
  readonly namespace: string;
  readonly name: string;
}

/** URIs by prefix. The default namespace is under `""`. */
export type Scope = Readonly<Record<string, string>>;

export const OUTERMOST_SCOPE: Scope = Object.assign(Object.create(null), { "": "", xml: XML });

export function scopeWith(outer: Scope, declared: Scope | undefined): Scope {
  return declared ? Object.assign(Object.create(null), outer, declared) : outer;
}

/** None if its prefix is not declared. */
export function resolveQName(text: string, scope: Scope): QName | undefined {
  const written = text.trim();
  const colon = written.indexOf(":");
  const namespace: string | undefined = scope[written.slice(0, Math.max(colon, 0))];
  return namespace === undefined ? undefined : { namespace, name: written.slice(colon + 1) };
}

/** One string for a name, as `{namespace}name`. */
export function idOf({ namespace, name }: QName): string {
  return `{${namespace}}${name}`;
}

/** The items that share a name, by its id. */
export function groupedByName<T extends { readonly name: QName }>(items: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) entryOf(groups, idOf(item.name), () => []).push(item);
  return groups;
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function words(text: string | undefined): string[] {
  return text?.match(/[^ \t\n\r]+/g) ?? [];
}

/** Hands out each name once. */
export class NamePool {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  /** The first of `wanted` that is free, or else the last with a number. */
  take(...wanted: string[]): string {
    let name = wanted.find((candidate) => !this.taken.has(candidate));
    for (let number = 2; name === undefined || this.taken.has(name); number++)
      name = `${wanted.at(-1)}${number}`;
    this.taken.add(name);
    return name;
  }
}

const qualifiedNames = x.element("name", x.qname());

/** Whether `name` is legal as a local name. The core is the judge. */
export function isName(name: string): boolean {
  return qualifiedNames.safeEncode({ namespace: "", name }).success;
}

/** The one that is there most often. Of several, the first. */
export function commonest(texts: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
