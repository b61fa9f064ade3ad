import { readFileSync } from "node:fs";
import { generate } from "@ambixml/codegen";
import { soap } from "@ambixml/soap";
import { describe, expect, test } from "vitest";
import { compile, generated, run, schema, schemaPath, withSchemas } from "./support/modules.js";

const WSDL = "http://schemas.xmlsoap.org/wsdl/";
const definitions = (body, namespace = "urn:s") =>
  `<definitions xmlns="${WSDL}" xmlns:soap="${WSDL}soap/" xmlns:http="${WSDL}http/" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:s="urn:s" xmlns:t="urn:t" targetNamespace="${namespace}">${body}</definitions>`;
const types = (...contents) =>
  `<types>${contents.map(([namespace, body]) => schema(body, `targetNamespace="${namespace}"`)).join("")}</types>`;
const message = (name, ...parts) =>
  `<message name="${name}">${parts.map((part) => `<part ${part}/>`).join("")}</message>`;
const portType = (inside = '<input message="s:In"/><output message="s:Out"/>') =>
  `<portType name="P"><operation name="Do">${inside}</operation></portType>`;
const binding = ({
  name = "B",
  style = "document",
  input = '<soap:body use="literal"/>',
  action = "urn:do",
} = {}) =>
  `<binding name="${name}" type="s:P"><soap:binding style="${style}" transport="http://schemas.xmlsoap.org/soap/http"/><operation name="Do"><soap:operation soapAction="${action}"/><input>${input}</input><output><soap:body use="literal"/></output></operation></binding>`;
const service = (...names) =>
  `<service name="S">${names.map((name) => `<port name="${name}Port" binding="s:${name}"><soap:address location="TO BE SET"/></port>`).join("")}</service>`;
const ELEMENTS = types([
  "urn:s",
  '<xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:string"/><xs:element name="h" type="xs:int"/>',
]);
const MESSAGES = message("In", 'name="a" element="s:a"') + message("Out", 'name="b" element="s:b"');
const modules = {};

async function from(body, others = {}, options?) {
  const made = await generated({ "a.wsdl": definitions(body), ...others }, options);
  modules[`${Object.keys(modules).length}.ts`] = made.code;
  return { ...made, warnings: made.warnings.map((warning) => warning.replace(/^\S+ /, "")) };
}

/** Calls `Do` of a handler that answers with `reply`. Gives what is inside the two envelopes, and what each side has read. */
async function exchange(port, input, reply, options?) {
  const seen = {};
  const inside = (xml) => xml.replace(/^.*?<soap:Envelope[^>]*>|<\/soap:Envelope>$/g, "");
  const handle = soap.handler(port, {
    Do(read) {
      seen.read = read;
      return reply;
    },
  });
  async function fetch(url, init) {
    const response = await handle(url, init);
    Object.assign(seen, { request: inside(init.body), reply: inside(await response.clone().text()) });
    return response;
  }
  const result = await soap.client(port, { url: "http://localhost/", fetch }).Do(input, options);
  expect([seen.read, result]).toEqual([input, reply]);
  return [seen.request, seen.reply];
}

test("faults of one name, and the head of a substitution group, get a warning", async () => {
  const schemas = types(
    [
      "urn:s",
      '<xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:int"/><xs:element name="m" substitutionGroup="s:a"/>',
    ],
    ["urn:t", '<xs:element name="b" type="xs:string"/>'],
  );
  const faults =
    '<input message="s:In"/><output message="s:Out"/><fault name="f" message="s:Out"/><fault name="g" message="s:G"/><fault name="h" message="s:H"/><fault name="i" message="s:I"/>';
  const { module, warnings } = await from(
    schemas +
      MESSAGES +
      message("G", 'name="g" element="t:b"') +
      message("H", 'name="g" type="xs:int"') +
      message("I", 'name="g" type="xs:date"') +
      portType(faults) +
      binding() +
      service("B"),
  );
  expect(warnings).toEqual([
    expect.stringMatching("takes only <a> itself"),
    "Another fault is called b. Both have that as their kind.",
    "Another fault is called g. This one is left out.",
  ]);
  expect(module.BPort.operations.Do.faults).toHaveLength(3);
});

