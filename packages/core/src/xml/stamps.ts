import { needsCare } from "./escape.js";
import { type Name, qualified, type Spelling } from "./names.js";
import { Stamp } from "./sheet.js";

// The markup that is written again and again.

export const NOTHING = /* @__PURE__ */ new Stamp("");
export const END_OF_TAG = /* @__PURE__ */ new Stamp(">");
export const QUOTE = /* @__PURE__ */ new Stamp('"');
/** Deeper lines are rare, and their starts long. */
const KEPT_LINE_STARTS = 256;

/** What starts a line at each depth, for the indentation that was used last. */
let lineStarts: { indent: string; byDepth: Stamp[] } | undefined;

export function lineStart(indent: string, depth: number): Stamp {
  if (lineStarts?.indent !== indent) lineStarts = { indent, byDepth: [] };
  const stamp = lineStarts.byDepth[depth] ?? new Stamp(`\n${indent.repeat(depth)}`);
  if (depth < KEPT_LINE_STARTS) lineStarts.byDepth[depth] = stamp;
  return stamp;
}

export function spell(name: Name, prefix: string): Spelling {
  const { spelling } = name;
  return spelling !== undefined && spelling.prefix === prefix ? spelling : spellAnew(name, prefix);
}

/** The start tag that makes the name's namespace the default one, unless that has something to escape. */
export function declaring({ uri }: Name, spelling: Spelling): Stamp | undefined {
  if (spelling.declaring === undefined && !needsCare(uri))
    spelling.declaring = new Stamp(`${spelling.start.text} xmlns="${uri}">`);
  return spelling.declaring;
}

function spellAnew(name: Name, prefix: string): Spelling {
  const written = qualified({ prefix, name: name.name });
  name.spelling = {
    prefix,
    start: new Stamp(`<${written}`),
    open: new Stamp(`<${written}>`),
    close: new Stamp(`</${written}>`),
    attribute: new Stamp(` ${written}="`),
    declaring: undefined,
  };
  return name.spelling;
}
