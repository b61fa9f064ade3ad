import { Fatal } from "../issues/issue.js";
import { encodingNamed, findEncoding, type StrictDecoder, strictDecoder } from "./encodings.js";

/** A declaration that has not ended by here is not looked for. */
const HEAD_LENGTH = 4096;
const STREAM = { stream: true };
const SIGNATURES: readonly (readonly [start: string, encoding: string])[] = [
  ["\xFF\xFE\0\0", "UTF-32"],
  ["\0\0\xFE\xFF", "UTF-32"],
  ["\xEF\xBB\xBF", "UTF-8"],
  ["\xFF\xFE", "UTF-16LE"],
  ["\xFE\xFF", "UTF-16BE"],
];
/** What servers send as a charset when they know none. */
const NO_CHARSET = /^(binary|[78]-?bit|unknown(-8bit)?|none|null|undefined)$/i;

/** What is said about the encoding from outside the document. */
export interface EncodingHints {
  readonly option: string | undefined;
  /** The charset in the Content-Type. */
  readonly transport: string | undefined;
  /** The encoding of the document before, which one with no declaration keeps. */
  readonly earlier?: string | undefined;
}

/** The label of the encoding and why it was chosen, or nothing yet: https://www.w3.org/TR/xml/#sec-guessing */
function detect(
  head: string,
  { option, transport, earlier }: EncodingHints,
  complete: boolean,
): [string, string] | undefined {
  if (head.length < 4 && !complete) return undefined;
  if (head.startsWith("\x1F\x8B") || head.startsWith("PK\x03\x04")) {
    throw new Fatal("encoding", "The input is compressed (gzip or zip). Unpack it first.");
  }
  const marked = SIGNATURES.find(([start]) => head.startsWith(start));
  if (marked) return [marked[1], "its byte-order mark"];
  const wide = head[0] === "\0" ? "UTF-16BE" : head[1] === "\0" ? "UTF-16LE" : undefined;
  const isKnown = transport !== undefined && findEncoding(transport) !== undefined;
  const given = option ?? (isKnown ? transport : undefined);
  if (given && !isWide(given))
    return [given, option ? "the encoding option" : "the charset in its Content-Type"];
  if (wide) return [wide, "its first bytes"];
  const start = head.trimStart();
  if (!complete && "<?xml".startsWith(start.slice(0, 5)) && !start.includes(">")) return undefined;
  const declared = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)/.exec(start)?.[1];
  // .NET writes "utf-16" into strings that are then saved as UTF-8.
  if (declared && !isWide(declared)) return [declared, "its declaration"];
  if (earlier && !start.startsWith("<?xml")) return [earlier, "an earlier document's encoding"];
  // An unknown charset gives way to a declaration, but with none UTF-8 would be a guess.
  if (transport && !given && !declared && !NO_CHARSET.test(transport)) encodingNamed(transport);
  return ["UTF-8", "default"];
}

function isWide(label: string): boolean {
  return encodingNamed(label).startsWith("utf-16");
}

/** Turns chunks of bytes into text. All that precedes an invalid byte is passed on before it is refused. */
export class ByteDecoder {
  private head: Uint8Array = new Uint8Array(0);
  private main: StrictDecoder | undefined = undefined;
  /** A decoder that throws loses its state, so this one stays a chunk behind to find the byte. */
  private spare: StrictDecoder | undefined = undefined;
  /** The encoding, once it is known. */
  label = "";
  private reason = "";
  private offset = 0;

  constructor(
    private readonly hints: EncodingHints,
    private readonly pass: (text: string) => void,
  ) {}

  write(chunk: Uint8Array, last: boolean): void {
    const bytes = this.main ? chunk : this.start(chunk, last);
    if (!this.main) return;
    let text: string;
    try {
      text = this.main.decode(bytes, last ? undefined : STREAM);
    } catch {
      throw this.refuse(bytes);
    }
    if (!last) this.behind().decode(bytes, STREAM);
    this.offset += bytes.length;
    this.pass(text);
  }

  private behind(): StrictDecoder {
    this.spare ??= strictDecoder(encodingNamed(this.label));
    return this.spare;
  }

  private start(chunk: Uint8Array, last: boolean): Uint8Array {
    let bytes = chunk;
    if (this.head.length > 0) {
      bytes = new Uint8Array(this.head.length + chunk.length);
      bytes.set(this.head);
      bytes.set(chunk, this.head.length);
    }
    const end = Math.min(HEAD_LENGTH, bytes.indexOf(">".charCodeAt(0), 4) + 1 || bytes.length);
    const head = String.fromCharCode(...bytes.subarray(0, end));
    const found = detect(head, this.hints, last || bytes.length >= HEAD_LENGTH);
    if (found) {
      [this.label, this.reason] = found;
      this.main = strictDecoder(encodingNamed(this.label));
    } else this.head = new Uint8Array(bytes);
    return bytes;
  }

  private refuse(bytes: Uint8Array): Fatal {
    const decoder = this.behind();
    let text = "";
    let at = 0;
    try {
      for (; at < bytes.length; at++) text += decoder.decode(bytes.subarray(at, at + 1), STREAM);
    } catch {
      // `at` is the byte that showed the sequence to be invalid.
    }
    this.pass(text);
    const why = this.reason === "default" ? "by default" : `because of ${this.reason}`;
    return new Fatal(
      "encoding",
      at === bytes.length
        ? `The input ends inside a ${this.label} character. It may have been cut off.`
        : `The input is not valid ${this.label} at byte ${this.offset + at}. It was read so ${why}, but is ` +
            'probably in another encoding, such as "windows-1252" or "GBK": name it with the option encoding.',
    );
  }
}
