import type { Decoder } from "../decode/decoder.js";
import type { Frame } from "../decode/frame.js";
import type { ElementPlan } from "../plan/element.js";
import { hasSchema, NO_STEPS } from "../plan/steps.js";
import type { Survey } from "../plan/survey.js";
import type { Reader } from "../xml/reader.js";
import type { Scope } from "../xml/scope.js";
import { Attempt, GIVEN_UP } from "./attempt.js";
import { shortcutOf } from "./element.js";
import { START_TAG } from "./scanner.js";

/** Offers a decoder to read whole elements straight from the chunk, as their start tags come by. */
export class Offers {
  private readonly attempt: Attempt;
  /** The offset in the document of the scanner's text. */
  private windowStart = 0;
  /** Whether a schema will check the value of a frame or of one around it, and so may ask for the sites inside. */
  private readonly underSchema: WeakMap<Frame, boolean> | undefined;

  constructor(
    private readonly decoder: Decoder,
    private readonly reader: Reader,
    survey: Survey,
    /** A try at the whole document that was given up. */
    earlier: Attempt | undefined,
  ) {
    this.attempt = earlier ?? new Attempt(decoder.settings, survey);
    this.attempt.hasReferences = decoder.reading.references !== undefined;
    this.underSchema = survey.hasSchemas ? new WeakMap() : undefined;
    decoder.reading.earlierCalls = this.attempt.trail;
  }

  /** Reads the element of a new frame, and the siblings after it, as far as it can. Says whether it has read any. */
  take(frame: Frame, plan: ElementPlan): boolean {
    const { decoder, attempt, reader } = this;
    const { scanner, trail } = attempt;
    const { tokenizer } = reader;
    const parent = frame.parent as Frame;
    let start = frame.node.start - this.windowStart;
    if (decoder.replay !== undefined) {
      // The tokenizer is further on, and the events will come in any case.
      if (!trail.has(start + 1)) return false;
      decoder.skip();
      parent.reader?.accept?.(trail.take(), frame);
      return true;
    }
    const element = shortcutOf(plan);
    if (!element.isKnown || (this.underSchema && this.isUnderSchema(frame)) || !this.isOrdinary) return false;
    if (start >= attempt.givenUpAt)
      start = attempt.setbacks?.sitsOut(element) ? -1 : this.moveWindow(frame.node.start);
    else if (!(element.isBare ? start + 1 < attempt.givenUpAt : trail.has(start + 1))) return false;
    if (start < 0) return false;
    const { records } = decoder;
    attempt.isStreamed = records !== undefined;
    attempt.records = records?.isBetween ? records : undefined;
    attempt.begin(start, reader.depth - 1);
    const { scope, declares } = frame.node;
    if (scanner.next(declares ? (scope.parent as Scope) : scope) !== START_TAG) return false;
    const value = element.try(attempt);
    if (value === GIVEN_UP) return false;
    decoder.skip();
    parent.reader?.accept?.(value, frame);
    const end = parent.reader?.goOn?.(attempt, frame) ?? scanner.at;
    tokenizer.resumeAt = this.windowStart + end - tokenizer.chunkPosition;
    if (decoder.settings.probe) decoder.settings.probe.characters += end - start;
    return true;
  }

  /** Has the scanner's text hold much of the chunk from `offset` on. Gives the place in it, or -1 if that is in an earlier chunk. */
  private moveWindow(offset: number): number {
    const { attempt } = this;
    const { chunk, chunkPosition } = this.reader.tokenizer;
    if (offset < chunkPosition) return -1;
    const end = this.windowStart + attempt.scanner.text.length;
    if (end < Math.min(offset + attempt.window / 2, chunkPosition + chunk.length)) {
      attempt.open(chunk.slice(offset - chunkPosition, offset - chunkPosition + attempt.window));
      this.windowStart = offset;
    }
    return offset - this.windowStart;
  }

  /** Whether the text means here what it would with no DOCTYPE, and nothing watches how it is read. */
  private get isOrdinary(): boolean {
    const { issues, records, reading } = this.decoder;
    const { dtd, entities } = this.reader.tokenizer;
    if (entities.isXml11 || (dtd !== undefined && dtd.attributeLists.size > 0)) return false;
    // Between streamed records, callbacks that have waited for a reference may run.
    return issues.trial === undefined && issues.trials === 0 && !(records && reading.references);
  }

  private isUnderSchema(frame: Frame): boolean {
    const known = this.underSchema as WeakMap<Frame, boolean>;
    const way: Frame[] = [];
    let at: Frame | undefined = frame.parent;
    for (; at && !known.has(at); at = at.parent) way.push(at);
    let isUnder = !!at && !!known.get(at);
    for (const outer of way.reverse()) {
      isUnder ||= hasSchema(outer.steps) || hasSchema(outer.field?.steps ?? NO_STEPS);
      known.set(outer, isUnder);
    }
    // The steps of a list are around its item too.
    return isUnder || (frame.index >= 0 && hasSchema(frame.field?.steps ?? NO_STEPS));
  }
}
