// Enums whose wire codes differ from their names: from a table, or by a rule.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const camelCase = (name: string) => name.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());

const Job = x.element(
  "job",
  x.seq({
    code: x.enum({ FOO: "1E", BAR: "2F" }),
    state: x.enum(["NOT_STARTED", "IN_PROGRESS"], camelCase),
  }),
);

const xml = "<job><code>1E</code><state>inProgress</state></job>";
const job = Job.decode(xml);
assert.deepEqual(job, { code: "FOO", state: "IN_PROGRESS" });
assert.equal(Job.encode(job), xml);
