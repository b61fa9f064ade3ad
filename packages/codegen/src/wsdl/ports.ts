import { attributeOf, type Tree } from "../load/tree.js";
import { NamePool, type QName, WSDL, words } from "../names.js";
import { fail, orReason, type Warnings } from "../problems.js";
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
  readonly place: Tree;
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

/** Warns of the first policy that is attached to `holder`, or to anything in it. */
function warnOfPolicy(holder: Tree, warnings: Warnings): void {
  const policy = [holder, ...descendantsOf(holder)].find(
    ({ name, attributes }) =>
      /^(Policy|PolicyReference|UsingAddressing|Addressing)$/.test(name) ||
      [...attributes.keys()].some((key) => key.endsWith("}PolicyURIs")),
  );
  if (policy)
    warnings.add(
      policy,
      `The policy of this ${holder.name} is not applied. Add the headers that it asks for to the service.`,
    );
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
    /** Gets the reason for each operation that cannot be used. */
    private readonly leftOut: Map<string, [Tree, string]>,
  ) {
    this.portType = definitions.find("portType", binding, "type");
  }

  operations(): Operation[] {
    warnOfPolicy(this.binding, this.warnings);
    warnOfPolicy(this.portType, this.warnings);
    return childrenOf(this.binding, "operation").flatMap((bound) => {
      const operation = orReason(() => this.operation(bound));
      if (typeof operation !== "string") return operation;
      const name = attributeOf(bound, "name") ?? "with no name";
      this.leftOut.set(name, [bound, `The operation ${name} is left out: ${operation}.`]);
      this.warnings.add(bound, `The operation ${name} is left out: ${operation}.`);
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
      faults: childrenOf(abstract, "fault").flatMap((fault) => {
        const parts = orReason(() => this.partsOf(fault));
        if (typeof parts !== "string") return parts;
        this.warnings.add(fault, `A fault of ${name} is left out: ${parts}.`);
        return [];
      }),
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
    const message = this.definitions.find("message", user, "message");
    warnOfPolicy(message, this.warnings);
    return childrenOf(message, "part");
  }

  private partOf(user: Tree, name: string): Tree {
    return (
      this.partsOf(user).find((part) => attributeOf(part, "name") === name) ??
      fail(user, `The message ${attributeOf(user, "message")} has no part ${name}.`)
    );
  }
}

/**
 * The ports that can be used. If the WSDLs have no service, each binding stands for one. It is an error if one of the
 * `wanted` names is that of an operation which none can have.
 */
export function portsOf(definitions: Definitions, warnings: Warnings, wanted: readonly string[]): Port[] {
  const services = definitions.all("service");
  const candidates =
    services.length > 0
      ? services.flatMap((service) => childrenOf(service, "port").map((port) => [port, service]))
      : definitions.all("binding").map((binding) => [binding]);
  const leftOut = new Map<string, [Tree, string]>();

  function read(port: Tree, service: Tree | undefined): Port | string {
    const name = required(port, "name");
    const binding = service ? definitions.find("binding", port, "binding") : port;
    const soap = binding.children.find((tree) => tree.name === "binding" && VERSIONS.has(tree.namespace));
    const obstacle = obstacleIn(binding, soap);
    const operations =
      soap && !obstacle ? new BindingReader(definitions, binding, soap, warnings, leftOut).operations() : [];
    if (!soap || operations.length === 0) return obstacle ?? "it has no operation that can be used";
    warnOfPolicy(port, warnings);
    if (service)
      warnOfPolicy(
        { ...service, children: service.children.filter((child) => child.name !== "port") },
        warnings,
      );
    const url = port.children
      .map((tree) => (tree.name === "address" ? attributeOf(tree, "location") : undefined))
      .find(Boolean);
    return {
      place: port,
      name,
      documentation: documentationIn(port) ?? documentationIn(service),
      version: VERSIONS.get(soap.namespace) as Port["version"],
      // Many have a placeholder there.
      url: url && /^https?:/i.test(url) && URL.canParse(url) ? url : undefined,
      operations,
    };
  }

  const reasons: string[] = [];
  const ports = candidates.flatMap(([tree, service]): Port | [] => {
    const port = orReason(() => read(tree, service));
    if (typeof port !== "string") return port;
    reasons.push(`The port ${attributeOf(tree, "name") ?? "with no name"} is left out: ${port}.`);
    warnings.add(tree, reasons[reasons.length - 1]);
    return [];
  });
  if (ports.length === 0) {
    const all = [...reasons, ...[...leftOut.values()].slice(0, 5).map(([, reason]) => reason)];
    fail(
      definitions.roots[0],
      `There is no port to generate. ${all.join(" ") || "The WSDL has no binding: name the one that imports it."}`,
    );
  }
  for (const name of wanted) {
    const reason = leftOut.get(name);
    if (reason && !ports.some(({ operations }) => operations.some((own) => own.name === name)))
      fail(...reason);
  }
  return ports;
}
