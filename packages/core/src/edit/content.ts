import { meansNil, XSI_NIL } from "../xml/events.js";
import type { Fragment } from "../xml/fragment.js";
import { ChildMerger } from "./children.js";
import { placedMarkup, writeContent } from "./fresh.js";
import { mergeInStep } from "./in-step.js";
import { Layout } from "./layout.js";
import type { Job } from "./merge.js";
import { mergeText } from "./own-text.js";
import { type Piece, replacement } from "./splices.js";
import { isSameText, keyOf, type Written } from "./written.js";

function isNil({ attributes }: Written): boolean {
  return attributes.some(({ name, text }) => keyOf(name) === keyOf(XSI_NIL) && meansNil(text));
}

/** Merges all that is between the tags of an element. */
export function mergeContent(job: Job): void {
  const { merger, source, old, node } = job;
  // What a .catch() has given says nothing of what the source holds.
  const isCaught = source.isCaught || (node.holdsItems && !!source.caughtFields);
  const isLost = isCaught ? source.children.length > 0 : old.holdsItems !== node.holdsItems && !isNil(old);
  if (node.fragment) {
    if (isCaught || old.fragment?.markup !== node.fragment.markup) replaceMarkup(job, node.fragment);
  } else if (isNil(node) && !isNil(old) && node.children.length === 0 && !old.fragment) {
    mergeText(job, old, node);
    new Layout(job, true).remove(source.children);
  } else if (old.fragment || isLost || (job.isSwitched && merger.way.clearsSwitched)) replaceContent(job);
  else {
    const hasOwnText = node.isInline && !node.holdsItems;
    if (isCaught || !isSameText(old, node) || (hasOwnText && !old.isInline)) mergeText(job, old, node);
    if (isCaught || !mergeInStep(job)) new ChildMerger(isCaught ? { ...job, old: node.blank } : job).merge();
  }
}

function replaceMarkup({ merger: { style, way }, source, bindings, splices }: Job, fragment: Fragment): void {
  const { content } = source;
  const was = source.document.source.slice(content.from, content.to);
  // Reading has added the declarations that the markup needs to stand alone.
  const isNeedless = (declaration: string): boolean => !way.isStrict && !was.includes(declaration);
  splices.push(replacement(content, [style.markup(placedMarkup(fragment, bindings.scope, isNeedless))]));
}

/** Keeps only the comments. */
function replaceContent({ merger, source, old, node, bindings, splices }: Job): void {
  const { style } = merger;
  const [lineEnd, step] = [style.lineEndAt(source.from), style.step()];
  const own =
    style.indentAt(source.from) ?? (source.index === 0 && style.hasBreak(source.content) ? "" : undefined);
  const indent = own && merger.shifted(own);
  const lineStart = indent === undefined || node.isInline ? "" : lineEnd + indent + step;
  const notes = old.fragment ? [] : source.gaps.flatMap((gap) => style.notesIn(gap));
  const pieces = notes.flatMap((note): Piece[] => [lineStart, note]);
  const text = bindings.textOf(node);
  writeContent(
    merger,
    node,
    text,
    { scope: bindings.scope, hints: [source.tag.prefix], lineEnd, step, indent },
    pieces,
  );
  splices.push(replacement(source.content, pieces));
}
