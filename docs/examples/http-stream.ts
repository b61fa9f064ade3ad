// Post a stream of payments to a server, and decode its streamed reply. Neither side holds a whole document.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { pipeline } from "node:stream/promises";
import * as x from "@ambixml/core";

const payment = x.element("payment", x.seq({ id: x.attr(x.int()), amount: x.content(x.decimal()) }));
const receipt = x.element("receipt", x.seq({ for: x.attr(x.int()) }));
const Payments = x.element("payments", x.array(payment));
const Receipts = x.element("receipts", x.array(receipt));

const server = createServer((incoming, response) => {
  async function* receipts() {
    for await (const { id } of Payments.decodeEach(incoming, payment)) yield { for: id };
  }
  response.setHeader("content-type", "application/xml");
  // On an issue, pipeline breaks the connection, so the reply never looks complete.
  pipeline(Receipts.encodeStream(receipts()), response).catch(console.error);
});
await once(server.listen(0, "127.0.0.1"), "listening");
const address = server.address();
assert(typeof address === "object" && address);

function* payments() {
  for (let id = 0; id < 20_000; id++) yield { id, amount: "1.50" };
}
const outgoing = request({ host: "127.0.0.1", port: address.port, method: "POST", agent: false });
const sent = pipeline(Payments.encodeStream(payments()), outgoing);
const [reply] = await once(outgoing, "response");

let count = 0;
for await (const answer of Receipts.decodeEach(reply, receipt)) assert.equal(answer.for, count++);
await sent;
assert.equal(count, 20_000);
server.close();
