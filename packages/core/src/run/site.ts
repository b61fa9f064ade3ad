import type { Issue, Path } from "../issues/issue.js";
import { shortened } from "../issues/wording.js";
import { NO_STEPS, type Steps, wraps } from "../plan/steps.js";
import { qualified } from "../xml/names.js";

export interface XmlNode {
  readonly name: string;
  readonly prefix: string;
  readonly line?: number;
  readonly column?: number;
}

/** Hears of the children of an element that come from data, which a reader must not take for declared ones. */
export interface RawChildren {
  /** Says whether the child would be read as a declared one. One that `hasPlace` is a wildcard's. */
  noteRaw(child: { name: string; namespace: string }, site: Site, hasPlace?: boolean): boolean;
}

/** The `position` of an attribute. */
export const ATTRIBUTE = -1;

/** A place in the value and in the XML. Paths are spelt out from it only when there is an issue. */
export interface Site {
  readonly parent: Site | undefined;
  readonly key: string | undefined;
  /** The index in an array, or -1. */
  readonly index: number;
  /** The steps around the value here. They count for the path, since some put it under a key of their own. */
  readonly steps: Steps;
  node: XmlNode | undefined;
  /** The node's place among the siblings of its name, from 1, or 0 if that needs no saying. */
  position: number;
  /** The sites inside this one, kept only if a schema may have an issue for `nearestSite` to place. */
  children?: Site[] | undefined;
  /** When writing a list for `x.edit`: its items. */
  items?: readonly unknown[] | undefined;
  /** When writing: checks raw children here against the declared ones. `null` stops the search at an embedded root. */
  siblings?: RawChildren | null | undefined;
}

export function siteAt(
  parent: Site | undefined,
  key?: string,
  index = -1,
  node?: XmlNode,
  position = 0,
  steps = NO_STEPS,
): Site {
  return { parent, key, index, steps, node, position };
}

/** The site of an attribute of the element at `parent`. */
export function attributeSite(parent: Site, node: XmlNode, key?: string, steps?: Steps): Site {
  return siteAt(parent, key, -1, node, ATTRIBUTE, steps);
}

/** Stands for an element's text where that is told from its attributes and children. */
export const TEXT: XmlNode = { name: "#text", prefix: "" };

export function textSite(parent: Site): Site {
  return siteAt(parent, undefined, -1, TEXT);
}

/** Counts siblings by name, for `Site.position`. */
export function countName(counts: Map<string, number>, name: string): number {
  const count = (counts.get(name) ?? 0) + 1;
  counts.set(name, count);
  return count;
}

/** The path in the value, once the first `stepsDone` of the site's own steps have been applied. */
export function pathOf(site: Site, stepsDone = 0, from?: Site): (string | number)[] {
  const path: (string | number)[] = [];
  for (let at: Site | undefined = site; at && at !== from; at = at.parent) {
    for (const step of at.steps.slice(at === site ? stepsDone : 0)) if (wraps(step)) path.push("value");
    if (at.index >= 0) path.push(at.index);
    if (at.key !== undefined) path.push(at.key);
  }
  return path.reverse();
}

export function placeOf(site: Site): Pick<Issue, "xmlPath" | "line" | "column"> {
  const segments: string[] = [];
  let tag: XmlNode | undefined;
  for (let at: Site | undefined = site; at; at = at.parent) {
    const { node, position } = at;
    // A group or a union shares its tag with its parent.
    if (!node || (node.line !== undefined && node === at.parent?.node)) continue;
    segments.push(
      `/${position === ATTRIBUTE ? "@" : ""}${shortened(qualified(node))}${position > 0 ? `[${position}]` : ""}`,
    );
    if (node.line) tag ??= node;
  }
  const xmlPath = segments.reverse().join("");
  return tag ? { xmlPath, line: tag.line, column: tag.column } : { xmlPath };
}

/** The site that comes closest to `path`, which leads through `start`. */
export function nearestSite(start: Site, path: Path): Site {
  const holder = start.children ? start : (start.parent ?? start);
  let nearest = start;
  let reached = pathOf(start, start.steps.length).length;
  const queue: [site: Site, keysMatched: number][] = [[holder, pathOf(holder).length]];
  for (const [site, matched] of queue) {
    for (const child of site.children ?? []) {
      const keys = pathOf(child, child.steps.length, site);
      if (!keys.every((key, at) => key === path[matched + at])) continue;
      if (matched + keys.length > reached) [nearest, reached] = [child, matched + keys.length];
      queue.push([child, matched + pathOf(child, 0, site).length]);
    }
  }
  return nearest;
}
