import { expect, test } from "vitest";
import { compile, generated } from "./support/modules.js";

const child = (name) => `<xs:sequence><xs:element name="${name}" type="xs:int"/></xs:sequence>`;
const extension = (name, more = "") =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:extension base="Base">${child(name.toLowerCase())}${more}</xs:extension></xs:complexContent></xs:complexType>`;
const alternative = (type, test) => `<xs:alternative type="${type}"${test ? ` test="${test}"` : ""}/>`;
const KINDS = `<xs:simpleType name="Kind"><xs:restriction base="xs:string">${["a", "b", "c", "d"].map((value) => `<xs:enumeration value="${value}"/>`).join("")}</xs:restriction></xs:simpleType>`;
const modules = {};

async function made(name, kind, alternatives, own = "") {
  const result = await generated(
    `${KINDS}<xs:complexType name="Base">${kind && `<xs:attribute name="kind" ${kind}/>`}</xs:complexType>` +
      `${extension("A", own)}${extension("B", own)}${extension("C")}<xs:element name="r" type="Base">${alternatives}</xs:element>`,
  );
  modules[`${name}.ts`] = result.code;
  const { r } = result.module;
  function read(attributes, name) {
    const { data } = r.safeDecode(`<r ${attributes}>${name ? `<${name}>1</${name}>` : ""}</r>`);
    if (data) expect(r.decode(r.encode(data))).toEqual(data);
    return data;
  }
  return { read, warnings: result.warnings };
}

const BY_KIND = alternative("A", "@kind='a'") + alternative("B", "@kind = 'b' or @kind eq 'c' or @kind='a'");

test.each([
  ["enumerated", 'type="Kind"'],
  ["open", 'type="xs:string"'],
])("an %s attribute decides", async (name, kind) => {
  const { read, warnings } = await made(name, kind, BY_KIND + alternative("C"));
  expect([read('kind="a"', "a"), read('kind="c"', "b"), read('kind="d"', "c"), read("", "c")]).toEqual([
    { kind: "a", a: 1 },
    { kind: "c", b: 1 },
    { kind: "d", c: 1 },
    { c: 1 },
  ]);
  expect([read('kind="a"', "b"), read('kind="a"', "c"), read("", "a"), warnings]).toEqual([
    undefined,
    undefined,
    undefined,
    [],
  ]);
});

test("with no default alternative, the declared type holds", async () => {
  const { read } = await made("declared", "", BY_KIND, '<xs:attribute name="kind"/>');
  expect([read('kind="b"', "b"), read(""), read('kind="b"')]).toEqual([{ kind: "b", b: 1 }, {}, undefined]);
});

test("a number decides too, and xs:error refuses", async () => {
  const { read } = await made(
    "numbers",
    'type="xs:int" default="0"',
    alternative("A", "@kind='1'") + alternative("xs:error"),
  );
  expect([read('kind="1"', "a"), read('kind="2"', "a")]).toEqual([{ kind: 1, a: 1 }, undefined]);
});

test("xsi:type can name a tested type, where no test passes", async () => {
  const { read } = await made(
    "typed",
    'type="Kind"',
    BY_KIND.replace(
      "<xs:alternative",
      '$& xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning" vc:minVersion="1.1"',
    ),
  );
  const typed = 'kind="d" xsi:type="A" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
  expect([read(typed, "a"), read('kind="a"', "a")]).toEqual([
    { xsiType: "A", kind: "d", a: 1 },
    { kind: "a", a: 1 },
  ]);
});

test("the default type may have a fixed attribute that a test names too", async () => {
  const { read, warnings } = await made(
    "fixed",
    "",
    alternative("A", "@kind='a'") + alternative("A"),
    '<xs:attribute name="kind" fixed="a"/>',
  );
  expect([read("", "a"), read('kind="a"', "a"), read('kind="b"', "a"), warnings]).toEqual([
    { kind: "a", a: 1 },
    { kind: "a", a: 1 },
    undefined,
    [],
  ]);
});

test("other tests are a union by structure, with a warning", async () => {
  const { read, warnings } = await made(
    "structure",
    'type="xs:int"',
    alternative("A", "@kind > 1") + alternative("B", "not(@kind)"),
  );
  expect([read('kind="2"', "a"), read("", "b")]).toEqual([{ kind: 2, a: 1 }, { b: 1 }]);
  expect(warnings).toEqual([expect.stringContaining("alternatives of <r> are not enforced")]);
});

test("an abstract element with no member asks for the missing schema", async () => {
  const { warnings } = await generated(
    '<xs:element name="h" abstract="true"/><xs:element name="r"><xs:complexType><xs:sequence><xs:element ref="h"/></xs:sequence></xs:complexType></xs:element>',
  );
  expect(warnings).toEqual([expect.stringMatching(/abstract <h>.* Name the schema that defines them too/)]);
});

test("the modules compile, and the attribute narrows the type", () => {
  const use =
    'import { r } from "./enumerated.js"; const value = r.decode(""); if (value.kind === "a") value.a.toFixed();';
  expect(compile({ ...modules, "use.ts": use })).toBe("");
});
