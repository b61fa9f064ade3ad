import { type ChildField, namesOf } from "../plan/plan.js";
import { differsByInheritance, type Name } from "../xml/names.js";
import type { XmlElement } from "../xml/raw.js";
import type { Site } from "./site.js";

/** The children of an element that is being written, some of which may be raw. */
export class Siblings {
  /** Raw ones that a reader would take for a field in the wrong namespace, were that field empty. */
  private readonly namesakes: [Name, Site][] = [];
  private readonly emptyFields = new Set<ChildField>();

  constructor(
    private readonly declared: { get(name: string, uri: string): unknown; namesakes(name: string): Name[] },
    private readonly parentUri?: string,
  ) {}

  /** Notes a raw child, and says whether it would be read as a declared one. */
  noteRaw({ name, namespace }: XmlElement, site: Site): boolean {
    const { declared, parentUri } = this;
    if (declared.get(name, namespace)) return true;
    if (parentUri === undefined) return false;
    for (const expected of declared.namesakes(name))
      if (differsByInheritance(namespace, expected, parentUri)) this.namesakes.push([expected, site]);
    return false;
  }

  noteEmpty(field: ChildField): void {
    this.emptyFields.add(field);
  }

  /** Once all are written: the raw children that stand beside an empty field of their name. */
  misleading(): [Name, Site][] {
    if (this.namesakes.length === 0) return [];
    const absent = new Set([...this.emptyFields].flatMap(({ item }) => namesOf(item)));
    return this.namesakes.filter(([name]) => absent.has(name));
  }
}

/** Those that a child at `site` has at its level, innermost first: a variant may stand in a choice in a shape. */
export function* siblingsAt(site: Site | undefined): Generator<Siblings> {
  for (let at = site; at; at = at.parent) {
    if (at.siblings) yield at.siblings;
    if (at.node || at.siblings === null) return;
  }
}
