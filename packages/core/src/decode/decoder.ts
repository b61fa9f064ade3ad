import { Fatal, type Issue, Rejection } from "../issues/issue.js";
import type { ElementPlan } from "../plan/element.js";
import type { Field, PlainText, Readable, SinglePlan, TextPlan } from "../plan/plan.js";
import { NO_STEPS, nullAt, type Steps } from "../plan/steps.js";
import { type Survey, surveyOf } from "../plan/survey.js";
import { type Issues, issueOf } from "../run/issues.js";
import { Reading } from "../run/reading.js";
import { pathOf, placeOf, type Site } from "../run/site.js";
import type { Attempt } from "../shortcut/attempt.js";
import { Offers } from "../shortcut/offers.js";
import { detach, grown } from "../values/strings.js";
import type { ReadSettings } from "../xml/entities.js";
import { type Events, isNil, type Tag } from "../xml/events.js";
import { overLimit } from "../xml/limits.js";
import { Reader } from "../xml/reader.js";
import { trim } from "../xml/text.js";
import { noteAlias } from "./aliases.js";
import { DocumentReader } from "./document.js";
import { type ContentReader, Frame } from "./frame.js";
import { NilReader } from "./nil.js";
import type { Replay } from "./replay.js";
import { TextReader } from "./text.js";

export interface DecodeSettings extends ReadSettings {
  /** Whether undeclared nodes are issues. */
  readonly strict: boolean;
  /** Hears of them if they are not. */
  readonly listener?: ((issue: Issue) => void) | undefined;
  /** Hears of what is probably a mistake. */
  readonly onWarning?: ((issue: Issue) => void) | undefined;
  /** Set if the document is one of many in a stream. */
  readonly isOneOfMany?: boolean;
  readonly probe?: Probe | undefined;
}

/** Lets tests and benchmarks switch off the shortcut or the lean writer, and see how much that has done. */
export interface Probe {
  readonly isOff?: boolean;
  characters: number;
}

/** Takes the items of some lists out of the document as they are read, for `decodeEach`. */
export interface Records {
  /** Whether no record is open. */
  readonly isBetween: boolean;
  /** Whether the items of `field` are records, unless they are inside one. */
  takes(field: Field): boolean;
  /** An item of `field` begins in the element of `holder`. It may be a record. */
  begin(holder: Frame, field: Field): void;
  /** If the item of `field` that has just ended is a record, takes its value and says so. */
  end(holder: Frame, field: Field, value: unknown): boolean;
}

/**
 * Decodes one document: passes each event to the reader of the innermost open element. Nothing here recurses,
 * however deep the document, and it can stop after any event.
 */
export class Decoder implements Events {
  readonly reading: Reading;
  readonly issues: Issues;
  /** The frame outside the root element. */
  readonly document: Frame;
  /** The innermost frame. */
  top: Frame;
  /** Set while events are recorded, because a union cannot know its option yet. */
  replay: Replay | undefined = undefined;
  records: Records | undefined = undefined;
  /** Set only when reading back what an encoder wrote: the key under which kinds may cache what they read. */
  cacheKey: object | undefined = undefined;
  /** Levels of elements around the document, if it is embedded. */
  outerDepth = 0;
  /** The source offset just past the latest end tag. */
  endOffset = 0;
  /** Levels of elements that are being passed over. */
  skipping = 0;
  /** What the root element came to. */
  value: unknown = undefined;
  private offers: Offers | undefined = undefined;
  /** An element that has just opened and should hold a plain text. Most do, and need no reader. */
  private leaf: Frame | undefined = undefined;
  private leafPlan: ElementPlan | undefined = undefined;
  private leafText = "";

  constructor(
    root: SinglePlan,
    readonly settings: DecodeSettings,
    private readonly survey: Survey = surveyOf(root),
  ) {
    this.reading = new Reading(survey);
    this.issues = this.reading.issues;
    this.issues.listener = settings.listener;
    this.issues.onWarning = settings.onWarning;
    this.top = this.document = new Frame(this, undefined, undefined as never, NO_STEPS);
    this.document.reader = new DocumentReader(this, root);
  }

  /** Gives a reader that turns text into this decoder's events. `tried` is a try at the whole text that was given up. */
  readFrom(outerDepth = 0, tried?: Attempt): Reader {
    this.outerDepth = outerDepth;
    const reader = new Reader(this, this.settings, outerDepth, this.survey.uris);
    if (this.settings.onWarning)
      reader.tokenizer.onTolerated = ({ line, column, ...problem }) => {
        const site = this.leaf ?? this.top;
        this.issues.onWarning?.(
          issueOf(problem, pathOf(site), { ...placeOf(site), ...(line && { line, column }) }),
        );
      };
    for (const setUp of this.survey.setUps) setUp.reader?.(reader, this);
    if (!this.settings.probe?.isOff) this.offers = new Offers(this, reader, this.survey, tried);
    return reader;
  }

  /** The value, once all events are in. It means nothing if there are issues. */
  result(): unknown {
    return this.reading.finish(this.value);
  }

