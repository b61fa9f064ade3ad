import type { ContentPlan } from "../plan/plan.js";
import type { Fragment } from "../xml/fragment.js";
import type { Binding, Name } from "../xml/names.js";
import type { Scope } from "../xml/scope.js";
import { Column, IntegerColumn } from "./column.js";
import { Places } from "./place.js";
import type { Recording } from "./recording.js";

// The flags of a row.
export const IS_ATTRIBUTE = 1;
export const IS_RAW = 2;
export const IS_INLINE = 4;
export const IS_CDATA = 8;
export const PRESERVES_SPACE = 16;

/** What few nodes have. */
export interface Extras {
  /** The QNames among the words of its text, by their spelling there. */
  qnames?: ReadonlyMap<string, Name>;
  /** The document that its text is, from `x.embedded()`. */
  document?: Recording;
  /** From `x.innerXml()`. */
  fragment?: Fragment;
  /** From an `x.verbatim()` that writes its source. */
  source?: string;
  /** What its data or its codec has it declare. */
  bindings?: readonly Binding[];
  /** If it is not its parent's. */
  scope?: Scope;
}

/** What an encoder has written, with a row for each element, attribute and text item, in the order of the document. */
export class Rows {
  count = 0;
  readonly names = new Column<Name>();
  readonly flags = new IntegerColumn();
  readonly texts = new Column<string | undefined>();
  /** What has filled an element. None for a lifted or a raw one. */
  readonly plans = new Column<ContentPlan | undefined>();
  /** The first row that is not inside it. */
  readonly nexts = new IntegerColumn();
  readonly places = new Places();
  readonly extras = new Map<number, Extras>();

  add(name: Name, flags: number): number {
    const row = this.count++;
    this.names.set(row, name);
    this.flags.set(row, flags);
    this.nexts.set(row, row + 1);
    return row;
  }

  /** The row after the attributes of an element. */
  firstChild(row: number): number {
    let at = row + 1;
    while (at < this.nexts.get(row) && this.flags.get(at) & IS_ATTRIBUTE) at++;
    return at;
  }

  mark(row: number, flag: number): void {
    this.flags.set(row, this.flags.get(row) | flag);
  }

  /** What the node in `row` holds, as one string. It serves to find a node that may be equal. */
  summaryOf(row: number): string {
    let summary = "";
    for (let at = row; at < this.nexts.get(row); at++)
      summary += `<${this.names.get(at).name}>${this.extras.get(at)?.fragment?.markup ?? this.texts.get(at) ?? ""}`;
    return summary;
  }

  note(row: number, extras: Extras): void {
    this.extras.set(row, { ...this.extras.get(row), ...extras });
  }
}
