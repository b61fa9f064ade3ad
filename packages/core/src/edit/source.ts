import type { Attribute, Tag } from "../xml/events.js";
import { undeclaredUri } from "../xml/names.js";
import { EMPTY_SCOPE, type Scope } from "../xml/scope.js";
import type { Place, Placed } from "./place.js";
import type { SourceDecoder } from "./source-decoder.js";
import { SourceText } from "./source-text.js";
import type { Span } from "./splices.js";

const SPACE = " \\t\\r\\n\\x85\\u2028";
const ATTRIBUTE_TEXT = /* @__PURE__ */ new RegExp(
  `([${SPACE}]+)([^${SPACE}=/>]+)([${SPACE}]*=[${SPACE}]*)("[^"]*"|'[^']*')`,
  "y",
);

const NAME = /* @__PURE__ */ new RegExp(`[^${SPACE}/>]+`, "y");

/** An attribute or a declaration as it is spelt, with the whitespace before it. */
export interface AttributeSpan extends Span {
  readonly name: string;
  readonly space: string;
  readonly equals: string;
  readonly quote: string;
  readonly value: Span;
}

export function isDeclaration(name: string): boolean {
  return /^xmlns(:|$)/.test(name);
}

/** An element of the source. Only those around a change are ever made. */
export class SourceElement implements Span {
  readonly from: number;
  readonly to: number;
  /** None if the codec has skipped it. */
  readonly placed: Placed<SourceElement> | undefined;
  readonly place: Place | undefined;
  readonly scope: Scope;
  private knownChildren: SourceElement[] | undefined = undefined;
  private knownAttributes: AttributeSpan[] | undefined = undefined;
  private knownTag: Tag | undefined = undefined;

  constructor(
    readonly document: SourceDecoder,
    readonly index: number,
    private readonly outerScope: Scope = EMPTY_SCOPE,
  ) {
    this.from = document.starts.get(index);
    this.to = document.ends.get(index);
    this.placed = document.places.of(index, this);
    this.place = this.placed?.place;
    this.scope = document.scopes.get(index) ?? outerScope;
  }

  get localName(): string {
    const written = this.document.source.slice(this.from + 1, this.nameEnd);
    return written.slice(written.indexOf(":") + 1);
  }

  /** Its start tag, read again. That has no attributes from the DOCTYPE. */
  get tag(): Tag {
    if (this.knownTag) return this.knownTag;
    const { document, scope, from } = this;
    const resolved = (written: string, unprefixed: string): Omit<Attribute, "value"> => {
      const colon = written.indexOf(":");
      const prefix = written.slice(0, Math.max(0, colon));
      return {
        name: written.slice(colon + 1),
        prefix,
        namespace: prefix ? (scope.resolve(prefix) ?? undeclaredUri(prefix)) : unprefixed,
      };
    };
    const attributes = this.attributes
      .filter(({ name }) => !isDeclaration(name))
      .map(({ name, value }) => ({
        ...resolved(name, ""),
        value: new SourceText(document, [value], true).text,
      }));
    const name = resolved(document.source.slice(from + 1, this.nameEnd), scope.defaultUri);
    this.knownTag = {
      ...name,
      attributes,
      scope,
      declares: scope !== this.outerScope,
      line: 0,
      column: 0,
      start: from,
      tapeEnd: -1,
    };
    return this.knownTag;
  }

  get children(): readonly SourceElement[] {
    const { document, index } = this;
    if (!this.knownChildren) {
      this.knownChildren = [];
      for (let at = index + 1; at < document.nexts.get(index); at = document.nexts.get(at))
        this.knownChildren.push(new SourceElement(document, at, this.scope));
    }
    return this.knownChildren;
  }

  get nameEnd(): number {
    NAME.lastIndex = this.from + 1;
    NAME.test(this.document.source);
    return NAME.lastIndex;
  }

  get attributes(): readonly AttributeSpan[] {
    if (this.knownAttributes) return this.knownAttributes;
    this.knownAttributes = [];
    ATTRIBUTE_TEXT.lastIndex = this.nameEnd;
    for (;;) {
      const match = ATTRIBUTE_TEXT.exec(this.document.source);
      if (!match) return this.knownAttributes;
      const { index: from, 1: space, 2: name, 3: equals, 4: quoted } = match;
      const to = ATTRIBUTE_TEXT.lastIndex;
      const value = { from: to - quoted.length + 1, to: to - 1 };
      this.knownAttributes.push({ from, to, name, space, equals, quote: quoted[0], value });
    }
  }

  get attributesEnd(): number {
    return this.attributes.at(-1)?.to ?? this.nameEnd;
  }

  get isSelfClosing(): boolean {
    return this.document.source[this.to - 2] === "/";
  }

  /** All between the tags. In `<a/>` that is nothing, at its end. */
  get content(): Span {
    const { source } = this.document;
    if (this.isSelfClosing) return { from: this.to, to: this.to };
    return { from: source.indexOf(">", this.attributesEnd) + 1, to: source.lastIndexOf("<", this.to - 1) };
  }

  /** What stands before each child, and after the last. */
  get gaps(): Span[] {
    const { children, content } = this;
    return [...children, undefined].map((child, at) => ({
      from: children[at - 1]?.to ?? content.from,
      to: child?.from ?? content.to,
    }));
  }

  get isCaught(): boolean {
    return this.document.caught.has(this.index);
  }

  get caughtFields(): ReadonlySet<string> | undefined {
    return this.document.caughtFields.get(this.index);
  }
}
