import type * as x from "@ambixml/core";
import {
  AN_OBJECT,
  checkOptions,
  decodeSettings,
  encodeSettings,
  type OptionRules,
} from "@ambixml/core/internal";

/** The options that a client and a handler both have. */
interface SharedOptions {
  readonly maxBytes?: number;
  readonly decode?: x.DecodeOptions;
  readonly encode?: x.EncodeOptions;
}

/** Throws a `TypeError` for a bad option at once, and not only when a message needs it. */
export function checkEndpointOptions<T extends SharedOptions>(
  options: T | undefined,
  rules: OptionRules<Omit<T, keyof SharedOptions>>,
  where: string,
): void {
  checkOptions<object>(options, { ...rules, maxBytes: "own", decode: AN_OBJECT, encode: AN_OBJECT }, where);
  const { maxBytes = 0, decode, encode } = options ?? {};
  if (typeof (maxBytes ?? 0) !== "number" || !(maxBytes >= 0))
    throw new TypeError(`maxBytes takes a number, not ${String(maxBytes)}.`);
  decodeSettings(decode);
  // An encoding that cannot be written is an issue of each message.
  encodeSettings(encode && { ...encode, ...(typeof encode.encoding === "string" && { encoding: "utf-8" }) });
}
