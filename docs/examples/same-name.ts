// Two replies are both <response>, and two bodies are both <body>. Their content tells them apart.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const Reply = x.any({
  key: x.element("response", x.seq({ key: x.text() })),
  value: x.element("response", x.seq({ value: x.int() })),
});

const reply = Reply.decode("<response><value>7</value></response>");
assert.deepEqual(reply, { kind: "value", value: { value: 7 } });
assert.equal(Reply.encode(reply), "<response><value>7</value></response>");
assert.equal(Reply.safeDecode("<response><other/></response>").error?.issues[0].code, "no_variant");

const product = x.seq({ name: x.text(), price: x.decimal() });
const customer = x.seq({ name: x.text(), city: x.text() });
const Message = x.element("message", x.seq({ body: x.union([product, customer]) }));

const xml = "<message><body><name>Example Ltd</name><city>Leeds</city></body></message>";
const message = Message.decode(xml);
assert.equal("city" in message.body && message.body.city, "Leeds");
assert.equal(Message.encode(message), xml);
