import { replaceEach } from "../../values/strings.js";
import type { Events, Tag } from "../../xml/events.js";
import { usedPrefixes } from "../../xml/raw.js";
import { words } from "../../xml/text.js";

// Pieces of well-formed markup, as text.

/** What has no references in it: a comment, a CDATA section or an instruction. */
const LITERAL = "<!--[^]*?-->|<!\\[CDATA\\[[^]*?\\]\\]>|<\\?[^]*?\\?>";

/** `markup` with `pattern`, which has no groups, replaced wherever a reference could stand. */
export function replaceOutsideLiterals(
  markup: string,
  pattern: string,
  replace: (found: string) => string,
): string {
  return replaceEach(
    markup,
    new RegExp(`(${LITERAL})|${pattern}`, "gu"),
    (found, literal) => literal ?? replace(found),
  );
}

/** The offset just past the start tag that `source` begins with. */
export function startTagEnd(source: string): number {
  let at = 0;
  while (source[at] !== ">")
    at = source[at] === '"' || source[at] === "'" ? source.indexOf(source[at], at + 1) + 1 : at + 1;
  return at + 1;
}

/** Finds, for each outermost element of some content, the prefixes that it uses but does not declare. */
export class OuterPrefixes implements Events {
  /** Those of the open one. */
  private readonly used = new Set<string>();
  private readonly unclosed: Tag[] = [];
  /** How many of the open elements declare each prefix. */
  private readonly declared = new Map<string, number>();

  /** `onElement` hears of each at its end. The default namespace is under "". */
  constructor(private readonly onElement: (tag: Tag, prefixes: ReadonlySet<string>) => void) {}

  get depth(): number {
    return this.unclosed.length;
  }

  open(tag: Tag): void {
    if (this.unclosed.push(tag) === 1) this.used.clear();
    this.count(tag, 1);
    const ofNames = tag.attributes.flatMap(({ prefix }) => prefix || []);
    this.use([tag.prefix, ...ofNames, ...usedPrefixes(tag.attributes, [], tag.scope)]);
  }

  text(text: string): void {
    const tag = this.unclosed.at(-1);
    // Prose may well have a word with a colon in it. A text that is one word may be a name.
    if (tag && text.includes(":") && words(text).length === 1) this.use(usedPrefixes([], [text], tag.scope));
  }

  close(): void {
    const tag = this.unclosed.pop() as Tag;
    this.count(tag, -1);
    if (this.depth === 0) this.onElement(tag, this.used);
  }

  private count({ declares, scope }: Tag, change: number): void {
    if (declares)
      for (const prefix of scope.declared.keys())
        this.declared.set(prefix, (this.declared.get(prefix) ?? 0) + change);
  }

  private use(prefixes: Iterable<string>): void {
    for (const prefix of prefixes) if (prefix !== "xml" && !this.declared.get(prefix)) this.used.add(prefix);
  }
}
