import { once } from "../values/memo.js";
import { isBlank } from "../xml/text.js";
import type { Surroundings } from "./fresh.js";
import type { Job } from "./merge.js";
import { SourceElement } from "./source.js";
import { insertion, type Piece, replacement, type Span } from "./splices.js";
import type { Style } from "./style.js";

/** Writes a child for a line with this indentation, beside this sibling. */
export type Child = (indent: string | undefined, neighbour: SourceElement | undefined) => Piece[];

/** Adds and removes the children of one element, with the whitespace that goes with them. */
export class Layout {
  private readonly gaps = once(() => this.parent.gaps);
  private readonly positions = once(
    () => new Map(this.parent.children.map((child, at) => [child as Span, at])),
  );
  /** For each child, the indentation of its line, if that begins inside the parent. */
  private readonly indents = once(() => {
    let indent: string | undefined;
    return this.gaps().map((gap) => {
      indent = this.style.lastBreakIn(gap)?.indent ?? indent;
      return indent;
    });
  });
  private readonly lineEnd: string;
  private readonly outerIndent: string | undefined;
  private readonly style: Style;
  private readonly parent: SourceElement;

  constructor(
    private readonly job: Job,
    /** Whether whitespace is content, and so is neither added nor removed. */
    private readonly isInline = job.node.isInline ||
      (job.node.preservesSpace && job.source.children.length === 0),
  ) {
    const { style } = job.merger;
    const parent = job.source;
    this.style = style;
    this.parent = parent;
    this.lineEnd = style.lineEndAt(parent.from);
    this.outerIndent = parent.index === 0 ? (style.indentAt(parent.from) ?? "") : style.indentAt(parent.from);
  }

  /** How a child on a line with `indent` is to lay out what it holds. */
  surroundings(
    indent: string | undefined,
    neighbour: SourceElement | undefined,
  ): Pick<Surroundings, "indent" | "step" | "lineEnd"> {
    const { style, outerIndent: outer, lineEnd } = this;
    const first = neighbour?.children[0];
    const isOnOneLine =
      first && [first.from, neighbour.content.to].every((at) => style.indentAt(at) === undefined);
    if (indent === undefined || isOnOneLine) return { indent: undefined, step: "", lineEnd };
    const isDeeper = outer !== undefined && indent.length > outer.length && indent.startsWith(outer);
    return {
      indent: this.job.merger.shifted(indent),
      step: isDeeper ? indent.slice(outer.length) : style.step(),
      lineEnd,
    };
  }

  addAfter(anchor: Span, children: readonly Child[]): void {
    const at = this.positions().get(anchor);
    if (this.isInline || at === undefined) this.add(anchor.to, children, undefined, undefined, "", "");
    else {
      const neighbour = this.parent.children[at];
      const isLast = at === this.parent.children.length - 1;
      // A comment at the end of its line stays with it.
      const [lineEnd] = this.style.breaksIn(this.gaps()[at + 1]);
      const indent = this.indents()[at] ?? (isLast ? undefined : this.indents()[at + 1]);
      if (indent !== undefined && (lineEnd || (isLast && this.style.indentAt(anchor.from) !== undefined)))
        this.add(lineEnd?.from ?? anchor.to, children, indent, neighbour, this.lineStart(indent), "");
      else this.add(anchor.to, children, undefined, neighbour, this.spaceBeside(anchor), "");
    }
  }

  addBefore(anchor: Span, children: readonly Child[]): void {
    const indent = this.indentOf(anchor);
    const space =
      indent !== undefined ? this.lineStart(indent) : this.isInline ? "" : this.spaceBeside(anchor);
    this.add(anchor.from, children, indent, anchor instanceof SourceElement ? anchor : undefined, "", space);
  }

  replace(slot: Span, children: readonly Child[]): void {
    const indent = this.indentOf(slot);
    const pieces = children.flatMap((child, at) => [
      at > 0 && indent !== undefined ? this.lineStart(indent) : "",
      ...child(indent, slot instanceof SourceElement ? slot : undefined),
    ]);
    this.job.splices.push(replacement(slot, pieces));
  }

  /** Adds children after all that is there. */
  append(children: readonly Child[]): void {
    const { parent, style, outerIndent: outer } = this;
    const { content } = parent;
    const last = parent.children.at(-1);
    const closing = style.lastBreakIn(content, ({ to }) => to === content.to);
    const comment = style.lastBreakIn(
      content,
      ({ to }) => to < content.to && parent.document.source[to] === "<",
    );
    if (this.isInline) this.add(content.to, children, undefined, undefined, "", "");
    else if (last) this.addAfter(last, children);
    else if (closing) {
      const indent = comment?.indent ?? closing.indent + style.step();
      this.add(closing.from, children, indent, undefined, this.lineStart(indent), "");
    } else if (outer !== undefined && parent.index > 0) {
      const indent = comment?.indent ?? outer + style.step();
      this.add(content.to, children, indent, undefined, this.lineStart(indent), "");
      this.job.splices.push(insertion(content.to, [this.lineStart(outer)]));
    } else this.add(content.to, children, undefined, undefined, "", "");
  }

  /** Those that have a line to themselves take it along. */
  remove(elements: readonly Span[]): void {
    const { style } = this;
    const { source } = this.parent.document;
    const sorted = elements.toSorted((a, b) => a.from - b.from);
    for (let at = 0; at < sorted.length; at++) {
      let { from, to } = sorted[at];
      if (!this.isInline) {
        while (sorted[at + 1]?.from === to + style.spacesAfter(to).length) to = sorted[++at].to;
        const indent = style.indentAt(from);
        if (indent === undefined) from -= style.spacesBefore(from).length;
        else to += style.spacesAfter(to).length;
        if (indent !== undefined && (source[to] === "\r" || source[to] === "\n"))
          from -= indent.length + (source.endsWith("\r\n", from - indent.length) ? 2 : 1);
      }
      this.job.splices.push(replacement({ from, to }));
    }
  }

  /** Whether nothing but whitespace stands between two children, or if that will do, no element. */
  areNeighbours(a: Span, b: Span, mayHaveComments: boolean): boolean {
    const isNext = this.positions().get(b) === (this.positions().get(a) ?? Number.NaN) + 1;
    return isNext && (mayHaveComments || isBlank(this.textOf({ from: a.to, to: b.from })));
  }

  private add(
    at: number,
    children: readonly Child[],
    indent: string | undefined,
    neighbour: SourceElement | undefined,
    before: string,
    after: string,
  ): void {
    this.job.splices.push(
      insertion(
        at,
        children.flatMap((child) => [before, ...child(indent, neighbour), after]),
      ),
    );
  }

  private textOf({ from, to }: Span): string {
    return this.parent.document.source.slice(from, to);
  }

  private indentOf(child: Span): string | undefined {
    return this.isInline ? undefined : this.style.indentAt(child.from);
  }

  private lineStart(indent: string): string {
    return this.lineEnd + this.job.merger.shifted(indent);
  }

  /** What sets a child apart from others on its line. */
  private spaceBeside({ from, to }: Span): string {
    const before = this.style.indentAt(from) === undefined ? this.style.spacesBefore(from) : "";
    return before || this.style.spacesAfter(to);
  }
}
