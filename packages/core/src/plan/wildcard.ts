import type { ElementPlan } from "./element.js";

/** The namespaces of which a wildcard takes any element. */
export interface Namespaces {
  /** If set, only these. */
  readonly only: readonly string[] | undefined;
  readonly except: readonly string[];
}

/** What takes an element of any name in some namespaces. */
export interface Wildcard extends Namespaces {
  readonly element: ElementPlan;
}

export function takesNamespace({ only, except }: Namespaces, uri: string): boolean {
  return (only?.includes(uri) ?? true) && !except.includes(uri);
}

/** Whether `a` takes all that `b` does. */
export function coversNamespaces(a: Namespaces, b: Namespaces): boolean {
  if (b.only) return b.only.every((uri) => takesNamespace(a, uri) || !takesNamespace(b, uri));
  return !a.only && a.except.every((uri) => b.except.includes(uri));
}

export function shareNamespace(a: Namespaces, b: Namespaces): boolean {
  return (a.only ?? b.only)?.some((uri) => takesNamespace(a, uri) && takesNamespace(b, uri)) ?? true;
}
