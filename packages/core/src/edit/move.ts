import { declarationName } from "../xml/names.js";
import type { Scope } from "../xml/scope.js";
import { isBlank } from "../xml/text.js";
import { prefixesIn } from "./bindings.js";
import type { SourceElement } from "./source.js";
import { SourceText } from "./source-text.js";
import { insertion, replacement, type Span, type Splice, textOf } from "./splices.js";
import type { Style } from "./style.js";
import type { Written } from "./written.js";

// What an element needs when it moves to another parent.

/** Moves the lines inside `element` from one indentation to another, but for those that are part of a text. */
export function indentationOf(
  element: SourceElement,
  style: Style,
  [from, to]: readonly [string, string],
): Splice[] {
  const splices: Splice[] = [];
  const queue = from === to ? [] : [element];
  for (const { children, gaps, document } of queue) {
    const isLaidOut =
      children.length > 0 ||
      (style.notesIn(gaps[0]).length > 0 && isBlank(new SourceText(document, gaps).text));
    const breaks = isLaidOut ? gaps.flatMap((gap) => [...style.breaksIn(gap)]) : [];
    for (const { to: end, indent } of breaks) {
      const start = end - indent.length;
      if (indent.startsWith(from) && document.source[end] === "<")
        splices.push(replacement({ from: start, to: start + from.length }, [to]));
    }
    for (const child of children) queue.push(child);
  }
  return splices;
}

/** Declares the prefixes that `pieces`, the element's new text, may use, and that mean something else in `scope`. */
export function rebinding(
  element: SourceElement,
  pieces: readonly (string | Span)[],
  scope: Scope,
  style: Style,
  node: Written,
): Splice {
  const { tag, document } = element;
  const text = textOf(document.source, pieces);
  const mayUse = (prefix: string): boolean =>
    prefix ? text.includes(`${prefix}:`) : /<[^!?/:\s>]+[\s/>]|:type\s*=\s*["'][^:"']*["']/.test(text);
  const declarations = [...new Set(["", ...prefixesIn(tag.scope)])].flatMap((prefix) => {
    const uri = tag.scope.resolve(prefix);
    if (
      uri === undefined ||
      uri === scope.resolve(prefix) ||
      (tag.declares && tag.scope.declared.has(prefix)) ||
      !mayUse(prefix)
    )
      return [];
    return ` ${declarationName(prefix)}=${style.quoted(uri, node)}`;
  });
  return insertion(element.nameEnd, declarations);
}
