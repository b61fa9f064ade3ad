import { DOCUMENT, type Plan, type SinglePlan } from "../plan/plan.js";
import { entryOf } from "../values/memo.js";
import { meansNil, XSI_NIL } from "../xml/events.js";
import type { Name } from "../xml/names.js";
import { Bindings, type Spelt } from "./bindings.js";
import type { Changes } from "./changes.js";
import { ChildMerger } from "./children.js";
import { placedMarkup, type Surroundings, writeContent, writeFresh } from "./fresh.js";
import { Layout } from "./layout.js";
import { indentationOf, rebinding } from "./move.js";
import { type Origins, originsOfFields, originsOfItems } from "./origins.js";
import type { Placed } from "./recording.js";
import { type AttributeSpan, SourceElement, type Span } from "./source.js";
import { type Excerpt, flatten, type Piece, replacement, type Splice } from "./splices.js";
import { StartTag } from "./start-tag.js";
import { Refusal, type Style } from "./style.js";
import { atomsIn, padded, rewrite } from "./text.js";
import { blankLike, isSameName, isSameText, keyOf, type Text, type Written, withQNames } from "./written.js";

/** One way to bring the changes into the source. A later one is tried only if the result would not decode right. */
export interface Way {
  /** Whether the items of the source are told by what they hold, and not by their index. */
  readonly byValues: boolean;
  /** Whether a changed text is rewritten whole, and an element whose children change gets exactly those of the value. */
  readonly isStrict: boolean;
  /** Whether an element that goes to another option of its union loses all that it held. */
  readonly clearsSwitched: boolean;
}

/** Edits the embedded document `source` so that it means what `target` does. Gives nothing if it cannot. */
export type EditEmbedded = (root: SinglePlan, source: string, target: string) => string | undefined;

const STALE_SOURCE =
  "The value has changed, so its source no longer decodes to it. Leave source out to write the value.";

function isNil({ attributes }: Written): boolean {
  return attributes.some(({ name, text }) => keyOf(name) === keyOf(XSI_NIL) && meansNil(text));
}

/** The root of the document that is embedded in the text of `node`, or in this attribute of it. */
function embeddedIn(node: Written, attribute: Name | undefined): SinglePlan | undefined {
  const own = node.parts.find(
    (part) => part.attribute === attribute && "isText" in part.plan && part.pathKey !== DOCUMENT,
  );
  const plan: Plan | undefined = node.plan?.isText && !attribute ? node.plan : own?.plan;
  return plan?.parts().find(({ pathKey }) => pathKey === DOCUMENT)?.plan as SinglePlan | undefined;
}

/** Turns the differences between two recordings into splices of the source that the first was read from. */
export class Merger {
  readonly spelt: Spelt = new Map();
  private readonly origins = new Map<Written, Origins>();
  /** Inside an element that has moved to another depth: its indentation there and here. */
  private shift: readonly [from: string, to: string] = ["", ""];

  constructor(
    private readonly root: SourceElement,
    readonly changes: Changes,
    readonly style: Style,
    readonly way: Way,
    private readonly editEmbedded: EditEmbedded,
  ) {}

  document(): Excerpt {
    const { root, changes, style } = this;
    const [old, node] = [changes.before.root, changes.after.root as Written];
    const splices: Splice[] = [];
    // A root that was not read, and has a value by a .catch(), holds nothing to keep.
    const isKept =
      old &&
      isSameName(old, node) &&
      (root.place ? this.excerpt(root, old, node, splices) : changes.meansSame(old, node));
    if (!isKept) {
      const hasLines = style.indentAt(root.children[0]?.from ?? 0) !== undefined;
      const scope = root.tag.scope.parent ?? root.tag.scope;
      const around = {
        scope,
        hints: [],
        lineEnd: style.lineEndAt(root.from),
        indent: hasLines ? "" : undefined,
        step: style.step(),
      };
      splices.push(replacement(root, writeFresh(this, node, around)));
    }
    return { from: 0, to: root.document.source.length, splices };
  }

