import { pick } from "./respell.js";

// Random changes to a value, and a judge of what an edit has left alone that shares no code with the library.

const isPlain = (value) => Object(value) === value && Object.getPrototypeOf(value) === Object.prototype;
const isBranching = (value) => Array.isArray(value) || isPlain(value) || value?.constructor?.name === "Box";

/** Changes one part of `value` in place, with parts of `other`, a value of the same codec. Gives the value. */
export function changed(value, other, dice, depth = 0) {
  if (!isBranching(value) || depth > 8 || dice(12) === 0) return other ?? value;
  if (Array.isArray(value)) {
    const at = dice(value.length + 1);
    const fresh = Array.isArray(other) && other.length > 0 ? [pick(dice, other)] : [];
    const way = dice(7);
    if (way === 0) value.splice(at, 1);
    else if (way === 1) value.splice(at, 0, ...fresh);
    else if (way === 2) value.reverse();
    else if (way === 3) value.splice(dice(value.length), 0, ...value.splice(at, 1));
    else if (at < value.length) value[at] = changed(value[at], fresh[0], dice, depth + 1);
    return value;
  }
  const keys = [...new Set([...Object.keys(value), ...Object.keys(Object(other))])].filter(
    (key) => key !== "__proto__",
  );
  if (keys.length === 0 || !isBranching(other)) return other ?? value;
  const key = pick(dice, keys);
  if (!Object.hasOwn(other, key)) delete value[key];
  else
    value[key] =
      other[key] === null || !Object.hasOwn(value, key)
        ? other[key]
        : changed(value[key], other[key], dice, depth + 1);
  return value;
}

/** Changes a few parts of `value` with what it has itself: items are copied, dropped or reversed, and fields set or dropped. */
export function rearrange(value, dice) {
  const holders = [value];
  for (const holder of holders) holders.push(...Object.values(holder).filter(isBranching));
  const lists = holders.filter((holder) => Array.isArray(holder) && holder.length > 0);
  for (const list of lists.length > 0 ? [pick(dice, lists)] : []) {
    const at = dice(list.length);
    [() => list.splice(at, 0, structuredClone(list[at])), () => list.splice(at, 1), () => list.reverse()][
      dice(3)
    ]();
  }
  const objects = holders.filter(isPlain);
  const object = pick(dice, objects);
  const alike = objects.filter((other) => `${Object.keys(other)}` === `${Object.keys(object)}`);
  const key = pick(dice, Object.keys(object));
  if (key !== undefined && dice(4) === 0) delete object[key];
  else if (key !== undefined) object[key] = structuredClone(pick(dice, alike)[key]);
}

const TOKEN = /<!--.*?-->|<!\[CDATA\[.*?]]>|<\?.*?\?>|<!DOCTYPE.*?]>|<(?:[^>"']|"[^"]*"|'[^']*')*>|[^<]+/gs;
const ATTRIBUTE = /\s+(?:[^\s=:]+:)?([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

/** The elements of a well-formed text, each with its local name, its spelling and its comments. */
export function outline(xml) {
  const top = { children: [], notes: [] };
  const unclosed = [top];
  for (const { 0: token, index } of xml.matchAll(TOKEN)) {
    const parent = unclosed.at(-1);
    if (/^<(!--|\?|!DOCTYPE)/.test(token)) parent.notes.push(token);
    else if (/^<[^!/]/.test(token)) {
      const attributes = [...token.matchAll(ATTRIBUTE)].filter(([spelt]) => !/^\s+xmlns/.test(spelt));
      const name = /^<(?:[^\s:/>]+:)?([^\s/>]+)/.exec(token)[1];
      unclosed.push({
        name,
        index,
        attributes,
        children: [],
        notes: [],
      });
      parent.children.push(unclosed.at(-1));
    }
    if (/^<\/|^<[^!?].*\/>$/s.test(token)) {
      const element = unclosed.pop();
      element.text = xml.slice(element.index, index + token.length);
    }
  }
  return top;
}

/** With the URIs in place of the prefixes that `encode` has numbered, as the numbers differ from one value to another. */
function resolved(xml) {
  const uris = new Map(
    [...xml.matchAll(/xmlns:(\w+)="([^"]*)"/g)].map(([, prefix, uri]) => [prefix, uri.replace(/\W/g, "_")]),
  );
  return xml.replace(/\bns\d+(?=:)/g, (prefix) => uris.get(prefix) ?? prefix);
}

const namesIn = ({ children }) => `${children.map(({ name }) => name)}`;

/**
 * What `result` has lost or respelt of `source`. `before` and `after` are the two values as `encode` writes them. It
 * follows the elements that are alone of their name in all four, since those cannot have been mixed up.
 */
export function disturbances(before, after, source, result) {
  const found = [];
  const queue = [[resolved(before), resolved(after), source, result].map(outline)];
  for (const [old, now, was, is] of queue) {
    const same = (what, a, b) =>
      JSON.stringify(a) === JSON.stringify(b) || found.push({ what, was: a, is: b });
    if (old.text !== undefined && old.text === now.text) {
      same("an unchanged element", was.text, is.text);
      continue;
    }
    same("comments", was.notes, is.notes);
    const spelt = (element, name) =>
      element.attributes?.filter(([, key]) => key === name).map(([text]) => text.trim());
    const children = (element, name) => element.children.filter((child) => child.name === name);
    const names = [...new Set(was.attributes?.map(([, key]) => key))];
    const kept = names.filter((name) => name !== "nil" && `${spelt(old, name)}` === `${spelt(now, name)}`);
    const order = (element) =>
      element.attributes?.filter(([, key]) => kept.includes(key)).map(([text]) => text.trim());
    if (`${order(old)}` === `${order(now)}`) same("unchanged attributes", order(was), order(is));
    const isNil = now.attributes?.some(([, key]) => key === "nil");
    for (const name of new Set(was.children.map((child) => child.name))) {
      const four = [old, now, was, is].map((element) => children(element, name));
      const texts = four.map((elements) => elements.map(({ text }) => text));
      // One that has changed among other siblings, or is raw, may be another element altogether.
      const isSure = texts[0][0] === texts[1][0] || (/^n\d/.test(name) && namesIn(old) === namesIn(now));
      const isAlone = four.every(({ length }) => length === 1);
      if (isAlone && isSure) queue.push(four.flat());
      else if (
        !isNil &&
        now.children.length > 0 &&
        !/^n\d/.test(name) &&
        four[0].length + four[1].length === 0
      )
        same("undeclared children", texts[2], texts[3]);
    }
  }
  return found;
}

/** A value as text, without what depends on the document around it: where kept nodes stand, and what is declared there. */
export function essence(value) {
  return JSON.stringify(value, function (key, part) {
    if (/^(after|namespaces)$/.test(key) && "namespace" in this) return undefined;
    if (key === "prefix" && "value" in this) return undefined;
    if (typeof part === "string") return part.replace(/ xmlns:[^=]+="[^"]*"/g, "");
    if (Object(part) !== part) return Object.is(part, -0) ? "-0" : `${typeof part} ${part}`;
    if (key === "links") return part.map(({ id }) => id);
    const entries = Object.entries(part).filter(([, item]) => item !== undefined);
    return Array.isArray(part) ? part : Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}
