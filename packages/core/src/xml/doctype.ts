import type { Fatal } from "../issues/issue.js";
import { show } from "../issues/wording.js";
import {
  characterOf,
  type Entities,
  externalEntity,
  MAX_NESTING,
  malformed,
  type ReadSettings,
  spend,
} from "./entities.js";
import { isNCName, NAME_CHARACTERS, NAME_START } from "./names.js";

/** What a DOCTYPE says about one element's attributes, by their qualified names. */
export interface AttributeList {
  /** Whether each declared attribute is of a type other than CDATA, and so has its spaces collapsed. */
  readonly tokenized: Map<string, boolean>;
  readonly defaults: Map<string, string>;
}

const NAME = `[:${NAME_START}][:${NAME_CHARACTERS}]*`;
const QUOTED = `(?:"[^"]*"|'[^']*')`;
const EXTERNAL_ID = `(?:SYSTEM|PUBLIC\\s+${QUOTED})\\s+${QUOTED}`;
/** JavaScript's `\s` has characters that are legal in names, and the overlap would make matching slow. */
const sticky = (pattern: string): RegExp => new RegExp(pattern.replaceAll("\\s", "[ \\t\\n\\r]"), "y");

const HEAD = sticky(`\\s+${NAME}(?:\\s+${EXTERNAL_ID})?\\s*(\\[|$)`);
const IGNORED = sticky("\\s+|<!--[^]*?-->|<\\?[^]*?\\?>|<!ELEMENT\\s[^<>]+>");
const PARAMETER = sticky(`%(${NAME});`);
const ENTITY = sticky(
  `<!ENTITY\\s+(%\\s+)?(${NAME})\\s+(?:(${QUOTED})|${EXTERNAL_ID}(?:\\s+NDATA\\s+${NAME})?)\\s*>`,
);
const NOTATION = sticky(`<!NOTATION\\s+(${NAME})\\s+(?:${EXTERNAL_ID}|PUBLIC\\s+${QUOTED})\\s*>`);
const ATTLIST = sticky(`<!ATTLIST\\s+(${NAME})`);
const ATTRIBUTE = sticky(
  `\\s+(${NAME})\\s+((?:NOTATION\\s+)?\\([^()<>]*\\)|[A-Z]+)\\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?("[^<"]*"|'[^<']*'))`,
);
const DECLARATION_END = sticky("\\s*>");
const SUBSET_END = sticky("\\]\\s*$");

/** https://www.w3.org/TR/xml/#AVNormalize */
export function collapseSpaces(value: string): string {
  return value.replace(/ +/g, " ").replace(/^ | $/g, "");
}

/** Reads the entities and attribute defaults of an internal subset: https://www.w3.org/TR/xml/#dtd */
export class Doctype {
  readonly attributeLists = new Map<string, AttributeList>();
  private readonly parameters = new Map<string, string | null>();
  private at = 0;

  /** `text` is what stands between `<!DOCTYPE` and `>`. */
  constructor(
    private text: string,
    private readonly entities: Entities,
    private readonly settings: ReadSettings,
  ) {
    if (!this.expect(HEAD)[1]) return;
    this.readDeclarations(0);
    this.expect(SUBSET_END);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private expect(pattern: RegExp): RegExpExecArray {
    const match = this.take(pattern);
    if (match) return match;
    throw this.unreadable();
  }

  private unreadable(): Fatal {
    return malformed(`The DOCTYPE is malformed at ${show(this.text.slice(this.at, this.at + 40))}.`);
  }

  private readDeclarations(nesting: number): void {
    while (this.at < this.text.length && this.text[this.at] !== "]") {
      if (this.take(IGNORED)) continue;
      if (this.text[this.at] === "%") this.include(this.expect(PARAMETER)[1], nesting);
      else if (this.text.startsWith("<!ENTITY", this.at)) this.readEntity();
      else if (this.text.startsWith("<!ATTLIST", this.at)) this.readAttributeList();
      else checkName(this.expect(NOTATION)[1]);
    }
  }

  private include(name: string, nesting: number): void {
    const replacement = this.parameters.get(name);
    if (replacement === null) throw externalEntity(`%${name};`);
    if (replacement === undefined) throw malformed(`The entity %${name}; is not declared.`);
    if (nesting === MAX_NESTING) throw malformed(`The entity %${name}; refers to itself or nests too deep.`);
    spend(this.settings, replacement.length);
    const { text, at } = this;
    this.text = replacement;
    this.at = 0;
    this.readDeclarations(nesting + 1);
    if (this.at < replacement.length) throw this.unreadable();
    this.text = text;
    this.at = at;
  }

  private readEntity(): void {
    const [, isParameter, name, literal] = this.expect(ENTITY);
    checkName(name);
    const replacement = literal?.slice(1, -1).replace(/&(#\w*);/g, (_, reference) => characterOf(reference));
    this.entities.declared ??= new Map();
    const table = isParameter ? this.parameters : this.entities.declared;
    if (!table.has(name)) table.set(name, replacement ?? null);
  }

  private readAttributeList(): void {
    const element = this.expect(ATTLIST)[1];
    const list = this.attributeLists.get(element) ?? { tokenized: new Map(), defaults: new Map() };
    this.attributeLists.set(element, list);
    while (!this.take(DECLARATION_END)) {
      const [, name, type, literal] = this.expect(ATTRIBUTE);
      if (list.tokenized.has(name)) continue;
      list.tokenized.set(name, type !== "CDATA");
      if (literal) list.defaults.set(name, this.entities.expand(literal.slice(1, -1), true));
    }
  }
}

/** https://www.w3.org/TR/xml-names/#Conformance */
function checkName(name: string): void {
  if (!isNCName(name)) throw malformed(`${show(name)} is not a legal name for an entity or a notation.`);
}
