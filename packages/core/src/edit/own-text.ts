import { DOCUMENT, type Plan, type SinglePlan } from "../plan/plan.js";
import type { Name } from "../xml/names.js";
import type { Job } from "./merge.js";
import type { AttributeSpan } from "./source.js";
import type { Span } from "./splices.js";
import { atomsIn, padded, rewrite, textOfAtoms } from "./text.js";
import { type Written, withQNames } from "./written.js";

/** The root of the document that is embedded in the text of `node`, or in this attribute of it. */
function embeddedIn(node: Written, attribute: Name | undefined): SinglePlan | undefined {
  const own = node.parts.find(
    (part) => part.attribute === attribute && "isText" in part.plan && part.pathKey !== DOCUMENT,
  );
  const plan: Plan | undefined = node.plan?.isText && !attribute ? node.plan : own?.plan;
  return plan?.parts().find(({ pathKey }) => pathKey === DOCUMENT)?.plan as SinglePlan | undefined;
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
  const atoms = atomsIn(source.document, spans, !!attribute);
  let text = withQNames(node, (qname) => bindings.spell(qname, "value"));
  if (old && !way.isStrict) {
    const embedded = embeddedIn(job.node, attribute && node.name);
    text =
      (embedded && merger.editEmbedded(embedded, textOfAtoms(atoms), text)) ?? padded(atoms, old.text, text);
  }
  const spell = (part: string, isCdata = node.isCdata): string =>
    attribute
      ? style.value(part, attribute.quote, job.node)
      : style.text(part, isCdata, style.lineEndAt(source.from), node);
  for (const splice of rewrite(atoms, text, spans[0].to, way.isStrict, spell)) job.splices.push(splice);
}

/** The same for a text in mixed or raw content. */
export function mergeItemText(
  { merger: { style, way }, source, splices }: Job,
  gap: Span,
  node: Written,
): void {
  const spell = (part: string, isCdata = false): string =>
    style.text(part, isCdata, style.lineEndAt(gap.from), node);
  for (const splice of rewrite(atomsIn(source.document, [gap]), node.text, gap.to, way.isStrict, spell))
    splices.push(splice);
}
