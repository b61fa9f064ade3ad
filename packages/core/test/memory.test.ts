import { describe, expect, test } from "vitest";
import { withHeap } from "../../../test/capped.js";

const MEBI = 2 ** 20;
const run = (megabytes, program) => withHeap(megabytes, import.meta.dirname, program);
const CODECS = {
  text: 'x.element("r", x.text())',
  attribute:
    'x.element("r", x.seq({ a: x.attr() })).transform({ decode: ({ a }) => a, encode: (a) => ({ a }) })',
  markup: 'x.element("r", x.innerXml())',
  base64: 'x.element("r", x.base64())',
};

describe("a value of millions of pieces fits in 128 MB", () => {
  // The codec, the document with … for the pieces, a piece, millions of them, and the length that each is read as.
  test.concurrent.each([
    ["attribute", '<r a="…"/>', "\n", 8, 1],
    ["text", "<r>…</r>", "\r", 8, 1],
    ["text", "<r>…</r>", "&lt;", 4, 1],
    ["text", "<r><![CDATA[…]]></r>", "]", 8, 1],
    ["text", "<r><!--…--></r>", "-a", 4, 0],
    ["text", "<r><?p …?></r>", "?", 8, 0],
    ["text", "<r>…</r>", "a<?p?>", 4, 1],
    ["text", "<!DOCTYPE r […]><r/>", "\r", 8, 0],
    ["text", '<!DOCTYPE r [<!ENTITY e "…">]><r>&e;</r>', "&#65;", 1.5, 1],
    ["text", '<!DOCTYPE r [<!ENTITY e "…">]><r>&e;</r>', "&lt;", 1.5, 1],
    ["attribute", '<!DOCTYPE r [<!ENTITY e "…">]><r a="&e;"/>', "\n", 7, 1],
    ["attribute", '<!DOCTYPE r [<!ATTLIST r a NMTOKENS #IMPLIED>]><r a="…"/>', "a  a", 3, 3],
    ["markup", "<r>…</r>", "&lt;", 2, 4],
    ["markup", "<r>…</r>", "<a/>", 1, 4],
    ["base64", "<r>…</r>", "AAAA\n", 2, 3],
  ])("%s: %j with %j", async (codec, document, piece, millions, length) => {
    const count = millions * MEBI;
    const input = `${JSON.stringify(document.split("…"))}.join(${JSON.stringify(piece)}.repeat(${count}))`;
    expect(await run(128, `return ${CODECS[codec]}.decode(${input}).length`)).toBe(count * length);
  });

  test.concurrent("so do many values of thousands each", async () => {
    const program = `
      const values = x.element("r", x.seq({ a: x.array(x.seq({ v: x.attr() })) }));
      return values.decode("<r>" + ('<a v="' + "\\n".repeat(8192) + '"/>').repeat(1024) + "</r>").a.length`;
    expect(await run(128, program)).toBe(1024);
  });

  test.concurrent("markup of many elements is written", async () => {
    expect(await run(128, `return ${CODECS.markup}.encode("<a/>".repeat(500_000)).length`)).toBe(2_000_007);
  });

  test.concurrent("a child is added after millions of lines", async () => {
    const program = `
      const Pair = x.element("r", x.seq({ a: x.int(), b: x.int().optional() }));
      return x.edit(Pair, "<r><a>1</a>" + "\\n".repeat(3e6) + "</r>", () => ({ a: 1, b: 2 })).replace(/\\s+/g, "")`;
    expect(await run(128, program)).toBe("<r><a>1</a><b>2</b></r>");
  });

  test.concurrent("and an edit of a text of 8 MB", async () => {
    const program = `
      const words = "a word ".repeat(1_200_000);
      return x.edit(${CODECS.text}, "<r>" + words + "</r>", (text) => "<" + text + "!") === "<r>&lt;" + words + "!</r>"`;
    expect(await run(128, program)).toBe(true);
  });
});

describe("what is kept of an input of 200 MB does not hold it in 64 MB", () => {
  const ID = '"an-id-that-is-long-" + at';

  test.concurrent("an id from each document of a stream", async () => {
    const program = `
      function* source() {
        for (let at = 0; at < 5000; at++) yield '<r id="' + ${ID} + '"><n>' + ${ID} + "</n><u>" + "-".repeat(40_000) + "</u></r>";
      }
      const kept = [];
      for await (const value of x.decodeMany(x.element("r", x.seq({ id: x.attr(), n: x.text() })), source())) kept.push(value);
      return kept.at(-1)`;
    expect(await run(64, program)).toEqual({ id: "an-id-that-is-long-4999", n: "an-id-that-is-long-4999" });
  });

  test.concurrent("an error for each document", async () => {
    const program = `
      const Counts = x.element("r", x.record(x.int()));
      const kept = [];
      for (let at = 0; at < 200; at++) {
        const name = ${ID};
        kept.push(Counts.safeDecode("<r><" + name + ">no</" + name + "><!--" + " ".repeat(1e6) + "--></r>").error);
      }
      return kept.at(-1).issues[0].path`;
    expect(await run(64, program)).toEqual(["an-id-that-is-long-199"]);
  });
});
