import { ElementPlan } from "../../plan/element.js";
import type { StructurePlan } from "../../plan/plan.js";
import { NO_STEPS, type Steps } from "../../plan/steps.js";
import { INVALID } from "../../run/issues.js";
import { siteAt } from "../../run/site.js";
import { NO_NAMESPACE, nameIn } from "../../xml/names.js";
import { bareElement, checkRawElement } from "./check.js";
import { RawReader } from "./read.js";
import { writeRaw } from "./write.js";

/** Marks a variant that `.orRaw()` has kept. */
export const RAW_LABEL = "#raw";

/** All of an element as plain data, its name included. */
export const RAW_CONTENT: StructurePlan = {
  keepsRaw: true,
  expected: () => "what x.raw() reads",
  parts: () => [],
  takesNil: () => true,
  read: (frame) => new RawReader(frame),
  write: (encoder, name, value, site) => writeRaw(encoder, value, site, name),
  json(walk, input, site) {
    const element = checkRawElement(walk.issues, input, site);
    if (element === INVALID) return INVALID;
    const children = walk.items(element.children, siteAt(site, "children"), (child, at) =>
      typeof child === "string" ? child : RAW_ELEMENT.json(walk, child, at),
    );
    return walk.direction.reading ? element : bareElement(element, children);
  },
};

/** The plan for an element of any name. */
export function rawElement(steps: Steps): ElementPlan {
  return new ElementPlan(nameIn(NO_NAMESPACE, ""), steps, () => RAW_CONTENT);
}

export const RAW_ELEMENT: ElementPlan = /* @__PURE__ */ rawElement(NO_STEPS);
