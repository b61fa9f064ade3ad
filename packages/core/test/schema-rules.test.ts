import * as x from "@ambixml/core";
import { describe as describeCodec, readEvents } from "@ambixml/core/extend";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "./support/generate.js";
import { both, brief, collect, onlyIssue, XSI } from "./support/issues.js";

// What a schema's codecs need of the core.

const root = (content) => x.element("r", content);

describe("empty texts", () => {
  test(".keepEmpty() makes the scalar judge them", () => {
    const codec = root(
      x.seq({ k: x.attr(x.int().keepEmpty().min(1)).optional(), l: x.list(x.int()).keepEmpty().optional() }),
    );
    expect(brief(codec.safeDecode('<r k=""/>'))).toEqual(["invalid_value k"]);
    both(codec, "<r><l/></r>", { l: [] });
    both(codec, "<r/>", {});
    const either = x.union([x.int(), x.iso.date()]).keepEmpty().optional();
    expect(brief(root(x.seq({ either })).safeDecode("<r><either/></r>"))).toEqual(["no_variant either"]);
  });

  test(".ifEmpty() fills an empty element, and not an absent one", () => {
    const codec = root(x.seq({ n: x.int().ifEmpty("07").optional(), t: x.text().ifEmpty("a").optional() }));
    expect(codec.decode("<r><n> </n><t/></r>")).toEqual({ n: 7, t: "a" });
    both(codec, "<r/>", {});
    both(codec, "<r><n>7</n><t> </t></r>", { n: 7, t: " " });
    expect(onlyIssue(codec.safeEncode({ t: "" })).message).toContain('read back as "a"');
    expect(() => x.int().ifEmpty(7)).toThrow(x.DefinitionError);
  });
});

test(".oneOf() compares values, not spellings", () => {
  const codec = root(
    x.seq({ n: x.int().oneOf([1, 3]), d: x.decimal().oneOf(["1.5"]), t: x.iso.time().oneOf(["12:00:00Z"]) }),
  );
  const value = { n: 3, d: "1.50", t: "13:00:00+01:00" };
  expect(codec.decode("<r><n>+03</n><d>1.50</d><t>13:00:00+01:00</t></r>")).toEqual(value);
  const wrong = { n: 2, d: "1.51", t: "12:00:00" };
  for (const result of [codec.safeEncode(wrong), x.json(codec).safeDecode(JSON.stringify(wrong))])
    expect(brief(result)).toEqual(["invalid_value n", "invalid_value d", "invalid_value t"]);
  expect(() => x.int().oneOf([])).toThrow(x.DefinitionError);
  expect(() => x.iso.date().oneOf(["never"])).toThrow(x.DefinitionError);
});

test(".regex() takes a message", () => {
  const pattern = x.linear(/^(?:a+)+$/u);
  const codec = root(x.seq({ p: x.text().regex(pattern, "Only a."), q: x.text().regex(pattern) }));
  const { issues } = codec.safeEncode({ p: `${"a".repeat(5000)}b`, q: "b" }).error;
  expect(issues.map(({ message }) => message)).toEqual([
    "Only a.",
    expect.stringContaining("text that matches"),
  ]);
});

describe("x.linear()", () => {
  test("matches what the pattern does", () => {
    const { pattern } = fc.letrec((tie) => ({
      pattern: fc
        .tuple(
          fc.oneof(
            { maxDepth: 3 },
            fc.constantFrom("a", "b", ".", "[^a]", "\\p{L}", "😀"),
            fc
              .array(tie("pattern"), { maxLength: 3 })
              .chain((parts) => fc.constantFrom("", "|").map((sign) => `(?:${parts.join(sign)})`)),
          ),
          fc.constantFrom("", "", "?", "*", "+", "{2}", "{1,2}", "{2,}"),
        )
        .map((parts) => parts.join("")),
    }));
    const texts = fc
      .array(fc.constantFrom("a", "b", "😀", "\n"), { maxLength: 5 })
      .map((own) => own.join(""));
    check(
      fc.property(pattern, fc.array(texts), (source, some) => {
        const plain = new RegExp(`^${source}$`, "u");
        const linear = x.linear(plain);
        expect(some.map((text) => linear.test(text))).toEqual(some.map((text) => plain.test(text)));
      }),
    );
  });

  test("ends where backtracking would not", () => {
    const codec = root(x.text().regex(x.linear(/^(?:a+)+$/u)));
    expect(brief(codec.safeDecode(`<r>${"a".repeat(5000)}b</r>`))).toEqual(["invalid_value"]);
  });

  test.each([/a/u, /^a$/, /^(a)\1$/u, /^a(?=b)b$/u, /^a|b$/u, /^(?:a{999}){999}$/u])(
    "refuses %s",
    (pattern) => {
      expect(() => x.linear(pattern)).toThrow(x.DefinitionError);
    },
  );
});

