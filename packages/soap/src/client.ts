import type * as x from "@ambixml/core";
import {
  A_FUNCTION,
  A_SIGNAL,
  AN_OBJECT,
  checkOptions,
  type OptionRules,
  takeCredentials,
} from "@ambixml/core/internal";
import { Envelope, type WriteOptions } from "./envelope.js";
import type { DeclaredFault } from "./fault.js";
import { bytesOf, contentTypeOf, spelt, unlessAborted } from "./http.js";
import { nameOf } from "./names.js";
import { checkEndpointOptions } from "./options.js";
import { isFaultOf, type Reply, ReplyReader, type Untyped } from "./reply.js";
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
  /**
   * The address to call. The default is the service's. A user and a password in it are sent as basic authentication.
   */
  readonly url?: string | URL;
  /** Replaces the global `fetch`, for a proxy, a client certificate or a log. In a test, you can pass a handler. */
  readonly fetch?: (url: string, init: RequestInit) => Response | Promise<Response>;
  /** HTTP headers for every call. */
  readonly httpHeaders?: HeadersInit;
  /** SOAP headers for every operation that declares them. */
  readonly headers?: HeadersWritten<S, S["operations"][keyof S["operations"]], "input">;
  /** The size of the largest reply to read. By default there is no limit. */
  readonly maxBytes?: number;
  /** How replies are read. */
  readonly decode?: Omit<x.DecodeOptions, "signal">;
  /** How requests are written. They have an XML declaration unless you switch it off. */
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

type ResultOf<O> = O extends { readonly output: infer Output extends x.Typed } ? x.Infer<Output> : undefined;

/** The operation `O` of the service `S`, as a function. It throws a `soap.Fault`, an `x.CodecError` or a `soap.NotSoapError`. */
export interface Call<S, O extends Operation> {
  (input: Written<O["input"]>, options?: CallOptions<HeadersWritten<S, O, "input">>): Promise<ResultOf<O>>;
  /** Makes the same call, and also returns the reply's headers and status. */
  withHeaders(
    input: Written<O["input"]>,
    options?: CallOptions<HeadersWritten<S, O, "input">>,
  ): Promise<Reply<ResultOf<O>, HeadersRead<S, O, "output">>>;
  /** Tests whether an error is a fault that this operation received. If so, its detail gets the declared type. */
  isFault(error: unknown): error is DeclaredFault<FaultIn<O>>;
}

/** A function for each operation of a service. */
export type Client<S extends Service> = {
  readonly [Name in keyof S["operations"]]: Call<S, S["operations"][Name]>;
};

const CALL_RULES: OptionRules<CallOptions<object>> = {
  headers: AN_OBJECT,
  httpHeaders: ["an object or Headers", (value) => typeof value === "object"],
  signal: A_SIGNAL,
};

/** The calls of one operation. */
class Caller {
  private readonly protocol: Protocol;
  private readonly request: Envelope;
  private readonly reply: ReplyReader;
  private readonly usualHeaders: object;

  constructor(
    service: Service,
    private readonly operation: Operation,
    private readonly url: string,
    private readonly credentials: HeadersInit,
    private readonly options: ClientOptions,
  ) {
    const headers = headersOf(service, operation, "input");
    const names = headers.map((header) => nameOf(header)?.name);
    this.protocol = PROTOCOLS[service.version];
    this.request = new Envelope(this.protocol, operation.input, headers);
    this.reply = new ReplyReader(this.protocol, operation, headersOf(service, operation, "output"));
    this.usualHeaders = Object.fromEntries(
      Object.entries(options.headers ?? {}).filter(([name]) => names.includes(name)),
    );
  }

  async call(input: unknown, options: CallOptions<object> = {}): Promise<Untyped> {
    checkOptions(options, CALL_RULES);
    const { headers, httpHeaders, signal } = options ?? {};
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
    return this.reply.read(response, await bytesOf(response, maxBytes, signal), {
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
    for (const given of [this.credentials, options.httpHeaders, own])
      new Headers(given).forEach((value, name) => {
        headers[name] = value;
      });
    return headers;
  }
}

/**
 * Makes a function for each operation of a service. A call checks its request, sends it once, and checks the reply.
 * @example const { AddResult } = await soap.client(Calculator).Add({ intA: 1, intB: 2 });
 */
export function client<S extends Service>(service: S, options?: ClientOptions<NoInfer<S>>): Client<S> {
  const { headers: ownHeaders, httpHeaders } = CALL_RULES;
  const isUrl = (value: unknown): boolean => typeof value === "string" || "href" in Object(value);
  checkEndpointOptions(
    options as ClientOptions | undefined,
    { url: ["a string or a URL", isUrl], fetch: A_FUNCTION, headers: ownHeaders, httpHeaders },
    "soap.client(): ",
  );
  const given = options?.url ?? service.url;
  if (given === undefined)
    throw new TypeError("soap.client() needs the option url, since the service has none.");
  const [url, credentials] = takeCredentials(String(given));
  // `fetch` would print it.
  if (!URL.canParse(url) && /^\s*https?:.*:.*@/is.test(url))
    throw new TypeError(
      "soap.client() has a url that is not valid. Pass a password in it through encodeURIComponent().",
    );
  const operations = Object.entries(checked(service).operations);
  const headers = operations.flatMap(([, operation]) => headersOf(service, operation, "input"));
  for (const key of Object.keys(options?.headers ?? {}))
    if (!headers.some((header) => nameOf(header)?.name === key))
      throw new TypeError(
        `soap.client() has the header ${JSON.stringify(key)}, which no operation declares.`,
      );
  const calls = operations.map(([name, operation]) => {
    const caller = new Caller(service, operation, url, credentials, (options ?? {}) as ClientOptions);
    const withHeaders = (input: unknown, own?: CallOptions<object>): Promise<Untyped> =>
      caller.call(input, own);
    const call = async (input: unknown, own?: CallOptions<object>): Promise<unknown> =>
      (await withHeaders(input, own)).value;
    const isFault = (error: unknown): boolean => isFaultOf(operation, error);
    return [name, Object.assign(call, { withHeaders, isFault })];
  });
  return awaitable(Object.fromEntries(calls)) as Client<S>;
}

/** `await` takes an operation named `then` for that of a promise. Called so, it gives the client itself. */
function awaitable(calls: { then?: ((...args: unknown[]) => unknown) | undefined }): object {
  const { then: call } = calls;
  if (!call) return calls;
  function then(input: unknown, options: unknown): unknown {
    if (typeof input !== "function") return call?.(input, options);
    // Resolving looks for `then` once more, and does so at once.
    Reflect.set(calls, "then", undefined);
    try {
      return input(calls);
    } finally {
      Reflect.set(calls, "then", then);
    }
  }
  Reflect.set(calls, "then", Object.assign(then, call));
  return calls;
}
