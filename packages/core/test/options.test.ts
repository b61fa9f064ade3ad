import { x } from "@ambixml/core";
import { expect, test } from "vitest";

const A = x.element("a", x.text());
const READERS = [
  (options) => A.safeDecode("<a/>", options),
  (options) => A.decoder(options),
  (options) => x.decodeMany(A, [], options),
  (options) => x.json(A).safeDecode('""', options),
  (options) => x.safeEdit(A, "<a/>", () => {}, options),
];

test.each([
  [{ unknown: "strict" }, 'unknown: Expected "skip", "error" or a function, found "strict".'],
  [{ unkown: "error" }, "There is no option unkown. Did you mean unknown?"],
  [{ limit: { depth: 1 } }, "Did you mean limits?"],
  [{ limits: 5 }, "limits: Expected an object"],
  [{ entities: { nbsp: 160 } }, "entities: Expected"],
  [{ entities: new Map() }, "entities: Expected"],
  [{ encoding: 8 }, "encoding: Expected a string"],
])("reading refuses %o", (options, message) => {
  for (const read of READERS) {
    expect(() => read(options)).toThrow(TypeError);
    expect(() => read(options)).toThrow(message);
  }
});

test.each([
  [() => A.safeEncode("", { declaration: { standalone: "false" } }), "declaration: standalone: Expected"],
  [() => A.safeEncode("", { declaration: { standAlone: true } }), "Did you mean standalone?"],
  [() => A.safeEncode("", { selfclosing: false }), "Did you mean selfClosing?"],
  [() => A.safeEncode("", { selfClosing: "false" }), "selfClosing: Expected a boolean"],
  [() => A.safeEncode("", { invalidChars: "drop" }), "invalidChars: Expected"],
  [() => A.safeEncode("", { indent: -1 }), "indent: Expected"],
  [() => A.safeEncode("", { instructions: [{ target: "t", Data: "d" }] }), "Did you mean data?"],
  [() => x.json(A).safeEncode("", { ident: 2 }), "Did you mean indent?"],
  [() => x.safeEdit(A, "<a/>", () => {}, { invalidChar: "strip" }), "Did you mean invalidChars?"],
  [() => x.wildcard({ notin: [""] }), "x.wildcard(): There is no option notin. Did you mean notIn?"],
  [() => x.ns("urn:a", { alias: ["urn:b"] }), "Did you mean aliases?"],
  [() => x.ns("urn:a", { aliases: [1] }), "aliases: Expected"],
  [() => x.date({ ofset: "Z" }), "Did you mean offset?"],
  [() => x.verbatim(A, { writes: "source" }), "Did you mean write?"],
  [() => x.ref(() => A, { Prefix: "#" }), "Did you mean prefix?"],
  [() => x.decimal().digits({ total: 5, fractions: 2 }), "Did you mean fraction?"],
  [() => x.json(A, { root: 1 }), "root: Expected"],
])("%s is a TypeError", (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test("other keys pass, and so do null and the index that map gives", () => {
  const options = { indent: 2, unknown: "error", requestId: 7, signal: null };
  expect(A.decode(A.encode("t", options), options)).toBe("t");
  expect(["<a>1</a>", "<a>2</a>"].map(A.decode)).toEqual(["1", "2"]);
});
