import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { PassThrough, Readable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import { x } from "@ambixml/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { brief, chunked, collect, textOf, utf8, XSI } from "./support/issues.js";

const entry = x.seq({ n: x.attr(x.int()) });
const statement = x.seq({ account: x.text(), entry: x.array(entry), total: x.int().optional() });
const File = x.element("file", x.seq({ id: x.attr(), statement: x.array(statement) }));
const XML =
  '<file id="f"><statement><account>A</account><entry n="1"/><entry n="2"/><total>3</total></statement><statement><account>B</account><entry n="4"/></statement></file>';
const HEAD = '<file id="f"><statement><account>A</account>';

/** A source that never ends, and tells how far it was read and whether it was closed. */
function endless(head, piece) {
  const state = { pulled: 0, closed: false };
  const stream = new ReadableStream(
    {
      pull: (controller) => controller.enqueue(state.pulled++ ? piece : head),
      cancel() {
        state.closed = true;
      },
    },
    { highWaterMark: 0 },
  );
  return [stream, state];
}

describe("decodeAsync", () => {
  test.each([
    ["a string", () => XML],
    ["bytes", () => utf8(XML)],
    ["an ArrayBuffer", () => utf8(XML).buffer],
    ["a Blob", () => new Blob([XML])],
    ["a Response", () => new Response(XML)],
    ["a Request", () => new Request("http://localhost/", { method: "POST", body: XML })],
    ["a web stream", () => new Blob([XML]).stream()],
    ["a Node stream", () => Readable.from(chunked(Buffer.from(XML), 5))],
    ["an iterable", () => chunked(XML, 3)],
  ])("reads %s", async (_, source) => {
    expect((await File.decodeAsync(source())).statement[1]).toEqual({ account: "B", entry: [{ n: 4 }] });
  });

  test("bad input is a result, and a failing source is thrown", async () => {
    for (const source of [new Response(null), 42, [{}], Promise.resolve(XML)])
      expect(brief(await File.safeDecodeAsync(source))).toEqual(["malformed"]);
    const broken = new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) });
    await expect(File.safeDecodeAsync(broken)).rejects.toThrow("reset");
  });

  test("an error closes the source", async () => {
    const [stream, state] = endless("<file id=''>", "</x>");
    await expect(File.decodeAsync(stream)).rejects.toThrow(x.CodecError);
    expect(state).toEqual({ pulled: 2, closed: true });
  });

  test("a server can still answer a request whose body was refused", async () => {
    const server = createServer(async (request, response) => {
      const { error } = await File.safeDecodeAsync(request);
      response.writeHead(400, { connection: "close" }).end(error.issues[0].code);
    });
    onTestFinished(() => server.close());
    await once(server.listen(0, "127.0.0.1"), "listening");
    const outgoing = request({ host: "127.0.0.1", port: server.address().port, method: "POST" });
    outgoing.write("<file></x>");
    const [reply] = await once(outgoing, "response");
    expect([reply.statusCode, String(await collect(reply))]).toEqual([400, "malformed"]);
  });

  test("an abort closes a source that is stalled, or not yet read", async () => {
    for (const signal of [AbortSignal.timeout(5), AbortSignal.abort()]) {
      const stalled = new PassThrough();
      await expect(File.decodeAsync(stalled, { signal })).rejects.toSatisfy(
        (error) => error === signal.reason,
      );
      expect(stalled.destroyed).toBe(true);
    }
  });
});

