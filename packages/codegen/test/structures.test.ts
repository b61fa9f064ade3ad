import { describe, expect, test } from "vitest";
import { XSI } from "../../core/test/support/issues.js";
import { losses } from "./support/documents.js";
import { verdictsOf } from "./support/libxml2.js";
import { compile, generated, schema } from "./support/modules.js";

const element = (name, type = "xs:string", more = "") =>
  `<xs:element name="${name}" type="${type}" ${more}/>`;
const root = (content, more = "") =>
  `<xs:element name="r"><xs:complexType ${more}>${content}</xs:complexType></xs:element>`;
const sequence = (...parts) => `<xs:sequence>${parts.join("")}</xs:sequence>`;
const simple = (name, base, facets) =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
const derived = (name, way, base, content) =>
  `<xs:complexType name="${name}"><xs:complexContent><xs:${way} base="${base}">${content}</xs:${way}></xs:complexContent></xs:complexType>`;
const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const IN_A = 'targetNamespace="urn:a" xmlns="urn:a"';

// A schema or its files, valid documents with their values, and invalid documents. libxml2 must agree.
const CASES = {
  "a choice among fields": [
    root(
      sequence(
        element("k"),
        `<xs:choice>${element("firm")}${sequence(element("first"), element("last"))}</xs:choice>`,
      ),
    ),
    { "<r><k/><first>A</first><last>B</last></r>": { k: "", first: "A", last: "B" } },
    ["<r><k/></r>", "<r><k/><first/></r>", "<r><k/><firm/><first/><last/></r>"],
  ],
  "a repeated choice, in document order": [
    root(`<xs:choice ${MANY}>${element("a", "xs:int")}${element("b")}</xs:choice>`),
    { "<r><b/><a>1</a><b>x</b></r>": { items: [{ b: "" }, { a: 1 }, { b: "x" }] } },
    ["<r><c/></r>"],
  ],
  "one name twice, and counts": [
    root(
      sequence(element("a", "xs:int", 'minOccurs="2" maxOccurs="3"'), element("b"), element("a", "xs:int")),
    ),
    { "<r><a>1</a><a>2</a><b/><a>3</a></r>": { a: [1, 2], b: "", a2: 3 } },
    ["<r><a>1</a><b/><a>3</a></r>"],
  ],
  "xs:all": [
    root(`<xs:all>${element("a")}${element("b", "xs:string", 'minOccurs="0"')}</xs:all>`),
    { "<r><a/><b/></r>": { a: "", b: "" } },
    ["<r><b/></r>", "<r><a/><a/></r>"],
  ],
  "groups and attribute groups": [
    `<xs:group name="g">${sequence(element("a"))}</xs:group>
     <xs:attributeGroup name="ag"><xs:attribute name="p" use="required"/><xs:attribute name="q" type="xs:boolean"/></xs:attributeGroup>
     ${root('<xs:group ref="g"/><xs:attributeGroup ref="ag"/>')}`,
    { '<r p="" q="1"><a/></r>': { p: "", q: true, a: "" } },
    ["<r><a/></r>", '<r p="" q="TRUE"><a/></r>', '<r p="" q=""><a/></r>'],
  ],
  "extension, restriction and an abstract type": [
    `<xs:complexType name="Base" abstract="true">${sequence(element("a", "xs:string", 'minOccurs="0"'))}</xs:complexType>
     ${derived("More", "extension", "Base", sequence(element("b", "xs:long")))}
     ${derived("Less", "restriction", "Base", "")}${element("r", "Base")}`,
    {
      [`<r ${XSI} xsi:type="More"><b>1</b></r>`]: { xsiType: "More", b: 1n },
      [`<r ${XSI} xsi:type="Less"/>`]: { xsiType: "Less" },
    },
    ["<r/>", `<r ${XSI} xsi:type="Less"><a/></r>`, `<r ${XSI} xsi:type="Base"/>`],
  ],
  "a substitution group": [
    `${element("head", "xs:string", 'abstract="true"')}${element("one", "xs:string", 'substitutionGroup="head"')}
     ${element("two", "xs:token", 'substitutionGroup="one"')}${root(sequence(`<xs:element ref="head" ${MANY}/>`))}`,
    {
      "<r><two>b</two><one>a</one></r>": {
        head: [
          { kind: "two", value: "b" },
          { kind: "one", value: "a" },
        ],
      },
    },
    ["<r><head/></r>"],
  ],
  "simple content and facets": [
    `${simple("Money", "xs:decimal", '<xs:minExclusive value="0"/><xs:fractionDigits value="2"/>')}
     ${simple("Code", "xs:token", '<xs:enumeration value="EUR"/><xs:enumeration value="USD"/>')}
     ${root('<xs:simpleContent><xs:extension base="Money"><xs:attribute name="value" type="Code"/></xs:extension></xs:simpleContent>')}`,
    { '<r value="EUR">1.50</r>': { valueAttribute: "EUR", value: "1.50" } },
    ["<r>0</r>", "<r>1.001</r>", '<r value="GBP">1</r>'],
  ],
  "mixed content": [
    root(
      `${sequence(element("i", "xs:int"), element("b", "xs:string", 'minOccurs="0"'))}<xs:attribute name="c"/>`,
      'mixed="true"',
    ),
    { '<r c="x">a<i>1</i>b</r>': { c: "x", content: ["a", { kind: "i", value: 1 }, "b"] } },
    ["<r>a</r>", "<r><b/><i>1</i></r>"],
  ],
  "nillable, default and fixed": [
    root(`${sequence(element("n", "xs:int", 'nillable="true"'), element("d", "xs:int", 'default="5" minOccurs="0"'))}
      <xs:attribute name="p" default="x"/><xs:attribute name="f" type="xs:int" fixed="1"/>`),
    {
      [`<r ${XSI}><n xsi:nil="true"/><d/></r>`]: { p: "x", f: 1, n: null, d: 5 },
      '<r f="01"><n>1</n></r>': { p: "x", f: 1, n: 1 },
    },
    ['<r f="2"><n>1</n></r>', "<r><n/></r>"],
  ],
  "lists and unions": [
    `<xs:simpleType name="U"><xs:union memberTypes="xs:int xs:date"/></xs:simpleType>
     <xs:simpleType name="L"><xs:list itemType="U"/></xs:simpleType>${simple("Two", "L", '<xs:length value="2"/>')}${element("r", "Two")}`,
    { "<r>1 2024-01-01</r>": [1, "2024-01-01"] },
    ["<r>1</r>", "<r>1 x</r>"],
  ],
  "a pattern that an integer's shortest spelling would fail": [
    `${simple("T", "xs:int", '<xs:pattern value="\\d{3}"/>')}${element("r", "T")}`,
    { "<r>007</r>": "007" },
    ["<r>7</r>"],
  ],
  "wildcards and anyType": [
    {
      "a.xsd": schema(
        root(
          `${sequence('<xs:element name="free"/>', `<xs:any namespace="##other" processContents="lax" ${MANY}/>`)}<xs:anyAttribute namespace="urn:o" processContents="skip"/>`,
        ),
        IN_A,
      ),
    },
    {
      '<a:r xmlns:a="urn:a"><free>x</free><o xmlns="urn:o"/></a:r>': {
        free: expect.objectContaining({ children: ["x"] }),
        others: [expect.objectContaining({ name: "o", namespace: "urn:o" })],
        otherAttributes: [],
      },
    },
    [
      '<a:r xmlns:a="urn:a"><free/><a:o/></a:r>',
      '<a:r xmlns:a="urn:a" k=""><free/></a:r>',
      '<r xmlns="urn:a"><free/></r>',
    ],
  ],
  recursion: [
    root(sequence(`<xs:element ref="r" ${MANY}/>`)),
    { "<r><r><r/></r></r>": { r: [{ r: [{ r: [] }] }] } },
    ["<r><r>x</r></r>"],
  ],
  "a chameleon include, a circle of imports, and one name in two namespaces": [
    {
      "a.xsd": schema(
        `<xs:include schemaLocation="sub/c.xsd"/><xs:import namespace="urn:b" schemaLocation="b.xsd"/>${root(sequence(element("id", "T"), '<xs:element ref="b:id"/>'))}`,
        `${IN_A} xmlns:b="urn:b" elementFormDefault="qualified"`,
      ),
      "b.xsd": schema(
        `<xs:import namespace="urn:a" schemaLocation="a.xsd"/>${simple("T", "a:T", '<xs:maxInclusive value="5"/>')}${element("id", "T")}`,
        'targetNamespace="urn:b" xmlns="urn:b" xmlns:a="urn:a"',
      ),
      "sub/c.xsd": schema(simple("T", "xs:int", "")),
    },
    { '<r xmlns="urn:a"><id>9</id><id xmlns="urn:b">2</id></r>': { id: 9, bId: 2 } },
    ['<r xmlns="urn:a"><id>9</id><id xmlns="urn:b">9</id></r>'],
  ],
  redefine: [
    {
      "a.xsd": schema(
        `<xs:redefine schemaLocation="b.xsd">${derived("T", "extension", "T", sequence(element("b")))}</xs:redefine>${element("r", "T")}`,
      ),
      "b.xsd": schema(`<xs:complexType name="T">${sequence(element("a"))}</xs:complexType>`),
    },
    { "<r><a/><b/></r>": { a: "", b: "" } },
    ["<r><a/></r>"],
  ],
  "names that the language has taken": [
    `${["class", "Date", "Record", "Uint8Array", "x", "type", "Type", "a-b", "a.b", "anyDocument", "string"].map((name) => simple(name, "xs:hexBinary", "")).join("")}
     ${root(`${sequence(element("class", "class"), element("constructor", "Date"), element("a-b", "a.b"))}<xs:attribute name="class"/>`)}`,
    {
      '<r class="c"><class>01</class><constructor/><a-b/></r>': {
        classAttribute: "c",
        class: Uint8Array.of(1),
        constructor: Uint8Array.of(),
        "a-b": Uint8Array.of(),
      },
    },
    ["<r><class>1</class><constructor/><a-b/></r>"],
  ],
  "a nillable element of a complex type": [
    `<xs:complexType name="T">${sequence(element("b"))}</xs:complexType>
     <xs:complexType name="A"><xs:attribute name="id"/></xs:complexType>${derived("D", "extension", "A", "")}
     ${root(sequence(element("t", "T", 'nillable="true"'), element("a", "A", 'nillable="true"'), element("f", "xs:int", 'nillable="true" fixed="1"')))}`,
    {
      [`<r ${XSI}><t xsi:nil="true"/><a xsi:nil="true" xsi:type="D" id="7"/><f/></r>`]: {
        t: null,
        a: expect.objectContaining({ xsiNil: true, id: "7" }),
        f: 1,
      },
    },
    [`<r ${XSI}><t xsi:nil="true"/><a/><f xsi:nil="true"/></r>`],
  ],
  "a choice that only an empty round leaves empty": [
    root(
      `<xs:choice>${element("z")}<xs:sequence maxOccurs="2">${element("a", "xs:int", 'minOccurs="0"')}${element("b", "xs:int", 'minOccurs="0"')}</xs:sequence></xs:choice>`,
    ),
    { "<r/>": {}, "<r><b>1</b></r>": { items: [{ b: 1 }] } },
    ["<r><z/><b>1</b></r>"],
  ],
  "fixed lists, unions and bytes, however they are spelt": [
    `<xs:simpleType name="U"><xs:union memberTypes="xs:int xs:date"/></xs:simpleType>
     ${root('<xs:attribute name="l" type="xs:NMTOKENS" fixed="a b"/><xs:attribute name="h" type="xs:hexBinary" fixed="AB"/><xs:attribute name="u" type="U" fixed="1"/>')}`,
    { '<r l="a  b" h="ab" u="01"/>': { l: ["a", "b"], h: "ab", u: 1 } },
    ['<r l="b a"/>', '<r h="AC"/>', '<r u="2"/>'],
  ],
  "a union whose members could take each other's spelling": [
    `${simple("Big", "xs:long", '<xs:minInclusive value="2000"/>')}
     <xs:element name="r"><xs:simpleType><xs:union memberTypes="Big xs:double"/></xs:simpleType></xs:element>`,
    { "<r>3000.0</r>": "3000.0" },
    ["<r>x</r>"],
  ],
  "a choice of very many elements": [
    root(
      `<xs:choice ${MANY}>${Array.from({ length: 500 }, (_, at) => element(`e${at}`)).join("")}</xs:choice>`,
    ),
    { "<r><e7/></r>": { items: [{ kind: "e7", value: "" }] } },
    ["<r><e500/></r>"],
  ],
  "one element in two branches, of which one begins with a choice": [
    root(
      `<xs:choice>${sequence(`<xs:choice>${element("a")}${element("b")}</xs:choice>`, element("c", "xs:int", MANY))}${element("c", "xs:int", 'maxOccurs="unbounded"')}</xs:choice>`,
    ),
    { "<r><b/><c>1</c></r>": { b: "", c: [1] }, "<r><c>1</c></r>": { c: [1] } },
    ["<r/>"],
  ],
  "a repeated list": [
    root(
      sequence(
        `<xs:element name="l" ${MANY}><xs:simpleType><xs:list itemType="xs:int"/></xs:simpleType></xs:element>`,
      ),
    ),
    { "<r><l>1 2</l><l/></r>": { l: [[1, 2], []] } },
    ["<r><l>x</l></r>"],
  ],
  "text that looks like code": [
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is a schema's text
    `${simple("T", "xs:string", '<xs:enumeration value="*/ `${a}` \\ &quot;&#10;&#x2028;"><xs:annotation><xs:documentation>*/ throw 1; /*</xs:documentation></xs:annotation></xs:enumeration>')}
     <xs:element name="r" type="T"><xs:annotation><xs:documentation>**// throw 2 @deprecated</xs:documentation></xs:annotation></xs:element>`,
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is a document's text
    { '<r>*/ `${a}` \\ "\n\u2028</r>': '*/ `${a}` \\ "\n\u2028' },
    ["<r>*/</r>"],
  ],
};

