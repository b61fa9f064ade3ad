import type { ShapePlan } from "../plan/plan.js";
import type { Attribute, Tag } from "../xml/events.js";
import { usedPrefixes, type XmlAttribute, type XmlElement } from "../xml/raw.js";
import type { Scope } from "../xml/scope.js";
import { renamed } from "./aliases.js";
import { Frame } from "./frame.js";
import type { Machine } from "./machine.js";

function nameOf(
  machine: Machine,
  { name, namespace, prefix }: Tag | Attribute,
): Pick<XmlElement, "name" | "namespace" | "prefix"> {
  return prefix
    ? { name: machine.own(name), namespace, prefix: machine.own(prefix) }
    : { name: machine.own(name), namespace };
}

function rawAttribute(machine: Machine, attribute: Attribute): XmlAttribute {
  return { ...nameOf(machine, attribute), value: machine.own(attribute.value) };
}

/** Gives `node` the bindings of `prefixes`, but for those that its names carry anyway. */
function bind(
  node: XmlElement | XmlAttribute,
  prefixes: Set<string>,
  scope: Scope,
  named: readonly string[],
): void {
  for (const prefix of named) prefixes.delete(prefix);
  const bindings = [...prefixes]
    .map((prefix) => [prefix, scope.resolve(prefix)])
    .filter(([, uri]) => uri !== undefined);
  if (bindings.length > 0) node.namespaces = Object.fromEntries(bindings);
}

/** An attribute that stands alone, and so carries the prefixes that its value uses. */
export function restAttribute(machine: Machine, attribute: Attribute, scope: Scope): XmlAttribute {
  const raw = rawAttribute(machine, attribute);
  bind(raw, usedPrefixes([raw], [], scope), scope, attribute.prefix ? [attribute.prefix] : []);
  return raw;
}

/** Adds text to the children of an element or of mixed content. Comments and CDATA split it into pieces. */
export function appendText(machine: Machine, children: unknown[], piece: string): void {
  const last = children.at(-1);
  if (typeof last === "string") children[children.length - 1] = machine.join(last, machine.own(piece));
  else children.push(machine.own(piece));
}

/** An element, and all inside it, as plain data. */
export class RawFrame extends Frame {
  private readonly unclosed: [XmlElement, Tag][] = [];

  override begin(): void {
    this.open(this.node);
  }

  override open(tag: Tag): void {
    const attributes = tag.attributes.map((attribute) => rawAttribute(this.machine, attribute));
    const element = { ...nameOf(this.machine, tag), attributes, children: [] };
    this.unclosed.at(-1)?.[0].children.push(element);
    this.unclosed.push([element, tag]);
  }

  override text(text: string): void {
    appendText(this.machine, this.unclosed[this.unclosed.length - 1][0].children, text);
  }

  close(): void {
    const [element, tag] = this.unclosed.pop() as [XmlElement, Tag];
    const prefixes = new Set([
      ...(tag.declares ? tag.scope.declared.keys() : []),
      ...usedPrefixes(element.attributes, element.children, tag.scope),
    ]);
    if (prefixes.size > 0)
      bind(element, prefixes, tag.scope, [
        tag.prefix,
        ...tag.attributes.flatMap(({ prefix }) => prefix || []),
      ]);
    if (this.unclosed.length === 0) this.finish(renamed([element], this.renames)[0]);
  }
}

/** Notes on the children that `x.rest()` kept which field each followed, where that is not its own place. */
export function markRestPlaces(
  shape: ShapePlan,
  values: readonly unknown[],
  kept: readonly XmlElement[],
  places: readonly number[],
): void {
  const before = shape.fields.slice(0, shape.rest?.index);
  const ownPlace = before.findLastIndex(
    (field) => field.kind === "child" && values[field.index] !== undefined,
  );
  kept.forEach((element, at) => {
    if (places[at] !== ownPlace) element.after = shape.fields[places[at]]?.key ?? null;
  });
}
