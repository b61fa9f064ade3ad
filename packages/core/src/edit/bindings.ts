import { accepts, type Binding, type Name, qualified, XML_URI } from "../xml/names.js";
import { usedPrefixes } from "../xml/raw.js";
import { Scope } from "../xml/scope.js";
import type { SourceElement } from "./source.js";
import { TEXT_ITEM, type Written, withQNames } from "./written.js";

/** What all start tags of one edit know of namespaces. */
export interface KnownNamespaces {
  /** For each URI of the codec, the one that the document has in its place: the same, or an alias. */
  readonly spelt: Map<string, string>;
  /** For each URI, the innermost open element that has it in its `.declare()`. */
  declarers: ReadonlyMap<string, { readonly prefix: string; readonly bindings: Bindings }>;
}

/** Every prefix that is bound in `scope`, innermost first. */
export function* prefixesIn(scope: Scope): Generator<string> {
  for (let at: Scope | undefined = scope; at; at = at.parent) yield* at.declared.keys();
}

/** What an element's data relies on: its own declarations and, if it is raw, the prefixes in its values. */
export function neededBy({ bindings, attributes, children, isRaw, scope }: Written): Map<string, string> {
  const raw = attributes.flatMap(({ isRaw, name, text }) =>
    isRaw ? { name: name.name, namespace: name.uri, value: text } : [],
  );
  const texts = isRaw ? children.filter(({ name }) => name === TEXT_ITEM).map(({ text }) => text) : [];
  const needed = new Map(bindings);
  for (const prefix of usedPrefixes(raw, texts, scope)) {
    const uri = scope.resolve(prefix);
    if (uri !== undefined) needed.set(prefix, uri);
  }
  return needed;
}

/** The prefixes of one start tag: those in scope where they will do, and else new ones. */
export class Bindings {
  scope: Scope;
  readonly added: Binding[] = [];
  /** The prefixes that the tag has used, which must keep their meaning. */
  private readonly used = new Set<string>();

  constructor(
    private readonly outer: Scope,
    private readonly known: KnownNamespaces,
    /** None if the element is new, so that nothing in it relies on a prefix yet. */
    private readonly source?: SourceElement,
  ) {
    this.scope = outer;
  }

  declare(prefix: string, uri: string): void {
    if (this.scope === this.outer) this.scope = new Scope(this.outer);
    this.scope.declare(prefix, uri);
    this.added.push([prefix, uri]);
    this.used.add(prefix);
  }

  /** Has `prefix` stand for `uri`, unless something relies on its other meaning. Says whether it does. */
  bind(prefix: string, uri: string): boolean {
    const bound = this.scope.resolve(prefix);
    if (bound === uri) this.used.add(prefix);
    else if (this.isFree(prefix) || (!this.source && !this.used.has(prefix))) this.declare(prefix, uri);
    else return false;
    return true;
  }

  /** The URI that the document has for that of raw data. */
  rawUri(uri: string): string {
    return (uri && this.known.spelt.get(uri)) || uri;
  }

  /** The name as it is to be spelt. `hints` are the prefixes of the neighbours. */
  spell(
    name: Name,
    use: "element" | "attribute" | "value",
    isRaw = false,
    hints: readonly string[] = [],
  ): string {
    const uri = isRaw ? this.rawUri(name.uri) : this.uriOf(name);
    const mayBeDefault = use !== "attribute";
    const spelling = (prefix: string): string => qualified({ prefix, name: name.name });
    if (uri === XML_URI) return spelling("xml");
    if (uri === "" && mayBeDefault) this.bind("", "");
    if (uri === "") return name.name;
    const isUsable = (prefix: string): boolean => prefix !== "" || mayBeDefault;
    if (isRaw && isUsable(name.prefix) && this.bind(name.prefix, uri)) return spelling(name.prefix);
    const fits = (prefix: string): boolean => isUsable(prefix) && this.scope.resolve(prefix) === uri;
    const own = this.added.map(([prefix]) => prefix);
    const known = [...own, ...hints, "", name.prefix].find(fits) ?? [...prefixesIn(this.scope)].find(fits);
    if (known !== undefined) {
      this.used.add(known);
      return spelling(known);
    }
    const declarer = this.known.declarers.get(name.uri);
    if (declarer && this.isFree(declarer.prefix) && declarer.bindings.bind(declarer.prefix, uri)) {
      this.used.add(declarer.prefix);
      return spelling(declarer.prefix);
    }
    if (use === "element" && name.prefix === "" && this.bind("", uri)) return name.name;
    let prefix = name.prefix;
    for (let number = 1; !prefix || !this.isFree(prefix); number++)
      prefix = `${name.prefix || "ns"}${number}`;
    this.declare(prefix, uri);
    return spelling(prefix);
  }

  /** The text of `node`, with its QNames spelt for this tag. */
  textOf(node: Written): string {
    return withQNames(node, (name) => this.spell(name, "value"));
  }

  /** A prefix that is not declared may yet be in use, where that is tolerated. */
  private isFree(prefix: string): boolean {
    if (this.scope.resolve(prefix) !== undefined) return false;
    if (!this.source?.document.settings.tolerate?.includes("undeclared-prefix")) return true;
    const { document, from, to } = this.source;
    return !document.source.slice(from, to).includes(`${prefix}:`);
  }

  private uriOf(name: Name): string {
    const found = this.known.spelt.get(name.uri);
    if (found !== undefined && accepts(name, found)) return found;
    if (name.aliases.length === 0) return name.uri;
    const inScope = new Set([...prefixesIn(this.scope)].map((prefix) => this.scope.resolve(prefix)));
    return [name.uri, ...name.aliases].find((uri) => inScope.has(uri)) ?? name.uri;
  }
}
