import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { x } from "@ambixml/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { collect, textOf } from "./support/issues.js";

const { element: E, seq: S } = x;
const Text = E("t", x.text());

/** Starts a server on loopback that answers with what `answer` gives. Gives a function that posts to it over one connection. */
async function serve(answer) {
  const server = createServer(async (incoming, response) => response.end(await answer(incoming)));
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  onTestFinished(() => {
    agent.destroy();
    server.close();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return async (body, { headers = {}, end = true } = {}) => {
    const outgoing = request({
      host: "127.0.0.1",
      port: server.address().port,
      method: "POST",
      headers,
      agent,
    });
    outgoing.on("error", () => {})[end ? "end" : "write"](body);
    const [reply] = await once(outgoing, "response");
    return String(await collect(reply));
  };
}

describe("a source", () => {
  test("that fails after an abort does not end the process", () => {
    const script = `import { createReadStream } from "node:fs"; import { x } from "@ambixml/core";
      const item = x.int(); const codec = x.element("r", x.seq({ item: x.array(item) }));
      await codec.decodeAsync(createReadStream("missing"), { signal: AbortSignal.abort() }).catch((e) => console.log(e.name));
      const records = codec.decodeEach(createReadStream("missing"), item);
      await new Promise((resolve) => setTimeout(resolve, 50));
      await records.next().catch((e) => console.log(e.code));`;
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: import.meta.dirname,
    });
    expect(String(output)).toBe("AbortError\nENOENT\n");
  });

  test.each([() => AbortSignal.timeout(10), () => AbortSignal.abort()])(
    "%#: that is a request can be answered after an abort",
    async (signal) => {
      const answer = (incoming) => Text.decodeAsync(incoming, { signal: signal() }).catch(() => "too slow");
      expect(await (await serve(answer))("<t>", { end: false })).toBe("too slow");
    },
  );

  test("that is a refused request leaves its connection fit for the next", async () => {
    const post = await serve(async (incoming) => (await Text.safeDecodeAsync(incoming)).data ?? "refused");
    expect([await post(`<wrong>${"<a/>".repeat(100_000)}</wrong>`), await post("<t>next</t>")]).toEqual([
      "refused",
      "next",
    ]);
  });

  test("that is a Node message has its charset heeded", async () => {
    const body = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><t>é</t>');
    const headers = { "content-type": "text/xml; charset=utf-8" };
    expect(await (await serve((incoming) => Text.decodeAsync(incoming)))(body, { headers })).toBe("é");
  });
});

describe("encodeStream closes every producer", () => {
  const numbers = x.array(x.int());
  const codec = E("r", S({ id: x.attr(x.int()), a: numbers, part: x.array(S({ b: numbers, c: numbers })) }));
  const producers = (count, items = [1]) => Array.from({ length: count }, () => Readable.from(items));
  const areClosed = (streams) =>
    expect(streams.map((stream) => stream.destroyed)).toEqual(streams.map(() => true));

  test("when it is cancelled before the first read", async () => {
    const [a, b, undeclared] = producers(3);
    await codec.encodeStream({ id: 1, a, part: [{ b, c: [] }], undeclared }).cancel();
    areClosed([a, b]);
    expect(undeclared.destroyed).toBe(false);
  });

  test("when it is cancelled while one is idle", async () => {
    let cancelled = false;
    const web = new ReadableStream({
      cancel() {
        cancelled = true;
      },
    });
    const idle = new PassThrough({ objectMode: true });
    for (const a of [idle, web]) {
      const reader = codec.encodeStream({ id: 1, a, part: [] }).getReader();
      await reader.read();
      await reader.cancel();
    }
    await delay(1);
    expect([idle.destroyed, cancelled]).toEqual([true, true]);
  });

  test("after an invalid header or option", async () => {
    for (const [id, options] of [["one"], [1, { indent: "x" }]]) {
      const [a, b] = producers(2);
      await expect(textOf(codec.encodeStream({ id, a, part: [{ b, c: [] }] }, options))).rejects.toThrow(
        "Expected",
      );
      areClosed([a, b]);
    }
  });

  test("inside a Set", async () => {
    const [b] = producers(1);
    await codec.encodeStream({ id: 1, a: [], part: new Set([{ b, c: [] }]) }).cancel();
    areClosed([b]);
  });

  test("after an invalid record: later ones, those inside an item, and those behind a transform", async () => {
    const [b, c] = producers(2, ["one", 2]);
    await expect(textOf(codec.encodeStream({ id: 1, a: [], part: [{ b, c }].values() }))).rejects.toThrow(
      "part[0].b[0]",
    );
    areClosed([b, c]);
    const streams = producers(2, ["one", 2]);
    const pair = E(
      "r",
      S({ b: numbers, c: numbers }).transform({ decode: Object.values, encode: ([b, c]) => ({ b, c }) }),
    );
    await expect(textOf(pair.encodeStream(streams))).rejects.toThrow("b[0]");
    areClosed(streams);
  });

  test("after an invalid record: those behind the transform of a repeated group", async () => {
    const streams = producers(2, ["one", 2]);
    const pair = x
      .group(S({ b: numbers, c: numbers }))
      .transform({ decode: Object.values, encode: ([b, c]) => ({ b, c }) });
    await expect(textOf(E("r", x.array(pair)).encodeStream([streams]))).rejects.toThrow("b[0]");
    areClosed(streams);
  });
});

test("decodeEach tells two arrays of the same scalar apart", async () => {
  const [first, second] = [x.int(), x.int()];
  const codec = E("r", S({ a: x.array(first), b: x.array(second) }));
  expect(await collect(codec.decodeEach("<r><a>1</a><b>2</b></r>", second))).toEqual([2]);
});

test("a long list in a record's context is as it stood when the record began", async () => {
  const entry = x.int();
  const codec = E("r", S({ s: x.array(S({ entry: x.array(entry) })) }));
  const records = codec.decodeEach(`<r>${"<s><entry>1</entry></s>".repeat(150)}</r>`, entry);
  const ancestors = [];
  for await (const _ of records) ancestors.push(records.ancestors[0]);
  expect(ancestors.map(({ s = [] }) => s.length)).toEqual(ancestors.map((_, at) => at));
});
