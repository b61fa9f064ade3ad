import { Fatal, type IssueCode } from "../issues/issue.js";
import { flat, grown } from "../values/strings.js";
import { Doctype } from "./doctype.js";
import { BARE_AMPERSAND, Entities, isReference, type ReadSettings } from "./entities.js";
import type { Attribute } from "./events.js";
import { overLimit, tooManyAttributes } from "./limits.js";
import { NAME_CHARACTERS } from "./names.js";
import {
  AFTER_LESS_THAN,
  AT_INSTRUCTION_END,
  BEFORE_MARKUP,
  END_OF_CHUNK,
  IN_DTD_INSTRUCTION,
  IN_TEXT,
  Saxes,
} from "./saxes.js";
import { extentOf, loneSurrogateAt } from "./text.js";
import { illegalCharacter, isControl, orTolerate, withoutTolerance } from "./tolerance.js";

const SLASH = 47;
const LESS_THAN = 60;
const GREATER_THAN = 62;
const REFERENCE_CHARACTERS = new RegExp(`[#${NAME_CHARACTERS}]*`, "y");
const NO_ATTRIBUTES: Attribute[] = [];
export const HTML_PAGE =
  "This is an HTML page, probably an error or login page. Check the response's status.";

/** Takes the tokens that make up elements. Names are as they were written, and have no namespace yet. */
export interface TokenHandler {
  startElement(name: string, attributes: Attribute[]): void;
  characters(text: string): void;
  endElement(): void;
}

/** saxes with its faults mended: true positions, bounded tokens, entities, and errors that name their cause. */
export class Tokenizer extends Saxes {
  /** Where the token that is being read began. */
  tokenStart = 0;
  tokenLine = 1;
  tokenColumn = 1;
  dtd: Doctype | undefined = undefined;
  /** Set by whoever has read the element that is opening, and maybe more: the place in the chunk to go on from. */
  resumeAt = 0;
  /** Whether what is passed on the way there may have a surrogate pair, which takes one column. */
  mayPassPairs = false;
  readonly entities: Entities;
  /** Hears of each fault that the option `tolerate` lets pass. */
  onTolerated: ((fault: Fatal) => void) | undefined = undefined;
  private readonly maxLength: number;
  private attributes = NO_ATTRIBUTES;
  private ampersandColumn = 0;
  private ampersandLine = 0;
  private heldSurrogate = "";
  /** Whether an instruction's name ended at a `?`, so that only `>` can follow. */
  private instructionMustEnd = false;

  constructor(
    private readonly handler: TokenHandler,
    private readonly settings: ReadSettings,
  ) {
    super();
    this.entities = new Entities(settings, (message) =>
      this.tolerated(message, this.ampersandLine, this.ampersandColumn),
    );
    this.maxLength = settings.limits.textLength;
    // saxes calls this one without `this`. The other handlers are methods: adding them with `on()`
    // turns the parser into a dictionary, which is five times slower. It is bound, because V8 puts a function
    // that is written here into its old space, from where it keeps each decoded value alive for long.
    this.textHandler = this.takeText.bind(this);
  }

  /** How many characters have been read. */
  get offset(): number {
    return this.chunkPosition + this.i;
  }

  /** For a document that follows others in its source. `column` counts the characters before it. */
  startAt(line: number, column: number): void {
    this.line = this.tokenLine = line;
    this.column = column;
    this.tokenColumn = column + 1;
  }

  tokenize(piece: string): void {
    const joined = this.heldSurrogate + piece;
    const splitsPair = (joined.charCodeAt(joined.length - 1) & 0xfc00) === 0xd800;
    const text = splitsPair ? joined.slice(0, -1) : joined;
    this.heldSurrogate = splitsPair ? joined.slice(-1) : "";
    // saxes lets a lone surrogate swallow the next character, even a `<`.
    const lone = loneSurrogateAt(text);
    const before = this.text.length;
    try {
      this.write(lone < 0 ? text : text.slice(0, lone));
    } catch (error) {
      // Entities and the DOCTYPE know what is wrong, but not where.
      if (!(error instanceof Fatal) || error.line !== undefined) throw error;
      this.stop(error.code, error.message);
    }
    this.i = 0;
    // saxes adds each reference and each line end to a token by itself.
    this.text = grown(before, this.text);
    this.checkLength(this.offset - 1);
    if (lone >= 0) this.stopHere("malformed", illegalCharacter(text[lone]));
  }

  /** Ends the input, and refuses a document that is not complete. */
  end(): void {
    if (this.heldSurrogate) this.stopHere("malformed", illegalCharacter(this.heldSurrogate));
    if (this.closedRoot && this.state === IN_TEXT) return;
    if (this.state <= BEFORE_MARKUP) this.stopHere("malformed", "The input is empty: there is no XML in it.");
    const open = this.tags.at(-1);
    const missing = open
      ? `before </${open.name}>`
      : this.closedRoot
        ? "inside markup"
        : "before its root element";
    this.stopHere("malformed", `The document ends ${missing}. It may have been cut off.`);
  }

