// The main job, given the packages as the caller has loaded them.
const assert = require("node:assert/strict");

module.exports = async function job({ x }, { describe }, { fromZod }, { z }) {
  const item = fromZod("transfer", z.object({ to: z.string().min(1) }));
  const Message = x.element(
    "root",
    x.seq({ header: x.text(), body: x.array(x.any([item, x.element("balance", x.int())])) }),
  );
  const xml = "<root><header>支</header><transfer><to>A</to></transfer></root>";
  const value = { header: "支", body: [{ kind: "transfer", value: { to: "A" } }] };

  assert.deepEqual(Message.decode(xml), value);
  assert.equal(Message.encode(value), xml);
  assert.deepEqual(
    await Message.decodeAsync(
      Message.encodeStream({ ...value, body: value.body.values() }, { encoding: "GBK" }),
    ),
    value,
  );
  assert.ok(Message.safeDecode(xml.replace("A", "")).error instanceof x.CodecError);
  assert.equal(describe(Message).kind, "element");
  console.log("ok");
};
