export type { ArrayCodec } from "./codecs/collections.js";
export type { EmbeddedCodec } from "./codecs/element.js";
export type { JsonFormat } from "./codecs/json.js";
export type { Namespace, QualifiedName } from "./codecs/namespace.js";
export type {
  ElementCodec,
  Enclosing,
  Format,
  RecordStream,
  Root,
  StandardProps,
  Streamable,
} from "./codecs/root-types.js";
export type { NumberCodec, TextCodec } from "./codecs/scalars.js";
export type { LiftCodec, Shape, ShapeCodec } from "./codecs/shape.js";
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
export type { AnyCodec, DiscriminatedCodec, VariantInput, VariantOutput } from "./codecs/unions.js";
export type { DecodeOptions, EncodeOptions } from "./io/options.js";
export type { XmlDecoder, XmlSink, XmlTag } from "./io/sink.js";
export type { Source } from "./io/source.js";
export type { Result } from "./issues/errors.js";
export type { Issue, IssueCode } from "./issues/issue.js";
export type { QName } from "./scalars/qname.js";
export type { Limits } from "./xml/limits.js";
export type { XmlAttribute, XmlElement } from "./xml/raw.js";