test("a schema in a draft's namespace is named as the cause of the gaps", async () => {
  const draft =
    '<types><schema xmlns="http://www.w3.org/2000/10/XMLSchema" targetNamespace="urn:s"/></types>';
  const { warnings } = await from(draft + MESSAGES + portType() + binding() + service("B"));
  expect(warnings[0]).toMatch(/^This schema is left out.*2001.*2000/);
});

test("bare parts, several or none, and a header from the same message", async () => {
  const messages =
    message("In", 'name="a" element="s:a"', 'name="h" element="s:h"', 'name="n" type="xs:int"') +
    message("Out");
  const input = '<soap:header message="s:In" part="h" use="literal"/><soap:body use="literal"/>';
  const { module } = await from(ELEMENTS + messages + portType() + binding({ input }) + service("B"));
  expect(module.BPort.url).toBeUndefined();
  expect(await exchange(module.BPort, { a: 1, n: 2 }, {}, { headers: { h: 3 } })).toEqual([
    "<soap:Header><s:h>3</s:h></soap:Header><soap:Body><s:a>1</s:a><n>2</n></soap:Body>",
    "<soap:Body/>",
  ]);
});

test("rpc/literal with no schema and no service", async () => {
  const messages =
    message("In", 'name="x" type="xs:int"', 'name="y" type="xs:date"') +
    message("Out", 'name="return" type="xs:boolean"');
  const { module } = await from(
    messages + portType() + binding({ style: "rpc", input: '<soap:body use="literal" namespace="urn:t"/>' }),
  );
  expect(await exchange(module.B, { x: 1, y: "2024-02-29" }, { return: true })).toEqual([
    "<soap:Body><t:Do><x>1</x><y>2024-02-29</y></t:Do></soap:Body>",
    "<soap:Body><s:DoResponse><return>true</return></s:DoResponse></soap:Body>",
  ]);
});

test("imported WSDLs, and inline schemas that import one another with no location", async () => {
  const schemas = types(
    ["urn:s", '<xs:import namespace="urn:t"/><xs:element name="a" type="t:n"/>'],
    [
      "urn:t",
      '<xs:simpleType name="n"><xs:restriction base="xs:int"><xs:maxInclusive value="5"/></xs:restriction></xs:simpleType>',
    ],
  );
  const inner = definitions(
    `<import namespace="urn:w" location="../a.wsdl"/>${schemas}${message("In", 'name="a" element="s:a"')}${portType('<input message="s:In"/>')}`,
  );
  const { module, warnings } = await from(
    `<import namespace="urn:s" location="in/b.wsdl"/>${binding()}${service("B")}`,
    { "in/b.wsdl": inner },
  );
  expect([warnings, module.BPort.operations.Do.output]).toEqual([[], undefined]);
  await expect(exchange(module.BPort, 6, undefined)).rejects.toThrow("at most 5");
  expect(await exchange(module.BPort, 5, undefined)).toEqual(["<soap:Body><s:a>5</s:a></soap:Body>", ""]);
});

