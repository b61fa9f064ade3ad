// order/order.ts is the output of: npx ambixml generate order.xsd -o order.ts
import assert from "node:assert/strict";
import { order } from "./order/order.js";

const xml =
  '<order xmlns="urn:example:order" id="A1"><placed>2025-03-01</placed><pickUp>north</pickUp>' +
  '<line count="1"><article>100-AB</article><price>9.90</price></line></order>';
const line = { article: "100-AB", price: "9.90" };

assert.equal(order.encode({ id: "A1", placed: "2025-03-01", pickUp: "north", line: [line] }), xml);
assert.deepEqual(order.decode(xml), {
  id: "A1",
  placed: "2025-03-01",
  pickUp: "north",
  line: [{ count: 1, ...line }],
  note: [],
});
assert.throws(() => order.decode(xml.replace("9.90", "9.901")), /at most 2 digits after the point/);
