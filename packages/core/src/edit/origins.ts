import { trim } from "../xml/text.js";
import { type Item, Partners, pairChildren } from "./pairs.js";
import { NO_ITEMS, type Placed } from "./place.js";
import { SourceElement } from "./source.js";
import type { Span } from "./splices.js";
import { atomsIn, textOfAtoms } from "./text.js";
import { TEXT_ITEM, type Written } from "./written.js";

// Which node of the source each child of the unchanged value was read from.

/** The origins of the children that have one. That of a text is the gap that it stands in. */
export type Origins = Map<Written, SourceElement | Span>;

function textIn(source: SourceElement, spans: readonly Span[]): string {
  return textOfAtoms(atomsIn(source.document, spans));
}

/** In mixed and raw content, everything is an item. */
export function originsOfItems(source: SourceElement, children: readonly Written[]): Origins {
  const nodes = source.gaps.flatMap((gap, at) => [
    ...(textIn(source, [gap]) === "" ? [] : [gap]),
    ...source.children.slice(at, at + 1),
  ]);
  const origins: Origins = new Map();
  // A transform may have dropped items, such as blank texts.
  let at = 0;
  for (const child of children) {
    const fits = (node: Span): boolean =>
      (node instanceof SourceElement ? node.localName : TEXT_ITEM.name) === child.name.name;
    while (at < nodes.length && !fits(nodes[at])) at++;
    if (at < nodes.length) origins.set(child, nodes[at++]);
  }
  return origins;
}

/** With `byValues`, items are told by what they hold, since a transform may have sorted or filtered their list. */
export function originsOfFields(
  source: SourceElement,
  children: readonly Placed<Written>[],
  byValues: boolean,
): Origins {
  const origins: Origins = new Map();
  const declared: Placed<SourceElement>[] = [];
  for (const node of source.children)
    if (node.place) declared.push({ node, place: node.place, items: NO_ITEMS });
  const isNamesake = ({ localName }: SourceElement, { name }: Written): boolean => localName === name.name;
  pairChildren(declared, children, {
    items: byValues ? pairByValues : pairByIndex,
    isNamesake,
    pair: (element, child) => isNamesake(element, child) && origins.set(child, element),
  });
  return origins;
}

function pairByIndex(olds: readonly Item<unknown>[], news: readonly Item<unknown>[]): Int32Array {
  const partners = new Partners(olds.length, news.length);
  partners.byPosition((old, at) => olds[old].index === news[at].index);
  partners.byKey(
    (old) => olds[old].index,
    (at) => news[at].index,
  );
  return partners.ofNew;
}

/** Those that hold nothing in common keep their order. */
function pairByValues(olds: readonly Item<SourceElement>[], news: readonly Item<Written>[]): Int32Array {
  const partners = new Partners(olds.length, news.length);
  partners.byValues(
    (old) => sourceValues(olds[old]),
    (at) => writtenValues(news[at]),
  );
  partners.byKey(
    () => true,
    () => true,
  );
  return partners.ofNew;
}

export function* writtenValues({ nodes }: Item<Written>): Generator<string> {
  const queue = nodes.map(({ node }) => node);
  for (const { name, attributes, text, children } of queue) {
    for (const attribute of attributes) yield `${attribute.name.name}=${trim(attribute.text)}`;
    if (children.length === 0) yield `${name.name}>${trim(text)}`;
    for (const child of children) queue.push(child);
  }
}

function* sourceValues({ nodes }: Item<SourceElement>): Generator<string> {
  const queue = nodes.map(({ node }) => node);
  for (const element of queue) {
    const { tag, children } = element;
    for (const { name, value } of tag.attributes) yield `${name}=${trim(value)}`;
    if (children.length === 0) yield `${tag.name}>${trim(textIn(element, element.gaps))}`;
    for (const child of children) if (child.place) queue.push(child);
  }
}
