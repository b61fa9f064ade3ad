import { x } from "@ambixml/core";
import { describe as describeCodec } from "@ambixml/core/extend";
import { describe, expect, test } from "vitest";

const issueOf = (codec, text) => x.element("a", codec).safeDecode(`<a>${text}</a>`).error?.issues[0];
const items = x.array(x.element("i", x.int()));

describe("checks", () => {
  test.each([
    [(m) => x.text().min(3, m), "ab", { name: "min", limit: 3 }],
    [(m) => x.text().min(1, "other").max(1, m), "ab", { name: "max", limit: 1 }],
    [(m) => x.text().length(3, m), "ab", { name: "length", limit: 3 }],
    [(m) => x.text().regex(/^\d$/, m), "a", { name: "regex", limit: "^\\d$" }],
    [(m) => x.text().email(m), "a@b", { name: "email" }],
    [(m) => x.text().url(m), "example.com", { name: "url" }],
    [(m) => x.text().uuid(m), "1", { name: "uuid" }],
    [(m) => x.int().gte(3, m), "2", { name: "min", limit: 3 }],
    [(m) => x.number().lte(3, m), "4", { name: "max", limit: 3 }],
    [(m) => x.decimal().positive(m), "0.0", { name: "gt", limit: "0" }],
    [(m) => x.int().nonnegative(m), "-1", { name: "min", limit: 0 }],
    [(m) => x.bigint().lt(3n, m), "3", { name: "lt", limit: "3" }],
    [(m) => x.int().oneOf([1, 2], m), "3", { name: "oneOf", limit: [1, 2] }],
    [(m) => x.decimal().digits({ fraction: 1 }, m), "1.25", { name: "fractionDigits", limit: 1 }],
    [(m) => x.iso.date().min("2020-01-01", m), "2019-01-01", { name: "min", limit: "2020-01-01" }],
    [(m) => x.hex().max(1, m), "0A0B", { name: "max", limit: 1 }],
    [(m) => x.list(x.int()).min(2, m), "1", { name: "min", limit: 2 }],
    [(m) => items.min(1, m), "", { name: "min", limit: 1 }],
  ])("%s names its rule, and takes a message", (make, text, rule) => {
    expect(issueOf(make(undefined), text)).toMatchObject({
      rule,
      message: expect.stringMatching(/^Expected/),
    });
    for (const message of ["No. Use x.y().", { message: "No. Use x.y()." }, { error: "No. Use x.y()." }]) {
      const issue = issueOf(make(message), text);
      expect([issue.message, issue.rule, issue.advice]).toEqual(["No. Use x.y().", rule, undefined]);
    }
  });

  test("the message and the rule hold when encoding, in JSON and in an embedded document", () => {
    const Name = x.element("n", x.text().min(3, "Too short"));
    const results = [
      Name.safeEncode("a"),
      x.json(Name).safeDecode('"a"'),
      x.element("o", x.embedded(Name)).safeDecode("<o>&lt;n/></o>"),
    ];
    for (const { error } of results)
      expect(error.issues).toMatchObject([
        { message: expect.stringMatching(/^Too short/), rule: { name: "min", limit: 3 } },
      ]);
  });

  test("a refinement blames a field, with a message made from the value", () => {
    const stay = x.seq({ from: x.int(), to: x.int() });
    const Stay = x.element(
      "s",
      stay.refine(({ from, to }) => from < to, { path: ["to"], message: ({ from }) => `After ${from}.` }),
    );
    expect(Stay.safeDecode("<s>\n<from>2</from>\n<to>1</to></s>").error.issues).toEqual([
      { code: "custom", message: "After 2.", path: ["to"], xmlPath: "/s/to", line: 3, column: 1 },
    ]);
    expect(Stay.safeEncode({ from: 2, to: 1 }).error.message).toBe("After 2. (at to)");
    expect(() => stay.refine(() => true, { mesage: "" })).toThrow("Did you mean message?");
  });
});

test("advice is the part of a message that is for the codec's author", () => {
  expect(issueOf(x.seq({ b: x.text() }), "")).toMatchObject({
    message: "<a> lacks <b>. If it may be absent, add .optional().",
    advice: "If it may be absent, add .optional().",
  });
  expect(issueOf(x.int(), "No. Use x.y().")).not.toHaveProperty("advice");
  expect(issueOf(x.text(), "&").advice).toMatch(/^To accept it/);
});

