import { entryOf } from "../values/memo.js";
import { detach, interned } from "../values/strings.js";
import { type AttributeList, collapseSpaces } from "./doctype.js";
import { type ReadSettings, spend } from "./entities.js";
import type { Attribute, Events } from "./events.js";
import { tooDeep } from "./limits.js";
import { bindingFault, isNCName, qualified, undeclaredUri } from "./names.js";
import { EMPTY_SCOPE, Scope } from "./scope.js";
import { type TokenHandler, Tokenizer } from "./tokenizer.js";
import { orTolerate } from "./tolerance.js";

/** Characters of defaults that an element gets free of the limit, so that a long file may rely on them. */
const FREE_DEFAULTS = 256;
/** After each chunk the tokenizer compacts the token that it is in, and refuses one that is past its limit. */
const LONGEST_CHUNK = 256 * 1024;

/** Turns text into events with resolved names: https://www.w3.org/TR/xml-names/ */
export class Reader implements TokenHandler {
  readonly tokenizer: Tokenizer;
  /** Hears of each chunk before it is read. */
  onChunk: ((text: string) => void) | undefined = undefined;
  /** Set before reading, for a fragment that stands inside other elements. */
  scope = EMPTY_SCOPE;
  private readonly outerScopes: Scope[] = [];
  /** The latest prefix that was resolved. The next is usually the same. */
  private resolved = { prefix: "", scope: EMPTY_SCOPE, uri: "" };

  constructor(
    private readonly events: Events,
    private readonly settings: ReadSettings,
    /** Levels of elements around this document, if it is embedded. */
    private readonly outerDepth = 0,
    /** Namespace URIs to hand out in place of equal ones. */
    private readonly uris?: ReadonlyMap<string, string>,
  ) {
    this.tokenizer = new Tokenizer(this, settings);
  }

  /** How many elements are open. */
  get depth(): number {
    return this.outerDepth + this.outerScopes.length;
  }

  read(text: string): void {
    let at = 0;
    do {
      const chunk = text.length > LONGEST_CHUNK ? text.slice(at, at + LONGEST_CHUNK) : text;
      this.onChunk?.(chunk);
      this.tokenizer.tokenize(chunk);
      at += LONGEST_CHUNK;
    } while (at < text.length);
  }

  /** Ends the input, and refuses a document that is not complete. */
  end(): void {
    this.tokenizer.end();
  }

  startElement(written: string, given: Attribute[]): void {
    const { tokenizer } = this;
    const { limits } = this.settings;
    if (this.depth >= limits.depth) tokenizer.stop("limit", tooDeep(limits));
    const outer = this.scope;
    this.outerScopes.push(outer);
    const list = tokenizer.dtd?.attributeLists.get(written);
    let attributes = list ? this.withDefaults(given, list) : given;
    if (attributes.length > 0) attributes = this.resolveAttributes(attributes);
    const { scope } = this;
    const colon = written.indexOf(":");
    const prefix = colon < 0 ? "" : written.slice(0, colon);
    const name = colon < 0 ? written : written.slice(colon + 1);
    this.events.open({
      name,
      namespace: colon < 0 ? scope.defaultUri : this.resolvePrefix(prefix, name),
      prefix,
      attributes,
      scope,
      declares: scope !== outer,
      line: tokenizer.tokenLine,
      column: tokenizer.tokenColumn,
      start: tokenizer.tokenStart,
      tapeEnd: -1,
    });
  }

  characters(text: string): void {
    this.events.text(text);
  }

  endElement(): void {
    this.events.close(this.tokenizer.offset);
    this.scope = this.outerScopes.pop() ?? EMPTY_SCOPE;
  }

  private malformed(message: string): never {
    return this.tokenizer.stop("malformed", message);
  }

