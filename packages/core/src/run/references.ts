import type { Node } from "../plan/node.js";
import type { CheckStep, ConvertStep } from "../plan/steps.js";
import type { Entries } from "../values/objects.js";
import type { Site } from "./site.js";

// A codec that has references brings these along. The engine tells them what it builds and writes.

/** The ids and references of one document that is being read. */
export interface ReadReferences {
  /** How many references and callbacks wait for later elements. */
  readonly waiting: number;
  /** Hears of each object that references may point at, with the node that it was read by. */
  define(node: Node, object: Entries): void;
  /** Hears of each array or object that is built, as it may hold stand-ins. `parts` were merged into it. */
  watch(container: object, parts?: readonly unknown[]): void;
  /** Runs `callback`, which is that of `step`, on `value`: now, or once the references in that are resolved. */
  call(
    step: CheckStep | ConvertStep,
    value: unknown,
    site: Site,
    callback: (value: unknown) => unknown,
  ): unknown;
  /** The value itself, or that behind a stand-in which has been resolved. */
  resolved(value: unknown): unknown;
  /** Resolves all that waits. */
  finishDocument(): void;
  /** Resolves all that waits in the middle of a document, if every id that is wanted has come. Says whether it did. */
  catchUp(): boolean;
  /** Resolves a streamed record, which began when `waiting` was `from`, and all that it leads to. */
  finishRecord(from: number): void;
  /** Resolves what `value` leads to, if that can be done yet. Says whether nothing in it waits. */
  isFinished(value: unknown): boolean;
  /** For reading back a part of what is being written: takes the ids of the rest from `written`. */
  learnFrom(written: WrittenReferences | undefined): void;
}

/** The ids and references of one document that is being written. */
export interface WrittenReferences {
  /** Hears of each object that references may point at, with the node that it is written by. */
  define(node: Node, object: Entries): void;
  /** Hears of each value that is given to a transform, as a reference may hold that. */
  noteTransformed(value: unknown): void;
  /** The node that the object with this id was written by. */
  nodeOf(id: string): Node | undefined;
  /** Reports the references whose objects never came. */
  finishDocument(): void;
}
