import { grown, replaceEach } from "../values/strings.js";
import { isReference } from "../xml/entities.js";
import type { SourceDecoder } from "./source-decoder.js";
import type { Span } from "./splices.js";

const ATOM = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[(.*?)\]\]>|&([^ \t\r\n&<;]*);|\r\n?|([^\r&<]+)|./gs;

/** A piece of a text: a reference, a CDATA section, a line end, or a plain run of characters that stand for themselves. */
export interface Atom extends Span {
  /** Where what it is read as begins and ends in the whole text. */
  readonly start: number;
  readonly end: number;
  readonly kind: "plain" | "cdata" | "other";
}

/** The text in some spans of the source, which may have comments and instructions in it. */
export class SourceText {
  /** What it is read as. */
  readonly text: string;

  constructor(
    readonly document: SourceDecoder,
    readonly spans: readonly Span[],
    readonly inAttribute = false,
  ) {
    let text = "";
    for (const [, piece] of this.read()) text = grown(text.length, text + piece);
    this.text = text;
  }

  /** They are made anew each time, as a long text can have millions. */
  *atoms(): Generator<Atom> {
    for (const [atom] of this.read()) yield atom;
  }

  /** The stretches of the source that hold the characters from `start` to `end` and nothing else. */
  *runs(start = 0, end = this.text.length): Generator<Span & { start: number; hasCdata: boolean }> {
    let run: { from: number; to: number; start: number; hasCdata: boolean } | undefined;
    for (const atom of start < end ? this.atoms() : []) {
      if (atom.start >= end) break;
      if (atom.end <= start) continue;
      const from = atom.from + Math.max(0, start - atom.start);
      if (run && run.to !== from) yield run;
      if (run?.to !== from) run = { from, to: 0, start: Math.max(start, atom.start), hasCdata: false };
      run.to = atom.to - Math.max(0, atom.end - end);
      run.hasCdata ||= atom.kind === "cdata";
    }
    if (run) yield run;
  }

  /** The atom that the character at `offset` is in. */
  atomAt(offset: number): Atom | undefined {
    if (offset >= 0 && offset < this.text.length)
      for (const atom of this.atoms()) if (atom.end > offset) return atom;
    return undefined;
  }

  private *read(): Generator<[Atom, string]> {
    const { document, inAttribute } = this;
    let end = 0;
    for (const span of this.spans) {
      for (const found of document.source.slice(span.from, span.to).matchAll(ATOM)) {
        const { 0: spelt, 1: cdata, 2: name, 3: plain, index } = found;
        let text = plain ?? replaceEach(cdata ?? (spelt[0] === "<" ? "" : spelt), /\r\n?/g, "\n");
        if (document.entities.isXml11) text = replaceEach(text, /[\x85\u2028]/g, "\n");
        if (name !== undefined && isReference(name)) {
          // The document has been within the limit as a whole.
          document.settings.expanded = 0;
          text = document.entities.resolve(name, inAttribute);
        } else if (inAttribute) text = replaceEach(text, /[\t\n]/g, " ");
        if (text === "") continue;
        const [from, start] = [span.from + index, end];
        const kind = plain !== undefined ? "plain" : cdata !== undefined ? "cdata" : "other";
        end += text.length;
        yield [{ from, to: from + spelt.length, start, end, kind }, text];
      }
    }
  }
}