test("a transform with one function decodes, and encoding names its place", () => {
  const Sizes = x.element(
    "r",
    x.seq({ box: x.array(x.seq({ size: x.attr(x.text().transform((text) => text.length)) })) }),
  );
  expect(Sizes.decode('<r><box size="abc"/></r>')).toEqual({ box: [{ size: 3 }] });
  expect(x.json(Sizes).decode('{"box":[{"size":"ab"}]}')).toEqual({ box: [{ size: 2 }] });
  const writers = [Sizes.safeEncode, x.json(Sizes).safeEncode, () => x.edit(Sizes, "<r/>", () => {})];
  for (const write of writers) {
    expect(() => write({ box: [] })).toThrow(x.DefinitionError);
    expect(() => write({ box: [] })).toThrow(
      "The codec at r.box[].size has a .transform() with one function",
    );
  }
});

test("nullish, brand, options and cdata", () => {
  const kind = x.enum({ text: "T", image: "I" });
  const Note = x.element(
    "n",
    x.seq({ type: x.literal("note").cdata(), kind: kind.cdata(), to: x.text().brand().nullish() }),
  );
  expect(kind.options).toEqual(["text", "image"]);
  expect(Note.encode({ type: "note", kind: "text" })).toBe(
    "<n><type><![CDATA[note]]></type><kind><![CDATA[T]]></kind></n>",
  );
  expect(Note.decode(Note.encode({ type: "note", kind: "text", to: null })).to).toBeNull();
});

test("required takes .optional() off, wherever it stands in a field", () => {
  const loose = x.seq({
    a: x.attr(x.int().optional()),
    b: x.element(
      "B",
      x
        .int()
        .optional()
        .refine((n) => n !== 0),
    ),
    c: x.lazy(() => x.int()).optional(),
    d: x.int().default(1),
  });
  const missing = (shape) =>
    x
      .element("r", shape)
      .safeDecode("<r/>")
      .error?.issues.map(({ path }) => path[0]);
  expect([missing(loose), missing(loose.required()), missing(loose.required({ c: true }))]).toEqual([
    undefined,
    ["a", "b", "c"],
    ["c"],
  ]);
});

test("a description keeps the codec's methods, and later checks keep the description", () => {
  const plain = x.text();
  const name = plain.describe("A name").min(2);
  expect([name.description, describeCodec(name).description, plain.description]).toEqual([
    "A name",
    "A name",
    undefined,
  ]);
  expect(
    x
      .element("r", x.seq({ name }).describe("All").strict())
      .describe("Root")
      .decode("<r><name>ab</name></r>"),
  ).toEqual({ name: "ab" });
});

describe("warn", () => {
  function warnings(codec, input, options?) {
    const heard = [];
    codec.decode(input, {
      ...options,
      warn: ({ xmlPath, line, column }) => heard.push(`${xmlPath} ${line}:${column}`),
    });
    return heard;
  }
  const order = x.all({ id: x.attr().optional(), item: x.array(x.text()), note: x.text().optional() });
  const Order = x.element("o", order);
  const strangers = Array.from({ length: 20 }, (_, at) => `<z${at}/>`).join("");

  test.each([
    ["<o><Item/><Item/></o>", ["/o/Item 1:4"]],
    ['<o ID="1" note="n"/>', ["/o/@ID 1:1", "/o/@note 1:1"]],
    ["<o><all><item/></all></o>", ["/o/all 1:4"]],
    [`<o>${strangers}\n<notes/></o>`, ["/o/notes 2:1"]],
    ["<o><Item/><item/></o>", []],
    ['<o other="1"><other/></o>', []],
  ])("hears only of a near miss whose field stays empty: %s", (xml, expected) => {
    expect(warnings(Order, xml)).toEqual(expected);
    expect(warnings(x.element("o", x.union([x.seq({ n: x.int() }), order])), xml)).toEqual(expected);
  });

  test("hears of each thing that is tolerated, once", () => {
    const tolerate = ["bare-ampersand", "control-characters", "undeclared-prefix"];
    const xml = "<o><p:a/><p:a/><note>R&D \x01 &#4;</note></o>";
    expect(warnings(Order, xml, { tolerate })).toEqual([
      "/o 1:4",
      "/o 1:10",
      "/o/note 1:23",
      "/o/note 1:26",
      "/o/note 1:28",
    ]);
    const editor = {
      decode: (source, options) => x.edit(Order, source, (value) => ({ ...value, note: "n" }), options),
    };
    expect(warnings(editor, xml, { tolerate })).toHaveLength(5);
  });

  test("works in JSON and in an embedded document", () => {
    expect(warnings(x.json(Order), '{"Note":"n","other":1}')).toHaveLength(1);
    expect(warnings(x.element("e", x.embedded(Order)), "<e>&lt;o>&lt;Note/>&lt;/o></e>")).toEqual([
      "/e/o/Note 1:1",
    ]);
  });
});

