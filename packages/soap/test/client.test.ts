import * as x from "@ambixml/core";
import { soap } from "@ambixml/soap";
import { describe, expect, test } from "vitest";
import { calculator, envelope, URIS } from "./support.js";

const SUM = "<c:Sum><c:n>3</c:n></c:Sum>";

/** A client whose calls all get this reply. `sent` has what it has sent. */
function answered(version, body, init?, options?) {
  const sent = [];
  const fetch = (_, request) => {
    sent.push(request);
    return new Response(body, init);
  };
  return Object.assign(soap.client(calculator(version), { fetch, ...options }), { sent });
}
const failure = (client, options?) =>
  client.Add({ a: 1, b: 2 }, options).then(expect.unreachable, (error) => error);

describe.each([
  ["1.1", "soap", { "content-type": "text/xml; charset=utf-8", soapaction: '"urn:c/Add"' }],
  ["1.2", "env", { "content-type": 'application/soap+xml; charset=utf-8; action="urn:c/Add"' }],
])("SOAP %s", (version, p, httpHeaders) => {
  test("a call, with headers both ways", async () => {
    const client = answered(
      version,
      envelope(version, SUM, '<c:Trace e:mustUnderstand="1">9</c:Trace><other/>'),
      {},
      { httpHeaders: { a: "1", b: "1" }, decode: { unknown: "error" } },
    );
    const reply = await client.Add.withHeaders(
      { a: 1, b: 2 },
      { headers: { Auth: { token: "t", mustUnderstand: true } }, httpHeaders: { B: "2" } },
    );
    expect(reply).toMatchObject({
      value: { n: 3 },
      headers: { Trace: 9 },
      otherHeaders: [{ name: "other" }],
      status: 200,
    });
    expect(client.sent).toEqual([
      {
        method: "POST",
        redirect: "manual",
        signal: null,
        headers: { ...httpHeaders, a: "1", b: "2" },
        body: `<?xml version="1.0" encoding="UTF-8"?><${p}:Envelope xmlns:${p}="${URIS[version]}"><${p}:Header><Auth xmlns="urn:c" ${p}:mustUnderstand="1"><token>t</token></Auth></${p}:Header><${p}:Body><Add xmlns="urn:c"><a>1</a><b>2</b></Add></${p}:Body></${p}:Envelope>`,
      },
    ]);
  });

  test("a one-way call takes an empty reply or an empty envelope, but no page", async () => {
    const client = answered(version, null, { status: 202 }, { headers: { Auth: { token: "t" } } });
    expect(await client.Log("hi")).toBeUndefined();
    expect(client.sent[0].body).toMatch(`"><${p}:Body><Log>hi</Log></${p}:Body>`);
    expect(await answered(version, envelope(version, "")).Log("hi")).toBeUndefined();
    await expect(answered(version, "<html/>").Log("hi")).rejects.toThrow(soap.NotSoapError);
  });

  test.each([
    ["<c:Sum><c:n>x</c:n></c:Sum>", "", ["invalid_value", "body.n", 3]],
    ["<c:Other/>", "", ["missing", "body", 3]],
    [SUM, "<c:Trace>x</c:Trace>", ["invalid_value", "headers.Trace", 2]],
    [SUM, "<c:Trace>1</c:Trace><c:Trace>2</c:Trace>", ["duplicate", "", 2]],
    [SUM, '<c:Lock e:mustUnderstand="true"/>', ["unexpected", "", 2]],
    ["<c:Sum>", "", ["malformed", "body", 3]],
  ])("%j with the header %j breaks the contract", async (body, header, expected) => {
    const error = await failure(answered(version, envelope(version, body, header)));
    expect(error).toBeInstanceOf(x.CodecError);
    expect(error.issues.map(({ code, path, line }) => [code, path.join("."), line])).toEqual([expected]);
  });
});

