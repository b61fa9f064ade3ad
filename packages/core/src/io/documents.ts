import { CodecError, type Result } from "../issues/errors.js";
import { Fatal } from "../issues/issue.js";
import type { SinglePlan } from "../plan/plan.js";
import { asCharacters } from "../values/units.js";
import { ByteDecoder } from "../xml/byte-decoder.js";
import { findEncoding } from "../xml/encodings.js";
import { Framer, type Frames } from "../xml/framer.js";
import { extentOf } from "../xml/text.js";
import { type DecodeOptions, decodeSettings } from "./options.js";
import { type Intake, Session } from "./session.js";

/** The bytes that tell whether a source is UTF-16: the first two after its whitespace and NULs. */
const TELLING = /^[ \t\r\n\0]*[^ \t\r\n\0]./s;
/** A byte-order mark, or a first character that is followed by a byte which no document in another encoding has. */
const WIDE = /^[ \t\r\n\0]*(\xFF\xFE|\xFE\xFF|[^ \t\r\n\0][^\t\r\n -\xFF])/;
/** A source that has only whitespace so far is UTF-16 if it begins so. */
const WIDE_SPACE = /^\0?([^\0]\0){8}/;
const LONGEST_HEAD = 4096;
const LOST = "After that fault nothing shows where the next document begins, so reading stops here.";

/** Divides the chunks of one source into documents, and reads each in a session of its own. */
export class Documents implements Intake, Frames {
  over = false;
  /** Those that have ended, and wait to be taken. */
  readonly results: Result<unknown>[] = [];
  private readonly framer = new Framer(this);
  /** The document that is being read. Once it has failed, the rest of it is passed over. */
  private session: Session | undefined = undefined;
  private isDeclared = false;
  private hasMark = false;
  private isMalformed = false;
  /** The line of the first element inside it that could be a root. */
  private innerRootLine: number | undefined = undefined;
  /** The local names of the codec's roots. None if it takes any. */
  private readonly rootNames: ReadonlySet<string> | undefined;
  /** What is being scanned, and how much of it has been passed on. With `isBytes`, each character is a byte. */
  private text = "";
  private passed = 0;
  private isBytes = false;
  /** The place of `passed` in the source. */
  private line = 1;
  private column = 0;
  private isAfterReturn = false;
  /** Set for UTF-16, which is turned into text before it is divided. */
  private wide: ByteDecoder | undefined = undefined;
  private isFirst = true;
  private charset: string | undefined = undefined;
  private earlier: string | undefined = undefined;

  constructor(
    private readonly root: SinglePlan,
    private readonly options: DecodeOptions | undefined,
  ) {
    const takesAny = root.form === "oneOf" && (root.fallback || root.wildcards.length > 0);
    this.rootNames = takesAny ? undefined : new Set(root.names.map(({ name }) => name));
  }

  suggestEncoding(charset: string | undefined): void {
    this.charset = charset;
  }

