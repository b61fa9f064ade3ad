import { once } from "../values/memo.js";
import { trim } from "../xml/text.js";
import { type Item, pairChildren } from "./pairs.js";
import { Partners } from "./partners.js";
import type { Placed } from "./place.js";
import { SourceElement } from "./source.js";
import { SourceText } from "./source-text.js";
import type { Span } from "./splices.js";
import { TEXT_ITEM, type Written } from "./written.js";

// Which node of the source each child of the unchanged value was read from.

/** The origins of the children that have one. That of a text is the gap that it stands in. */
export type Origins = Map<Written, SourceElement | Span>;

function textIn(source: SourceElement, spans: readonly Span[]): string {
  return new SourceText(source.document, spans).text;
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

/** Unless `byIndex`, items are told by what they were read as, since a transform may have sorted or filtered their list. */
export function originsOfFields(
  source: SourceElement,
  children: readonly Placed<Written>[],
  byIndex: boolean,
): Origins {
  const origins: Origins = new Map();
  const declared: Placed<SourceElement>[] = [];
  for (const { placed } of source.children) if (placed) declared.push(placed);
  const isNamesake = ({ localName }: SourceElement, { name }: Written): boolean => localName === name.name;
  pairChildren(declared, children, {
    items: (olds, news) => pairItems(olds, news, byIndex),
    isNamesake,
    pair: (element, child) => isNamesake(element, child) && origins.set(child, element),
  });
  return origins;
}

function pairItems(
  olds: readonly Item<SourceElement>[],
  news: readonly Item<Written>[],
  byIndex: boolean,
): Int32Array {
  const partners = new Partners(olds.length, news.length);
  if (!byIndex) {
    partners.byKey(
      (old) => olds[old].value,
      (at) => news[at].value,
    );
    // What is left has been made anew by a transform.
    const known = once(() => new Set(news.flatMap((item) => [...writtenValues(item)])));
    const ofOld = (old: number): string[] =>
      [...sourceValues(olds[old])].filter((value) => known().has(value));
    const ofNew = (at: number): string[] => [...writtenValues(news[at])];
    partners.byKey(
      (old) => ofOld(old).sort().join("\0"),
      (at) => ofNew(at).sort().join("\0"),
    );
    partners.byValues(ofOld, ofNew);
  }
  partners.byKey(
    (old) => olds[old].index,
    (at) => news[at].index,
  );
  partners.byKey(
    () => !byIndex || undefined,
    () => true,
  );
  return partners.ofNew;
}

/** A number or a boolean in one spelling, as the source may have another than the encoder. */
function canonical(text: string): string {
  const core = trim(text);
  const number =
    core === "true" ? 1 : core === "false" ? 0 : core.length < 16 && core ? Number(core) : Number.NaN;
  return Number.isNaN(number) ? core : String(number);
}

export function* writtenValues({ nodes }: Item<Written>): Generator<string> {
  const queue = nodes.map(({ node }) => node);
  for (const { name, attributes, text, children } of queue) {
    for (const attribute of attributes) yield `${attribute.name.name}=${canonical(attribute.text)}`;
    if (children.length === 0) yield `${name.name}>${canonical(text)}`;
    for (const child of children) queue.push(child);
  }
}

function* sourceValues({ nodes }: Item<SourceElement>): Generator<string> {
  const queue = nodes.map(({ node }) => node);
  for (const element of queue) {
    const { tag, children } = element;
    for (const { name, value } of tag.attributes) yield `${name}=${canonical(value)}`;
    const declared = children.filter(({ place }) => place);
    if (declared.length === 0) yield `${tag.name}>${canonical(textIn(element, element.gaps))}`;
    for (const child of declared) queue.push(child);
  }
}