  /** Stops at the first character that has not been read. */
  stopHere(code: IssueCode, message: string): never {
    const afterReturn = this.carriedFromPrevious !== undefined;
    return this.stop(code, message, this.line + Number(afterReturn), afterReturn ? 1 : this.column + 1);
  }

  /** Stops at the token that is being read, or at another place. */
  stop(code: IssueCode, message: string, line = this.tokenLine, column = this.tokenColumn): never {
    // A long token is noticed earlier in small chunks, so it must win in large ones too.
    this.checkLength(this.offset - 1);
    throw new Fatal(code, message, line, column);
  }

  /** Tells of a fault that is tolerated, at the token that is being read or at another place. */
  tolerated(message: string, line = 0, column = 0): void {
    this.onTolerated?.(new Fatal("malformed", message, line || this.tokenLine, column || this.tokenColumn));
  }

  private checkLength(end: number): void {
    if (end - this.tokenStart > this.maxLength) this.refuseLength();
  }

  private refuseLength(): never {
    const message = overLimit("The length of one token", "textLength", this.settings.limits);
    throw new Fatal("limit", message, this.tokenLine, this.tokenColumn);
  }

  /** Starts the next token `shift` characters from here. */
  private endToken(shift = 0): void {
    const end = this.offset + shift;
    this.checkLength(end);
    this.tokenStart = end;
    this.tokenLine = this.line;
    this.tokenColumn = this.column + shift + 1;
  }

  /** Goes on from `resumeAt`, with the line and column that saxes would have there. */
  private resume(): void {
    const passed = this.chunk.slice(this.i, this.resumeAt);
    const [lines, columns] = extentOf(passed, this.mayPassPairs);
    this.line += lines;
    this.column = lines === 0 ? this.column + columns : columns;
    this.i = this.resumeAt;
    this.resumeAt = 0;
    this.tokenStart = this.offset;
    this.endToken();
  }

  // What follows is called by saxes.

  private takeText(text: string): void {
    this.checkLength(this.offset - 1);
    this.handler.characters(flat(text));
  }

  override openTag(): void {
    super.openTag();
    if (this.resumeAt === 0) return;
    this.resume();
    this.closeElement();
  }

  override openSelfClosingTag(): void {
    super.openSelfClosingTag();
    if (this.resumeAt > 0) this.resume();
  }

  protected fail(reason: string): void {
    const character = this.chunk[this.prevI];
    const isIllegal = reason === "disallowed character." && character !== "<";
    if (isIllegal && isControl(character) && this.settings.tolerate?.includes("control-characters")) {
      if (this.onTolerated)
        this.tolerated(withoutTolerance(illegalCharacter(character)), this.line, this.column);
      return;
    }
    let message = `The XML is not well-formed: ${reason}`;
    if (this.openWakaBang.toLowerCase() === "doctype" && !this.sawRoot) message += ` ${HTML_PAGE}`;
    else if (character === "<" ? reason === "disallowed character." : this.state === AFTER_LESS_THAN) {
      message = "Found a bare <. In XML it must be written &lt;.";
    } else if (isIllegal) message = illegalCharacter(character, this.entities.isXml11);
    this.stop("malformed", message, this.line, this.column || 1);
  }

  /** A byte-order mark takes no column. */
  protected sBegin(): void {
    if (this.chunk[0] === "\uFEFF") this.i++;
    this.state = BEFORE_MARKUP;
  }

  /** Unlike saxes, lets whitespace stand before the declaration. */
  protected sBeginWhitespace(): void {
    this.handleTextOutsideRoot();
  }

  protected handleTextOutsideRoot(): void {
    const code = this.skipSpaces();
    if (code === LESS_THAN) this.state = AFTER_LESS_THAN;
    else if (code !== END_OF_CHUNK) {
      const character = String.fromCodePoint(code);
      const cause = this.sawRoot
        ? "There is text after the root element."
        : "{[".includes(character)
          ? "This looks like JSON, not XML."
          : `This is not XML: it starts with ${JSON.stringify(character)} in place of a tag.`;
      this.stop("malformed", cause, this.line, this.column);
    }
  }

  override sOpenWaka(): void {
    this.endToken(-1);
    if (!this.takeExpectedEndTag()) super.sOpenWaka();
  }

  /** Only one end tag can come next, so there is no need to scan its name, cut it out and compare it. */
  private takeExpectedEndTag(): boolean {
    const { chunk, i, tags } = this;
    if (chunk.charCodeAt(i) !== SLASH || tags.length === 0) return false;
    const { name } = tags[tags.length - 1];
    const end = i + 1 + name.length;
    if (end >= chunk.length || chunk.charCodeAt(end) !== GREATER_THAN) return false;
    for (let at = 0; at < name.length; at++) {
      const code = name.charCodeAt(at);
      // A surrogate pair takes one column, not two.
      if (code !== chunk.charCodeAt(i + 1 + at) || code >= 0xd800) return false;
    }
    this.i = end + 1;
    this.column += name.length + 2;
    this.closeElement();
    return true;
  }

