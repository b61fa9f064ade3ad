import { entryOf } from "../values/memo.js";
import { XSI_URI } from "../xml/names.js";
import { EMPTY_SCOPE } from "../xml/scope.js";
import { trim } from "../xml/text.js";
import { Bindings, type KnownNamespaces } from "./bindings.js";
import type { Changes } from "./changes.js";
import { mergeContent } from "./content.js";
import { type Surroundings, writeFresh } from "./fresh.js";
import { indentationOf, rebinding } from "./move.js";
import { type Origins, originsOfFields, originsOfItems } from "./origins.js";
import type { Placed } from "./place.js";
import type { Recording } from "./recording.js";
import { SourceElement } from "./source.js";
import { SourceText } from "./source-text.js";
import { type Excerpt, flatten, type Piece, replacement, type Span, type Splice } from "./splices.js";
import { StartTag } from "./start-tag.js";
import { Refusal, type Style } from "./style.js";
import { firstDifference, isSameName, type Written } from "./written.js";

/** One way to bring the changes into the source. A later one is tried only if the result would not decode right. */
export interface Way {
  /** Whether the items of the source are told by their index, and not by what they were read as. */
  readonly byIndex: boolean;
  /** Whether a changed text is rewritten whole, and an element whose children change gets exactly those of the value. */
  readonly isStrict: boolean;
  /** Whether an element that goes to another option of its union loses all that it held. */
  readonly clearsSwitched: boolean;
}

/** Edits the embedded document `source`, which was read as `before`. Gives nothing if it cannot. */
export type EditEmbedded = (source: string, before: Recording, after: Recording) => string | undefined;

const STALE_SOURCE =
  "The value has changed, so its source no longer decodes to it. Leave source out to write the value.";

/** An element of the source that is being brought from `old`, as which it was read, to `node`. */
export interface Job {
  readonly merger: Merger;
  readonly source: SourceElement;
  readonly old: Written;
  readonly node: Written;
  readonly bindings: Bindings;
  /** Whether it goes to another option of its union. */
  readonly isSwitched: boolean;
  readonly splices: Splice[];
}

/** Turns the differences between two recordings into splices of the source that the first was read from. */
export class Merger implements KnownNamespaces {
  readonly spelt = new Map<string, string>();
  declarers: KnownNamespaces["declarers"] = new Map();
  private readonly origins = new Map<Written, Origins>();
  /** Inside an element that has moved to another depth: its indentation there and here. */
  private shift: readonly [from: string, to: string] = ["", ""];

  constructor(
    private readonly root: SourceElement,
    readonly changes: Changes,
    readonly style: Style,
    readonly way: Way,
    readonly editEmbedded: EditEmbedded,
  ) {}

  document(): Excerpt {
    const { root, changes, style } = this;
    const [old, node] = [changes.before.root, changes.after.root as Written];
    const splices: Splice[] = [];
    // A root that was not read, and has a value by a .catch(), holds nothing to keep.
    const isKept =
      old &&
      isSameName(old, node) &&
      (root.place ? this.excerpt(root, old, node, splices) : changes.isSame(old, node));
    if (!isKept) {
      const hasLines = style.indentAt(root.children[0]?.from ?? 0) !== undefined;
      const around = {
        scope: EMPTY_SCOPE,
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
      if (node.source === old.source && firstDifference(old, node)) throw new Refusal(node, STALE_SOURCE);
      return node.source === old.source;
    }
    this.spelt.set(node.name.uri, source.tag.namespace);
    const bindings = new Bindings(source.tag.scope, this, source);
    const isSwitched = old.plan !== node.plan || old.isRaw !== node.isRaw;
    const job = { merger: this, source, old, node, bindings, isSwitched, splices };
    const tag = new StartTag(job);
    if (!tag.bind()) {
      if (node.isRaw) return false;
      throw new Refusal(
        node,
        "A kept attribute needs a prefix that means something else here. Give it another.",
      );
    }
    const { declarers } = this;
    for (const [prefix, uri] of node.name.declares ?? [])
      if (prefix) this.declarers = new Map(this.declarers).set(uri, { prefix, bindings });
    tag.merge();
    const inner = source.isSelfClosing ? [] : splices;
    mergeContent({ ...job, splices: inner });
    tag.declare();
    this.declarers = declarers;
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
      splices.push(rebinding(source, flatten(excerpt), around.scope, this.style, node));
    }
    this.shift = shift;
    return excerpt;
  }

  originsIn(source: SourceElement, old: Written, children?: readonly Placed<Written>[]): Origins {
    return entryOf(this.origins, old, () => {
      if (old.holdsItems) return originsOfItems(source, old.children);
      return originsOfFields(source, children ?? old.children.map(({ placed }) => placed), this.way.byIndex);
    });
  }

  /** All that the codec has skipped in `source`, which was read as `old`, as a string to compare. */
  skippedIn(source: Span | undefined, old: Written): string {
    if (!(source instanceof SourceElement) || old.isRaw) return "";
    const declared = new Set(
      [...old.attributes.map(({ name }) => name), ...old.parts.map((part) => part.attribute)].map(
        (name) => name?.name,
      ),
    );
    const skipped = source.tag.attributes
      .flatMap(({ name, namespace, value }) =>
        declared.has(name) || namespace === XSI_URI ? [] : ` ${name}=${JSON.stringify(value)}`,
      )
      .sort();
    if (old.fragment) return skipped.join("");
    const read = new Map([...this.originsIn(source, old)].map(([child, origin]) => [origin, child]));
    for (const child of source.children) {
      const own = read.get(child);
      if (own) skipped.push(this.skippedIn(child, own));
      else if (!child.place) skipped.push(source.document.source.slice(child.from, child.to));
    }
    if (!old.isInline) skipped.push(trim(new SourceText(source.document, source.gaps).text));
    return skipped.join("");
  }

  private originOf(old: Written): SourceElement | undefined {
    const parent = old.parent && this.originOf(old.parent);
    if (parent?.isCaught || parent?.caughtFields) return undefined;
    const origin = old.parent
      ? parent && this.originsIn(parent, old.parent).get(old)
      : this.root.place && this.root;
    return origin instanceof SourceElement ? origin : undefined;
  }

  /** The indentation that a line of the source has in the result. */
  shifted(indent: string): string {
    const [from, to] = this.shift;
    return indent.startsWith(from) ? to + indent.slice(from.length) : indent;
  }
}
