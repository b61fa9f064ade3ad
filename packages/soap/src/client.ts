import * as x from "@ambixml/core";
import { Envelope, MOST_ISSUES, type WriteOptions } from "./envelope.js";
import { type DeclaredFault, Fault } from "./fault.js";
import { bytesOf, checkedSize, contentTypeOf, type Payload, spelt, unlessAborted } from "./http.js";
import { unpacked } from "./mtom.js";
import { errorAt, issueAt, labelOf, nameOf } from "./names.js";
import { NotSoapError } from "./not-soap.js";
import { NO_DOCTYPE, type Outline, outlineOf } from "./outline.js";
import { readFault } from "./read-fault.js";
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

/** The options of `soap.client`. */
export interface ClientOptions<S extends Service = Service> {
  /** Where calls go. By default, the service's own. */
  readonly url?: string | URL;
  /** In place of the global one: for a proxy, a client certificate or a log. A handler will do. */
  readonly fetch?: (url: string, init: RequestInit) => Response | Promise<Response>;
  /** HTTP headers for every call. */
  readonly httpHeaders?: HeadersInit;
  /** SOAP headers for every operation that declares them. */
  readonly headers?: HeadersWritten<S, S["operations"][keyof S["operations"]], "input">;
  /** The largest reply that is read. By default there is no limit. */
  readonly maxBytes?: number;
  /** How replies are read. */
  readonly decode?: Omit<x.DecodeOptions, "signal">;
  /** How requests are written. They have a declaration unless that is switched off. */
  readonly encode?: WriteOptions;
}

/** The options of one call. */
export interface CallOptions<Headers = Record<string, never>> {
  /** SOAP headers, by their local names. */
  readonly headers?: Headers;
  /** HTTP headers. They override the client's. */
  readonly httpHeaders?: HeadersInit;
  /** Aborting ends the call, which throws the signal's reason. */
  readonly signal?: AbortSignal;
}

/** A result, with what came around it. */
export interface Reply<Value, SoapHeaders> {
  readonly value: Value;
  /** The declared SOAP headers, by their local names. */
  readonly headers: SoapHeaders;
  /** The others, as plain data. */
  readonly otherHeaders: x.XmlElement[];
  readonly status: number;
  readonly httpHeaders: Headers;
}

type ResultOf<O> = O extends { readonly output: infer Output extends x.Typed } ? x.Infer<Output> : undefined;

/** The operation `O` of the service `S`, as a function. It throws a `soap.Fault`, an `x.CodecError` or a `soap.NotSoapError`. */
export interface Call<S, O extends Operation> {
  (input: Written<O["input"]>, options?: CallOptions<HeadersWritten<S, O, "input">>): Promise<ResultOf<O>>;
  /** The same call, for the headers of the reply too. */
  withHeaders(
    input: Written<O["input"]>,
    options?: CallOptions<HeadersWritten<S, O, "input">>,
  ): Promise<Reply<ResultOf<O>, HeadersRead<S, O, "output">>>;
  /** Whether an error is a fault that this operation has received. Its detail then has the declared type. */
  isFault(error: unknown): error is DeclaredFault<FaultIn<O>>;
}

/** A function for each operation of a service. */
export type Client<S extends Service> = {
  readonly [Name in keyof S["operations"]]: Call<S, S["operations"][Name]>;
};

type Untyped = Reply<unknown, Record<string, unknown>>;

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

/** The calls of one operation. */
class Caller {
  private readonly protocol: Protocol;
  private readonly request: Envelope;
  private readonly reply: Envelope;
  private readonly usualHeaders: object;

  constructor(
    service: Service,
    private readonly operation: Operation,
    private readonly url: string,
    private readonly options: ClientOptions,
  ) {
    const headers = headersOf(service, operation, "input");
    const names = headers.map((header) => nameOf(header)?.name);
    this.protocol = PROTOCOLS[service.version];
    this.request = new Envelope(this.protocol, operation.input, headers);
    this.reply = new Envelope(
      this.protocol,
      operation.output ?? x.group(x.seq({})),
      headersOf(service, operation, "output"),
    );
    this.usualHeaders = Object.fromEntries(
      Object.entries(options.headers ?? {}).filter(([name]) => names.includes(name)),
    );
  }

