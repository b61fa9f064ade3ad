import { Fatal } from "../issues/issue.js";
import { mismatch, show } from "../issues/wording.js";
import type { Issues } from "../run/issues.js";
import { type Site, siteAt } from "../run/site.js";
import { isUint8Array } from "../values/built-ins.js";
import { defineKey } from "../values/objects.js";
import { strictDecoder } from "../xml/encodings.js";
import { isRounded, Rounded } from "./numbers.js";

function textOf(input: unknown): string {
  if (typeof input === "string") return input;
  if (!isUint8Array(input)) throw new Fatal("malformed", mismatch("JSON as a string or bytes", input));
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
  /** As parsed. Under a key that appears twice, it may be anything. */
  readonly value: unknown;
}

const NUMBER = /[-+.\deE]+/y;

/**
 * Goes over `text`, which was parsed as `json`, for what `JSON.parse` does in silence. Reports keys that appear
 * twice, and gives `json` with a `Rounded` for each number that it has changed.
 */
function audited(issues: Issues, text: string, json: unknown): unknown {
  const root = siteAt(undefined);
  const outside = { "-1": json };
  const open: Container[] = [{ site: root, keys: undefined, item: root, value: outside }];
  const rounded: [holder: unknown, key: string | number, text: string][] = [];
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
        issues.report(top.item, "duplicate", `The key ${show(key)} appears twice.`);
      expectsKey = false;
    } else if (character === "{" || character === "[") {
      const site = top.item;
      const value = Object(top.value)[site.key ?? site.index];
      expectsKey = character === "{";
      open.push({ site, keys: expectsKey ? new Set() : undefined, item: siteAt(site, undefined, 0), value });
    } else if (character === ",") {
      expectsKey = top.keys !== undefined;
      if (!expectsKey) top.item = siteAt(top.site, undefined, top.item.index + 1);
    } else if (character === "}" || character === "]") open.pop();
    else if (character === "-" || (character >= "0" && character <= "9")) {
      NUMBER.lastIndex = at;
      const [number] = NUMBER.exec(text) as RegExpExecArray;
      at += number.length - 1;
      if (isRounded(number)) rounded.push([top.value, top.item.key ?? top.item.index, number]);
    }
  }
  // With a key twice, a place in the text need not be one in the value.
  if (issues.faults === 0)
    for (const [holder, key, number] of rounded) defineKey(holder as object, key, new Rounded(number));
  return outside[-1];
}

export function parseJson(issues: Issues, input: unknown): unknown {
  const text = textOf(input).replace(/^\uFEFF/, "");
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const cause = /^\s*</.test(text) ? "This looks like XML or HTML." : (error as Error).message;
    throw new Fatal("malformed", `The input is not JSON. ${cause}`);
  }
  return audited(issues, text, json);
}
