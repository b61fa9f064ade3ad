import type { Events, Tag } from "./events.js";

/** What a node costs beyond its characters, so that a flood of empty elements counts too. */
const NODE_COST = 32;
/** No character of the source adds more to a tape's size, if no DOCTYPE expands it. */
export const MAX_COST_OF_CHARACTER = NODE_COST + 1;

/** Recorded events that can be played again. A number stands for a close, and is its source offset. */
export class Tape implements Events {
  readonly events: (Tag | string | number)[] = [];
  /** Roughly the characters held. */
  size = 0;
  /** The index of the innermost open start tag. */
  private innermost = -1;

  /** The index of the close of the start tag at `start`, or 0 while it is open. */
  endOf(start: number): number {
    return Math.max(0, (this.events[start] as Tag).tapeEnd);
  }

  open(tag: Tag): void {
    tag.tapeEnd = -2 - this.innermost;
    this.innermost = this.events.push(tag) - 1;
    this.size += NODE_COST + tag.name.length;
    if (tag.attributes.length > 0 || tag.declares) this.addExtras(tag);
  }

  text(text: string): void {
    this.events.push(text);
    this.size += NODE_COST + text.length;
  }

  close(end: number): void {
    const at = this.events.push(end) - 1;
    if (this.innermost < 0) return;
    const tag = this.events[this.innermost] as Tag;
    this.innermost = -2 - tag.tapeEnd;
    tag.tapeEnd = at;
  }

  private addExtras(tag: Tag): void {
    for (const { name, value } of tag.attributes) this.size += NODE_COST + name.length + value.length;
    if (tag.declares) for (const uri of tag.scope.declared.values()) this.size += NODE_COST + uri.length;
  }
}
