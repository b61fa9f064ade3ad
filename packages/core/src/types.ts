export type {
  ElementCodec,
  Enclosing,
  Format,
  RecordStream,
  Root,
  Runs,
  StandardProps,
  Streamable,
} from "./codec/root-types.js";
export type {
  Brand,
  Branded,
  Codec,
  Content,
  ContentRole,
  HasRole,
  Infer,
  Input,
  KeysOf,
  Presence,
  RefineOptions,
  Role,
  ScalarCodec,
  Transform,
  Typed,
} from "./codec/types.js";
export type { Change, Edited } from "./edit/edit.js";
export type { EditOptions } from "./edit/editor.js";
export type { DecodeOptions, EncodeOptions } from "./io/options.js";
export type { XmlDecoder, XmlSink, XmlTag } from "./io/sink.js";
export type { Source } from "./io/source.js";
export type { Result } from "./issues/errors.js";
export type { Issue, IssueCode, Rule } from "./issues/issue.js";
export type { CheckMessage } from "./issues/messages.js";
export type { JsonFormat } from "./json/format.js";
export type { AnyCodec, VariantInput, VariantOutput } from "./kinds/any/types.js";
export type { ArrayCodec } from "./kinds/array/array.js";
export type { BytesCodec } from "./kinds/bytes/bytes.js";
export type { ChoiceCodec, ChoiceInput, ChoiceOutput } from "./kinds/choice/choice.js";
export type { DiscriminatedCodec } from "./kinds/discriminated-union/discriminated-union.js";
export type { EmbeddedCodec } from "./kinds/embedded/embedded.js";
export type { EnumCodec } from "./kinds/enum/builder.js";
export type { LiftCodec, LiftedGroupCodec } from "./kinds/lift/lift.js";
export type { ListCodec } from "./kinds/list/list.js";
export type { Namespace, QualifiedName } from "./kinds/namespace/namespace.js";
export type { DecimalCodec, NumberCodec } from "./kinds/number/number.js";
export type { QName } from "./kinds/qname/names.js";
export type { OrderedCodec } from "./kinds/scalar/order.js";
export type {
  Known,
  OutputOf,
  PartialFields,
  PartialPresences,
  RequiredFields,
  RequiredPresences,
  Shape,
  ShapeCodec,
  ShapeInput,
  ShapeOutput,
} from "./kinds/shape/types.js";
export type { TextCodec } from "./kinds/text/text.js";
export type { Limits } from "./xml/limits.js";
export type { XmlAttribute, XmlElement } from "./xml/raw.js";
export type { Tolerance } from "./xml/tolerance.js";
