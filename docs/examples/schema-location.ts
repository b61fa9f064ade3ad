// xsi:schemaLocation and further namespace declarations on the root.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const location = "urn:example:report report.xsd";
const Report = x.element(
  x.ns("urn:example:report")("report"),
  x.seq({ schemaLocation: x.attr(x.xsi("schemaLocation")).default(location), title: x.text() }),
);

const xml = Report.encode({ title: "March" }, { prefixes: { ext: "urn:example:extensions" } });
assert.equal(
  xml,
  '<report xmlns="urn:example:report" xmlns:ext="urn:example:extensions" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" ' +
    'xsi:schemaLocation="urn:example:report report.xsd"><title>March</title></report>',
);
assert.deepEqual(Report.decode(xml), { schemaLocation: location, title: "March" });