describe("faults", () => {
  const overflow = "<c:Overflow><c:max>9</c:max></c:Overflow>";
  const fault11 = (detail, code = "e:Client") =>
    envelope(
      "1.1",
      `<e:Fault><faultcode>${code}</faultcode><faultstring>No.</faultstring><detail>${detail}</detail></e:Fault>`,
    );

  test.each([200, 400, 500])("with status %i", async (status) => {
    const client = answered("1.1", fault11(`<host/>${overflow}`), { status });
    const fault = await failure(client);
    expect(fault).toBeInstanceOf(soap.Fault);
    expect(fault).toMatchObject({
      code: "Client",
      reason: "No.",
      message: "No.",
      status,
      detail: { kind: "Overflow", value: { max: 9 } },
    });
    expect([client.Add.isFault(fault), client.Log.isFault(fault), client.sent.length]).toEqual([
      true,
      false,
      1,
    ]);
  });

  test.each([
    [200, "<first/>", "Add"],
    [200, SUM, "Add"],
    [500, SUM, "Add"],
    [200, "<first/>", "Log"],
  ])("with status %i after %s, for %s", async (status, before, name) => {
    const client = answered("1.1", fault11("").replace("<e:Fault>", `${before}<e:Fault>`), { status });
    await expect(client[name](name === "Add" ? { a: 1, b: 2 } : "")).rejects.toMatchObject({
      name: "Fault",
      reason: "No.",
    });
  });

  test.each([
    "<faultstring>Nein.</faultstring>",
    "<faultactor><who/></faultactor>",
    "<faultcode>e:Server</faultcode>",
    "<Code/>",
    "text",
  ])("the odd part %s costs no other", async (odd) => {
    const client = answered("1.1", fault11(overflow).replace("<detail>", `${odd}<detail>`));
    expect(await failure(client)).toMatchObject({
      code: "Client",
      reason: "No.",
      detail: { kind: "Overflow" },
    });
  });

  test("a result that is called Fault is none", async () => {
    const Fault = x.element(x.ns("urn:c")("Fault"), x.int());
    const service = { ...calculator("1.1"), operations: { Get: { input: Fault, output: Fault } } };
    const fetch = () => new Response(envelope("1.1", "<c:Fault>7</c:Fault>"));
    expect(await soap.client(service, { fetch }).Get(1)).toBe(7);
  });

  test("of SOAP 1.2", async () => {
    const body = `<e:Fault><e:Code><e:Value>e:Sender</e:Value><e:Subcode><e:Value>c:Big</e:Value></e:Subcode></e:Code><e:Reason><e:Text xml:lang="en">No.</e:Text><e:Text xml:lang="de">Nein.</e:Text></e:Reason><e:Node>n</e:Node><e:Detail>${overflow}</e:Detail></e:Fault>`;
    expect(await failure(answered("1.2", envelope("1.2", body), { status: 400 }))).toMatchObject({
      code: "Sender",
      subcodes: [{ namespace: "urn:c", name: "Big" }],
      reason: "No.",
      actor: "n",
      detail: { kind: "Overflow" },
    });
  });

  test.each([
    ["<c:Overflow><c:max>x</c:max></c:Overflow>", "Overflow"],
    ["<stack/>", "stack"],
    ["only text", "detail"],
  ])("the detail %j is raw", async (detail, name) => {
    expect((await failure(answered("1.1", fault11(detail)))).detail).toMatchObject({
      kind: "#raw",
      value: { name },
    });
  });

  test.each([
    ["e:VersionMismatch", "VersionMismatch"],
    ["undeclared:Server", "Server"],
    ["401", "401"],
  ])("the code %j in the other version is a fault still", async (code, name) => {
    expect(await failure(answered("1.2", fault11("", code), { status: 500 }))).toMatchObject({
      name: "Fault",
      code: name,
      detail: undefined,
    });
  });
});

