import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@ambixml/codegen";
import { serve } from "@hono/node-server";
import { expect, onTestFinished, test } from "vitest";
import { app } from "../examples/webhook.js";
import { runnable } from "./runnable.js";

const folder = join(import.meta.dirname, "../examples");
const run = (name) => execFileSync(process.execPath, [runnable(join(folder, name))], { encoding: "utf8" });

// These examples hold their own assertions, in both directions.
const programs = readdirSync(folder).filter((name) => name.endsWith(".ts"));
test.each(programs.filter((name) => !["start.ts", "webhook.ts"].includes(name)))("%s", (name) => {
  expect(run(name)).toBe("");
});

test.each([
  ["order/order.xsd", "order/order.ts"],
  ["../recipes/payment.xsd", "../recipes/payment.ts"],
  ["shop/shop.wsdl", "shop/shop.ts"],
  ["../../bench/payments.xsd", "../../bench/src/workloads/generated/payments.ts"],
])("the module that was generated from %s is current", async (schema, module) => {
  const { code } = await generate(join(folder, schema));
  expect(readFileSync(join(folder, module), "utf8")).toBe(code);
});

test("npm start shows a value, a reply and an error", () => {
  const output = run("start.ts");
  expect(output).toContain("value: '18.50'");
  expect(output).toContain("<summary>18.50 to NL00BANK0000000001</summary>");
  expect(output).toContain('  5 |     <amount ccy="EUR">18,50</amount>\n    |     ^');
});

test("the webhook answers real requests", async () => {
  const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  await once(server, "listening");
  async function post(body, type = "application/xml") {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/notices`, {
      method: "POST",
      body,
      headers: { "content-type": type },
    });
    return [response.status, await response.text()];
  }

  expect(await post("<notice><order>A1</order><amount>9.90</amount><event>paid</event></notice>")).toEqual([
    200,
    "<ok>A1 paid 9.90</ok>",
  ]);
  expect(
    await post(
      Buffer.from("<notice><event>cancelled</event><order>é</order></notice>", "latin1"),
      "text/xml; charset=ISO-8859-1",
    ),
  ).toEqual([200, "<ok>é cancelled</ok>"]);
  expect(await post("<notice><event>paid</event>\n<amount>x</amount></notice>")).toEqual([
    400,
    expect.stringMatching(
      /<issue code="invalid_value" path="\/notice\/amount" line="2">.*<issue code="missing" path="\/notice\/order"/,
    ),
  ]);
  expect(await post('{"event":"paid"}')).toEqual([400, expect.stringContaining("looks like JSON")]);
});