  async call(input: unknown, { headers, httpHeaders, signal }: CallOptions<object> = {}): Promise<Untyped> {
    const { fetch: send = fetch, maxBytes = Infinity, encode } = this.options;
    signal?.throwIfAborted();
    const bytes = this.request.write(input, { ...this.usualHeaders, ...headers }, encode);
    const init: RequestInit = {
      method: "POST",
      headers: this.httpHeaders(httpHeaders),
      // Text is easier to log or to sign in a `fetch` of one's own.
      body: encode?.encoding === undefined ? new TextDecoder().decode(bytes) : bytes,
      // To follow one would send the call again, and its credentials, or turn it into a GET.
      redirect: "manual",
      signal: signal ?? null,
    };
    const response = await unlessAborted(Promise.resolve(send(this.url, init)), signal);
    return this.read(response, await bytesOf(response, maxBytes, signal), {
      ...this.options.decode,
      ...(signal && { signal }),
    });
  }

  private httpHeaders(own: HeadersInit | undefined): Record<string, string> {
    const { protocol, options } = this;
    const action = spelt(this.operation.action ?? "");
    const type = contentTypeOf(protocol, options.encode);
    const headers: Record<string, string> =
      protocol.version === "1.1"
        ? { "content-type": type, soapaction: `"${action}"` }
        : { "content-type": action ? `${type}; action="${action}"` : type };
    for (const given of [options.httpHeaders, own])
      new Headers(given).forEach((value, name) => {
        headers[name] = value;
      });
    return headers;
  }

  private async read(
    response: Response,
    bytes: Uint8Array<ArrayBuffer>,
    options: x.DecodeOptions,
  ): Promise<Untyped> {
    const { status, headers: httpHeaders, ok } = response;
    const isOneWay = this.operation.output === undefined;
    if (isOneWay && ok && bytes.every((byte) => byte <= 32))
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

    const message = await this.reply.read(payload, outline, options);
    const { body, headers, otherHeaders, notUnderstood, issues, strays } = message;
    // SOAP 1.1 lets a fault stand among other elements.
    if (issues.length + strays.length > 0) await throwFault();
    // A result that may be empty must not pass for another one, or for a fault in the wrong namespace.
    if (issues.length === 0 && (!isOneWay || first?.name === "Fault"))
      issues.push(...strays.filter(({ line, column }) => line === first?.line && column === first?.column));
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
    const envelope = new Envelope(protocol, x.array(x.wildcard()), []);
    const { body, issues } = await envelope.read(payload, outline, { ...options, unknown: "skip" });
    if (issues.length > 0) throw new x.CodecError(issues);
    const element = (body as x.XmlElement[]).find(
      ({ name, namespace }) => name === "Fault" && namespace === protocol.namespace.uri,
    );
    if (!element) return;
    const fault = readFault(element, status, this.operation.faults ?? []);
    origins.set(fault, this.operation);
    throw fault;
  }
}

/**
 * Makes a function for each operation of a service. A call checks its request, sends it once, and checks the reply.
 * @example const { AddResult } = await soap.client(Calculator).Add({ intA: 1, intB: 2 });
 */
export function client<S extends Service>(service: S, options?: ClientOptions<NoInfer<S>>): Client<S> {
  const url = options?.url ?? service.url;
  if (url === undefined)
    throw new TypeError("soap.client() needs the option url, since the service has none.");
  checkedSize(options?.maxBytes ?? 0);
  const operations = Object.entries(checked(service).operations);
  const headers = operations.flatMap(([, operation]) => headersOf(service, operation, "input"));
  for (const key of Object.keys(options?.headers ?? {}))
    if (!headers.some((header) => nameOf(header)?.name === key))
      throw new TypeError(
        `soap.client() has the header ${JSON.stringify(key)}, which no operation declares.`,
      );
  const calls = operations.map(([name, operation]) => {
    const caller = new Caller(service, operation, String(url), (options ?? {}) as ClientOptions);
    const withHeaders = (input: unknown, own?: CallOptions<object>): Promise<Untyped> =>
      caller.call(input, own);
    const call = async (input: unknown, own?: CallOptions<object>): Promise<unknown> =>
      (await withHeaders(input, own)).value;
    const isFault = (error: unknown): boolean => error instanceof Fault && origins.get(error) === operation;
    return [name, Object.assign(call, { withHeaders, isFault })];
  });
  return Object.fromEntries(calls);
}
