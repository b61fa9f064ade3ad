// The root names the namespace once, as the default or with a prefix, and its children share it.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const content = x.seq({
  Requests: x.text(),
  Payload: x.element("Payload", x.array(x.element("Year", x.int()))),
});
const Plain = x.element(x.ns("urn:example:years")("ListOfYear"), content);
const Prefixed = x.element(x.ns("urn:example:years", { prefix: "y" })("ListOfYear"), content);

const plain =
  '<ListOfYear xmlns="urn:example:years"><Requests/><Payload><Year>2024</Year></Payload></ListOfYear>';
const prefixed =
  '<y:ListOfYear xmlns:y="urn:example:years"><y:Requests/><y:Payload><y:Year>2024</y:Year></y:Payload></y:ListOfYear>';
const value = { Requests: "", Payload: [2024] };

assert.deepEqual(Plain.decode(plain), value);
assert.deepEqual(Plain.decode(prefixed), value);
assert.equal(Plain.encode(value), plain);
assert.equal(Prefixed.encode(value), prefixed);
