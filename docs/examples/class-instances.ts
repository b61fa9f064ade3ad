// Decode into an immutable class and a third-party one, map one shape to another, and carry a blob.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

class Money {
  constructor(
    readonly currency: string,
    readonly amount: string,
  ) {
    Object.freeze(this);
  }
}

const money = x.seq({ ccy: x.attr(), value: x.content(x.decimal()) }).transform({
  decode: ({ ccy, value }) => new Money(ccy, value),
  encode: (money) => ({ ccy: money.currency, value: money.amount }),
});
const url = x.text().transform({ decode: (text) => new URL(text), encode: (url) => url.href });
const sizes = x
  .element("sizes", x.array(x.element("entry", x.seq({ key: x.attr(), value: x.attr(x.int()) }))))
  .transform({
    decode: (entries) => new Map(entries.map(({ key, value }) => [key, value])),
    encode: (map) => [...map].map(([key, value]) => ({ key, value })),
  });
const Product = x.element("product", x.seq({ price: money, page: url, sizes, icon: x.base64() }));

const xml =
  '<product><price ccy="EUR">9.90</price><page>https://example.com/</page><sizes><entry key="S" value="36"/></sizes><icon>AQID</icon></product>';
const product = Product.decode(xml);
assert.deepEqual(product, {
  price: new Money("EUR", "9.90"),
  page: new URL("https://example.com/"),
  sizes: new Map([["S", 36]]),
  icon: Uint8Array.of(1, 2, 3),
});
assert.equal(Product.encode(product), xml);
