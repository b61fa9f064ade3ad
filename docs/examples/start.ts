// What `npm start` runs: read a bank's message, answer it, and see what a bad one gets.
import * as x from "@ambixml/core";

const header = x.seq({ id: x.text(), sent: x.date() });
const envelope = <B extends x.Content>(body: B) => x.element("message", x.seq({ header, body }));

const Request = envelope(
  x.any([
    x.element(
      "transfer",
      x.seq({ to: x.text(), amount: x.seq({ currency: x.attr(), value: x.content(x.decimal()) }) }),
    ),
    x.element("balance", x.seq({ account: x.attr() })),
  ]),
);
const Reply = envelope(x.element("accepted", x.seq({ for: x.attr(), summary: x.text() })));

const xml = `<message>
  <header><id>0042</id><sent>2025-03-01T09:30:00Z</sent></header>
  <transfer>
    <to>NL00BANK0000000001</to>
    <amount currency="EUR">18.50</amount>
  </transfer>
</message>`;

const request = Request.decode(xml);
console.log("Decoded:");
console.dir(request, { depth: null });

const { body } = request;
const summary =
  body.kind === "transfer"
    ? `${body.value.amount.value} to ${body.value.to}`
    : `Balance of ${body.value.account}`;
console.log("\nReply:");
console.log(
  Reply.encode(
    { header: { id: "0043", sent: request.header.sent }, body: { for: request.header.id, summary } },
    { indent: 2 },
  ),
);

const bad = xml.replace("18.50", "18,50").replace("currency", "ccy");
const result = Request.safeDecode(bad);
if (!result.success) console.log(`\nA bad message:\n${x.prettifyError(result.error, bad)}`);
