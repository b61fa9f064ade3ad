import type { Decoder } from "../decode/decoder.js";
import type { Frame } from "../decode/frame.js";
import type { ElementPlan } from "../plan/element.js";
import { hasSchema, NO_STEPS } from "../plan/steps.js";
import type { Survey } from "../plan/survey.js";
import type { Reader } from "../xml/reader.js";
import type { Scope } from "../xml/scope.js";
import { Attempt, GIVEN_UP } from "./attempt.js";
import { type ElementShortcut, shortcutOf } from "./element.js";
import { START_TAG } from "./scanner.js";

/** For fewer characters, a try that works costs more than the events would. */
const SHORTEST_GAIN = 48;

/** Offers a decoder to read whole elements straight from the chunk, as their start tags come by. */
export class Offers {
  /** The offset in the document of the scanner's text. */
  private windowStart = 0;
  /** Whether a schema will check the value of a frame or of one around it, and so may ask for the sites inside. */
  private readonly underSchema: WeakMap<Frame, boolean> | undefined;

  constructor(
    private readonly decoder: Decoder,
    private readonly reader: Reader,
    private readonly survey: Survey,
    /** Made for the first try, unless that was of the whole document. */
    private attempt: Attempt | undefined,
  ) {
    this.underSchema = survey.hasSchemas ? new WeakMap() : undefined;
    decoder.reading.earlierCalls = attempt?.trail;
  }

  /** Reads the element of a new frame, and the siblings after it, as far as it can. Says whether it has read any. */
  take(frame: Frame, plan: ElementPlan): boolean {
    const { decoder } = this;
    const trail = this.attempt?.trail;
    const givenUpAt = this.attempt?.givenUpAt ?? -1;
    // Tries know an element by where its name starts.
    const start = frame.node.start + 1 - this.windowStart;
    const isOnTrail = trail?.has(start) === true;
    if (decoder.replay !== undefined) {
      // The tokenizer is further on, and the events will come in any case.
      if (isOnTrail) this.deliver(frame, trail.take());
      return isOnTrail;
    }
    const element = shortcutOf(plan);
    if (isOnTrail) return this.read(frame, element, false);
    if (!element.isKnown || (start <= givenUpAt && !element.isBare) || element.sitsOut()) return false;
    return this.isOrdinary && !this.isUnderSchema(frame) && this.read(frame, element, start > givenUpAt);
  }

  private read(frame: Frame, element: ElementShortcut, isNew: boolean): boolean {
    const { decoder, reader } = this;
    const { records, reading, settings } = decoder;
    const { start, scope, declares } = frame.node;
    if (start < reader.tokenizer.chunkPosition) return false;
    this.attempt ??= new Attempt(settings, this.survey);
    const { attempt } = this;
    const { scanner } = attempt;
    reading.earlierCalls = attempt.trail;
    attempt.hasReferences = reading.references !== undefined;
    attempt.isStreamed = decoder.isStreamed;
    attempt.records = records?.isBetween ? records : undefined;
    if (isNew) this.moveWindow(attempt, start);
    attempt.begin(start - this.windowStart, reader.depth - 1);
    const value =
      scanner.next(declares ? (scope.parent as Scope) : scope) === START_TAG
        ? element.try(attempt)
        : GIVEN_UP;
    if (value === GIVEN_UP) {
      element.noteOutcome(false);
      return false;
    }
    this.deliver(frame, value);
    const end = this.windowStart + (frame.parent?.reader?.goOn?.(attempt, frame) ?? scanner.at);
    reader.tokenizer.resumeAt = end - reader.tokenizer.chunkPosition;
    reader.tokenizer.mayPassPairs = scanner.hasPairs;
    if (isNew) element.noteOutcome(end - start >= SHORTEST_GAIN);
    if (settings.probe) settings.probe.characters += end - start;
    return true;
  }

  private deliver(frame: Frame, value: unknown): void {
    this.decoder.skip();
    frame.parent?.reader?.accept?.(value, frame);
  }

  /** Has the scanner's text hold much of the chunk from `offset` on. */
  private moveWindow(attempt: Attempt, offset: number): void {
    const { chunk, chunkPosition } = this.reader.tokenizer;
    const end = this.windowStart + attempt.scanner.text.length;
    if (end > Math.min(offset + attempt.window / 2, chunkPosition + chunk.length - 1)) return;
    attempt.open(chunk.slice(offset - chunkPosition, offset - chunkPosition + attempt.window));
    this.windowStart = offset;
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
    const known = this.underSchema;
    if (known === undefined) return false;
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