test("x.xsiType() takes a label, for types of one local name", () => {
  const option = (uri, label) => x.seq({ type: x.xsiType(x.ns(uri, { prefix: label })("T"), label) });
  const codec = root(x.discriminatedUnion("type", [option("urn:a", "a"), option("urn:b", "b")]));
  expect(codec.decode(`<r ${XSI} xmlns:p="urn:b" xsi:type="p:T"/>`)).toEqual({ type: "b" });
  expect(codec.encode({ type: "a" })).toContain('xsi:type="a:T"');
});

describe("lifted branches of a choice", () => {
  const branch = (fields) => x.lift(x.group(x.seq(fields)));

  test("can share a key if another tells them apart", () => {
    const codec = root(
      x.choice({ both: branch({ a: x.int(), b: x.int().optional() }), second: branch({ b: x.int() }) }),
    );
    both(codec, "<r><a>1</a><b>2</b></r>", { a: 1, b: 2 });
    both(codec, "<r><a>1</a></r>", { a: 1 });
    both(codec, "<r><b>2</b></r>", { b: 2 });
    expect(brief(codec.safeEncode({}))).toEqual(["missing"]);
  });

  test("cannot if none does", () => {
    const [first, second] = ["p", "q"].map((name) => branch({ k: x.element(name, x.int()) }));
    expect(() => root(x.choice({ first, second })).decoder()).toThrow('the key "k"');
  });
});

test("a union prefers the option that keeps the attributes of a nil element", () => {
  const nil = x.seq({ nil: x.attr(x.xsi("nil"), x.literal(true)), why: x.attr() });
  const codec = root(x.union([x.seq({ a: x.int() }).nullable(), nil]));
  expect(codec.decode(`<r ${XSI} xsi:nil="true" why="x"/>`)).toEqual({ nil: true, why: "x" });
  expect(codec.decode(`<r ${XSI} xsi:nil="true"/>`)).toBeNull();
});

test("decodeEach finds a repeated element by what fills it", async () => {
  const item = x.seq({ n: x.attr(x.int()) });
  const codec = root(x.seq({ items: x.array(x.element("i", item)) }));
  expect(await collect(codec.decodeEach('<r><i n="1"/><i n="2"/></r>', item))).toEqual([{ n: 1 }, { n: 2 }]);
});

test("describe gives what the XML has for a value", () => {
  expect(describeCodec(x.enum({ euro: "EUR" })).spellings).toEqual(["EUR"]);
  expect(describeCodec(x.seq({}).in(x.ns("urn:a"))).namespace).toBe("urn:a");
  expect(describeCodec(x.int().ifEmpty("1"))).toMatchObject({ kind: "ifEmpty", text: "1" });
});

test("readEvents sends a document's events, with their lines", async () => {
  const events = [];
  const sink = {
    open: ({ name, namespace, line }) => events.push(`${line} {${namespace}}${name}`),
    text: (text) => events.push(text),
    close: () => events.push("/"),
  };
  await readEvents(new Response('<a xmlns="urn:a">\n<b>&amp;</b></a>'), sink);
  expect(events).toEqual(["1 {urn:a}a", "\n", "2 {urn:a}b", "&", "/", "/"]);
  await expect(readEvents("<a>", sink)).rejects.toThrow(x.CodecError);
});
