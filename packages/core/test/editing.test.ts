import { x } from "@ambixml/core";
import { describe, expect, test } from "vitest";

const lines = (...all) => all.join("\n");
/** A change that gives the fields these values. */
const set = (fields) => (value) => void Object.assign(value, fields);
const issuesOf = (result) => result.error?.issues.map(({ code, path }) => [code, path.join(".")]);

describe("values", () => {
  const Config = x.element(
    "cfg",
    x.seq({ host: x.text().optional(), port: x.int(), rate: x.number().optional() }),
  );

  test.each([
    ["<cfg><!-- c --><port>80</port></cfg>", "<cfg><!-- c --><port>8443</port></cfg>"],
    ["<cfg><port\n> 080 <!-- c --></port ></cfg>", "<cfg><port\n> 8443 <!-- c --></port ></cfg>"],
    ["<cfg><port><![CDATA[80]]></port></cfg>", "<cfg><port><![CDATA[8443]]></port></cfg>"],
    ["<cfg><port>80</port><rate>+1.50</rate></cfg>", "<cfg><port>8443</port><rate>+1.50</rate></cfg>"],
    [
      '\uFEFF<?xml version="1.0"?><!DOCTYPE cfg [<!ENTITY h "a">]><?p?><cfg><host>&h;</host><port>80</port></cfg>\r\n',
      '\uFEFF<?xml version="1.0"?><!DOCTYPE cfg [<!ENTITY h "a">]><?p?><cfg><host>&h;</host><port>8443</port></cfg>\r\n',
    ],
  ])("%j", (source, expected) => {
    expect(x.edit(Config, source, set({ port: 8443 }))).toBe(expected);
    expect(x.edit(Config, source, (config) => ({ ...config, port: 8443 }))).toBe(expected);
    expect(x.edit(Config, source, set({ port: 80 }))).toBe(source);
  });

  test("a text keeps its attribute, and the references and line ends in the words that stay", () => {
    const Note = x.element("Note", x.text());
    const source =
      '<!DOCTYPE Note [<!ENTITY us "Acme">]><Note languageID="en">&#169; &us;\r\n2020 a>b</Note>';
    expect(x.edit(Note, source, (note) => note.replace("2020", "<2021>\n"))).toBe(
      source.replace("2020", "&lt;2021&gt;\r\n"),
    );
  });

  test("comments stay between their words when both ends of a text change", () => {
    const change = (text) => text.replace("one", "1").replace("six", "6");
    const source = "<a>one two <!--b-->three four<?p?> five six</a>";
    expect(x.edit(x.element("a", x.text()), source, change)).toBe(change(source));
  });

  test("new markup gets the line ends of a CRLF file", () => {
    const Page = x.element("p", x.seq({ a: x.innerXml(), b: x.innerXml().optional() }));
    expect(x.edit(Page, "<p>\r\n<a>1</a>\r\n</p>", set({ a: "<i/>\n2", b: "3\n4" }))).toBe(
      "<p>\r\n<a><i/>\r\n2</a>\r\n<b>3\r\n4</b>\r\n</p>",
    );
  });

  test("a new prefix is declared where the codec declares it, once it is needed", () => {
    const n = x.ns("urn:n", { prefix: "n" });
    const inner = x.seq({ v: x.int(), b: x.array(x.element(n("b"), x.int())) });
    const Root = x.element("r", x.seq({ a: inner })).declare(n);
    const edit = (fields) => x.edit(Root, "<r><a><v>1</v></a></r>", ({ a }) => set(fields)(a));
    expect(edit({ b: [1, 2] })).toBe('<r xmlns:n="urn:n"><a><v>1</v><n:b>1</n:b><n:b>2</n:b></a></r>');
    expect(edit({ v: 2 })).toBe("<r><a><v>2</v></a></r>");
  });

  test("new text that would join the old into other markup is written whole", () => {
    expect(x.edit(x.element("a", x.text()), "<a>b >c</a>", () => "]]>c")).toBe("<a>]]&gt;c</a>");
  });

  test("an empty element that was read as absent takes the value", () => {
    expect(x.edit(Config, '<cfg><port>1</port><rate unit="s" /></cfg>', set({ rate: 2 }))).toBe(
      '<cfg><port>1</port><rate unit="s">2</rate></cfg>',
    );
  });

  test("null comes and goes", () => {
    const Row = x.element("r", x.seq({ a: x.int().nullable() }));
    const xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
    expect(x.edit(Row, `<r ${xsi}><a xsi:nil="1"/></r>`, set({ a: 1 }))).toBe(`<r ${xsi}><a>1</a></r>`);
    expect(x.edit(Row, "<r><a>1</a></r>", set({ a: null }))).toBe(`<r><a xsi:nil="true" ${xsi}></a></r>`);
  });

  test("a default is written only once it changes, and a default list whole", () => {
    const Job = x.element(
      "job",
      x.seq({
        n: x.attr(x.int()).default(1),
        tries: x.int().default(3),
        tag: x.array(x.text()).default(["a"]),
      }),
    );
    expect(x.edit(Job, "<job/>", set({ n: 2 }))).toBe('<job n="2"/>');
    expect(x.edit(Job, "<job/>", (job) => void job.tag.push("b"))).toBe(
      "<job><tag>a</tag><tag>b</tag></job>",
    );
  });

  test("what a .catch() has stood in for stays until it is changed", () => {
    const Size = x.element(
      "s",
      x.seq({ n: x.int(), box: x.seq({ w: x.int(), h: x.int() }).catch({ w: 0, h: 0 }) }),
    );
    const source = "<s><n>1</n><box><w>wide</w><h>2</h></box></s>";
    expect(x.edit(Size, source, set({ n: 2 }))).toBe(source.replace("1", "2"));
    expect(x.edit(Size, source, ({ box }) => void Object.assign(box, { h: 5 }))).toBe(
      "<s><n>1</n><box><w>0</w><h>5</h></box></s>",
    );
  });

  test("an embedded document is edited in its turn", () => {
    const Outer = x.element("o", x.embedded(Config));
    const source = "<o><![CDATA[<cfg><!-- c --><port>80</port><u/></cfg>]]></o>";
    expect(x.edit(Outer, source, set({ port: 1 }))).toBe(source.replace("80", "1"));
  });

  test("its items keep their identity, also as an option of a union", () => {
    const Outer = x.element(
      "o",
      x.union([x.int(), x.embedded(x.element("l", x.seq({ i: x.array(x.seq({ n: x.attr() })) })))]),
    );
    const change = ({ i }) => set({ n: "z" })(i.shift() && i[0]);
    expect(x.edit(Outer, "<o><![CDATA[<l><i n='a' u='A'/><i n='b' u='B'/></l>]]></o>", change)).toBe(
      "<o><![CDATA[<l><i n='z' u='B'/></l>]]></o>",
    );
  });

  test("the unchanged items of a list in one text keep their spelling", () => {
    const Line = x.element(
      "l",
      x.seq({ on: x.attr(x.list(x.boolean())), at: x.content(x.list(x.number())) }),
    );
    expect(
      x.edit(Line, '<l on="1 0 1"> +1.50  2.0\n 3.0 </l>', set({ on: [true, true, true], at: [1.5, 3, 5] })),
    ).toBe('<l on="1 true 1"> +1.50\n 3.0 5 </l>');
  });

  test("markup does not keep the declarations that reading has added", () => {
    const Strings = x.element("r", x.seq({ s: x.innerXml() }));
    const source = '<r xmlns:g="urn:g"><s>Hi <g:b>you</g:b></s></r>';
    expect(x.edit(Strings, source, ({ s }) => ({ s: s.replace("Hi", "Bye") }))).toBe(
      source.replace("Hi", "Bye"),
    );
  });

  test("raw content keeps its comments", () => {
    const source = "<a>\n <!-- c -->\n <b k='1'>t</b>\n</a>";
    const change = ({ children: [, b] }) => {
      b.attributes[0].value = "2";
      b.children = ["u"];
    };
    expect(x.edit(x.raw(), source, change)).toBe("<a>\n <!-- c -->\n <b k='2'>u</b>\n</a>");
  });
});

