import type { Decoder } from "../../decode/decoder.js";
import type { ContentReader, Frame } from "../../decode/frame.js";
import type { Attribute, Tag } from "../../xml/events.js";
import { usedPrefixes, type XmlAttribute, type XmlElement } from "../../xml/raw.js";
import type { Scope } from "../../xml/scope.js";
import { renamed } from "./renamed.js";

function nameOf(
  decoder: Decoder,
  { name, namespace, prefix }: Tag | Attribute,
): Pick<XmlElement, "name" | "namespace" | "prefix"> {
  return prefix
    ? { name: decoder.own(name), namespace, prefix: decoder.own(prefix) }
    : { name: decoder.own(name), namespace };
}

function rawAttribute(decoder: Decoder, attribute: Attribute): XmlAttribute {
  return { ...nameOf(decoder, attribute), value: decoder.own(attribute.value) };
}

/** Gives `node` the bindings of `prefixes`, but for those that its names carry anyway. */
function bind(
  node: XmlElement | XmlAttribute,
  prefixes: Set<string>,
  scope: Scope,
  named: readonly string[],
): void {
  for (const prefix of named) prefixes.delete(prefix);
  const bindings = [...prefixes]
    .map((prefix) => [prefix, scope.resolve(prefix)])
    .filter(([, uri]) => uri !== undefined);
  if (bindings.length > 0) node.namespaces = Object.fromEntries(bindings);
}

/** An attribute that stands alone, and so carries the prefixes that its value uses. */
export function restAttribute(decoder: Decoder, attribute: Attribute, scope: Scope): XmlAttribute {
  const raw = rawAttribute(decoder, attribute);
  bind(raw, usedPrefixes([raw], [], scope), scope, attribute.prefix ? [attribute.prefix] : []);
  return raw;
}

/** Adds text to the children of an element or of mixed content. Comments and CDATA split it into pieces. */
export function appendText(decoder: Decoder, children: unknown[], piece: string): void {
  const last = children.at(-1);
  if (typeof last === "string") children[children.length - 1] = decoder.join(last, decoder.own(piece));
  else children.push(decoder.own(piece));
}

/** Reads an element, and all inside it, as plain data. */
export class RawReader implements ContentReader {
  private readonly unclosed: [XmlElement, Tag][] = [];

  /** Hears of each child of the element itself. */
  onChild: ((tag: Tag) => void) | undefined = undefined;

  constructor(private readonly frame: Frame) {}

  begin(): void {
    this.open(this.frame.node);
  }

  open(tag: Tag): void {
    if (this.unclosed.length === 1) this.onChild?.(tag);
    const attributes = tag.attributes.map((attribute) => rawAttribute(this.frame.decoder, attribute));
    const element = { ...nameOf(this.frame.decoder, tag), attributes, children: [] };
    this.unclosed.at(-1)?.[0].children.push(element);
    this.unclosed.push([element, tag]);
  }

  text(text: string): void {
    appendText(this.frame.decoder, this.unclosed[this.unclosed.length - 1][0].children, text);
  }

  close(): void {
    const [element, tag] = this.unclosed.pop() as [XmlElement, Tag];
    const prefixes = new Set([
      ...(tag.declares ? tag.scope.declared.keys() : []),
      ...usedPrefixes(element.attributes, element.children, tag.scope),
    ]);
    if (prefixes.size > 0)
      bind(element, prefixes, tag.scope, [
        tag.prefix,
        ...tag.attributes.flatMap(({ prefix }) => prefix || []),
      ]);
    if (this.unclosed.length === 0) this.frame.finish(renamed([element], this.frame.renames)[0]);
  }
}
