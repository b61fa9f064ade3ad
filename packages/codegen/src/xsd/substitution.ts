import { entryOf } from "../memo.js";
import type { Element, SimpleType, Type } from "./components.js";

// What may stand in the place of an element or a type: https://www.w3.org/TR/xmlschema-1/#cos-equiv-derived-ok-rec

/** The steps from `type` up to `ancestor`, without that, if it derives from it. */
function stepsTo(type: Type | undefined, ancestor: Type): Type[] | undefined {
  if (!type || type === ancestor) return type && [];
  const above = stepsTo(type.base, ancestor);
  if (above) return [type, ...above];
  const isMember =
    ancestor.kind === "simple" &&
    ancestor.members?.some((member) => member === type || stepsTo(type, member));
  return isMember ? [type] : undefined;
}

function isAllowed(steps: readonly Type[] | undefined, blocked: readonly string[]): boolean {
  return !!steps?.every(
    (step) => !blocked.includes(step.kind === "simple" ? "restriction" : step.derivation),
  );
}

const blockedBy = (type: Type): readonly string[] => (type.kind === "complex" ? type.blocked : []);

export class Substitutions {
  private readonly members = new Map<Element, Element[]>();
  private readonly derived = new Map<Type, Type[]>();

  constructor(
    private readonly types: readonly Type[],
    heads: readonly (readonly [member: Element, head: Element])[],
  ) {
    for (const [member, head] of heads) entryOf(this.members, head, () => []).push(member);
  }

  /** The elements that may stand where `head` is named, itself first. Abstract ones never may. */
  elementsFor(head: Element): Element[] {
    const all = new Set([head]);
    if (!head.blocked.includes("substitution"))
      for (const element of all) for (const member of this.members.get(element) ?? []) all.add(member);
    return [...all].filter((element) => {
      if (element === head || element.isAbstract) return !element.isAbstract;
      const steps = stepsTo(element.type(), head.type()) ?? [];
      return isAllowed(steps, [...head.blocked, ...[head.type(), ...steps.slice(1)].flatMap(blockedBy)]);
    });
  }

  /** Whether the schemas restrict a simple type further, or name the members of a union. */
  hasSimpleKin(declared: SimpleType): boolean {
    return this.derivedFrom(declared).some(({ kind }) => kind === "simple");
  }

  private derivedFrom(declared: Type): Type[] {
    return entryOf(this.derived, declared, () =>
      this.types.filter((type) => type !== declared && stepsTo(type, declared)),
    );
  }

  /** The named types, other than its own, that an element's `xsi:type` may name. */
  derivedTypesFor(element: Element): Type[] {
    const declared = element.type();
    const blocked = [...element.blocked, ...blockedBy(declared)];
    return this.derivedFrom(declared).filter(
      (type) => !(type.kind === "complex" && type.isAbstract) && isAllowed(stepsTo(type, declared), blocked),
    );
  }
}