describe("attributes", () => {
  const Ref = x.element(
    "Ref",
    x.seq({ Version: x.attr(), Kind: x.attr().optional(), Include: x.attr().optional() }),
  );

  test.each([
    ['<Ref Include="a" Version="1"/>', { Version: "2" }, '<Ref Include="a" Version="2"/>'],
    ["<Ref Version = '1' />", { Version: "'\"" }, "<Ref Version = '&apos;\"' />"],
    ['<Ref Include="a" u="1" Version="1"/>', { Include: undefined }, '<Ref u="1" Version="1"/>'],
    ["<Ref Version='1'\n     u='1'/>", { Kind: "k" }, "<Ref Version='1'\n     Kind='k'\n     u='1'/>"],
  ])("%j with %j", (source, fields, expected) => expect(x.edit(Ref, source, set(fields))).toBe(expected));
});

describe("new and removed children", () => {
  const A = x.element(
    "a",
    x.all({ b: x.text().optional(), c: x.seq({ d: x.text() }).optional(), e: x.text().optional() }),
  );
  const Outer = x.element("o", x.seq({ a: A }));
  const c = { c: { d: "1" } };

  test.each([
    ["<a/>", c, "<a><c><d>1</d></c></a>"],
    ["<a>\n</a>", c, "<a>\n  <c>\n    <d>1</d>\n  </c>\n</a>"],
    ["<a><e/><b/><u/></a>", c, "<a><e/><b/><c><d>1</d></c><u/></a>"],
    ["<a><u/> <e/></a>", c, "<a><u/> <c><d>1</d></c> <e/></a>"],
    [
      "<a>\n <b/> <!-- of b -->\n\n <e/>\n</a>",
      c,
      "<a>\n <b/> <!-- of b -->\n <c>\n  <d>1</d>\n </c>\n\n <e/>\n</a>",
    ],
    ["<a>\n <!-- c -->\n <b/>\n <e/>\n</a>", { b: undefined }, "<a>\n <!-- c -->\n <e/>\n</a>"],
    ["<a>\n <b/> <!-- c -->\n</a>", { b: undefined }, "<a>\n <!-- c -->\n</a>"],
    ["<a>\n <b/> <e/>\n <u/>\n</a>", { b: undefined, e: undefined }, "<a>\n <u/>\n</a>"],
  ])("%j with %j", (source, fields, expected) => expect(x.edit(A, source, set(fields))).toBe(expected));

  test("an empty element on a line of its own opens up", () => {
    expect(x.edit(Outer, "<o>\r\n\t<a />\r\n</o>", ({ a }) => set({ b: "" })(a))).toBe(
      "<o>\r\n\t<a>\r\n\t\t<b />\r\n\t</a>\r\n</o>",
    );
  });

  test("under xml:space they get lines only where their neighbours have them", () => {
    const Data = x.element(
      "r",
      x.array(x.element("d", x.seq({ space: x.attr(x.xml("space")), v: x.int(), c: x.int().optional() }))),
    );
    const data = (...inside) =>
      `\n <d xml:space="preserve">${inside.map((child) => `\n  ${child}`).join("")}\n </d>`;
    const added = { space: "preserve", v: 2 };
    expect(
      x.edit(Data, `<r>${data("<v>1</v>")}\n</r>`, ([first]) => [Object.assign(first, { c: 3 }), added]),
    ).toBe(`<r>${data("<v>1</v>", "<c>3</c>")}${data("<v>2</v>")}\n</r>`);
    expect(x.edit(Data, "<r>\n</r>", () => [added])).toBe(
      '<r>\n  <d xml:space="preserve"><v>2</v></d>\n</r>',
    );
  });

  test("they take the prefixes in scope, and the alias that the document is in", () => {
    const [own, types] = [x.ns("urn:a", { aliases: ["urn:old"] }), x.ns("urn:t", { prefix: "t" })];
    const Doc = x.element(
      own("d"),
      x.seq({ name: x.qname().optional(), more: x.element(types("m"), x.int()).optional() }),
    );
    const fields = { name: { namespace: "urn:t", name: "n" }, more: 1 };
    expect(x.edit(Doc, '<p:d xmlns:p="urn:old" xmlns:q="urn:t"/>', set(fields))).toBe(
      '<p:d xmlns:p="urn:old" xmlns:q="urn:t"><p:name>q:n</p:name><q:m>1</q:m></p:d>',
    );
    expect(x.edit(Doc, '<d xmlns="urn:a" xmlns:t="urn:other"/>', set({ more: 1 }))).toBe(
      '<d xmlns="urn:a" xmlns:t="urn:other"><t1:m xmlns:t1="urn:t">1</t1:m></d>',
    );
  });
});

