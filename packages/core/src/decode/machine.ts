import { Fatal, type Rejection } from "../issues/issue.js";
import type { Steps } from "../model/steps.js";
import { type Body, type Field, mayBeRaw, type Route, type Single, type UnionPlan } from "../plan/plan.js";
import type { Survey } from "../plan/survey.js";
import { type Outcome, Reading } from "../values/reading.js";
import type { Site } from "../values/site.js";
import type { Verdict } from "../values/verdict.js";
import type { ReadSettings } from "../xml/entities.js";
import type { Events, Tag } from "../xml/events.js";
import { overLimit } from "../xml/limits.js";
import type { Reader } from "../xml/reader.js";
import { Tape } from "../xml/tape.js";
import { detach } from "../xml/text.js";
import { renamesAfter } from "./aliases.js";
import type { Frame } from "./frame.js";
import { Leaf } from "./leaf.js";
import type { Records } from "./records.js";

export interface DecodeSettings extends ReadSettings {
  readonly strict: boolean;
}

/**
 * Passes events to the innermost frame. While a union is undecided they are recorded too, and the union
 * reads them again by moving the cursor back. So nothing here recurses, however deep the document.
 */
export abstract class Machine extends Reading implements Events {
  abstract top: Frame;
  reader: Reader | undefined = undefined;
  records: Records | undefined = undefined;
  /** What each union made of each recorded element. Without it, nested unions take exponential time. */
  verdicts: Map<Tag, Map<UnionPlan, Verdict<Outcome>>> | undefined = undefined;
  tape: Tape | undefined = undefined;
  private readonly hasAliases: boolean;
  /** The index on the tape of the next event. */
  private cursor = 0;
  private readonly locates: boolean;
  private undecided = 0;
  /** Levels of elements being passed over. */
  private skipping = 0;
  private leaf: Leaf | undefined = undefined;
  private endOffset = 0;

  abstract frameFor(body: Body, steps: Steps, tag: Tag, parent: Frame): Frame;
  /** Decodes the document in an `x.embedded` text. */
  abstract decodeEmbedded(root: Single, text: string, site: Site): unknown;

  constructor(
    readonly settings: DecodeSettings,
    survey: Survey,
  ) {
    super(survey.hasRefs);
    this.locates = survey.hasSchemas;
    this.hasAliases = survey.hasAliases;
  }

  open(tag: Tag): void {
    if (this.tape === undefined) this.onOpen(tag);
    else {
      this.tape.open(tag);
      this.play(this.tape);
    }
  }

  text(text: string): void {
    if (this.tape !== undefined) {
      this.tape.text(text);
      this.play(this.tape);
    } else this.onText(text);
  }

  close(end: number): void {
    if (this.tape === undefined) this.onClose(end);
    else {
      this.tape.close(end);
      this.play(this.tape);
    }
  }

  /** What ends the run did so inside the innermost element. */
  override stop(error: unknown): void {
    this.frameLeaf();
    super.stop(error, this.top);
  }

  /** Begins to read the child `tag` of `parent`, whose value has this place in the parent's. */
  enterChild(
    parent: Frame,
    route: Route,
    tag: Tag,
    key: string | undefined,
    index: number,
    position: number,
    field?: Field,
  ): void {
    const { renames } = parent;
    // A raw element is written in the namespace that it has, so it shows nothing about the others.
    const inside =
      this.hasAliases && !mayBeRaw(route.body()) ? renamesAfter(renames, route.name, tag.namespace) : renames;
    if (inside !== renames && route.name.uri !== tag.namespace && tag.namespace !== parent.node?.namespace)
      parent.renames = inside;
    const leaf = new Leaf(parent, route, tag, key, index, position, field, inside);
    if (route.plainScalar !== undefined && tag.attributes.length === 0 && !this.locates) this.leaf = leaf;
    else leaf.becomeFrame(this);
  }

  /** Makes `frame` the one that gets events. */
  enter(frame: Frame): void {
    frame.below = this.top;
    this.top = frame;
    this.remember(frame);
    frame.begin();
  }

