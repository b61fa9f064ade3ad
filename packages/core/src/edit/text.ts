import { isReference } from "../xml/entities.js";
import { isBlank, trim } from "../xml/text.js";
import type { SourceDecoder } from "./source-decoder.js";
import type { Span } from "./splices.js";
import { insertion, replacement, type Splice } from "./splices.js";

const ATOM = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[(.*?)\]\]>|&([^ \t\r\n&<;]*);|\r\n?|[^ \t\r\n&<]+|./gs;

/** A piece of a text that is kept or rewritten whole: a word, a space, a reference, a CDATA section or a comment. */
export interface Atom extends Span {
  /** What it is read as. */
  readonly text: string;
  readonly isCdata: boolean;
}

export function atomsIn(document: SourceDecoder, spans: readonly Span[], inAttribute = false): Atom[] {
  const atoms: Atom[] = [];
  for (const span of spans) {
    for (const { 0: spelt, 1: cdata, 2: name, index } of document.source
      .slice(span.from, span.to)
      .matchAll(ATOM)) {
      let text = (cdata ?? (spelt[0] === "<" ? "" : spelt)).replace(/\r\n?/g, "\n");
      if (document.entities.isXml11) text = text.replace(/[\x85\u2028]/g, inAttribute ? " " : "\n");
      if (name !== undefined && isReference(name)) {
        // The document has been within the limit as a whole.
        document.settings.expanded = 0;
        text = document.entities.resolve(name, inAttribute);
      } else if (inAttribute && isBlank(text)) text = " ";
      const from = span.from + index;
      if (text !== "") atoms.push({ from, to: from + spelt.length, text, isCdata: cdata !== undefined });
    }
  }
  return atoms;
}

export function textOfAtoms(atoms: readonly Atom[]): string {
  return atoms.map(({ text }) => text).join("");
}

/** `text` inside the whitespace that the source has around its own, if reading has dropped that to give `old`. */
export function padded(atoms: readonly Atom[], old: string, text: string): string {
  const source = textOfAtoms(atoms);
  const core = trim(source);
  if (core === "" || text === "" || trim(old) !== old) return text;
  const start = source.indexOf(core);
  return source.slice(0, start) + text + source.slice(start + core.length);
}

/**
 * Makes `atoms` read as `text`. Those at its two ends that fit stay, unless `isWhole`, and so does all between atoms.
 * `spell` escapes the new part, and hears whether that takes the place of CDATA. `emptyAt` is where it goes with no atoms.
 */
export function rewrite(
  atoms: readonly Atom[],
  text: string,
  emptyAt: number,
  isWhole: boolean,
  spell: (text: string, isCdata: boolean | undefined) => string,
): Splice[] {
  if (textOfAtoms(atoms) === text) return [];
  let [first, last, start, end] = [0, atoms.length, 0, text.length];
  while (!isWhole && first < last && text.startsWith(atoms[first].text, start))
    start += atoms[first++].text.length;
  const fitsEnd = ({ text: own }: Atom): boolean => end - own.length >= start && text.endsWith(own, end);
  while (!isWhole && first < last && fitsEnd(atoms[last - 1])) end -= atoms[--last].text.length;
  // What is added to a CDATA section goes inside it.
  if (first === last && atoms[first - 1]?.isCdata) start -= atoms[--first].text.length;
  else if (first === last && atoms[last]?.isCdata) end += atoms[last++].text.length;

  const dropped = atoms.slice(first, last);
  const isCdata = atoms.length > 0 ? dropped.some((atom) => atom.isCdata) : undefined;
  const pieces = start < end ? [spell(text.slice(start, end), isCdata)] : [];
  if (dropped.length === 0) return [insertion(atoms[first - 1]?.to ?? atoms[0]?.from ?? emptyAt, pieces)];
  return dropped.map((atom, at) => replacement(atom, at === 0 ? pieces : []));
}
