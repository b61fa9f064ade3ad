import { Fatal } from "../issues/issue.js";
import { mismatch, show } from "../issues/wording.js";
import type { Run } from "../values/run.js";
import { type Site, siteAt } from "../values/site.js";
import { strictDecoder } from "../xml/encodings.js";

function textOf(input: unknown): string {
  if (typeof input === "string") return input;
  if (!(input instanceof Uint8Array))
    throw new Fatal("malformed", mismatch("JSON as a string or bytes", input));
  try {
    return strictDecoder("utf-8").decode(input);
  } catch {
    throw new Fatal("encoding", "The input is not valid UTF-8, which JSON must be.");
  }
}

/** An open array or object, and the item that it is at. */
interface Container {
  readonly site: Site;
  readonly keys: Set<string> | undefined;
  item: Site;
}

/** `JSON.parse` lets the last of two equal keys win in silence. `text` is known to be JSON. */
function reportDuplicateKeys(run: Run, text: string): void {
  const open: Container[] = [];
  let expectsKey = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    const top = open[open.length - 1];
    if (character === '"') {
      const start = at;
      for (at++; text[at] !== '"'; at++) if (text[at] === "\\") at++;
      if (!expectsKey || !top.keys) continue;
      const key: string = JSON.parse(text.slice(start, at + 1));
      top.item = siteAt(top.site, key);
      if (top.keys.size === top.keys.add(key).size)
        run.report(top.item, "duplicate", `The key ${show(key)} appears twice.`);
      expectsKey = false;
    } else if (character === "{" || character === "[") {
      const site = top?.item ?? siteAt(undefined);
      expectsKey = character === "{";
      open.push({ site, keys: expectsKey ? new Set() : undefined, item: siteAt(site, undefined, 0) });
    } else if (character === ",") {
      expectsKey = top.keys !== undefined;
      if (!expectsKey) top.item = siteAt(top.site, undefined, top.item.index + 1);
    } else if (character === "}" || character === "]") open.pop();
  }
}

export function parseJson(run: Run, input: unknown): unknown {
  const text = textOf(input).replace(/^\uFEFF/, "");
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const cause = /^\s*</.test(text) ? "This looks like XML or HTML." : (error as Error).message;
    throw new Fatal("malformed", `The input is not JSON. ${cause}`);
  }
  reportDuplicateKeys(run, text);
  return json;
}
