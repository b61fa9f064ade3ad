import { Rejection } from "../issues/issue.js";
import { once } from "../values/memo.js";
import { replaceEach } from "../values/strings.js";
import { type Charset, DOUBTFUL } from "../xml/byte-encoder.js";
import { Escaper, type InvalidChars, type TextPlace } from "../xml/escape.js";
import { SourceElement } from "./source.js";
import type { SourceDecoder } from "./source-decoder.js";
import type { Span } from "./splices.js";
import type { Written } from "./written.js";

const LINE_END = /\r\n?|\n/;
/** A line's end with the indentation after it, unless it is in a comment, an instruction or CDATA. */
const BREAK = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>|(?:\r\n?|\n)([ \t]*)/gs;
/** How far to look for the line end that is in use at some place. */
const NEARBY = 400;

/** Thrown for a change that cannot be written. */
export class Refusal {
  constructor(
    readonly node: Written,
    readonly message: string,
  ) {}
}

export interface LineBreak extends Span {
  readonly indent: string;
}

/** The habits of a document, which what is added to it follows. */
export class Style {
  private readonly source: string;
  private readonly escaper: Escaper;
  private readonly firstLineEnd = once(() => LINE_END.exec(this.source)?.[0] ?? "\n");
  /** Whether the root is laid out in lines, and all lines end with CRLF. */
  private readonly isCrlf = once(
    () =>
      !/\r(?!\n)|(?<!\r)\n/.test(this.source) &&
      new SourceElement(this.document, 0).gaps.some((gap) => this.hasBreak(gap)),
  );
  /** What ends an empty element. */
  readonly emptyEnd = once(() => / ?\/>/.exec(this.source.slice(this.document.starts.get(0)))?.[0] ?? "/>");
  /** That of the first attribute, but for the root's: those are often pasted from elsewhere. */
  readonly quote = once(
    () =>
      new SourceElement(this.document, this.document.firstWithAttributes ?? 0).attributes[0]?.quote ?? '"',
  );
  /** The indentation of one level. */
  readonly step = once(() => {
    const { starts, count } = this.document;
    const [root, ...others] = Array.from({ length: Math.min(count, 1000) }, (_, at) =>
      this.indentAt(starts.get(at)),
    );
    const outer = root ?? "";
    const indents = others.flatMap((indent) => indent ?? []);
    return indents.length > 0
      ? (indents.find(({ length }) => length > outer.length) ?? "").slice(outer.length)
      : "  ";
  });

  constructor(
    private readonly document: SourceDecoder,
    private readonly charset: Charset,
    invalidChars: InvalidChars,
  ) {
    this.source = document.source;
    this.escaper = new Escaper(invalidChars, charset);
  }

  lineEndAt(offset: number): string {
    return (
      LINE_END.exec(this.source.slice(offset, offset + NEARBY).replace(/\r$/, ""))?.[0] ?? this.firstLineEnd()
    );
  }

  /** The spaces and tabs that end at `offset`. */
  spacesBefore(offset: number): string {
    let from = offset;
    while (this.source[from - 1] === " " || this.source[from - 1] === "\t") from--;
    return this.source.slice(from, offset);
  }

  spacesAfter(offset: number): string {
    let to = offset;
    while (this.source[to] === " " || this.source[to] === "\t") to++;
    return this.source.slice(offset, to);
  }

  /** The indentation of the line that begins at `offset`, if one does. */
  indentAt(offset: number): string | undefined {
    const spaces = this.spacesBefore(offset);
    return LINE_END.test(this.source[offset - spaces.length - 1] ?? "") ? spaces : undefined;
  }

  *breaksIn({ from, to }: Span): Generator<LineBreak> {
    for (const { 0: found, 1: indent, index } of this.source.slice(from, to).matchAll(BREAK))
      if (indent !== undefined) yield { from: from + index, to: from + index + found.length, indent };
  }

  hasBreak(span: Span): boolean {
    return !this.breaksIn(span).next().done;
  }

  lastBreakIn(span: Span, test = (_: LineBreak): boolean => true): LineBreak | undefined {
    let last: LineBreak | undefined;
    for (const found of this.breaksIn(span)) if (test(found)) last = found;
    return last;
  }

  /** The comments and instructions in a gap. */
  notesIn({ from, to }: Span): Span[] {
    const notes: Span[] = [];
    for (const { 0: found, index } of this.source.slice(from, to).matchAll(BREAK))
      if (/^<(!-|\?)/.test(found)) notes.push({ from: from + index, to: from + index + found.length });
    return notes;
  }

  /** The text of an element whose lines end with `lineEnd`. */
  text(text: string, isCdata: boolean, lineEnd: string, node: Written): string {
    return replaceEach(this.escape(text, isCdata ? "cdata" : "text", node), /\n/g, lineEnd);
  }

  /** The value of an attribute, to stand between such quotes. */
  value(text: string, quote: string, node: Written): string {
    const escaped = this.escape(text, "attribute", node);
    return quote === '"' ? escaped : escaped.replaceAll("&quot;", '"').replaceAll("'", "&apos;");
  }

  /** The same with the quotes around it. */
  quoted(text: string, node: Written, quote = this.quote()): string {
    return quote + this.value(text, quote, node) + quote;
  }

  /** Markup, with the line ends of a CRLF file, and references for the characters that the encoding lacks. */
  markup(given: string): string {
    const { has } = this.charset;
    const markup = this.isCrlf() ? replaceEach(given, /\r?\n/g, "\r\n") : given;
    return has
      ? markup.replace(DOUBTFUL, (found) => (has(found) ? found : `&#${found.codePointAt(0)};`))
      : markup;
  }

  private escape(text: string, place: TextPlace, node: Written): string {
    const escaped = this.escaper.escape(text, place);
    if (escaped instanceof Rejection) throw new Refusal(node, escaped.problems[0].message);
    if (!this.document.entities.isXml11) return escaped;
    // https://www.w3.org/TR/xml11/#sec-xml11
    const [before, after] = place === "cdata" ? ["]]>", "<![CDATA["] : ["", ""];
    return escaped.replace(/[\x7F-\x9F\u2028]/g, (found) => `${before}&#${found.charCodeAt(0)};${after}`);
  }
}
