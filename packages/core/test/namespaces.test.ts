import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { both, brief, onlyIssue } from "./support/issues.js";

const soap = x.ns("urn:soap", { prefix: "soap" });
const shop = x.ns("urn:shop", { aliases: ["urn:shop:old"] });
const none = x.ns("");
const Order = x.element(shop("Order"), x.seq({ id: x.attr(), item: x.text() }));
const Envelope = x.element(soap("Envelope"), x.seq({ Body: x.element("Body", Order) }));
const value = { Body: { id: "1", item: "i" } };

test("a prefix is declared on the root, and a default where it begins", () => {
  both(
    Envelope,
    '<soap:Envelope xmlns:soap="urn:soap"><soap:Body><Order xmlns="urn:shop" id="1"><item>i</item></Order></soap:Body></soap:Envelope>',
    value,
  );
});

test("names match by URI or alias, whatever the prefix", () => {
  expect(
    Envelope.decode(
      '<Envelope xmlns="urn:soap"><Body><soap:Order xmlns:soap="urn:shop:old" id="1"><soap:item>i</soap:item></soap:Order></Body></Envelope>',
    ),
  ).toEqual(value);
});

test("the prefixes option overrides and declares", () => {
  expect(Envelope.encode(value, { prefixes: { e: "urn:soap", s: "urn:shop", more: "urn:more" } })).toBe(
    '<e:Envelope xmlns:e="urn:soap" xmlns:s="urn:shop" xmlns:more="urn:more"><e:Body><s:Order id="1"><s:item>i</s:item></s:Order></e:Body></e:Envelope>',
  );
  expect(x.element(soap("a"), x.text()).encode("", { prefixes: { "": "urn:soap" } })).toBe(
    '<a xmlns="urn:soap"/>',
  );
  expect(() => Envelope.encode(value, { prefixes: { "urn:soap": "e" } })).toThrow("{ prefix: uri }");
});

test(".in() sets the namespace of the keys", () => {
  both(
    x.element(soap("Fault"), x.seq({ code: x.qname() }).in(none)),
    '<soap:Fault xmlns:soap="urn:soap"><code>soap:Server</code></soap:Fault>',
    { code: { namespace: "urn:soap", name: "Server" } },
  );
  both(x.element(shop("a"), x.seq({ b: x.int() }).in(none)), '<a xmlns="urn:shop"><b xmlns="">1</b></a>', {
    b: 1,
  });
});

test("one shape serves under several namespaces", () => {
  const shape = x.seq({ n: x.int() });
  both(
    x.element("r", x.seq({ a: x.element(soap("a"), shape), b: shape })),
    '<r xmlns:soap="urn:soap"><soap:a><soap:n>1</soap:n></soap:a><b><n>2</n></b></r>',
    { a: { n: 1 }, b: { n: 2 } },
  );
});

test("only the prefixes in use are declared, xml never, and two namespaces never share one", () => {
  const other = x.ns("urn:other", { prefix: "soap" });
  const codec = x.element(
    "r",
    x.seq({
      lang: x.attr(x.xml("lang")),
      a: x.element(soap("a"), x.int()).optional(),
      b: x.element(other("b"), x.int()).optional(),
    }),
  );
  both(codec, '<r xml:lang="en"/>', { lang: "en" });
  both(
    codec,
    '<r xmlns:soap="urn:soap" xmlns:soap1="urn:other" xml:lang=""><soap:a>1</soap:a><soap1:b>2</soap1:b></r>',
    { lang: "", a: 1, b: 2 },
  );
});

test("the wrong namespace on a root or a required field names both URIs and the fix", () => {
  const issue = onlyIssue(Order.safeDecode('<Order xmlns="urn:else"/>'));
  expect(issue.code).toBe("namespace");
  expect(issue.message).toMatch(/"urn:else".*"urn:shop".*x\.ns\("urn:else"\)/);
  expect(brief(Order.safeDecode('<Order xmlns="urn:shop" id=""><item xmlns="urn:else"/></Order>'))).toEqual([
    "namespace item",
  ]);
  expect(brief(Order.safeDecode('<s:Order xmlns:s="urn:shop" s:id=""><s:item/></s:Order>'))).toEqual([
    "namespace id",
  ]);
});

test("an optional or repeated field reports only the slip between the parent's namespace and none", () => {
  for (const link of [x.text().optional(), x.array(x.text())]) {
    expect(
      brief(x.element(soap("r"), x.seq({ link })).safeDecode('<s:r xmlns:s="urn:soap"><link/></s:r>')),
    ).toEqual(["namespace link"]);
    expect(
      brief(x.element(soap("r"), x.seq({ link }).in(none)).safeDecode('<r xmlns="urn:soap"><link/></r>')),
    ).toEqual(["namespace link"]);
    expect(x.element("r", x.seq({ link })).safeDecode('<r><a:link xmlns:a="urn:atom"/></r>').success).toBe(
      true,
    );
  }
});

test("a wildcard does not take the alias of a namespace that it excludes", () => {
  const own = x.ns("urn:s", { aliases: "*" });
  const Root = x.element(own("r"), x.seq({ others: x.array(x.wildcard({ notIn: [own] })) }));
  const value = Root.decode('<r xmlns="urn:old"><a/><b xmlns="urn:b"/></r>');
  expect(Root.encode(value)).toBe('<r xmlns="urn:s"><b xmlns="urn:b"/></r>');
});
