import { ITEMS, type Plan } from "../plan/plan.js";
import type { Name } from "../xml/names.js";
import { trim, words } from "../xml/text.js";
import type { Job } from "./merge.js";
import { Partners } from "./partners.js";
import type { AttributeSpan } from "./source.js";
import { SourceText } from "./source-text.js";
import type { Span } from "./splices.js";
import { padded, rewrite } from "./text.js";
import type { Written } from "./written.js";

/** Whether the text of `node`, or of this attribute of it, is an `x.list()`. */
function isList(node: Written, attribute: Name | undefined): boolean {
  const own = node.parts.find((part) => part.attribute === attribute && "isText" in part.plan);
  const holdsItems = (plan: Plan): boolean =>
    plan.parts().some((part) => (part.pathKey ? part.pathKey === ITEMS : holdsItems(part.plan)));
  const plan = node.plan?.isText && !attribute ? node.plan : own?.plan;
  return !!plan && holdsItems(plan);
}

/** The list `text`, with each item that was in `old` spelt and spaced as `source` has it. */
function withOldItems(source: string, old: string, text: string): string {
  const [spelt, spaces] = [words(source), trim(source).split(/[^ \t\n\r]+/)];
  const [olds, news] = [words(old), words(text)];
  if (spelt.length !== olds.length) return text;
  const partners = new Partners(olds.length, news.length);
  const isEqual = (was: number, at: number): boolean => olds[was] === news[at];
  if (olds.length === news.length) partners.byPosition(isEqual);
  partners.byNeighbour(1, isEqual);
  partners.byNeighbour(-1, isEqual);
  partners.byKey(
    (was) => olds[was],
    (at) => news[at],
  );
  partners.byNeighbour(1, () => true);
  const items = news.map((word, at) => {
    const was = partners.ofNew[at];
    return (at === 0 ? "" : spaces[was] || " ") + (isEqual(was, at) ? spelt[was] : word);
  });
  return items.join("");
}

/** Gives the text of `node` to an attribute of the job's element, or with none to the element itself. */
export function mergeText(
  job: Job,
  old: Written | undefined,
  node: Written,
  attribute?: AttributeSpan,
): void {
  const { merger, source, bindings } = job;
  const { style, way } = merger;
  const spans = attribute ? [attribute.value] : source.gaps;
  const own = new SourceText(source.document, spans, !!attribute);
  let text = bindings.textOf(node);
  if (old && !way.isStrict) {
    const was = own.text;
    const [before, after] = [old.document, node.document];
    const edited =
      before && after?.plan === before.plan ? merger.editEmbedded(was, before, after) : undefined;
    if (isList(job.node, attribute && node.name) && !node.qnames) text = withOldItems(was, old.text, text);
    text = edited ?? padded(was, old.text, text);
  }
  const spell = (part: string, isCdata = node.isCdata): string =>
    attribute
      ? style.value(part, attribute.quote, job.node)
      : style.text(part, isCdata, style.lineEndAt(source.from), node);
  for (const splice of rewrite(own, text, spans[0].to, way.isStrict, spell)) job.splices.push(splice);
}

/** The same for a text in mixed or raw content. */
export function mergeItemText(
  { merger: { style, way }, source, splices }: Job,
  gap: Span,
  node: Written,
): void {
  const spell = (part: string, isCdata = false): string =>
    style.text(part, isCdata, style.lineEndAt(gap.from), node);
  for (const splice of rewrite(
    new SourceText(source.document, [gap]),
    node.text,
    gap.to,
    way.isStrict,
    spell,
  ))
    splices.push(splice);
}