describe("decodeEach", () => {
  test.each([1, 7, 1000])("gives each record its context, in chunks of %i", async (size) => {
    const records = File.decodeEach(chunked(XML, size), entry);
    const seen = [];
    for await (const { n } of records) seen.push([n, records.context, records.ancestors]);
    const first = { account: "A", entry: [], total: 3 };
    expect(seen).toEqual([
      [1, { account: "A" }, [{ id: "f" }]],
      [2, { account: "A" }, [{ id: "f" }]],
      [4, { account: "B" }, [{ id: "f", statement: [first] }]],
    ]);
    expect(records.document).toEqual({ id: "f", statement: [first, { account: "B", entry: [] }] });
  });

  test("reads only as far as it is asked, and leaving closes the source", async () => {
    const [stream, state] = endless(HEAD, '<entry n="1"/>');
    const records = File.decodeEach(stream, entry);
    for await (const _ of records) {
      await delay(5);
      break;
    }
    expect(state).toEqual({ pulled: 2, closed: true });
    expect(() => records.document).toThrow("once the loop has run to its end");
  });

  test("an abort ends the loop, even with records waiting", async () => {
    const [stream, state] = endless(HEAD, '<entry n="1"/>'.repeat(10));
    const controller = new AbortController();
    let count = 0;
    const loop = async () => {
      for await (const _ of File.decodeEach(stream, entry, { signal: controller.signal }))
        controller.abort(new Error(`stop at ${++count}`));
    };
    await expect(loop()).rejects.toThrow("stop at 1");
    expect([count, state.closed]).toEqual([1, true]);
  });

  test.each(['<entry n="2"', '<entry n="2"></wrong>', '<entry n="x"/><entry n="3"/>'])(
    "throws at %s, after the records before it",
    async (tail) => {
      const seen = [];
      const loop = async () => {
        for await (const { n } of File.decodeEach(`${HEAD}<entry n="1"/>${tail}`, entry)) seen.push(n);
      };
      await expect(loop()).rejects.toThrow(x.CodecError);
      expect(seen).toEqual([1]);
    },
  );

  test("the safe form goes on after an invalid record, and ends with a fault outside them", async () => {
    const results = await collect(
      File.safeDecodeEach(`${HEAD}<entry n="x"/><entry n="2"/><total>x</total></statement></file>`, entry),
    );
    expect(results.map((result) => result.data ?? brief(result))).toEqual([
      ["invalid_value statement.0.entry.0.n"],
      { n: 2 },
      ["invalid_value statement.0.total"],
    ]);
  });

  test.each([
    ["<account>A", "<account><b/>", "unexpected statement.0.account"],
    ["<account>A</account>", "", "missing statement.0.account"],
    [' id="f"', "", "missing id"],
  ])("no record is yielded under a header with %j as %j", async (good, bad, issue) => {
    expect((await collect(File.safeDecodeEach(XML.replace(good, bad), entry))).map(brief)).toEqual([[issue]]);
  });

  test("an unknown variant is an invalid record, and groups and bounds stream", async () => {
    const item = x.any({ a: x.int() });
    const results = await collect(
      x.element("r", x.array(item).min(3)).safeDecodeEach("<r><a>1</a><z/><a>2</a></r>", item),
    );
    expect(results.map((result) => result.data?.value ?? brief(result))).toEqual([1, ["no_variant 1"], 2]);
    const pair = x.group(x.seq({ k: x.text(), v: x.int() }));
    expect(
      await collect(
        x.element("r", x.array(pair)).decodeEach("<r><k>a</k><v>1</v><k>b</k><v>2</v></r>", pair),
      ),
    ).toEqual([
      { k: "a", v: 1 },
      { k: "b", v: 2 },
    ]);
  });

  test("an unknown record does not hide a missing field", async () => {
    const item = x.any({ a: x.int() });
    const codec = x.element("r", x.all({ items: x.array(item), status: x.any({ ok: x.text() }) }));
    expect((await collect(codec.safeDecodeEach("<r><z/></r>", item))).map(brief)).toEqual([
      ["no_variant items.0"],
      ["missing status"],
    ]);
  });

  test("a recursive item is yielded whole", async () => {
    const node = x.seq({ node: x.array(x.lazy(() => node)) });
    expect(await collect(x.element("r", node).decodeEach("<r><node><node/></node></r>", node))).toEqual([
      { node: [{ node: [] }] },
    ]);
  });

  const batch = x.seq({ type: x.literal("batch"), entry: x.array(entry) });
  test.each([
    ["x.any", x.element("r", x.any({ batch, error: x.text() })), "<r><batch><type>batch</type>"],
    [
      "a discriminated union",
      x.element("r", x.discriminatedUnion("type", [x.seq({ type: x.literal("error") }), batch])),
      "<r><type>batch</type>",
    ],
    [
      "a union, once one option is left",
      x.element("r", x.union([x.text(), x.seq({ code: x.attr() }), batch])),
      "<r><type>batch</type>",
    ],
  ])("streams from inside %s without buffering it", async (_, codec, head) => {
    const [stream] = endless(head, '<entry n="1"/>');
    let count = 0;
    for await (const _ of codec.decodeEach(stream, entry, { limits: { unionBuffer: 500 } }))
      if (++count === 1000) break;
    expect(count).toBe(1000);
  });

  test("records of a union that stays undecided come once each, at its end", async () => {
    const codec = x.element(
      "r",
      x.union([x.seq({ entry: x.array(entry), a: x.int() }), x.seq({ entry: x.array(entry), b: x.int() })]),
    );
    const records = codec.decodeEach('<r><entry n="1"/><b>2</b></r>', entry);
    expect([await collect(records), records.document]).toEqual([[{ n: 1 }], { entry: [], b: 2 }]);
  });

  test("a check on the whole says that it saw no records", async () => {
    const codec = x.element(
      "r",
      x.seq({ entry: x.array(entry) }).refine((value) => value.entry.length > 0),
    );
    await expect(collect(codec.decodeEach('<r><entry n="1"/></r>', entry))).rejects.toThrow(
      "streamed array is empty",
    );
  });

  test("a kept record does not keep its chunk alive", () => {
    const script = `import { x } from "@ambixml/core";
      const item = x.seq({ a: x.attr(), d: x.decimal(), map: x.record(x.text()), mixed: x.mixed([x.element("b", x.int())]), others: x.rest() });
      const long = "a-text-of-more-than-13-characters";
      function* source() {
        yield "<r>";
        for (let i = 0; i < 2000; i++) yield \`<i a="\${long}"><d>1234567890123456.\${i}</d><map><\${long}>\${long}</\${long}></map>
          <mixed>\${long}</mixed><\${long} xmlns:p="\${long}" p:\${long}="\${long}">\${long}</\${long}></i>\${" ".repeat(30000)}\`;
        yield "</r>";
      }
      const kept = [];
      for await (const record of x.element("r", x.seq({ i: x.array(item) })).decodeEach(source(), item)) kept.push(record);
      gc();
      console.log(process.memoryUsage().heapUsed / 2000 / 30000, kept.length);`;
    const output = execFileSync(process.execPath, ["--expose-gc", "--input-type=module", "-e", script], {
      cwd: import.meta.dirname,
    });
    const [shareOfInput, count] = String(output).split(" ").map(Number);
    expect(count).toBe(2000);
    expect(shareOfInput).toBeLessThan(0.5);
  });
});

