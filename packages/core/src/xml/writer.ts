import { Fatal, Rejection } from "../issues/issue.js";
import { type Charset, canWrite } from "./byte-encoder.js";
import { Escaper, type InvalidChars, needsCare, type TextPlace } from "./escape.js";
import type { Attribute, Events } from "./events.js";
import { type Name, type NamespaceInfo, qualified, type Spelling, XML_URI, XSI_URI } from "./names.js";
import { type Binding, Prefixes } from "./prefixes.js";
import { trim } from "./text.js";

export interface WriteSettings {
  readonly indent: string;
  readonly selfClosing: boolean;
  readonly prefixes: readonly Binding[];
  readonly invalidChars: InvalidChars;
  readonly charset: Charset;
}

/** Deeper than any document. */
const NEVER = 2 ** 29;
const ROPE_LENGTH = 4096;

/** Builds XML text. The names it is given must be legal ones. */
export class Writer {
  /** Elements opened so far. */
  elements = 0;
  /** Whether the latest start tag has an `xsi:nil`. */
  hasNil = false;
  /** By depth, the name of the latest element. */
  private readonly latest: Name[] = [];
  /** Hears every event too, while it is set. */
  tap: Events | undefined = undefined;
  readonly prefixes: Prefixes;
  readonly escaper: Escaper;