describe("lists", () => {
  const item = x.seq({ id: x.attr(), v: x.int().optional() });
  const List = x.element(
    "l",
    x.seq({ i: x.array(item), old: x.element("old", x.array(x.element("i", item))).optional() }),
  );
  const [a, b, c] = ["a", "b", "c"].map((id) => `\t<i id="${id}">\r\n\t\t<!-- in ${id} -->\r\n\t</i>\r\n`);
  const list = (...items) => `<l>\r\n${items.join("")}</l>\r\n`;
  const d = '\t<i id="d">\r\n\t\t<v>1</v>\r\n\t</i>\r\n';

  test.each([
    ["adding", (i) => i.push({ id: "d", v: 1 }), [a, b, c, d]],
    ["adding first", (i) => i.unshift({ id: "d", v: 1 }), [d, a, b, c]],
    ["removing", (i) => i.splice(1, 1), [a, c]],
    ["removing one and adding another elsewhere", (i) => i.shift() && i.push({ id: "d", v: 1 }), [b, c, d]],
    ["reversing", (i) => i.reverse(), [c, b, a]],
    [
      "moving and changing",
      (i) => Object.assign(i.reverse()[0], { id: "z" }),
      [c.replace('"c"', '"z"'), b, a],
    ],
    ["reversing copies", (i) => i.splice(0, 3, ...structuredClone(i).reverse()), [c, b, a]],
    [
      "removing one and changing copies of the others",
      (i) => i.splice(0, 3, { id: "b", v: 1 }, { id: "c" }),
      [b.replace("\t</i>", "\t\t<v>1</v>\r\n\t</i>"), c],
    ],
    ["changing a copy", (i) => i.splice(1, 1, { id: "z" }), [a, b.replace('"b"', '"z"'), c]],
  ])("%s", (_, change, items) => {
    expect(x.edit(List, list(a, b, c), ({ i }) => void change(i))).toBe(list(...items));
  });

  test("of equal items, the very one goes", () => {
    const twin = a.replace("in a", "twin");
    expect(x.edit(List, list(a, twin), ({ i }) => void i.shift())).toBe(list(twin));
  });

  test("blank lines and comments between items stay where they are", () => {
    const rotate = ({ i }) => void i.push(i.shift());
    expect(x.edit(List, list(a, "\r\n", b, "\r\n", c), rotate)).toBe(list(b, "\r\n", c, "\r\n", a));
    const note = "\t<!-- of c -->\r\n";
    expect(x.edit(List, list(a, b, note, c), rotate)).toBe(list(b, note, c, a));
    expect(x.edit(List, list(a, b, note, c), ({ i }) => void i.reverse())).toBe(list(c, b, note, a));
  });

  test("an item that goes to another list keeps what is in it, at that depth", () => {
    const moved = x.edit(List, list(a, b), (value) => set({ old: [value.i.shift()] })(value));
    expect(moved).toBe(list(b, "\t<old>\r\n", a.replace(/^\t/gm, "\t\t"), "\t</old>\r\n"));
  });

  test("an item stays among its own in interleaved lists", () => {
    const Both = x.element("r", x.all({ a: x.array(x.int()), b: x.array(x.int()) }));
    expect(x.edit(Both, "<r><a>1</a><b>1</b><a>2</a></r>", ({ b }) => void b.unshift(0))).toBe(
      "<r><a>1</a><b>0</b><b>1</b><a>2</a></r>",
    );
  });

  test("the runs of a group are items", () => {
    const Dict = x.element("d", x.array(x.group(x.seq({ k: x.text(), v: x.int() }))));
    const [one, two] = ["\n <k>a</k><v>01</v>", "\n <k>b</k><v>02</v>"];
    expect(x.edit(Dict, `<d>${one}${two}\n</d>`, (runs) => runs.reverse())).toBe(`<d>${two}${one}\n</d>`);
    expect(x.edit(Dict, `<d>${one}${two}\n</d>`, (runs) => runs.slice(1))).toBe(`<d>${two}\n</d>`);
  });

  test("behind a transform that reorders them, the right one changes", () => {
    const byKey = x.array(x.seq({ k: x.attr(), v: x.attr() })).transform({
      decode: (entries) => Object.fromEntries(entries.map(({ k, v }) => [k, v])),
      encode: (object) => Object.entries(object).map(([k, v]) => ({ k, v })),
    });
    const source = '<m><e k="9" v="a" u="nine"/><e k="1" v="b" u="one"/></m>';
    expect(x.edit(x.element("m", x.seq({ e: byKey })), source, ({ e }) => set({ 1: "c" })(e))).toBe(
      source.replace('"b"', '"c"'),
    );
  });

  test("mixed content gains no whitespace", () => {
    const P = x.element("p", x.mixed([x.element("b", x.text())]));
    const change = ([, bold]) => ["Bye\n ", { kind: "b", value: "!" }, bold];
    expect(x.edit(P, "<p>Hi<!-- c -->\n <b k='1'>you</b>.</p>", change)).toBe(
      "<p>Bye<!-- c -->\n <b>!</b><b k='1'>you</b></p>",
    );
  });
});

