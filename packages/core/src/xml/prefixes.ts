import { Fatal } from "../issues/issue.js";
import { type Binding, type Name, type NamespaceInfo, XML_URI } from "./names.js";
import { Scope, type Settled } from "./scope.js";

/** Prefixes beyond this number are declared where they are used, so that the root stays within a reader's limit. */
const MAX_ON_ROOT = 4000;
/** Up to this number, the numbered prefixes are searched for one that is already bound to the URI. */
const FEW = 16;

/** Chooses the prefixes of the output, and where each is declared. */
export class Prefixes {
  readonly root = new Scope();
  scope = this.root;
  /** Whether the root's start tag can still take declarations. */
  rootIsOpen = true;
  /** Hears of each QName that is spelt for a value. */
  onValue: ((name: Name, prefix: string) => void) | undefined = undefined;
  /** The scope around each open element. The root has none. */
  private readonly outer: (Scope | undefined)[] = [];
  /** The prefix of the open start tag's name, and those that its attributes and values rely on. */
  private elementPrefix: string | undefined = undefined;
  private relied: Set<string> | undefined = undefined;
  /** The prefix that the latest element got. The next is usually in the same namespace and scope. */
  private recent: Settled | undefined = undefined;
  /** The prefix that each URI has been given. Made when the first is. */
  private chosen: Map<string, string> | undefined = undefined;
  /** Prefixes that a text which is already written needs to stay unbound. */
  private offRoot: Set<string> | undefined = undefined;

  constructor(
    private readonly overrides: readonly Binding[],
    /** The codec's namespaces, whose prefixes suit a QName that brings none. */
    private readonly known: readonly NamespaceInfo[],
    /** Writes a declaration into the open start tag. Not called for the root's. */
    private readonly write: (prefix: string, uri: string) => void,
  ) {}

  /** Opens an element, with `bindings` declared on it, and gives its prefix. A raw one keeps its own. */
  enter(namespace: Name, given: readonly Binding[] | undefined, raw: boolean): string {
    const { declares } = namespace;
    const bindings = declares ? this.withDeclared(declares, given) : given;
    const isRoot = this.outer.length === 0;
    this.outer.push(isRoot ? undefined : this.scope);
    this.elementPrefix = this.relied = undefined;
    if (bindings)
      for (const [prefix, uri] of bindings) {
        // Beside a needless xmlns="", libxml2 cannot resolve an xsi:type.
        if (prefix || uri || this.scope.defaultUri) this.declare(prefix, uri);
        else this.rely(prefix);
      }
    if (isRoot) for (const [prefix, uri] of this.overrides) this.declareOnRoot(prefix, uri);
    if (declares && bindings)
      this.ownScope().preferred = [
        ...new Map([...(this.scope.preferred ?? []).toReversed(), ...bindings]),
      ].reverse();
    const settled = raw ? undefined : this.settled(namespace);
    const prefix = settled ?? this.forElement(namespace, raw);
    this.elementPrefix = prefix;
    if (!raw && settled === undefined) {
      const { scope } = this;
      this.recent = { uri: namespace.uri, wanted: namespace.prefix, scope, prefix, earlier: scope.settled };
      if (scope.settledCount++ < FEW) scope.settled = this.recent;
    }
    return prefix;
  }

  /** The prefix of a child, if it is known to need no declaration. */
  settled({ uri, prefix, declares }: Name): string | undefined {
    const { recent, scope } = this;
    if (declares !== undefined) return undefined;
    if (recent !== undefined && recent.scope === scope && recent.uri === uri && recent.wanted === prefix)
      return recent.prefix;
    let known = scope.settled;
    while (known !== undefined && (known.uri !== uri || known.wanted !== prefix)) known = known.earlier;
    this.recent = known ?? recent;
    return known?.prefix;
  }

  /** Whether a child would make its namespace the default one, and declare nothing else. */
  becomesDefault({ uri, prefix, declares }: Name): boolean {
    if (declares !== undefined || this.scope.preferred !== undefined) return false;
    return prefix === "" && this.overrides.length === 0 && uri !== this.scope.defaultUri && uri !== XML_URI;
  }

  leave(): void {
    this.scope = this.outer.pop() ?? this.root;
  }

  /** A prefix for an attribute or a QName, which the default namespace does not reach. */
  explicit({ uri, prefix }: NamespaceInfo, raw: boolean): string {
    const preferred = prefix || (this.known.find((namespace) => namespace.uri === uri)?.prefix ?? "");
    return this.rely(
      this.bind(
        (raw && prefix) || this.scope.preferredFor(uri) || this.chosen?.get(uri) || preferred,
        uri,
        raw,
      ),
    );
  }

