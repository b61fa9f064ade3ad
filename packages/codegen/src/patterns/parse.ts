import { type Group, type Occurs, ONCE, sequenceOf, type Term } from "../terms/term.js";
import { blockNamed } from "./blocks.js";
import { type Characters, type CodeRange, complementOf, rangesOf } from "./characters.js";

// https://www.w3.org/TR/xmlschema-2/#regexs

const SPACES = rangesOf("20,9,A,D");
const NAME_STARTS = rangesOf(
  "3A,41-5A,5F,61-7A,C0-D6,D8-F6,F8-2FF,370-37D,37F-1FFF,200C-200D,2070-218F,2C00-2FEF,3001-D7FF,F900-FDCF,FDF0-FFFD,10000-EFFFF",
);
const NAME_CHARACTERS = [...NAME_STARTS, ...rangesOf("2D,2E,30-39,B7,300-36F,203F-2040")];
const inCategories = (...names: string[]): Characters => ({
  ranges: [],
  categories: names.map((name) => `\\p{${name}}`),
});

const CLASS_ESCAPES: Readonly<Record<string, Characters>> = {
  s: { ranges: SPACES },
  S: { ranges: complementOf(SPACES) },
  i: { ranges: NAME_STARTS },
  I: { ranges: complementOf(NAME_STARTS) },
  c: { ranges: NAME_CHARACTERS },
  C: { ranges: complementOf(NAME_CHARACTERS) },
  d: inCategories("Nd"),
  D: { ranges: [], categories: ["\\P{Nd}"] },
  w: inCategories("L", "M", "N", "S"),
  W: inCategories("P", "Z", "C"),
};
const CONTROL_ESCAPES: Readonly<Record<string, number>> = { n: 10, r: 13, t: 9 };
const CATEGORY = /^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;
const NOT_LINE_END: Characters = { ranges: rangesOf("A,D"), isNegated: true };

/** A pattern is not one of XML Schema. */
export class BadPattern extends Error {}

const single = (code: number): Characters => ({ ranges: [[code, code]] });

export function parsePattern(pattern: string): Term<Characters> {
  let at = 0;

  function refuse(cause: string): never {
    throw new BadPattern(`${cause} (at character ${at})`);
  }

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const match = token.exec(pattern);
    if (match) at = token.lastIndex;
    return match;
  }

  function property(name: string, isNegated: boolean): Characters {
    if (CATEGORY.test(name)) return { ranges: [], categories: [`\\${isNegated ? "P" : "p"}{${name}}`] };
    const ranges =
      (name.startsWith("Is") && blockNamed(name.slice(2))) ||
      refuse(`${name} is no category or block of XML Schema 1.0`);
    return { ranges: isNegated ? complementOf(ranges) : ranges };
  }

  /** One character, or the set that an escape stands for. */
  function character(): number | Characters {
    const [, sign, name] = take(/\\([pP])\{([^}]*)\}/y) ?? [];
    if (sign) return property(name, sign === "P");
    const [, backslash, found] = take(/(\\?)(.)/suy) ?? refuse("It ends too early");
    if (!backslash || !/\w/.test(found)) return found.codePointAt(0) as number;
    return CONTROL_ESCAPES[found] ?? CLASS_ESCAPES[found] ?? refuse(`\\${found} is no escape of XML Schema`);
  }

  function characterClass(): Characters {
    const isNegated = take(/\^/y) !== null;
    const ranges: CodeRange[] = [];
    const categories: string[] = [];
    do {
      const first = character();
      if (typeof first !== "number") {
        ranges.push(...first.ranges);
        categories.push(...(first.categories ?? []));
      } else {
        const last = take(/-(?![[\]]|-\[)/y) ? character() : first;
        ranges.push([
          first,
          typeof last === "number" && last >= first
            ? last
            : refuse("A range must go up from one character to another"),
        ]);
      }
    } while (!take(/(?=-\[|\])/y));
    const minus = take(/-\[/y) && characterClass();
    if (!take(/\]/y)) refuse("A ] is missing");
    return { ranges, categories, isNegated, ...(minus && { minus }) };
  }

  function occurs(): Occurs {
    const [found, sign, least, comma, most] = take(/([?*+])|\{(\d+)(,?)(\d*)\}/y) ?? [];
    if (!found) return ONCE;
    if (sign) return { min: Number(sign === "+"), max: sign === "?" ? 1 : Infinity };
    const counts = { min: Number(least), max: comma && !most ? Infinity : Number(most || least) };
    return counts.min <= counts.max ? counts : refuse("A count must go up");
  }

  function piece(): Term<Characters> {
    if (take(/\(/y)) {
      const inner = alternatives();
      return take(/\)/y) ? { ...inner, ...occurs() } : refuse("A ) is missing");
    }
    if (take(/[?*+]/y)) refuse("A quantifier has nothing to repeat");
    const atom = take(/\[/y) ? characterClass() : take(/\./y) ? NOT_LINE_END : character();
    return { kind: "leaf", leaf: typeof atom === "number" ? single(atom) : atom, ...occurs() };
  }

  function alternatives(): Group<Characters> {
    const terms: Group<Characters>[] = [];
    do {
      const pieces: Term<Characters>[] = [];
      while (!take(/(?=[|)]|$)/y)) pieces.push(piece());
      terms.push(sequenceOf(...pieces));
    } while (take(/\|/y));
    return terms.length === 1 ? terms[0] : { kind: "choice", terms, ...ONCE };
  }

  const whole = alternatives();
  return at === pattern.length ? whole : refuse("A ) has no (");
}
