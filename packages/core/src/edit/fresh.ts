import { type Fragment, type Insertion, NO_DEFAULT, withInsertions } from "../xml/fragment.js";
import { declarationName } from "../xml/names.js";
import type { Scope } from "../xml/scope.js";
import { Bindings, neededBy } from "./bindings.js";
import type { Merger } from "./merge.js";
import type { Piece } from "./splices.js";
import { TEXT_ITEM, type Written } from "./written.js";

// Writes what the source does not have, in the way of the place where it goes.

export interface Surroundings {
  readonly scope: Scope;
  /** The prefixes of the neighbours. */
  readonly hints: readonly string[];
  readonly lineEnd: string;
  /** The indentation of its line. None if nothing inside it is to have a line of its own. */
  readonly indent: string | undefined;
  readonly step: string;
  /** Whether a neighbour of its name is laid out so. */
  readonly hasModel?: boolean;
}

const DECLARATION = / xmlns(?::([^=]+))?="([^"]*)"/y;

/** `fragment` for a place in `scope`, without the declarations that `isNeedless` names. */
export function placedMarkup(
  { markup, outermost }: Fragment,
  scope: Scope,
  isNeedless: (declaration: string) => boolean,
): string {
  const insertions: Insertion[] = [];
  for (const [nameEnd, needsNoDefault] of outermost) {
    if (needsNoDefault && scope.defaultUri !== "") insertions.push([nameEnd, NO_DEFAULT]);
    DECLARATION.lastIndex = nameEnd;
    for (let found = DECLARATION.exec(markup); found; found = DECLARATION.exec(markup)) {
      const { 0: declaration, 1: prefix = "", 2: uri, index } = found;
      if (uri && scope.resolve(prefix) === uri && isNeedless(declaration))
        insertions.push([index, "", declaration.length]);
    }
  }
  return withInsertions(markup, insertions);
}

export function writeFresh(
  merger: Merger,
  node: Written,
  around: Surroundings,
  pieces: Piece[] = [],
): Piece[] {
  const { style } = merger;
  const kept =
    node.name === TEXT_ITEM
      ? style.text(node.text, false, around.lineEnd, node)
      : (node.source ?? merger.moved(node, around));
  if (kept !== undefined) {
    pieces.push(kept);
    return pieces;
  }
  const bindings = new Bindings(around.scope, merger);
  const needed = neededBy(node);
  for (const [prefix] of node.name.declares ?? [])
    bindings.declare(prefix, bindings.rawUri(needed.get(prefix) as string));
  for (const [prefix, uri] of needed) bindings.bind(prefix, bindings.rawUri(uri));
  // A QName in no namespace leaves the element no default one.
  if ([node, ...node.attributes].some(({ qnames }) => [...(qnames?.values() ?? [])].some(({ uri }) => !uri)))
    bindings.bind("", "");
  const name = bindings.spell(node.name, "element", node.isRaw, around.hints);
  const attributeText = (key: string, value: string): string => ` ${key}=${style.quoted(value, node)}`;
  const attributes = node.attributes.map((attribute) =>
    attributeText(bindings.spell(attribute.name, "attribute", attribute.isRaw), bindings.textOf(attribute)),
  );
  const text = bindings.textOf(node);
  const declarations = bindings.added.map(([prefix, uri]) => attributeText(declarationName(prefix), uri));
  const head = `<${name}${declarations.join("")}${attributes.join("")}`;
  if (text === "" && node.children.length === 0 && !node.fragment?.markup)
    pieces.push(head + style.emptyEnd());
  else {
    pieces.push(`${head}>`);
    writeContent(merger, node, text, { ...around, scope: bindings.scope }, pieces);
    pieces.push(`</${name}>`);
  }
  return pieces;
}

/** Writes all between the tags of `node`, whose own text is `text`. `around` has the element's own scope. */
export function writeContent(
  merger: Merger,
  node: Written,
  text: string,
  around: Surroundings,
  pieces: Piece[],
): void {
  const { style } = merger;
  const { lineEnd, step } = around;
  if (node.fragment)
    pieces.push(style.markup(placedMarkup(node.fragment, around.scope, () => !merger.way.isStrict)));
  if (text !== "") pieces.push(style.text(text, node.isCdata, lineEnd, node));
  const isInline = node.isInline || (node.preservesSpace && !around.hasModel);
  const indent = isInline || around.indent === undefined ? undefined : around.indent + step;
  for (const child of node.children) {
    if (indent !== undefined) pieces.push(lineEnd + indent);
    writeFresh(merger, child, { ...around, indent }, pieces);
  }
  if (indent !== undefined && node.children.length > 0) pieces.push(lineEnd + around.indent);
}
