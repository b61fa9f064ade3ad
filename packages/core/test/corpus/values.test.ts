import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { bind, WHOLE, withCorpus } from "../support/corpus.js";

// Two formats of dynamically typed values, each read into plain JavaScript.

const asObject = {
  decode: (members) => Object.fromEntries(members.map(({ name, value }) => [name, value])),
  encode: (object) => Object.entries(object).map(([name, value]) => ({ name, value })),
};

withCorpus("xmlrpc", () => {
  const value = x.element(
    "value",
    x.lazy(() =>
      x.union([
        x.text(),
        x.element("string", x.text()),
        x.element("int", x.int()),
        x.element("double", x.number()),
        x.element("array", x.element("data", x.array(value))),
        x
          .element("struct", x.array(x.element("member", x.seq({ name: x.text(), value }))))
          .transform(asObject),
      ]),
    ),
  );
  const params = x.element("params", x.array(x.element("param", value)));
  const Call = x.element("methodCall", x.seq({ methodName: x.text(), params }));
  const Response = x.element("methodResponse", x.any([params, x.element("fault", value)]));

  test("untyped values keep their whitespace", () => {
    expect(bind(Call, "xmlrpc/call-untyped-values.xml", WHOLE)).toEqual({
      methodName: "Test",
      params: ["Hallo Leute", "   Hallo   ", "", "   "],
    });
  });

  test.each([
    ["fault", "fault", { faultCode: 4, faultString: "an error message" }],
    ["enc-cp1251", "params", ["Л.Н. Толстой - Война и Мир"]],
    [
      "nested-struct-array",
      "params",
      [
        [
          { theName: "testValue", anotherName: { nestedName: "nestedValue" }, lastName: "Smith" },
          [{ yetAnotherName: 1999.26 }, "moreNested"],
        ],
      ],
    ],
  ])("%s", (name, kind, expected) =>
    expect(bind(Response, `xmlrpc/${name}.xml`, WHOLE)).toEqual({ kind, value: expected }),
  );
});

withCorpus("plist", () => {
  const hexadecimal = x
    .text()
    .regex(/^0x[\dA-F]+$/)
    .transform({ decode: BigInt, encode: (n) => `0x${n.toString(16).toUpperCase()}` });
  const flag = (on) => x.seq({}).transform({ decode: () => on, encode: () => ({}) });
  const value = x.lazy(() =>
    x.any({
      string: x.text(),
      integer: x.union([x.bigint(), hexadecimal]),
      real: x.number(),
      date: x.date(),
      data: x.base64(),
      true: flag(true),
      false: flag(false),
      array: x.element("array", x.array(value)),
      dict: x
        .element("dict", x.array(x.group(x.seq({ name: x.element("key", x.text()), value }))))
        .transform(asObject),
    }),
  );
  const Plist = x.element("plist", x.seq({ version: x.attr(), value }));
  const entriesOf = (name) =>
    Object.fromEntries(
      Object.entries(bind(Plist, name, WHOLE).value.value).map(([key, entry]) => [key, entry.value]),
    );

  test("all-types", () => {
    expect(entriesOf("plist/all-types.plist")).toEqual({
      Author: "William Shakespeare",
      Lines: [
        { kind: "string", value: "It is a tale told by an idiot,     " },
        { kind: "string", value: expect.stringMatching(/^Full of sound/) },
      ],
      Death: 1564n,
      Height: 1.6,
      Data: Uint8Array.of(0, 0, 0, 0xbe, 0, 0, 0, 3, 0, 0, 0, 0x1e, 0, 0, 0),
      Birthdate: new Date("1981-05-16T11:32:06Z"),
      Blank: "",
      BiggestNumber: 18446744073709551615n,
      SmallestNumber: -9223372036854775808n,
      HexademicalNumber: 0xdeadbeefn,
      IsTrue: true,
      IsNotFalse: false,
      Pets: "A cat & a dog.",
    });
  });

  test("book", () =>
    expect(entriesOf("plist/book.plist")).toMatchObject({
      Title: "Great Expectations",
      CopiesSold: 123456789n,
    }));
});
