import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { bind, WHOLE, withCorpus } from "../support/corpus.js";

const soap11 = x.ns("http://schemas.xmlsoap.org/soap/envelope/", { prefix: "soapenv" });
const fault = x.element(
  "Fault",
  x.seq({ faultcode: x.qname(), faultstring: x.text(), detail: x.raw().optional() }).in(x.ns("")),
);
const envelope = (body) =>
  x.element(
    soap11("Envelope"),
    x.seq({ Header: x.raw().optional(), Body: x.element("Body", x.any([body, fault])) }),
  );

const netsuite = (name, prefix?) => x.ns(`urn:${name}.webservices.netsuite.com`, { prefix });
const core = netsuite("core_2017_2.platform", "platformCore");
const customers = netsuite("customers_2017_2.transactions", "tranCust");
const reference = x.seq({ internalId: x.attr(x.int()), typeId: x.attr(x.int()), name: x.text() });
const field = (type, value) =>
  x.seq({
    type: x.xsiType(core(`${type}CustomFieldRef`)),
    internalId: x.attr(x.int()),
    scriptId: x.attr(),
    value,
  });
const customField = x.discriminatedUnion("type", [
  field("Select", reference),
  field("Date", x.date()),
  field("String", x.text()),
  field("Boolean", x.boolean()),
  field("MultiSelect", x.array(reference)),
]);
const record = x
  .seq({
    type: x.xsiType(customers("CreditMemo")),
    internalId: x.attr(),
    createdDate: x.date(),
    lastModifiedDate: x.iso.dateTime(),
    fields: x.element("customFieldList", x.array(x.element(core("customField"), customField))),
  })
  .in(customers);
const Get = envelope(
  x.element(
    netsuite("messages_2017_2.platform")("getResponse"),
    x.element(
      "readResponse",
      x.seq({ status: x.element(core("status"), x.seq({ isSuccess: x.attr(x.boolean()) })), record }),
    ),
  ),
);

withCorpus("soap", () => {
  test("xsi:type with its prefix declared on the same element", () => {
    const { status, record } = bind(Get, "soap/11-netsuite-custom-fields.xml", WHOLE).Body.value;
    expect([status.isSuccess, record.createdDate]).toEqual([true, new Date("2021-07-14T19:45:42Z")]);
    expect(record.fields.map(({ value }) => value)).toEqual([
      { internalId: 2, typeId: 142, name: "Manual" },
      new Date("2021-07-14T05:00:00Z"),
      "a very nice string",
      false,
      [{ internalId: 7623, typeId: 164, name: "selection value" }],
      [
        { internalId: 7613, typeId: 164, name: "selection value 1" },
        { internalId: 7614, typeId: 165, name: "selection value 2" },
      ],
    ]);
  });

  test("a fault", () => {
    expect(bind(Get, "soap/11-netsuite-fault.xml", WHOLE).Body).toMatchObject({
      kind: "Fault",
      value: {
        faultcode: { namespace: soap11.uri, name: "Server.userException" },
        faultstring: "Only one request may be made against a session at a time",
      },
    });
  });

  test("xsi:nil and a repeated field", () => {
    const sf = x.ns("urn:sobject.partner.soap.sforce.com", { prefix: "sf" });
    const records = x.array(
      x.seq({ type: x.text(), Id: x.array(x.text()), Name: x.text(), StageName: x.text() }).in(sf),
    );
    const Query = envelope(
      x.element(
        x.ns("urn:partner.soap.sforce.com")("queryResponse"),
        x.element(
          "result",
          x.seq({ done: x.boolean(), queryLocator: x.text().nullable(), records, size: x.int() }),
        ),
      ),
    );
    expect(bind(Query, "soap/11-salesforce-query.xml", WHOLE).Body.value).toMatchObject({
      done: true,
      queryLocator: null,
      records: [{ Id: ["006A000000LZhwNIAT", "006A000000LZhwNIAT"] }, { StageName: "Value Proposition" }],
      size: 2,
    });
  });

  test("SOAP 1.2, where a header decides the body", () => {
    const wsa = x.ns("http://schemas.xmlsoap.org/ws/2004/08/addressing", { prefix: "wsa" });
    const wsman = x.ns("http://schemas.dmtf.org/wbem/wsman/1/wsman.xsd", { prefix: "wsman" });
    const transfer = x.ns("http://schemas.xmlsoap.org/ws/2004/09/transfer", { prefix: "wxf" });
    const token = x.text().trim();
    const parameters = x
      .seq({
        ResourceURI: token,
        selectors: x.element(
          "SelectorSet",
          x.array(x.element("Selector", x.seq({ Name: x.attr(), value: x.content(token) }))),
        ),
      })
      .in(wsman);
    const created = x.seq({
      Header: x
        .all({
          To: token,
          Action: x.literal(`${transfer.uri}/CreateResponse`),
          MessageID: token,
          RelatesTo: token,
        })
        .in(wsa),
      Body: x.element(
        "Body",
        x.element(
          transfer("ResourceCreated"),
          x.seq({ Address: token, ReferenceParameters: parameters }).in(wsa),
        ),
      ),
    });
    const Reply = x.element(
      x.ns("http://www.w3.org/2003/05/soap-envelope", { prefix: "s" })("Envelope"),
      x.discriminatedUnion("Header.Action", [created]),
    );
    const { Header, Body } = bind(Reply, "soap/12-omi-create-response.xml", WHOLE);
    expect(Header.RelatesTo).toBe("uuid:C872AD16-50F1-4CD3-908B-35AED7E485B7");
    expect(Body.ReferenceParameters.selectors).toEqual([
      { Name: "ShellId", value: "74142DC5-E14D-4FCC-86ED-63DA3EE8407E" },
    ]);
  });
});