describe("encodeStream", () => {
  const file = (entries) => ({ id: "f", statement: [{ account: "A", entry: entries }] });

  function producer(limit = Number.POSITIVE_INFINITY) {
    const state = { made: 0, closed: false };
    async function* entries() {
      try {
        while (state.made < limit) yield { n: state.made++ };
      } finally {
        state.closed = true;
      }
    }
    return [entries(), state];
  }

  test("takes nested iterables, and reads what follows them only afterwards", async () => {
    let total = 0;
    function* entries(numbers) {
      for (const n of numbers) {
        total += n;
        yield { n };
      }
    }
    async function* statements() {
      yield {
        account: "A",
        entry: entries([1, 2]),
        get total() {
          return total;
        },
      };
      await delay(2);
      yield { account: "B", entry: new Set([{ n: 4 }]) };
    }
    expect(await textOf(File.encodeStream({ id: "f", statement: statements() }))).toBe(XML);
  });

  test("makes records only as they are read, and cancelling closes the producer", async () => {
    const [entries, state] = producer();
    const reader = File.encodeStream(file(entries)).getReader();
    await delay(5);
    expect(state.made).toBe(0);
    await reader.read();
    await delay(5);
    expect(state.made).toBeLessThan(2000);
    await reader.cancel();
    expect(state.closed).toBe(true);
  });

  test("does not hold back records while the producer waits", async () => {
    async function* entries() {
      yield { n: 1 };
      await new Promise(() => {});
    }
    const reader = File.encodeStream(file(entries())).getReader();
    expect(new TextDecoder().decode((await reader.read()).value)).toContain('<entry n="1"');
    await reader.cancel();
  });

  test("a producer that throws, an invalid record or a broken bound fails the stream", async () => {
    async function* throwing() {
      yield* producer(5000)[0];
      throw new Error("database gone");
    }
    await expect(textOf(File.encodeStream(file(throwing())))).rejects.toThrow("database gone");
    const [entries, state] = producer();
    const small = x.element("r", x.seq({ entry: x.array(x.seq({ n: x.int().max(3000) })).min(1) }));
    await expect(textOf(small.encodeStream({ entry: entries }))).rejects.toThrow("entry[3001].n");
    expect(state).toEqual({ made: 3002, closed: true });
    await expect(textOf(small.encodeStream({ entry: producer(0)[0] }))).rejects.toThrow("at least 1");
  });

  test("iterables work inside unions and refinements, which see their items", async () => {
    const sum = (value) => value.entry.reduce((total, { n }) => total + n, 0) === value.total;
    const codec = x.element(
      "r",
      x.union([x.seq({ error: x.text() }), statement.refine(sum, "Wrong total.")]),
    );
    const write = (total) => textOf(codec.encodeStream({ account: "", entry: producer(3)[0], total }));
    expect(await write(3)).toBe(
      '<r><account/><entry n="0"/><entry n="1"/><entry n="2"/><total>3</total></r>',
    );
    await expect(write(4)).rejects.toThrow("Wrong total.");
  });

  test("prefixes that only late records use are on the root, and the encoding holds throughout", async () => {
    const codec = x.element("r", x.seq({ v: x.array(x.text().nullable()) }));
    const v = [...new Array(5000).fill("é€"), null];
    const bytes = await new Response(
      codec.encodeStream({ v: v.values() }, { encoding: "ISO-8859-1" }),
    ).arrayBuffer();
    expect(Buffer.from(bytes).toString("latin1")).toBe(
      `<?xml version="1.0" encoding="ISO-8859-1"?><r ${XSI}>${"<v>é&#8364;</v>".repeat(5000)}<v xsi:nil="true"/></r>`,
    );
  });
});