  /** Adds the splices that turn `source`, which was read as `old`, into `node`. Says no if it must be written anew. */
  merge(source: SourceElement, old: Written, node: Written, splices: Splice[]): boolean {
    if (node.source !== undefined) {
      if (node.source === old.source && !this.changes.meansSame(old, node))
        throw new Refusal(node.site, STALE_SOURCE);
      return node.source === old.source;
    }
    this.spelt.set(node.name.uri, source.tag.namespace);
    const bindings = new Bindings(source.tag.scope, this.spelt, false);
    const tag = new StartTag(this, source, bindings, splices);
    if (!tag.bind(old, node)) {
      if (node.isRaw) return false;
      throw new Refusal(
        node.site,
        "A kept attribute needs a prefix that means something else here. Give it another.",
      );
    }
    const isSwitched = old.plan !== node.plan || old.isRaw !== node.isRaw;
    const isCaught = source.isCaught && !this.changes.meansSame(old, node);
    tag.merge(old, node, isCaught || (isSwitched && (this.way.isStrict || node.isRaw)));
    const inner = source.isSelfClosing ? [] : splices;
    this.mergeContent(source, old, node, bindings, isSwitched, inner);
    tag.declare(node);
    const pieces = source.isSelfClosing ? inner.flatMap((splice) => splice.pieces) : [];
    if (pieces.some((piece) => piece !== "")) {
      const name = { from: source.from + 1, to: source.nameEnd };
      splices.push(
        replacement({ from: source.attributesEnd, to: source.to }, [">", ...pieces, "</", name, ">"]),
      );
    }
    return true;
  }

  /** The element with its changes, to stand elsewhere. */
  excerpt(source: SourceElement, old: Written, node: Written, splices: Splice[] = []): Excerpt | undefined {
    const isKept = this.changes.isSame(old, node) || this.merge(source, old, node, splices);
    return isKept ? { from: source.from, to: source.to, splices } : undefined;
  }

  /** If a new item has come from another list: its element there, fit to stand in `around`. */
  moved(node: Written, around: Surroundings): Piece | undefined {
    const old = this.changes.movedFrom(node);
    const source = old && this.originOf(old);
    if (!old || !source) return undefined;
    const { shift } = this;
    const indent = this.style.indentAt(source.from);
    const isShifted =
      indent !== undefined && around.indent !== undefined && !this.way.isStrict && !node.isInline;
    this.shift = isShifted ? [indent, around.indent] : ["", ""];
    const splices: Splice[] = [];
    const excerpt = this.excerpt(source, old, node, splices);
    if (excerpt) {
      for (const splice of indentationOf(source, this.style, this.shift)) splices.push(splice);
      splices.push(rebinding(source, flatten(excerpt), around.scope, this.style, node.site));
    }
    this.shift = shift;
    return excerpt;
  }

  originsIn(source: SourceElement, old: Written, children?: readonly Placed<Written>[]): Origins {
    return entryOf(this.origins, old, () => {
      if (old.holdsItems) return originsOfItems(source, old.children);
      return originsOfFields(
        source,
        children ?? old.children.map((child) => this.changes.before.placed(child)),
        this.way.byValues,
      );
    });
  }

  /** The splices that give `text` to an attribute of `source`, or with none to the element itself. */
  mergeText(
    source: SourceElement,
    attribute: AttributeSpan | undefined,
    old: Text | undefined,
    text: Text & { name: Name },
    node: Written,
    bindings: Bindings,
  ): Splice[] {
    const { style, way } = this;
    const spans = attribute ? [attribute.value] : source.gaps;
    const atoms = atomsIn(source.document, spans, !!attribute);
    let target = withQNames(text, (qname) => bindings.spell(qname, "value"));
    if (old && !way.isStrict) {
      const embedded = embeddedIn(node, attribute && text.name);
      const edited = embedded && this.editEmbedded(embedded, atoms.map((atom) => atom.text).join(""), target);
      target = edited ?? padded(atoms, old.text, target);
    }
    return rewrite(atoms, target, spans[0].to, way.isStrict, (part, isCdata = node.isCdata) =>
      attribute
        ? style.value(part, attribute.quote, node.site)
        : style.text(part, isCdata, style.lineEndAt(source.from), node.site),
    );
  }

