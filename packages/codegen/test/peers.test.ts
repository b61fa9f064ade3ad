import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { generate } from "@ambixml/codegen";
import { soap } from "@ambixml/soap";
import { getRequestListener } from "@hono/node-server";
import peer from "soap";
import { describe, expect, onTestFinished, test } from "vitest";
import { needs, pythonWith } from "../../../test/needs.js";
import { run } from "./support/modules.js";

const wsdl = join(import.meta.dirname, "../../../docs/examples/shop/shop.wsdl");
const { Shop, Shop12 } = run((await generate(wsdl)).code);
const NS = "urn:example:shop";
const payment = { xsiType: "CardPayment", payer: "Zoë", card: "4111" };
/** The same for the soap package. */
const typed = { attributes: { xsi_type: { type: "CardPayment", xmlns: NS } }, payer: "Zoë", card: "4111" };

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Serves our handler. `calls` gets what that has read. */
function serve(service, calls) {
  const handle = soap.handler(service, {
    Order(order, { headers, replyHeaders, fault }) {
      calls.push({ order, headers });
      if (order.item[0] === "gold")
        throw fault({
          code: "Sender",
          reason: "Sold out.",
          detail: { kind: "SoldOut", value: { item: "gold", days: 3 } },
        });
      replyHeaders.Session = { token: "out" };
      return { parcel: [7], note: order.note, payment: order.payment };
    },
  });
  return listening(createServer(getRequestListener(handle, { overrideGlobalObjects: false })));
}

const FIRST_CALL = { order: { item: ["tea"], note: null, payment }, headers: { Session: { token: "in" } } };

describe.each([
  ["1.1", Shop, "Shop", "Client", 500],
  ["1.2", Shop12, "Shop12", "Sender", 400],
])("SOAP %s and the soap package", (version, service, port, code, status) => {
  const forceSoap12Headers = version === "1.2";

  test("our client calls its server", async () => {
    const calls = [];
    function Order(order, _callback, headers) {
      calls.push({ order, headers });
      // Its server uses this prefix without declaring it.
      const attributes = { "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance" };
      if (order.item[0] !== "gold") return { attributes, parcel: [7], note: null, payment: typed };
      const detail = { $xml: `<SoldOut xmlns="${NS}"><item>gold</item><days>3</days></SoldOut>` };
      throw {
        Fault: forceSoap12Headers
          ? {
              Code: { Value: "soap:Sender" },
              Reason: { Text: "Sold out." },
              Detail: detail,
              statusCode: status,
            }
          : { faultcode: "soap:Client", faultstring: "Sold out.", detail, statusCode: status },
      };
    }
    const server = createServer();
    const url = await listening(server);
    const path = `/soap${version.replace(".", "")}`;
    const options = {
      path,
      services: { ShopService: { [port]: { Order } } },
      xml: readFileSync(wsdl, "utf8"),
      forceSoap12Headers,
      handleNilAsNull: true,
    };
    const theirs = await new Promise((resolve) =>
      peer.listen(server, { ...options, callback: (_, made) => resolve(made) }),
    );
    theirs.addSoapHeader({ Session: { token: "out" } }, "", "s", NS);

    const client = soap.client(service, { url: url + path });
    const { value, headers } = await client.Order.withHeaders(FIRST_CALL.order, {
      headers: FIRST_CALL.headers,
    });
    expect({ value, headers }).toEqual({
      value: { parcel: [7], note: null, payment },
      headers: { Session: { token: "out" } },
    });
    expect(calls[0]).toMatchObject({
      order: { item: ["tea"], note: null, payment: { card: "4111" } },
      headers: FIRST_CALL.headers,
    });
    const fault = await client.Order({ item: ["gold"], note: "n", payment }).catch((error) => error);
    expect(client.Order.isFault(fault)).toBe(true);
    expect(fault).toMatchObject({
      code,
      reason: "Sold out.",
      status,
      detail: { kind: "SoldOut", value: { item: "gold", days: 3 } },
    });
  });

  test("its client calls our handler", async () => {
    const calls = [];
    const client = await peer.createClientAsync(wsdl, {
      endpoint: await serve(service, calls),
      forceSoap12Headers,
      handleNilAsNull: true,
    });
    client.addSoapHeader({ Session: { token: "in" } }, "", "s", NS);
    const order = (item) =>
      new Promise((resolve) =>
        client.ShopService[port].Order(
          { item: [item], note: null, payment: typed },
          (...all) => resolve(all),
          { proxy: false },
        ),
      );

    const [error, reply, , headers] = await order("tea");
    expect([error, calls[0]]).toEqual([null, FIRST_CALL]);
    expect([reply, headers]).toMatchObject([
      { parcel: [7], note: null, payment: { card: "4111" } },
      { Session: { token: "out" } },
    ]);
    const [fault] = await order("gold");
    expect(fault.response.status).toBe(status);
    expect(fault.root.Envelope.Body.Fault[forceSoap12Headers ? "Detail" : "detail"]).toMatchObject({
      SoldOut: { item: "gold" },
    });
  });
});

test("zeep calls our handler in both versions", needs("zeep"), async () => {
  const calls = [];
  const addresses = [await serve(Shop, calls), await serve(Shop12, calls)];
  const { stdout } = await promisify(execFile)(pythonWith("zeep"), [
    join(import.meta.dirname, "support/zeep_client.py"),
    wsdl,
    ...addresses,
  ]);
  expect([calls[0], calls[2]]).toEqual([FIRST_CALL, FIRST_CALL]);
  expect(JSON.parse(stdout)).toEqual(
    ["Client", "Sender"].map((code) => ({
      reply: {
        header: { Session: { token: "out" } },
        body: { parcel: [7], note: null, payment: { payer: "Zoë", card: "4111" } },
      },
      type: "CardPayment",
      fault: [code, "Sold out.", { item: "gold", days: 3 }],
    })),
  );
});
