import * as x from "@ambixml/core";
import { soap } from "@ambixml/soap";
import { describe, expect, test } from "vitest";
import { calculator, envelope, URIS, URL } from "./support.js";

const ADD = "<c:Add><c:a>1</c:a><c:b>2</c:b></c:Add>";
const sum = ({ a, b }) => ({ n: a + b });

async function post(handle, body, headers = {}) {
  const response = await handle(new Request(URL, { method: "POST", body, headers, duplex: "half" }));
  const text = await response.text();
  const code = /<(?:faultcode|env:Value)>(.*?)</.exec(text)?.[1];
  return { status: response.status, type: response.headers.get("content-type"), code, text };
}

describe.each([
  ["1.1", "text/xml", "soap", "soap:Client", 500, "soap:Server", "actor"],
  ["1.2", "application/soap+xml", "env", "env:Sender", 400, "env:Receiver", "role"],
])("SOAP %s", (version, type, p, sender, status, receiver, role) => {
  const serving = (Add = sum, options?) => soap.handler(calculator(version), { Add, Log() {} }, options);
  const send = (body, header?, handle = serving()) => post(handle, envelope(version, body, header));

  test("a result, with headers both ways", async () => {
    const handle = serving((input, { headers, replyHeaders }) => {
      replyHeaders.Trace = headers.Auth.token.length;
      return sum(input);
    });
    const others = `<c:Auth e:${role}="urn:gateway" e:mustUnderstand="1"><unfit/></c:Auth><c:Lock e:${role}="urn:gateway" e:mustUnderstand="1"/><c:Lock e:mustUnderstand="0"/>`;
    expect(
      await send(ADD, `${others}<c:Auth e:mustUnderstand="true"><c:token>four</c:token></c:Auth>`, handle),
    ).toMatchObject({
      status: 200,
      type: `${type}; charset=utf-8`,
      text: expect.stringContaining(
        `<${p}:Header><Trace xmlns="urn:c">4</Trace></${p}:Header><${p}:Body><Sum xmlns="urn:c"><n>3</n></Sum></${p}:Body>`,
      ),
    });
  });

  test("a one-way call gets 202 and nothing", async () =>
    expect(await send("<Log>hi</Log>")).toMatchObject({ status: 202, text: "" }));

  test.each([
    [
      envelope(version, "<c:Add><c:a>x</c:a></c:Add>"),
      /Expected an integer, found "x".*line 3.*lacks &lt;b&gt;/s,
    ],
    [envelope(version, ADD, "<c:Auth/>"), "token"],
    [envelope(version, "<c:Mul/>"), "No operation takes &lt;Mul&gt;"],
    [envelope(version, ""), "an empty body"],
    [envelope(version, "<Add/>"), /in no namespace, expected it in the namespace "urn:c". \(at/],
    [envelope(version, `${ADD}<Log>too</Log>`), "Body/Log"],
    [envelope(version, ADD).replaceAll("e:Header", "c:Header"), "c:Header"],
    [envelope(version, ADD + ADD), /a second &lt;c:Add&gt;. \(at/],
    [envelope(version, "<Log>R&D</Log>"), /^(?!.*option)/s],
    [envelope(version, "<Log>\x01</Log>"), "U+0001"],
    [`<!-- c --><!DOCTYPE e>${envelope(version, ADD)}`, "DOCTYPE"],
    [Buffer.from(`\uFEFF<!DOCTYPE e [<!ENTITY a "1">]>${envelope(version, ADD)}`, "utf16le"), "DOCTYPE"],
    [ADD.replaceAll("c:", ""), "Expected a SOAP envelope"],
    ["{}", "JSON"],
    ["", "empty"],
  ])("bad input %# is the sender's fault", async (body, reason) => {
    expect(await post(serving(expect.unreachable), body)).toMatchObject({
      status,
      code: sender,
      text: expect.stringMatching(reason instanceof RegExp ? reason : reason.replace("+", "\\+")),
    });
  });

  test("a header that is not understood comes before the body's issues", async () => {
    const { text, ...rest } = await send("<c:Add/>", '<c:Lock e:mustUnderstand="1"/>');
    expect(rest).toMatchObject({ status: 500, code: `${p}:MustUnderstand` });
    expect(/<env:NotUnderstood xmlns:(\w+)="urn:c" qname="\1:Lock"/.test(text)).toBe(version === "1.2");
  });

  test("the other version is told so in SOAP 1.1", async () => {
    const { text, ...rest } = await post(serving(), envelope(version === "1.1" ? "1.2" : "1.1", ADD));
    expect(rest).toEqual({ status: 500, code: "soap:VersionMismatch", type: "text/xml; charset=utf-8" });
    expect(text.includes("SupportedEnvelope")).toBe(version === "1.2");
    expect((await post(serving(), '<Envelope xmlns="urn:other"/>')).code).toBe(`${p}:VersionMismatch`);
  });

  test.each([
    () => Promise.reject(new Error("secret")),
    () => x.element("a", x.int()).decode("<a>secret</a>"),
    () => ({ n: "secret" }),
    (_, { fault }) => Promise.reject(fault({ reason: "secret", detail: { kind: "Overflow", value: {} } })),
  ])("failure %# goes to onError, and not to the caller", async (Add) => {
    const errors = [];
    const { text, ...rest } = await send(ADD, "", serving(Add, { onError: (error) => errors.push(error) }));
    expect([rest, errors]).toMatchObject([{ status: 500, code: receiver }, [expect.any(Error)]]);
    expect(text).not.toMatch("secret");
  });

  test.each([
    ["1.1", "<faultcode>e:Client</faultcode><faultstring>No.</faultstring><detail>%</detail>", sender],
    ["1.1", "<faultcode>500</faultcode><faultstring>No.</faultstring><detail>%</detail>", receiver],
    [
      "1.2",
      `<Code xmlns="${URIS[1.2]}"><Value>Sender</Value></Code><e:Reason><e:Text>No.</e:Text></e:Reason><e:Detail>%</e:Detail>`,
      sender,
    ],
  ])("a fault of SOAP %s that is let through keeps its whole detail (%#)", async (theirs, fields, code) => {
    const detail = "Why: <c:Overflow><c:max>9</c:max></c:Overflow><kind>c:Big</kind>";
    const reply = envelope(theirs, `<e:Fault>${fields.replace("%", detail)}</e:Fault>`);
    const upstream = soap.client(calculator(theirs), { fetch: () => new Response(reply) });
    const handle = soap.handler(calculator(version), { Add: sum, Log: () => upstream.Add({ a: 1, b: 2 }) });
    const { text, ...rest } = await send("<Log/>", "", handle);
    expect([rest.code, text.includes(">No.<")]).toEqual([code, true]);
    expect(text).toMatch(
      /etail>Why: <c:Overflow xmlns:c="urn:c"><c:max>9<\/c:max><\/c:Overflow><kind xmlns:c="urn:c">c:Big<\/kind><\//,
    );
  });

  test("only SOAP's own attributes are exempt from unknown", async () => {
    const handle = serving(sum, { decode: { unknown: "error" } });
    const marked = (prefix) => ADD.replace("<c:Add", `<c:Add ${prefix}:encodingStyle=""`);
    expect([
      (await send(marked("e"), "", handle)).status,
      (await send(marked("c"), "", handle)).status,
    ]).toEqual([200, status]);
  });

  test("a thrown fault comes back to a client", async () => {
    const detail = { kind: "Overflow", value: { max: 9 } };
    const thrown = (init) => {
      const fetch = serving(() => Promise.reject(new soap.Fault(init)));
      return soap
        .client(calculator(version), { fetch })
        .Add({ a: 1, b: 2 })
        .catch((error) => error);
    };
    expect(await thrown({ code: "Client", reason: "No.", detail })).toMatchObject({
      code: sender.split(":")[1],
      codeNamespace: URIS[version],
      status,
      reason: "No.",
      detail,
    });
    expect(await thrown({ code: "Busy", codeNamespace: "urn:c", reason: "" })).toMatchObject(
      version === "1.1"
        ? { code: "Busy", codeNamespace: "urn:c" }
        : { code: "Receiver", subcodes: [{ namespace: "urn:c", name: "Busy" }] },
    );
  });
});

describe("size", () => {
  const handle = soap.handler(calculator("1.1"), { Add: sum, Log() {} });
  function endless() {
    const seen = { megabytes: 0, isCancelled: false };
    const source = {
      pull(controller) {
        seen.megabytes++;
        controller.enqueue(new Uint8Array(1_000_000).fill(32));
      },
      cancel() {
        seen.isCancelled = true;
      },
    };
    return [new ReadableStream(source, { highWaterMark: 0 }), seen];
  }

  test.each([
    [{}, 11],
    [{ "content-length": "10000001" }, 0],
  ])("with %j, no more than %i MB are read", async (headers, megabytes) => {
    const [body, seen] = endless();
    expect(await post(handle, body, headers)).toMatchObject({ status: 413, code: "soap:Client" });
    expect(seen).toEqual({ megabytes, isCancelled: true });
  });
});

describe("finding the operation", () => {
  const [input, output] = [x.element("a", x.text()), x.element("b", x.text())];
  const operations = {
    A: { action: "urn:é", input, output },
    B: { action: "urn:b", input, output },
    C: { action: "urn:c", input: output, output },
  };
  const service = soap.service({ version: "1.1", url: URL, operations });
  const fetch = soap.handler(service, { A: () => "A", B: () => "B", C: () => "C" });

  test("among equals the action decides", async () => {
    const client = soap.client(service, { fetch });
    expect([await client.A(""), await client.B("")]).toEqual(["A", "B"]);
    expect((await post(fetch, envelope("1.1", "<a/>"))).text).toMatch("Both A and B");
  });

  test("the action of another operation is refused", async () => {
    expect((await post(fetch, envelope("1.1", "<b/>"), { soapaction: '"urn:b"' })).code).toBe("soap:Client");
    expect((await post(fetch, envelope("1.1", "<b/>"), { soapaction: '"urn:unknown"' })).status).toBe(200);
  });

  test("only POST is taken, and each operation needs its function", async () => {
    expect((await fetch(new Request(URL))).status).toBe(405);
    expect(() => soap.handler(service, { A: () => "" })).toThrow("the operation B");
    expect(() => soap.handler({ ...service, operations: { toString: operations.A } }, {})).toThrow(
      "toString",
    );
  });

  const [one, two] = [x.element("one", x.int()), x.element("two", x.int())];
  const group = (fields) => x.group(x.seq(fields));
  test.each([
    [group({ list: x.array(one) }), { list: [1, 2] }],
    [group({ list: x.array(one) }), { list: [] }],
    [group({ first: x.int().optional(), inner: group({ n: x.int() }) }), { inner: { n: 1 } }],
    [group({ inner: x.lift(x.element("pair", x.seq({ n: x.int() }))) }), { n: 1 }],
    [x.any([one, two]), { kind: "two", value: 2 }],
    [group({ either: x.union([one, two]) }), { either: 1 }],
    [x.group(x.choice({ p: x.int(), q: x.int() })), { q: 1 }],
    [x.wildcard(), { name: "new", namespace: "", attributes: [], children: [] }],
    [one.optional(), undefined],
  ])("body %# is found with no action", async (body, value) => {
    const own = {
      ...service,
      operations: { Do: { input: body }, C: operations.C, D: { input: group({ d: x.int(), one }) } },
    };
    const seen = [];
    const handle = soap.handler(own, {
      Do: (read) => seen.push(read),
      C: expect.unreachable,
      D: expect.unreachable,
    });
    await soap.client(own, { fetch: handle }).Do(value);
    expect(seen).toEqual([value]);
  });
});

describe("HTTP", () => {
  const serving = (version = "1.1", options?) =>
    soap.handler(calculator(version), { Add: sum, Log() {} }, options);

  test("in SOAP 1.1 only SOAPAction names the action", async () => {
    const send = (inType, soapaction) =>
      post(serving(), envelope("1.1", ADD), { "content-type": `text/xml; action="${inType}"`, soapaction });
    expect((await send("urn:c/Add", '"urn:c/Log"')).text).toMatch("is not that of the operation");
    expect((await send("urn:c/Log", '"urn:c/Add"')).status).toBe(200);
  });

  test.each([
    [{ origin: "https://other.example" }, 415],
    [{ origin: "null" }, 415],
    [{ "sec-fetch-site": "same-site", "content-type": "text/plain; a=text/xml" }, 415],
    [{ "sec-fetch-site": "cross-site", "content-type": "text/xml; charset=utf-8" }, 200],
    [{ "sec-fetch-site": "same-origin", origin: "https://proxy.example" }, 200],
    [{ origin: "http://localhost" }, 200],
    [{}, 200],
  ])("a request with %j gets %i", async (headers, status) => {
    expect((await post(serving(), envelope("1.1", ADD), headers)).status).toBe(status);
  });

  test("a stalled request ends with its signal", async () => {
    const [controller, heard] = [new AbortController(), []];
    const body = new ReadableStream(
      { pull: () => controller.abort(), cancel: () => void heard.push("cancelled") },
      { highWaterMark: 0 },
    );
    const handle = serving("1.1", { onError: (error) => heard.push(error) });
    const response = await handle(URL, { method: "POST", body, duplex: "half", signal: controller.signal });
    expect([await response.text(), heard]).toEqual([expect.stringContaining("aborted"), ["cancelled"]]);
  });

  test.each([
    ["1.1", 200],
    ["1.2", 400],
  ])("in SOAP %s, an element after the body gets %i", async (version, status) => {
    const message = envelope(version, ADD).replace("</e:Body>", "$&<c:More/>");
    expect((await post(serving(version), message)).status).toBe(status);
  });

  test.each([
    [{ maxbytes: 1 }],
    [{ onError: "log" }],
    [{ decode: { unkown: "error" } }],
    [{ encode: { indent: true } }],
  ])("the options %j are a TypeError", (options) => expect(() => serving("1.1", options)).toThrow(TypeError));
});
