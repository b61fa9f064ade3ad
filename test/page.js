// Runs in the browser, and leaves its findings in the page.
import { x } from "../packages/core/dist/index.js";
import { soap } from "../packages/soap/dist/index.js";

function allowsEval() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

const item = x.any({ n: x.int(), text: x.text() });
const List = x.element("list", x.array(item));
const value = List.decode("<list><n>1</n></list>");
const streamed = [];
for await (const record of List.decodeEach(await fetch("/list.xml"), item)) {
  streamed.push(record.value);
  // The server sends the rest only now, so the first record cannot have waited for the whole.
  if (streamed.length === 1) await fetch("/more");
}
const written = await new Response(List.encodeStream(value.values(), { encoding: "ISO-8859-1" })).text();

const operations = { Count: { input: List, output: x.element("count", x.int()) } };
const Counter = soap.service({ version: "1.2", url: "/counter", operations });
const counted = await soap
  .client(Counter, { fetch: soap.handler(Counter, { Count: ({ length }) => length }) })
  .Count(value);

const output = document.body.appendChild(document.createElement("output"));
output.textContent = JSON.stringify({
  allowsEval: allowsEval(),
  value,
  encoded: List.encode(value),
  streamed,
  written,
  counted,
});