  /** A prefix for a QName in a value. There is none for no namespace inside a default one. */
  forValue(name: Name): string | undefined {
    const { uri } = name;
    const isDefault = uri === this.scope.defaultUri || (!uri && this.makeDefault(uri));
    if (!isDefault && !uri) return undefined;
    const prefix = isDefault ? this.rely("") : this.explicit(name, false);
    this.onValue?.(name, prefix);
    return prefix;
  }

  /** Declares the codec's prefixes that are `wanted` on the root, ahead of their use. */
  reserveKnown(wanted: (namespace: NamespaceInfo) => boolean): void {
    for (const { prefix, uri } of this.rootIsOpen ? this.known.filter(wanted) : []) {
      const overridden = this.overrides.some((binding) => binding[1] === uri);
      if (!overridden && !this.chosen?.has(uri)) this.declareOnRoot(prefix, uri);
    }
  }

  /** Runs `read`, which reads back what was written. A prefix that it finds unbound stays so in that place. */
  keepingUnbound<T>(read: () => T): T {
    this.root.onUnbound = (prefix) => {
      this.offRoot ??= new Set();
      this.offRoot.add(this.rely(prefix));
    };
    try {
      return read();
    } finally {
      this.root.onUnbound = undefined;
    }
  }

  /** The open element's scope, made its own so that declarations can be added to it. */
  ownScope(): Scope {
    if (this.scope === this.outer.at(-1)) this.scope = new Scope(this.scope);
    return this.scope;
  }

  /** What an element `declares`, under the prefixes of the options, and what its data needs besides. That comes first. */
  private withDeclared(declares: readonly Binding[], given: readonly Binding[] = []): Binding[] {
    const own = declares.map((binding) => this.overrides.find(([, uri]) => uri === binding[1]) ?? binding);
    return [...new Map([...own, ...given])];
  }

  private declareOnRoot(prefix: string, uri: string): void {
    if (!prefix || this.root.resolve(prefix) !== undefined || this.offRoot?.has(prefix)) return;
    this.choose(uri, prefix);
    this.root.declare(prefix, uri);
  }

  private choose(uri: string, prefix: string): void {
    this.chosen ??= new Map();
    if (!this.chosen.has(uri) && this.chosen.size < MAX_ON_ROOT) this.chosen.set(uri, prefix);
  }

  private forElement({ uri, prefix }: NamespaceInfo, raw: boolean): string {
    let wanted = prefix;
    if (!raw && (prefix !== "" || this.overrides.length > 0)) {
      const override = this.overrides.find((binding) => binding[1] === uri);
      wanted = override ? override[0] : prefix && (this.chosen?.get(uri) ?? prefix);
    }
    if (!raw) wanted = this.scope.preferredFor(uri) ?? wanted;
    if (wanted === "" && (this.scope.defaultUri === uri || this.makeDefault(uri))) return "";
    if (uri) return this.bind(wanted, uri, raw);
    throw new Fatal("namespace", "An element in no namespace cannot declare a default namespace.");
  }

  private makeDefault(uri: string): boolean {
    if (uri === XML_URI || !this.isFree("")) return false;
    this.declare("", uri);
    return true;
  }

  /** `wanted` if it is or can be bound to `uri`, else a numbered prefix like it. */
  private bind(wanted: string, uri: string, raw: boolean): string {
    if (uri === XML_URI) return "xml";
    if (wanted && this.tryToBind(wanted, uri, raw, raw)) return wanted;
    const stem = wanted || "ns";
    let number = this.scope.highestNumber(stem);
    while (!this.tryToBind(`${stem}${++number}`, uri, raw, false));
    const prefix = `${stem}${number}`;
    if (number > FEW) (this.scope.declared.has(prefix) ? this.scope : this.root).noteNumber(stem, number);
    return prefix;
  }

  private tryToBind(prefix: string, uri: string, raw: boolean, mayRebind: boolean): boolean {
    const bound = this.scope.resolve(prefix);
    if (bound === uri) return true;
    if (bound === undefined ? this.relied?.has(prefix) : !(mayRebind && this.isFree(prefix))) return false;
    const fitsRoot = this.rootIsOpen && this.root.declared.size < MAX_ON_ROOT && !this.offRoot?.has(prefix);
    if (raw || !fitsRoot) this.declare(prefix, uri);
    else this.root.declare(prefix, uri);
    if (!raw) this.choose(uri, prefix);
    return true;
  }

  private rely(prefix: string): string {
    this.relied ??= new Set();
    this.relied.add(prefix);
    return prefix;
  }

  /** Whether the open start tag may give `prefix` a new meaning. */
  private isFree(prefix: string): boolean {
    if (this.scope !== this.outer.at(-1) && this.scope.declared.has(prefix)) return false;
    return prefix !== this.elementPrefix && !this.relied?.has(prefix);
  }

  private declare(prefix: string, uri: string): void {
    this.ownScope().declare(prefix, uri);
    if (this.scope !== this.root) this.write(prefix, uri);
  }
}
