import fc from "fast-check";
import { expect, test } from "vitest";
import { compile as judgeOf } from "xspattern";
import { sample } from "../../core/test/support/generate.js";
import { generated } from "./support/modules.js";

const escaped = (text) => text.replace(/[&<"\t\n\r]/g, (found) => `&#${found.charCodeAt(0)};`);
const restriction = (base, patterns) =>
  `<xs:restriction base="${base}">${patterns.map((own) => `<xs:pattern value="${escaped(own)}"/>`).join("")}</xs:restriction>`;
const elementWith = (name, patterns) =>
  `<xs:element name="${name}"><xs:simpleType>${restriction("xs:string", patterns)}</xs:simpleType></xs:element>`;

// biome-ignore format: a table
const ATOMS = [
  "a", "b", "^", "$", "/", "é", "😀", "-", ".", "\\.", "\\-", "\\^", "\\n", "\\d", "\\D", "\\w", "\\W", "\\s", "\\S", "\\i", "\\I", "\\c", "\\C",
  "\\p{Lu}", "\\P{L}", "\\p{IsBasicLatin}", "\\P{IsGreek}", "[a-z-[aeiou]]", "[^a-c-[x]]", "[^\\W\\d]", "[\\w-[\\d_]]", "[-a]", "[a^$]", "[\\S-[\\i-[:]]]",
];
const CHARACTERS = [..."abxZ_:-.^$/1٣é😀Ω \n\r\t\u00A0\u2028"];

test("patterns match what an independent implementation says they do", async () => {
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc
      .tuple(
        fc.oneof(
          { maxDepth: 2 },
          fc.constantFrom(...ATOMS),
          fc
            .tuple(fc.array(tie("pattern"), { minLength: 1, maxLength: 3 }), fc.constantFrom("", "|"))
            .map(([parts, sign]) => `(${parts.join(sign)})`),
        ),
        fc.constantFrom("", "", "?", "*", "+", "{2}", "{0,2}", "{1,}"),
      )
      .map((parts) => parts.join("")),
  }));
  const patterns = [...ATOMS, ...sample(pattern, 0.5)];
  const pairs = sample(fc.array(fc.constantFrom(...CHARACTERS), { maxLength: 3 }), 0.1).slice(0, 100);
  const texts = [...CHARACTERS, ...pairs.map((own) => own.join(""))];
  const { module } = await generated(patterns.map((own, at) => elementWith(`p${at}`, [own])).join("\n"));
  for (const [at, own] of patterns.entries())
    expect(
      texts.filter((text) => module[`p${at}`].safeEncode(text).success),
      own,
    ).toEqual(texts.filter(judgeOf(own)));
});

test("patterns of one step are alternatives, and those of two must both hold", async () => {
  const { module } = await generated(`
    <xs:simpleType name="A">${restriction("xs:string", ["a.", "b."])}</xs:simpleType>
    <xs:element name="r"><xs:simpleType>${restriction("A", [".1"])}</xs:simpleType></xs:element>`);
  expect(["a1", "b1", "a2", "c1"].filter((text) => module.r.safeEncode(text).success)).toEqual(["a1", "b1"]);
});

test.each(["(a+)+", "(a|aa)*", "(\\w+\\s?)*", "(a?){40}a{40}", "([a-z]*,?){1,30}", "a*a*a*a*a*a*a*"])(
  "%s does not backtrack without bound",
  async (pattern) => {
    const { module } = await generated(elementWith("r", [pattern]));
    expect(module.r.safeEncode(`${"a".repeat(2000)}!`).success).toBe(false);
    expect(module.r.safeEncode("a".repeat(40)).success).toBe(true);
  },
);

test("a pattern that is not valid is an error at its line", async () => {
  await expect(generated(elementWith("r", ["(a"]))).rejects.toThrow(/a\.xsd:2: The pattern \(a is not valid/);
});
