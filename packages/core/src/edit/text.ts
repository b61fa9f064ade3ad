import { isBlank, trim } from "../xml/text.js";
import { SourceText } from "./source-text.js";
import { insertion, replacement, type Span, type Splice } from "./splices.js";

/** Escapes the new part of a text, and hears whether that takes the place of CDATA. */
type Spell = (text: string, isCdata: boolean | undefined) => string;

/** How far from a comment the words beside it are looked for. */
const CONTEXT = 40;
/** How many times a text is searched through for those, at most. */
const SEARCHES = 20;

/** `text` inside the whitespace that `source` has around its own, if reading has dropped that to give `old`. */
export function padded(source: string, old: string, text: string): string {
  const core = trim(source);
  if (core === "" || text === "" || trim(old) !== old) return text;
  const start = source.indexOf(core);
  return source.slice(0, start) + text + source.slice(start + core.length);
}

function commonPrefix(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** It leaves the first `skipped` characters of both alone. */
function commonSuffix(a: string, b: string, skipped: number): number {
  const most = Math.min(a.length, b.length) - skipped;
  let length = 0;
  while (length < most && a[a.length - 1 - length] === b[b.length - 1 - length]) length++;
  return length;
}

/** The nearest offset in the direction `step` that is not inside a word, a reference or a CDATA section. */
function boundary(source: SourceText, offset: number, step: 1 | -1): number {
  const { text } = source;
  const atom = source.atomAt(offset);
  if (!atom || atom.start === offset) return offset;
  if (atom.kind !== "plain") return step > 0 ? atom.end : atom.start;
  let at = offset;
  while (at > atom.start && at < atom.end && !isBlank(text[at]) && !isBlank(text[at - 1])) at += step;
  return at;
}

/**
 * Makes `source` read as `text`. The words at its two ends that fit stay, unless `isWhole`. So do comments, and those
 * between two words that are still neighbours stay there. `emptyAt` is where the text goes if there was none.
 */
export function rewrite(
  source: SourceText,
  text: string,
  emptyAt: number,
  isWhole: boolean,
  spell: Spell,
): Splice[] {
  const splices: Splice[] = [];
  let [from, start] = [source.spans[0].from, 0];
  const cuts = isWhole || source.text === text ? [] : anchors(source, text);
  let first = 0;
  for (const [to, end] of [...cuts, [Number.POSITIVE_INFINITY, text.length]]) {
    const spans: Span[] = [];
    for (; first < source.spans.length; first++) {
      const span = source.spans[first];
      spans.push({ from: Math.max(from, span.from), to: Math.min(to, span.to) });
      if (span.to >= to) break;
    }
    const part = cuts.length > 0 ? new SourceText(source.document, spans, source.inAttribute) : source;
    for (const splice of rewritePart(part, text.slice(start, end), emptyAt, isWhole, spell))
      splices.push(splice);
    [from, start] = [to, end];
  }
  return splices;
}

/** For comments in the changed middle whose neighbours `text` still has: where they end in the source, and stand in `text`. */
function anchors(source: SourceText, text: string): [source: number, text: number][] {
  const [{ from: first, to: last }, second] = source.spans;
  if (!second && !source.document.source.slice(first, last).includes("<")) return [];
  const old = source.text;
  const prefix = commonPrefix(old, text);
  const end = old.length - commonSuffix(old, text, prefix);
  const found: [number, number][] = [];
  let [cursor, budget] = [prefix, SEARCHES * text.length];
  for (const { from, start } of source.runs()) {
    if (start <= prefix || start >= end || budget < 0) continue;
    const [before, after] = [
      old.slice(Math.max(0, start - CONTEXT), start),
      old.slice(start, start + CONTEXT),
    ];
    const words = [/\S*\s*$/.exec(before)?.[0] ?? "", /^\s*\S*/.exec(after)?.[0] ?? ""];
    for (const [left, right] of [[before, after], words]) {
      const at = text.indexOf(left + right, cursor + 1 - left.length);
      budget -= (at < 0 ? text.length : at) - cursor;
      if (at < 0) continue;
      cursor = at + left.length;
      found.push([from, cursor]);
      break;
    }
  }
  return found;
}

function rewritePart(
  source: SourceText,
  text: string,
  emptyAt: number,
  isWhole: boolean,
  spell: Spell,
): Splice[] {
  const old = source.text;
  if (old === text) return [];
  let start = isWhole ? 0 : boundary(source, commonPrefix(old, text), -1);
  let end = isWhole ? old.length : boundary(source, old.length - commonSuffix(old, text, start), 1);
  const [previous, next] = start === end ? [source.atomAt(start - 1), source.atomAt(end)] : [];
  // What is added to a CDATA section goes inside it.
  if (previous?.kind === "cdata") start = previous.start;
  else if (next?.kind === "cdata") end = next.end;

  const dropped = [...source.runs(start, end)];
  const part = text.slice(start, text.length - (old.length - end));
  const pieces = part ? [spell(part, old ? dropped.some(({ hasCdata }) => hasCdata) : undefined)] : [];
  if (dropped.length > 0) return dropped.map((run, at) => replacement(run, at === 0 ? pieces : []));
  return [insertion(previous ? previous.to - (previous.end - start) : (next?.from ?? emptyAt), pieces)];
}
