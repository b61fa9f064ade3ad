export { type ArrayCodec, array, record } from "./codecs/collections.js";
export { type EmbeddedCodec, element, embedded, lazy, verbatim } from "./codecs/element.js";
export { attr, content, xsiType } from "./codecs/fields.js";
export { type JsonFormat, json } from "./codecs/json.js";
export { type Namespace, ns, type QualifiedName, xml, xsi } from "./codecs/namespace.js";
export { raw, rest, restAttrs } from "./codecs/raw.js";
export { id, ref } from "./codecs/references.js";
export type {
  ElementCodec,
  Enclosing,
  Format,
  RecordStream,
  Root,
  StandardProps,
  Streamable,
} from "./codecs/root-types.js";
export {
  base64,
  bigint,
  boolean,
  date,
  decimal,
  enumOf as enum,
  hex,
  int,
  iso,
  list,
  literal,
  type NumberCodec,
  number,
  qname,
  type TextCodec,
  text,
} from "./codecs/scalars.js";
export { all, group, type LiftCodec, lift, type Shape, type ShapeCodec, seq } from "./codecs/shape.js";
export type {
  Codec,
  Content,
  ContentRole,
  Infer,
  Input,
  Presence,
  Role,
  ScalarCodec,
  Transform,
} from "./codecs/types.js";
export {
  type AnyCodec,
  any,
  type DiscriminatedCodec,
  discriminatedUnion,
  mixed,
  union,
} from "./codecs/unions.js";
export type { DecodeOptions, EncodeOptions } from "./io/options.js";
export type { XmlDecoder, XmlSink, XmlTag } from "./io/sink.js";
export type { Source } from "./io/source.js";
export { CodecError, DefinitionError, type Result } from "./issues/errors.js";
export type { Issue, IssueCode } from "./issues/issue.js";
export { prettifyError } from "./issues/prettify.js";
export type { QName } from "./scalars/qname.js";
export type { Limits } from "./xml/limits.js";
export type { XmlAttribute, XmlElement } from "./xml/raw.js";
