import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";

const codesOf = (result) => result.error?.issues.map(({ code }) => code);

describe(".declare()", () => {
  const [nfe, tfd] = [x.ns("urn:nfe"), x.ns("urn:tfd", { prefix: "tfd" })];

  test("repeats what is inherited, on every item", () => {
    const note = x.element("NFe", x.seq({ n: x.int() })).declare(nfe);
    const Proc = x.element(
      nfe("proc"),
      x.seq({
        g: x.seq({
          first: x.int(),
          notes: x.array(note),
          sum: x.element("sum", x.int()).optional().declare(nfe),
        }),
      }),
    );
    const value = { g: { first: 0, notes: [{ n: 1 }, { n: 2 }], sum: 3 } };
    const xml =
      '<proc xmlns="urn:nfe"><g><first>0</first><NFe xmlns="urn:nfe"><n>1</n></NFe><NFe xmlns="urn:nfe"><n>2</n></NFe><sum xmlns="urn:nfe">3</sum></g></proc>';
    expect(Proc.encode(value)).toBe(xml);
    expect(Proc.decode(xml)).toEqual(value);
  });

  test("puts nothing on the root, in a stream or an edit either", async () => {
    const stamp = x.element(tfd("Stamp"), x.seq({ id: x.attr(tfd("id")), at: x.int() })).declare(tfd);
    const Bill = x.element("bill", x.seq({ stamp: x.array(stamp) }));
    const stamps = [{ id: "a", at: 1 }];
    const xml = '<bill><tfd:Stamp xmlns:tfd="urn:tfd" tfd:id="a"><tfd:at>1</tfd:at></tfd:Stamp></bill>';
    expect(Bill.encode({ stamp: stamps })).toBe(xml);
    expect(await new Response(Bill.encodeStream({ stamp: stamps.values() })).text()).toBe(xml);
    expect(x.edit(Bill, "<bill/>", () => ({ stamp: stamps }))).toBe(xml);
  });

  test("its prefix is used inside, even by names that have another", () => {
    const Root = x.element(
      "r",
      x.element(x.ns("urn:tfd", { prefix: "t" })("a"), x.int()).declare(tfd, x.xsi),
    );
    expect(Root.encode(1)).toBe(
      '<r><tfd:a xmlns:tfd="urn:tfd" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">1</tfd:a></r>',
    );
  });

  test.each([
    [() => x.element("a", x.int()).declare("urn:a"), "takes namespaces"],
    [() => x.element(nfe("a"), x.int()).declare(nfe, x.ns("urn:b")), "two namespaces with no prefix"],
    [() => x.element("a", x.int()).declare(nfe).encode(1), "needs a prefix"],
    [() => x.wildcard().declare(nfe), "is for an x.element()"],
  ])("mistake %#", (define, message) => expect(define).toThrow(message));
});

describe('aliases: "*"', () => {
  const any = x.ns("", { aliases: "*" });
  const atom = x.ns("urn:atom", { prefix: "atom" });
  const Feed = x.element(
    any("rss"),
    x.all({ link: x.text(), self: x.element(atom("link"), x.text()).optional() }),
  );

  test.each(["", ' xmlns="urn:unforeseen"'])(
    "reads <rss%s>, and a name that lists a namespace wins",
    (declaration) => {
      const value = Feed.decode(
        `<rss${declaration} xmlns:a="urn:atom"><a:link>s</a:link><link>l</link></rss>`,
      );
      expect(value).toEqual({ link: "l", self: "s" });
      expect(Feed.encode(value)).toBe(
        '<rss xmlns:atom="urn:atom"><link>l</link><atom:link>s</atom:link></rss>',
      );
    },
  );

  test("two nodes that fit one field are an issue", () => {
    expect(codesOf(Feed.safeDecode('<rss><link/><link xmlns="urn:b"/></rss>'))).toEqual(["duplicate"]);
    const Item = x.element("i", x.seq({ id: x.attr(any("id")) }));
    expect(codesOf(Item.safeDecode('<i xmlns:a="urn:a" id="1" a:id="2"/>'))).toEqual(["duplicate"]);
    expect(Item.decode('<i id="1" xml:id="b"/>')).toEqual({ id: "1" });
  });

  test("without it, the error names it", () => {
    expect(() => x.element("rss", x.text()).decode('<rss xmlns="urn:a"/>')).toThrow(/aliases.*"\*"/);
  });
});