describe("unions", () => {
  test("another variant takes the place of the old", () => {
    const Pay = x.element("pay", x.seq({ by: x.any({ card: x.text(), cash: x.int() }) }));
    expect(
      x.edit(
        Pay,
        lines("<pay>", " <!-- c -->", " <card>1</card>", "</pay>"),
        set({ by: { kind: "cash", value: 2 } }),
      ),
    ).toBe(lines("<pay>", " <!-- c -->", " <cash>2</cash>", "</pay>"));
  });

  test("another option keeps what the two share, and what neither declares", () => {
    const option = (type, fields) => x.seq({ type: x.attr(x.literal(type)), name: x.text(), ...fields });
    const Pet = x.element(
      "pet",
      x.discriminatedUnion("type", [option("dog", { barks: x.int() }), option("cat", { lives: x.int() })]),
    );
    const source = "<pet u='1' type='dog'><name>R&#101;x</name><barks>1</barks><!-- c --></pet>";
    expect(x.edit(Pet, source, ({ name }) => ({ type: "cat", name, lives: 9 }))).toBe(
      "<pet u='1' type='cat'><name>R&#101;x</name><lives>9</lives><!-- c --></pet>",
    );
  });

  test("a skipped child goes only if the new option would read it", () => {
    const Either = x.element("e", x.union([x.all({ p: x.text() }), x.all({ q: x.text() })]));
    expect(x.edit(Either, "<e><p>1</p><q>2</q><z/></e>", () => ({ q: "3" }))).toBe("<e><q>3</q><z/></e>");
  });

  test("a blank branch of a choice gives way to another", () => {
    const Id = x.element("id", x.choice({ n: x.int().optional(), s: x.text() }));
    expect(x.edit(Id, "<id><n/></id>", () => ({ s: "a" }))).toBe("<id><s>a</s></id>");
  });
});