  /** The same for a text in mixed or raw content. */
  mergeItemText(source: SourceElement, gap: Span, { text, site }: Written): Splice[] {
    return rewrite(atomsIn(source.document, [gap]), text, gap.to, this.way.isStrict, (part, isCdata) =>
      this.style.text(part, !!isCdata, this.style.lineEndAt(gap.from), site),
    );
  }

  private mergeContent(
    source: SourceElement,
    old: Written,
    node: Written,
    bindings: Bindings,
    isSwitched: boolean,
    splices: Splice[],
  ): void {
    const { style, way } = this;
    const isEmptied = isNil(node) && !isNil(old) && node.children.length === 0;
    const layout = new Layout(
      style,
      source,
      node.isInline || isEmptied,
      (indent) => this.shifted(indent),
      splices,
    );
    const holdsElements = source.children.length > 0 || !!old.fragment;
    const isOtherSort =
      old.holdsItems !== node.holdsItems &&
      !isNil(old) &&
      !isEmptied &&
      (holdsElements || old.children.length > 0 || old.text !== "");
    const isCaught =
      (source.isCaught || (node.holdsItems && !!source.caughtFields)) && !this.changes.meansSame(old, node);
    if (node.fragment || old.fragment) {
      if (old.fragment?.markup === node.fragment?.markup && !isCaught) return;
    } else if (!isOtherSort && !(isSwitched && way.clearsSwitched) && !(isCaught && holdsElements)) {
      const hasOwnText = node.isInline
        ? !node.holdsItems || (isSwitched && old.children.length === 0 && !old.holdsItems)
        : old.text !== "";
      if (
        isEmptied ||
        (hasOwnText && (isCaught || !isSameText(old, node) || old.isInline !== node.isInline)) ||
        (isCaught && !holdsElements)
      )
        for (const splice of this.mergeText(source, undefined, old, node, node, bindings))
          splices.push(splice);
      if (isEmptied) layout.remove(source.children);
      else if (old.children.length + node.children.length > 0)
        new ChildMerger(
          this,
          source,
          isCaught ? blankLike(node) : old,
          node,
          bindings.scope,
          layout,
          splices,
        ).merge();
      return;
    }
    splices.push(this.replaceContent(source, old, node, bindings));
  }

  private replaceContent(source: SourceElement, old: Written, node: Written, bindings: Bindings): Splice {
    const { style, way } = this;
    const { content } = source;
    const was = source.document.source.slice(content.from, content.to);
    if (node.fragment) {
      // Reading has added the declarations that the markup needs to stand alone.
      const markup = placedMarkup(
        node.fragment,
        bindings.scope,
        (declaration) => !way.isStrict && !was.includes(declaration),
      );
      return replacement(content, [style.markup(markup)]);
    }
    const indent = style.indentAt(source.from) ?? (source.index === 0 && /[\r\n]/.test(was) ? "" : undefined);
    const text = withQNames(node, (qname) => bindings.spell(qname, "value"));
    const pieces: Piece[] = [];
    const lineStart =
      indent === undefined || node.isInline
        ? ""
        : style.lineEndAt(source.from) + this.shifted(indent) + style.step();
    if (!old.fragment)
      for (const gap of source.gaps) for (const note of style.notesIn(gap)) pieces.push(lineStart, note);
    const around = {
      scope: bindings.scope,
      hints: [source.tag.prefix],
      lineEnd: style.lineEndAt(source.from),
      step: style.step(),
    };
    writeContent(this, node, text, { ...around, indent: indent && this.shifted(indent) }, pieces);
    return replacement(content, pieces);
  }

  private originOf(old: Written): SourceElement | undefined {
    const parent = old.parent && this.originOf(old.parent);
    const origin = old.parent ? parent && this.originsIn(parent, old.parent).get(old) : this.root;
    return origin instanceof SourceElement ? origin : undefined;
  }

  private shifted(indent: string): string {
    const [from, to] = this.shift;
    return indent.startsWith(from) ? to + indent.slice(from.length) : indent;
  }
}
