import { execSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";

test("the core decodes, encodes and streams from fetch, and SOAP runs, in Chromium, where eval is forbidden", async () => {
  const [bundle] = buildSync({
    entryPoints: [join(import.meta.dirname, "page.js")],
    bundle: true,
    format: "esm",
    write: false,
    // The `paths` of the workspace would bring in the core a second time, from its sources.
    tsconfigRaw: {},
  }).outputFiles;
  let list = null;
  const server = createServer(({ url }, response) => {
    const send = (type) =>
      response.writeHead(200, {
        "content-type": type,
        "content-security-policy": "default-src 'self'",
        "x-content-type-options": "nosniff",
      });
    if (url === "/page.js") send("text/javascript").end(bundle.text);
    else if (url === "/list.xml") {
      list = send("application/xml; charset=windows-1252");
      list.write("<list><n>1</n>");
    } else {
      if (url === "/more") list.end(Buffer.from("<text>\x80</text></list>", "latin1"));
      send("text/html").end('<!doctype html><script type="module" src="/page.js"></script>');
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const executablePath = process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });

  const page = await browser.newPage();
  page.on("pageerror", console.error);
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(JSON.parse(await page.textContent("output"))).toEqual({
    allowsEval: false,
    value: [{ kind: "n", value: 1 }],
    encoded: "<list><n>1</n></list>",
    counted: 1,
    streamed: [1, "€"],
    written: '<?xml version="1.0" encoding="ISO-8859-1"?><list><n>1</n></list>',
  });
});
