import { detach } from "../values/strings.js";

/** Shorter chunks are joined, so that the pieces of a source stay few. */
const SHORTEST_PIECE = 4096;

interface Piece {
  readonly start: number;
  text: string;
}

/**
 * The part of the input that `x.verbatim` may yet ask for. It is kept in pieces, and a source is a
 * concatenation of those, so that nested sources share their characters.
 */
export class KeptSource {
  private pieces: Piece[] = [{ start: 0, text: "" }];

  /** Adds the next chunk, and forgets the pieces that end before `neededFrom`. */
  add(text: string, neededFrom: number): void {
    const first = this.indexAt(neededFrom);
    if (first > 0) this.pieces = this.pieces.slice(first);
    const last = this.pieces[this.pieces.length - 1];
    if (last.text.length < SHORTEST_PIECE) last.text += text;
    else this.pieces.push({ start: last.start + last.text.length, text });
  }

  /** With `detached`, the result keeps no character outside it alive. */
  slice(start: number, end: number, detached: boolean): string {
    let source = "";
    for (let at = this.indexAt(start); this.pieces[at]?.start < end; at++) {
      const { text, start: offset } = this.pieces[at];
      const part = text.slice(Math.max(0, start - offset), end - offset);
      // A piece that still grows is copied whole at each cut, and a part of it would keep that copy alive.
      const mustCopy = part.length < text.length && (detached || text.length < SHORTEST_PIECE);
      source += mustCopy ? detach(part) : part;
    }
    return source;
  }

  /** The index of the last piece that starts at or before `offset`. */
  private indexAt(offset: number): number {
    let low = 0;
    for (let high = this.pieces.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.pieces[middle].start <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
