/** A part of the source. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A part of the source, with the changes inside it. */
export interface Excerpt extends Span {
  readonly splices: readonly Splice[];
}

/** New text, or a part of the source. */
export type Piece = string | Span | Excerpt;

/** Puts `pieces` in place of a part of the source. Those at one offset keep their order. */
export interface Splice extends Span {
  readonly pieces: readonly Piece[];
}

export function insertion(at: number, pieces: readonly Piece[]): Splice {
  return { from: at, to: at, pieces };
}

export function replacement({ from, to }: Span, pieces: readonly Piece[] = []): Splice {
  return { from, to, pieces };
}

/** The new texts and the parts of the source that make up `piece`, in their order. */
export function flatten(piece: Piece, flat: (string | Span)[] = []): (string | Span)[] {
  if (typeof piece === "string" || !("splices" in piece)) {
    if (typeof piece === "string" || piece.to > piece.from) flat.push(piece);
    return flat;
  }
  let at = piece.from;
  for (const { from, to, pieces } of piece.splices.toSorted(
    (a, b) => a.from - b.from || Math.sign(a.to - a.from) - Math.sign(b.to - b.from),
  )) {
    // The indentation of a line that has been removed needs no change.
    if (from < at && to > from) continue;
    flatten({ from: at, to: from }, flat);
    for (const inner of pieces) flatten(inner, flat);
    at = Math.max(at, to);
  }
  return flatten({ from: at, to: piece.to }, flat);
}

export function textOf(source: string, flat: readonly (string | Span)[]): string {
  return flat
    .map((piece) => (typeof piece === "string" ? piece : source.slice(piece.from, piece.to)))
    .join("");
}
