import type { ContentPlan, Field, InnerPart } from "../plan/plan.js";
import { entryOf } from "../values/memo.js";
import { type Fragment, type Insertion, withInsertions } from "../xml/fragment.js";
import { type Binding, type Name, NO_NAMESPACE, nameIn, qualified } from "../xml/names.js";
import { EMPTY_SCOPE, type Scope } from "../xml/scope.js";
import { fieldOf, type Placed } from "./place.js";
import { type Extras, IS_CDATA, IS_INLINE, IS_RAW, PRESERVES_SPACE, type Rows } from "./rows.js";

/** The name of a text that is an item of mixed or raw content. */
export const TEXT_ITEM: Name = /* @__PURE__ */ nameIn(NO_NAMESPACE, "#text");

const PREFIX_DECLARATIONS = /(?: xmlns:[^=]+="[^"]*")+/y;

const NONE: never[] = [];

const NO_EXTRAS: Extras = {};

/** An element as the encoder has written it, an attribute, or a text that is an item. Only those around a change are ever made. */
export class Written {
  readonly name: Name;
  readonly scope: Scope;
  private readonly extras: Extras;
  private knownAttributes: Written[] | undefined = undefined;
  private knownChildren: Written[] | undefined = undefined;

  constructor(
    private readonly rows: Rows,
    readonly row: number,
    readonly parent: Written | undefined,
    /** Set for what the element would be with nothing in it. */
    readonly isBlank = false,
  ) {
    this.name = rows.names.get(row);
    this.extras = (!isBlank && rows.extras.get(row)) || NO_EXTRAS;
    this.scope = this.extras.scope ?? parent?.scope ?? EMPTY_SCOPE;
  }

  get blank(): Written {
    return new Written(this.rows, this.row, this.parent, true);
  }

  get attributes(): readonly Written[] {
    this.knownAttributes ??= this.nodesIn(this.row + 1, this.rows.firstChild(this.row));
    return this.knownAttributes;
  }

  get children(): readonly Written[] {
    this.knownChildren ??= this.nodesIn(this.rows.firstChild(this.row), this.rows.nexts.get(this.row));
    return this.knownChildren;
  }

  get placed(): Placed<Written> {
    return this.rows.places.of(this.row, this) as Placed<Written>;
  }

  get text(): string {
    return (!this.isBlank && this.rows.texts.get(this.row)) || "";
  }

  get plan(): ContentPlan | undefined {
    return this.rows.plans.get(this.row);
  }

  get qnames(): Extras["qnames"] {
    return this.extras.qnames;
  }

  get document(): Extras["document"] {
    return this.extras.document;
  }

  get fragment(): Fragment | undefined {
    return this.extras.fragment;
  }

  get source(): string | undefined {
    return this.extras.source;
  }

  get bindings(): readonly Binding[] {
    return this.extras.bindings ?? NONE;
  }

  get isRaw(): boolean {
    return this.has(IS_RAW);
  }

  get isCdata(): boolean {
    return this.has(IS_CDATA);
  }

  /** Whether whitespace in it would be content. */
  get isInline(): boolean {
    return this.has(IS_INLINE);
  }

  /** Whether it has `xml:space="preserve"`, and so gets whitespace only where the source has shown the way. */
  get preservesSpace(): boolean {
    return this.has(PRESERVES_SPACE);
  }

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

  childAt(row: number): Written {
    return new Written(this.rows, row, this);
  }

  private has(flag: number): boolean {
    return (this.rows.flags.get(this.row) & flag) !== 0;
  }

  private nodesIn(from: number, to: number): Written[] {
    const nodes: Written[] = [];
    for (let at = from; at < to && !this.isBlank; at = this.rows.nexts.get(at)) nodes.push(this.childAt(at));
    return nodes;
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

type Text = Pick<Written, "text" | "qnames">;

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
    const [own, others] = [byField(one), byField(other)];
    for (let at = own.length - 1; at >= 0; at--) pairs.push([own[at], others[at]]);
  }
  return undefined;
}

/** The order of the fields is no part of a value. */
function byField({ children }: Written): readonly Written[] {
  if (children.length < 2) return children;
  const fields = new Map<string, Written[]>();
  for (const child of children) entryOf(fields, fieldOf(child.placed.place), () => []).push(child);
  return [...fields.keys()].sort().flatMap((field) => fields.get(field) as Written[]);
}

/**
 * Reading declares each prefix that markup may be using, and a document may have more of them than `encode` writes.
 * Its line ends are the document's too.
 */
function bareMarkup(fragment: Fragment | undefined): string | undefined {
  if (!fragment) return undefined;
  const { markup, outermost } = fragment;
  const cuts = outermost.map(([nameEnd]): Insertion => {
    PREFIX_DECLARATIONS.lastIndex = nameEnd;
    return [nameEnd, "", PREFIX_DECLARATIONS.exec(markup)?.[0].length ?? 0];
  });
  return withInsertions(markup, cuts).replaceAll("\r\n", "\n");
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
