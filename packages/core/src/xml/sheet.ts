import { Copier, pairsOf } from "../values/units.js";

// Text is put together in an array of units. Joining strings would make an object for each piece.

const CAPACITY = 16 * 1024;
/** A longer text is not worth copying. */
const LONGEST_COPY = 1024;
/** For a longer one, a pattern and a native copy are quicker than a loop. */
const LONGEST_SCAN = 64;
const FEW_USES = 4;
/** Writing two units at a time may go one too far. */
const UNITS = /* @__PURE__ */ new Uint16Array(CAPACITY + 2);
const PAIRS = /* @__PURE__ */ new DataView(UNITS.buffer);
const COPIER = /* @__PURE__ */ new Copier(UNITS);

/** The sheet whose latest text is in the units. One array serves all. */
let holder: Sheet | undefined;

/** A piece of markup that may be written again and again. */
export class Stamp {
  readonly length: number;
  /** Made once it has come again: most names from data do not. */
  private pairs: number[] | undefined = undefined;
  private uses = 0;

  constructor(readonly text: string) {
    this.length = text.length;
  }

  /** Gives the place after it. */
  putAt(start: number): number {
    const { pairs } = this;
    if (pairs === undefined) this.putSlowly(start);
    else for (let at = 0; at < pairs.length; at++) PAIRS.setInt32(2 * start + 4 * at, pairs[at], true);
    return start + this.length;
  }

  private putSlowly(start: number): void {
    COPIER.write(this.text, start);
    if (++this.uses > FEW_USES && this.length <= LONGEST_SCAN) this.pairs = pairsOf(this.text);
  }
}

/** A text that grows at its end. */
export class Sheet {
  /** What comes before the units. */
  private settled = "";
  private at = 0;
  /** How far the units may be filled. Negative unless this is their holder. */
  private limit = -1;

  get length(): number {
    return this.settled.length + this.at;
  }

  add(text: string): void {
    if (text.length > LONGEST_COPY) {
      this.settle();
      this.settled += text;
    } else {
      COPIER.write(text, this.reserve(text.length));
      this.at += text.length;
    }
  }

  stamp(stamp: Stamp): void {
    if (stamp.length > LONGEST_COPY) this.add(stamp.text);
    else this.at = stamp.putAt(this.reserve(stamp.length));
  }

  /**
   * Adds `text` between `before` and `after`, if it is short and all of it is plain: ASCII that is marked in
   * `plain`, or other units below `wide`. Says whether it was.
   */
  addPlain(before: Stamp, text: string, after: Stamp, plain: Uint8Array, wide: number): boolean {
    const { length } = text;
    const whole = before.length + length + after.length;
    if (length > LONGEST_SCAN || whole > LONGEST_COPY) return false;
    const start = before.putAt(this.reserve(whole));
    for (let at = 0; at < length; at++) {
      const unit = text.charCodeAt(at);
      if (unit < 128 ? plain[unit] === 0 : unit >= wide) return false;
      UNITS[start + at] = unit;
    }
    this.at = after.putAt(start + length);
    return true;
  }

  /** Hands over the text, and starts afresh. */
  take(): string {
    this.release();
    const { settled } = this;
    this.settled = "";
    return settled;
  }

  /** Makes room for so many units, and gives their place. */
  private reserve(length: number): number {
    if (this.at + length > this.limit) this.takeUnits();
    return this.at;
  }

  private takeUnits(): void {
    holder?.release();
    holder = this;
    this.limit = CAPACITY;
  }

  private release(): void {
    this.settle();
    this.limit = -1;
    if (holder === this) holder = undefined;
  }

  private settle(): void {
    const { at } = this;
    this.at = 0;
    if (at > 0) this.settled += COPIER.read(at);
  }
}
