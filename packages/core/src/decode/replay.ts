import { Fatal } from "../issues/issue.js";
import type { Plan } from "../plan/plan.js";
import type { Verdict } from "../run/verdict.js";
import type { Events, Tag } from "../xml/events.js";
import { overLimit } from "../xml/limits.js";
import { Tape } from "../xml/tape.js";
import type { Decoder } from "./decoder.js";
import type { Frame } from "./frame.js";

/**
 * Records a decoder's events while a union cannot know its option, and plays them to the decoder. The union reads
 * them again by moving the cursor back.
 */
export class Replay implements Events {
  /** What each union made of each recorded element. Without it, unions that nest take exponential time. */
  verdicts: Map<Tag, Map<Plan, Verdict>> | undefined = undefined;
  /** The index on the tape of the next event to play. */
  private cursor = 1;
  private undecided = 0;

  constructor(
    private readonly decoder: Decoder,
    readonly tape: Tape,
  ) {}

  /** The replay of the frame's decoder. A new one begins with the frame's start tag, which has just been read. */
  static of({ decoder, node }: Frame): Replay {
    if (decoder.replay === undefined) {
      decoder.replay = new Replay(decoder, new Tape());
      decoder.replay.tape.open(node);
    }
    return decoder.replay;
  }

  open(tag: Tag): void {
    this.tape.open(tag);
    this.play();
  }

  text(text: string): void {
    this.tape.text(text);
    this.play();
  }

  close(end: number): void {
    this.tape.close(end);
    this.play();
  }

  /** Keeps recording until `release`. Gives the index on the tape of the start tag that was played last. */
  hold(): number {
    this.undecided++;
    return this.cursor - 1;
  }

  release(): void {
    this.undecided--;
  }

  /** Goes on with the content of the recorded element at `start`. */
  rewind(start: number): void {
    this.cursor = start + 1;
    this.decoder.skipping = 0;
  }

  /** Goes on after the recorded element at `start`, if that is complete. Says whether it is. */
  skip(start = this.cursor - 1): boolean {
    const end = this.tape.endOf(start);
    if (end === 0) return false;
    this.cursor = end + 1;
    this.decoder.endOffset = this.tape.events[end] as number;
    return true;
  }

  /** Plays the events from the cursor on. Ends the replay if no union needs it any more. */
  play(): void {
    const { decoder, tape } = this;
    const { events } = tape;
    while (this.cursor < events.length) {
      const event = events[this.cursor++];
      if (typeof event === "object") decoder.onOpen(event);
      else if (typeof event === "number") decoder.onClose(event);
      else decoder.onText(event);
    }
    const { limits } = decoder.settings;
    if (this.undecided === 0) decoder.replay = undefined;
    else if (tape.size > limits.unionBuffer)
      throw new Fatal(
        "limit",
        overLimit("What this union must buffer to know its variant", "unionBuffer", limits),
      );
  }
}
