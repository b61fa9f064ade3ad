// One list of several types, with no wrapper around its items.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const Multi = x.element(
  "Multi",
  x.array(x.any([x.element("child-001", x.seq({ name: x.text() })), x.element("child-002", x.int())])),
);

const xml =
  "<Multi><child-002>1</child-002><child-001><name>a</name></child-001><child-002>2</child-002></Multi>";
const items = Multi.decode(xml);
assert.deepEqual(items, [
  { kind: "child-002", value: 1 },
  { kind: "child-001", value: { name: "a" } },
  { kind: "child-002", value: 2 },
]);
assert.equal(Multi.encode(items), xml);
