import * as x from "@ambixml/core";
import { type Piece, plain } from "../print/code.js";
import { valueOfText } from "../scalars/scalar.js";

// Which scalar a run of texts is. Only one that would write each of them back as it is can be chosen.

const readsAs =
  (codec: x.ScalarCodec) =>
  (text: string): boolean =>
    valueOfText({ codec }, text)?.[0] === text;

/** The narrowest first. A number of ten digits or more is seldom one to count with. */
const KINDS: readonly (readonly [code: string, type: string, takes: (text: string) => boolean])[] = [
  ["x.boolean()", "boolean", (text) => text === "true" || text === "false"],
  ["x.int()", "number", (text) => /^(0|-?[1-9]\d{0,8})$/.test(text)],
  ["x.decimal()", "string", (text) => /^-?(0|[1-9]\d{0,8}|(0|[1-9]\d*)\.\d+)$/.test(text)],
  ["x.iso.date()", "string", readsAs(x.iso.date())],
  ["x.iso.dateTime()", "string", readsAs(x.iso.dateTime())],
  ["x.iso.time()", "string", readsAs(x.iso.time())],
];

/** No longer text is any of those. */
export const LONGEST_VALUE = 64;

const MONEY = /^(amount|amt|price|cost|fee|balance|sum|subtotal|salary|tax)s?$/;
const NEVER_COUNTED =
  /^(phone|telephone|tel|mobile|fax|zip|zipcode|postal|postcode|account|acct|iban|isbn|version|pin)$/;

const wordsOfName = (name: string): string[] =>
  name.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());

export class Guess {
  private kinds = KINDS;

  add(text: string): void {
    if (this.kinds.length > 0)
      this.kinds = this.kinds.filter(([, , takes]) => text.length <= LONGEST_VALUE && takes(text));
  }

  merge(other: Guess): void {
    this.kinds = this.kinds.filter((kind) => other.kinds.includes(kind));
  }

  /** None if it is text. `name` is that of the element or the attribute. */
  scalar(name: string, hasCurrency = false): Piece | undefined {
    const parts = wordsOfName(name);
    const last = parts.at(-1) ?? "";
    const isMoney = hasCurrency || MONEY.test(last) || name.toLowerCase() === "total";
    const isLabel =
      !isMoney && !/^(count|total)$/.test(last) && parts.some((word) => NEVER_COUNTED.test(word));
    const isRuledOut = (code: string): boolean =>
      (code === "x.int()" && (isMoney || isLabel)) || (code === "x.decimal()" && isLabel);
    const kind = this.kinds === KINDS ? undefined : this.kinds.find(([code]) => !isRuledOut(code));
    return kind && { code: plain(kind[0]), type: plain(kind[1]) };
  }
}
