// The XML nests two fields in <carinfo>. The value and its JSON stay flat.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const Car = x.element(
  "car",
  x.seq({ brand: x.text(), carinfo: x.lift(x.seq({ engine: x.text(), year: x.int() })) }),
);

const xml = "<car><brand>Acme</brand><carinfo><engine>V6</engine><year>1999</year></carinfo></car>";
const json = '{"brand":"Acme","engine":"V6","year":1999}';
const car = { brand: "Acme", engine: "V6", year: 1999 };

assert.deepEqual(Car.decode(xml), car);
assert.equal(Car.encode(car), xml);
assert.deepEqual(x.json(Car).decode(json), car);
assert.equal(x.json(Car).encode(car), json);