describe("other failures", () => {
  test.each([
    [502, "<!DOCTYPE html><html><body>Bad gateway<br></body></html>"],
    [401, ""],
    [200, '{"error":1}'],
    [200, ""],
    [500, envelope("1.1", SUM)],
  ])("status %i with %j is not SOAP", async (status, body) => {
    const error = await failure(answered("1.1", body, { status }));
    expect(error).toBeInstanceOf(soap.NotSoapError);
    expect(error).toMatchObject({ status, body, message: expect.stringContaining(`${status}`) });
  });

  test.each(["<Fault/>", SUM])("%s is no empty result", async (body) => {
    const operations = { Flip: { input: x.element("Flip", x.text()), output: x.group(x.seq({})) } };
    const fetch = () => new Response(envelope("1.1", body));
    await expect(soap.client({ ...calculator("1.1"), operations }, { fetch }).Flip("")).rejects.toThrow(
      x.CodecError,
    );
  });

  test("a page with a multipart content type is not SOAP", async () => {
    const init = { status: 502, headers: { "content-type": "multipart/related; boundary=b" } };
    expect(await failure(answered("1.1", "<html/>", init))).toBeInstanceOf(soap.NotSoapError);
  });

  test("a header that no operation declares is refused", () =>
    expect(() => answered("1.1", "", {}, { headers: { Auht: {} } })).toThrow('"Auht"'));

  test("a result in the other version, with a DOCTYPE or past the limit is an issue", async () => {
    const codeOf = async (body, options?) =>
      (await failure(answered("1.1", body, {}, options))).issues[0].code;
    expect((await failure(answered("1.1", envelope("1.2", SUM)))).issues).toMatchObject([
      { code: "namespace", message: "The reply is in SOAP 1.2, but the service has the version 1.1." },
    ]);
    expect(await codeOf(`<!DOCTYPE e>${envelope("1.1", SUM)}`)).toBe("malformed");
    expect(await codeOf(envelope("1.1", SUM), { maxBytes: 50 })).toBe("limit");
    expect(await codeOf(envelope("1.1", SUM), { decode: { limits: { depth: 3 } } })).toBe("limit");
  });

  test("an invalid request is not sent", async () => {
    const client = answered("1.1", "");
    const error = await client.Add({ a: 1, b: "2" }, { headers: { Auht: {} } }).catch((own) => own);
    expect([error.issues.map(({ path }) => path.join(".")), client.sent]).toEqual([
      ["headers.Auht", "body.b"],
      [],
    ]);
  });

  test.each(["fetch", "body"])("a signal ends a call whose %s never answers", async (part) => {
    const fetch = () => (part === "fetch" ? new Promise(() => {}) : new Response(new ReadableStream()));
    expect(
      (await failure(soap.client(calculator("1.1"), { fetch }), { signal: AbortSignal.timeout(1) })).name,
    ).toBe("TimeoutError");
  });

  test.each(["a\r\nX-Admin: 1", 'a"; charset="x'])(
    "the action %j is refused, in plain data too",
    (action) => {
      const definition = {
        version: "1.2",
        url: "http://localhost/",
        operations: { A: { action, input: x.element("a", x.text()) } },
      };
      expect(() => soap.service(definition)).toThrow(x.DefinitionError);
      expect(() => soap.client(definition)).toThrow("cannot stand in an HTTP header");
    },
  );
});

test("the core's options set the prefixes and the encoding, and the reply's charset is heeded", async () => {
  const reply = Buffer.from(envelope("1.1", SUM, "<é/>"), "latin1");
  const client = answered(
    "1.1",
    reply,
    { headers: { "content-type": "text/xml; charset=latin1" } },
    { encode: { prefixes: { s: URIS[1.1] }, encoding: "latin1" } },
  );
  await client.Log("é");
  expect(Buffer.from(client.sent[0].body).toString("latin1")).toMatch("<s:Body><Log>é</Log>");
  expect(client.sent[0].headers["content-type"]).toBe("text/xml; charset=latin1");
});

