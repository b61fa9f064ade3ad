import type * as x from "@ambixml/core";
import { errorAt } from "./names.js";
import type { Protocol } from "./versions.js";

/** The XML of a message as it came. */
export interface Payload {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly contentType: string;
  /** If it has attachments: its text with those in their places, to be read in place of the bytes. */
  readonly pieces?: readonly string[];
}

/** The core takes the charset from a response's content type. */
export function sourceOf({ bytes, contentType, pieces }: Payload): x.Source {
  if (pieces) return pieces;
  return { headers: { get: () => contentType }, body: new Response(bytes).body };
}

const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^\s;]*))/g;

/** A parameter of a content type: https://www.rfc-editor.org/rfc/rfc9110#section-5.6.6 */
export function parameterOf(contentType: string, name: string): string | undefined {
  for (const [, key, quoted, token] of contentType.matchAll(PARAMETER))
    if (key.toLowerCase() === name) return quoted?.replace(/\\(.)/g, "$1") ?? token;
  return undefined;
}

export function contentTypeOf({ mediaType }: Protocol, { encoding = "utf-8" }: x.EncodeOptions = {}): string {
  return `${mediaType}; charset=${encoding}`;
}

/** An action as a header carries it, which is in ASCII. */
export function spelt(action: string): string {
  return action.replace(/[^ -~]+/g, encodeURIComponent);
}

/** SOAP 1.1 has no action in the content type. */
export function actionOf(headers: Headers, { version }: Protocol): string {
  const inType = version === "1.2" ? parameterOf(headers.get("content-type") ?? "", "action") : undefined;
  return (inType ?? headers.get("soapaction") ?? "").replace(/^"(.*)"$/, "$1");
}

/**
 * Whether a page of another origin may have made a browser send this, with the user's cookies. For an XML type a browser
 * asks the server first: https://fetch.spec.whatwg.org/#cors-safelisted-request-header
 */
export function mayBeForged({ headers, url }: Request): boolean {
  if (/^\s*(multipart\/related|\w+\/([\w.-]+\+)?xml)\s*(;|$)/i.test(headers.get("content-type") ?? ""))
    return false;
  const [site, origin] = [headers.get("sec-fetch-site"), headers.get("origin")];
  if (site !== null) return site !== "same-origin" && site !== "none";
  if (origin === null) return false;
  // Behind a proxy, the scheme and the URL are not those that the browser has used.
  return !URL.canParse(origin) || ![new URL(url).host, headers.get("host")].includes(new URL(origin).host);
}

/** Settles as `promise` does, unless `signal` is aborted first. A `fetch` of the user's may not listen to it. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort);
    if (signal.aborted) abort();
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}

/** All of a body. Past `maxBytes` it throws a `CodecError`, and the rest is not read. */
export async function bytesOf(
  { body, headers }: Request | Response,
  maxBytes: number,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    let isTooLarge = Number(headers.get("content-length")) > maxBytes;
    while (reader && !isTooLarge) {
      const { done, value } = await unlessAborted(reader.read(), signal);
      if (done) break;
      chunks.push(value);
      length += value.length;
      isTooLarge = length > maxBytes;
    }
    if (isTooLarge)
      throw errorAt(undefined, "limit", `The message is larger than the limit of ${maxBytes} bytes.`);
  } catch (error) {
    reader?.cancel().catch(() => {});
    throw error;
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((at, chunk) => {
    bytes.set(chunk, at);
    return at + chunk.length;
  }, 0);
  return bytes;
}
