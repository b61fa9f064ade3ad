import { withoutPassword } from "@ambixml/core/internal";

/** So many bytes of a reply are shown. */
const START = 1000;

/** A reply that is neither a result nor a fault, such as a proxy's page, a 401 or a redirect. */
export class NotSoapError extends Error {
  override readonly name = "NotSoapError";
  /** The HTTP status. */
  readonly status: number;
  /** The start of the body. */
  readonly body: string;
  /** The HTTP headers. */
  readonly httpHeaders: Headers;

  constructor({ status, headers }: Response, bytes: Uint8Array) {
    const body = new TextDecoder().decode(bytes.subarray(0, START), { stream: true });
    const location = headers.get("location");
    const shown = body.trim()
      ? `It begins: ${body.trim().replace(/\s+/g, " ").slice(0, 200)}`
      : "Its body is empty.";
    const advice = location
      ? ` It redirects to ${withoutPassword(location)}. If you trust that, make it the url.`
      : "";
    super(`The reply, with status ${status}, is neither a SOAP result nor a fault.${advice} ${shown}`);
    this.status = status;
    this.body = body;
    this.httpHeaders = headers;
  }
}
