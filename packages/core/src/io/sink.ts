import { Decoder } from "../decode/decoder.js";
import { resultOf, unwrap } from "../issues/errors.js";
import { Fatal } from "../issues/issue.js";
import type { SinglePlan } from "../plan/plan.js";
import type { Events, Tag } from "../xml/events.js";
import { tooDeep, tooManyAttributes } from "../xml/limits.js";
import type { XmlAttribute } from "../xml/raw.js";
import { findRepeated, Reader } from "../xml/reader.js";
import { EMPTY_SCOPE, Scope } from "../xml/scope.js";
import { encodeText } from "./encode.js";
import { type DecodeOptions, decodeSettings, type EncodeOptions } from "./options.js";

/** A start tag, with its names resolved. */
export interface XmlTag {
  /** The local name. */
  name: string;
  /** The namespace URI, or `""` for none. */
  namespace: string;
  prefix?: string;
  /** The attributes, without the `xmlns` declarations. */
  attributes: readonly XmlAttribute[];
  /** The namespace URIs that this tag declares, by prefix. The default namespace is under `""`. */
  namespaces?: Readonly<Record<string, string>>;
  /** Where the tag starts, counted from 1. Issues report this position. */
  line?: number;
  column?: number;
}

/** Receives the SAX events of one document. */
export interface XmlSink {
  /** An element starts. */
  open(tag: XmlTag): void;
  /** Text, with entities and character references replaced. One text may come in several calls. */
  text(text: string): void;
  /** The innermost open element ends. */
  close(): void;
}

/** A sink that decodes the events which it receives. */
export interface XmlDecoder<T> extends XmlSink {
  /** Ends the document and returns its value. Throws a `CodecError` with all of its issues. */
  end(): T;
}

export function sinkDecoder(root: SinglePlan, options: DecodeOptions | undefined): XmlDecoder<unknown> {
  const decoder = new Decoder(root, decodeSettings(options));
  const { limits } = decoder.settings;
  const scopes: Scope[] = [];
  let tags = 0;
  let state: "before" | "inside" | "after" | "failed" = "before";

  function attempt(action: () => void): void {
    if (state === "failed") return;
    try {
      action();
    } catch (error) {
      state = "failed";
      decoder.stop(error);
    }
  }

  function open({
    name,
    namespace,
    prefix = "",
    attributes,
    namespaces,
    line = 0,
    column = 0,
  }: XmlTag): void {
    if (state === "after") throw new Fatal("malformed", "A document has only one root element.");
    if (scopes.length >= limits.depth) throw new Fatal("limit", tooDeep(limits));
    if (attributes.length > limits.attributes) throw new Fatal("limit", tooManyAttributes(limits));
    if (findRepeated(attributes)) throw new Fatal("malformed", `<${name}> has an attribute twice.`);
    const outer = scopes.at(-1) ?? EMPTY_SCOPE;
    const scope = namespaces ? new Scope(outer) : outer;
    for (const [bound, uri] of Object.entries(namespaces ?? {})) scope.declare(bound, uri);
    scopes.push(scope);
    state = "inside";
    const copies = attributes.map((attribute) => ({ ...attribute, prefix: attribute.prefix ?? "" }));
    decoder.open({
      name,
      namespace,
      prefix,
      attributes: copies,
      scope,
      declares: scope !== outer,
      line,
      column,
      start: tags++,
      tapeEnd: -1,
    });
  }

  function close(): void {
    if (!scopes.pop()) throw new Fatal("malformed", "close() was called with no element open.");
    if (scopes.length === 0) state = "after";
    decoder.close(0);
  }

  return {
    open: (tag) => attempt(() => open(tag)),
    text: (text) => attempt(() => text && decoder.text(text)),
    close: () => attempt(close),
    end() {
      let value: unknown;
      attempt(() => {
        if (state !== "after")
          throw new Fatal("malformed", "The events end before the root element has closed.");
        value = decoder.result();
      });
      return unwrap(resultOf(value, decoder.issues.list));
    },
  };
}

/** A start tag as a sink gets it, but for its place. */
export function xmlTagOf({ name, namespace, prefix, attributes, scope, declares }: Tag): XmlTag {
  // Spreading would take longer than the parsing does.
  const tag: XmlTag = prefix ? { name, namespace, prefix, attributes } : { name, namespace, attributes };
  tag.attributes = attributes.map(({ name, namespace, prefix, value }) =>
    prefix ? { name, namespace, value, prefix } : { name, namespace, value },
  );
  if (declares) tag.namespaces = Object.fromEntries(scope.declared);
  return tag;
}

/** The events are those of the text that `encode` writes, so a sink hears nothing of an invalid value. */
export function emit(
  root: SinglePlan,
  value: unknown,
  sink: XmlSink,
  options: EncodeOptions | undefined,
): void {
  const events: Events = {
    open: (tag) => sink.open(xmlTagOf(tag)),
    text: (text) => sink.text(text),
    close: () => sink.close(),
  };
  const limits = {
    depth: Number.POSITIVE_INFINITY,
    textLength: Number.POSITIVE_INFINITY,
    attributes: Number.POSITIVE_INFINITY,
  };
  new Reader(events, decodeSettings({ limits })).read(unwrap(encodeText(root, value, options)));
}
