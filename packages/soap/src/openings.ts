import type * as x from "@ambixml/core";
import { describe } from "@ambixml/core/extend";
import { MODIFIERS } from "./names.js";

/** Stands for an element of any name. */
export const ANY_NAME: x.QName = { name: "*", namespace: "" };

/** The names that the first element of a body may have. `key` is the name that the field around gives. */
export function openingsOf(codec: x.Typed, key?: x.QName, around: readonly x.Typed[] = []): x.QName[] {
  if (around.includes(codec)) return [];
  const within = (inner: x.Typed, own = key): x.QName[] => openingsOf(inner, own, [...around, codec]);
  const part = describe(codec);
  const keyed = key ? [key] : [];
  switch (part.kind) {
    case "element":
      return [{ name: part.name as string, namespace: part.namespace ?? key?.namespace ?? "" }];
    case "lazy":
      return within(part.resolve());
    case "any":
      return [
        ...part.variants.flatMap((variant) => within(variant.codec)),
        ...(part.orRaw ? [ANY_NAME] : []),
      ];
    case "union":
    case "discriminatedUnion":
      return part.options.flatMap((option) => within(option));
    case "wildcard":
    case "rest":
      return [ANY_NAME];
    case "attr":
    case "restAttrs":
    case "content":
      return [];
    case "array":
    case "lift":
      return within(part.inner);
    case "group":
      return membersOf(part.inner, key?.namespace ?? "").flatMap(([field, own]) => within(field, own));
    default:
      return MODIFIERS.includes(part.kind) && "inner" in part ? within(part.inner) : keyed;
  }
}

/** The fields of a group that may come first, each with the name that its key gives. */
function membersOf(shape: x.Typed, inherited: string): [x.Typed, x.QName][] {
  const part = describe(shape);
  if (part.kind === "lazy") return membersOf(part.resolve(), inherited);
  if (!("fields" in part)) return "inner" in part ? membersOf(part.inner, inherited) : [];
  const namespace = part.namespace ?? inherited;
  const fields = [...part.fields].map(([name, field]): [x.Typed, x.QName] => [field, { name, namespace }]);
  const required = fields.findIndex(([field]) => ["element", "scalar"].includes(describe(field).kind));
  return part.kind === "seq" && required >= 0 ? fields.slice(0, required + 1) : fields;
}

/** Whether a codec stands for elements, and not for what is inside of one. */
export function isBody(codec: x.Typed): boolean {
  const part = describe(codec);
  if (MODIFIERS.includes(part.kind) && "inner" in part) return isBody(part.inner);
  return part.kind === "group" || openingsOf(codec).length > 0;
}
