import { detach, interned } from "../values/strings.js";
import { meansNil } from "../xml/events.js";
import { bindingFault, XMLNS_URI, XSI_URI } from "../xml/names.js";
import { EMPTY_SCOPE, Scope } from "../xml/scope.js";
import { EQUALS, EXCLAMATION, GREATER_THAN, IN_TEXT, LESS_THAN, SLASH } from "./characters.js";
import { FoundName } from "./found-name.js";
import { afterPlain, afterSpace, type Cursor, content, quoted, toTag } from "./text.js";
import { load, repeats, UNITS, Word } from "./units.js";

/** What comes next in an element. */
export const START_TAG = 0;
export const END_TAG = 1;
export const UNUSUAL = 2;
export type Next = typeof START_TAG | typeof END_TAG | typeof UNUSUAL;

/** Attributes are compared in pairs. */
export const MAX_ATTRIBUTES = 128;
/** The ends of elements this long are remembered, so that searches which nest do not pass over them again. */
const LONG_ELEMENT = 128;
const XMLNS = /* @__PURE__ */ new Word("xmlns");
const NIL = /* @__PURE__ */ new Word("nil");

/** Reads tags where they stand. It holds the latest start tag only, and makes no object for it. */
export class Scanner implements Cursor {
  text = "";
  at = 0;
  hasPairs = false;
  /** How many more levels of elements may open. */
  room = 0;

  readonly name = new FoundName();
  /** Whether the name is the one that was guessed. */
  isGuessed = false;
  /** The scopes around the element and in it. */
  outer = EMPTY_SCOPE;
  scope = EMPTY_SCOPE;
  /** Declarations are among them, in their own namespace. */
  readonly attributes = [new FoundName()];
  attributeCount = 0;
  isSelfClosing = false;
  isNil = false;

  /** The number of the text's copy in the units. */
  private copy = -1;
  /** Where the latest prefix of an element stands, with its colon, and what it meant where. The next is usually the same. */
  private prefixStart = 0;
  private prefixLength = 0;
  private prefixScope = EMPTY_SCOPE;
  private prefixUri = "";
  /** The latest scope that has one declaration. Siblings often repeat theirs. */
  private declared: { prefix: string; uri: string; scope: Scope } | undefined = undefined;
  /** By their starts, the ends of the long elements that have been passed over and will be met again. */
  private ends: Map<number, number> | undefined = undefined;

  constructor(
    private readonly maxAttributes: number,
    /** Namespace URIs to hand out in place of equal ones. */
    private readonly uris: ReadonlyMap<string, string>,
  ) {}

  /** Goes on with another text. */
  open(text: string): void {
    this.text = text;
    this.copy = load(text, -1);
    this.prefixLength = 0;
    this.prefixScope = EMPTY_SCOPE;
    this.prefixUri = "";
    this.ends = undefined;
  }

  /** To be called after any code of a user's, which may have decoded something else. */
  reload(): void {
    this.copy = load(this.text, this.copy);
  }

  /** Reads the next start tag, or stops before an end tag. `guess` is the local name that is likely to come. */
  next(outer: Scope, guess?: Word): Next {
    const units = UNITS;
    let at = afterSpace(this.at);
    this.at = at;
    if (units[at] !== LESS_THAN) return UNUSUAL;
    if (units[at + 1] === EXCLAMATION) {
      if (!toTag(this)) return UNUSUAL;
      at = this.at;
    }
    if (units[++at] === SLASH) return END_TAG;
    const { name } = this;
    const isGuessed = guess !== undefined && this.takeGuess(guess, at);
    if (this.room <= 0 || !(isGuessed || name.read(this.text, at))) return UNUSUAL;
    this.isGuessed = isGuessed;
    this.scope = this.outer = outer;
    this.attributeCount = 0;
    this.isSelfClosing = this.isNil = false;
    if (units[name.end] === GREATER_THAN) this.at = name.end + 1;
    else if (!this.takeAttributes(name.end)) return UNUSUAL;
    if (!(isGuessed && this.scope === this.prefixScope) && !this.resolvePrefix()) return UNUSUAL;
    name.uri = this.prefixUri;
    if (!this.isSelfClosing) this.room--;
    return START_TAG;
  }