describe("instructions", () => {
  const A = x.element("a", x.int());

  test("stand between the declaration and the DOCTYPE", () => {
    const instructions = [{ target: "xml-stylesheet", data: 'href="a.xsl?b&c>"' }, { target: "p" }];
    expect(A.encode(1, { instructions, declaration: true, doctype: "a", indent: 2 }).split("\n")).toEqual([
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<?xml-stylesheet href="a.xsl?b&c>"?>',
      "<?p?>",
      "<!DOCTYPE a>",
      "<a>1</a>",
    ]);
  });

  test.each([
    { target: "p", data: "?><b/><?p" },
    { target: "p", data: "\0" },
    { target: "XML" },
    { target: "p?><b/><?p" },
    { target: "a:b" },
  ])("%j is refused", (instruction) =>
    expect(() => A.encode(1, { instructions: [instruction] })).toThrow(/^instructions: /),
  );

  test("a character that the encoding lacks is an issue", () => {
    expect(
      codesOf(A.safeEncode(1, { encoding: "latin1", instructions: [{ target: "p", data: "支" }] })),
    ).toEqual(["encoding"]);
  });
});

describe('x.verbatim with write: "source"', () => {
  const sp = x.ns("urn:p", { prefix: "p" });
  const signed = (element) => x.verbatim(element, { write: "source" });
  const response = signed(x.element(sp("Response"), x.seq({ n: x.number() })));
  const Message = x.element("m", x.seq({ response }));
  const source = "<sp:Response  xmlns:sp='urn:p'>\r\n<sp:n>+1.50</sp:n><!-- c --><Signature/></sp:Response>";
  const refusal = (codec, given, options?) =>
    codec
      .safeEncode({ response: given }, options)
      .error?.issues.map(({ path, message }) => `${path.join(".")}: ${message}`)[0];

  test("passes it on exactly as it came", async () => {
    const value = Message.decode(`<m>${source}</m>`);
    expect(Message.encode(value, { indent: 1 })).toBe(`<m>\n ${source}\n</m>`);
    expect(response.encode(value.response)).toBe(source);
    expect(await new Response(Message.encodeStream(value)).text()).toBe(`<m>${source}</m>`);
    expect(Message.encode({ response: { value: { n: 2 } } })).toBe(
      '<m xmlns:p="urn:p"><p:Response><p:n>2</p:n></p:Response></m>',
    );
  });

  test.each([
    [{ n: 2 }, source, "decodes to another value"],
    [{ n: 1.5 }, `${source}<!-- c -->`, "one element"],
    [{ n: 1.5 }, `<?xml version="1.0"?>${source}`, "one element"],
    [{ n: 1.5 }, `${source}</m><m>`, "does not decode"],
    [{ n: 1 }, "<q:Response><q:n>1</q:n></q:Response>", "prefix q is not declared"],
  ])("%j with %j is refused", (value, text, message) => {
    expect(refusal(Message, { value, source: text })).toMatch(new RegExp(`^response.source: .*${message}`));
  });

  test("plain shapes around it and inside it are written as ever", () => {
    const row = x.seq({ n: x.attr() });
    const Rows = x.element(
      "r",
      x.seq({ a: row, k: x.array(signed(x.element("k", x.seq({ b: x.array(row) })))), z: row }),
    );
    const xml = `<r><a n="0"/><k><b n='1'/><b n='2'/></k><k ></k><z n="3"/></r>`;
    expect(Rows.encode(Rows.decode(xml))).toBe(xml);
  });

  test("it is read in the scope of its place", () => {
    const given = { value: { n: 1 }, source: "<p:Response><p:n>01</p:n></p:Response>" };
    expect(Message.encode({ response: given })).toBe(`<m xmlns:p="urn:p">${given.source}</m>`);
    const Inside = x.element(
      x.ns("urn:m")("m"),
      x.seq({ response: signed(x.element(x.ns("")("r"), x.int())) }),
    );
    expect(refusal(Inside, { value: 1, source: "<r>1</r>" })).toMatch('in the namespace "urn:m"');
  });

  test("the value has its checks, and a union reads the source back", () => {
    expect(refusal(Message, { value: { n: "1" }, source })).toMatch(/^response.value.n: /);
    const Either = x.element(
      "m",
      x.union([
        x.seq({ response: x.element(sp("Response"), x.raw()), k: x.attr().optional() }).strict(),
        x.seq({ response }),
      ]),
    );
    expect(codesOf(Either.safeEncode({ response: { value: { n: 1.5 }, source } }))).toEqual([
      "ambiguous_variant",
    ]);
  });
});

