import { expect, test } from "vitest";
import { withHeap } from "../../../test/capped.js";
import { URIS } from "./support.js";

/** What a handler with a heap of 128 MB answers to the request whose body is the expression `body`. */
const answerTo = (body, type = "application/soap+xml") =>
  withHeap(
    128,
    import.meta.dirname,
    `const { soap } = await import("@ambixml/soap");
    const Put = { input: x.element("Put", x.seq({ data: x.array(x.base64()) })), output: x.element("Got", x.text()) };
    const handle = soap.handler({ version: "1.2", operations: { Put } }, { Put: ({ data }) => "sizes " + data.map((own) => own.length) });
    const envelope = (before, body = "", after = "", more = "") =>
      '<e:Envelope xmlns:e="${URIS["1.2"]}"' + more + ">" + before + "<e:Body><Put>" + body + "</Put></e:Body>" + after + "</e:Envelope>";
    const header = (blocks) => "<e:Header>" + blocks + "</e:Header>";
    const include = '<data><Include xmlns="http://www.w3.org/2004/08/xop/include" href="cid:a"/></data>';
    const multipart = (xml, part) => "--b\\r\\n\\r\\n" + xml + "\\r\\n--b\\r\\ncontent-id: <a>\\r\\n\\r\\n" + part + "\\r\\n--b--";
    const response = await handle("http://localhost/", { method: "POST", body: ${body}, headers: { "content-type": "${type}" } });
    const text = await response.text();
    return { status: response.status, text: text.slice(0, 2000), length: text.length };`,
  );
const MULTIPART = "multipart/related; boundary=b";
const MANY = '"<a/>".repeat(2_400_000)';

test.concurrent.each([
  [`envelope(header(${MANY}))`, undefined, "more than 100000 elements and attributes"],
  [`envelope(header("<h>" + ${MANY} + "</h>"))`, undefined, "more than 100000 elements and attributes"],
  [`envelope("", "", header(${MANY}))`, undefined, "Header"],
  [`envelope(header(""), "", header(${MANY}))`, undefined, "Header"],
  [
    `envelope(header('<n:h e:mustUnderstand="1"/>'.repeat(20)), "", "", ' xmlns:n="' + "n".repeat(1e6) + '"')`,
    undefined,
    "MustUnderstand",
  ],
  ['"--b\\n\\n".repeat(1_900_000) + "--b--"', MULTIPART, "more than 10000 parts"],
  ['"--b\\n" + "a\\n".repeat(4_500_000) + "--b--"', MULTIPART, "headers of a part are longer"],
  ['multipart(envelope("", include.repeat(9)), "-".repeat(9e6))', MULTIPART, "included again"],
  ['multipart(envelope("", include), "-".repeat(9e6))', MULTIPART, "sizes 9000000<"],
  ['multipart(envelope("", include + "<a/>".repeat(600_000)), "12")', MULTIPART, "sizes 2<"],
])("%s gets a small answer", async (body, type, words) => {
  const { text, length } = await answerTo(body, type);
  expect(text).toContain(words);
  expect(length).toBeLessThan(25_000);
});
