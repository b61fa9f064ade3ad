import { CodecBase, typed } from "../../codec/codec.js";
import type { ScalarCodec } from "../../codec/types.js";
import { type Rejection, refuse } from "../../issues/issue.js";
import { trim } from "../../xml/text.js";
import { type Bounds, brokenBound, narrowed } from "../scalar/bounds.js";
import { Scalar, ScalarNode, type ScalarRules } from "../scalar/scalar.js";

/** The codec of `x.text()`. */
export interface TextCodec extends ScalarCodec<string> {
  /** Drops the whitespace around the text when reading, and refuses to write any. */
  trim(): TextCodec;
  /** At least this many characters. */
  min(length: number): TextCodec;
  /** At most this many characters. */
  max(length: number): TextCodec;
  /** Must match the pattern. */
  regex(pattern: RegExp): TextCodec;
  /** Writes the text as a CDATA section. Reading takes either form anyway. */
  cdata(): TextCodec;
}

/** XML Schema counts characters, not UTF-16 units: https://www.w3.org/TR/xmlschema-2/#rf-length */
function lengthOf(text: string): number {
  let length = text.length;
  for (let at = 0; at < text.length; at++) if ((text.codePointAt(at) as number) > 0xffff) length--;
  return length;
}

type TextRules = Bounds & Partial<Pick<ScalarRules, "exact" | "cdata" | "patterns">>;

/** A text with the rules of `base`, but for those that are given. */
function textScalar(base: TextRules, given: TextRules): Scalar {
  const {
    exact = base.exact,
    cdata = base.cdata,
    patterns = base.patterns,
    min = base.min,
    max = base.max,
  } = given;
  const bounded = min !== undefined || max !== undefined;

  function parse(text: string): string | Rejection {
    const broken = bounded && brokenBound(lengthOf(text), { min, max });
    if (broken) return refuse(`${broken} characters`, text);
    // Unlike `test`, `search` is not thrown off by a pattern's `lastIndex`.
    if (patterns)
      for (const pattern of patterns)
        if (text.search(pattern) < 0) return refuse(`text that matches ${pattern}`, text);
    return text;
  }

  function format(value: unknown): string | Rejection {
    if (typeof value !== "string") return refuse("a string", value);
    if (exact || trim(value) === value) return parse(value);
    return refuse("text with no whitespace around it", value, "It would be read back trimmed.");
  }

  return new Scalar({
    inJson: "string",
    kind: "text",
    expected: "text",
    exact,
    keepsEmpty: true,
    cdata,
    patterns,
    min,
    max,
    parse,
    format,
  });
}

class TextBuilder extends CodecBase<ScalarNode> {
  min(length: number): CodecBase {
    return this.with(narrowed(this["~node"].plan.rules, "min", length));
  }

  max(length: number): CodecBase {
    return this.with(narrowed(this["~node"].plan.rules, "max", length));
  }

  trim(): CodecBase {
    return this.with({ exact: false });
  }

  regex(pattern: RegExp): CodecBase {
    return this.with({ patterns: [...(this["~node"].plan.rules.patterns ?? []), pattern] });
  }

  cdata(): CodecBase {
    return this.with({ cdata: true });
  }

  private with(rules: TextRules): CodecBase {
    return new TextBuilder(new ScalarNode(textScalar(this["~node"].plan.rules, rules)));
  }
}

// One for all, so that the many fields of a large codec do not each bring closures of their own.
const ANY_TEXT = /* @__PURE__ */ textScalar({}, { exact: true });

/** A string, exactly as written, whitespace included. */
export function text(): TextCodec {
  return typed(new TextBuilder(new ScalarNode(ANY_TEXT)));
}
