import * as x from "@ambixml/core";
import { A_FUNCTION, shortened, withoutAdvice } from "@ambixml/core/internal";
import { Dispatcher } from "./dispatch.js";
import { Envelope, type Message, MOST_ISSUES, type WriteOptions } from "./envelope.js";
import { Fault, type FaultInit, type RawDetail } from "./fault.js";
import { actionOf, bytesOf, contentTypeOf, mayBeForged } from "./http.js";
import { unpacked } from "./mtom.js";
import { errorAt, labelOf } from "./names.js";
import { checkEndpointOptions } from "./options.js";
import { NO_DOCTYPE, outlineOf } from "./outline.js";
import {
  service as checked,
  type FaultIn,
  type HeadersRead,
  type HeadersWritten,
  headersOf,
  type Operation,
  type Service,
  type Written,
} from "./service.js";
import { PROTOCOLS, type Protocol } from "./versions.js";
import { codesOf, faultCodec, faultValue, type Outgoing, outgoing } from "./write-fault.js";

/** The second argument of your function for the operation `O` of the service `S`. */
export interface Context<S = Service, O = Operation> {
  /** The declared SOAP headers of the request, by their local names. */
  readonly headers: HeadersRead<S, O, "input">;
  /** The undeclared SOAP headers, as plain data. */
  readonly otherHeaders: x.XmlElement[];
  /** Set the SOAP headers of the reply here. They are also sent with a fault. */
  readonly replyHeaders: HeadersWritten<S, O, "output">;
  /** The request, for its URL, HTTP headers and signal. Its body has already been read. */
  readonly request: Request;
  /** Like `new soap.Fault()`, but the compiler checks the type of the detail. */
  fault(init: FaultInit<x.VariantInput<FaultIn<O>> | RawDetail>): Fault;
}

// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement must fit
type ReplyOf<O> = O extends { readonly output: infer Output } ? Written<Output> : void;

/** A function for each operation of a service. */
export type Implementation<S extends Service> = {
  readonly [Name in keyof S["operations"]]: (
    input: x.Infer<S["operations"][Name]["input"]>,
    context: Context<S, S["operations"][Name]>,
  ) => ReplyOf<S["operations"][Name]> | Promise<ReplyOf<S["operations"][Name]>>;
};

/** The options of `soap.handler`. */
export interface HandlerOptions {
  /**
   * Gets each error that is not a `soap.Fault`. The caller gets no details of such an error. The default is
   * `console.error`.
   */
  readonly onError?: (error: unknown, request: Request) => unknown;
  /** The size of the largest request to read. The default is 10 MB. */
  readonly maxBytes?: number;
  /** How requests are read. */
  readonly decode?: Omit<x.DecodeOptions, "signal">;
  /** How replies are written. They have an XML declaration unless you switch it off. */
  readonly encode?: WriteOptions;
}

/**
 * Answers a request. It also accepts the arguments of `fetch`, so a test can pass it to a client as the `fetch`
 * option.
 */
export interface Handler {
  (url: string | URL, init: RequestInit): Promise<Response>;
  (request: Request): Promise<Response>;
}

interface Route {
  readonly name: string;
  readonly operation: Operation;
  readonly request: Envelope;
  readonly reply: Envelope | undefined;
  /** For a fault of its own, and for one that it lets through. */
  readonly fault: () => Envelope;
  readonly relay: () => Envelope;
}

/** Thrown to answer before any operation is called. */
class Refusal {
  constructor(
    readonly fault: Outgoing,
    readonly more: { status?: number; protocol?: Protocol; headers?: x.XmlElement[] } = {},
  ) {}
}

const V12 = PROTOCOLS["1.2"].namespace;
const naming = x.seq({ qname: x.attr(x.qname()) });
const NotUnderstood = x.element(V12("NotUnderstood"), naming);
const Upgrade = x.element(V12("Upgrade"), x.seq({ SupportedEnvelope: naming }));
/** So many headers that are not understood are named. */
const MOST_NAMED = 20;
/** A fault repeats no more of a request than this: in its reason, and of the name of one header. */
const LONGEST_REASON = 20_000;
const LONGEST_NAME = 1000;

