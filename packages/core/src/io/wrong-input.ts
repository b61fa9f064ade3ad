import { Fatal } from "../issues/issue.js";
import { mismatch, show } from "../issues/wording.js";
import { isPlain } from "../values/objects.js";

// What people pass in place of a document, and what they should pass.

const LONGEST_PATH = 1000;
const PATH = /^(?:[\w~.-]+|(?:[a-z]:|[\w~.-]*)[\\/][^<>\n"]*)\.[a-z]\w{1,7}$|^(?:\.{0,2}|~)\/[\w./-]+$/i;

/** Throws if a whole input is the path or the URL of a document. */
export function refusePath(input: string): void {
  if (input.length > LONGEST_PATH || input.includes("<")) return;
  const [what, fix] = /^https?:\/\/\S+$/.test(input)
    ? ["URL", "Fetch it, and pass the response: decodeAsync(await fetch(url))."]
    : PATH.test(input)
      ? ["path", "Read the file, and pass its content: decode(await readFile(path))."]
      : [];
  if (what)
    throw new Fatal("malformed", `This is not XML: ${show(input)} looks like a ${what}. ${fix}`, 1, 1);
}

/** Throws if the body of a request or a response has been read by someone else. */
export function refuseUsedBody(source: unknown): void {
  const { bodyUsed, locked, body, readableEnded, readableDidRead, httpVersion } = Object(source);
  if (bodyUsed || locked || body?.locked)
    throw new Fatal(
      "malformed",
      "The body has already been read. Pass the text or the bytes that you read, or a .clone() that you made before.",
    );
  if (httpVersion && readableEnded && readableDidRead)
    throw new Fatal(
      "malformed",
      'The body has already been read, probably by a body parser. In Express, use express.raw({ type: "*/*" }) and pass req.body.',
    );
}

/** The fault of an input of the wrong type. `isSync` says that the call takes no stream. */
export function wrongInput(input: unknown, expected: string, isSync = false): Fatal {
  const { then, raw, href } = Object(input);
  let advice =
    isSync && typeof input === "object" ? " For a stream, a Blob or a Response use decodeAsync." : "";
  if (then) advice = " Await it first.";
  else if (typeof raw?.arrayBuffer === "function") advice = " In Hono, use decodeAsync(c.req.raw).";
  else if (typeof href === "string") advice = " Read the file or fetch the URL first.";
  else if (input === undefined || (isPlain(input) && Object.keys(input).length === 0))
    advice =
      " If this is Express's req.body, which Express does not fill for XML, pass the request itself: await decodeAsync(req).";
  return new Fatal("malformed", mismatch(expected, input) + advice);
}
