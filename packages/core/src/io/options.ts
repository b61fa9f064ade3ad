import type { DecodeSettings, Probe } from "../decode/decoder.js";
import type { EncodeSettings } from "../encode/encoder.js";
import type { Issue } from "../issues/issue.js";
import {
  A_BOOLEAN,
  A_FUNCTION,
  A_SIGNAL,
  A_STRING,
  AN_OBJECT,
  checkOptions,
  type OptionRules,
  oneOf,
} from "../issues/options.js";
import { mismatch } from "../issues/wording.js";
import { isObject, isOpaque } from "../values/objects.js";
import { charsetNamed, UTF8 } from "../xml/byte-encoder.js";
import { type Limits, resolveLimits } from "../xml/limits.js";
import { bindingFault } from "../xml/names.js";
import { checkedTolerances, type Tolerance } from "../xml/tolerance.js";

/** How to read a document. */
export interface DecodeOptions {
  /**
   * What to do with undeclared elements, attributes and text: skip them (the default), or report them. A function
   * hears of each that is skipped, and of each that is kept as raw though it nearly fits an empty field.
   */
  unknown?: "skip" | "error" | ((issue: Issue) => void);
  /**
   * Is called for what is probably a mistake: an undeclared name that is close to that of a field which stayed empty,
   * and each thing that `tolerate` has let pass. Decoding goes on.
   * @example Feed.decode(xml, { warn: (issue) => console.warn(issue.message) })
   */
  warn?: (issue: Issue) => void;
  /** The encoding of bytes. It yields to a byte-order mark, and overrides the declaration. */
  encoding?: string;
  /** Text for entities that XML does not define: `{ nbsp: "\u00A0" }`. */
  entities?: Readonly<Record<string, string>>;
  /**
   * Rules of XML to relax. `"bare-ampersand"` reads `R&D` as text. `"control-characters"` keeps those, literal or as
   * `&#x4;`. `"undeclared-prefix"` takes such a name for one that the codec does not declare.
   */
  tolerate?: readonly Tolerance[];
  /** Bounds on what the document may demand. */
  limits?: Limits;
  /** Aborting closes the source, and the call throws the signal's reason. */
  signal?: AbortSignal;
}

/** How to write a document. */
export interface EncodeOptions {
  /** Spaces a level, or the whitespace itself. Text, mixed and raw content is never re-indented. */
  indent?: number | string;
  /** Whether to start with `<?xml …?>`. Off by default, but always written for bytes that are not UTF-8. */
  declaration?: boolean | { standalone?: boolean | "yes" | "no" };
  /** UTF-8 by default. A character that the encoding lacks becomes a character reference. */
  encoding?: string;
  /** URIs by prefix. They override the codec's prefixes, and are declared on the root. */
  prefixes?: Readonly<Record<string, string>>;
  /** Whether an empty element is `<a/>` (the default) or `<a></a>`. */
  selfClosing?: boolean;
  /** A DOCTYPE to write, whole or as the part after the keyword: `'note SYSTEM "note.dtd"'`. */
  doctype?: string;
  /** Processing instructions to write before the root, such as `{ target: "xml-stylesheet", data: 'href="a.xsl"' }`. */
  instructions?: readonly { readonly target: string; readonly data?: string }[];
  /** What to do with characters that XML cannot hold: report (the default), drop, or write U+FFFD. */
  invalidChars?: "error" | "strip" | "replace";
  /** How deep the value may nest. */
  limits?: Pick<Limits, "depth">;
}

/** Tables of entities that have been checked. One may have thousands, and serve many small documents. */
const checkedTables = new WeakSet<object>();

function isEntityTable(value: unknown): boolean {
  if (!isObject(value) || isOpaque(value)) return false;
  if (!checkedTables.has(value) && Object.values(value).every((text) => typeof text === "string"))
    checkedTables.add(value);
  return checkedTables.has(value);
}

const DECODE_RULES: OptionRules<DecodeOptions> = {
  unknown: [
    '"skip", "error" or a function',
    (value) => value === "skip" || value === "error" || typeof value === "function",
  ],
  warn: A_FUNCTION,
  encoding: A_STRING,
  entities: ["an object with a string for each name", isEntityTable],
  tolerate: "own",
  limits: AN_OBJECT,
  signal: A_SIGNAL,
};

export const ENCODE_RULES: OptionRules<EncodeOptions> = {
  indent: [
    "a number, spaces or tabs",
    (value) => typeof value === "string" || (Number.isFinite(value) && (value as number) >= 0),
  ],
  declaration: ["true, false or { standalone }", (value) => typeof value === "boolean" || isObject(value)],
  encoding: A_STRING,
  prefixes: AN_OBJECT,
  selfClosing: A_BOOLEAN,
  doctype: A_STRING,
  instructions: "own",
  invalidChars: oneOf("error", "strip", "replace"),
  limits: AN_OBJECT,
};

const DECLARATION_RULES = { standalone: oneOf(true, false, "yes", "no") };

/** The key of an option that is for this project's tests and benchmarks alone. */
const PROBE = /* @__PURE__ */ Symbol.for("ambixml.probe");

function probeOf(options: object | undefined): Probe | undefined {
  return (options as { [PROBE]?: Probe } | undefined)?.[PROBE];
}

/** The user's function, to be called with no `this` of ours. */
function listenerOf(given: unknown): DecodeSettings["listener"] {
  return typeof given === "function" ? (issue) => given(issue) : undefined;
}

export function decodeSettings(options: DecodeOptions | undefined): DecodeSettings {
  checkOptions(options, DECODE_RULES);
  return {
    limits: resolveLimits(options?.limits),
    strict: options?.unknown === "error",
    listener: listenerOf(options?.unknown),
    onWarning: listenerOf(options?.warn),
    entities: options?.entities,
    tolerate: checkedTolerances(options?.tolerate),
    expanded: 0,
    probe: probeOf(options),
  };
}

const NO_BINDINGS: EncodeSettings["prefixes"] = [];

const DEFAULT_SETTINGS = encodeSettings({});

export function encodeSettings(options: EncodeOptions | undefined): EncodeSettings {
  if (!options) return DEFAULT_SETTINGS;
  checkOptions(options, ENCODE_RULES);
  checkOptions(options.declaration as { standalone?: unknown }, DECLARATION_RULES, "declaration: ");
  const { indent: given = "", selfClosing = true, invalidChars = "error", encoding } = options;
  const indent = typeof given === "number" ? " ".repeat(given) : given;
  if (typeof indent !== "string" || /[^ \t]/.test(indent))
    throw new TypeError(`indent: ${mismatch("a number, spaces or tabs", given)}`);
  const prefixes = options.prefixes ? Object.entries(options.prefixes) : NO_BINDINGS;
  for (const [prefix, uri] of prefixes) {
    const fault = bindingFault(prefix, uri);
    if (fault) throw new TypeError(`prefixes: ${fault} The option is { prefix: uri }.`);
  }
  const charset = encoding === undefined ? UTF8 : charsetNamed(encoding);
  return {
    indent,
    selfClosing,
    invalidChars,
    prefixes,
    charset,
    limits: resolveLimits(options.limits),
    probe: probeOf(options),
  };
}
