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
   * What to do with undeclared elements, attributes and text. `"skip"`, the default, ignores them, and `"error"`
   * makes them issues. A function is called for each one that is skipped. It is also called for a node that is kept
   * as raw if its name is close to that of an empty field.
   */
  unknown?: "skip" | "error" | ((issue: Issue) => void);
  /**
   * Gets a warning for each likely mistake, and decoding continues. It warns of an undeclared name that is close to
   * the name of an empty field, and of each error that `tolerate` accepted.
   *
   * @example Feed.decode(xml, { warn: (issue) => console.warn(issue.message) })
   */
  warn?: (issue: Issue) => void;
  /** The encoding of the bytes. It overrides the XML declaration, but not a byte-order mark. */
  encoding?: string;
  /** Text for entities that XML does not define: `{ nbsp: "\u00A0" }`. */
  entities?: Readonly<Record<string, string>>;
  /**
   * Kinds of malformed XML to accept. `"bare-ampersand"` reads `R&D` as text. `"control-characters"` keeps control
   * characters, also in the form `&#x4;`. `"undeclared-prefix"` treats a name with such a prefix as undeclared
   * content.
   */
  tolerate?: readonly Tolerance[];
  /** Limits on the document's depth and size, for untrusted input. */
  limits?: Limits;
  /** Aborting closes the source, and the call throws the signal's reason. */
  signal?: AbortSignal;
}

/** How to write a document. */
export interface EncodeOptions {
  /**
   * The number of spaces for each level, or a string of whitespace. Text, mixed content and raw content are never
   * indented.
   */
  indent?: number | string;
  /** Whether to start with `<?xml …?>`. It is off by default, but bytes that are not UTF-8 always get it. */
  declaration?: boolean | { standalone?: boolean | "yes" | "no" };
  /** UTF-8 by default. A character that the encoding lacks becomes a character reference. */
  encoding?: string;
  /** Namespace URIs by prefix. They override the codec's prefixes, and are declared on the root. */
  prefixes?: Readonly<Record<string, string>>;
  /** Whether an empty element is `<a/>` (the default) or `<a></a>`. */
  selfClosing?: boolean;
  /** A DOCTYPE to write, whole or as the part after the keyword: `'note SYSTEM "note.dtd"'`. */
  doctype?: string;
  /** Processing instructions to write before the root, such as `{ target: "xml-stylesheet", data: 'href="a.xsl"' }`. */
  instructions?: readonly { readonly target: string; readonly data?: string }[];
  /**
   * What to do with characters that XML forbids. `"error"`, the default, makes them issues. `"strip"` drops them,
   * and `"replace"` writes U+FFFD.
   */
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
