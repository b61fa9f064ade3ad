import type { XmlAttribute, XmlElement } from "../xml/raw.js";
import { codecOf } from "./codec.js";
import type { Root } from "./root-types.js";
import type { Codec } from "./types.js";

/** An element with any content, as plain data. As a root it reads any document. */
export function raw(): Root<XmlElement, XmlElement, "content", "required"> {
  return codecOf({ kind: "raw" });
}

/** Every child element that the shape does not declare. They are written back where they stood. */
export function rest(): Codec<XmlElement[], readonly XmlElement[], "rest", "required"> {
  return codecOf({ kind: "rest" });
}

/** Every attribute that the shape does not declare. They are written back. */
export function restAttrs(): Codec<XmlAttribute[], readonly XmlAttribute[], "rest", "required"> {
  return codecOf({ kind: "restAttrs" });
}