describe("what cannot be used", () => {
  const encoded = binding({ name: "E", style: "rpc", input: '<soap:body use="encoded"/>' });
  const http = '<binding name="H" type="s:P"><http:binding verb="GET"/></binding>';

  test("a port is left out with a warning", async () => {
    const { module, warnings } = await from(
      ELEMENTS + MESSAGES + portType() + binding() + encoded + http + service("E", "B", "H"),
    );
    expect(Object.keys(module).filter((name) => name.endsWith("Port"))).toEqual(["BPort"]);
    expect(warnings).toEqual([
      "The port EPort is left out: it is rpc/encoded, which is not supported.",
      "The port HPort is left out: it is not SOAP.",
    ]);
  });

  test.each([
    [MESSAGES + portType() + encoded + service("E"), /a\.wsdl:1: There is no port to generate.*rpc\/encoded/],
    [MESSAGES + portType() + binding({ action: "a&#10;b" }) + service("B"), "no operation that can be used"],
    [portType() + binding() + service("B"), "There is no message s:In"],
    ['<import namespace="urn:t" location="https://partner.example/b.wsdl"/>', "is not downloaded"],
  ])("error %#", (body, expected) => expect(from(body)).rejects.toThrow(expected));

  test("a type that no schema has takes anything, with a warning", async () => {
    const gap = types([
      "urn:s",
      '<xs:element name="a" type="t:lost"/><xs:element name="b" type="xs:string"/>',
    ]);
    const { module, warnings } = await from(gap + MESSAGES + portType() + binding() + service("B"));
    expect(warnings).toEqual([expect.stringMatching(/^There is no type t:lost, so this takes anything/)]);
    expect(module.a.decode('<a xmlns="urn:s"><c/></a>').children).toHaveLength(1);
  });
});

test("--root keeps an operation and what it reaches", async () => {
  const { module } = await from(
    ELEMENTS + MESSAGES + portType() + binding() + service("B"),
    {},
    { root: "Do" },
  );
  expect(Object.keys(module).sort()).toEqual(["BPort", "a", "anyDocument", "b"]);
});

describe("what is wrong in one place is left out, with a warning", () => {
  const withSecond = (inside, more = "") =>
    ELEMENTS +
    MESSAGES +
    more +
    portType().replace("</portType>", `<operation name="Bad">${inside}</operation></portType>`) +
    binding().replace("</binding>", '<operation name="Bad"/></binding>');

  test.each([
    ["a missing message", withSecond('<input message="s:None"/>')],
    ["a part with no type", withSecond('<input message="s:M"/>', message("M", 'name="p"'))],
    [
      "a part with an unknown prefix",
      withSecond('<input message="s:M"/>', message("M", 'name="p" type="no:t"')),
    ],
  ])("an operation with %s", async (_, body) => {
    const { module, warnings } = await from(body + service("B"));
    expect(Object.keys(module.BPort.operations)).toEqual(["Do"]);
    expect(warnings).toEqual([expect.stringMatching(/^The operation Bad is left out: /)]);
    expect((await from(body + service("B"), {}, { root: "Do" })).module.BPort).toBeDefined();
    await expect(from(body + service("B"), {}, { root: "Bad" })).rejects.toThrow("Bad is left out");
  });

  test("a port with no binding", async () => {
    const { module, warnings } = await from(
      ELEMENTS + MESSAGES + portType() + binding() + service("None", "B"),
    );
    expect([module.NonePort, module.BPort.version]).toEqual([undefined, "1.1"]);
    expect(warnings).toEqual([expect.stringMatching(/^The port NonePort is left out: .*no binding s:None/)]);
  });

  test("a fault with no message", async () => {
    const inside = '<input message="s:In"/><output message="s:Out"/><fault name="f" message="s:None"/>';
    const { module, warnings } = await from(
      ELEMENTS + MESSAGES + portType(inside) + binding() + service("B"),
    );
    expect(await exchange(module.BPort, 1, "t")).toHaveLength(2);
    expect(warnings).toEqual([expect.stringMatching(/^A fault of Do is left out/)]);
  });
});

test.each([
  ["</port>", "port"],
  ["</message>", "message"],
  ["</input>", "binding"],
  ["</service>", "service"],
])("a policy before %s gets a warning", async (end, holder) => {
  const body = ELEMENTS + MESSAGES + portType() + binding() + service("B");
  const { warnings } = await from(
    body.replace(end, '<PolicyReference xmlns="http://www.w3.org/ns/ws-policy" URI="#p"/>$&'),
  );
  expect(warnings).toEqual([expect.stringContaining(`The policy of this ${holder} is not applied`)]);
});

