import * as x from "@ambixml/core";
import { type Payload, parameterOf } from "./http.js";
import { type Part, partsOf } from "./multipart.js";
import { errorAt } from "./names.js";

// https://www.w3.org/TR/xop10/

const XOP = "http://www.w3.org/2004/08/xop/include";
/** One part may be included many times, which must not make a small message huge. */
const MOST_GROWTH = 10;
const base64 = x.element("part", x.base64());

function malformed(message: string): x.CodecError {
  return errorAt(undefined, "malformed", message);
}

function contentOf({ headers, bytes }: Part): Uint8Array<ArrayBuffer> {
  const encoding = headers.get("content-transfer-encoding")?.toLowerCase() ?? "binary";
  if (/^(binary|[78]bit)$/.test(encoding)) return bytes;
  if (encoding !== "base64")
    throw malformed(`A part has the transfer encoding ${encoding}, which is not supported.`);
  return new Uint8Array(
    x.fromRaw(base64, {
      name: "part",
      namespace: "",
      attributes: [],
      children: [new TextDecoder().decode(bytes)],
    }),
  );
}

const bareId = (id = ""): string => id.trim().replace(/^<(.*)>$/, "$1");

/** https://www.rfc-editor.org/rfc/rfc2392 */
function idsIn(href: string): string[] {
  const id = href.trim().replace(/^cid:/i, "");
  return [id.replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))), id];
}

/** The envelope of a message. If that is multipart, each `xop:Include` has given way to its part, as base64. */
export function unpacked(message: Payload, options: x.DecodeOptions): Payload {
  if (!/^\s*multipart\/related\b/i.test(message.contentType)) return message;
  const parts = partsOf(message);
  const byId = new Map(parts.map((part) => [bareId(part.headers.get("content-id")), part]));
  const start = parameterOf(message.contentType, "start");
  const root = start ? byId.get(bareId(start)) : parts[0];
  if (!root) throw malformed(`The multipart message lacks its first part${start ? `, ${start}` : ""}.`);
  const contentType = root.headers.get("content-type") ?? "";
  let room = MOST_GROWTH * message.bytes.length;

  function textOf({ attributes }: x.XmlElement): string {
    const href = attributes.find(({ name }) => name === "href")?.value ?? "";
    const part = idsIn(href)
      .map((id) => byId.get(id))
      .find(Boolean);
    if (!href || !part)
      throw errorAt(
        undefined,
        "reference",
        `The message has no part for the xop:Include of ${JSON.stringify(href)}.`,
      );
    room -= part.bytes.length;
    if (room < 0)
      throw errorAt(
        undefined,
        "limit",
        `The included parts come to more than ${MOST_GROWTH} times the message.`,
      );
    return x.toRaw(base64, contentOf(part)).children.join("");
  }

  function include(envelope: x.XmlElement): void {
    const elements = [envelope];
    for (const { children } of elements) {
      children.forEach((child, at) => {
        if (typeof child === "string") return;
        if (child.name === "Include" && child.namespace === XOP) children[at] = textOf(child);
        else elements.push(child);
      });
    }
  }

  // An edit leaves every line where it was, for the issues.
  const encoding = options.encoding ?? parameterOf(contentType, "charset");
  const bytes = x.edit(x.raw(), contentOf(root), include, { ...options, ...(encoding && { encoding }) });
  return { bytes, contentType };
}