  read(piece: string | Uint8Array, last: boolean): void {
    try {
      if (last) this.readEnd();
      else if (typeof piece === "string") this.scan(piece, false);
      else this.readBytes(piece);
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    this.over = true;
    if (!(error instanceof Fatal)) throw error;
    this.report(error);
  }

  mark(): void {
    this.hasMark = true;
  }

  begin(at: number): void {
    this.pass(at);
    this.session = new Session(this.root, this.options, {
      ...decodeSettings(this.options),
      isOneOfMany: true,
    });
    this.session.suggestEncoding(this.charset, this.earlier);
    this.session.reader.tokenizer.startAt(this.line, this.column);
    if (this.hasMark && this.isBytes) this.session.read(Uint8Array.of(0xef, 0xbb, 0xbf), false);
    this.isDeclared = this.isMalformed = false;
    this.innerRootLine = undefined;
  }

  declare(at: number): void {
    if (this.framer.isIdle) this.pass(at);
    else this.cutOff(at);
    this.begin(at);
    this.isDeclared = true;
  }

  child(name: string, at: number): void {
    if (!(this.rootNames?.has(name.slice(name.indexOf(":") + 1)) ?? name === this.framer.root)) return;
    this.pass(at);
    if (this.isMalformed && !this.isDeclared) throw new Fatal("malformed", LOST);
    this.innerRootLine ??= this.line;
  }

  end(at: number): void {
    this.pass(at, true);
    if (this.isDeclared || this.hasMark) this.earlier = this.session?.bytes?.label || this.earlier;
    this.session = undefined;
    this.hasMark = false;
  }

  drop(at: number): void {
    this.pass(at);
    this.session = undefined;
  }

  leadBytesAt(at: number): RegExp | undefined {
    if (!this.isBytes) return undefined;
    this.pass(at);
    const label = this.session?.bytes?.label;
    const encoding = label && findEncoding(label);
    if (encoding === "shift_jis") return /[\x81-\x9F\xE0-\xFC]/;
    return encoding && /^(gb|big5|euc-kr)/.test(encoding) ? /[\x81-\xFE]/ : undefined;
  }

  /** Ends a document whose root has not closed. */
  private cutOff(at: number): void {
    this.end(at);
    if (this.innerRootLine === undefined) return;
    const message = `The document before this place never ended. Others may have stood inside it from line ${this.innerRootLine} on, and have been passed over.`;
    this.report(new Fatal("malformed", message));
  }

  private report({ code, message }: Fatal): void {
    const issue = { code, message, path: [], xmlPath: "", line: this.line, column: this.column + 1 };
    this.results.push({ success: false, error: new CodecError([issue]) });
  }

  private readBytes(bytes: Uint8Array): void {
    if (this.wide) {
      this.wide.write(bytes, false);
      return;
    }
    const text = asCharacters(bytes);
    if (!this.isFirst) this.scan(text, true);
    else {
      // Pairs of NULs mean nothing in either sort of encoding.
      const head = (this.text + text).replace(/^(?:\0\0)+(?!\xFE)/, "");
      const isTelling = TELLING.test(head);
      this.isBytes = true;
      this.isFirst = !isTelling && head.length < LONGEST_HEAD;
      this.text = this.isFirst ? head : "";
      if (this.isFirst) return;
      const isNamedWide =
        /^utf-?16/i.test(this.options?.encoding ?? this.charset ?? "") && /^.?\0/s.test(head);
      if (isNamedWide || (isTelling ? WIDE : WIDE_SPACE).test(head))
        this.wide = new ByteDecoder({ option: undefined, transport: undefined }, (read) =>
          this.scan(read, false),
        );
      this.readBytes(bytesOf(head));
    }
  }

  private readEnd(): void {
    this.wide?.write(new Uint8Array(0), true);
    if (this.isFirst) this.scan("", this.isBytes);
    if (this.text !== "" && !this.session) this.begin(0);
    if (this.text !== "" || !this.framer.isIdle) this.cutOff(this.text.length);
    this.over = true;
  }

  private scan(piece: string, isBytes: boolean): void {
    this.isBytes = isBytes;
    this.text += piece;
    this.pass(this.framer.scan(this.text));
    this.text = this.text.slice(this.passed);
    this.passed = 0;
  }

  /** Gives the text up to `end` to the open document, if there is one. */
  private pass(end: number, last = false): void {
    const { session } = this;
    const text = this.text.slice(this.passed, end);
    this.passed = end;
    this.count(text);
    if (!session || session.over) return;
    session.read(this.isBytes ? bytesOf(text) : text, last);
    if (!session.over) return;
    const result = session.result();
    this.isMalformed = result.error?.issues.at(-1)?.code === "malformed";
    this.results.push(result);
  }

  private count(text: string): void {
    if (text === "") return;
    const rest = this.isAfterReturn && text[0] === "\n" ? text.slice(1) : text;
    const isUtf8 = this.isBytes && /^(utf|$)/i.test(this.session?.bytes?.label ?? "");
    const characters = isUtf8 ? rest.replace(/\xEF\xBB\xBF|[\x80-\xBF]/g, "") : rest.replaceAll("\uFEFF", "");
    const [lines, columns] = extentOf(characters, true);
    this.line += lines;
    this.column = lines > 0 ? columns : this.column + columns;
    this.isAfterReturn = text.endsWith("\r");
  }
}

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