describe("bytes", () => {
  const Pair = x.element("p", x.seq({ a: x.text(), b: x.text() }));
  const document = (encoding, a, b) =>
    `<?xml version="1.0" encoding="${encoding}"?><p><a>${a}</a><b>${b}</b></p>`;
  const latin = (text) => Buffer.from(text, "latin1");

  test.each([
    ["windows-1252", "\x80\x81\xE9", "€é支", "\x80\xE9&#25903;"],
    ["ISO-8859-1", "\x80!", "é€", "\xE9&#8364;"],
    // Two spellings of one character, in an encoding that cannot be written without the charsets.
    ["Shift_JIS", "\x81\xE0\x87\x90", "支", "&#25903;"],
    ["UTF-8", "\xF0\x9F\x98\x80", "é", "\xC3\xA9"],
  ])("%s", (encoding, kept, text, spelt) => {
    const edited = x.edit(Pair, latin(document(encoding, kept, kept)), set({ b: text }));
    expect(edited).toStrictEqual(latin(document(encoding, kept, spelt)));
  });

  test.each(["\uFEFF", ""])("UTF-16 of both orders, after %j", (mark) => {
    const wide = (b) => Buffer.from(mark + document("UTF-16", "😀", b), "utf16le");
    expect(x.edit(Pair, wide("a"), set({ b: "支😀" }))).toStrictEqual(wide("支😀"));
    const bigEndian = (b) => new Uint8Array(wide(b).swap16());
    expect(x.edit(Pair, bigEndian("a"), set({ b: "支" }))).toStrictEqual(bigEndian("支"));
  });

  test("a name that the encoding lacks is refused", () => {
    const source = latin('<?xml version="1.0" encoding="latin1"?><r/>');
    expect(issuesOf(x.safeEdit(x.element("r", x.record(x.int())), source, set({ 支: 1 })))).toEqual([
      ["encoding", ""],
    ]);
  });
});

