import { Fatal, Rejection } from "../issues/issue.js";
import { type Charset, canWrite } from "./byte-encoder.js";
import { Escaper, type InvalidChars, type TextPlace } from "./escape.js";
import type { Attribute, Events } from "./events.js";
import type { Name, NamespaceInfo } from "./names.js";
import { type Binding, Prefixes } from "./prefixes.js";

export interface WriteSettings {
  readonly indent: string;
  readonly selfClosing: boolean;
  readonly prefixes: readonly Binding[];
  readonly invalidChars: InvalidChars;
  readonly charset: Charset;
}

/** Deeper than any document. */
const NEVER = 2 ** 29;

/** Builds XML text. The names it is given must be legal ones. */
export class Writer {
  /** Elements opened so far. */
  elements = 0;
  /** Hears every event too, while it is set. */
  tap: Events | undefined = undefined;
  readonly prefixes: Prefixes;
  readonly escaper: Escaper;

  private out = "";
  /** The root's start tag up to its declarations, which are added when it is taken. */
  private head = "";
  /** Declarations that the open start tag has yet to write. */
  private declarations = "";
  private readonly names: string[] = [];
  private inStartTag = false;
  private afterElement = false;
  /** The depth from which whitespace would be content. */
  private inlineFrom: number;
  private tapped: Attribute[] | undefined = undefined;

  constructor(
    private readonly settings: WriteSettings,
    known: readonly NamespaceInfo[] = [],
  ) {
    this.inlineFrom = settings.indent ? NEVER : 0;
    this.escaper = new Escaper(settings.invalidChars, settings.charset);
    this.prefixes = new Prefixes(settings.prefixes, known, (prefix, uri) => {
      this.declarations += this.declaration(prefix, uri);
    });
  }

  get length(): number {
    return this.out.length;
  }

  open(name: Name, bindings?: readonly Binding[], raw = false): void {
    const depth = this.names.length;
    this.elements++;
    if (this.inStartTag) this.addToStartTag(">");
    if (depth < this.inlineFrom && depth > 0) this.newLine(depth);
    const prefix = this.prefixes.enter(name, bindings, raw);
    const written = this.spell(prefix, name.name);
    if (depth === 0) this.head = `<${written}`;
    else this.out += `<${written}`;
    this.names.push(written);
    this.inStartTag = true;
    this.tapped = undefined;
    if (this.tap) this.tapOpen(this.tap, name, prefix);
  }

  attribute(name: Name, value: string, raw = false): Rejection | undefined {
    const escaped = this.escaper.escape(value, "attribute");
    if (escaped instanceof Rejection) return escaped;
    const prefix = name.uri && this.prefixes.explicit(name, raw);
    this.addToStartTag(` ${this.spell(prefix, name.name)}="${escaped}"`);
    this.tapped?.push({ name: name.name, namespace: name.uri, prefix, value });
    return undefined;
  }

  text(text: string, place: TextPlace): Rejection | undefined {
    const escaped = this.escaper.escape(text, place);
    if (escaped instanceof Rejection) return escaped;
    if (escaped === "") return undefined;
    if (this.inStartTag) this.addToStartTag(">");
    this.out += escaped;
    this.inStartTag = this.afterElement = false;
    if (text) this.tap?.text(text);
    return undefined;
  }

  /** Adds no whitespace anywhere inside the open element. */
  inline(): void {
    this.inlineFrom = Math.min(this.inlineFrom, this.names.length);
  }

  close(): void {
    const depth = this.names.length;
    const name = this.names.pop();
    if (this.inStartTag) this.addToStartTag(this.settings.selfClosing ? "/>" : `></${name}>`);
    else {
      if (this.afterElement && depth < this.inlineFrom) this.newLine(depth - 1);
      this.out += `</${name}>`;
    }
    if (this.inlineFrom === depth) this.inlineFrom = NEVER;
    this.prefixes.leave();
    this.inStartTag = false;
    this.afterElement = true;
    this.tap?.close(0);
  }

  /** Hands over what has been written since the last call. */
  take(): string {
    let text = this.out;
    if (this.prefixes.rootIsOpen) {
      let declarations = "";
      for (const [prefix, uri] of this.prefixes.root.declared) {
        const declaration = this.declaration(prefix, uri);
        declarations = prefix ? declarations + declaration : declaration + declarations;
      }
      text = this.head + declarations + text;
    }
    this.prefixes.rootIsOpen = false;
    this.out = "";
    return text;
  }

  /** Adds to the open start tag, after the declarations that wait. */
  private addToStartTag(text: string): void {
    this.out += this.declarations + text;
    this.declarations = "";
  }

  private newLine(depth: number): void {
    this.out += `\n${this.settings.indent.repeat(depth)}`;
  }

  private tapOpen(tap: Events, { name, uri }: Name, prefix: string): void {
    const attributes: Attribute[] = [];
    this.tapped = attributes;
    // A value may yet declare a prefix here, so the tag needs a scope of its own now.
    const scope = this.prefixes.ownScope();
    tap.open({
      name,
      namespace: uri,
      prefix,
      attributes,
      scope,
      declares: false,
      line: 0,
      column: 0,
      start: 0,
    });
  }

  private declaration(prefix: string, uri: string): string {
    const escaped = this.escaper.escape(uri, "attribute");
    if (escaped instanceof Rejection) throw new Fatal("invalid_value", escaped.problems[0].message);
    return ` ${prefix ? this.spell("xmlns", prefix) : "xmlns"}="${escaped}"`;
  }

  private spell(prefix: string, local: string): string {
    const name = prefix ? `${prefix}:${local}` : local;
    if (canWrite(this.settings.charset, name)) return name;
    throw new Fatal("encoding", `The name ${name} has a character that the encoding lacks. Write UTF-8.`);
  }
}