  private withDefaults(given: Attribute[], { defaults, tokenized }: AttributeList): Attribute[] {
    const attributes = [...given];
    const names = new Set(given.map(({ name }) => name));
    let added = 0;
    for (const [name, value] of defaults) {
      if (names.has(name)) continue;
      attributes.push({ name, namespace: "", prefix: "", value });
      added += name.length + value.length;
    }
    spend(this.settings, Math.max(0, added - FREE_DEFAULTS));
    for (const attribute of attributes) {
      if (tokenized.get(attribute.name)) attribute.value = collapseSpaces(attribute.value);
    }
    return attributes;
  }

  private resolveAttributes(given: Attribute[]): Attribute[] {
    let attributes = given;
    if (given.some(isDeclaration)) {
      this.scope = new Scope(this.scope);
      attributes = [];
      for (const attribute of given) {
        if (isDeclaration(attribute)) this.declare(attribute);
        else attributes.push(attribute);
      }
    }
    for (const attribute of attributes) {
      const colon = attribute.name.indexOf(":");
      if (colon < 0) continue;
      attribute.prefix = attribute.name.slice(0, colon);
      attribute.name = attribute.name.slice(colon + 1);
      attribute.namespace = this.resolvePrefix(attribute.prefix, attribute.name);
    }
    const repeated = findRepeated(attributes);
    if (repeated) this.malformed(`The attribute ${qualified(repeated)} appears twice.`);
    return attributes;
  }

  private declare({ name, value }: Attribute): void {
    const prefix = name.slice("xmlns:".length);
    // https://www.w3.org/TR/xml-names11/#scoping: the prefix must be one that could be bound.
    const undeclares = value === "" && this.tokenizer.entities.isXml11;
    const fault =
      name === "xmlns:" ? "xmlns: lacks its prefix." : bindingFault(prefix, undeclares ? "-" : value);
    if (fault) this.malformed(fault);
    if (this.scope.declared.has(prefix)) this.malformed(`The attribute ${name} appears twice.`);
    this.scope.declare(detach(prefix), this.uris?.get(value) ?? interned(value));
  }

  private resolvePrefix(prefix: string, name: string): string {
    // saxes has checked the name as a whole, so one that goes on with a letter is legal but for a second colon.
    const first = name.charCodeAt(0) | 32;
    const legal = first >= 97 && first <= 122 ? !name.includes(":") : isNCName(name);
    if (!prefix || !legal) this.malformed(`${prefix}:${name} is not a legal name.`);
    const { scope, resolved } = this;
    if (resolved.scope === scope && resolved.prefix === prefix) return resolved.uri;
    const uri = scope.resolve(prefix);
    if (uri === undefined) return this.undeclared(prefix);
    this.resolved = { prefix, scope, uri };
    return uri;
  }

  private undeclared(prefix: string): string {
    const fault = `The prefix ${prefix} is not declared: xmlns:${prefix}="…" is missing.`;
    if (prefix === "xmlns") this.malformed(fault);
    if (!this.settings.tolerate?.includes("undeclared-prefix"))
      this.malformed(fault + orTolerate("undeclared-prefix"));
    this.tokenizer.tolerated(fault);
    return undeclaredUri(prefix);
  }
}

function isDeclaration({ name }: Attribute): boolean {
  return name.charCodeAt(0) === 120 && (name === "xmlns" || name.startsWith("xmlns:"));
}

/** https://www.w3.org/TR/xml-names/#uniqAttrs */
export function findRepeated<T extends { name: string; namespace: string }>(
  list: readonly T[],
): T | undefined {
  if (list.length > 8) {
    // Not one key made of both, which would copy a long URI for each attribute.
    const byNamespace = new Map<string, Set<string>>();
    return list.find(({ name, namespace }) => {
      const seen = entryOf(byNamespace, namespace, () => new Set());
      return seen.size === seen.add(name).size;
    });
  }
  for (let at = 1; at < list.length; at++) {
    for (let before = 0; before < at; before++) {
      if (list[at].name === list[before].name && list[at].namespace === list[before].namespace)
        return list[at];
    }
  }
  return undefined;
}