  /** Lists what has ended the run, which did so inside the innermost element. */
  stop(error: unknown): void {
    this.giveLeafAReader();
    this.issues.stop(error, this.top);
  }

  open(tag: Tag): void {
    if (this.replay === undefined) this.onOpen(tag);
    else this.replay.open(tag);
  }

  text(text: string): void {
    if (this.replay === undefined) this.onText(text);
    else this.replay.text(text);
  }

  close(end: number): void {
    if (this.replay === undefined) this.onClose(end);
    else this.replay.close(end);
  }

  // These three take an event when its turn has come: at once, or from a replay.

  onOpen(tag: Tag): void {
    if (this.leaf !== undefined) this.giveLeafAReader();
    if (this.skipping > 0) this.skipping++;
    else this.top.reader?.open(tag);
  }

  onText(text: string): void {
    if (this.leaf !== undefined) this.leafText = this.join(this.leafText, text);
    else if (this.skipping === 0) this.top.reader?.text(text);
  }

  onClose(end: number): void {
    this.endOffset = end;
    if (this.leaf !== undefined && this.closeLeaf(this.leaf)) return;
    if (this.skipping > 0) this.skipping--;
    else this.top.reader?.close();
  }

  /** Begins to read the child `tag` of `parent`. The other arguments are its place, as a frame has it. */
  enterChild(
    parent: Frame,
    plan: ElementPlan,
    tag: Tag,
    key?: string,
    index?: number,
    position?: number,
    field?: Field,
  ): void {
    const frame = new Frame(this, parent, tag, plan.steps, key, index, position, field);
    if (this.survey.hasAliases) noteAlias(frame, plan);
    if (this.offers?.take(frame, plan)) return;
    if (plan.plainText !== undefined && tag.attributes.length === 0 && !this.survey.hasSchemas) {
      this.leaf = frame;
      this.leafPlan = plan;
      this.leafText = "";
    } else this.enter(frame, plan.content());
  }

  /** Makes `frame` the innermost, with `content` to read it. */
  enter(frame: Frame, content: TextPlan | Readable): void {
    frame.below = this.top;
    this.top = frame;
    this.remember(frame);
    frame.reader = readerFor(frame, content);
    frame.reader.begin?.();
  }

  /** Has `content` read the innermost element from here on, inside `steps`, in place of its reader so far. */
  handOver(content: TextPlan | Readable, steps: Steps): void {
    const { parent, node, key, index, position, field, below, renames, checkpoint } = this.top;
    const frame = new Frame(this, parent, node, steps, key, index, position, field);
    frame.renames = renames;
    frame.checkpoint = checkpoint;
    this.top = below;
    this.enter(frame, content);
  }

  /** Gives the parent of `frame` the value that it came to. */
  deliver(value: unknown, frame: Frame): void {
    frame.parent?.reader?.accept?.(value, frame);
  }

  /** Passes over the element that has just opened. */
  skip(): void {
    if (!this.replay?.skip()) this.skipping = 1;
  }

  /** Lets the issue of a schema find this site, if the codec has a schema that could need it. */
  remember(site: Site): void {
    if (!this.survey.hasSchemas || !site.parent) return;
    site.parent.children ??= [];
    site.parent.children.push(site);
  }

  /** Whether records or documents are streamed, so that a value may be kept while its input is not. */
  get isStreamed(): boolean {
    return this.records !== undefined || this.settings.isOneOfMany === true;
  }

  /** `text`, copied in a stream: a part of a chunk would keep the whole chunk alive. */
  own(text: string): string {
    return this.isStreamed ? detach(text) : text;
  }

  /** A field's text so far, with one more piece. */
  join(text: string, piece: string): string {
    const { limits } = this.settings;
    if (text.length + piece.length <= limits.textLength)
      return text === "" ? piece : grown(text.length, text + piece);
    throw new Fatal("limit", overLimit("The length of one field's text", "textLength", limits));
  }

  /** Hands the leaf's value to its parent, unless it takes a reader to tell what that is. Says whether it did. */
  private closeLeaf(leaf: Frame): boolean {
    const plain = this.leafPlan?.plainText as PlainText;
    const text = plain.exact ? this.leafText : trim(this.leafText);
    if (text !== "" || plain.keepsEmpty) {
      const value = plain.parse(this.own(text), leaf.node.scope);
      if (typeof value !== "object" || !(value instanceof Rejection)) {
        this.leaf = undefined;
        this.deliver(value, leaf);
        return true;
      }
    }
    this.giveLeafAReader();
    return false;
  }

  private giveLeafAReader(): void {
    const { leaf, leafPlan, leafText } = this;
    if (!leaf || !leafPlan) return;
    this.leaf = undefined;
    this.enter(leaf, leafPlan.content());
    if (leafText !== "") leaf.reader?.text(leafText);
  }
}

function readerFor(frame: Frame, content: TextPlan | Readable): ContentReader {
  const { node, steps } = frame;
  if (isNil(node) && (nullAt(steps) >= 0 || content.isText || !content.takesNil?.(node, steps)))
    return new NilReader(frame);
  return content.isText ? new TextReader(frame, content) : content.read(frame);
}