withSchemas("real services", () => {
  const read = (name) => readFileSync(schemaPath("wsdl", name));
  async function real(name) {
    const { code } = await generate(schemaPath("wsdl", name));
    modules[`${name.split("/")[0]}.ts`] = code;
    return run(code);
  }
  /** What the one handler that is called reads from a sample request, and a client from a sample reply. */
  async function replayed(port, name, request, reply, status = 200) {
    const calls = [];
    const functions = Object.keys(port.operations).map((own) => [own, (input) => calls.push(own, input)]);
    const answer = await soap.handler(port, Object.fromEntries(functions), { onError() {} })(
      "http://localhost/",
      {
        method: "POST",
        // The request of radixx has dates where its schema wants times too.
        body: `${read(request)}`.replace(/>(\d{4}-\d\d-\d\d)</g, ">$1T00:00:00<"),
      },
    );
    expect(calls[0], await answer.text()).toBe(name);
    const client = soap.client(port, {
      url: "http://localhost/",
      fetch: () => new Response(read(reply), { status }),
      decode: { unknown: "error" },
    });
    return [calls[1], await client[name](calls[1]).catch((error) => error)];
  }

  test("calculator", async () => {
    const { CalculatorSoap } = await real("calculator-dotnet/services.wsdl");
    expect(
      await replayed(CalculatorSoap, "Add", "calculator-dotnet/AddRQ.xml", "calculator-dotnet/AddRS.xml"),
    ).toEqual([{ intA: 1, intB: 3 }, { AddResult: 4 }]);
  });

  test("hello", async () => {
    const { HelloImplPort } = await real("hello-rpc-literal/hello.wsdl");
    const call = (reply, status) =>
      replayed(
        HelloImplPort,
        "getHelloAsString",
        "hello-rpc-literal/HelloRQ.xml",
        `hello-rpc-literal/${reply}.xml`,
        status,
      );
    expect(await call("HelloRS", 200)).toEqual([{ arg0: "chris" }, { return: "Hello chris" }]);
    expect((await call("HelloRS_SoapFault", 500))[1]).toMatchObject({
      code: "Server",
      reason: "foobar",
      detail: { kind: "HelloError", value: { message: "foobar" } },
    });
  });

  test("radixx, whose schemas have gaps", async () => {
    const { BasicHttpBinding_Service: port } = await real("radixx-wcf-multifile/soap.wsdl");
    const [request, reply] = await replayed(
      port,
      "RetrieveFareQuoteDateRange",
      "radixx-wcf-multifile/request.xml",
      "radixx-wcf-multifile/response.xml",
    );
    expect(request.RetrieveFareQuoteDateRangeRequest).toMatchObject({
      CurrencyOfFareQuote: "ARS",
      PromotionalCode: null,
    });
    expect(reply.RetrieveFareQuoteDateRangeResult.children[1]).toMatchObject({
      name: "CommissionIncluded",
      children: ["false"],
    });
  });

  test.each(["paypal/PayPalSvc.wsdl", "vies/vies.xml", "cbr-dotnet-dataset/DailyInfo.wsdl"])(
    "%s has each operation of its bindings",
    async (name) => {
      const ports = Object.values(await real(name)).filter((value) => "operations" in value);
      const count = ports.reduce((sum, { operations }) => sum + Object.keys(operations).length, 0);
      expect(count).toBe(
        read(name)
          .toString()
          .match(/soapAction=/g).length,
      );
    },
  );

  test("vSphere, with its thousands of types", async () => {
    const { VimPort } = await real("vsphere/vimService.wsdl");
    expect(Object.keys(VimPort.operations)).toHaveLength(
      `${read("vsphere/vim.wsdl")}`.match(/soapAction=/g).length,
    );
  });

  test("rpc/encoded is the error", () =>
    expect(real("tradetracker-rpc-encoded/tradetracker.wsdl")).rejects.toThrow("rpc/encoded"));
});

test("all these modules compile", () => expect(compile(modules)).toBe(""));
