// A header of 1 means that the body is a user, and 2 that it is an order.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const Entity = x.element(
  "entity",
  x.discriminatedUnion("header", [
    x.seq({ header: x.literal(1), body: x.seq({ login: x.text() }) }),
    x.seq({ header: x.literal(2), body: x.seq({ total: x.decimal() }) }),
  ]),
);

const xml = "<entity><header>2</header><body><total>9.90</total></body></entity>";
const entity = Entity.decode(xml);
assert.equal(entity.header === 2 && entity.body.total, "9.90");
assert.equal(Entity.encode(entity), xml);
