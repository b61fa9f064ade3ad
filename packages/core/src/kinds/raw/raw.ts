import { codecOf } from "../../codec/codec.js";
import type { Root } from "../../codec/root-types.js";
import { namesLabel } from "../../plan/labels.js";
import { NameTable } from "../../plan/name-table.js";
import type { OneOfPlan } from "../../plan/plan.js";
import { joinSteps, type Steps } from "../../plan/steps.js";
import type { XmlElement } from "../../xml/raw.js";
import { RAW_CONTENT, RAW_ELEMENT, rawElement } from "./plan.js";
import { writeRaw } from "./write.js";

/** As a whole document, it takes an element of any name. */
export function rawRoot(steps: Steps, fallback = rawElement(steps)): OneOfPlan {
  return {
    form: "oneOf",
    get plan() {
      return this;
    },
    steps,
    names: [],
    routes: new NameTable(),
    wildcards: [],
    fallback,
    within: (outer) => rawRoot(joinSteps(steps, outer)),
    expected: () => namesLabel([]),
    parts: () => [RAW_ELEMENT],
    write: (encoder, value, site) => writeRaw(encoder, value, site),
    json: (walk, input, site) => RAW_ELEMENT.json(walk, input, site),
  };
}

/** An element with any content, as plain data. As a root it reads any document. */
export function raw(): Root<XmlElement, XmlElement, "content", "required"> {
  return codecOf({ kind: "raw", role: () => "content", content: () => RAW_CONTENT, root: rawRoot });
}
