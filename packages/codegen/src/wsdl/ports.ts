import { attributeOf, type Tree } from "../load/tree.js";
import { NamePool, type QName, WSDL, words } from "../names.js";
import { fail, type Warnings } from "../problems.js";
import { childrenOf, type Definitions, documentationIn, required } from "./definitions.js";

/** What the body of a message holds. */
export interface Body {
  /** Each a `wsdl:part`. */
  readonly parts: readonly Tree[];
  /** In the rpc style, the element around them. */
  readonly wrapper: QName | undefined;
  readonly headers: readonly Tree[];
  readonly place: Tree;
}

export interface Operation {
  readonly name: string;
  readonly documentation: string | undefined;
  readonly action: string;
  readonly input: Body;
  readonly output: Body | undefined;
  readonly faults: readonly Tree[];
}

export interface Port {
  readonly name: string;
  readonly documentation: string | undefined;
  readonly version: "1.1" | "1.2";
  readonly url: string | undefined;
  readonly operations: readonly Operation[];
}

const VERSIONS: ReadonlyMap<string, Port["version"]> = new Map([
  [`${WSDL}soap/`, "1.1"],
  [`${WSDL}soap12/`, "1.2"],
]);
const MIME = `${WSDL}mime/`;

const descendantsOf = (tree: Tree): Tree[] =>
  tree.children.flatMap((child) => [child, ...descendantsOf(child)]);

/** Why a binding cannot be used, if it cannot. */
function obstacleIn(binding: Tree, soap: Tree | undefined): string | undefined {
  if (!soap) return "it is not SOAP";
  const transport = attributeOf(soap, "transport") ?? "http";
  if (!/http\/?$/i.test(transport)) return `its transport is ${transport}, not HTTP`;
  const isEncoded = descendantsOf(binding).some(
    (tree) => tree.name === "body" && attributeOf(tree, "use") === "encoded",
  );
  return isEncoded ? "it is rpc/encoded, which is not supported" : undefined;
}

/** Reads the operations of one SOAP binding. */
class BindingReader {
  private readonly portType: Tree;
  private readonly names = new NamePool();

  constructor(
    private readonly definitions: Definitions,
    private readonly binding: Tree,
    private readonly soap: Tree,
    private readonly warnings: Warnings,
  ) {
    this.portType = definitions.find("portType", binding, "type");
  }

  operations(): Operation[] {
    const policy = this.binding.children.find(({ name }) =>
      /^(Policy|PolicyReference|UsingAddressing|Addressing)$/.test(name),
    );
    if (policy)
      this.warnings.add(
        policy,
        "The policy of this binding is not applied. Add the headers that it asks for to the service.",
      );
    return childrenOf(this.binding, "operation").flatMap((bound) => {
      const operation = this.operation(bound);
      if (typeof operation !== "string") return operation;
      this.warnings.add(bound, `The operation ${attributeOf(bound, "name")} is left out: ${operation}.`);
      return [];
    });
  }

