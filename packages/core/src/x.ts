export { array, record } from "./codecs/collections.js";
export { element, embedded, lazy, verbatim } from "./codecs/element.js";
export { attr, content, xsiType } from "./codecs/fields.js";
export { json } from "./codecs/json.js";
export { ns, xml, xsi } from "./codecs/namespace.js";
export { raw, rest, restAttrs } from "./codecs/raw.js";
export { id, ref } from "./codecs/references.js";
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
  number,
  qname,
  text,
} from "./codecs/scalars.js";
export { all, group, lift, seq } from "./codecs/shape.js";
export { any, discriminatedUnion, mixed, union } from "./codecs/unions.js";
export { CodecError, DefinitionError } from "./issues/errors.js";
export { prettifyError } from "./issues/prettify.js";
export type * from "./types.js";
