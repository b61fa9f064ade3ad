import { DefinitionError } from "../../issues/errors.js";

// Thompson's construction, from the source of a RegExp.

/** A state with no `takes` leads on without a character. The one that leads nowhere accepts. */
export interface State {
  readonly takes?: RegExp;
  readonly next: State[];
  /** The step of a match at which it was last reached. */
  seen: number;
}

/** Makes the states of a piece of the pattern, leading on to `next`. */
type Piece = (next: State) => State;

/** Counts are written out, so they need a bound. */
const MAX_STATES = 200_000;
const ATOM =
  "\\[(?:\\\\.|[^\\]\\\\])*\\]|\\\\[pPu]\\{[^}]*\\}|\\\\u\\w{4}|\\\\x\\w\\w|\\\\[^1-9bBck]|[^\\\\()|^$]";

/** The first state of a pattern that is anchored at both ends, and the state that accepts. */
export function automatonOf(pattern: RegExp): [start: State, end: State] {
  const { source, flags } = pattern;
  // One character, perhaps after a look at what it must not be.
  const character = new RegExp(`(?:\\(\\?!(?:${ATOM})\\))*(?:${ATOM})`, "suy");
  const quantifier = /(?:([?*+])|\{(\d+)(,?)(\d*)\})\??/y;
  const groupStart = /\((?:\?:|(?!\?))/y;
  let at = 1;
  let states = 0;

  function refuse(): never {
    throw new DefinitionError(
      `x.linear() takes a pattern like /^…$/u of characters, groups, alternatives and counts that are not huge, not ${pattern}.`,
    );
  }

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(source);
    if (match) at = token.lastIndex;
    return match;
  }

  function state(next: State[], takes?: RegExp): State {
    if (++states > MAX_STATES) refuse();
    return { next, seen: 0, ...(takes && { takes }) };
  }

  function atom(): Piece {
    const single = take(character)?.[0];
    if (single !== undefined) {
      const takes = new RegExp(single, `${flags.replace(/[gy]/g, "")}y`);
      return (next) => state([next], takes);
    }
    if (!take(groupStart)) refuse();
    const branches = [sequence()];
    while (source[at] === "|") {
      at++;
      branches.push(sequence());
    }
    if (source[at++] !== ")") refuse();
    return (next) => state(branches.map((branch) => branch(next)));
  }

  function repeated(piece: Piece): Piece {
    const [found, sign, least, comma, most] = take(quantifier) ?? [];
    if (!found) return piece;
    const min = sign ? Number(sign === "+") : Number(least);
    const max = sign === "?" ? 1 : sign || (comma && !most) ? Infinity : Number(most || least);
    return (next) => {
      let first = next;
      if (max === Infinity) {
        first = state([next]);
        first.next.push(piece(first));
      } else for (let count = min; count < max; count++) first = state([piece(first), next]);
      for (let count = 0; count < min; count++) first = piece(first);
      return first;
    };
  }

  function sequence(): Piece {
    const pieces: Piece[] = [];
    while (at < source.length && !"|)$".includes(source[at])) pieces.push(repeated(atom()));
    return (next) => pieces.reduceRight((after, piece) => piece(after), next);
  }

  const whole = sequence();
  if (source[0] !== "^" || source.slice(at) !== "$" || !/^[gis]*u$/.test(flags)) refuse();
  const end = state([]);
  return [whole(end), end];
}
