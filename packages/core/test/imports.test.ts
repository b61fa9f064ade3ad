import { join } from "node:path";
import * as star from "@ambixml/core";
import { x } from "@ambixml/core";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

function bundle(program) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import * as x from "@ambixml/core"; ${program}`,
      resolveDir: join(import.meta.dirname, ".."),
    },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

test("import * as x gives all that import { x } does", () => {
  expect({ ...star }).toStrictEqual({ ...x, x });
});

test("a codec from another copy of the package is refused", async () => {
  const code = bundle("export const count = x.int();");
  const { count } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(() => x.seq({ count })).toThrow('The field "count" got a codec from another copy of @ambixml/core');
  expect(() => x.array(count)).toThrow(x.DefinitionError);
});

/** A use of each kind, and words that its code alone has. */
const KINDS = [
  ["x.array(x.int())", "An array of arrays"],
  ["x.any([])", "needs at least one variant"],
  ["x.base64()", '"base64"'],
  ["x.boolean()", "true or false"],
  ["x.choice({ a: x.text() })", "a choice of one"],
  ["x.innerXml()", "do not pair up"],
  ["x.wildcard()", "takes no namespace at all"],
  ["x.content(x.text())", "Null needs xsi:nil"],
  ["x.date()", "a valid Date"],
  ["x.decimal()", "A decimal is a string"],
  ["x.decodeMany", "where the next document begins"],
  ["x.edit", "would not decode to the changed value"],
  ['x.discriminatedUnion("a", [])', "which decides its type"],
  ["x.embedded(x.raw())", "of the embedded document"],
  ['x.enum(["a"])', "needs at least one member"],
  ["x.group(x.seq({}))", "this run of the group"],
  ["x.id()", "is used twice"],
  ["x.int()", "an integer within"],
  ["x.iso.date()", "a date such as"],
  ["x.json(x.raw())", "root: true needs"],
  ["x.lift(x.seq({}))", "x.lift() takes"],
  ["x.linear(/^a$/u)", "x.linear() takes"],
  ["x.list(x.text())", "which separates the items"],
  ["x.mixed([])", "what x.mixed() reads"],
  ['x.ns("urn:a")', "It takes a URI"],
  ["x.qname()", "a qualified name"],
  ["x.record(x.text())", "If names can repeat"],
  ["x.ref(() => x.raw())", "closes a cycle"],
  ["x.rest()", "cannot be nullable.`"],
  ["x.restAttrs()", "has a field of its own"],
  ["x.union([x.text()])", "not on one of its options"],
  ["x.verbatim(x.raw())", "needs the source text"],
];

test("a bundle holds the kinds that it uses, and no others", () => {
  const bare = bundle('console.log(x.element("a", x.seq({ b: x.text() })))');
  expect(KINDS.filter(([, words]) => bare.includes(words))).toEqual([]);
  expect(bare).not.toMatch(/firstWithAttributes|keepsControls|afterCloser|CDATA\\\[\(|x85\\u2028/);
  expect(KINDS.filter(([use, words]) => !bundle(`console.log(${use})`).includes(words))).toEqual([]);
});
