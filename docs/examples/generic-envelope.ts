// A fixed header, then a request whose content depends on the call. One envelope serves all calls.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const header = x.seq({ bank: x.text(), serial: x.int() });
const envelope = <B extends x.Content>(request: B) => x.element("root", x.seq({ header, request }));

const Transfer = envelope(x.seq({ to: x.text(), amount: x.decimal() }));
const Balance = envelope(x.seq({ account: x.text() }));

const xml =
  "<root><header><bank>0102</bank><serial>7</serial></header><request><to>0099</to><amount>5.10</amount></request></root>";
const transfer = Transfer.decode(xml);
assert.deepEqual(transfer, { header: { bank: "0102", serial: 7 }, request: { to: "0099", amount: "5.10" } });
assert.equal(Transfer.encode(transfer), xml);

assert.equal(
  Balance.encode({ header: transfer.header, request: { account: transfer.request.to } }),
  "<root><header><bank>0102</bank><serial>7</serial></header><request><account>0099</account></request></root>",
);
