// From one stream of records, write a file for each record and one long file for each child type, all at
// once.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import * as x from "@ambixml/core";

const customer = x.element("customer", x.seq({ name: x.text() }));
const product = x.element("product", x.seq({ sku: x.attr() }));
const order = x.element("order", x.seq({ id: x.attr(x.int()), customer, products: x.array(product) }));
const Orders = x.element("orders", x.array(order));

/** A file that takes its items one by one. `add` waits while the disk is behind, so memory stays constant. */
function listFile<T>(path: string, name: string, item: x.Content<T>) {
  const queue = new PassThrough({ objectMode: true });
  const written = writeFile(path, x.element(name, x.array(item)).encodeStream(queue));
  return {
    async add(value: T) {
      if (!queue.write(value)) await Promise.race([once(queue, "drain"), written]);
    },
    async close() {
      queue.end();
      await written;
    },
  };
}

const folder = await mkdtemp(join(tmpdir(), "orders-"));
const file = (name: string) => join(folder, `${name}.xml`);

function* sampleOrders() {
  for (let id = 1; id <= 100; id++)
    yield { id, customer: { name: `Customer ${id}` }, products: [{ sku: `A${id}` }, { sku: `B${id}` }] };
}
await writeFile(file("orders"), Orders.encodeStream(sampleOrders()));

const customers = listFile(file("customers"), "customers", customer);
const products = listFile(file("products"), "products", product);
for await (const record of Orders.decodeEach(createReadStream(file("orders")), order)) {
  await writeFile(file(`order-${record.id}`), order.encodeBytes(record));
  await customers.add(record.customer);
  for (const item of record.products) await products.add(item);
}
await Promise.all([customers.close(), products.close()]);

assert.equal(
  await readFile(file("order-7"), "utf8"),
  '<order id="7"><customer><name>Customer 7</name></customer><product sku="A7"/><product sku="B7"/></order>',
);
assert.equal(x.element("customers", x.array(customer)).decode(await readFile(file("customers"))).length, 100);
assert.deepEqual(
  x
    .element("products", x.array(product))
    .decode(await readFile(file("products")))
    .at(-1),
  { sku: "B100" },
);
await rm(folder, { recursive: true });
