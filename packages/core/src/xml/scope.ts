import { type Binding, XML_URI } from "./names.js";

/** The prefix that elements of one namespace have been given in one scope. */
export interface Settled {
  readonly uri: string;
  /** The prefix that their codec has. */
  readonly wanted: string;
  readonly scope: Scope;
  readonly prefix: string;
  readonly earlier: Settled | undefined;
}

/** The namespace bindings in force at an element. It stays valid after the element has closed. */
export class Scope {
  /** The bindings that this scope adds, by prefix. The default namespace is under "". */
  readonly declared = new Map<string, string>();
  defaultUri: string;
  /** On an outermost scope: hears of each prefix that is asked for in vain. */
  onUnbound: ((prefix: string) => void) | undefined = undefined;
  /** When writing: the prefixes that the first few namespaces have been given here. */
  settled: Settled | undefined = undefined;
  settledCount = 0;
  /** When writing: what the open elements have from `.declare()`, innermost first, for the names inside it to use. */
  preferred: readonly Binding[] | undefined;
  /** Bindings that were found in outer scopes, kept so that a deep chain is not walked again. */
  private inherited: Map<string, string> | undefined = undefined;
  /** When writing: for each stem, the highest numbered prefix that is taken here. */
  private numbers: Map<string, number> | undefined = undefined;

  constructor(readonly parent?: Scope) {
    this.defaultUri = parent?.defaultUri ?? "";
    this.preferred = parent?.preferred;
  }

  declare(prefix: string, uri: string): void {
    this.declared.set(prefix, uri);
    if (prefix === "") this.defaultUri = uri;
  }

  preferredFor(uri: string): string | undefined {
    return this.preferred?.find(([prefix, bound]) => bound === uri && this.resolve(prefix) === uri)?.[0];
  }

  noteNumber(stem: string, number: number): void {
    this.numbers ??= new Map();
    this.numbers.set(stem, number);
  }

  /** Where the search for a free prefix can start, rather than at 1 each time. */
  highestNumber(stem: string): number {
    let highest = 0;
    for (let scope: Scope | undefined = this; scope; scope = scope.parent)
      highest = Math.max(highest, scope.numbers?.get(stem) ?? 0);
    return highest;
  }

  resolve(prefix: string): string | undefined {
    if (prefix === "") return this.defaultUri;
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const uri = scope.declared.get(prefix) ?? scope.inherited?.get(prefix);
      if (uri === undefined) {
        scope.onUnbound?.(prefix);
        continue;
      }
      if (scope !== this) {
        this.inherited ??= new Map();
        this.inherited.set(prefix, uri);
      }
      // XML 1.1 takes a binding back with an empty URI.
      return uri || undefined;
    }
    return prefix === "xml" ? XML_URI : undefined;
  }
}

/** The scope outside the root. Nothing is ever declared in it. */
export const EMPTY_SCOPE = new Scope();
