import type { ContentPlan, Field, InnerPart } from "../plan/plan.js";
import type { Site } from "../run/site.js";
import { type Fragment, type Insertion, withInsertions } from "../xml/fragment.js";
import { type Binding, type Name, NO_NAMESPACE, nameIn, qualified } from "../xml/names.js";
import { EMPTY_SCOPE, type Scope } from "../xml/scope.js";

/** The text of an attribute or an element. */
export interface Text {
  readonly text: string;
  /** The QNames among its words, by their spelling there. */
  readonly qnames: ReadonlyMap<string, Name> | undefined;
}

export interface WrittenAttribute extends Text {
  readonly name: Name;
  readonly isRaw: boolean;
}

/** The name of a text that is an item of mixed or raw content. */
export const TEXT_ITEM: Name = /* @__PURE__ */ nameIn(NO_NAMESPACE, "#text");

const PREFIX_DECLARATIONS = /(?: xmlns:[^=]+="[^"]*")+/y;

export const NONE: never[] = [];

/** An element as the encoder has written it, or a text that is an item. */
export class Written implements Text {
  attributes: WrittenAttribute[] = NONE;
  children: Written[] = NONE;
  text = "";
  qnames: ReadonlyMap<string, Name> | undefined = undefined;
  isCdata = false;
  /** From `x.innerXml()`. */
  fragment: Fragment | undefined = undefined;
  /** From an `x.verbatim()` that writes its source. */
  source: string | undefined = undefined;
  /** What its data or its codec has it declare. */
  bindings: readonly Binding[] = NONE;
  isRaw = false;
  /** Whether whitespace in it would be content. */
  isInline = false;
  scope: Scope = EMPTY_SCOPE;
  /** Where all after its name is in the text of its recording. */
  from = 0;
  to = 0;

  constructor(
    readonly name: Name,
    readonly site: Site,
    readonly parent: Written | undefined,
    /** What has filled it. None for a lifted or a raw element. */
    readonly plan: ContentPlan | undefined,
  ) {}

  get parts(): readonly InnerPart[] {
    return this.plan?.parts() ?? NONE;
  }

  /** Whether its texts and elements are the items of one list. */
  get holdsItems(): boolean {
    const { plan } = this;
    if (this.isRaw) return true;
    if (!this.isInline || this.fragment || plan?.isText) return false;
    if (plan) return !!plan.inside || this.parts.some((part) => (part as Field).fillsElement);
    return this.children.some(({ name }) => name === TEXT_ITEM);
  }
}

export function keyOf({ name, uri }: Name): string {
  return uri ? `${name} ${uri}` : name;
}

/** A raw element's prefix is a part of its value. */
export function isSameName(a: Written, b: Written): boolean {
  if (a.name.name !== b.name.name || a.name.uri !== b.name.uri) return false;
  return !(a.isRaw && b.isRaw) || a.name.prefix === b.name.prefix;
}

/** The text with each QName spelt by `spell`. */
export function withQNames({ text, qnames }: Text, spell: (name: Name) => string): string {
  if (!qnames) return text;
  return text.replace(/[^ \t\n\r]+/g, (word) => (qnames.has(word) ? spell(qnames.get(word) as Name) : word));
}

export function isSameText(a: Text, b: Text): boolean {
  const spell = ({ name, uri }: Name): string => qualified({ prefix: uri, name });
  return withQNames(a, spell) === withQNames(b, spell);
}

/** The first element of `a` that does not mean what it does in `b`, whatever their prefixes. */
export function firstDifference(a: Written, b: Written): Written | undefined {
  const pairs = [[a, b]];
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    const [one, other] = pair;
    if (!isAlike(one, other)) return one;
    for (let at = one.children.length - 1; at >= 0; at--) pairs.push([one.children[at], other.children[at]]);
  }
  return undefined;
}

/** Reading declares each prefix that markup may be using, and a document may have more of them than `encode` writes. */
function bareMarkup(fragment: Fragment | undefined): string | undefined {
  if (!fragment) return undefined;
  const { markup, outermost } = fragment;
  const cuts = outermost.map(([nameEnd]): Insertion => {
    PREFIX_DECLARATIONS.lastIndex = nameEnd;
    return [nameEnd, "", PREFIX_DECLARATIONS.exec(markup)?.[0].length ?? 0];
  });
  return withInsertions(markup, cuts);
}

function isAlike(a: Written, b: Written): boolean {
  return (
    keyOf(a.name) === keyOf(b.name) &&
    isSameText(a, b) &&
    bareMarkup(a.fragment) === bareMarkup(b.fragment) &&
    a.children.length === b.children.length &&
    a.attributes.length === b.attributes.length &&
    a.attributes.every(
      (own, at) => keyOf(own.name) === keyOf(b.attributes[at].name) && isSameText(own, b.attributes[at]),
    )
  );
}

/** `node` as it would be with nothing in it. */
export function blankLike({ name, site, plan, isInline }: Written): Written {
  return Object.assign(new Written(name, site, undefined, plan), { isInline });
}
