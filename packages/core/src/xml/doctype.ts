import type { Fatal } from "../issues/issue.js";
import { show } from "../issues/wording.js";
import { entryOf } from "../values/memo.js";
import { replaceEach } from "../values/strings.js";
import * as grammar from "./doctype-grammar.js";
import {
  BARE_AMPERSAND,
  type Entities,
  externalEntity,
  MAX_NESTING,
  malformed,
  type ReadSettings,
  spend,
} from "./entities.js";
import { isNCName } from "./names.js";

/** What a DOCTYPE says about one element's attributes, by their qualified names. */
export interface AttributeList {
  /** Whether each declared attribute is of a type other than CDATA, and so has its spaces collapsed. */
  readonly tokenized: Map<string, boolean>;
  readonly defaults: Map<string, string>;
}

/** https://www.w3.org/TR/xml/#AVNormalize */
export function collapseSpaces(value: string): string {
  return replaceEach(value, / {2,}/g, " ").replace(/^ | $/g, "");
}

/** Checks a DOCTYPE, and reads its entities and attribute defaults: https://www.w3.org/TR/xml/#dtd */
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
    const [, externalSubset, bracket] = this.expect(grammar.HEAD);
    entities.mayBeElsewhere = externalSubset !== undefined;
    if (!bracket) return;
    this.readDeclarations(0);
    this.expect(grammar.SUBSET_END);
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

  private unreadable(at = this.at, cause = ""): Fatal {
    return malformed(`The DOCTYPE is malformed at ${show(this.text.slice(at, at + 40))}.${cause}`);
  }

  private readDeclarations(nesting: number): void {
    while (this.at < this.text.length && this.text[this.at] !== "]") {
      if (this.take(grammar.SPACE)) continue;
      const begins = (start: string): boolean => this.text.startsWith(start, this.at);
      if (begins("%")) this.include(this.expect(grammar.PARAMETER)[1], nesting);
      else if (begins("<!--")) this.readComment();
      else if (begins("<?")) this.readInstruction();
      else if (begins("<!ENTITY")) this.readEntity();
      else if (begins("<!ELEMENT")) this.readElement();
      else if (begins("<!ATTLIST")) this.readAttributeList();
      else checkName(this.expect(grammar.NOTATION)[1]);
    }
  }

  private readComment(): void {
    const { index, 1: end } = this.expect(grammar.COMMENT);
    if (!end) throw this.unreadable(index, " A comment cannot hold --.");
  }

  private readInstruction(): void {
    const { index, 1: target } = this.expect(grammar.INSTRUCTION);
    if (/^xml$|:/i.test(target)) throw this.unreadable(index, ` No instruction can be called ${target}.`);
  }

  private include(name: string, nesting: number): void {
    const replacement = this.parameters.get(name);
    if (replacement === null) throw externalEntity(`%${name};`);
    if (replacement === undefined) throw malformed(`The entity %${name}; is not declared.`);
    if (nesting === MAX_NESTING) throw malformed(`The entity %${name}; refers to itself or nests too deep.`);
    spend(this.settings, replacement.length);
    this.entities.mayBeElsewhere = true;
    const { text, at } = this;
    this.text = replacement;
    this.at = 0;
    this.readDeclarations(nesting + 1);
    if (this.at < replacement.length) throw this.unreadable();
    this.text = text;
    this.at = at;
  }

  private readEntity(): void {
    const { index, 1: isParameter, 2: name, 3: literal, 4: notation } = this.expect(grammar.ENTITY);
    checkName(name);
    if (isParameter && notation) throw this.unreadable(index, " A parameter entity cannot have NDATA.");
    // https://www.w3.org/TR/xml/#wfc-PEinInternalSubset
    if (literal?.includes("%"))
      throw this.unreadable(index, " In an entity's value, % must be written &#37;.");
    const replacement =
      literal === undefined
        ? undefined
        : replaceEach(literal.slice(1, -1), grammar.REFERENCES, (whole, reference?: string) => {
            if (reference === undefined) throw this.unreadable(index, ` ${BARE_AMPERSAND}`);
            return reference[0] === "#" ? this.entities.characterOf(reference) : whole;
          });
    this.entities.declared ??= new Map();
    const table = isParameter ? this.parameters : this.entities.declared;
    if (!table.has(name)) table.set(name, replacement ?? null);
  }

  /** https://www.w3.org/TR/xml/#elemdecls */
  private readElement(): void {
    const [, keyword, isMixed] = this.expect(grammar.ELEMENT);
    if (isMixed) {
      let names = 0;
      while (this.take(grammar.MIXED_NAME)) names++;
      if (!this.take(grammar.MIXED_END)) this.expect(names > 0 ? grammar.MIXED_END : grammar.TEXT_ONLY_END);
    } else if (!keyword) this.readContentModel();
    this.expect(grammar.DECLARATION_END);
  }

  private readContentModel(): void {
    this.expect(grammar.GROUP_START);
    // For each open group, the one separator that it may use, once it has shown it.
    const separators: (string | undefined)[] = [undefined];
    for (;;) {
      while (this.take(grammar.GROUP_START)) separators.push(undefined);
      this.expect(grammar.PARTICLE);
      while (separators.length > 0 && this.take(grammar.GROUP_END)) separators.pop();
      if (separators.length === 0) return;
      const { index, 1: separator } = this.expect(grammar.SEPARATOR);
      if ((separators.pop() ?? separator) !== separator)
        throw this.unreadable(index, " One group cannot have both | and a comma.");
      separators.push(separator);
    }
  }

  /** https://www.w3.org/TR/xml/#attdecls */
  private readAttributeList(): void {
    const element = this.expect(grammar.ATTLIST)[1];
    const list = entryOf(this.attributeLists, element, () => ({ tokenized: new Map(), defaults: new Map() }));
    while (!this.take(grammar.DECLARATION_END)) {
      const [, name, type] = this.expect(grammar.ATTRIBUTE);
      const member = type === "(" ? grammar.TOKEN_MEMBER : grammar.NOTATION_MEMBER;
      for (let isOpen = type.endsWith("("); isOpen; ) isOpen = this.expect(member)[1] === "|";
      const [, literal] = this.expect(grammar.ATTRIBUTE_DEFAULT);
      const value = literal && this.entities.expand(literal.slice(1, -1), true);
      if (list.tokenized.has(name)) continue;
      list.tokenized.set(name, type !== "CDATA");
      if (literal) list.defaults.set(name, value);
    }
  }
}

/** https://www.w3.org/TR/xml-names/#Conformance */
function checkName(name: string): void {
  if (!isNCName(name)) throw malformed(`${show(name)} is not a legal name for an entity or a notation.`);
}
