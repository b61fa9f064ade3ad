import { Fatal, Rejection } from "../issues/issue.js";
import { type Charset, canWrite } from "./byte-encoder.js";
import { Escaper, type InvalidChars, PLAIN_ASCII, type TextPlace } from "./escape.js";
import type { Attribute, Events } from "./events.js";
import { type Fragment, NO_DEFAULT, withInsertions } from "./fragment.js";
import {
  type Binding,
  declarationName,
  type Name,
  type NamespaceInfo,
  type Spelling,
  XML_URI,
  XSI_URI,
} from "./names.js";
import { Prefixes } from "./prefixes.js";
import { Sheet, type Stamp } from "./sheet.js";
import { END_OF_TAG, lineStart, QUOTE, spell } from "./stamps.js";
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

/** What the open element has got last. A child's line may have been begun with no child on it yet. */
export type WriterState = "in start tag" | "after text" | "after child" | "in line";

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

  /** The text that waits to be taken. */
  readonly sheet = new Sheet();
  /** The units beyond ASCII and below this one stand for themselves. */
  private readonly wide: number;
  /** The root's start tag up to its declarations, which are added when it is taken. */
  private head = "";
  /** Declarations that the open start tag has yet to write. */
  private declarations = "";
  private readonly names: Spelling[] = [];
  private state: WriterState = "after child";
  /** The depth from which whitespace would be content. */
  private inlineFrom: number;
  private tapped: Attribute[] | undefined = undefined;

  constructor(
    private readonly settings: WriteSettings,
    known: readonly NamespaceInfo[] = [],
  ) {
    this.inlineFrom = settings.indent ? NEVER : 0;
    this.wide = settings.charset.has ? 0 : 0xd800;
    this.escaper = new Escaper(settings.invalidChars, settings.charset);
    this.prefixes = new Prefixes(settings.prefixes, known, (prefix, uri) => {
      this.declarations += this.declaration(prefix, uri);
    });
  }

  get length(): number {
    return this.sheet.length;
  }

  /** How many elements are open. */
  get depth(): number {
    return this.names.length;
  }

  /** What indents the children of the open element. */
  get indent(): string {
    return this.names.length < this.inlineFrom ? this.settings.indent : "";
  }

  /** Whether the next child is not the root, can have any character, and is heard by no one. */
  get isPlain(): boolean {
    return this.names.length > 0 && this.wide > 0 && this.tap === undefined;
  }

  /** Whether nothing is in the open element yet. */
  get isEmpty(): boolean {
    return this.state === "in start tag";
  }

  /** The name of the child that the open element has got last, if it has got one. */
  get latestChild(): Name {
    return this.latest[this.names.length];
  }

  open(name: Name, bindings?: readonly Binding[], raw = false): void {
    const depth = this.names.length;
    this.beginLine();
    this.noteChild(name);
    const prefix = this.prefixes.enter(name, bindings, raw);
    const spelling = this.spell(name, prefix);
    if (depth === 0) this.head = spelling.start.text;
    else this.sheet.stamp(spelling.start);
    this.names.push(spelling);
    this.state = "in start tag";
    this.tapped = undefined;
    this.hasNil = false;
    if (this.tap) this.tapOpen(this.tap, name, prefix);
  }

  /** Writes a child that holds only `text`, which is not empty, unless it needs a declaration or is refused. */
  leaf(name: Name, text: string): boolean {
    const prefix = this.prefixes.settled(name);
    if (prefix === undefined || this.tap !== undefined) return false;
    const { open, close } = this.spell(name, prefix);
    this.beginLine();
    if (!this.addBetween(open, text, close, "text")) return false;
    this.noteChild(name);
    return true;
  }

  attribute(name: Name, value: string, raw = false): Rejection | undefined {
    const isBare = name.uri === "" && this.wide > 0 && this.tapped === undefined && this.declarations === "";
    if (isBare && this.addBetween(spell(name, "").attribute, value, QUOTE, "attribute")) return undefined;
    const escaped = this.escaper.escape(value, "attribute");
    if (escaped instanceof Rejection) return escaped;
    const prefix = name.uri && this.prefixes.explicit(name, raw);
    const { attribute } = this.spell(name, prefix);
    this.declare();
    this.sheet.stamp(attribute);
    this.sheet.add(`${escaped}"`);
    // https://www.w3.org/TR/xml/#sec-white-space
    if (name.uri === XML_URI && name.name === "space" && trim(value) === "preserve") this.inline();
    if (name.uri === XSI_URI && name.name === "nil") this.hasNil = true;
    this.tapped?.push({ name: name.name, namespace: name.uri, prefix, value });
    return undefined;
  }

  text(text: string, place: TextPlace): Rejection | undefined {
    const escaped = this.escaper.escape(text, place);
    if (escaped instanceof Rejection) return escaped;
    this.markup(escaped);
    if (escaped && text) this.tap?.text(text);
    return undefined;
  }

  /** Fills the open element. The tap does not hear of it. */
  fragment({ markup, outermost }: Fragment): void {
    // What has no namespace by itself must not fall into the default one around it.
    const exposed =
      this.prefixes.scope.defaultUri === "" ? [] : outermost.filter(([, needsNoDefault]) => needsNoDefault);
    this.inline();
    this.markup(
      withInsertions(
        markup,
        exposed.map(([nameEnd]) => [nameEnd, NO_DEFAULT]),
      ),
    );
  }

  private markup(markup: string): void {
    if (markup === "") return;
    if (this.isEmpty) this.endStartTag();
    this.sheet.add(markup);
    this.state = "after text";
  }

  /** Adds no whitespace anywhere inside the open element. */
  inline(): void {
    this.inlineFrom = Math.min(this.inlineFrom, this.names.length);
  }

  close(): void {
    const depth = this.names.length;
    const { close } = this.names.pop() as Spelling;
    if (this.state === "in start tag") {
      this.declare();
      this.closeEmpty(close);
    } else {
      if (this.state === "after child" && depth < this.inlineFrom) this.newLine(depth - 1);
      this.sheet.stamp(close);
    }
    if (this.inlineFrom === depth) this.inlineFrom = NEVER;
    this.prefixes.leave();
    this.tap?.close(0);
    this.state = "after child";
  }

  /** Hands over what has been written since the last call. */
  take(): string {
    let text = this.sheet.take();
    if (this.prefixes.rootIsOpen) {
      let declarations = "";
      for (const [prefix, uri] of this.prefixes.root.declared) {
        const declaration = this.declaration(prefix, uri);
        declarations = prefix ? declarations + declaration : declaration + declarations;
      }
      text = this.head + declarations + text;
    }
    this.prefixes.rootIsOpen = false;
    return text;
  }

  // What follows is shared with a draft.

  /** Gets ready for a child's start tag. */
  beginLine(): void {
    const { state, depth } = this;
    if (state === "in start tag") this.endStartTag();
    if (state !== "in line" && depth < this.inlineFrom && depth > 0) this.newLine(depth);
    this.state = "in line";
  }

  /** Counts a child of the open element. */
  noteChild(name: Name): void {
    this.latest[this.names.length] = name;
    this.elements++;
    this.state = "after child";
  }

  /** Takes over an element that needs no declaration, and whose start tag has been begun. */
  adopt(name: Name, state: WriterState): void {
    this.noteChild(name);
    this.names.push(spell(name, this.prefixes.enter(name, undefined, false)));
    this.state = state;
    this.tapped = undefined;
    this.hasNil = false;
  }

  /** Adds a text between two pieces of markup, unless it has a character that XML cannot hold. */
  addBetween(open: Stamp, text: string, close: Stamp, place: TextPlace): boolean {
    const { sheet } = this;
    if (sheet.addPlain(open, text, close, PLAIN_ASCII, this.wide)) return true;
    // A text that loses characters must have its checks again.
    if (this.settings.invalidChars !== "error" && this.escaper.legal(text) !== text) return false;
    const escaped = this.escaper.escape(text, place);
    if (typeof escaped !== "string") return false;
    sheet.stamp(open);
    sheet.add(escaped);
    sheet.stamp(close);
    return true;
  }

  closeEmpty(close: Stamp): void {
    this.sheet.add(this.settings.selfClosing ? "/>" : `>${close.text}`);
  }

  private endStartTag(): void {
    this.declare();
    this.sheet.stamp(END_OF_TAG);
  }

  /** Adds the declarations that wait to the open start tag. */
  private declare(): void {
    if (this.declarations === "") return;
    this.sheet.add(this.declarations);
    this.declarations = "";
  }

  private newLine(depth: number): void {
    const start = lineStart(this.settings.indent, depth);
    this.sheet.stamp(start);
    this.tap?.text(start.text);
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
    return ` ${this.writable(declarationName(prefix))}="${escaped}"`;
  }

  private spell(name: Name, prefix: string): Spelling {
    const spelling = spell(name, prefix);
    if (this.settings.charset.has) this.writable(spelling.open.text);
    return spelling;
  }

  private writable(name: string): string {
    if (canWrite(this.settings.charset, name)) return name;
    throw new Fatal("encoding", `${name} has a character that the encoding lacks. Write UTF-8.`);
  }
}
