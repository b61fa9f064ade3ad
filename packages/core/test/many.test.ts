import { once } from "node:events";
import { connect, createServer } from "node:net";
import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";

const Event = x.element("ev", x.seq({ n: x.attr(x.int()).optional(), text: x.content(x.text()) }));
const DECLARATION = '<?xml version="1.0"?>';

/** The text of each document, or the code and the place of its issue. It must not depend on where the chunks break. */
async function outcomes(input, options?) {
  const all = [];
  for (const chunks of [[input], Array.from({ length: input.length }, (_, at) => input.slice(at, at + 1))]) {
    const found = [];
    for await (const { data, error } of x.safeDecodeMany(Event, chunks, options))
      found.push(
        data?.text ?? error.issues.map(({ code, line, column }) => `${code} ${line}:${column}`).join(),
      );
    all.push(found);
  }
  expect(all[1]).toEqual(all[0]);
  return all[0];
}

test.each([
  ["", []],
  [" \n<!-- c -->\n", []],
  ["<ev>1</ev><ev>2</ev>", ["1", "2"]],
  [`\uFEFF${DECLARATION}<ev>1</ev>\n<!-- c -->\n\uFEFF${DECLARATION}\n<ev/><?p?>`, ["1", ""]],
  ['<ev u="/>"><![CDATA[</ev>]]><!-- </ev> --><?p </ev>?><ev></ev><ev/></ev ><ev>2</ev>', ["</ev>", "2"]],
  ['<!DOCTYPE ev [<!ENTITY e "]>"><!-- \' -->]><ev>&e;</ev><ev>&e;</ev>', ["]>", "malformed 1:59"]],
  [
    '<ev>é</ev><ev n="x"/>\r\n<other><ev/></other><ev>3</ev>',
    ["é", "invalid_value 1:11", "unexpected 2:1", "3"],
  ],
  ["<ev>1</ev>junk<ev>R&D</ev><ev>3</ev>", ["1", "malformed 1:11", "malformed 1:20", "3"]],
  [`${DECLARATION}<ev n="1\n${DECLARATION}<ev>2</ev><ev>3`, ["malformed 2:1", "2", "malformed 2:37"]],
  ["<ev>1</ve><ev>2</ev><ev>3</ev>", ["malformed 1:6", "malformed 1:14"]],
  ["<ev>1</ev><e<ev>2</ev>", ["1", "malformed 1:13", "malformed 1:16"]],
  ["<init> failed <ev>2</ev>", ["unexpected 1:1", "malformed 1:25"]],
  [`${DECLARATION}<ev>1</evv><ev>2</ev>`, ["malformed 1:27", "malformed 1:43"]],
  [`<?xml v${DECLARATION}<ev>2</ev>`, ["malformed 1:8", "2"]],
  ["<ev>1\n<ev>2</ev>", ["malformed 2:11", "malformed 2:11"]],
  ["<ev>1</ev><!-- c", ["1", "malformed 1:17"]],
  ["<ev>1</ev><", ["1", "malformed 1:12"]],
])("%j", async (text, expected) => {
  expect(await outcomes(text)).toEqual(expected);
  expect(await outcomes(Buffer.from(text))).toEqual(expected);
  expect(await outcomes(Buffer.from(text, "utf16le"))).toEqual(expected);
});

test("each document has its own encoding, or with no declaration that of the one before", async () => {
  const latin = Buffer.from('<?xml version="1.0" encoding="latin1"?><ev>é</ev><ev>è</ev>', "latin1");
  expect(await outcomes(Buffer.concat([latin, Buffer.from(`${DECLARATION}<ev>支</ev>`)]))).toEqual([
    "é",
    "è",
    "支",
  ]);
});

test("a byte-order mark decides, and junk decides nothing", async () => {
  expect(await outcomes(Buffer.from("\uFEFF<!-- c --><ev>é</ev><ev>è</ev>"), { encoding: "latin1" })).toEqual(
    ["é", "Ã¨"],
  );
  expect(await outcomes(Buffer.from("<ev>1</ev>\0<ev>2</ev>j\0<ev>3</ev>"))).toEqual([
    "1",
    "2",
    "malformed 1:22",
    "3",
  ]);
});

test("limits hold for each document", async () => {
  const options = { limits: { depth: 1 } };
  expect(await outcomes("<ev><ev/></ev><ev>2</ev>", options)).toEqual(["limit 1:5", "2"]);
});

test("a document from a socket comes before the next is sent, and an invalid one throws and closes it", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const socket = connect(server.address().port, "127.0.0.1");
  const [peer] = await once(server, "connection");
  peer.write(`${DECLARATION}<ev n="1"/>`);
  const seen = [];
  const reading = async () => {
    for await (const { n } of x.decodeMany(Event, socket)) {
      seen.push(n);
      peer.write(`${DECLARATION}<ev n="${n < 3 ? n + 1 : "x"}"/>`);
    }
  };
  await expect(reading()).rejects.toThrow(x.CodecError);
  expect([seen, socket.destroyed]).toEqual([[1, 2, 3], true]);
  peer.destroy();
  server.close();
});

test.each(["return", "abort"])("%s closes a source that is silent", async (way) => {
  let isCancelled = false;
  const source = new ReadableStream({
    cancel() {
      isCancelled = true;
    },
  });
  const controller = new AbortController();
  const events = x.decodeMany(Event, source, { signal: controller.signal })[Symbol.asyncIterator]();
  const next = events.next();
  if (way === "abort") controller.abort(new Error("Enough."));
  else await events.return();
  expect(await next.catch(({ message }) => message)).toEqual(
    way === "abort" ? "Enough." : { done: true, value: undefined },
  );
  expect(isCancelled).toBe(true);
});

describe("bytes are divided by their encoding", () => {
  const Text = x.element("a", x.text());
  async function textsIn(bytes) {
    const read = async (source) => {
      const found = [];
      for await (const text of x.decodeMany(Text, source)) found.push(text);
      return found;
    };
    const whole = await read(bytes);
    expect(await read([...bytes].map((byte) => Uint8Array.of(byte)))).toEqual(whole);
    return whole;
  }

  test.each(["\0", "\0\0", "\0\0\0", "\n\0", "\0\n\0", ""])("after %j", async (start) => {
    const text = `${start}<a>1</a>\0<a>2</a>`;
    const wide = Buffer.from(text, "utf16le");
    for (const bytes of [Buffer.from(text), wide, Buffer.from(wide).swap16()])
      expect(await textsIn(bytes)).toEqual(["1", "2"]);
  });

  test.each([
    ["Shift_JIS", "\x83\x5D", "ゾ"],
    ["GBK", "\x81\x5D", "乚"],
  ])("in %s, the second byte of a character does not end CDATA", async (encoding, bytes, character) => {
    const text = `<?xml version="1.0" encoding="${encoding}"?><a><![CDATA[${bytes}]></a>${bytes}]]></a><a>2</a>`;
    expect(await textsIn(Buffer.from(text, "latin1"))).toEqual([`${character}]></a>${character}`, "2"]);
  });
});
