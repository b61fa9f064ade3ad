import { ATTRIBUTE, type Site, TEXT } from "../run/site.js";
import { type Places, WHOLE } from "../run/trial.js";
import type { Tag } from "../xml/events.js";
import { qualified } from "../xml/names.js";
import type { Frame } from "./frame.js";

const ownsNode = ({ node, parent }: Site): boolean => node !== undefined && node !== parent?.node;

/** For XML. Each option of a union has keys of its own, so their trials are compared by the document's nodes. */
export const BY_NODES: Places = {
  wayTo(site) {
    if (!ownsNode(site)) return [];
    const node = site.node as Tag;
    // An embedded document is parsed anew for each option, so a tag is known by its offset.
    return [site.position === ATTRIBUTE || site.node === TEXT ? qualified(node) : node.start];
  },

  coverAt(site) {
    for (let at = site; !ownsNode(at) && at.parent; at = at.parent) {
      const cover = (at.parent as Partial<Frame>).reader?.nodesOf?.(at.key);
      if (cover) return cover;
    }
    return WHOLE;
  },
};