describe("a first guess gets a message that names the fix", () => {
  const A = x.element("a", x.seq({ b: x.text().optional() }));

  test.each([
    [() => x.seq({ xmlns: x.attr() }), 'const ns = x.ns("its URI")'],
    [() => x.seq({ "xmlns:itunes": x.attr() }), 'x.ns("its URI", { prefix: "itunes" })'],
    [
      () => x.seq({ "itunes:duration": x.text() }),
      'x.element(x.ns("its URI", { prefix: "itunes" })("duration"), …)',
    ],
    [() => x.seq({ "xml:lang": x.attr() }), 'x.attr(x.xml("lang"), …)'],
    [() => x.element("Hangup"), "x.seq({})"],
    [() => x.content(), "x.content(x.text())"],
    [() => x.element("rss", { channel: x.text() }), "Wrap the fields in x.seq"],
    [() => A.encode({ b: null }), "undefined leaves it out"],
    [() => A.decode("feed.xml"), "looks like a path"],
    [() => A.decode("C:\\My data\\feed.xml"), "looks like a path"],
    [() => x.edit(A, "./pom.xml", () => {}), "looks like a path"],
    [() => A.decode("https://example.com/feed"), "looks like a URL"],
    [() => A.decode(undefined), "await decodeAsync(req)"],
    [() => A.decode({}), "await decodeAsync(req)"],
  ])("%s", (guess, words) => expect(guess).toThrow(words));

  test("a source that is not a body", async () => {
    const request = new Request("http://localhost/", { method: "POST", body: "<a/>" });
    await expect(A.decodeAsync({ raw: request })).rejects.toThrow("decodeAsync(c.req.raw)");
    await expect(A.decodeAsync("feed.xml")).rejects.toThrow("looks like a path");
    await request.text();
    await expect(A.decodeAsync(request)).rejects.toThrow("has already been read");
  });
});

test("each of several checks on one side keeps its own message", () => {
  const messages = (codec, ...texts) => texts.map((text) => issueOf(codec, text).message);
  expect(messages(x.text().min(1, "none").min(3, "short").min(3), "", "a")).toEqual(["none", "short"]);
  expect(messages(x.int().min(0, "negative").min(18, "young"), "-1", "1")).toEqual(["negative", "young"]);
  const amount = x.decimal().digits({ total: 3 }, "total").digits({ fraction: 1 }, "fraction");
  expect(messages(amount, "1234", "1.23")).toEqual(["total", "fraction"]);
});

test("a rule can be written as JSON, and cannot be changed through an issue", () => {
  expect(issueOf(x.number().lt(Infinity), "INF").rule).toEqual({ name: "lt", limit: "Infinity" });
  expect(() => issueOf(x.int().oneOf([1]), "2").rule.limit.push(2)).toThrow(TypeError);
});

test.each([
  [x.int().optional().catch(undefined), "<b>z</b>"],
  [
    x
      .text()
      .transform((text) => (text === "-" ? undefined : text))
      .optional(),
    "<b>-</b>",
  ],
  [x.embedded(x.element("q", x.int().optional())).optional(), "<b>&lt;q/></b>"],
])("a field of .required() is never undefined: %#", (b, xml) => {
  expect(issueOf(x.seq({ b }), xml)).toBeUndefined();
  expect(issueOf(x.seq({ b }).required(), xml).path).toEqual(["b"]);
});

test("a union's advice is in one piece, and the reasons are outside it", () => {
  const big = "9".repeat(20);
  const ofText = issueOf(x.union([x.int(), x.boolean()]), big);
  const ofShapes = issueOf(
    x.union([x.seq({ b: x.int(), c: x.int() }), x.seq({ d: x.int() })]),
    `<b>${big}</b><c>${big}</c>`,
  );
  for (const [{ message, advice }, reason] of [
    [ofText, "Expected true"],
    [ofShapes, "/a/c"],
  ]) {
    expect(advice).toContain("x.bigint()");
    expect(message.replace(advice, "")).not.toContain("x.bigint()");
    expect(message.replace(advice, "")).toContain(reason);
  }
  expect(x.element("a", x.text()).safeDecode("a.xml").error.issues[0].advice).toMatch(/^Read the file/);
});

test("an enum keeps its methods through its checks, and takes no message", () => {
  const size = x
    .enum(["S", "M"])
    .refine((value) => value !== "M")
    .catch("S")
    .regex(/S/);
  expect(size.options).toEqual(["S", "M"]);
  expect(x.element("a", size.cdata()).encode("S")).toBe("<a><![CDATA[S]]></a>");
  expect(() => x.enum(["S"], "Pick one")).toThrow(x.DefinitionError);
});

test("a description stays through .declare() and .orRaw()", () => {
  const a = x.element("a", x.int());
  expect(a.describe("d").declare(x.xsi).description).toBe("d");
  expect(x.any([a]).describe("d").orRaw().description).toBe("d");
});