  /** saxes reads on from a bare `&` to the next `;`, however far off, and reports some other fault there. */
  override sEntity(): void {
    if (this.entity === "") {
      this.ampersandLine = this.line;
      this.ampersandColumn = this.column;
    }
    REFERENCE_CHARACTERS.lastIndex = this.i;
    const [read] = REFERENCE_CHARACTERS.exec(this.chunk) as RegExpExecArray;
    const end = this.i + read.length;
    const isEnded = this.chunk[end] === ";";
    if (end === this.chunk.length || (isEnded && isReference(this.entity + read))) super.sEntity();
    else if (this.settings.tolerate?.includes("bare-ampersand")) {
      this.tolerated(BARE_AMPERSAND, this.ampersandLine, this.ampersandColumn);
      this.text += `&${this.entity}`;
      this.entity = "";
      this.state = this.entityReturnState;
    } else {
      this.i = end + 1;
      this.failAtAmpersand("malformed", BARE_AMPERSAND + orTolerate("bare-ampersand"));
    }
  }

  protected parseEntity(name: string): string {
    try {
      return this.entities.resolve(name, this.entityReturnState !== IN_TEXT);
    } catch (error) {
      if (error instanceof Fatal) this.failAtAmpersand(error.code, error.message);
      throw error;
    }
  }

  private failAtAmpersand(code: IssueCode, message: string): never {
    return this.stop(code, message, this.ampersandLine, this.ampersandColumn);
  }

  protected pushAttribPlain(name: string, value: string): void {
    const attribute = { name, namespace: "", prefix: "", value: flat(value) };
    if (this.attributes === NO_ATTRIBUTES) this.attributes = [attribute];
    else this.attributes.push(attribute);
    const { limits } = this.settings;
    if (this.attributes.length > limits.attributes) {
      this.stop("limit", tooManyAttributes(limits));
    }
  }

  /** Duplicates can only be told once prefixes are resolved. */
  protected processAttribsPlain(): void {}

  protected openTagHandler(tag: { name: string }): void {
    const { attributes } = this;
    this.attributes = NO_ATTRIBUTES;
    this.checkLength(this.offset);
    this.handler.startElement(tag.name, attributes);
    this.endToken();
  }

  protected closeTagHandler(): void {
    this.endToken();
    this.handler.endElement();
  }

  /** saxes closes the element first, and only then reports that the end tag was not its own. */
  protected closeTag(): void {
    const open = this.tags.at(-1);
    if (open?.name !== this.name) {
      this.stop("malformed", `Found </${this.name}>, expected ${open ? `</${open.name}>` : "no end tag"}.`);
    }
    this.name = "";
    this.closeElement();
  }

  private closeElement(): void {
    this.tags.pop();
    this.state = IN_TEXT;
    this.closedRoot = this.tags.length === 0;
    this.closeTagHandler();
  }

  protected cdataHandler(text: string): void {
    this.endToken();
    if (text) this.handler.characters(flat(text));
  }

  protected doctypeHandler(text: string): void {
    this.checkLength(this.offset);
    this.dtd = new Doctype(text, this.entities, this.settings);
    this.endToken();
  }

  protected piHandler({ target }: { target: string }): void {
    if (target.includes(":")) this.stop("malformed", "A processing instruction's name cannot hold a colon.");
    this.endToken();
  }

  /** Called before the closing `>`. */
  protected commentHandler(): void {
    this.endToken(1);
  }

  override sPIRest(): void {
    super.sPIRest();
    this.instructionMustEnd = this.state === AT_INSTRUCTION_END;
  }

  /** saxes lets the data follow the name with no space, if it starts with `?`. */
  override sPIEnding(): void {
    if (this.instructionMustEnd && this.chunk[this.i] !== ">")
      this.stop("malformed", "A processing instruction needs a space after its name.");
    super.sPIEnding();
  }

  /** In a DOCTYPE, saxes ends an instruction at the first `>` after a `?`, whatever stands between. */
  override sDTDPIEnding(): void {
    const character = this.chunk[this.i];
    if (character === ">" || character === "?") super.sDTDPIEnding();
    else this.state = IN_DTD_INSTRUCTION;
  }

  /** saxes switches to 1.1 within the declaration, and for any version but 1.0. */
  override setXMLVersion(): void {
    super.setXMLVersion("1.0");
  }

  /** https://www.w3.org/TR/xml/#NT-VersionNum: any other 1.x is read as 1.0. */
  protected xmldeclHandler(): void {
    this.entities.isXml11 = this.xmlDecl.version === "1.1";
    if (this.entities.isXml11) super.setXMLVersion("1.1");
    this.endToken();
  }
}