  /** Reads the next element if it is of the commonest sort: `<word>` in `uri`, with plain text only. Gives that text. */
  leaf(outer: Scope, word: Word, uri: string): string | undefined {
    const start = afterSpace(this.at) + 1;
    const local = start + this.prefixLength;
    const end = local + word.length;
    const { length } = this.text;
    if (end >= length || UNITS[end] !== GREATER_THAN || UNITS[start - 1] !== LESS_THAN || !word.isAt(local))
      return undefined;
    if (outer !== this.prefixScope || uri !== this.prefixUri || this.room <= 0) return undefined;
    if (local > start && !repeats(start, local, this.prefixStart)) return undefined;
    const stop = afterPlain(end + 1, IN_TEXT);
    const last = stop + 2 + end - start;
    if (last >= length || UNITS[stop] !== LESS_THAN || UNITS[stop + 1] !== SLASH) return undefined;
    if (UNITS[last] !== GREATER_THAN || !repeats(start, end, stop + 2)) return undefined;
    this.at = last + 1;
    return this.text.slice(end + 1, stop);
  }

  /** Reads the end tag that is next, which must repeat the name between `start` and `end`. */
  close(start: number, end: number): boolean {
    const from = this.at + 2;
    let at = from + end - start;
    if (at >= this.text.length || UNITS[from - 1] !== SLASH || !repeats(start, end, from)) return false;
    if (UNITS[at] !== GREATER_THAN) at = afterSpace(at);
    this.at = at + 1;
    this.room++;
    return UNITS[at] === GREATER_THAN;
  }

  /** All that is in the element that has just opened, if it is only text. Reads the end tag too. */
  wholeText(): string | undefined {
    if (this.isSelfClosing) return "";
    const { at, name } = this;
    const end = afterPlain(at, IN_TEXT);
    const isPlain = UNITS[end] === LESS_THAN && UNITS[end + 1] === SLASH;
    if (isPlain) this.at = end;
    const text = isPlain ? this.text.slice(at, end) : content(this);
    return text !== undefined && this.close(name.start, name.end) ? text : undefined;
  }

  /** Passes over the element that has just opened. `comesAgain` says that it will be met once more. */
  skip(comesAgain = false): boolean {
    if (this.isSelfClosing) return true;
    const { scope } = this;
    const { start, end } = this.name;
    const known = this.ends?.get(start);
    if (known !== undefined) {
      this.goPast(known);
      return true;
    }
    for (let hasChild = false; ; hasChild = true) {
      this.at = afterPlain(this.at, IN_TEXT);
      const isAtTag = UNITS[this.at] === LESS_THAN && UNITS[this.at + 1] !== EXCLAMATION;
      if (!isAtTag && content(this) === undefined) return false;
      if (UNITS[this.at + 1] === SLASH) {
        if (!this.close(start, end)) return false;
        if (comesAgain && hasChild && this.at - start > LONG_ELEMENT)
          this.ends = (this.ends ?? new Map()).set(start, this.at);
        return true;
      }
      if (this.next(scope) !== START_TAG || !this.skip(comesAgain)) return false;
    }
  }

  /** Leaves the element that has just opened, which is known to end at `end`. */
  goPast(end: number): void {
    this.at = end;
    if (!this.isSelfClosing) this.room++;
  }

  private takeGuess(guess: Word, start: number): boolean {
    const local = start + this.prefixLength;
    const end = local + guess.length;
    if (end >= this.text.length) return false;
    const after = UNITS[end];
    if ((after !== GREATER_THAN && after > 32 && after !== SLASH) || !guess.isAt(local)) return false;
    if (local > start && !repeats(start, local, this.prefixStart)) return false;
    const { name } = this;
    name.start = start;
    name.local = local;
    name.end = end;
    name.hash = guess.hash;
    return true;
  }

