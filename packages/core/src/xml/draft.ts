import type { Name, Spelling } from "./names.js";
import type { Prefixes } from "./prefixes.js";
import type { Sheet } from "./sheet.js";
import { declaring, END_OF_TAG, lineStart, NOTHING, QUOTE, spell } from "./stamps.js";
import type { Writer, WriterState } from "./writer.js";

/**
 * Adds a child to a writer's text without the writer's knowing. It can do only what needs no declaration, and says
 * when it cannot. Then it hands over the elements that it has left open.
 */
export class Draft {
  readonly prefixes: Prefixes;
  private readonly sheet: Sheet;
  private readonly names: Name[] = [];
  /** How many of `names` are open. */
  private level = 0;
  /** The writer's depth, and its indentation there. */
  private depth = 0;
  private indent = "";
  private start = 0;
  private state: WriterState = "after child";

  constructor(
    private readonly writer: Writer,
    private readonly probe: { characters: number } | undefined,
  ) {
    this.prefixes = writer.prefixes;
    this.sheet = writer.sheet;
  }

  /** Says whether the writer can have a draft. */
  begin(): boolean {
    const { writer } = this;
    this.depth = writer.depth;
    this.indent = writer.indent;
    if (this.probe) this.start = this.sheet.length;
    return writer.isPlain;
  }

  /** Ends a draft whose element has closed. */
  end(name: Name): void {
    this.writer.noteChild(name);
    if (this.probe) this.probe.characters += this.sheet.length - this.start;
  }

  open(name: Name, prefix: string): Spelling {
    const spelling = spell(name, prefix);
    if (this.level === 0) this.writer.beginLine();
    else this.beginLine();
    this.sheet.stamp(spelling.start);
    this.names[this.level++] = name;
    this.state = "in start tag";
    return spelling;
  }

  attribute(name: Name, text: string): boolean {
    return this.writer.addBetween(spell(name, "").attribute, text, QUOTE, "attribute");
  }

  text(text: string): boolean {
    const isAdded = this.writer.addBetween(END_OF_TAG, text, NOTHING, "text");
    if (isAdded) this.state = "after text";
    return isAdded;
  }

  leaf(name: Name, text: string): boolean {
    const prefix = this.prefixes.settled(name);
    if (prefix === undefined && !this.prefixes.becomesDefault(name)) return false;
    const spelling = spell(name, prefix ?? "");
    const open = prefix === undefined ? declaring(name, spelling) : spelling.open;
    if (open === undefined) return false;
    this.beginLine();
    if (this.writer.addBetween(open, text, spelling.close, "text")) return true;
    this.state = "in line";
    return false;
  }

  close({ close }: Spelling): void {
    const { sheet, state } = this;
    this.level--;
    this.state = "after child";
    if (state === "in start tag") this.writer.closeEmpty(close);
    else {
      if (state === "after child" && this.indent !== "")
        sheet.stamp(lineStart(this.indent, this.depth + this.level));
      sheet.stamp(close);
    }
  }

  /** Tells the writer of the open elements, and gives their number. */
  handOver(): number {
    const { level, state } = this;
    this.level = 0;
    if (this.probe && level > 0) this.probe.characters += this.sheet.length - this.start;
    for (let at = 0; at < level; at++) this.writer.adopt(this.names[at], state);
    return level;
  }

  private beginLine(): void {
    if (this.state === "in start tag") this.sheet.stamp(END_OF_TAG);
    if (this.indent !== "") this.sheet.stamp(lineStart(this.indent, this.depth + this.level));
    this.state = "after child";
  }
}
