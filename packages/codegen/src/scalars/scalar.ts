import * as x from "@ambixml/core";
import { entryOf } from "../memo.js";
import { OUTERMOST_SCOPE } from "../names.js";
import type { Translation } from "../patterns/translate.js";
import { type Code, call, literal, method, type Piece, plain } from "../print/code.js";
import { unionType } from "../print/types.js";
import type { Literal } from "../xsd/components.js";

/** A scalar as code and as the codec itself, which judges the defaults and enumerations of a schema. */
export interface Scalar extends Piece {
  readonly codec: x.ScalarCodec;
  /** What its facets demand, for a hover. */
  readonly summary?: string | undefined;
  /** Set if it is an enumeration of strings. */
  readonly members?: readonly string[] | undefined;
}

export function scalar(code: string, codec: x.ScalarCodec, type: string): Scalar {
  const own = { code: plain(code), codec, type: plain(type) };
  return code === "x.text()" ? own : keepingEmpty(own);
}

/** The scalar after a call of one of its methods. */
export function after(target: Scalar, name: string, ...args: unknown[]): Scalar {
  return {
    ...target,
    code: method(target.code, name, ...args.map(literal)),
    codec: Object(target.codec)[name](...args),
  };
}

export function patternCode({ pattern, isLinear }: Translation): Code {
  // A pattern cannot be broken, so it might as well stay on the line of its call.
  const code = { ...literal(pattern), hugs: true };
  return isLinear ? { ...call("x.linear", code), hugs: true } : code;
}

export function matching(target: Scalar, translation: Translation, message?: string): Scalar {
  const { pattern, isLinear } = translation;
  return {
    ...target,
    code: method(target.code, "regex", patternCode(translation), ...(message ? [literal(message)] : [])),
    codec: target.codec.regex(isLinear ? x.linear(pattern) : pattern),
  };
}

/** `test` is the source of a function. The codec here does without it. */
export function refined<T extends Piece>(target: T, test: string | Code, message: string): T {
  return {
    ...target,
    code: method(target.code, "refine", typeof test === "string" ? plain(test) : test, literal(message)),
  };
}

/** The scalar of just these texts. */
export function enumeration(texts: readonly string[]): Scalar {
  const members = [...new Set(texts)];
  const type = unionType(members.map(literal));
  const [only, second] = members;
  const own =
    second === undefined
      ? { code: call("x.literal", literal(only)), codec: x.literal(only) }
      : { code: call("x.enum", literal(members)), codec: x.enum(members) };
  return keepingEmpty({ ...own, type, members });
}

const roots = new WeakMap<x.ScalarCodec, x.Root>();

/** The value that the scalar makes of a text, if it takes it. */
export function valueIn(
  { codec }: Pick<Scalar, "codec">,
  { text, scope }: Pick<Literal, "text" | "scope">,
): [unknown] | undefined {
  const decoder = entryOf(roots, codec, () => x.element("value", codec)).decoder();
  decoder.open({ name: "value", namespace: "", attributes: [], namespaces: scope });
  decoder.text(text);
  decoder.close();
  try {
    return [decoder.end()];
  } catch (error) {
    if (error instanceof x.CodecError) return undefined;
    throw error;
  }
}

export function valueOfText(target: Pick<Scalar, "codec">, text: string): [unknown] | undefined {
  return valueIn(target, { text, scope: OUTERMOST_SCOPE });
}

/** To a schema an empty text is a text like any other, and never an absent value. */
export function keepingEmpty(target: Scalar): Scalar {
  return after(target, "keepEmpty");
}
