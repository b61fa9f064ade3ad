import { grouped, shapePiece } from "../codecs/fields.js";
import { privately, RANKS } from "../codecs/groundwork.js";
import type { Tree } from "../load/tree.js";
import { entryOf } from "../memo.js";
import { NamePool } from "../names.js";
import {
  arrayOf,
  type Code,
  call,
  comment,
  constant,
  type Declaration,
  literal,
  objectOf,
  property,
} from "../print/code.js";
import { fail, orReason, type Warnings } from "../problems.js";
import type { Element } from "../xsd/components.js";
import type { MessageElements } from "./messages.js";
import type { Operation, Port } from "./ports.js";

/** An operation, with elements in place of its parts. */
interface Resolved extends Pick<Operation, "name" | "documentation" | "action"> {
  readonly input: readonly Element[];
  readonly output: readonly Element[] | undefined;
  readonly faults: readonly Element[];
  readonly headers: Readonly<Record<"input" | "output", readonly Element[]>>;
}

/** Makes the declaration of a service for each port. */
export class Services {
  private readonly ports: ReadonlyMap<Port, readonly Resolved[]>;

  constructor(
    ports: readonly Port[],
    private readonly messages: MessageElements,
    private readonly warnings: Warnings,
  ) {
    const reasons: string[] = [];
    const usable = (operation: Operation): Resolved | [] => {
      const resolved = orReason(() => this.resolved(operation));
      if (typeof resolved !== "string") return resolved;
      reasons.push(`The operation ${operation.name} is left out: ${resolved}.`);
      warnings.add(operation.input.place, reasons[reasons.length - 1]);
      return [];
    };
    const all = ports.map((port) => [port, port.operations.flatMap(usable)] as const);
    this.ports = new Map(all.filter(([, operations]) => operations.length > 0));
    if (ports.length > 0 && this.ports.size === 0)
      fail(ports[0].place, `There is no port to generate. ${reasons[0]}`);
  }

  /** All that the operations name. */
  get elements(): Element[] {
    return [...new Set([...this.ports.values()].flat().flatMap((operation) => elementsOf(operation).flat()))];
  }

  /** `rootOf` gives the declaration of one of the `elements`. */
  declarations(rootOf: (element: Element) => Declaration): Declaration[] {
    const numbers = new Map(this.elements.map((element, at) => [element, at]));
    const sharers = new Map<string, Port[]>();
    for (const [port, operations] of this.ports) {
      const key = operations.map((own) => [
        own.name,
        own.action,
        !own.output,
        elementsOf(own).map((list) => list.map((element) => numbers.get(element))),
      ]);
      entryOf(sharers, JSON.stringify(key), () => []).push(port);
    }
    return [...sharers.values()].flatMap((ports) => {
      const code = objectOf(
        (this.ports.get(ports[0]) ?? []).map((operation) => operationCode(operation, rootOf)),
        true,
      );
      // Mostly the same operations stand under both versions of SOAP.
      const operations =
        ports.length > 1
          ? constant(privately(["operations"], RANKS.derived + 1, () => ({ value: code })))
          : code;
      return ports.map((port) => serviceOf(port, operations));
    });
  }

  private resolved({ input, output, faults, ...rest }: Operation): Resolved {
    const { messages } = this;
    return {
      ...rest,
      input: messages.inBody(input),
      output: output && messages.inBody(output),
      faults: this.distinct(faults, "fault"),
      headers: {
        input: this.distinct(input.headers, "header"),
        output: this.distinct(output?.headers ?? [], "header"),
      },
    };
  }

  /** The local name of a header is its key, and that of a fault its `kind`. */
  private distinct(parts: readonly Tree[], what: "header" | "fault"): Element[] {
    const kept: Element[] = [];
    for (const part of parts) {
      const element =
        what === "fault" ? orReason(() => this.messages.ofPart(part)) : this.messages.ofPart(part);
      if (typeof element === "string") {
        this.warnings.add(part, `This fault is left out: ${element}.`);
        continue;
      }
      if (kept.includes(element)) continue;
      const { name, namespace } = element.name;
      const namesakes = kept.filter((other) => other.name.name === name);
      const isKept = namesakes.every((other) => what === "fault" && other.name.namespace !== namespace);
      if (isKept) kept.push(element);
      if (namesakes.length === 0) continue;
      const effect = isKept ? "Both have that as their kind." : "This one is left out.";
      this.warnings.add(part, `Another ${what} is called ${name}. ${effect}`);
    }
    return kept;
  }
}

function elementsOf({ input, output = [], faults, headers }: Resolved): (readonly Element[])[] {
  return [input, output, faults, headers.input, headers.output];
}

function operationCode(
  { name, documentation, action, input, output, faults, headers }: Resolved,
  rootOf: (element: Element) => Declaration,
): Code {
  const codeOf = (element: Element): Code => constant(rootOf(element));
  const list = (key: string, elements: readonly Element[]): Code[] =>
    elements.length > 0 ? [property(key, arrayOf(elements.map(codeOf)))] : [];
  function bodyOf(elements: readonly Element[]): Code {
    const keys = new NamePool();
    const fields = elements.map((element) => ({ key: keys.take(element.name.name), code: codeOf(element) }));
    return fields.length === 1 ? fields[0].code : grouped(shapePiece("seq", fields)).code;
  }
  const headerLists = [...list("input", headers.input), ...list("output", headers.output)];
  const entry = property(
    name,
    objectOf([
      ...(action ? [property("action", literal(action))] : []),
      property("input", bodyOf(input)),
      ...(output ? [property("output", bodyOf(output))] : []),
      ...list("faults", faults),
      ...(headerLists.length > 0 ? [property("headers", objectOf(headerLists))] : []),
    ]),
  );
  return { print: (printing) => [comment(documentation), entry.print(printing)] };
}

function serviceOf({ name, documentation, version, url }: Port, operations: Code): Declaration {
  const settings = [
    property("version", literal(version)),
    ...(url ? [property("url", literal(url))] : []),
    property("operations", operations),
  ];
  return {
    wanted: [name, `${name}Service`],
    rank: RANKS.root + 1,
    exports: "all",
    parts: () => ({
      documentation: documentation ?? `The port ${name}, over SOAP ${version}.`,
      value: call("soap.service", objectOf(settings, true)),
    }),
  };
}