  /** Lets a schema's issue find this site, if the codec has a schema that checks more than one scalar. */
  remember(site: Site): void {
    if (!this.locates || !site.parent) return;
    site.parent.children ??= [];
    site.parent.children.push(site);
  }

  /** Has `frame` read the innermost frame's element in its stead. */
  replaceTop(frame: Frame): void {
    const { key, index, position, field, below, renames } = this.top;
    frame.renames = renames;
    frame.key = key;
    frame.index = index;
    frame.position = position;
    frame.field = field;
    this.top = below;
    this.enter(frame);
  }

  /** Passes over the element that has just opened. */
  skip(): void {
    const end = this.tape?.endOf(this.cursor - 1);
    if (end) this.cursor = end + 1;
    else this.skipping = 1;
  }

  /** Records from `tag`, which has just opened, until `release`. Gives its index on the tape. */
  record(tag: Tag): number {
    if (this.tape === undefined) {
      this.tape = new Tape();
      this.tape.open(tag);
      this.cursor = 1;
    }
    this.undecided++;
    return this.cursor - 1;
  }

  release(): void {
    this.undecided--;
  }

  /** Goes on with the content of the recorded element at `start`. */
  rewind(start: number): void {
    this.cursor = start + 1;
    this.skipping = 0;
  }

  /** Goes on after the recorded element at `start`, which is complete. */
  forward(start: number): void {
    const tape = this.tape as Tape;
    this.cursor = tape.endOf(start) + 1;
    this.endOffset = tape.events[this.cursor - 1] as number;
  }

  /** Text that a value may keep. A streamed record must not keep its chunk alive. */
  own(text: string): string {
    return this.records === undefined ? text : detach(text);
  }

  /** A field's text so far, with one more piece. */
  join(text: string, piece: string): string {
    const { limits } = this.settings;
    if (text.length + piece.length <= limits.textLength) return text === "" ? piece : text + piece;
    throw new Fatal("limit", overLimit("The length of one field's text", "textLength", limits));
  }

  /** The offset of the earliest source text that an `x.verbatim` may yet ask for. */
  neededFrom(): number {
    let from = (this.tape?.events[0] as Tag | undefined)?.start ?? Number.POSITIVE_INFINITY;
    for (let frame = this.top; frame.parent; frame = frame.below) {
      if (frame.steps.some((step) => step.kind === "verbatim")) from = Math.min(from, frame.node.start);
    }
    return from;
  }

  protected override sourceOf(site: Site): string | Rejection {
    if (this.reader)
      return this.reader.source((site.node as Tag).start, this.endOffset, this.records !== undefined);
    return super.sourceOf(site);
  }

  protected play(tape: Tape): void {
    const { events } = tape;
    while (this.cursor < events.length) {
      const event = events[this.cursor++];
      if (typeof event === "object") this.onOpen(event);
      else if (typeof event === "number") this.onClose(event);
      else this.onText(event);
    }
    const { limits } = this.settings;
    if (this.undecided === 0) this.tape = this.verdicts = undefined;
    else if (tape.size > limits.unionBuffer) {
      const message = overLimit("What this union must buffer to know its variant", "unionBuffer", limits);
      throw new Fatal("limit", message);
    }
  }

  private frameLeaf(): void {
    const { leaf } = this;
    this.leaf = undefined;
    leaf?.becomeFrame(this);
  }

  private onOpen(tag: Tag): void {
    if (this.leaf !== undefined) this.frameLeaf();
    if (this.skipping > 0) this.skipping++;
    else this.top.open(tag);
  }

  private onText(text: string): void {
    const { leaf } = this;
    if (leaf !== undefined) leaf.text = this.join(leaf.text, text);
    else if (this.skipping === 0) this.top.text(text);
  }

  private onClose(end: number): void {
    const { leaf } = this;
    this.endOffset = end;
    if (leaf !== undefined) {
      this.leaf = undefined;
      if (leaf.close(this)) return;
      leaf.becomeFrame(this);
    }
    if (this.skipping > 0) this.skipping--;
    else this.top.close();
  }
}