describe("tolerate", () => {
  const Item = x.element("i", x.seq({ a: x.attr().optional(), title: x.text().optional() }));
  const ALL = ["bare-ampersand", "control-characters", "undeclared-prefix"];

  test.each([
    [
      "bare-ampersand",
      '<i a="?x=1&y=2;&"><title>R&D &amp; &&#65; &; &1;&</title></i>',
      { a: "?x=1&y=2;&", title: "R&D & &A &; &1;&" },
    ],
    [
      "control-characters",
      '<i a="\x01"><title>b&#x4;\x1B<![CDATA[\x02]]>&#0;</title></i>',
      { a: "\x01", title: "b\x04\x1B\x02\0" },
    ],
    ["undeclared-prefix", '<i m:a="1"><itunes:title>no</itunes:title><title>t</title></i>', { title: "t" }],
  ])("%s relaxes that one rule, however the text is cut", async (name, xml, value) => {
    expect(Item.decode(xml, { tolerate: [name] })).toEqual(value);
    expect(await Item.decodeAsync([...xml], { tolerate: [name] })).toEqual(value);
    expect(() => Item.decode(xml, { tolerate: ALL.filter((other) => other !== name) })).toThrow(
      `tolerate: ["${name}"]`,
    );
  });

  test.each([
    "<i>&nbsp;</i>",
    "<i>&#xZ;</i>",
    "<i>\uFFFF</i>",
    "<i>&#xD800;</i>",
    "<i\x01/>",
    "<i a='<'/>",
    "<i><xmlns:a/></i>",
  ])("%j stays malformed", (xml) => {
    expect(codesOf(Item.safeDecode(xml, { tolerate: ALL }))).toEqual(["malformed"]);
  });

  test("an undeclared prefix fits no field, and can be kept and written", () => {
    const options = { tolerate: ["undeclared-prefix"] };
    const Loose = x.element(
      x.ns("", { aliases: "*" })("i"),
      x.seq({ title: x.text().optional(), rest: x.rest() }),
    );
    expect(Loose.encode(Loose.decode("<i><it:title/></i>", options))).toBe(
      '<i><it:title xmlns:it="urn:ambixml:undeclared:it"/></i>',
    );
    expect(codesOf(Item.safeDecode("<i><it:title/></i>", { ...options, unknown: "error" }))).toEqual([
      "unexpected",
    ]);
  });

  test("markup comes well-formed but for its control characters", () => {
    expect(x.element("a", x.innerXml()).decode("<a>R&D\x04<b/></a>", { tolerate: ALL })).toBe(
      "R&amp;D&#4;<b/>",
    );
  });

  test("an unknown name is a mistake", () => {
    expect(() => Item.decode("<i/>", { tolerate: ["ampersand"] })).toThrow(TypeError);
  });
});
