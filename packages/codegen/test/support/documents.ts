import { spawnSync } from "node:child_process";
import { parseXml } from "@rgrove/parse-xml";

// Documents as an independent parser sees them.

export const XSI = "http://www.w3.org/2001/XMLSchema-instance";

function treeOf(element, outer) {
  const scope = { ...outer };
  const written = Object.entries(element.attributes);
  const isDeclaration = (name) => /^xmlns(:|$)/.test(name);
  for (const [name, uri] of written) if (isDeclaration(name)) scope[name.slice(6)] = uri;
  const expand = (name, fallback) =>
    name.includes(":") ? `{${scope[name.split(":")[0]]}}${name.split(":")[1]}` : `{${fallback}}${name}`;
  const children = [];
  const texts = [""];
  for (const child of element.children) {
    if (child.type === "text") texts[texts.length - 1] += child.text;
    else if (child.type === "element") {
      children.push(treeOf(child, scope));
      texts.push("");
    }
  }
  const attributes = new Map(
    written.flatMap(([name, value]) => (isDeclaration(name) ? [] : [[expand(name, ""), value]])),
  );
  return {
    name: expand(element.name, scope[""]),
    attributes,
    children,
    texts,
    expand: (name) => expand(name, scope[""]),
  };
}

/** The text of a document in any encoding, with what its DOCTYPE adds. */
export function asText(document) {
  if (typeof document === "string" && !document.includes("<!DOCTYPE")) return document.trimStart();
  const flags = ["--nonet", "--noent", "--dtdattr", "--dropdtd", "--encode", "UTF-8", "-"];
  return spawnSync("xmllint", flags, { input: document, encoding: "utf8", maxBuffer: 2 ** 28 }).stdout;
}

const parse = (document) =>
  treeOf(parseXml(asText(document)).root, { "": "", xml: "http://www.w3.org/XML/1998/namespace" });
const words = (text) => text.match(/[^ \t\n\r]+/g) ?? [];
const TRUTH = { true: "1", false: "0" };

/** Whether two texts spell one value: of a number, a boolean, bytes, a name, or a list of those. */
function isSameValue(a, b, inA, inB) {
  const [ours, theirs] = [words(a), words(b)];
  const isSameWord = (word, other) =>
    inA.expand(word) === inB.expand(other) ||
    word === other ||
    TRUTH[other] === word ||
    (/^[\da-f]+$/i.test(word) && word.toUpperCase() === other) ||
    (/^[+-]?\d+$/.test(word) && /^-?\d+$/.test(other)
      ? BigInt(word) === BigInt(other)
      : Number(word) === Number(other));
  return (
    ours.join("") === b ||
    (ours.length === theirs.length && ours.every((word, at) => isSameWord(word, theirs[at])))
  );
}

function* differences(a, b, path, options) {
  const { exactly, anyOrder } = options;
  const isSame = (text, other) => text === other || (!exactly && isSameValue(text, other, a, b));
  for (const [name, value] of a.attributes) {
    const other = b.attributes.get(name);
    const isKept =
      other !== undefined &&
      (name === `{${XSI}}type` ? a.expand(value.trim()) === b.expand(other) : isSame(value, other));
    if (!isKept) yield `${path}/@${name}`;
  }
  if (exactly)
    for (const name of b.attributes.keys()) if (!a.attributes.has(name)) yield `${path}/@${name} is new`;
  const hasLayout = a.children.length > 0 || b.texts[0] === "";
  const isLayout = hasLayout && a.texts.every((text) => words(text).length === 0);
  // A schema may give an empty element a default.
  const isFilled = !exactly && a.children.length === 0 && words(a.texts[0]).length === 0;
  if (!isLayout && !isFilled && !a.texts.every((text, at) => isSame(text, b.texts[at] ?? "")))
    yield `${path}/text()`;
  const byName = (list) =>
    anyOrder ? list.toSorted((one, other) => one.name.localeCompare(other.name)) : list;
  const [ours, theirs] = [byName(a.children), byName(b.children)];
  if (`${ours.map(({ name }) => name)}` !== `${theirs.map(({ name }) => name)}`) yield `${path}/*`;
  else
    for (const [at, child] of ours.entries())
      yield* differences(child, theirs[at], `${path}/${child.name.replace(/.*}/, "")}`, options);
}

/**
 * The places of the elements, attributes and texts of `source` that `written` has lost or moved. Unless `exactly` is
 * set, a value may be spelt anew and a default filled in. With `anyOrder`, siblings of different names may move.
 */
export function losses(source, written, options = {}) {
  const holder = (document) => ({ attributes: new Map(), children: [parse(document)], texts: [] });
  return [...differences(holder(source), holder(written), "", options)];
}

/** A copy with one element removed, doubled or swapped with the next, or one text changed. `dice` gives a number below its argument. */
export function spoilt(text, dice) {
  const elements = [];
  const visit = ({ children }) => {
    const own = children.filter(({ type }) => type === "element");
    own.forEach((element, at) => {
      elements.push([element, own[at + 1]]);
      visit(element);
    });
  };
  visit(parseXml(text, { includeOffsets: true }).root);
  const [{ start, end, children }, next] = elements[dice(elements.length)];
  const source = text.slice(start, end);
  const put = (from, to, replacement) => text.slice(0, from) + replacement + text.slice(to);
  const way = dice(5);
  if (way === 0) return put(start, end, source + source);
  if (way === 1 && next) return put(start, next.end, text.slice(next.start, next.end) + source);
  if (way <= 2) return put(start, end, "");
  const texts = ["-1", "0", "1.123456789", "ü ?", "A".repeat(300), "99999999999", "2024-02-30", "TRUE"];
  const value = texts[dice(texts.length)];
  if (way === 3 && children.length === 1 && children[0].type === "text")
    return put(children[0].start, children[0].end, value);
  return put(start, end, source.replace(/^(<[^>]*? (?!xmlns|xsi:)[\w:-]+=")[^"]*/, `$1${value}`));
}
