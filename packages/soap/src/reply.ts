import * as x from "@ambixml/core";
import { Envelope, isForbiddenSection, MOST_ISSUES } from "./envelope.js";
import { Fault } from "./fault.js";
import type { Payload } from "./http.js";
import { unpacked } from "./mtom.js";
import { errorAt, issueAt, labelOf } from "./names.js";
import { NotSoapError } from "./not-soap.js";
import { NO_DOCTYPE, type Outline, outlineOf } from "./outline.js";
import { readFault } from "./read-fault.js";
import type { Operation } from "./service.js";
import { PROTOCOLS, type Protocol } from "./versions.js";

/** The value of a reply, with its headers and status. */
export interface Reply<Value, SoapHeaders> {
  readonly value: Value;
  /** The declared SOAP headers, by their local names. */
  readonly headers: SoapHeaders;
  /** The undeclared SOAP headers, as plain data. */
  readonly otherHeaders: x.XmlElement[];
  readonly status: number;
  readonly httpHeaders: Headers;
}

export type Untyped = Reply<unknown, Record<string, unknown>>;

const LESS_THAN = 60;

/** The operation that each fault came from. */
const origins = new WeakMap<Fault, Operation>();

/** A proxy's page may keep the content type of the message that it stands in for. */
function unpackedReply(reply: Payload, options: x.DecodeOptions): Payload {
  try {
    return unpacked(reply, options);
  } catch (error) {
    if (!(error instanceof x.CodecError) || /Envelope\b/.test(new TextDecoder().decode(reply.bytes)))
      throw error;
    return reply;
  }
}

/** The envelopes around any body, for finding a fault. */
const RAW = { "1.1": faultFinder(PROTOCOLS["1.1"]), "1.2": faultFinder(PROTOCOLS["1.2"]) };

function faultFinder(protocol: Protocol): Envelope {
  const faults = x.array(x.element(protocol.namespace("Fault"), x.raw()));
  // One in no namespace is no fault, and no issue here.
  const strangers = x.array(x.element("Fault", x.seq({})));
  return new Envelope(protocol, x.group(x.all({ faults, strangers })), []);
}

/** Tells what the reply to one operation is: a result, a fault, a broken contract or not SOAP. */
export class ReplyReader {
  private readonly envelope: Envelope;

  constructor(
    private readonly protocol: Protocol,
    private readonly operation: Operation,
    headers: readonly x.ElementCodec[],
  ) {
    this.envelope = new Envelope(protocol, operation.output ?? x.group(x.seq({})), headers);
  }

  async read(response: Response, bytes: Uint8Array<ArrayBuffer>, options: x.DecodeOptions): Promise<Untyped> {
    const { status, headers: httpHeaders, ok } = response;
    const isOneWay = this.operation.output === undefined;
    // Servers send the words of the status, or a receipt. Markup may be a fault or a firewall's page.
    const isReceipt = (): boolean =>
      status === 202 ? !bytes.includes(LESS_THAN) : bytes.every((byte) => byte <= 32);
    if (isOneWay && ok && isReceipt())
      return { value: undefined, headers: {}, otherHeaders: [], status, httpHeaders };
    const payload = unpackedReply({ bytes, contentType: httpHeaders.get("content-type") ?? "" }, options);
    const outline = await outlineOf(payload, options);
    const { protocol, root, first, error } = outline;
    // An envelope may be malformed within its first tag, or in an encoding that cannot be read.
    const isEnvelope = root
      ? protocol
      : /^[^<]{0,9}(<\?.*?\?>\s*)?<(\w+:)?Envelope\b/s.test(
          new TextDecoder().decode(payload.bytes.subarray(0, 500)),
        );
    if (!isEnvelope) throw new NotSoapError(response, bytes);
    if (error || outline.hasDoctype || !protocol) throw error ?? errorAt(root, "malformed", NO_DOCTYPE);
    const throwFault = (): Promise<void> => this.throwFault(payload, protocol, outline, status, options);
    if (!ok || first?.name === "Fault") await throwFault();
    if (!ok) throw new NotSoapError(response, bytes);
    if (protocol !== this.protocol)
      throw errorAt(
        root,
        "namespace",
        `The reply is in SOAP ${protocol.version}, but the service has the version ${this.protocol.version}.`,
      );

    const message = await this.envelope.read(payload, outline, options);
    const { body, headers, otherHeaders, notUnderstood, issues, strays } = message;
    // SOAP 1.1 lets a fault stand among other elements.
    if (issues.length + strays.length > 0) await throwFault();
    // A result that may be empty must not pass for another one, or for a fault in the wrong namespace.
    if (issues.length === 0 && (!isOneWay || first?.name === "Fault"))
      issues.push(...strays.filter(({ line, column }) => line === first?.line && column === first?.column));
    issues.push(...strays.filter((issue) => isForbiddenSection(protocol, issue)));
    for (const tag of notUnderstood)
      issues.push(
        issueAt(
          tag,
          "unexpected",
          `The header ${labelOf(tag)} must be understood. Declare it in headers.output.`,
        ),
      );
    if (issues.length > 0) throw new x.CodecError(issues.slice(0, MOST_ISSUES));
    return { value: isOneWay ? undefined : body, headers, otherHeaders, status, httpHeaders };
  }

  /** Does nothing if the body has none. `protocol` is that of the reply: a server of the other version says so in its own. */
  private async throwFault(
    payload: Payload,
    protocol: Protocol,
    outline: Outline,
    status: number,
    options: x.DecodeOptions,
  ): Promise<void> {
    const { error } = await outlineOf(payload, options, true);
    if (error?.issues.at(-1)?.code === "limit") throw error;
    const { body, issues } = await RAW[protocol.version].read(payload, outline, {
      ...options,
      unknown: "skip",
      warn() {},
    });
    if (issues.length > 0) throw new x.CodecError(issues);
    const [element] = (body as { faults: x.XmlElement[] }).faults;
    if (!element) return;
    const fault = readFault(element, status, this.operation.faults ?? []);
    origins.set(fault, this.operation);
    throw fault;
  }
}

/** Whether `error` is a fault that came in a reply to `operation`. */
export function isFaultOf(operation: Operation, error: unknown): boolean {
  return error instanceof Fault && origins.get(error) === operation;
}