  /** The text that waits to be taken: `settled` and then `out`. */
  private settled = "";
  private out = "";
  /** The root's start tag up to its declarations, which are added when it is taken. */
  private head = "";
  /** Declarations that the open start tag has yet to write. */
  private declarations = "";
  private readonly names: Spelling[] = [];
  private inStartTag = false;
  /** The open start tag, while nothing of it is in `out`: most can then be written in one piece. */
  private unwritten: Spelling | undefined = undefined;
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
    return this.settled.length + this.out.length;
  }

  /** Whether nothing is in the open element yet. */
  get isEmpty(): boolean {
    return this.inStartTag;
  }

  /** The name of the child that the open element has got last, if it has got one. */
  get latestChild(): Name {
    return this.latest[this.names.length];
  }

  open(name: Name, bindings?: readonly Binding[], raw = false): void {
    const depth = this.names.length;
    this.beginChild(name);
    const prefix = this.prefixes.enter(name, bindings, raw);
    const spelling = this.spell(name, prefix);
    if (depth === 0) this.head = spelling.start;
    else this.unwritten = spelling;
    this.names.push(spelling);
    this.inStartTag = true;
    this.tapped = undefined;
    this.hasNil = false;
    if (this.tap) this.tapOpen(this.tap, name, prefix);
  }

  /** Writes a child that holds only `text`, which is not empty, unless that takes more than joining three strings. */
  leaf(name: Name, text: string): boolean {
    const prefix = this.prefixes.settled(name);
    if (prefix === undefined || this.tap !== undefined || needsCare(text)) return false;
    const { open, close } = this.spell(name, prefix);
    this.beginChild(name);
    this.out = this.out + open + text + close;
    this.endChild();
    return true;
  }

  attribute(name: Name, value: string, raw = false): Rejection | undefined {
    const escaped = this.escaper.escape(value, "attribute");
    if (escaped instanceof Rejection) return escaped;
    const prefix = name.uri && this.prefixes.explicit(name, raw);
    this.addToStartTag(`${this.spell(name, prefix).attribute}${escaped}"`);
    // https://www.w3.org/TR/xml/#sec-white-space
    if (name.uri === XML_URI && name.name === "space" && trim(value) === "preserve") this.inline();
    if (name.uri === XSI_URI && name.name === "nil") this.hasNil = true;
    this.tapped?.push({ name: name.name, namespace: name.uri, prefix, value });
    return undefined;
  }

  text(text: string, place: TextPlace): Rejection | undefined {
    const escaped = this.escaper.escape(text, place);
    if (escaped instanceof Rejection) return escaped;
    if (escaped === "") return undefined;
    if (this.inStartTag) this.endStartTag();
    this.out += escaped;
    this.inStartTag = this.afterElement = false;
    if (text) this.tap?.text(text);
    return undefined;
  }

  /** Adds well-formed markup as it is. The tap does not hear of it. */
  markup(markup: string): void {
    if (markup === "") return;
    if (this.inStartTag) this.endStartTag();
    this.out += markup;
    this.inStartTag = this.afterElement = false;
  }

  /** Adds no whitespace anywhere inside the open element. */
  inline(): void {
    this.inlineFrom = Math.min(this.inlineFrom, this.names.length);
  }

  close(): void {
    const depth = this.names.length;
    const { close } = this.names.pop() as Spelling;
    if (this.inStartTag) this.addToStartTag(this.settings.selfClosing ? "/>" : `>${close}`);
    else {
      if (this.afterElement && depth < this.inlineFrom) this.newLine(depth - 1);
      this.out += close;
    }
    if (this.inlineFrom === depth) this.inlineFrom = NEVER;
    this.prefixes.leave();
    this.tap?.close(0);
    this.endChild();
  }

  /** Hands over what has been written since the last call. */
  take(): string {
    let text = this.settled + this.out;
    if (this.prefixes.rootIsOpen) {
      let declarations = "";
      for (const [prefix, uri] of this.prefixes.root.declared) {
        const declaration = this.declaration(prefix, uri);
        declarations = prefix ? declarations + declaration : declaration + declarations;
      }
      text = this.head + declarations + text;
    }
    this.prefixes.rootIsOpen = false;
    this.settled = this.out = "";
    return text;
  }

  private beginChild(name: Name): void {
    const depth = this.names.length;
    this.latest[depth] = name;
    this.elements++;
    if (this.inStartTag) this.endStartTag();
    if (depth < this.inlineFrom && depth > 0) this.newLine(depth);
  }

  private endChild(): void {
    this.inStartTag = false;
    this.afterElement = true;
    if (this.out.length > ROPE_LENGTH) this.settle();
  }

  /**
   * V8 keeps a concatenated string as a tree of its pieces until a character is read. Joining it early lets
   * the pieces die young: otherwise the garbage collector takes half of the time.
   */
  private settle(): void {
    this.out.charCodeAt(0);
    this.settled += this.out;
    this.out = "";
  }

  private endStartTag(): void {
    if (this.unwritten === undefined || this.declarations !== "") this.addToStartTag(">");
    else {
      this.out += this.unwritten.open;
      this.unwritten = undefined;
    }
  }

  /** Adds to the open start tag, after the declarations that wait. */
  private addToStartTag(text: string): void {
    if (this.unwritten !== undefined) this.out += this.unwritten.start;
    this.out += this.declarations + text;
    this.unwritten = undefined;
    this.declarations = "";
  }

  private newLine(depth: number): void {
    const whitespace = `\n${this.settings.indent.repeat(depth)}`;
    this.out += whitespace;
    this.tap?.text(whitespace);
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
      start: this.elements,
      tapeEnd: -1,
    });
  }

  private declaration(prefix: string, uri: string): string {
    const escaped = this.escaper.escape(uri, "attribute");
    if (escaped instanceof Rejection) throw new Fatal("invalid_value", escaped.problems[0].message);
    return ` ${prefix ? this.writable(`xmlns:${prefix}`) : "xmlns"}="${escaped}"`;
  }

  private spell(name: Name, prefix: string): Spelling {
    if (name.spelling?.prefix !== prefix) {
      const written = qualified({ prefix, name: name.name });
      // Unlike a template, `join` gives flat strings.
      const [start, open, close, attribute] = [
        ["<", ""],
        ["<", ">"],
        ["</", ">"],
        [" ", '="'],
      ].map((ends) => ends.join(written));
      name.spelling = { prefix, start, open, close, attribute };
    }
    if (this.settings.charset.has) this.writable(name.spelling.open);
    return name.spelling;
  }

  private writable(name: string): string {
    if (canWrite(this.settings.charset, name)) return name;
    throw new Fatal("encoding", `${name} has a character that the encoding lacks. Write UTF-8.`);
  }
}
