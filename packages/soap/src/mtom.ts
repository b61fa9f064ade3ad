import * as x from "@ambixml/core";
import { findElements, shortened } from "@ambixml/core/internal";
import { type Payload, parameterOf } from "./http.js";
import { type Part, partsOf } from "./multipart.js";
import { errorAt } from "./names.js";

// https://www.w3.org/TR/xop10/

const INCLUDE = { namespace: "http://www.w3.org/2004/08/xop/include", name: "Include", attribute: "href" };
/** One part may be included many times, which must not make a small message huge. */
const MOST_GROWTH = 10;
/** The bytes that repeats may add to any message. To a larger one, they may add its own size. */
const MOST_REPEATED = 10_000_000;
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
  const envelope = { bytes: contentOf(root), contentType: root.headers.get("content-type") ?? "" };
  const found = findElements(envelope.bytes, parameterOf(envelope.contentType, "charset"), INCLUDE, options);
  if (!found?.spans.length) return envelope;
  const { text, spans } = found;
  const included = spans.map(({ value: href = "" }) => {
    const part =
      href &&
      idsIn(href)
        .map((id) => byId.get(id))
        .find(Boolean);
    if (part) return part;
    const message = `The message has no part for the xop:Include of ${JSON.stringify(shortened(href))}.`;
    throw errorAt(undefined, "reference", message);
  });
  checkGrowth(included, message.bytes.length);
  const texts = new Map(
    [...new Set(included)].map((part) => [part, x.toRaw(base64, contentOf(part)).children.join("")]),
  );
  // All else stays as it is spelt, so that issues have the lines of the message.
  const pieces = spans.flatMap(({ from }, at) => [
    text.slice(spans[at - 1]?.to ?? 0, from),
    texts.get(included[at]) as string,
  ]);
  return { ...envelope, pieces: [...pieces, text.slice(spans[spans.length - 1].to)] };
}

function checkGrowth(included: readonly Part[], size: number): void {
  const sizeOf = (parts: Iterable<Part>): number =>
    [...parts].reduce((sum, { bytes }) => sum + bytes.length, 0);
  const [total, room] = [sizeOf(included), Math.max(MOST_REPEATED, size)];
  if (total > MOST_GROWTH * size)
    throw errorAt(
      undefined,
      "limit",
      `The included parts come to more than ${MOST_GROWTH} times the message.`,
    );
  if (total - sizeOf(new Set(included)) > room)
    throw errorAt(undefined, "limit", `The parts that are included again come to more than ${room} bytes.`);
}
