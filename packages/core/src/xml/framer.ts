/** Hears how a text divides into documents. Offsets are those of the text that is being scanned. */
export interface Frames {
  /** The next document has a byte-order mark. */
  mark(): void;
  /** A document begins, or something that stands where one should. */
  begin(at: number): void;
  /** The XML declaration at `at` begins a document, wherever the one before has got to. */
  declare(at: number): void;
  /** An element opens inside the root. Its name ends at `at`. */
  child(name: string, at: number): void;
  end(at: number): void;
  /** What has begun was only a comment or an instruction. */
  drop(at: number): void;
  /** If the text is bytes in an encoding in which `]` can be the second of a pair: what matches the first. */
  leadBytesAt(at: number): RegExp | undefined;
}

type State = "between" | "junk" | "content" | "name" | "tag" | "declaration" | "definition" | "skipping";

/** Sockets often end each document with a NUL. */
const SPACE = /[ \t\r\n\0]*/y;
/** A byte-order mark as a character or as the bytes of UTF-8, and those cut off. */
const MARK = /(\uFEFF|\xEF\xBB\xBF)|\xEF\xBB?$/y;
const NAME = /[^ \t\r\n/<>]*/y;
const IN_TAG = /["'<>]/g;
const IN_DEFINITION = /["'>[]/g;
const DECLARATION = /<\?xml[ \t\r\n]/y;
/** The start of a piece of markup that does not yet show what it is. */
const UNDECIDED = /<(\?(x(ml?)?)?|!(-|\[(C(D(A(TA?)?)?)?)?)?)?$/y;
const LITERALS: readonly (readonly [start: string, end: string])[] = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
];
/** No name is told from another beyond this length, so that a long one takes no memory. */
const LONGEST_NAME = 1000;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/**
 * Finds where documents that follow one another end, and judges nothing. It looks at ASCII alone, so it can take bytes
 * as characters, and each document can have an encoding of its own.
 */
export class Framer {
  /** Whether all since the last document is comments and instructions, each of them whole. */
  get isIdle(): boolean {
    return this.state === "between" || (this.state === "content" && !this.isBegun);
  }

  private state: State = "between";
  /** Whether the document has had a declaration, a DOCTYPE or a tag. */
  private isBegun = false;
  /** The name of the root, as it is spelt. */
  root: string | undefined = undefined;
  /** How many elements with the root's name are open. */
  private roots = 0;
  private name = "";
  private isEndTag = false;
  /** What ends the part that is being skipped, and the state after it. */
  private closer = "";
  private afterCloser: State = "content";

  constructor(private readonly frames: Frames) {}

  /** Gives how far it has got. The few characters after that must come again, with more. */
  scan(text: string): number {
    let at = 0;
    for (let state: State | undefined, from = -1; at < text.length && (at > from || state !== this.state); ) {
      from = at;
      state = this.state;
      at = this.step(text, at);
    }
    return at;
  }

  private step(text: string, at: number): number {
    switch (this.state) {
      case "between":
        return this.inBetween(text, at);
      case "junk":
      case "content":
        return this.inContent(text, at);
      case "name":
        return this.inName(text, at);
      case "skipping":
        return this.inSkipped(text, at);
      default:
        return this.inMarkup(text, at);
    }
  }

  private inBetween(text: string, from: number): number {
    const at = from + (matchAt(SPACE, text, from) as RegExpExecArray)[0].length;
    if (at === text.length) return at;
    const mark = matchAt(MARK, text, at);
    if (mark?.[1]) this.frames.mark();
    if (mark) return at + (mark[1]?.length ?? 0);
    this.frames.begin(at);
    this.restart(text[at] === "<" ? "content" : "junk");
    return at;
  }

  private restart(state: State): void {
    this.state = state;
    this.isBegun = false;
    this.root = undefined;
    this.roots = 0;
  }

  private inContent(text: string, from: number): number {
    const at = text.indexOf("<", from);
    if (at < 0) return text.length;
    if (this.state === "junk") return this.end(at);
    if (matchAt(UNDECIDED, text, at)) return at;
    if (text[at + 1] !== "!" && text[at + 1] !== "?") {
      this.state = "name";
      this.name = "";
      this.isEndTag = text[at + 1] === "/";
      this.isBegun = true;
      return at + (this.isEndTag ? 2 : 1);
    }
    if (matchAt(DECLARATION, text, at)) {
      this.frames.declare(at);
      this.restart("content");
      this.isBegun = true;
      this.state = "declaration";
      return at + 1;
    }
    const [start, end] = LITERALS.find(([start]) => text.startsWith(start, at)) ?? [];
    if (start && end) return this.skipTo(end, at + start.length);
    this.state = "definition";
    this.isBegun = true;
    return at + 2;
  }

  private inName(text: string, from: number): number {
    const [read] = matchAt(NAME, text, from) as RegExpExecArray;
    const at = from + read.length;
    this.name = (this.name + read).slice(0, LONGEST_NAME);
    if (at === text.length) return at;
    if (this.root !== undefined && !this.isEndTag) this.frames.child(this.name, at);
    this.root ??= this.name;
    if (this.name === this.root && !this.isEndTag) this.roots++;
    this.state = "tag";
    return at;
  }

  private inMarkup(text: string, from: number): number {
    const isTag = this.state === "tag";
    const found = matchAt(isTag ? IN_TAG : this.state === "definition" ? IN_DEFINITION : /[<>]/g, text, from);
    if (!found) return text.endsWith("/") ? text.length - 1 : text.length;
    const { index: at, 0: character } = found;
    if (character === '"' || character === "'") return this.skipTo(character, at + 1);
    this.state = "content";
    if (character === "<") return at;
    const closesRoot =
      isTag && this.name === this.root && (this.isEndTag || (at > from && text[at - 1] === "/"));
    return closesRoot && --this.roots <= 0 ? this.end(at + 1) : at + 1;
  }

  private skipTo(closer: string, at: number): number {
    this.closer = closer;
    this.afterCloser = this.state;
    this.state = "skipping";
    return at;
  }

  private inSkipped(text: string, start: number): number {
    const { closer } = this;
    const lead = closer === "]]>" ? this.frames.leadBytesAt(start) : undefined;
    let from = start;
    while (lead && from < text.length - 2 && !text.startsWith(closer, from))
      from += lead.test(text[from]) ? 2 : 1;
    // No value holds a <, so the document was cut off there.
    const at =
      this.afterCloser === "tag"
        ? (matchAt(closer === '"' ? /["<]/g : /['<]/g, text, from)?.index ?? -1)
        : text.indexOf(closer, from);
    if (at < 0) return Math.max(from, text.length - closer.length + 1);
    this.state = this.afterCloser;
    if (!this.isBegun) {
      this.state = "between";
      this.frames.drop(at + closer.length);
    }
    return text[at] === "<" ? at : at + closer.length;
  }

  private end(at: number): number {
    this.state = "between";
    this.frames.end(at);
    return at;
  }
}
