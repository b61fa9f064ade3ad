import { x } from "@ambixml/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { needs } from "../../../test/needs.js";
import { sample } from "./support/generate.js";
import { chunked, onlyIssue } from "./support/issues.js";
import { xmllintErrors } from "./support/xmllint.js";

const Text = x.element("a", x.text());
const withSubset = (subset, body = "<a/>") => `<!DOCTYPE a [${subset}]>${body}`;

async function faultOf(xml) {
  const { error } = x.raw().safeDecode(xml);
  expect((await x.raw().safeDecodeAsync(chunked(xml, 1))).error?.issues).toEqual(error?.issues);
  return error?.issues[0];
}

const DECLARATIONS = [
  "<!ELEMENT a EMPTY>",
  "<!ELEMENT b ANY >",
  "<!ELEMENT c ( #PCDATA )>",
  "<!ELEMENT d (#PCDATA | a | b)*>",
  "<!ELEMENT e (a, (b | c+)*, (d?))+>",
  '<!ATTLIST a id ID #REQUIRED r IDREFS #IMPLIED k (x | 1y) "x">',
  "<!ATTLIST b n NOTATION (p|q) #IMPLIED f CDATA #FIXED '&#60;&amp;'>",
  `<!ENTITY e "&#37; &f; '">`,
  '<!ENTITY u PUBLIC "-//a\'b" "u" NDATA p>',
  "<!ENTITY % p '<!-- c -->'>",
  "<!NOTATION p PUBLIC 'p'>",
  "<?p why? a > b's ?>",
  "<?p?>",
  "<!-- ' - ] -->",
];

describe("the DOCTYPE", () => {
  test("may have every kind of declaration", async () => {
    expect(await faultOf(withSubset(`${DECLARATIONS.join("\n")}%p;`))).toBeUndefined();
  });

  test.each([
    "<!ELEMENT a>",
    "<!ELEMENT a empty>",
    "<!ELEMENT a ()>",
    "<!ELEMENT a (b|c,d)>",
    "<!ELEMENT a (b) *>",
    "<!ELEMENT a (b,(#PCDATA))>",
    "<!ELEMENT a (#PCDATA|b)>",
    "<!ELEMENT a ((b)>",
    "<!ATTLIST a b TEXT #IMPLIED>",
    "<!ATTLIST a b (x,y) #IMPLIED>",
    "<!ATTLIST a b () #IMPLIED>",
    "<!ATTLIST a b NOTATION (1) #IMPLIED>",
    '<!ATTLIST a b CDATA "" b CDATA "&">',
    '<!ENTITY e "v%v;">',
    '<!ENTITY e "a & b">',
    '<!ENTITY % p SYSTEM "p" NDATA n>',
    '<!NOTATION n PUBLIC "{">',
    "<?p?x?>",
    "<? p?>",
    "<?XML x?>",
    '<!ENTITY % p "<!-- a -- b -->">%p;',
  ])("cannot have %s", async (subset) => {
    expect((await faultOf(withSubset(subset)))?.code).toBe("malformed");
  });

  test("may nest a content model as deep as it is long", () => {
    const model = `${"(".repeat(100_000)}b${")".repeat(100_000)}`;
    expect(Text.decode(withSubset(`<!ELEMENT a ${model}>`))).toBe("");
  });

  test("an entity cannot bring ]]> into text, but into an attribute", async () => {
    expect((await faultOf(withSubset('<!ENTITY e "]]>">', "<a>&e;</a>"))).message).toContain("]]>");
    expect(await faultOf(withSubset('<!ENTITY e "]]>">', '<a b="&e;"/>'))).toBeUndefined();
  });

  test("an entity that may be declared where we do not read is not called undefined", () => {
    for (const doctype of ['<!DOCTYPE a SYSTEM "a.dtd">', '<!DOCTYPE a [<!ENTITY % p "">%p;]>'])
      expect(onlyIssue(Text.safeDecode(`${doctype}<a>&e;</a>`)).message).toMatch(
        /parameter entity is not read.*entities: \{ e:/,
      );
  });

  test("gets xmllint's verdict when it is mutated", needs("xmllint"), () => {
    const pieces = fc.constantFrom(
      "",
      ..." ()|,*?+#%&;'\"<>-1a{".split(""),
      "#PCDATA",
      "NDATA n",
      "EMPTY",
      "CDATA",
      "SYSTEM ''",
    );
    const edit = fc.tuple(fc.nat(), fc.nat(2), pieces);
    const mutated = fc
      .tuple(fc.constantFrom(...DECLARATIONS), fc.array(edit, { minLength: 1, maxLength: 2 }))
      .map(([declaration, list]) =>
        withSubset(
          list.reduce(
            (text, [at, remove, insert]) =>
              text.slice(0, at % text.length) + insert + text.slice((at % text.length) + remove),
            declaration,
          ),
        ),
      );
    const documents = sample(mutated, 5);
    const verdicts = new Set();
    const disagreements = xmllintErrors(documents).flatMap((errors, at) => {
      const { error } = x.raw().safeDecode(documents[at]);
      verdicts.add(!error);
      // xmllint also wants a system id to be a URI with no fragment, which the grammar does not.
      const faults = errors.filter((line) => !/Fragment not allowed|Invalid URI/.test(line));
      // And it lets NDATA go without its name, which the grammar does not.
      if (/" +NDATA +>/.test(documents[at])) faults.push("NDATA");
      return faults.length > 0 === !!error ? [] : [[documents[at], error?.message, faults]];
    });
    expect(disagreements).toEqual([]);
    expect(verdicts.size).toBe(2);
  });
});

test("an instruction needs a space after its name", async () => {
  expect((await faultOf("<a><?p?x?></a>")).code).toBe("malformed");
  expect(await faultOf("<a><?p?><?p ??x??></a>")).toBeUndefined();
});

describe("the version", () => {
  const inVersion = (version, body) => `<?xml version="${version}"?>${body}`;

  test("1.1 has more line ends, control characters as references only, and prefixes that can be taken back", async () => {
    expect(Text.decode(inVersion("1.1", "<a>&#x1B;\u0085\r\u0085\u2028&#x85;</a>"))).toBe(
      "\u001B\n\n\n\u0085",
    );
    expect(Text.decode(inVersion("1.1", withSubset('<!ENTITY e "&#1;">', "<a>&e;</a>")))).toBe("\u0001");
    expect((await faultOf(inVersion("1.1", "<a>\u007F</a>"))).message).toContain("&#127;");
    expect((await faultOf(inVersion("1.1", "<a>&#0;</a>"))).code).toBe("malformed");
    expect((await faultOf('<?xml version="1.1"\u0085?><a/>')).code).toBe("malformed");
    expect(await faultOf(inVersion("1.1", '<a xmlns:p="urn:p"><b xmlns:p=""/><p:c/></a>'))).toBeUndefined();
    expect((await faultOf(inVersion("1.1", '<a xmlns:p="urn:p"><p:b xmlns:p=""/></a>'))).message).toContain(
      "not declared",
    );
  });

  test.each(["1.0", "1.2", "1.10"])("%s is read as 1.0", async (version) => {
    expect(Text.decode(inVersion(version, "<a>\u0085\u2028\u007F</a>"))).toBe("\u0085\u2028\u007F");
    expect((await faultOf(inVersion(version, "<a>&#x1B;</a>"))).code).toBe("malformed");
  });
});
