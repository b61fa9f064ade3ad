import { Fatal } from "../issues/issue.js";
import { replaceEach } from "../values/strings.js";
import { type Limits, overLimit } from "./limits.js";
import { isNCName } from "./names.js";
import { ILLEGAL_CHARACTERS } from "./text.js";
import { isControl, orTolerate, type Tolerance } from "./tolerance.js";

export const PREDEFINED: ReadonlyMap<string, string> = new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
]);
/** Entities expand by recursion, so their nesting stays bounded whatever the limits say. */
export const MAX_NESTING = 64;
export const BARE_AMPERSAND = "Found a bare &. In XML it must be written &amp;.";

/** What reading one input needs. An embedded document shares it with its host, and so shares the limits. */
export interface ReadSettings {
  readonly limits: Required<Limits>;
  readonly entities: Readonly<Record<string, string>> | undefined;
  readonly tolerate?: readonly Tolerance[] | undefined;
  /** Characters that entities and defaults have added so far. */
  expanded: number;
}

/** Whether `&name;` is meant as a reference, sound or not. */
export function isReference(name: string): boolean {
  return name[0] === "#" || PREDEFINED.has(name) || isNCName(name);
}

export function malformed(message: string): Fatal {
  return new Fatal("malformed", message);
}

export function externalEntity(reference: string): Fatal {
  return malformed(`${reference} is an external entity. Nothing external is ever opened.`);
}

export function spend(settings: ReadSettings, characters: number, what = "What the DOCTYPE adds"): void {
  settings.expanded += characters;
  if (settings.expanded <= settings.limits.entityExpansion) return;
  throw new Fatal("limit", overLimit(what, "entityExpansion", settings.limits));
}

/** Turns references into text: https://www.w3.org/TR/xml/#entproc */
export class Entities {
  /** Replacement texts by name. An external entity has `null`. */
  declared: Map<string, string | null> | undefined = undefined;
  /** Whether the DOCTYPE has an external part or uses a parameter entity, so that an entity may be declared out of sight. */
  mayBeElsewhere = false;
  isXml11 = false;
  private readonly open: string[] = [];

  constructor(
    private readonly settings: ReadSettings,
    private readonly onTolerated: (message: string) => void,
  ) {}

  /** https://www.w3.org/TR/xml/#NT-CharRef, given without `&` and `;`. */
  characterOf(reference: string): string {
    const code = /^#(\d+|x[\da-fA-F]+)$/.test(reference) ? Number(`0${reference.slice(1)}`) : -1;
    const character = code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "\uFFFF";
    // https://www.w3.org/TR/xml11/#NT-Char
    if (character.search(ILLEGAL_CHARACTERS) < 0 || (this.isXml11 && code > 0 && code < 32)) return character;
    const fault = `&${reference.slice(0, 20)}; is not a character that XML allows.`;
    if (!isControl(character)) throw malformed(fault);
    if (!this.settings.tolerate?.includes("control-characters"))
      throw malformed(fault + orTolerate("control-characters"));
    this.onTolerated(fault);
    return character;
  }

  resolve(name: string, inAttribute: boolean): string {
    const predefined = name[0] === "#" ? this.characterOf(name) : PREDEFINED.get(name);
    if (predefined !== undefined) return predefined;
    const replacement = this.declared?.get(name);
    if (typeof replacement !== "string") return this.supplied(name, replacement === null);
    if (replacement.includes("<"))
      throw malformed(`&${name}; holds markup. Only text entities are expanded.`);
    if (!inAttribute && replacement.includes("]]>"))
      throw malformed(`&${name}; holds ]]>, which XML does not allow in text.`);
    if (this.open.includes(name)) throw malformed(`The entity &${name}; refers to itself.`);
    if (this.open.length === MAX_NESTING) {
      throw new Fatal("limit", `Entities nest more than ${MAX_NESTING} deep.`);
    }
    // Nested references are paid for as text too, so a bomb of empty entities is stopped as well.
    spend(this.settings, replacement.length);
    this.open.push(name);
    const text = this.expand(replacement, inAttribute);
    this.open.pop();
    return text;
  }

  expand(text: string, inAttribute: boolean): string {
    const spaced = inAttribute ? replaceEach(text, /[\t\n\r]/g, " ") : text;
    return replaceEach(spaced, /&([^&;]*)(;?)/g, (_, name: string, semicolon: string) => {
      if (!semicolon) throw malformed(BARE_AMPERSAND);
      return this.resolve(name, inAttribute);
    });
  }

  private supplied(name: string, external: boolean): string {
    const { entities } = this.settings;
    if (entities && Object.hasOwn(entities, name)) return entities[name];
    if (external) throw externalEntity(`&${name};`);
    if (!isNCName(name)) throw malformed(BARE_AMPERSAND);
    const text = name === "nbsp" ? "\\u00A0" : "…";
    const cause = this.mayBeElsewhere
      ? `&${name}; has no declaration in the document itself. One in an external DTD or an external parameter entity is not read.`
      : `XML does not define &${name};.`;
    throw malformed(`${cause} Pass the option entities: { ${name}: "${text}" }.`);
  }
}
