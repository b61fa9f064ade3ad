import { entryOf } from "../memo.js";
import { capitalized, NamePool, type QName, XML, XSI } from "../names.js";
import {
  type Code,
  call,
  constant,
  type Declaration,
  HARD_LINE,
  literal,
  type Parts,
  type Piece,
  plain,
} from "../print/code.js";
import { GROUNDWORK } from "../print/module.js";

/** The order of the names that are handed out, and of what stands first in a module. */
export const RANKS = {
  root: 0,
  type: 2,
  derived: 4,
  namespace: GROUNDWORK,
  helper: GROUNDWORK + 1,
  builtIn: GROUNDWORK + 3,
} as const;

export function privately(wanted: string[], rank: number, parts: () => Parts): Declaration {
  return { wanted, rank, exports: "nothing", parts };
}

/** Code that is written out here, one string for each line. */
export function lines(...texts: string[]): Code {
  return { print: () => texts.map((text, at) => (at ? [HARD_LINE, text] : text)) };
}

/** The namespaces and the small helpers of one module. Each is printed only if it is used. */
export class Groundwork {
  private readonly namespaces = new Map<string, Declaration>();
  private readonly prefixes = new Map<string, string>();
  private readonly prefixPool = new NamePool(["xml", "xmlns", "xsi"]);

  constructor(
    /** The prefix that the sources use for a namespace, if any. */
    private readonly suggested: ReadonlyMap<string, string>,
    /** Those that are written with no prefix. */
    private readonly defaultNamespaces: readonly string[],
  ) {
    for (const uri of suggested.keys()) this.prefixOf(uri);
  }

  readonly oneOf = privately(["OneOf"], RANKS.helper, () => ({
    documentation: "One member of the union, and no key of the others.",
    parameters: "<T, All = T>",
    type: lines(
      "T extends unknown",
      "  ? T & { [K in Exclude<All extends unknown ? keyof All : never, keyof T>]?: never }",
      "  : never",
    ),
  }));

  readonly orNone = privately(["OrNone"], RANKS.helper, () => ({
    documentation: "`T`, or none of its keys.",
    parameters: "<T>",
    type: plain("T | { [K in T extends unknown ? keyof T : never]?: never }"),
  }));

  readonly inOrder = privately(["inOrder"], RANKS.helper, () => ({
    documentation:
      "Tests the elements among some items. The pattern gets the kind of each, and a space after it.",
    value: lines(
      "(pattern: RegExp) => (items: readonly (string | { kind: string })[]) =>",
      // biome-ignore lint/suspicious/noTemplateCurlyInString: this is code to be printed
      '  pattern.test(items.map((item) => (typeof item === "string" ? "" : `${item.kind} `)).join(""))',
    ),
  }));

  readonly abstract = privately(["abstractContent"], RANKS.helper, () => ({
    documentation: "For what is abstract, when the schema has nothing to stand in for it.",
    value: lines(
      "x.raw().transform({",
      "  decode: (): never => {",
      '    throw new Error("This is abstract. Generate the codecs with the schema that derives from it.");',
      "  },",
      "  encode: (value: never) => value,",
      "})",
    ),
  }));

  readonly attributesWhere = privately(["attributesWhere"], RANKS.helper, () => ({
    documentation: "The undeclared attributes, whose namespaces must pass `test`.",
    value: lines(
      "(test: (namespace: string) => boolean) =>",
      "  x",
      "    .restAttrs()",
      "    .refine(",
      "      (attributes) => attributes.every(({ namespace }) => namespace === x.xsi.uri || test(namespace)),",
      '      "An undeclared attribute is in a namespace that the schema does not allow here.",',
      "    )",
    ),
  }));

  readonly untyped = privately(["untyped"], RANKS.helper, () => ({
    documentation: "The text of an element that has no `xsi:type`.",
    value: lines(
      "<T>(text: x.ScalarCodec<T>) =>",
      "  x",
      '    .seq({ type: x.attr(x.xsi("type")).refine(() => false).optional(), value: x.content(text) })',
      "    .transform<T>({ decode: ({ value }) => value, encode: (value) => ({ value }) })",
    ),
  }));

  prefixOf(uri: string): string {
    if (uri === XML || uri === XSI) return uri === XML ? "xml" : "xsi";
    return entryOf(this.prefixes, uri, () => this.prefixPool.take(this.suggested.get(uri) ?? "ns"));
  }

  isUnprefixed(uri: string): boolean {
    return uri === "" || this.defaultNamespaces.includes(uri);
  }

  namespace(uri: string): Code {
    if (uri === XML || uri === XSI) return plain(`x.${this.prefixOf(uri)}`);
    const prefix = uri && this.prefixOf(uri);
    const options = this.isUnprefixed(uri) ? [] : [literal({ prefix })];
    const make = (): Declaration =>
      privately(uri ? [prefix, `${prefix}Namespace`] : ["noNamespace"], RANKS.namespace, () => ({
        value: call("x.ns", literal(uri), ...options),
      }));
    return constant(entryOf(this.namespaces, uri, make));
  }

  /** A name as a builder takes it. A plain string is in `inherited`. */
  name({ namespace, name }: QName, inherited: string | undefined): Code {
    return namespace === inherited ? literal(name) : call(this.namespace(namespace), literal(name));
  }

  /** The attribute under `key`, which names it if it can. With no `scalar` it is text. */
  attribute(key: string, name: QName, scalar: Code | undefined): Code {
    const named = key === name.name && !name.namespace ? [] : [this.name(name, "")];
    return call("x.attr", ...named, ...(scalar ? [scalar] : []));
  }

  /** The `xsi:type` attribute for a type whose value is `label`. */
  xsiType(type: QName, label: string): Piece {
    const code = call("x.xsiType", this.name(type, ""), ...(label === type.name ? [] : [literal(label)]));
    return { code, type: literal(label) };
  }

  /** The names to try for what is called `name`, the best first. `suffix` says what sort of thing it is. */
  wanted({ namespace, name }: QName, suffix: string): string[] {
    const prefixed = namespace ? [this.prefixOf(namespace) + capitalized(name)] : [];
    return [name, ...prefixed, name + suffix];
  }
}