  /** Gives the reason if it cannot be used. */
  private operation(bound: Tree): Operation | string {
    const name = required(bound, "name");
    const inputName = (tree: Tree): string | undefined =>
      childrenOf(tree, "input").map((input) => attributeOf(input, "name"))[0];
    const namesakes = childrenOf(this.portType, "operation").filter(
      (tree) => attributeOf(tree, "name") === name,
    );
    const abstract =
      namesakes.find((tree) => inputName(tree) === inputName(bound)) ??
      namesakes[0] ??
      fail(bound, `The portType has no operation ${name}.`);
    const [first, second] = abstract.children.filter(
      (tree) => tree.namespace === WSDL && /^(in|out)put$/.test(tree.name),
    );
    if (first?.name !== "input") return "it is the service that begins it";
    if (descendantsOf(bound).some((tree) => tree.namespace === MIME && tree.name === "content"))
      return "it has attachments";
    const [own] = childrenOf(bound, "operation", this.soap.namespace);
    const addressed = [...first.attributes].find(([key]) => key.endsWith("}Action"))?.[1];
    const action = ((own && attributeOf(own, "soapAction")) ?? addressed ?? "").replace(/^"(.*)"$/, "$1");
    if (/[\p{Cc}"\\]/u.test(action)) return "its action cannot stand in an HTTP header";
    const isRpc = ((own && attributeOf(own, "style")) ?? attributeOf(this.soap, "style")) === "rpc";
    return {
      // Overloads are told apart by the names of their inputs.
      name: this.names.take(namesakes.length > 1 ? (inputName(bound) ?? name) : name),
      documentation: documentationIn(abstract) ?? documentationIn(bound),
      action,
      input: this.body(first, bound, isRpc ? name : undefined),
      output: second && this.body(second, bound, isRpc ? `${name}Response` : undefined),
      faults: childrenOf(abstract, "fault").flatMap((fault) => this.partsOf(fault)),
    };
  }

  private body(abstract: Tree, operation: Tree, wrapper: string | undefined): Body {
    const extensions = childrenOf(operation, abstract.name)
      .flatMap(descendantsOf)
      .filter(({ namespace }) => namespace === this.soap.namespace);
    const body = extensions.find(({ name }) => name === "body");
    const headers = extensions
      .filter(({ name }) => name === "header")
      .map((header) => this.partOf(header, required(header, "part")));
    const listed = body && attributeOf(body, "parts");
    const chosen =
      listed === undefined ? undefined : words(listed).map((name) => this.partOf(abstract, name));
    const parts = this.partsOf(abstract).filter((part) => chosen?.includes(part) ?? !headers.includes(part));
    const namespace = (body && attributeOf(body, "namespace")) ?? this.definitions.namespaceOf(this.portType);
    return {
      parts,
      headers,
      wrapper: wrapper === undefined ? undefined : { namespace, name: wrapper },
      place: abstract,
    };
  }

  private partsOf(user: Tree): Tree[] {
    return childrenOf(this.definitions.find("message", user, "message"), "part");
  }

  private partOf(user: Tree, name: string): Tree {
    return (
      this.partsOf(user).find((part) => attributeOf(part, "name") === name) ??
      fail(user, `The message ${attributeOf(user, "message")} has no part ${name}.`)
    );
  }
}

/** The ports that can be used. If the WSDLs have no service, each binding stands for one. */
export function portsOf(definitions: Definitions, warnings: Warnings): Port[] {
  const services = definitions.all("service");
  const candidates =
    services.length > 0
      ? services.flatMap((service) =>
          childrenOf(service, "port").map((port) => [
            port,
            definitions.find("binding", port, "binding"),
            service,
          ]),
        )
      : definitions.all("binding").map((binding) => [binding, binding]);
  const reasons: string[] = [];
  const ports = candidates.flatMap(([port, binding, service]): Port | [] => {
    const name = required(port, "name");
    const soap = binding.children.find((tree) => tree.name === "binding" && VERSIONS.has(tree.namespace));
    const obstacle = obstacleIn(binding, soap);
    const operations =
      soap && !obstacle ? new BindingReader(definitions, binding, soap, warnings).operations() : [];
    if (!soap || operations.length === 0) {
      reasons.push(`The port ${name} is left out: ${obstacle ?? "it has no operation that can be used"}.`);
      warnings.add(port, reasons[reasons.length - 1]);
      return [];
    }
    const url = port.children
      .map((tree) => (tree.name === "address" ? attributeOf(tree, "location") : undefined))
      .find(Boolean);
    return {
      name,
      documentation: documentationIn(port) ?? documentationIn(service),
      version: VERSIONS.get(soap.namespace) as Port["version"],
      // Many have a placeholder there.
      url: url && /^https?:/i.test(url) && URL.canParse(url) ? url : undefined,
      operations,
    };
  });
  if (ports.length > 0) return ports;
  return fail(
    definitions.roots[0],
    `There is no port to generate. ${reasons.join(" ") || "The WSDL has no binding: name the one that imports it."}`,
  );
}
