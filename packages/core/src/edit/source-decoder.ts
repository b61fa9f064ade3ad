import { Decoder } from "../decode/decoder.js";
import type { Frame } from "../decode/frame.js";
import { type DecodeOptions, decodeSettings } from "../io/options.js";
import { refusePath } from "../io/wrong-input.js";
import { resultOf, unwrap } from "../issues/errors.js";
import type { ElementPlan } from "../plan/element.js";
import type { Field, SinglePlan } from "../plan/plan.js";
import { isOnTrial } from "../run/issues.js";
import { ATTRIBUTE, type Site, siteAt } from "../run/site.js";
import { entryOf } from "../values/memo.js";
import type { Entities } from "../xml/entities.js";
import type { Tag } from "../xml/events.js";
import type { Scope } from "../xml/scope.js";
import { IntegerColumn } from "./column.js";
import { fieldOf, Places, placeIn } from "./place.js";

/** The outermost site of the element at `site`. The run of a group and the option of a union share that one's tag. */
function ownerOf(site: Site): Site {
  let owner = site;
  while (owner.parent && (owner.node === undefined || owner.node === owner.parent.node)) owner = owner.parent;
  return owner;
}

/** Decodes a document, and notes for each element where it is in the text, and where it went in the value. */
export class SourceDecoder extends Decoder {
  // By element, in the order of the document.
  readonly starts = new IntegerColumn();
  readonly ends = new IntegerColumn();
  /** The index of the first element that is not inside it. */
  readonly nexts = new IntegerColumn();
  /** None for an element that the codec has skipped, or that is inside raw content. */
  readonly places = new Places();
  /** Of those that declare prefixes. */
  readonly scopes = new Map<number, Scope>();
  count = 0;
  /** The index of the first element with an attribute, other than the root. */
  firstWithAttributes: number | undefined = undefined;
  /** The elements for which a `.catch()` gave the value, and by element the fields for which one did. */
  readonly caught = new Set<number>();
  readonly caughtFields = new Map<number, Set<string>>();
  readonly entities: Entities;
  private readonly unclosed: number[] = [];
  /** By element: the latest child that has a place. */
  private readonly latestChildren = new IntegerColumn();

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
      refusePath(source);
      reader.read(source);
      reader.end();
      this.value = this.result();
    } catch (error) {
      this.stop(error);
    }
    // Texts are read again when they change.
    reader.tokenizer.onTolerated = undefined;
    unwrap(resultOf(undefined, this.issues.list));
  }

  override open(tag: Tag): void {
    const index = this.count++;
    this.unclosed.push(index);
    this.starts.set(index, tag.start);
    if (tag.declares) this.scopes.set(index, tag.scope);
    if (index > 0 && tag.attributes.length > 0) this.firstWithAttributes ??= index;
    super.open(tag);
  }

  override close(end: number): void {
    const index = this.unclosed.pop() as number;
    this.ends.set(index, end);
    this.nexts.set(index, this.count);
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
    if (!isOnTrial(this.issues)) this.notePlace(siteAt(parent, key, index, tag));
    super.enterChild(parent, plan, tag, key, index, position, field);
  }

  override deliver(value: unknown, frame: Frame): void {
    if (frame.index >= 0 && !isOnTrial(this.issues)) this.noteItem(value, frame);
    super.deliver(value, frame);
  }

  /** The item of a group's run goes with the run's last element. */
  private noteItem(item: unknown, site: Site): void {
    const owner = ownerOf(site.parent as Site);
    let level = 0;
    for (let at = site.parent; at && at !== owner; at = at.parent) if (at.index >= 0) level++;
    const index = this.latestChildren.get(this.indexOf(owner.node as Tag));
    if (index > 0) this.places.noteItem(index, level, item);
  }

  private notePlace(site: Site): void {
    const [index, owner] = [this.indexOf(site.node as Tag), ownerOf(site.parent as Site)];
    this.places.note(index, owner, site);
    if (owner.node) this.latestChildren.set(this.indexOf(owner.node as Tag), index);
  }

  private noteCatch(site: Site): void {
    if (isOnTrial(this.issues)) return;
    const owner = ownerOf(site);
    if (owner.position === ATTRIBUTE) return;
    const index = owner.node ? this.indexOf(owner.node as Tag) : 0;
    if (owner === site && owner.node) this.notePlace(site);
    const { place } = placeIn(owner, site);
    if (place.length === 0 && site.node === owner.node) this.caught.add(index);
    else entryOf(this.caughtFields, index, () => new Set()).add(fieldOf(place));
  }

  /** Only under a union is a tag not the latest. */
  private indexOf(tag: Tag): number {
    const { starts } = this;
    let high = this.count - 1;
    for (let low = 0; starts.get(high) !== tag.start && low < high; ) {
      const middle = (low + high) >> 1;
      if (starts.get(middle) < tag.start) low = middle + 1;
      else high = middle;
    }
    return high;
  }
}
