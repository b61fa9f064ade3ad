import { Decoder } from "../decode/decoder.js";
import type { Frame } from "../decode/frame.js";
import { type DecodeOptions, decodeSettings } from "../io/options.js";
import { resultOf, unwrap } from "../issues/errors.js";
import type { ElementPlan } from "../plan/element.js";
import type { Field, SinglePlan } from "../plan/plan.js";
import { isOnTrial } from "../run/issues.js";
import { ATTRIBUTE, type Site } from "../run/site.js";
import { entryOf } from "../values/memo.js";
import type { Entities } from "../xml/entities.js";
import type { Tag } from "../xml/events.js";
import { qualified } from "../xml/names.js";
import { fieldOf, type Place, placeFrom } from "./place.js";

const SPACE = " \\t\\r\\n\\x85\\u2028";
const ATTRIBUTE_TEXT = /* @__PURE__ */ new RegExp(
  `([${SPACE}]+)([^${SPACE}=/>]+)([${SPACE}]*=[${SPACE}]*)("[^"]*"|'[^']*')`,
  "y",
);

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** An attribute or a declaration as it is spelt, with the whitespace before it. */
export interface AttributeSpan extends Span {
  readonly name: string;
  readonly space: string;
  readonly equals: string;
  readonly quote: string;
  readonly value: Span;
}

/** Whether a site is the outermost of its element. The run of a group and the option of a union share that one's tag. */
function ownsTag({ node, parent }: Site): boolean {
  return node !== undefined && node !== parent?.node;
}

/** Decodes a document, and notes for each element where it is in the text, and where it went in the value. */
export class SourceDecoder extends Decoder {
  // By element, in the order of the document.
  readonly tags: Tag[] = [];
  readonly ends: number[] = [];
  /** The index of the first element that is not inside it. */
  readonly nexts: number[] = [];
  /** None for an element that the codec has skipped, or that is inside raw content. */
  readonly places: (Place | undefined)[] = [];
  /** The elements for which a `.catch()` gave the value, and by element the fields for which one did. */
  readonly caught = new Set<number>();
  readonly caughtFields = new Map<number, Set<string>>();
  readonly entities: Entities;
  private readonly unclosed: number[] = [];

  /** Throws a `CodecError` if the document does not fit. */
  constructor(
    root: SinglePlan,
    readonly source: string,
    options: DecodeOptions | undefined,
  ) {
    super(root, { ...decodeSettings(options), probe: { isOff: true, characters: 0 } });
    this.issues.onCatch = (site) => this.noteCatch(site);
    const reader = this.readFrom();
    this.entities = reader.tokenizer.entities;
    try {
      reader.read(source);
      reader.end();
      this.value = this.result();
    } catch (error) {
      this.stop(error);
    }
    unwrap(resultOf(undefined, this.issues.list));
  }

  override open(tag: Tag): void {
    this.unclosed.push(this.tags.push(tag) - 1);
    this.ends.push(0);
    this.nexts.push(0);
    this.places.push(undefined);
    super.open(tag);
  }

  override close(end: number): void {
    const index = this.unclosed.pop() as number;
    this.ends[index] = end;
    this.nexts[index] = this.tags.length;
    super.close(end);
  }

  override enterChild(
    parent: Frame,
    plan: ElementPlan,
    tag: Tag,
    key?: string,
    index = -1,
    position?: number,
    field?: Field,
  ): void {
    if (!isOnTrial(this.issues))
      this.notePlace({ parent, key, index, steps: plan.steps, node: tag, position: 0 });
    super.enterChild(parent, plan, tag, key, index, position, field);
  }

  private notePlace(site: Site): void {
    this.places[this.indexOf(site.node as Tag)] = placeFrom(site, (at) => at !== site && ownsTag(at));
  }

  private noteCatch(site: Site): void {
    if (isOnTrial(this.issues)) return;
    let owner = site;
    while (!ownsTag(owner) && owner.parent) owner = owner.parent;
    if (owner.position === ATTRIBUTE) return;
    const index = owner.node ? this.indexOf(owner.node as Tag) : 0;
    if (owner === site && owner.node) this.notePlace(site);
    const place = placeFrom(site, (at) => at === owner);
    if (place.length === 0 && site.node === owner.node) this.caught.add(index);
    else entryOf(this.caughtFields, index, () => new Set()).add(fieldOf(place));
  }

  /** Only under a union is a tag not the latest. */
  private indexOf(tag: Tag): number {
    const { tags } = this;
    let high = tags.length - 1;
    for (let low = 0; tags[high] !== tag && low < high; ) {
      const middle = (low + high) >> 1;
      if (tags[middle].start < tag.start) low = middle + 1;
      else high = middle;
    }
    return high;
  }
}

/** An element of the source. Only those around a change are ever made. */
export class SourceElement implements Span {
  readonly tag: Tag;
  readonly from: number;
  readonly to: number;
  readonly place: Place | undefined;
  private knownChildren: SourceElement[] | undefined = undefined;
  private knownAttributes: AttributeSpan[] | undefined = undefined;

  constructor(
    readonly document: SourceDecoder,
    readonly index: number,
  ) {
    this.tag = document.tags[index];
    this.from = this.tag.start;
    this.to = document.ends[index];
    this.place = document.places[index];
  }

  get children(): readonly SourceElement[] {
    const { document, index } = this;
    if (!this.knownChildren) {
      this.knownChildren = [];
      for (let at = index + 1; at < document.nexts[index]; at = document.nexts[at])
        this.knownChildren.push(new SourceElement(document, at));
    }
    return this.knownChildren;
  }

  get nameEnd(): number {
    return this.from + 1 + qualified(this.tag).length;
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
