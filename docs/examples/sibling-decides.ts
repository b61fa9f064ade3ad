// <ApiName> decides what its sibling <Parameters> holds.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const call = <Name extends string, P extends x.Content>(name: Name, parameters: P) =>
  x.seq({ ApiName: x.literal(name), ClientIP: x.text(), Parameters: parameters });

const Api = x.element(
  "Xml",
  x.seq({
    Head: x.seq({ Version: x.int() }),
    Request: x.discriminatedUnion("ApiName", [
      call("GetUser", x.seq({ Id: x.int() })),
      call("Search", x.seq({ Word: x.array(x.text()) })),
    ]),
  }),
);

const body = `<Xml>
  <Head>
    <Version>1</Version>
  </Head>
  <Request>
    <ApiName>GetUser</ApiName>
    <ClientIP>192.0.2.1</ClientIP>
    <Parameters>
      <Id>5</Id>
    </Parameters>
  </Request>
</Xml>`;

const value = Api.decode(body);
assert.equal(value.Request.ApiName === "GetUser" && value.Request.Parameters.Id, 5);
assert.equal(Api.encode(value, { indent: 2 }), body);
assert.equal(
  Api.encode(value, { indent: 2, declaration: { standalone: true } }),
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${body}`,
);