describe("MTOM", () => {
  const include = (href) =>
    `<c:Sum><c:n>3</c:n><c:proof>\n<i:Include xmlns:i="http://www.w3.org/2004/08/xop/include" href="${href}"/></c:proof></c:Sum>`;
  const root = (body, header?) =>
    `Content-ID: <root>\r\nContent-Type: application/xop+xml;\r\n charset=latin1; type="text/xml"\r\n\r\n${envelope("1.1", body, header)}`;
  const bytes = "\0\xFF\r\n--\r\n\n";
  function multipart(...parts) {
    const body = Buffer.from(
      `${parts.map((part) => `\r\n--b:1\r\n${part}`).join("")}\r\n--b:1--\r\n`,
      "latin1",
    );
    return answered("1.1", body, {
      headers: {
        "content-type": 'Multipart/Related; type="application/xop+xml"; start="<root>"; boundary="b:1"',
      },
    });
  }

  test("with no attachment", async () =>
    expect(await multipart(root(SUM, "<é/>")).Add({ a: 1, b: 2 })).toEqual({ n: 3 }));

  test.each([
    `Content-Transfer-Encoding: binary\r\n\r\n${bytes}`,
    `Content-Transfer-Encoding: base64\r\n\r\n${btoa(bytes)}`,
  ])("a part gives the bytes of a field (%#)", async (part) => {
    const { proof } = await multipart(`Content-ID: <a@b/c>\r\n${part}`, root(include("cid:a%40b%2Fc"))).Add({
      a: 1,
      b: 2,
    });
    expect(Buffer.from(proof).toString("latin1")).toBe(bytes);
  });

  test("a part that is missing, or is included without end, is an issue", async () => {
    expect((await failure(multipart(root(include("cid:lost"))))).message).toMatch("cid:lost");
    const flood = multipart(
      root(include("cid:a").repeat(50)),
      `Content-ID: <a>\r\n\r\n${"x".repeat(50_000)}`,
    );
    expect((await failure(flood)).issues[0].code).toBe("limit");
  });
});

describe("odd services and addresses", () => {
  test("a one-way call takes a 202 with a text", async () => {
    expect(await answered("1.1", "Accepted", { status: 202 }).Log("hi")).toBeUndefined();
    await expect(answered("1.1", "<html/>", { status: 202 }).Log("hi")).rejects.toThrow(soap.NotSoapError);
  });

  test("in SOAP 1.2, a reply has no element after its body", async () => {
    const reply = envelope("1.2", SUM + "<z/>".repeat(200)).replace("</e:Body>", "$&<c:More/>");
    expect((await failure(answered("1.2", reply))).issues).toMatchObject([{ code: "unexpected" }]);
  });

  test("a fault of very many elements is past a limit", async () => {
    const fault = `<e:Fault><faultstring>No.</faultstring><detail>${"<a/>".repeat(100_000)}</detail></e:Fault>`;
    expect((await failure(answered("1.1", envelope("1.1", fault), { status: 500 }))).issues).toMatchObject([
      { code: "limit" },
    ]);
  });

  test("a client with an operation named then can be awaited", async () => {
    // biome-ignore lint/suspicious/noThenProperty: a WSDL may have any name
    const operations = { then: calculator("1.1").operations.Add };
    const fetch = () => new Response(envelope("1.1", SUM));
    const client = await (async () =>
      soap.client({ version: "1.1", url: "http://localhost/", operations }, { fetch }))();
    expect(await client.then({ a: 1, b: 2 })).toEqual({ n: 3 });
  });

  test("a password in the URL is sent as a header, and is in no error", async () => {
    const sent = [];
    function fetch(url, { headers }) {
      sent.push(url, headers.authorization);
      return new Response("", { status: 302, headers: { location: "http://zoe:secret@localhost/new" } });
    }
    const client = soap.client(calculator("1.1"), { url: "http://zoe:s%C3%A9cret@localhost/", fetch });
    expect((await failure(client)).message).toMatch("http://zoe:***@localhost/new");
    expect(sent).toEqual(["http://localhost/", `Basic ${Buffer.from("zoe:sécret").toString("base64")}`]);
    expect(() => soap.client(calculator("1.1"), { url: "http://zoe:se#cret@localhost/" })).toThrow(
      /^(?!.*cret).*not valid/,
    );
  });

  test("a misspelt option is a TypeError", async () => {
    expect(() => soap.client(calculator("1.1"), { httpHeader: {} })).toThrow("Did you mean httpHeaders?");
    await expect(answered("1.1", "").Log("hi", { header: {} })).rejects.toThrow("Did you mean headers?");
  });
});