/** The issues without their advice on codecs and options, which are not the caller's to change. */
function reasonOf({ issues }: x.CodecError): string {
  const short = issues.map((issue) => ({ ...issue, message: shortened(withoutAdvice(issue), LONGEST_NAME) }));
  return shortened(new x.CodecError(short).message, LONGEST_REASON);
}

/** Made when the first fault is sent, since a large service has many operations that never send one. */
function faultEnvelope(
  protocol: Protocol,
  faults: readonly x.ElementCodec[] | undefined,
  headers: readonly x.ElementCodec[],
): () => Envelope {
  let envelope: Envelope | undefined;
  return () => {
    envelope ??= new Envelope(protocol, faultCodec(protocol, faults), headers);
    return envelope;
  };
}

const REFUSALS = {
  "1.1": faultEnvelope(PROTOCOLS["1.1"], [], []),
  "1.2": faultEnvelope(PROTOCOLS["1.2"], [], []),
};

class Server {
  private readonly protocol: Protocol;
  private readonly dispatcher: Dispatcher<Route>;

  constructor(
    service: Service,
    private readonly functions: Readonly<Record<string, (input: unknown, context: object) => unknown>>,
    private readonly options: HandlerOptions,
  ) {
    const protocol = PROTOCOLS[service.version];
    const routes = Object.entries(service.operations).map(([name, operation]): Route => {
      if (typeof functions[name] !== "function" || functions[name] === Reflect.get({}, name))
        throw new TypeError(`soap.handler() lacks a function for the operation ${name}.`);
      const replyHeaders = headersOf(service, operation, "output");
      return {
        name,
        operation,
        request: new Envelope(protocol, operation.input, headersOf(service, operation, "input")),
        reply: operation.output && new Envelope(protocol, operation.output, replyHeaders),
        fault: faultEnvelope(protocol, operation.faults ?? [], replyHeaders),
        relay: faultEnvelope(protocol, undefined, replyHeaders),
      };
    });
    this.protocol = protocol;
    this.dispatcher = new Dispatcher(routes);
  }

  async answer(request: Request): Promise<Response> {
    if (request.method !== "POST")
      return new Response("This SOAP service takes only POST.\n", {
        status: 405,
        headers: { allow: "POST" },
      });
    if (mayBeForged(request))
      return new Response(
        `A request from another origin needs the content type ${this.protocol.mediaType}.\n`,
        { status: 415 },
      );
    try {
      const read = await this.read(request).catch((error) => {
        if (error instanceof x.CodecError) return new Refusal({ code: "Sender", reason: reasonOf(error) });
        if (error instanceof Refusal) return error;
        throw error;
      });
      return read instanceof Refusal ? this.refuse(read) : await this.call(...read, request);
    } catch (error) {
      const { onError = (own) => console.error(own) } = this.options;
      // The caller gets its answer whatever becomes of that.
      (async () => onError(error, request))().catch((own) => console.error(own));
      return this.refuse(new Refusal({ code: "Receiver", reason: "The service has failed." }));
    }
  }

  private async read(request: Request): Promise<[Route, Message]> {
    const { maxBytes = 10_000_000, decode = {} } = this.options;
    const bytes = await bytesOf(request, maxBytes, request.signal).catch((error) => {
      if (request.signal?.aborted) throw new Refusal({ code: "Sender", reason: "The request was aborted." });
      throw error instanceof x.CodecError
        ? new Refusal({ code: "Sender", reason: error.message }, { status: 413 })
        : error;
    });
    const payload = unpacked({ bytes, contentType: request.headers.get("content-type") ?? "" }, decode);
    const outline = await outlineOf(payload, decode);
    const { root, protocol, error } = outline;
    if (outline.hasDoctype) throw errorAt(undefined, "malformed", NO_DOCTYPE);
    if (error || !root) throw error;
    if (root.name !== "Envelope")
      throw errorAt(root, "unexpected", `Expected a SOAP envelope, found ${labelOf(root)}.`);
    if (protocol !== this.protocol) throw this.mismatch(protocol);
    const route = this.dispatcher.find(outline.first, actionOf(request.headers, protocol));
    const message = await route.request.read(payload, outline, decode);
    if (message.notUnderstood.length > 0)
      throw this.notUnderstood(message.notUnderstood.slice(0, MOST_NAMED));
    // To skip one would answer for a call that was not made.
    const issues = message.issues.length > 0 ? message.issues : message.strays;
    if (issues.length > 0) throw new x.CodecError(issues.slice(0, MOST_ISSUES));
    return [route, message];
  }

