import { codecOf } from "../../codec/codec.js";
import type { Codec } from "../../codec/types.js";
import { DefinitionError } from "../../issues/errors.js";
import type { CoreNode } from "../../plan/node.js";
import type { Field } from "../../plan/plan.js";
import { nullAt, type Steps } from "../../plan/steps.js";
import type { XmlAttribute, XmlElement } from "../../xml/raw.js";
import { RestAttributes } from "./attributes.js";
import { RestChildren } from "./children.js";

function restNode(kind: string, Rest: new (key: string, index: number, steps: Steps) => Field): CoreNode {
  return {
    kind,
    role: () => "field",
    field(_planner, steps, _namespace, key, index) {
      if (nullAt(steps) < 0) return new Rest(key, index, steps);
      throw new DefinitionError(`x.${kind}() cannot be nullable.`);
    },
  };
}

/** Keeps every child element that the shape does not declare. Encoding writes them back in the same positions. */
export function rest(): Codec<XmlElement[], readonly XmlElement[], "rest", "required"> {
  return codecOf(restNode("rest", RestChildren));
}

/** Keeps every attribute that the shape does not declare. Encoding writes them back. */
export function restAttrs(): Codec<XmlAttribute[], readonly XmlAttribute[], "rest", "required"> {
  return codecOf(restNode("restAttrs", RestAttributes));
}
