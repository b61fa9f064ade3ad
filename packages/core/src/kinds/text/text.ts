import { CodecBase, typed } from "../../codec/codec.js";
import type { ScalarCodec } from "../../codec/types.js";
import { breach, type Rejection, refuse } from "../../issues/issue.js";
import { type CheckMessage, messageOf } from "../../issues/messages.js";
import { mismatch } from "../../issues/wording.js";
import { isBlank, trim, words } from "../../xml/text.js";
import type { Side } from "../scalar/bounds.js";
import { sized } from "../scalar/length.js";
import { Scalar, ScalarNode, type ScalarRules } from "../scalar/scalar.js";
import { FORMATS, type TextFormat } from "./formats.js";

/** The codec of `x.text()`. */
export interface TextCodec extends ScalarCodec<string> {
  /** Removes the whitespace around the text when decoding. Encoding refuses text with whitespace around it. */
  trim(): TextCodec;
  /** Like `.trim()`, and also replaces each run of whitespace inside the text with one space, as xs:token does. */
  collapse(): TextCodec;
  /**
   * Treats blank text as no value. An optional field is then absent, and a required field is an issue. Use it before
   * a `.transform()` that parses your own format.
   */
  emptyAsAbsent(): TextCodec;
  /** Exactly this many characters. */
  length(length: number, message?: CheckMessage): TextCodec;
  /** At least this many characters. */
  min(length: number, message?: CheckMessage): TextCodec;
  /** At most this many characters. */
  max(length: number, message?: CheckMessage): TextCodec;
  /** Must match the pattern. */
  regex(pattern: RegExp, message?: CheckMessage): TextCodec;
  /** Must be an email address, by the same rule as in zod 4. */
  email(message?: CheckMessage): TextCodec;
  /** Must be a URL that `new URL()` accepts. As in zod 4, whitespace around it is dropped. */
  url(message?: CheckMessage): TextCodec;
  /** Must be a UUID of RFC 9562. */
  uuid(message?: CheckMessage): TextCodec;
  /** Writes the text as a CDATA section. Decoding accepts both forms in any case. */
  cdata(): TextCodec;
}

/** XML Schema counts characters, not UTF-16 units: https://www.w3.org/TR/xmlschema-2/#rf-length */
function lengthOf(text: string): number {
  let length = text.length;
  for (let at = 0; at < text.length; at++) if ((text.codePointAt(at) as number) > 0xffff) length--;
  return length;
}

/** A character is one unit or two. */
const isSurelyWithin = ({ length }: string, min: number, max: number): boolean =>
  length <= max && length + 1 >= 2 * min;

/** Formats the strings that `normalize` leaves as they are. */
function formatIfNormal(
  normalize: (text: string) => string,
  expected: string,
  hint: string,
): ScalarRules["format"] {
  return (value) => {
    if (typeof value !== "string") return refuse("a string", value);
    return normalize(value) === value ? value : refuse(expected, value, hint);
  };
}

const collapse = (text: string): string => (/[\t\n\r]|^ | $| {2}/.test(text) ? words(text).join(" ") : text);

class TextBuilder extends CodecBase<ScalarNode> {
  min(length: number, message?: CheckMessage): CodecBase {
    return this.sized("min", length, message);
  }

  max(length: number, message?: CheckMessage): CodecBase {
    return this.sized("max", length, message);
  }

  length(length: number, message?: CheckMessage): CodecBase {
    return this.sized("length", length, message);
  }

  trim(): CodecBase {
    if (!this["~node"].plan.exact) return this.with({});
    return this.with({
      exact: false,
      facets: { trim: true },
      format: formatIfNormal(trim, "text with no whitespace around it", "It would be read back trimmed."),
    });
  }

  collapse(): CodecBase {
    return this.with({
      exact: false,
      facets: { collapse: true },
      normalize: collapse,
      format: formatIfNormal(
        collapse,
        "words with single spaces between them",
        "It would be read back collapsed.",
      ),
    });
  }

  emptyAsAbsent(): CodecBase {
    const filled = (text: string): Rejection | undefined =>
      isBlank(text) ? refuse("text that is not blank", text) : undefined;
    return this.with({ keepsEmpty: false, facets: { emptyAsAbsent: true }, checks: { filled } });
  }

  cdata(): CodecBase {
    return this.with({ cdata: true });
  }

  email(message?: CheckMessage): CodecBase {
    return this.formatted("email", message);
  }

  url(message?: CheckMessage): CodecBase {
    return (this.trim() as TextBuilder).formatted("url", message);
  }

  uuid(message?: CheckMessage): CodecBase {
    return this.formatted("uuid", message);
  }

  private formatted(name: TextFormat, message: CheckMessage | undefined): CodecBase {
    const [expected, test] = FORMATS[name];
    const custom = messageOf(message);
    const check = (text: string): Rejection | undefined =>
      test(text) ? undefined : breach({ name }, custom, mismatch(expected, text));
    return this.with({ facets: { textFormat: name }, checks: { [name]: check } });
  }

  private sized(side: Side, length: number, message: CheckMessage | undefined): CodecBase {
    return this.like(sized(this["~node"], side, length, message, lengthOf, "characters", isSurelyWithin));
  }

  private with(rules: Partial<ScalarRules>): CodecBase {
    return this.like(this["~node"].with(rules));
  }
}

// One for all, so that the many fields of a large codec do not each bring closures of their own.
const ANY_TEXT = /* @__PURE__ */ new Scalar({
  kind: "text",
  expected: "text",
  inJson: "string",
  exact: true,
  keepsEmpty: true,
  parse: String,
  format: (value) => (typeof value === "string" ? value : refuse("a string", value)),
});

/** A string, exactly as written, including its whitespace. */
export function text(): TextCodec {
  return typed(new TextBuilder(new ScalarNode(ANY_TEXT)));
}