  /** https://www.w3.org/TR/soap12-part1/#version */
  private mismatch(found: Protocol | undefined): Refusal {
    const { version, namespace } = this.protocol;
    const reason = `This service speaks SOAP ${version}, whose envelope is in the namespace ${namespace.uri}.`;
    const upgrade = x.toRaw(Upgrade, {
      SupportedEnvelope: { qname: { namespace: namespace.uri, name: "Envelope" } },
    });
    return new Refusal(
      { code: "VersionMismatch", reason },
      version === "1.2" ? { protocol: found ?? this.protocol, headers: [upgrade] } : {},
    );
  }

  private notUnderstood(tags: readonly x.XmlTag[]): Refusal {
    const reason = `These headers must be understood, and are not: ${tags.map(labelOf).join(", ")}.`;
    const headers = tags
      .filter(({ name, namespace }) => name.length + namespace.length <= LONGEST_NAME)
      .map(({ name, namespace }) => x.toRaw(NotUnderstood, { qname: { name, namespace } }));
    return new Refusal(
      { code: "MustUnderstand", reason },
      this.protocol.version === "1.2" ? { headers } : {},
    );
  }

  private async call(
    route: Route,
    { body, headers, otherHeaders }: Message,
    request: Request,
  ): Promise<Response> {
    const replyHeaders = {};
    const context = {
      headers,
      otherHeaders,
      replyHeaders,
      request,
      fault: (init: FaultInit) => new Fault(init),
    };
    let value: unknown;
    try {
      value = await this.functions[route.name](body, context);
    } catch (error) {
      if (error instanceof Fault)
        return this.refuse(
          new Refusal(outgoing(error)),
          error.element ? route.relay() : route.fault(),
          replyHeaders,
        );
      throw error;
    }
    if (!route.reply) return new Response(null, { status: 202 });
    const { encode } = this.options;
    return new Response(route.reply.write(value, replyHeaders, encode), {
      headers: { "content-type": contentTypeOf(this.protocol, encode) },
    });
  }

  private refuse({ fault, more }: Refusal, given?: Envelope, headers = {}): Response {
    const { protocol = this.protocol } = more;
    const envelope = given ?? REFUSALS[protocol.version]();
    // A reason may quote bad input. The options themselves may be what has failed.
    const options: WriteOptions = { ...(given && this.options.encode), invalidChars: "replace" };
    // https://www.w3.org/TR/soap12-part2/#tabresstatereccodes
    const status = more.status ?? (codesOf(protocol, fault)[0].name === "Sender" ? 400 : 500);
    const bytes = envelope.write(faultValue(protocol, fault), headers, options, more.headers);
    return new Response(bytes, { status, headers: { "content-type": contentTypeOf(protocol, options) } });
  }
}

/**
 * Makes a function from a `Request` to a `Response`. Give one function for each operation. Each gets checked input,
 * and may throw a `soap.Fault`.
 *
 * @example soap.handler(Calculator, { Add: ({ intA, intB }) => ({ AddResult: intA + intB }) })
 */
export function handler<S extends Service>(
  service: S,
  implementation: NoInfer<Implementation<S>>,
  options: HandlerOptions = {},
): Handler {
  checkEndpointOptions(options, { onError: A_FUNCTION }, "soap.handler(): ");
  const server = new Server(checked(service), implementation as Server["functions"], options);
  return (input: Request | string | URL, init?: RequestInit) =>
    server.answer(typeof input === "string" || input instanceof URL ? new Request(input, init) : input);
}