describe("generate", () => {
  const modules = {};

  test.each(Object.entries(CASES))("%s", async (_, [files, valid, invalid]) => {
    const { code, entry, module, warnings } = await generated(files);
    modules[`m${Object.keys(modules).length}.ts`] = code;
    expect(warnings).toEqual([]);
    const sources = Object.keys(valid);
    const values = sources.map((source) => module.r.decode(source, { unknown: "error" }));
    expect(values).toEqual(Object.values(valid));
    const written = values.map((value) => module.r.encode(value));
    expect(sources.flatMap((source, at) => losses(source, written[at]))).toEqual([]);
    expect(invalid.filter((source) => module.r.safeDecode(source, { unknown: "error" }).success)).toEqual([]);
    const documents = [...sources, ...written, ...invalid];
    expect(verdictsOf(entry, documents).map((verdict) => verdict === true)).toEqual(
      documents.map((text) => !invalid.includes(text)),
    );
  });

  test.each([7, 5.9])("TypeScript %s compiles those, and holds a program to their types", (version) => {
    const program = `
      import { r as party } from "./m0.js";
      import { r as list } from "./m1.js";
      import { r as typed } from "./m5.js";
      import { r as amount } from "./m7.js";
      const read = party.decode("");
      export const name: string = read.firm === undefined ? read.last : read.firm;
      // @ts-expect-error a required field
      party.encode({ firm: "" });
      // @ts-expect-error two branches
      party.encode({ k: "", firm: "", first: "", last: "" });
      list.encode({});
      const option = typed.decode("");
      export const big: bigint | undefined = option.xsiType === "More" ? option.b : undefined;
      // @ts-expect-error no member of the enumeration
      amount.encode({ valueAttribute: "GBP", value: "1" });`;
    expect(compile({ ...modules, "program.ts": program }, version)).toBe("");
  });

  test("documentation becomes TSDoc", async () => {
    const about = (text) => `<xs:annotation><xs:documentation>${text}</xs:documentation></xs:annotation>`;
    const { code } = await generated(
      `<xs:complexType name="T">${about("A party.")}${sequence(`<xs:element name="a" type="xs:string">${about("Its name.")}</xs:element>`)}</xs:complexType>${element("r", "T")}`,
    );
    expect(code).toMatch(
      /\/\*\* A party\. \*\/\nexport interface T .*\{\n {2}\/\*\* Its name\. \*\/\n {2}a: string;/,
    );
  });

  test("what is not enforced gets a warning with its line", async () => {
    const { warnings } = await generated(`<xs:element name="r"><xs:complexType>
      <xs:assert test="@a"/></xs:complexType>
      <xs:unique name="u"><xs:selector xpath="a"/><xs:field xpath="."/></xs:unique></xs:element>`);
    expect(warnings).toEqual([
      expect.stringMatching(/a\.xsd:3: Assertions are not enforced/),
      expect.stringMatching(/a\.xsd:4: Identity constraints are not enforced/),
    ]);
  });

  test("defaults that cannot apply get a warning, and are never mixed up", async () => {
    const twice = ["1", "2"].map((text) => element("a", "xs:int", `default="${text}"`));
    const { warnings, module } = await generated(
      `${root(sequence(...twice), 'mixed="true"')}\n<xs:element name="free" default="d"/>`,
    );
    expect(warnings.join("\n")).toMatch(/:2: <a> has another default/);
    expect(warnings.join("\n")).toMatch(/:3: .* not filled in/);
    expect(module.r.safeDecode("<r><a/><a/></r>").success).toBe(false);
  });

  test("choices that share keys can nest deeply", async () => {
    const nested = (depth) =>
      depth === 0
        ? element("z")
        : `<xs:choice>${sequence(element(`a${depth}`), element(`c${depth}`, "xs:string", 'minOccurs="0"'), nested(depth - 1))}${element(`c${depth}`)}</xs:choice>`;
    expect((await generated(root(nested(30)))).module.r.decode("<r><a30/><c29/></r>")).toEqual({
      a30: "",
      c29: "",
    });
  });

  test("a bad id is explained in words", async () => {
    const { module } = await generated(element("r", "xs:ID"));
    expect(module.r.safeEncode("1a").error.message).toMatch(/^Expected an XML name: a letter or _/);
  });

  test("an integer past 2^53 is an issue, unless integers are bigint", async () => {
    const [source, document] = [element("r", "xs:integer"), "<r>9007199254740993</r>"];
    expect((await generated(source)).module.r.safeDecode(document).success).toBe(false);
    expect((await generated(source, { integers: "bigint" })).module.r.decode(document)).toBe(
      9007199254740993n,
    );
  });

  test("the option root leaves out what it does not reach", async () => {
    const source = `${simple("A", "xs:int", "")}${simple("B", "xs:int", "")}${element("a", "A")}${element("b", "B")}`;
    expect(Object.keys((await generated(source, { root: "a" })).module).sort()).toEqual([
      "A",
      "a",
      "anyDocument",
    ]);
    await expect(generated(source, { root: "c" })).rejects.toThrow("--root takes one of a, b.");
  });
});
