import * as x from "@ambixml/core";
import { type Piece, plain } from "../print/code.js";
import { valueOfText } from "../scalars/scalar.js";

// Which scalar a run of texts is. Only one that would write each of them back as it is can be chosen.

/** `usual` matches texts that are surely right, which spares most of them the codec. */
const readsAs = (codec: x.ScalarCodec, usual: string) => {
  const pattern = new RegExp(`^${usual}(Z|[+-](0\\d|1[0-3]):[0-5]\\d)?$`);
  return (text: string): boolean => pattern.test(text) || valueOfText({ codec }, text)?.[0] === text;
};

const DAY = "[1-9]\\d{3}-((0[1-9]|1[0-2])-(0[1-9]|1\\d|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)";
const CLOCK = "([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d+)?";

/** The narrowest first. A number of ten digits or more is seldom one to count with. */
const KINDS: readonly (readonly [code: string, type: string, takes: (text: string) => boolean])[] = [
  ["x.boolean()", "boolean", (text) => text === "true" || text === "false"],
  ["x.int()", "number", (text) => /^(0|-?[1-9]\d{0,8})$/.test(text)],
  ["x.decimal()", "string", (text) => /^-?(0|[1-9]\d{0,8}|(0|[1-9]\d*)\.\d+)$/.test(text)],
  ["x.iso.date()", "string", readsAs(x.iso.date(), DAY)],
  ["x.iso.dateTime()", "string", readsAs(x.iso.dateTime(), `${DAY}T${CLOCK}`)],
  ["x.iso.time()", "string", readsAs(x.iso.time(), CLOCK)],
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
    // The first text must leave a new list, which shows that there has been one.
    if (this.kinds === KINDS) this.kinds = [...KINDS];
    for (const kind of this.kinds)
      if (text.length > LONGEST_VALUE || !kind[2](text))
        this.kinds = this.kinds.filter((own) => own !== kind);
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