  /** Reads the rest of a start tag. */
  private takeAttributes(start: number): boolean {
    const { attributes, text } = this;
    let hasPrefixes = false;
    this.at = start;
    for (let count = 0; ; count++) {
      const at = afterSpace(this.at);
      const code = UNITS[at];
      if (code === GREATER_THAN || (code === SLASH && UNITS[at + 1] === GREATER_THAN)) {
        this.attributeCount = count;
        this.isSelfClosing = code === SLASH;
        this.at = code === SLASH ? at + 2 : at + 1;
        return (!hasPrefixes || this.resolveAttributes()) && this.areDistinct();
      }
      if (at === this.at || count + 1 > this.maxAttributes) return false;
      if (count === attributes.length) attributes.push(new FoundName());
      const attribute = attributes[count];
      if (!attribute.read(text, at)) return false;
      const equals = afterSpace(attribute.end);
      this.at = equals + 1;
      const value = UNITS[equals] === EQUALS ? quoted(this) : undefined;
      if (value === undefined) return false;
      attribute.value = value;
      attribute.uri = "";
      hasPrefixes ||= attribute.local > at || attribute.hash === XMLNS.hash;
    }
  }

  private resolveAttributes(): boolean {
    const { attributes, attributeCount, text } = this;
    for (let at = 0; at < attributeCount; at++) {
      const attribute = attributes[at];
      const { start, local, end } = attribute;
      if ((local > start ? local - 1 : end) !== start + XMLNS.length || !XMLNS.isAt(start)) continue;
      attribute.uri = XMLNS_URI;
      if (!this.declare(local > start ? text.slice(local, end) : "", attribute.value)) return false;
    }
    for (let at = 0; at < attributeCount; at++) {
      const attribute = attributes[at];
      if (attribute.local === attribute.start || attribute.uri !== "") continue;
      const uri = this.scope.resolve(text.slice(attribute.start, attribute.local - 1));
      if (uri === undefined) return false;
      attribute.uri = uri;
      if (attribute.is(NIL) && uri === XSI_URI) this.isNil = meansNil(attribute.value);
    }
    return true;
  }

  private declare(prefix: string, given: string): boolean {
    const { outer, declared } = this;
    const isAlone = this.attributeCount === 1;
    if (isAlone && declared?.scope.parent === outer && declared.prefix === prefix && declared.uri === given) {
      this.scope = declared.scope;
      return true;
    }
    if (bindingFault(prefix, given) !== undefined) return false;
    if (this.scope === outer) this.scope = new Scope(outer);
    const uri = this.uris.get(given) ?? interned(given);
    this.scope.declare(detach(prefix), uri);
    if (isAlone) this.declared = { prefix, uri, scope: this.scope };
    return true;
  }

  /** False also for two names that only share a hash. */
  private areDistinct(): boolean {
    const { attributes, attributeCount } = this;
    for (let at = 1; at < attributeCount; at++) {
      const { hash, uri } = attributes[at];
      for (let before = 0; before < at; before++)
        if (attributes[before].hash === hash && attributes[before].uri === uri) return false;
    }
    return true;
  }

  private resolvePrefix(): boolean {
    const { scope } = this;
    const { start, local } = this.name;
    const isSame =
      local - start === this.prefixLength && (local === start || repeats(start, local, this.prefixStart));
    if (isSame && scope === this.prefixScope) return true;
    const uri = local === start ? scope.defaultUri : scope.resolve(this.text.slice(start, local - 1));
    if (uri === undefined) return false;
    this.prefixStart = start;
    this.prefixLength = local - start;
    this.prefixScope = scope;
    this.prefixUri = uri;
    return true;
  }
}