describe("refusals", () => {
  const Config = x.element(
    "cfg",
    x.seq({ id: x.attr().optional(), name: x.text().optional(), port: x.int().max(99) }),
  );
  const source = "<cfg><port>80</port></cfg>";

  test("what decode or encode refuses", () => {
    expect(x.safeEdit(Config, "<cfg>\n<port>x</port></cfg>", () => {}).error.issues).toMatchObject([
      { line: 2 },
    ]);
    expect(issuesOf(x.safeEdit(Config, Uint8Array.of(60, 97, 62, 255), () => {})).at(-1)[0]).toBe(
      "unexpected",
    );
    expect(issuesOf(x.safeEdit(Config, source, set({ port: 100, name: "\x01" })))).toEqual([
      ["invalid_value", "name"],
      ["invalid_value", "port"],
    ]);
    expect(x.edit(Config, source, set({ name: "a\x01" }), { invalidChars: "strip" })).toBe(
      "<cfg><name>a</name><port>80</port></cfg>",
    );
  });

  test("a value that the rest of the document would not let come back", () => {
    const defaulted = `<!DOCTYPE cfg [<!ATTLIST cfg id CDATA "7">]>${source}`;
    expect(x.safeEdit(Config, defaulted, set({ id: undefined })).error.message).toMatch(
      "would not decode to the changed value",
    );
    expect(x.edit(Config, defaulted, set({ id: "8" }))).toBe(defaulted.replace("<cfg>", '<cfg id="8">'));
  });

  test("a value that cannot be encoded comes back only unchanged", () => {
    const encode = () => {
      throw new Error("One way.");
    };
    const OneWay = x.element("a", x.int().transform({ decode: (n) => n, encode }));
    expect(x.edit(OneWay, "<a>01</a>", () => {})).toBe("<a>01</a>");
    expect(issuesOf(x.safeEdit(OneWay, "<a>01</a>", () => 2))).toEqual([["custom", ""]]);
  });

  test("what the change throws is thrown, and it cannot be async", () => {
    expect(() => x.safeEdit(Config, source, () => Config.decode(""))).toThrow(x.CodecError);
    expect(() => x.safeEdit(Config, source, async () => {})).toThrow("cannot be async");
  });

  test("what is tolerated stays, but cannot be added", () => {
    const options = { tolerate: ["control-characters", "bare-ampersand"] };
    const odd = "<cfg><name>R&D&#x4;</name><port>80</port></cfg>";
    expect(x.edit(Config, odd, set({ port: 1 }), options)).toBe(odd.replace("80", "1"));
    expect(issuesOf(x.safeEdit(Config, odd, set({ name: "\x05" }), options))).toEqual([
      ["invalid_value", "name"],
    ]);
  });

  test("a prefix that is used with no declaration does not get one", () => {
    const Item = x.element("r", x.seq({ a: x.attr(x.ns("urn:it", { prefix: "it" })("a")).optional() }));
    expect(x.edit(Item, "<r><it:z/></r>", set({ a: "2" }), { tolerate: ["undeclared-prefix"] })).toBe(
      '<r it1:a="2" xmlns:it1="urn:it"><it:z/></r>',
    );
  });

  test("a listener hears of each undeclared node once", () => {
    const heard = [];
    x.edit(Config, "<cfg><u/><port>80</port></cfg>", set({ port: 1 }), {
      unknown: (issue) => heard.push(issue.xmlPath),
    });
    expect(heard).toEqual(["/cfg/u"]);
  });

  test("a source that is to be written must fit its value", () => {
    const Signed = x.element("m", x.seq({ body: x.verbatim(x.element("b", x.int()), { write: "source" }) }));
    const edit = (body) => x.safeEdit(Signed, "<m><b k='1'>1</b></m>", (value) => set(body)(value.body));
    expect(edit({ value: 2 }).error.message).toMatch("no longer decodes");
    expect(edit({ value: 2, source: undefined }).data).toBe("<m><b k='1'>2</b></m>");
    expect(edit({ value: 2, source: "<b >2</b>" }).data).toBe("<m><b >2</b></m>");
    expect(edit({ source: "<b>1</b><u/>" }).error.message).toMatch("one element");
  });
});
