import { entryOf } from "../values/memo.js";
import { type Attribute, isNil, XSI_NIL } from "../xml/events.js";
import { accepts, declarationName, type Name, qualified } from "../xml/names.js";
import { neededBy } from "./bindings.js";
import type { Job } from "./merge.js";
import { mergeText } from "./own-text.js";
import { outOfOrder } from "./pairs.js";
import { type AttributeSpan, isDeclaration } from "./source.js";
import { insertion, replacement } from "./splices.js";
import { isSameText, keyOf, type Written } from "./written.js";

/** The changes to the attributes and declarations of one element of the source. */
export class StartTag {
  private readonly spans: Map<string, AttributeSpan>;
  private readonly namesakes = new Map<string, Attribute[]>();
  private readonly removed = new Set<AttributeSpan | undefined>();

  constructor(private readonly job: Job) {
    const { source } = job;
    this.spans = new Map(source.attributes.map((span) => [span.name, span]));
    for (const attribute of source.tag.attributes)
      entryOf(this.namesakes, attribute.name, () => []).push(attribute);
  }

  /** Gives the prefixes the meaning that the data of `node` needs. Says whether that can be done. */
  bind(): boolean {
    const { bindings, old, node } = this.job;
    const [before, after] = [neededBy(old), neededBy(node)];
    for (const [prefix, uri] of after) {
      const isNew = before.get(prefix) !== uri && !node.name.declares?.some(([own]) => own === prefix);
      if (isNew && !bindings.bind(prefix, bindings.rawUri(uri))) return false;
    }
    if (!node.isRaw || this.job.merger.way.isStrict) return true;
    // A declaration that nothing uses any more would become a part of a raw element's value.
    const prefixesOf = ({ name, attributes }: Written): string[] => [
      name.prefix,
      ...attributes.flatMap(({ name }) => name.prefix || []),
    ];
    const named = new Set(prefixesOf(node));
    const { from, to } = this.job.source.content;
    for (const prefix of [...old.bindings.map(([own]) => own), ...prefixesOf(old)]) {
      if (after.has(prefix) || named.has(prefix)) continue;
      const isInside = prefix
        ? this.job.source.document.source.slice(from, to).includes(`${prefix}:`)
        : this.job.source.children.length > 0;
      if (!isInside) this.removed.add(this.spans.get(declarationName(prefix)));
    }
    return true;
  }

  merge(): void {
    const { removed } = this;
    const { merger, source, old, node, isSwitched } = this.job;
    // Here the source's attributes may not be what `old` says, so each is compared.
    const isWhole = source.isCaught || (isSwitched && (merger.way.isStrict || node.isRaw));
    const before = new Map(old.attributes.map((attribute) => [keyOf(attribute.name), attribute]));
    // The prefix of a raw attribute is a part of its value.
    const isRenamed = ({ name, isRaw }: Written): boolean =>
      isRaw && name.prefix !== (before.get(keyOf(name))?.name ?? name).prefix;
    const spans = node.attributes.map((attribute) =>
      isRenamed(attribute) ? undefined : this.spanOf(attribute.name),
    );
    const staying = new Set(spans);
    const leaving = old.attributes.map(({ name }) => this.spanOf(name));
    if (isNil(source.tag)) leaving.push(this.spanOf(XSI_NIL));
    if (isWhole) for (const { attribute } of node.parts) leaving.push(attribute && this.spanOf(attribute));
    if (isWhole && (node.isRaw || merger.way.clearsSwitched))
      for (const found of source.tag.attributes) leaving.push(this.spans.get(qualified(found)));
    for (const span of leaving) if (!staying.has(span)) removed.add(span);
    // The order of raw attributes is a part of the value.
    const raw = [...spans.keys()].filter((at) => spans[at] && node.attributes[at].isRaw);
    const moved = outOfOrder(raw.map((at) => (spans[at] as AttributeSpan).from)).map((at) => raw[at]);
    for (const at of moved) {
      removed.add(spans[at]);
      before.delete(keyOf(node.attributes[at].name));
      spans[at] = undefined;
    }

    let previous: AttributeSpan | undefined;
    let next = 0;
    node.attributes.forEach((attribute, at) => {
      const was = before.get(keyOf(attribute.name));
      const span = spans[at];
      previous = span ?? previous;
      if (!isWhole && was && isSameText(was, attribute) && !isRenamed(attribute)) return;
      if (span) {
        mergeText(this.job, was, attribute, span);
        return;
      }
      while (next < spans.length && (next <= at || !spans[next])) next++;
      const isAmongRaw = attribute.isRaw && node.attributes[next]?.isRaw;
      this.add(attribute, isAmongRaw ? undefined : previous, spans[next]);
    });
    for (const span of removed) if (span) this.job.splices.push(replacement(span));
  }

  /** Called last, when all that needs a prefix has been spelt. */
  declare(): void {
    const last = this.job.source.attributes.findLast(({ name }) => isDeclaration(name));
    for (const [prefix, uri] of this.job.bindings.added)
      this.insert(declarationName(prefix), uri, last, undefined);
  }

  private add(attribute: Written, previous?: AttributeSpan, next?: AttributeSpan): void {
    const { bindings } = this.job;
    const name = bindings.spell(attribute.name, "attribute", attribute.isRaw);
    this.insert(name, bindings.textOf(attribute), previous, next);
  }

  private insert(name: string, text: string, previous?: AttributeSpan, next?: AttributeSpan): void {
    const { attributes } = this.job.source;
    const { style } = this.job.merger;
    const neighbour = previous ?? next ?? attributes.at(-1);
    // The first often stands beside the name even where each of the others has its own line.
    const space = (neighbour === attributes[0] ? (attributes[1] ?? neighbour) : neighbour)?.space ?? " ";
    const spelt = name + (neighbour?.equals ?? "=") + style.quoted(text, this.job.node, neighbour?.quote);
    if (next && !previous) this.job.splices.push(insertion(next.from + next.space.length, [spelt + space]));
    else this.job.splices.push(insertion(previous?.to ?? this.job.source.attributesEnd, [space + spelt]));
  }

  /** None also for an attribute that the DOCTYPE supplies. A raw one may have been read under an alias. */
  private spanOf(name: Name): AttributeSpan | undefined {
    const namesakes = this.namesakes.get(name.name) ?? [];
    const found =
      namesakes.find(({ namespace }) => namespace === name.uri) ??
      namesakes.find(
        ({ namespace }) =>
          accepts(name, namespace) || (name.uri !== "" && namespace === this.job.bindings.rawUri(name.uri)),
      );
    return found && this.spans.get(qualified(found));
  }
}
