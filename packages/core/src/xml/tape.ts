import type { Events, Tag } from "./events.js";

/** What a node costs beyond its characters, so that a flood of empty elements counts too. */
const NODE_COST = 32;

/** Recorded events that can be played again. A number stands for a close, and is its source offset. */
export class Tape implements Events {
  readonly events: (Tag | string | number)[] = [];
  /** For the index of a start tag, that of its close, or 0 while it is open. */
  readonly ends: number[] = [];
  /** Roughly the characters held. */
  size = 0;
  private readonly unclosed: number[] = [];

  open(tag: Tag): void {
    this.unclosed.push(this.events.length);
    this.add(tag, tag.name.length);
    for (const { name, value } of tag.attributes) this.size += NODE_COST + name.length + value.length;
    if (tag.declares) for (const uri of tag.scope.declared.values()) this.size += NODE_COST + uri.length;
  }

  text(text: string): void {
    this.add(text, text.length);
  }

  close(end: number): void {
    const start = this.unclosed.pop();
    if (start !== undefined) this.ends[start] = this.events.length;
    this.add(end, -NODE_COST);
  }

  private add(event: Tag | string | number, length: number): void {
    this.events.push(event);
    this.ends.push(0);
    this.size += NODE_COST + length;
  }
}
